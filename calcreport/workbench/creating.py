"""Creates a project's folder: blank, from a starter, or from the inputs of another project or of a report."""

import posixpath
import shutil
from collections.abc import Mapping
from datetime import date
from pathlib import Path

from calcreport.app.runs.project import files_read
from calcreport.app.runs.reading import FORMAT, parse_project_file
from calcreport.common.errors import refusal
from calcreport.common.folders import ARCHIVE_FOLDER, PROJECT_FILE, SHIPPED_SAMPLES
from calcreport.common.storage import explaining_write_errors, retry_while_locked, temporary_beside, write_durably
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files, decode, encode_like
from calcreport.workbench.draft import Draft
from calcreport.workbench.workspace import DATA_FOLDER, Workspace, require_name

_TITLE = Text("設計計算書", "Calculation report")


def samples() -> dict[str, Path]:
    """Return the folder of each shipped sample, by its name."""
    return {file.parent.name: file.parent for file in sorted(SHIPPED_SAMPLES.glob(f"*/{PROJECT_FILE}"))}


def blank_files(kind: str, language: Language) -> dict[str, bytes]:
    """Return the files of a project with one empty calculation of the kind."""
    draft = Draft(f"format = {FORMAT}\n")
    header = {"title": _TITLE.plain(language), "language": language, "revision": "A", "date": date.today()}
    draft.put(("project",), header)
    draft.add((kind,), "main")
    return {PROJECT_FILE: draft.text.encode()}


def standalone_files(files: Files, name: str = PROJECT_FILE) -> dict[str, bytes]:
    """Return the files for a copy of a project that needs nothing outside its own folder.

    The archive is left out. Files from outside the folder move inside it, and the keys that name them are changed.
    Raises InputError if the project file is not valid TOML.
    """
    parse_project_file(files, name)
    inputs = files_read(files, name)
    original = inputs.pop(name)
    draft, contents = Draft(decode(original, name)), dict[str, bytes]()
    for path, content in inputs.items():
        if path.startswith("../") or (path.casefold().startswith(ARCHIVE_FOLDER + "/") and draft.keys_naming(path)):
            moved = posixpath.join(DATA_FOLDER, posixpath.basename(path))
            while moved.casefold() in map(str.casefold, (*inputs, *contents)):
                moved = posixpath.join(DATA_FOLDER, "_" + posixpath.basename(moved))
            for key in draft.keys_naming(path):
                draft.put(key, moved)
            contents[moved] = content
        elif not path.casefold().startswith(ARCHIVE_FOLDER + "/"):
            contents[path] = content
    return contents | {PROJECT_FILE: encode_like(original, name, draft.text)}


def create(workspace: Workspace, name: str, contents: Mapping[str, bytes]) -> str:
    """Write a new project whole or not at all, and return its name. Refuse a name that is taken or not allowed."""
    folder = workspace.require_writable(workspace.root / require_name(name.strip()))
    if folder.exists():
        message = Text(
            "「{name}」は既にあります。別の名前にしてください。", "“{name}” exists already. Choose another name."
        )
        raise refusal(message, name=name)
    staging = temporary_beside(folder)
    try:
        with explaining_write_errors(folder):
            for path, content in contents.items():
                write_durably(staging.joinpath(*map(require_name, path.split("/"))), content)
            retry_while_locked(staging.rename, folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    return folder.name
