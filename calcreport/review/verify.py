"""Recalculate a report from the inputs stored with it, and confirm or refute it."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Literal

from calcreport.core.errors import InputError
from calcreport.core.provenance import PROVENANCE_FILE, TRACE_FILE, Program, digest
from calcreport.core.text import Language, Text
from calcreport.core.trace import Trace
from calcreport.review import archive
from calcreport.review.diff import compare
from calcreport.review.stored import StoredPdf

# From the inputs, the project file's name and the language, to the trace and the PDF.
Rebuild = Callable[[Mapping[str, bytes], str, Language], tuple[Trace, bytes]]
Conclusion = Literal["confirmed", "altered", "calculates differently", "lays out differently"]

_MOST_NAMED = 12
# Figures and verdicts, but not the numbers of pages, sections, equations, tables or versions.
_PRINTED = re.compile(
    r"(?<![\w.,(-])(?<!Table )(?<!Figure )(?:\d+(?:,\d{3})+(?:\.\d+)?|\d+\.\d{2,}|\d{2,}\.\d)(?![\d.])|\bOK\b|\bNG\b"
)

_CONCLUSIONS: dict[Conclusion, Text] = {
    "confirmed": Text(
        "一致: 保存された入力から再計算した結果は、計算記録および各ページの記載と一致します。",
        "Confirmed: recalculating from the stored inputs gives the stored trace, and what the pages show.",
    ),
    "altered": Text(
        "不一致（改変）: 計算書は作成後に変更されています。", "Altered: the report has been changed since it was made."
    ),
    "calculates differently": Text(
        "不一致（版の相違）: 改変の形跡はありませんが、このプログラムは作成時のものと計算結果が異なります。",
        "Not confirmed: there is no sign of alteration, but this version of the program calculates differently from "
        "the one that made it.",
    ),
    "lays out differently": Text(
        "計算は一致（版の相違）: 改変の形跡はありません。このプログラムは作成時のものと紙面の構成が異なります。",
        "The calculation is confirmed, with no sign of alteration. "
        "This version of the program lays the pages out differently.",
    ),
}


@dataclass
class Findings:
    conclusion: Conclusion
    details: list[Text] = field(default_factory=list)
    is_refuted: bool = True

    @property
    def sentence(self) -> Text:
        return _CONCLUSIONS[self.conclusion]


def verify(stored: StoredPdf, archived: Mapping[str, bytes] | None, rebuild: Rebuild, program: Program) -> Findings:
    """`archived` are the files of the archive that the PDF came from, if it came from one."""
    alterations = [*(_archive_alterations(stored, archived) if archived is not None else ()), *_pdf_alterations(stored)]
    is_same_program = stored.provenance.program == program
    versions = [] if is_same_program else [_versions(stored.provenance.program, program)]
    differs: Conclusion = "altered" if alterations or is_same_program else "calculates differently"
    try:
        trace, content = rebuild(stored.inputs, next(iter(stored.trace.files), ""), stored.trace.language)
    except InputError as error:
        refused = Text("保存された入力を計算できません: {cause}", "The stored inputs are refused: {cause}")
        return Findings(
            differs, [*alterations, *(refused.format(cause=each.message) for each in error.problems), *versions]
        )
    rebuilt = StoredPdf(content, "")
    if moved := list(_moved_values(stored.trace, trace, is_same_program)):
        return Findings(differs, [*alterations, *moved, *versions])
    if is_same_program:
        alterations += _rebuilt_differently(stored, rebuilt)
    if alterations:
        return Findings("altered", [*dict.fromkeys(alterations), *_strange_figures(stored, rebuilt)])
    if stored.page_digests == rebuilt.page_digests and stored.appearance_digest() == rebuilt.appearance_digest():
        return Findings("confirmed", versions, is_refuted=False)
    strange = list(_strange_figures(stored, rebuilt))
    return Findings("lays out differently", [*strange, *versions], is_refuted=bool(strange))


def _archive_alterations(stored: StoredPdf, files: Mapping[str, bytes]) -> Iterator[Text]:
    yield from archive.departures_from_manifest(files)
    attached = {name: stored.attachments[name] for name in (TRACE_FILE, PROVENANCE_FILE)}
    if stored.inputs:
        attached |= {path: stored.inputs[name] for name, path in archive.input_paths(stored.inputs).items()}
    for path, content in attached.items():
        if files.get(path) != content:
            yield Text(
                "{name} が PDF に添付されたものと異なります。", "{name} differs from the copy attached to the PDF."
            ).format(name=path)


def _pdf_alterations(stored: StoredPdf) -> Iterator[Text]:
    for name, expected in stored.trace.files.items():
        if name not in stored.inputs or digest(stored.inputs[name]) != expected:
            yield Text(
                "添付の入力 {name} が、計算に用いたものと異なります。",
                "The attached input {name} is not the one that was calculated.",
            ).format(name=name)
    yield from _changed_pages(stored.page_digests, list(stored.provenance.pages))
    for number in stored.pages_with_overlays():
        yield Text("{page} ページに注釈などが重ねられています。", "Page {page} has an annotation laid over it.").format(
            page=number
        )


def _changed_pages(found: list[str], expected: list[str]) -> Iterator[Text]:
    if len(found) != len(expected):
        message = Text(
            "ページ数が {found} ですが、{expected} のはずです。",
            "There are {found} pages where there should be {expected}.",
        )
        yield message.format(found=len(found), expected=len(expected))
    if changed := [str(number) for number, (one, other) in enumerate(zip_longest(found, expected), 1) if one != other]:
        yield Text("内容が異なるページ: {pages}", "Pages that differ: {pages}").format(pages=", ".join(changed))


def _rebuilt_differently(stored: StoredPdf, rebuilt: StoredPdf) -> Iterator[Text]:
    yield from _changed_pages(stored.page_digests, rebuilt.page_digests)
    if stored.appearance_digest() != rebuilt.appearance_digest():
        yield Text("フォント、画像または用紙の設定が異なります。", "The fonts, images or page sizes differ.")
    if _without_noise(stored.trace) != _without_noise(rebuilt.trace):
        yield Text(
            "添付の計算記録が、再計算したものと異なります。", "The attached trace differs from the recalculated one."
        )


def _without_noise(trace: Trace) -> bytes:
    """Its words. Its numbers are compared apart, as another processor may differ in their last bits."""
    return re.sub(rb"(?<=[:,\[])-?\d[\d.e+-]*(?=[,\]}])", b"0", trace.to_json())


def _moved_values(stored: Trace, recalculated: Trace, is_same_program: bool) -> Iterator[Text]:
    difference = compare(stored, recalculated)
    line = Text("{id}: 保存値 {old}、再計算 {new}", "{id}: stored {old}, recalculated {new}")
    # A later version may trace more than this one did. That refutes nothing.
    for old, new in difference.verdicts:
        if (check := old or new) and (old or is_same_program or (check.required and not check.passed)):
            yield Text("{id}: 判定が異なります。", "{id}: the verdict differs.").format(id=check.id)
    for change in (*difference.inputs, *difference.results):
        if change.old or is_same_program:
            yield line.format(id=change.either.id, old=change.shown[0], new=change.shown[1])
    for key, _, before, after in difference.particulars:
        yield line.format(id=f"project.{key}", old=before, new=after)


def _strange_figures(stored: StoredPdf, rebuilt: StoredPdf) -> Iterator[Text]:
    """What the pages show more often than the rebuilt ones do, with the values printed less often."""

    def printed(pdf: StoredPdf) -> Counter[str]:
        pages = range(1, len(pdf.page_digests) + 1)
        return Counter(figure for number in pages for figure in _PRINTED.findall(pdf.text_of(number)))

    shown, expected = printed(stored), printed(rebuilt)
    if strange := list(shown - expected):
        message = Text(
            "再計算では得られない記載: {figures}", "Shown on the pages, and not given by the recalculation: {figures}"
        )
        yield message.format(figures=", ".join(strange[:_MOST_NAMED]))
        lacking = expected - shown
        values = [
            f"{value.id} = {value}" for value in rebuilt.trace.values.values() if value.figure.lstrip("−") in lacking
        ]
        if values:
            message = Text(
                "記載が欠けている、または異なる値: {values}", "Values that are missing or shown otherwise: {values}"
            )
            yield message.format(values="; ".join(values[:_MOST_NAMED]))


def _versions(then: Program, now: Program) -> Text:
    def described(program: Program, other: Program) -> str:
        libraries = [
            f"{name} {version}" for name, version in program.libraries.items() if other.libraries.get(name) != version
        ]
        return ", ".join([f"calcreport {program.version} ({program.fingerprint[:8]})", *libraries])

    return Text("作成時: {then}。今回: {now}。", "Made with {then}; verified with {now}.").format(
        then=described(then, now), now=described(now, then)
    )
