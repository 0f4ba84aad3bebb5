"""The archive of an issued revision: a folder with a manifest, written whole or not at all, and never overwritten."""

import json
import posixpath
import re
import shutil
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from itertools import count
from pathlib import Path

from calcreport.common.errors import Place, Problems, refusal
from calcreport.common.folders import ARCHIVE_FOLDER, REVISION_FILE, is_name_on_windows
from calcreport.common.storage import explaining_write_errors, retry_while_locked, temporary_beside, write_durably
from calcreport.common.text import Text, key_names, with_keys
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace

MANIFEST = "SHA256SUMS"
REPORT = "report.pdf"

_GIT_ATTRIBUTES = ".gitattributes"  # outside the manifest, as some ways of copying leave hidden files behind
_IGNORED_FILES = (_GIT_ATTRIBUTES, ".DS_Store", "Thumbs.db", "desktop.ini")


def require_issuable(trace: Trace, project: Path, allow_failing: bool) -> Path:
    """Return the folder that the revision will have. Refuse a report that may not be issued, with every reason."""
    problems, cover, file = Problems(), trace.cover, trace.project_file
    for key, name in (("prepared_by", cover.prepared_by), ("checked_by", cover.checked_by)):
        if not name:
            message = Text(
                "発行には作成者と照査者の氏名が必要です。{key} を記入してください。",
                "A report is issued only with a named preparer and checker. Fill in {key}.",
            )
            problems.add(message, Place(file, key=f"project.{key}"), key=key_names(key))
    revision = cover.current.revision
    folder = project / ARCHIVE_FOLDER / revision
    if not re.fullmatch(r"\w(?:[\w. -]{0,38}\w)?", revision):
        message = with_keys(
            "発行には版（`revision`）が必要です。フォルダ名になるため、文字・数字・.・- で指定してください。",
            "A report is issued under its `revision`, which names a folder. Give one of letters, digits, . and -.",
        )
        problems.add(message, Place(file, key="project.revision"))
    elif not is_name_on_windows(revision):
        message = Text(
            "版「{revision}」は Windows の予約名であり、フォルダ名にできません。別の版名にしてください。",
            "Windows reserves the name “{revision}”, so it cannot name the revision's folder. Choose another.",
        )
        problems.add(message, Place(file, key="project.revision"), revision=revision)
    elif folder.exists() or any(each.revision == revision for each in cover.revisions[:-1]):
        problems.add(_ALREADY_ISSUED, Place(file, key="project.revision"), revision=revision)
    if trace.verdict in ("fail", "incomplete") and not allow_failing:
        message = Text(
            "満足しない、または実施できていない照査があります（{checks}）。"
            "そのまま発行する場合は --allow-failing を付けてください。",
            "Some checks fail or could not be made ({checks}). If that is meant, add --allow-failing.",
        )
        problems.add(
            message,
            checks=", ".join(check.id for check in trace.checks.values() if check.required and not check.passed),
        )
    _add_name_clashes(trace.files, problems)
    problems.raise_any()
    return folder


_ALREADY_ISSUED = with_keys(
    "版 {revision} は発行済みであり、上書きしません。`revision` を改めてください。",
    "Revision {revision} has been issued, and is never overwritten. Give the project a new `revision`.",
)


def comparable_path(path: str) -> str:
    """Return a path in a form for comparing. Two paths have the same form if Windows or macOS takes them for one file.

    Both ignore letter case, and macOS also ignores how a kana and its mark are encoded.
    """
    return unicodedata.normalize("NFC", path).casefold()


def input_paths(names: Iterable[str], folder: str = "") -> dict[str, str]:
    """Return each input's path in the archive, by its name in the project.

    The inputs go under `inputs/`. If some names begin with `../`, the project goes that many folders deeper, so that
    those paths still work and stay inside the archive. Each added folder is called `folder`, or by default "project",
    with a number if an input uses that name.
    """
    names = list(names)
    depth = max(name.split("/").count("..") for name in names)
    # A path that climbs out of the project must not come down into it again.
    taken = {comparable_path(name.replace("../", "").split("/")[0]) for name in names if name.startswith("../")}
    folder = folder or next(each for n in count(1) if (each := "project" + f"-{n}" * (n > 1)) not in taken)
    return {name: posixpath.normpath(posixpath.join("inputs", *[folder] * depth, name)) for name in names}


def _add_name_clashes(names: Iterable[str], problems: Problems) -> None:
    """Add a problem for each two inputs that would be one file on Windows or macOS."""
    seen: dict[str, str] = {}
    for name in names:
        if (other := seen.setdefault(comparable_path(name), name)) != name:
            message = Text(
                "入力ファイル「{first}」と「{second}」は、Windows では同じ名前になります。"
                "同じファイルなら表記をそろえ、別のファイルなら名前を変えてください。",
                "The inputs “{first}” and “{second}” would have one name on Windows. "
                "If they are one file, spell it one way; if not, rename one.",
            )
            problems.add(message, first=other, second=name)


def write_archive(folder: Path, trace: Trace, outputs: Mapping[str, bytes], inputs: Mapping[str, bytes]) -> None:
    """Write the outputs, the inputs and their manifest as the new folder `folder`. Refuse if it exists."""
    contents = {**outputs, **{path: inputs[name] for name, path in input_paths(inputs).items()}}
    contents[REVISION_FILE] = json.dumps(asdict(trace.cover.current), ensure_ascii=False, indent=1).encode() + b"\n"
    contents[MANIFEST] = "".join(f"{digest(content)}  {name}\n" for name, content in sorted(contents.items())).encode()
    contents[_GIT_ATTRIBUTES] = (
        b"# These files are kept byte for byte.\n* -text -ident -filter -working-tree-encoding\n"
    )
    # The files are first written outside the archive, so that it never holds half a revision, even after a crash.
    staging = temporary_beside(folder.parent)
    try:
        with explaining_write_errors(folder):
            for name, content in contents.items():
                write_durably(staging / name, content)
            folder.parent.mkdir(exist_ok=True)
            if folder.exists():
                raise refusal(_ALREADY_ISSUED, revision=folder.name)
            retry_while_locked(staging.rename, folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def is_archive(path: Path) -> bool:
    """Return whether the path is the folder of an issued revision."""
    return (path / MANIFEST).is_file() or ((path / REPORT).is_file() and (path / REVISION_FILE).is_file())


def read_archive(folder: Path) -> dict[str, bytes]:
    """Return the content of each file of an archive by its path, without those that an operating system or git adds."""
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file() and path.name not in _IGNORED_FILES)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
