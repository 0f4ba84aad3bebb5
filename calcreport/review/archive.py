"""An issued revision on disk: written all or nothing, never overwritten, and listed in a manifest."""

import json
import posixpath
import re
import shutil
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from pathlib import Path

from calcreport.core.errors import Place, Problems, refusal
from calcreport.core.provenance import digest
from calcreport.core.storage import temporary_beside, write_durably, writing
from calcreport.core.text import Text
from calcreport.core.trace import ARCHIVE_FOLDER, REVISION_FILE, Trace

MANIFEST = "SHA256SUMS"
REPORT = "report.pdf"

_LEFT_BY_FILE_MANAGERS = (".DS_Store", "Thumbs.db", "desktop.ini")


def require_issuable(trace: Trace, project: Path, allow_failing: bool) -> Path:
    """The folder that the revision will have."""
    problems, cover = Problems(), trace.cover
    file = next(iter(trace.files))
    for key, name in (("prepared_by", cover.prepared_by), ("checked_by", cover.checked_by)):
        if not name:
            message = Text(
                "発行には作成者と照査者の氏名が必要です。{key} を記入してください。",
                "A report is issued only with a named preparer and checker. Fill in {key}.",
            )
            problems.add(message, Place(file, key=f"project.{key}"), key=key)
    revision = cover.current.revision
    folder = project / ARCHIVE_FOLDER / revision
    if not re.fullmatch(r"\w(?:[\w. -]{0,38}\w)?", revision):
        message = Text(
            "発行には版（revision）が必要です。フォルダ名になるため、文字・数字・.・- で指定してください。",
            "A report is issued under its revision, which names a folder. Give one of letters, digits, . and -.",
        )
        problems.add(message, Place(file, key="project.revision"))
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
    problems.raise_any()
    return folder


_ALREADY_ISSUED = Text(
    "版 {revision} は発行済みであり、上書きしません。revision を改めてください。",
    "Revision {revision} has been issued, and is never overwritten. Give the project a new revision.",
)


def input_paths(names: Iterable[str]) -> dict[str, str]:
    """Where each input goes. The project sits deep enough that its `../` paths stay inside, and still work."""
    names = list(names)
    depth = max(name.split("/").count("..") for name in names)
    return {name: posixpath.normpath(posixpath.join("inputs", *["project"] * depth, name)) for name in names}


def write_archive(folder: Path, trace: Trace, outputs: Mapping[str, bytes], inputs: Mapping[str, bytes]) -> None:
    contents = {**outputs, **{path: inputs[name] for name, path in input_paths(inputs).items()}}
    contents[REVISION_FILE] = json.dumps(asdict(trace.cover.current), ensure_ascii=False, indent=1).encode() + b"\n"
    contents[MANIFEST] = "".join(f"{digest(content)}  {name}\n" for name, content in sorted(contents.items())).encode()
    # Staged outside the archive, which so holds only whole revisions even if we are killed.
    staging = temporary_beside(folder.parent)
    try:
        with writing(folder):
            for name, content in contents.items():
                write_durably(staging / name, content)
            folder.parent.mkdir(exist_ok=True)
            if folder.exists():
                raise refusal(_ALREADY_ISSUED, revision=folder.name)
            staging.rename(folder)
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def is_archive(path: Path) -> bool:
    return (path / MANIFEST).is_file() or ((path / REPORT).is_file() and (path / REVISION_FILE).is_file())


def files_in(folder: Path) -> dict[str, bytes]:
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file() and path.name not in _LEFT_BY_FILE_MANAGERS)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def departures_from_manifest(files: Mapping[str, bytes]) -> Iterator[Text]:
    lines = files.get(MANIFEST, b"").decode(errors="replace").splitlines()
    listed = {name: expected for expected, _, name in (line.partition("  ") for line in lines)}
    if not listed:
        yield Text("ファイル一覧 {name} がないか、空です。", "The manifest {name} is missing or empty.").format(
            name=MANIFEST
        )
        return
    for name in sorted(listed.keys() | files.keys() - {MANIFEST}):
        if name not in files:
            yield Text("{name} がありません。", "{name} is missing.").format(name=name)
        elif name not in listed:
            yield Text("{name} は発行時にはなかったファイルです。", "{name} was not there at issue.").format(name=name)
        elif digest(files[name]) != listed[name]:
            yield Text(
                "{name} がファイル一覧の SHA-256 と一致しません。", "{name} does not match its SHA-256 in the manifest."
            ).format(name=name)
