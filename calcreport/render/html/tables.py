"""A table as the templates see it, with the width of each column."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from markupsafe import Markup

from calcreport.document import text as wording
from calcreport.document.inline import Line, Outcome
from calcreport.document.model import PrintedTable, TableCell, TableRow
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.layout.markup import to_markup
from calcreport.render.layout.widths import Column, Measured, broken, column_widths, filled, fitted, width_of

# In points, as templates/report.css has them.
_SIZE, _SIZE_OF_DEFAULTS, _SMALL_SIZE, _PADDING = 8.5, 8, 7.5, 9
_ROUNDING = 0.001  # em

_MOST_AT_FULL_SIZE = 7  # columns
_KEPT_TOGETHER = {"data": 8, "conditions": 6, "checks": 5, "standards": 5, "digests": 11}  # rows


def table_view(table: PrintedTable) -> dict[str, Any]:
    widths = _widths(table)
    size, padding = _size_and_padding(table)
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
        "whole": len(table.rows) <= _KEPT_TOGETHER.get(table.purpose, 0) and not is_grouped,
        "dense": is_dense(table),
    }


def placed(row: TableRow) -> Iterator[tuple[int, TableCell]]:
    """Each cell, with the column at which it starts."""
    return zip(accumulate((cell.span for cell in row.cells), initial=0), row.cells, strict=False)


def row_view(row: TableRow, rooms: Sequence[float] = (), size: float = _SIZE) -> dict[str, Any]:
    """`rooms` are the points of text that a line of each column holds, where that is known."""
    cells = [_cell(cell, rooms[start : start + cell.span], size) for start, cell in placed(row)]
    return {"cells": cells, "is_group": row.is_group}


def _heading(heading: Line, room: float) -> tuple[Markup, bool]:
    content = in_lines(to_markup(heading), room)
    return content, fits(content, room)


def _cell(cell: TableCell, rooms: Sequence[float], size: float) -> dict[str, Any]:
    room = (sum(rooms) + (len(rooms) - 1) * _PADDING if rooms else 0) / (_SMALL_SIZE if cell.role == "remark" else size)
    content = in_lines(to_markup(cell.content), 0 if cell.role == "number" else room)
    return {
        "content": content,
        "role": cell.role + " lines" * ("\n" in content) + " fits" * fits(content, room),
        "anchor": cell.anchor,
        "span": cell.span,
        "hint": cell.hint,
    }


def in_lines(markup: Markup, room: float) -> Markup:
    """A line break that is kept is far cheaper to lay out than a <br>. `room` is in ems, or 0 if it is not known."""
    lines = str(markup).split("<br>")
    if room and not markup.isascii():
        lines = [part for line in lines for part in broken(line, room + _ROUNDING)]
    return Markup("\n".join(lines))


def fits(content: Markup, room: float) -> bool:
    """Whether no line of it can wrap, so that it needs no layout."""
    return width_of(content, 1) <= room + _ROUNDING


def _size_and_padding(table: PrintedTable) -> tuple[float, float]:
    if table.purpose == "data":
        return (_SMALL_SIZE, 7) if is_dense(table) else (_SIZE, 15)
    size = _SIZE_OF_DEFAULTS if table.purpose == "defaults" else _SIZE
    return _SMALL_SIZE if is_dense(table) else size, _PADDING


def is_dense(table: PrintedTable) -> bool:
    return len(table.columns) > _MOST_AT_FULL_SIZE


def _widths(table: PrintedTable) -> list[float]:
    """None where the style sheet has them. All but a table of data are as wide as the page."""
    match table.purpose:
        case "data":
            return column_widths(by_column(table, ("words", "value")), *_size_and_padding(table))
        case "checks" | "conditions":
            return page_wide_widths(table)
        case "defaults":
            widths = column_widths(by_column(table), *_size_and_padding(table))
            return [*widths[:-1], TEXT_WIDTH - sum(widths[:-1])]
        case "standards":
            names = min(max(Column(by_column(table)[0], _SIZE, _PADDING).wanted, 0.15 * TEXT_WIDTH), TEXT_WIDTH / 4)
            return [names, TEXT_WIDTH - names]
    return []


def page_wide_widths(table: PrintedTable) -> list[float]:
    """Of a table of checks or conditions."""
    return _of_checks(table) if table.purpose == "checks" else _of_conditions(table)


def by_column(table: PrintedTable, wrapping: Sequence[str] = ("words", "remark")) -> list[list[Measured]]:
    """Without the cells that span several."""
    columns: list[list[Measured]] = [[(to_markup(heading), True)] for heading in table.columns]
    for row in table.rows:
        for start, cell in placed(row):
            if cell.span == 1:
                padding = "\u3000" * any(isinstance(run, Outcome) for run in cell.content)
                columns[start].append((to_markup(cell.content) + padding, cell.role in wrapping))
    return columns


def _of_checks(table: PrintedTable) -> list[float]:
    """The subject and the check's name share what the figures leave."""
    subject, name, *sides, ratio, verdict = (Column(each, _SIZE, _PADDING) for each in by_column(table))

    def within(column: Column, least: float, most: float) -> float:
        return min(max(column.wanted + 1, least * TEXT_WIDTH), most * TEXT_WIDTH)

    figures = [*(within(each, 0.14, 0.2025) for each in sides), within(ratio, 0, 0.12), within(verdict, 0, 0.1)]
    names = fitted([subject, name], TEXT_WIDTH - sum(figures))
    return filled([*names, *figures], [share * TEXT_WIDTH for share in (0.24, 0.17, 0.2025, 0.2025, 0.085, 0.1)])


def _of_conditions(table: PrintedTable) -> list[float]:
    """As near to the usual widths as the words allow, so that the tables of a page line up."""
    *others, basis = by_column(table, ("words", "remark", "value", "centre"))
    last, symbol = Column(basis, _SMALL_SIZE, _PADDING), 0.09 * TEXT_WIDTH
    count = len(table.columns) - len(wording.CONDITION_COLUMNS)
    size, _ = _size_and_padding(table)
    columns = [Column(each, size, _PADDING) for each in others[:3]]
    if not count:
        return filled(fitted([*columns, last]), [0.35 * TEXT_WIDTH, symbol, 0.21 * TEXT_WIDTH, 0.35 * TEXT_WIDTH])
    # The cases are equally wide, so they are fitted as one column that has the widest cell of each row.
    widest = [max(row, key=lambda cell: width_of(cell[0], 1)) for row in zip(*others[3:], strict=True)]
    cases = Column(widest, count * size, count * _PADDING, at_least=count * (85.0 - 8 * count))
    usual = [TEXT_WIDTH / 4, symbol, 38.0, cases.needed, TEXT_WIDTH / 4]
    *names, together, basis_width = filled(fitted([*columns, cases, last]), usual)
    return [*names, *[together / count] * count, basis_width]
