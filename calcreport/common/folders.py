"""Folders and their names: those that a project reserves, that Windows does, and that come with the program."""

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
    """Whether an input is a template of the project's own. As on Windows, letter case counts for nothing."""
    return bool(_TEMPLATE.fullmatch(name))


def templates_in(project: Path) -> list[str]:
    """By their paths from the project's folder."""
    found = []
    with suppress(OSError):
        for folder in (each for each in project.iterdir() if each.name.casefold() == TEMPLATES_FOLDER):
            found += [f"{folder.name}/{each.name}" for each in folder.iterdir() if not each.is_dir()]
    return sorted(filter(is_template, found))


def is_name_on_windows(name: str) -> bool:
    """Whether one file or folder could be called so there."""
    return not _NOT_ON_WINDOWS.search(name)


def real_path(path: Path) -> Path:
    return Path(os.path.realpath(path))  # `resolve` raises on a loop of links


def _shipped(installed: str, in_checkout: str) -> Path:
    """It is inside the package once installed, and beside it in a checkout."""
    package = Path(__file__).parents[1]
    return package / installed if (package / installed).is_dir() else package.parent / in_checkout


SHIPPED_TEMPLATES = _shipped("templates", "templates")
SHIPPED_SAMPLES = _shipped("samples", "projects")
