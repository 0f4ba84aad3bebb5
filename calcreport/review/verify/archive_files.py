"""Verifies that an archive's files are those that were issued."""

import posixpath
import re
from collections.abc import Iterator, Mapping

from pydantic import TypeAdapter

from calcreport.common.folders import REVISION_FILE
from calcreport.common.text import Text
from calcreport.review.archive import MANIFEST, REPORT, comparable_path, input_paths
from calcreport.review.pdf.stored import StoredPdf
from calcreport.review.verify.findings import MISSING, Answer
from calcreport.trace.provenance import MANUAL_FILE, PROVENANCE_FILE, TRACE_FILE, digest
from calcreport.trace.record import Revision

_HTML = "report.html"
_BUILD_OUTPUT = (REPORT, _HTML, "report.docx", MANUAL_FILE, "check.xlsx", TRACE_FILE)

_LINE_ENDS = Text(
    "改行コードだけが変わっています（git などによる変換）。内容は同じです: {names}",
    "Only the line ends have changed, as git or a copy between systems does. The content is the same: {names}",
)
_STRAY = Text(
    "保存フォルダの中で build を実行した出力があります。発行物ではなく、削除してかまいません: {names}",
    "These come from a build inside the archive. They are no part of what was issued, and can be deleted: {names}",
)
_NOT_VOUCHED_FOR = Text(
    "次のファイルの内容は確認できていません。照合したのは、書き換えが可能なファイル一覧だけです。"
    "report.pdf をお読みください: {names}",
    "These files are not vouched for. They were compared only with the manifest, which anyone can write again. "
    "Read report.pdf instead: {names}",
)
_OTHER_REVISION = Text(
    "{name} の版、日付または改訂理由が、計算書のものと異なります。",
    "The revision, date or reason in {name} is not the report's.",
)


def judge_archive(files: Mapping[str, bytes], stored: StoredPdf | None, html: bytes | None = None) -> Answer:
    """Compare an archive's files with its manifest and with its PDF, and name those that the PDF cannot vouch for.

    `stored` is the PDF, if that could be opened. `html` is the report drawn again, if the same program made it.
    """
    lines = files.get(MANIFEST, b"").decode(errors="replace").splitlines()
    listed = {name: expected for expected, _, name in (line.partition("  ") for line in lines)}
    if not listed:
        missing = Text("ファイル一覧 {name} がないか、空です。", "The manifest {name} is missing or empty.")
        return Answer("altered", [missing.format(name=MANIFEST)])
    spellings = {comparable_path(name): name for name in listed}
    files = {name if name in listed else spellings.get(comparable_path(name), name): files[name] for name in files}
    attached = _attachments_by_path(stored, listed) if stored else {}
    alterations, converted, stray = list(_differences_from_pdf(attached, listed)), [], []
    for name in sorted(listed.keys() | files.keys() - {MANIFEST}):
        if name not in files:
            alterations.append(MISSING.format(name=name))
        elif name not in listed and _is_build_output(name):
            stray.append(name)
        elif name not in listed:
            added = Text("{name} は発行時にはなかったファイルです。", "{name} was not there at issue.")
            alterations.append(added.format(name=name))
        elif digest(files[name]) == listed[name]:
            continue
        elif _differs_in_line_ends(files[name], listed[name], attached.get(name, [])):
            converted.append(name)
        else:
            changed = Text(
                "{name} がファイル一覧の SHA-256 と一致しません。", "{name} does not match its SHA-256 in the manifest."
            )
            alterations.append(changed.format(name=name))
    if stored and REVISION_FILE in files and not _is_revision_of(files[REVISION_FILE], stored):
        alterations.append(_OTHER_REVISION.format(name=REVISION_FILE))
    vouched_for = {*attached, REPORT, MANUAL_FILE, REVISION_FILE}
    if html is not None and digest(html) == listed.get(_HTML):
        vouched_for.add(_HTML)
    others = tuple(name for name in listed if stored and name not in vouched_for)
    notices = [
        message.format(names=", ".join(names))
        for message, names in ((_LINE_ENDS, converted), (_STRAY, stray), (_NOT_VOUCHED_FOR, others))
        if names
    ]
    if alterations:
        return Answer("altered", alterations + notices, others)
    # No later version can draw an earlier one's HTML, so there it is only named.
    if others and (html is not None or others != (_HTML,)):
        return Answer("not confirmed", notices, others)
    matched = Text("各ファイルはファイル一覧と一致します。", "Its files match its manifest.")
    return Answer("confirmed", notices or [matched], others)


def _is_build_output(path: str) -> bool:
    """Return whether a path in an archive is that of a file that `build` writes, such as report.pdf, in a subfolder."""
    return "/" in path and posixpath.basename(path) in _BUILD_OUTPUT and "/templates/" not in path


def _is_revision_of(content: bytes, stored: StoredPdf) -> bool:
    """Return whether the content of a revision.json is the report's current revision. An unreadable one is not."""
    try:
        return TypeAdapter(Revision).validate_json(content) == stored.trace.cover.current
    except ValueError:
        return False


def _attachments_by_path(stored: StoredPdf, listed: Mapping[str, str]) -> dict[str, list[bytes]]:
    """Return the PDF's attachments by their paths in the archive. Version 0.1.0 could give two inputs one path."""
    attached = {name: [stored.attachments[name]] for name in (TRACE_FILE, PROVENANCE_FILE)}
    if inputs := stored.inputs:
        paths = input_paths(inputs)
        for name, path in (paths if set(paths.values()) <= listed.keys() else input_paths(inputs, "project")).items():
            attached.setdefault(path, []).append(inputs[name])
    return attached


def _differences_from_pdf(attached: Mapping[str, list[bytes]], listed: Mapping[str, str]) -> Iterator[Text]:
    """Yield a sentence for each input or record whose digest in the manifest is not that of the PDF's attachment."""
    for path in {**attached, **{name: [] for name in listed if attached and name.startswith("inputs/")}}:
        if listed.get(path, "") not in map(digest, attached.get(path, [])):
            yield Text(
                "{name} が PDF に添付されたものと異なります。", "{name} differs from the copy attached to the PDF."
            ).format(name=path)


def _differs_in_line_ends(content: bytes, expected: str, originals: list[bytes]) -> bool:
    """Return whether a text file differs from the issued one only in its line ends."""

    def with_ends(each: bytes, end: bytes) -> bytes:
        return re.sub(rb"\r?\n", end, each)

    if b"\x00" in content:  # in a workbook, an image or a PDF, such a change is damage
        return False
    return any(digest(with_ends(content, end)) == expected for end in (b"\n", b"\r\n")) or any(
        with_ends(content, b"\n") == with_ends(each, b"\n") for each in originals
    )
