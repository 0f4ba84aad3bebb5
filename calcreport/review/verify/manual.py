"""Verifies that a manual is the one that belongs to a report."""

from calcreport.common.text import Text
from calcreport.review.pdf.stored import PdfPages, StoredPdf
from calcreport.review.verify.findings import MISSING, Answer
from calcreport.review.verify.pages import page_differences
from calcreport.trace.provenance import MANUAL_FILE, digest

_OF_ANOTHER_REPORT = Text(
    "この計算書とともに作成されたマニュアルではないか、作成後に変更されています。",
    "It is not the manual that was made with this report, or it has been changed since.",
)
_BY_DIGEST = Text(
    "SHA-256 が、発行された計算書の記録と一致します。", "It has the SHA-256 that the issued report records."
)
_BY_DRAWING = Text("作り直したマニュアルと一致します。", "Drawn again, it is the same.")
_UNLIKE = Text("作り直したマニュアルと一致しません。", "Drawn again, it is not the same.")


def judge_manual(
    manual: bytes | None, report: StoredPdf, redrawn: bytes | None, is_as_issued: bool, is_reproducible: bool
) -> Answer:
    """Return the answer to whether the manual is the one made with the report. `manual` is None if it is missing.

    The digest that the report records is enough only if the report `is_as_issued`, since both could have been
    rewritten. Otherwise the manual must match `redrawn`, which is None if it could not be drawn. A mismatch is an
    alteration only if the report `is_reproducible`, that is, made by this very program.
    """
    if manual is None:
        return Answer("altered", [MISSING.format(name=MANUAL_FILE)])
    if digest(manual) != report.provenance.manual:
        return Answer("altered", [_OF_ANOTHER_REPORT])
    if is_as_issued:
        return Answer("confirmed", [_BY_DIGEST])
    if redrawn and _is_alike(PdfPages(manual, MANUAL_FILE), PdfPages(redrawn, MANUAL_FILE)):
        return Answer("confirmed", [_BY_DRAWING])
    return Answer("altered" if is_reproducible else "not confirmed", [_UNLIKE])


def _is_alike(found: PdfPages, expected: PdfPages) -> bool:
    """Return whether two PDFs are the same bytes, or have the same pages, additions, title, bookmarks and colours."""
    return found.content == expected.content or (
        not any(page_differences(found, expected))
        and (found.additions, found.viewer_details) == (expected.additions, expected.viewer_details)
    )
