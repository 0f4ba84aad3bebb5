"""Python runs this as it starts. WeasyPrint then takes the Pango of this zip, and no other."""

import os
from pathlib import Path

_PANGO = Path(__file__).resolve().parent.parent / "pango"

os.environ["WEASYPRINT_DLL_DIRECTORIES"] = str(_PANGO)
