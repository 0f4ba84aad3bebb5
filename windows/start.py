"""Opens the workbench on the folder dropped on start.cmd, or else on calcreport in the user's Documents.

Projects are kept outside the program's folder, so that replacing it with a new version loses nothing.
"""

import sys
from pathlib import Path

from platformdirs import user_documents_path

from calcreport.cli import run

if __name__ == "__main__":
    given = sys.argv[1:]
    if not given or given[0].startswith("--"):
        folder = user_documents_path() / "calcreport"
        folder.mkdir(parents=True, exist_ok=True)
        given.insert(0, str(folder))
    print(Path(given[0]), file=sys.stderr)
    sys.argv[1:] = ["serve", *given]
    run()
