"""Opens the workbench on the folder dropped on start.cmd, or else on calcreport in the user's Documents.

Projects are kept outside the program's folder, so that replacing it with a new version loses nothing.
"""

import os
import re
import sys
from pathlib import Path

from platformdirs import user_documents_path

from calcreport.cli import run


def dropped_paths(command_line: str) -> list[str]:
    """Read the arguments of the command that Explorer gave to cmd: `cmd.exe /c ""start.cmd" PATH"`.

    start.cmd has written each quotation mark as *. The arguments are taken letter for letter, whereas cmd itself
    cuts a path at & , ; = or a full-width space, and changes ^ and %.
    """
    found = re.search(r'/c ""[^"]*"(.*)"', command_line.replace("*", '"'), re.IGNORECASE)
    return [each.replace('"', "") for each in re.findall(r'(?:"[^"]*"|[^ "])+', found[1])] if found else []


if __name__ == "__main__":
    given = sys.argv[1:] or dropped_paths(os.environ.pop("CALCREPORT_COMMAND_LINE", ""))
    if not given or given[0].startswith("--"):
        folder = user_documents_path() / "calcreport"
        folder.mkdir(parents=True, exist_ok=True)
        given.insert(0, str(folder))
    print(Path(given[0]), file=sys.stderr)
    sys.argv[1:] = ["serve", *given]
    run()
