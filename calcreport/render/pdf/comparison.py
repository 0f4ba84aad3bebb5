"""The PDF that compares two revisions (新旧対照表), and goes with a resubmission."""

from collections.abc import Iterable

from calcreport.common.text import Language
from calcreport.document.comparison import compose_comparison
from calcreport.document.inline import characters_of
from calcreport.render.html import templating
from calcreport.render.html.page import Page
from calcreport.render.html.views import ViewBuilder
from calcreport.render.pdf.writer import to_pdf
from calcreport.trace.blocks import Table
from calcreport.trace.record import Trace


def comparison_pdf(old: Trace, new: Trace, tables: Iterable[Table], language: Language) -> bytes:
    """Return the PDF that compares two revisions. `tables` hold the differences that were found."""
    comparison = compose_comparison(old, new, tables, language)
    data = {
        "language": comparison.language,
        "title": characters_of(comparison.title),
        "subject": characters_of(comparison.subject),
        "number": comparison.number,
        "iso_date": comparison.iso_date,
        "blocks": ViewBuilder(language).blocks(comparison.blocks),
    }
    return to_pdf(Page(templating.render_shipped("comparison.html", data)))
