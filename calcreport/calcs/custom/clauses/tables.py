"""The engineer's own tables, which formulas read."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from calcreport.calcs.custom.inputs.entries import record_in_one_unit
from calcreport.calcs.custom.inputs.keys import OwnTable
from calcreport.calcs.custom.text import refusals, sentences
from calcreport.common.errors import refusal
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.lookup import Rows, row_at
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.own_table import MOST_ROWS
from calcreport.maths.evaluation import holds
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_ROWS: dict[str, Literal["", "below", "above"]] = {"linear": "", "step": "below", "step-up": "above"}


@dataclass(frozen=True)
class RecordedTable:
    """A table whose cells are in the trace. `row` says which row a stepped table takes, as in `Step`."""

    title: Text
    argument: str  # the symbol of x
    rows: Rows
    row: Literal["", "below", "above"]
    source: Source

    def at(self, x: float) -> float:
        """Return y at x, both in SI, for the search for a root.

        Nothing is traced, and an x outside raises ValueError.
        """
        xs, ys = [each.si for each, _ in self.rows], [each.si for _, each in self.rows]
        if not (holds(xs[0], "<=", x) and holds(x, "<=", xs[-1])):
            raise ValueError
        if self.row:
            return ys[row_at(xs, x, self.row)]
        return Polyline([each - xs[0] for each in xs], ys)(max(x - xs[0], 0))


def record_table(sheet: Sheet, name: str, table: OwnTable, argument: str) -> RecordedTable:
    """Record and print a table whose x has the symbol `argument`.

    Refuse unequal columns, or an x that does not rise.
    """
    xs, ys = (table.file.x, table.file.y) if table.file else (table.x, table.y)
    if len(xs) != len(ys) or not 2 <= len(xs) <= MOST_ROWS:
        raise refusal(refusals.UNEQUAL_COLUMNS, table.place, x=len(xs), y=len(ys), most=MOST_ROWS)
    x_title = table.x_title or (table.file.x_title if table.file else BLANK) or Text("変数", "Argument")
    title = table.title or (table.file.y_title if table.file else BLANK) or sentences.TABULATED.format(name=name)

    def column(givens: Sequence[Given], symbol: str, its_title: Text, axis: str) -> list[Value]:
        like = next((each.unit for each in givens if each.unit), None)
        named = [each.named(f"{symbol}_{row}", its_title, f"{name}.{row}.{axis}") for row, each in enumerate(givens, 1)]
        return record_in_one_unit(sheet, named, like)

    rows = list(zip(column(xs, argument, x_title, "x"), column(ys, name, title, "y"), strict=True))
    for (before, _), (found, _) in pairwise(rows):
        sheet.require(before < found, refusals.NOT_RISING, found.place, before=before, found=found)
    remark = sentences.READ_AS[table.method.word].format(x=Text.symbol(argument))
    remark += sentences.TABLE_SOURCE.format(source=table.source) if table.source else BLANK
    headings = sentences.TITLE_AND_SYMBOL.format(title=x_title, symbol=Text.symbol(argument)), Text.symbol(name)
    caption = sentences.TITLE_AND_SYMBOL.format(title=title, symbol=Text.symbol(name))
    sheet.table(caption, headings, rows, remark)
    return RecordedTable(title, argument, rows, _ROWS[table.method.word], Source(table.source or sentences.OWN_SOURCE))
