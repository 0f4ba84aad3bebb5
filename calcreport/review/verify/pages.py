"""Verifies a report's pages, by drawing them again or by the digest that was given at issue."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from calcreport.common.text import Text
from calcreport.review.pdf.marks import Mark
from calcreport.review.pdf.stored import PdfPages, StoredPdf
from calcreport.review.verify import printed_numbers
from calcreport.review.verify.findings import Answer
from calcreport.review.verify.statements import NUMBER, find_contradictions
from calcreport.trace.check_figures import ratio_figure

TOLERANCE = 0.1  # points: far under the width of a hairline, and far over any machine's rounding

_MOST_NAMED = 8

_BY_DRAWING = Text(
    "紙面を作り直したところ、同じ文字と図形が同じ位置にあります。",
    "Drawn again, they have the same text and marks in the same places.",
)
_BY_DIGEST = Text("SHA-256 が、指定された発行時の値と一致します。", "The file has the SHA-256 given.")
_CHECKS_STAND = Text(
    "各照査の数値と判定、および総合判定は紙面に記載されています。それ以外の記載は確認していません。",
    "Each check stands on them with its figures and verdict, as does the overall verdict. "
    "Nothing else on them is vouched for.",
)


@dataclass(frozen=True)
class RedrawnReport:
    """The report drawn again from the recalculation: with the project's own templates, and without them."""

    as_project: StoredPdf
    as_shipped: StoredPdf
    is_own_glyph: Callable[[str, bytes, int], bool]  # from a character, a font program and the index of a glyph


@dataclass(frozen=True)
class Evidence:
    """All that the pages are judged by. `sha256` is the digest given at issue, if the user has it."""

    stored: StoredPdf
    redrawn: RedrawnReport | None  # None where it could not be drawn
    has_own_template: bool
    is_same_program: bool
    is_calculation_confirmed: bool  # or within the tolerance
    sha256: str | None


def judge_pages(evidence: Evidence) -> Answer:
    """Return the answer to whether the pages are those that were issued, or those that the calculation gives.

    The answer also covers any signature or annotations on them. The file's own provenance can show that it was altered,
    but is never enough to confirm it.
    """
    stored, redrawn = evidence.stored, evidence.redrawn
    issued = stored.state_with_digest(evidence.sha256) if evidence.sha256 else None
    reference = issued or (redrawn.as_project if redrawn else None)
    differences = list(page_differences(stored, reference)) if reference else []
    is_matched = reference is not None and not differences

    alterations = list(_alterations(evidence, issued, differences, is_matched))
    is_drawn_by_us = bool(redrawn and is_matched and not issued and not evidence.has_own_template)
    contradicted = [] if is_drawn_by_us and evidence.is_calculation_confirmed else list(_contradictions(evidence))
    if alterations or contradicted:
        return Answer("altered" if alterations else "contradicted", alterations + contradicted)

    losses = list(_losses_by_template(evidence)) if is_matched else []
    if not is_matched or (losses and not issued):
        beneath = Answer("not confirmed", [*_why_unconfirmed(reference, differences), *losses, _CHECKS_STAND])
    elif not issued and reference and stored.viewer_details != reference.viewer_details:
        other = Text(
            "しおり、文書の表題または色の設定が異なります。", "The bookmarks, the title or the colour profile differ."
        )
        beneath = Answer("not confirmed", [other, _CHECKS_STAND])
    else:
        beneath = Answer("confirmed", [_BY_DIGEST if issued else _BY_DRAWING, *losses])
    return _with_additions(stored, beneath)


def _alterations(
    evidence: Evidence, issued: StoredPdf | None, differences: list[Text], is_matched: bool
) -> Iterator[Text]:
    """Yield a sentence for each sign that the file was changed after it was made."""
    stored = evidence.stored
    if evidence.sha256 and not issued:
        yield Text(
            "SHA-256 が指定された値と異なります。発行されたファイルではないか、保存し直されています。",
            "The file does not have the SHA-256 given: it is not the one issued, or it has been saved again.",
        )
    if issued and (
        issued.attachments.items() - stored.attachments.items() or issued.viewer_details != stored.viewer_details
    ):
        yield Text(
            "発行後に添付ファイルまたはしおりが変更されています。", "Attachments or bookmarks were changed after issue."
        )
    if stored.additions.active:
        yield Text(
            "表示を変えられるスクリプトやレイヤーなどが加えられています（{keys}）。",
            "Scripts, layers or the like have been added, which can change what is shown ({keys}).",
        ).format(keys=", ".join(stored.additions.active))
    if not is_matched:
        if issued or (evidence.is_same_program and evidence.is_calculation_confirmed):
            yield from differences
        recorded = zip_longest(stored.page_digests, stored.provenance.pages)
        if changed := [number for number, (found, expected) in enumerate(recorded, 1) if found != expected]:
            message = Text(
                "作成時の記録と内容が異なるページ: {pages}", "Pages that have changed since they were made: {pages}"
            )
            yield message.format(pages=_page_ranges(changed))


def _contradictions(evidence: Evidence) -> Iterator[Text]:
    """Yield a sentence for each check or verdict that the pages omit or misstate, and for each replaced number.

    Numbers are compared only if the calculation is confirmed and the report could be drawn again.
    """
    shown, trace = [text.seen() for text in evidence.stored.texts], evidence.stored.trace
    yield from find_contradictions(shown, trace, evidence.has_own_template)
    if evidence.redrawn and evidence.is_calculation_confirmed:
        yield from printed_numbers.find_replaced(
            shown, [text.seen() for text in evidence.redrawn.as_shipped.texts], trace
        )


