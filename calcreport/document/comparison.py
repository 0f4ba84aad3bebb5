"""The differences between two revisions, as a document of their own."""

from collections.abc import Iterable

from calcreport.common.text import Language, Text
from calcreport.document import text as wording
from calcreport.document.inline import literal
from calcreport.document.model import ChangeReport, Content, NumberedHeading, PrintedTable, Prose, TableCell, TableRow
from calcreport.document.phrasing import Phrasing
from calcreport.trace.blocks import Table
from calcreport.trace.check_figures import verdict_sentence
from calcreport.trace.record import Trace


def compose_changes(old: Trace, new: Trace, tables: Iterable[Table], language: Language) -> ChangeReport:
    say = Phrasing(language)
    sides = _side(say, wording.OLD, old), _side(say, wording.NEW, new)
    changes: list[Content] = []
    for number, table in enumerate(tables, 1):
        rows = tuple(
            TableRow(tuple(TableCell(say(cell) if isinstance(cell, Text) else literal(str(cell))) for cell in row))
            for row in table.rows
        )
        changes.append(NumberedHeading(2, literal(str(number)), say(table.caption)))
        changes.append(PrintedTable("changes", tuple(map(say, table.columns)), rows))
    compared = PrintedTable("compared", tuple(map(say, wording.COMPARED_COLUMNS)), sides)
    return ChangeReport(
        language=language,
        iso_date=new.cover.current.date,
        number=new.cover.number,
        title=say(wording.CHANGES),
        subject=say(new.cover.title),
        blocks=(compared, *(changes or [Prose(say(wording.NO_CHANGES))])),
    )


def _side(say: Phrasing, label: Text, trace: Trace) -> TableRow:
    return TableRow(
        (
            TableCell(say(label), "centre"),
            TableCell(say(trace.cover.title)),
            TableCell(literal(trace.cover.current.revision), "centre"),
            TableCell(literal(trace.cover.current.date), "number"),
            TableCell(say(verdict_sentence(trace.checks.values()))),
        )
    )
