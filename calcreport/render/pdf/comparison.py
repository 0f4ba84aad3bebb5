"""The comparison table (新旧対照表) that goes with a resubmission."""

from collections.abc import Iterable

from calcreport.common.text import Language, Text
from calcreport.render.html import inline, templating
from calcreport.render.html.page import Document
from calcreport.render.pdf.writer import to_pdf
from calcreport.trace.blocks import Table
from calcreport.trace.check_figures import verdict_sentence
from calcreport.trace.record import Trace


def comparison_pdf(old: Trace, new: Trace, tables: Iterable[Table], language: Language) -> bytes:
    html = inline.Inline(language, with_tonnes_force=False)
    data = {
        "language": language,
        "title": new.cover.title.plain(language),
        "number": new.cover.number,
        "iso_date": new.cover.current.date,
        "sides": [
            {
                "title": html(each.cover.title),
                "revision": each.cover.current,
                "verdict": html(verdict_sentence(each.checks.values())),
            }
            for each in (old, new)
        ],
        "tables": [
            {
                "caption": html(table.caption),
                "columns": [html(column) for column in table.columns],
                "rows": [
                    [html(cell) if isinstance(cell, Text) else inline.plain(str(cell)) for cell in row]
                    for row in table.rows
                ],
            }
            for table in tables
        ],
    }
    return to_pdf(Document(templating.render_shipped("comparison.html", data)))
