"""The comparison table (新旧対照表) that goes with a resubmission."""

from collections.abc import Iterable

from calcreport.common.text import Language
from calcreport.document.comparison import compose_changes
from calcreport.document.inline import characters_of
from calcreport.render.html import templating
from calcreport.render.html.page import Page
from calcreport.render.html.views import Views
from calcreport.render.pdf.writer import to_pdf
from calcreport.trace.blocks import Table
from calcreport.trace.record import Trace


def comparison_pdf(old: Trace, new: Trace, tables: Iterable[Table], language: Language) -> bytes:
    changes = compose_changes(old, new, tables, language)
    data = {
        "language": changes.language,
        "title": characters_of(changes.title),
        "subject": characters_of(changes.subject),
        "number": changes.number,
        "iso_date": changes.iso_date,
        "blocks": Views(language).blocks(changes.blocks),
    }
    return to_pdf(Page(templating.render_shipped("comparison.html", data)))
