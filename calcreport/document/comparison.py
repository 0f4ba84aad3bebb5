"""The comparison of two revisions of a report, as a document of its own."""

from collections.abc import Iterable

from calcreport.common.text import Language, Text
from calcreport.document import text
from calcreport.document.inline import literal
from calcreport.document.model import (
    Content,
    NumberedHeading,
    PrintedTable,
    Prose,
    RevisionComparison,
    TableCell,
    TableRow,
)
from calcreport.document.phrasing import Phrasing
from calcreport.trace.blocks import Table
from calcreport.trace.check_figures import verdict_sentence
from calcreport.trace.record import Trace


def compose_comparison(old: Trace, new: Trace, tables: Iterable[Table], language: Language) -> RevisionComparison:
    """Compose the comparison of two revisions. `tables` hold the differences that were found."""
    say = Phrasing(language)
    sides = _side(say, text.OLD, old), _side(say, text.NEW, new)
    changes: list[Content] = []
    for number, table in enumerate(tables, 1):
        rows = tuple(
            TableRow(tuple(TableCell(say(cell) if isinstance(cell, Text) else literal(str(cell))) for cell in row))
            for row in table.rows
        )
        changes.append(NumberedHeading(2, literal(str(number)), say(table.caption)))
        changes.append(PrintedTable("changes", tuple(map(say, table.columns)), rows))
    compared = PrintedTable("compared", tuple(map(say, text.COMPARED_COLUMNS)), sides)
    return RevisionComparison(
        language=language,
        iso_date=new.cover.current.date,
        number=new.cover.number,
        title=say(text.CHANGES),
        subject=say(new.cover.title),
        blocks=(compared, *(changes or [Prose(say(text.NO_CHANGES))])),
    )


def _side(say: Phrasing, label: Text, trace: Trace) -> TableRow:
    """Return the row that describes one of the compared reports: its label, title, revision, date and verdict."""
    cells = (
        TableCell(say(label), "centre"),
        TableCell(say(trace.cover.title)),
        TableCell(literal(trace.cover.current.revision), "centre"),
        TableCell(literal(trace.cover.current.date), "number"),
        TableCell(say(verdict_sentence(trace.checks.values()))),
    )
    return TableRow(cells)
