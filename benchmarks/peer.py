"""Typesets the benchmark's steps with handcalcs and two XeLaTeX passes, for comparison: `peer.py COUNT FOLDER`."""

import runpy
import subprocess
import sys
from pathlib import Path

from workloads import FORMULA, INPUTS, STEP_TITLE

PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage{amsmath,xeCJK}
\setCJKmainfont{IPAexMincho}
\begin{document}
"""


def main(count: int, folder: Path) -> None:
    """Calculate `count` steps with handcalcs, and typeset them as peer.pdf in the folder."""
    function = '@handcalc(override="long")\ndef step_{i}({names}):\n    E_{i} = {formula}\n    return E_{i}\n'
    functions = (function.format(i=i, names=", ".join(INPUTS), formula=FORMULA) for i in range(count))
    module = folder / "steps.py"
    module.write_text("from math import sqrt\nfrom handcalcs.decorator import handcalc\n" + "".join(functions))
    steps = runpy.run_path(str(module))
    body = []
    for i in range(count):
        latex, _ = steps[f"step_{i}"](*(number for number, _ in INPUTS.values()))
        if "69000" not in latex or latex.count("&=") != 3:  # handcalcs silently drops the working of some expressions
            raise ValueError(f"no substitution was printed: {latex}")
        body.append(f"{STEP_TITLE} {i} は次式により算定する。\n{latex.strip()}\n")
    (folder / "peer.tex").write_text(PREAMBLE + "\n".join(body) + "\\end{document}\n", "utf-8")
    for _ in range(2):
        subprocess.run(["xelatex", "-interaction=batchmode", "peer.tex"], cwd=folder, check=True)


if __name__ == "__main__":
    main(int(sys.argv[1]), Path(sys.argv[2]))
