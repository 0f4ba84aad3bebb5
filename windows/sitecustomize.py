"""Makes WeasyPrint use the Pango of this zip, and no other. Python runs this file as it starts."""

import os
from pathlib import Path

_PANGO = Path(__file__).resolve().parent.parent / "pango"

os.environ["WEASYPRINT_DLL_DIRECTORIES"] = str(_PANGO)
