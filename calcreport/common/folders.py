"""The names that a project or Windows reserves, and the folders that come with the program."""

import os
import re
from contextlib import suppress
from pathlib import Path

PROJECT_FILE = "project.toml"
TEMPLATES_FOLDER = "templates"
ARCHIVE_FOLDER = "archive"
REVISION_FILE = "revision.json"  # in each issued revision's folder

_TEMPLATE = re.compile(rf"{TEMPLATES_FOLDER}/[^/]*\.(html|css)", re.IGNORECASE)
_NOT_ON_WINDOWS = re.compile(
    r'[\x00-\x1f<>:"/\\|?*]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)', re.IGNORECASE
)


def is_template(name: str) -> bool:
    """Return whether an input's path is that of a project's own template. Letter case is ignored, as on Windows."""
    return bool(_TEMPLATE.fullmatch(name))


def templates_in(project: Path) -> list[str]:
    """Return the paths of a project's own templates, relative to its folder."""
    found = []
    with suppress(OSError):
        for folder in (each for each in project.iterdir() if each.name.casefold() == TEMPLATES_FOLDER):
            found += [f"{folder.name}/{each.name}" for each in folder.iterdir() if not each.is_dir()]
    return sorted(filter(is_template, found))


def is_name_on_windows(name: str) -> bool:
    """Return whether Windows allows a file or a folder to have this name."""
    return not _NOT_ON_WINDOWS.search(name)


def real_path(path: Path) -> Path:
    """Return the absolute path with all symbolic links followed."""
    return Path(os.path.realpath(path))  # `resolve` raises on a loop of links


def _shipped(installed: str, in_checkout: str) -> Path:
    """Find a folder of the program's data: inside the package once installed, and beside it in a checkout."""
    package = Path(__file__).parents[1]
    return package / installed if (package / installed).is_dir() else package.parent / in_checkout


SHIPPED_TEMPLATES = _shipped("templates", "templates")
SHIPPED_SAMPLES = _shipped("samples", "projects")
