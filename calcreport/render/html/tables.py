"""Turns a table into the view that the templates print."""

from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from calcreport.document.inline import Line
from calcreport.document.model import PrintedTable, TableCell, TableRow
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.layout.markup import to_markup
from calcreport.render.layout.tables import (
    PADDING,
    SIZE,
    SMALL_SIZE,
    cells_with_columns,
    is_dense,
    size_and_padding,
    table_widths,
)
from calcreport.render.layout.widths import break_line, width_of

_ROUNDING = 0.001  # em

_KEPT_TOGETHER = {"data": 8, "conditions": 6, "checks": 5, "standards": 5, "digests": 11}  # rows


def table_view(table: PrintedTable) -> dict[str, Any]:
    """Return a table's view, with the widths of its columns and its cells broken into lines."""
    widths = table_widths(table)
    size, padding = size_and_padding(table)
    rooms = [width - padding for width in widths]
    is_grouped = any(row.is_group for row in table.rows)
    headings = [_heading(each, sum(rooms[at : at + 1]) / size) for at, each in enumerate(table.columns)]
    return {
        "kind": "table",
        "purpose": table.purpose,
        "columns": [content for content, _ in headings],
        "fitting": [it_fits for _, it_fits in headings],
        "widths": widths,
        "overhang": max(0, TEXT_WIDTH - sum(widths)) / 2,  # a caption may be wider than its table
        "rows": [row_view(row, rooms, size) for row in table.rows],
        "whole": table.stays_whole or (len(table.rows) <= _KEPT_TOGETHER.get(table.purpose, 0) and not is_grouped),
        "dense": is_dense(table),
    }


def row_view(row: TableRow, rooms: Sequence[float] = (), size: float = SIZE) -> dict[str, Any]:
    """Return a row's view. `rooms` has the width for text in each column, in points, or is empty if not known."""
    cells = [_cell(cell, rooms[start : start + cell.span], size) for start, cell in cells_with_columns(row)]
    return {"cells": cells, "is_group": row.is_group}


def _heading(heading: Line, room: float) -> tuple[Markup, bool]:
    """Return a column's heading broken into lines of `room` em, and whether every line fits."""
    content = break_cell_text(to_markup(heading), room)
    return content, fits(content, room)


def _cell(cell: TableCell, rooms: Sequence[float], size: float) -> dict[str, Any]:
    """Return a cell's view, with its words broken into lines. `rooms` has the width of each column that it spans."""
    room = (sum(rooms) + (len(rooms) - 1) * PADDING if rooms else 0) / (SMALL_SIZE if cell.role == "remark" else size)
    content = break_cell_text(to_markup(cell.content), 0 if cell.role == "number" else room)
    return {
        "content": content,
        "role": cell.role + " lines" * ("\n" in content) + " fits" * fits(content, room),
        "anchor": cell.anchor,
        "span": cell.span,
        "hint": cell.hint,
    }


def break_cell_text(markup: Markup, room: float) -> Markup:
    """Break Japanese into lines of `room` em.

    Pass 0 if the room is not known. Every line break is returned as a newline, which WeasyPrint lays out far more
    quickly than a <br>.
    """
    lines = str(markup).split("<br>")
    if room and not markup.isascii():
        lines = [part for line in lines for part in break_line(line, room + _ROUNDING)]
    return Markup("\n".join(lines))


def fits(content: Markup, room: float) -> bool:
    """Return whether every line fits in `room` em, so that none can wrap and the cell needs no layout."""
    return width_of(content, 1) <= room + _ROUNDING