def _losses_by_template(evidence: Evidence) -> Iterator[Text]:
    """Yield a sentence if the project's own template leaves out, changes or paints over a value or an NG.

    The pages are compared with those drawn with the shipped templates. Drawing them again with the project's own
    template would only repeat the same losses.
    """
    if not (evidence.has_own_template and (redrawn := evidence.redrawn)):
        return

    def is_true(glyph: Mark) -> bool:
        return bool(glyph.face and redrawn.is_own_glyph(glyph.character, glyph.face.program, glyph.code))

    shown, expected = (
        [text.clearly_seen(is_true) for text in pdf.texts] for pdf in (evidence.stored, redrawn.as_shipped)
    )
    lost = printed_numbers.find_missing(shown, expected, evidence.stored.trace)
    lost += [word for word in ("NG",) if " ".join(shown).count(word) < " ".join(expected).count(word)]
    if lost:
        yield Text(
            "プロジェクト独自のテンプレートにより、省略、変更または上書きされている記載があります: {values}",
            "The project's own template leaves out, changes or paints over: {values}",
        ).format(values="; ".join(lost[:_MOST_NAMED]) + "; …" * (len(lost) > _MOST_NAMED))


def _why_unconfirmed(reference: StoredPdf | None, differences: list[Text]) -> Iterator[Text]:
    """Yield the reasons why the pages cannot be confirmed. `reference` is None if they could not be drawn again."""
    if not reference:
        yield Text("紙面を作り直せませんでした。", "They could not be drawn again.")
    elif differences:
        yield Text(
            "作り直した紙面と一致しません。別の版で作成された場合も、書き換えられた場合もこうなります。",
            "Drawn again, they are not the same. Another version would cause that, and so would an edit.",
        )
        yield from differences


def _with_additions(stored: StoredPdf, beneath: Answer) -> Answer:
    """Return the answer for the pages `beneath`, amended for any signature or annotations that lie on them."""
    annotations, details = stored.additions.annotations, beneath.details
    if stored.additions.is_signed:
        signed = Text(
            "電子署名が加えられています。署名の有効性は検証していません。",
            "A signature has been added. It is not validated here.",
        )
        details = [*details, signed]
    if not annotations:
        return Answer(beneath.state, details)
    added = Text(
        "{pages} ページに注釈（コメント、印影など）が加えられています。注釈を除いた紙面については次のとおりです。",
        "Comments, stamps or the like have been added on page {pages}. Of the pages beneath them:",
    ).format(pages=_page_ranges(sorted({each.page for each in annotations})))
    hidden = list(_hidden_results(stored))
    return Answer("obscured" if hidden else "annotated", [*hidden, added, *details])


def _hidden_results(stored: StoredPdf) -> Iterator[Text]:
    """Yield a sentence for each page on which an annotation covers a value, a ratio or a verdict."""
    trace = stored.trace
    results = {"OK", "NG", *map(ratio_figure, trace.checks.values()), *(each.figure for each in trace.values.values())}
    for number, text in enumerate(stored.texts[1:], 2):  # the cover is where seals go
        if covers := [each.frame for each in stored.additions.annotations if each.page == number and each.is_opaque]:
            before, after = (Counter(re.findall(rf"{NUMBER}|OK|NG", each)) for each in (text.seen(), text.seen(covers)))
            if hidden := [each for each in before - after if each in results]:
                message = Text(
                    "{page} ページで、注釈が次の記載に重なっています: {figures}",
                    "On page {page}, a comment lies over: {figures}",
                )
                yield message.format(page=number, figures="; ".join(hidden[:_MOST_NAMED]))


def page_differences(found: PdfPages, expected: PdfPages) -> Iterator[Text]:
    """Yield a sentence if two PDFs differ in their number of pages, or in what any page shows."""
    counts = {"found": len(found.settings), "expected": len(expected.settings)}
    if counts["found"] != counts["expected"]:
        message = Text(
            "ページ数が {found} で、比較した紙面は {expected} です。", "There are {found} pages, against {expected}."
        )
        yield message.format(**counts)
    elif unlike := [index + 1 for index in range(counts["found"]) if not _is_alike(found, expected, index)]:
        yield Text("異なるページ: {pages}", "Pages that differ: {pages}").format(pages=_page_ranges(unlike))


def _is_alike(found: PdfPages, expected: PdfPages, index: int) -> bool:
    """Return whether the page at `index` has the same settings and marks in both PDFs, to within TOLERANCE."""
    if found.settings[index] != expected.settings[index]:
        return False
    if len({(pdf.page_digests[index], pdf.resource_digests[index]) for pdf in (found, expected)}) == 1:
        return True
    return len(found.marks[index]) == len(expected.marks[index]) and all(
        (one.kind, one.style) == (other.kind, other.style)
        and abs(one.width - other.width) <= TOLERANCE
        and max(map(math.dist, one.points, other.points)) <= TOLERANCE
        for one, other in zip(found.marks[index], expected.marks[index], strict=True)
    )


def _page_ranges(pages: Sequence[int]) -> str:
    """Return page numbers as text, with each run as its two ends, such as "2, 5–7"."""
    firsts, lasts = ([each for each in pages if each + step not in pages] for step in (-1, 1))
    return ", ".join(
        str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True)
    )
