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
    units = [_common_unit(context, (row[index] for row in block.rows)) for index in range(len(block.columns))]
    columns = tuple(
        context.say(column) + literal(f" ({pretty(unit)})" if unit else "")
        for column, unit in zip(block.columns, units, strict=True)
    )
    homed: set[str] = set()  # a table may show a value twice
    cells = [
        [_cell(context, block, cell, bool(unit), homed) for cell, unit in zip(row, units, strict=True)]
        for row in block.rows
    ]
    rows = zip(*map(_to_one_side, zip(*cells, strict=True)), strict=True)
    return PrintedTable("data", columns, tuple(map(TableRow, rows)), caption)


def _to_one_side(column: Sequence[TableCell]) -> Sequence[TableCell]:
    """Words among a column of numbers are set to the right with them."""
    words = sum(cell.role == "words" for cell in column)
    if words and words < sum(cell.role == "number" and characters_of(cell.content) != "–" for cell in column):
        return [replace(cell, role="value") if cell.role == "words" else cell for cell in column]
    return column


def _common_unit(context: Context, cells: Iterable[Cell]) -> str:
    """Where a column's values share a unit, it goes in the heading."""
    units = {context.trace.node(cell.id).unit for cell in cells if isinstance(cell, Reference) and cell.to != "check"}
    return units.pop() if len(units) == 1 else ""


def _cell(context: Context, block: Table, cell: Cell, unit_in_heading: bool, homed: set[str]) -> TableCell:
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
    home = "" if value.id in homed else context.numbering.anchor_in(block, value.id)
    homed.add(value.id)
    target = "" if home else context.numbering.anchor_of(value.id)
    if value.wording:
        return TableCell(linked(say(value.wording), target), "words", home, hint=place_of(value))
    amount = Amount(value.figure if unit_in_heading else str(value), value.id)
    return TableCell(
        linked((amount,), target) + in_brackets(say.beside(value), "\n"), "number", home, hint=place_of(value)
    )
