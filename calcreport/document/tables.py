"""A calculation's tables of results and data."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.document.checks import check_cell
from calcreport.document.context import Context, place_of
from calcreport.document.inline import Amount, characters_of, linked, literal
from calcreport.document.model import Caption, PrintedTable, TableCell, TableRow
from calcreport.document.phrasing import in_brackets
from calcreport.maths.units import pretty, with_unit
from calcreport.trace.blocks import Cell, Reference, Table


def data_table(context: Context, block: Table, caption: Caption) -> PrintedTable:
    """Compose a calculation's table. A unit that a whole column shares is moved into its heading."""
    units = [_common_unit(context, (row[index] for row in block.rows)) for index in range(len(block.columns))]
    columns = tuple(
        context.say(column) + literal(f" ({pretty(unit)})" if unit else "")
        for column, unit in zip(block.columns, units, strict=True)
    )
    anchored: set[str] = set()  # a table may show a value twice
    cells = [
        [_cell(context, block, cell, bool(unit), anchored) for cell, unit in zip(row, units, strict=True)]
        for row in block.rows
    ]
    rows = zip(*map(_align_column, zip(*cells, strict=True)), strict=True)
    return PrintedTable("data", columns, tuple(map(TableRow, rows)), caption, stays_whole=block.opens_summary)


def _align_column(column: Sequence[TableCell]) -> Sequence[TableCell]:
    """Set the words in a column to the right, if the column has more numbers than words."""
    words = sum(cell.role == "words" for cell in column)
    if words and words < sum(cell.role == "number" and characters_of(cell.content) != "–" for cell in column):
        return [replace(cell, role="value") if cell.role == "words" else cell for cell in column]
    return column


def _common_unit(context: Context, cells: Iterable[Cell]) -> str:
    """Return the unit that all the values in a column share, or "" if they differ."""
    units = {context.trace.node(cell.id).unit for cell in cells if isinstance(cell, Reference) and cell.to != "check"}
    return units.pop() if len(units) == 1 else ""


def _cell(context: Context, block: Table, cell: Cell, unit_in_heading: bool, anchored: set[str]) -> TableCell:
    """Compose one cell of a table, which holds words, a number, a value or a check.

    `anchored` has the ids of the values in earlier cells, and this cell's value is added to it. Only a value's first
    cell in its home table gets the anchor. Any other is a hyperlink to it.
    """
    say, trace = context.say, context.trace
    if isinstance(cell, str):
        return TableCell((Amount(cell),), "number")
    if isinstance(cell, Text):
        return TableCell(say(cell))
    if cell.to == "check":
        return check_cell(context, trace.checks[cell.id])
    if cell.figure:
        printed = with_unit(cell.figure, "" if unit_in_heading else trace.node(cell.id).unit)
        return TableCell((Amount(printed, cell.id if cell.to == "value" else ""),), "number")
    value = trace.values[cell.id]
    home = "" if value.id in anchored else context.numbering.anchor_in(block, value.id)
    anchored.add(value.id)
    target = "" if home else context.numbering.anchor_of(value.id)
    if value.wording:
        return TableCell(linked(say(value.wording), target), "words", home, hint=place_of(value))
    amount = Amount(value.figure if unit_in_heading else str(value), value.id)
    content = linked((amount,), target) + in_brackets(say.in_tonnes_force(value), "\n")
    return TableCell(content, "number", home, hint=place_of(value))
