"""Identifies this program closely enough to tell an altered report from one that another version made."""

import hashlib
import sys
from functools import cache
from importlib.metadata import version
from pathlib import Path

from calcreport.common.folders import SHIPPED_TEMPLATES
from calcreport.render.pdf.pango import pango_version
from calcreport.trace.provenance import Program
from calcreport.version import __version__

_LIBRARIES = "jinja2 matplotlib numpy openpyxl pillow pint pydantic pydyf pylopdf-fonts-jp scipy uharfbuzz weasyprint"


@cache
def this_program() -> Program:
    """Return this program's version, a digest of its source and templates, and the versions of its libraries."""
    package = Path(__file__).parents[2]
    sources = [path for path in package.rglob("*") if path.suffix in (".py", ".txt", ".csv")]
    fingerprint = hashlib.sha256()
    for path in (*sorted(sources, key=Path.as_posix), *sorted(SHIPPED_TEMPLATES.glob("*.*"), key=Path.as_posix)):
        fingerprint.update(path.read_bytes().replace(b"\r\n", b"\n"))  # a Windows checkout is the same program
    libraries = {name: version(name) for name in _LIBRARIES.split()} | {"pango": pango_version()}
    libraries["python"] = f"{sys.version_info.major}.{sys.version_info.minor} on {sys.platform}"
    return Program(__version__, fingerprint.hexdigest(), libraries)
