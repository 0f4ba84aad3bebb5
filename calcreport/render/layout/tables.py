"""The type size and the column widths, in points, of each kind of table in a report."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from calcreport.document.inline import Outcome
from calcreport.document.model import PrintedTable, TableCell, TableRow
from calcreport.document.text import CONDITION_COLUMNS
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.layout.columns import Column, Measured, fill_room, fit_columns, fit_table
from calcreport.render.layout.markup import to_markup
from calcreport.render.layout.widths import width_of

SIZE, _SIZE_OF_DEFAULTS, SMALL_SIZE, PADDING = 8.5, 8, 7.5, 9  # points, as templates/report.css has them
_MOST_AT_FULL_SIZE = 7  # columns


def cells_with_columns(row: TableRow) -> Iterator[tuple[int, TableCell]]:
    """Yield the number of the column at which each cell of a row starts, with the cell."""
    return zip(accumulate((cell.span for cell in row.cells), initial=0), row.cells, strict=False)


def is_dense(table: PrintedTable) -> bool:
    """Return whether a table has so many columns that it is set in smaller type."""
    return len(table.columns) > _MOST_AT_FULL_SIZE


def size_and_padding(table: PrintedTable) -> tuple[float, float]:
    """Return a table's type size, and the padding of a cell on its two sides together."""
    if table.purpose == "data":
        return (SMALL_SIZE, 7) if is_dense(table) else (SIZE, 15)
    size = _SIZE_OF_DEFAULTS if table.purpose == "defaults" else SIZE
    return SMALL_SIZE if is_dense(table) else size, PADDING


def cells_by_column(table: PrintedTable, wrapping: Sequence[str] = ("words", "remark")) -> list[list[Measured]]:
    """Return the markup of each column's heading and cells, and whether each may wrap.

    `wrapping` has the roles of the cells that may. Cells that span several columns are left out.
    """
    columns: list[list[Measured]] = [[(to_markup(heading), True)] for heading in table.columns]
    for row in table.rows:
        for start, cell in cells_with_columns(row):
            if cell.span == 1:
                padding = "\u3000" * any(isinstance(run, Outcome) for run in cell.content)
                columns[start].append((to_markup(cell.content) + padding, cell.role in wrapping))
    return columns


def table_widths(table: PrintedTable) -> list[float]:
    """Return the width of each column in the PDF, or [] if the style sheet sets them.

    Every table but one of data is as wide as the page.
    """
    match table.purpose:
        case "data":
            return fit_table(cells_by_column(table, ("words", "value")), *size_and_padding(table))
        case "checks":
            return _check_widths(table)
        case "conditions":
            return _condition_widths(table)
        case "defaults":
            widths = fit_table(cells_by_column(table), *size_and_padding(table))
            return [*widths[:-1], TEXT_WIDTH - sum(widths[:-1])]
        case "standards":
            names = min(max(Column(cells_by_column(table)[0], SIZE, PADDING).wanted, 0.15 * TEXT_WIDTH), TEXT_WIDTH / 4)
            return [names, TEXT_WIDTH - names]
    return []


def _check_widths(table: PrintedTable) -> list[float]:
    """Return the widths for a table of checks. The case and the check's name share what the figures leave."""
    subject, name, *sides, ratio, verdict = (Column(each, SIZE, PADDING) for each in cells_by_column(table))

    def within(column: Column, least: float, most: float) -> float:
        return min(max(column.wanted + 1, least * TEXT_WIDTH), most * TEXT_WIDTH)

    figures = [*(within(each, 0.14, 0.2025) for each in sides), within(ratio, 0, 0.12), within(verdict, 0, 0.1)]
    names = fit_columns([subject, name], TEXT_WIDTH - sum(figures))
    return fill_room([*names, *figures], [share * TEXT_WIDTH for share in (0.24, 0.17, 0.2025, 0.2025, 0.085, 0.1)])


def _condition_widths(table: PrintedTable) -> list[float]:
    """Return the widths for a table of conditions.

    They are as near to the usual widths as the words allow, so that the tables on a page line up.
    """
    *others, basis = cells_by_column(table, ("words", "remark", "value", "centre"))
    last, symbol = Column(basis, SMALL_SIZE, PADDING), 0.09 * TEXT_WIDTH
    count = len(table.columns) - len(CONDITION_COLUMNS)
    size, _ = size_and_padding(table)
    columns = [Column(each, size, PADDING) for each in others[:3]]
    if not count:
        return fill_room(
            fit_columns([*columns, last]), [0.35 * TEXT_WIDTH, symbol, 0.21 * TEXT_WIDTH, 0.35 * TEXT_WIDTH]
        )
    # The cases are equally wide, so they are fitted as one column that has the widest cell of each row.
    widest = [max(row, key=lambda cell: width_of(cell[0], 1)) for row in zip(*others[3:], strict=True)]
    cases = Column(widest, count * size, count * PADDING, at_least=count * (85.0 - 8 * count))
    usual = [TEXT_WIDTH / 4, symbol, 38.0, cases.needed, TEXT_WIDTH / 4]
    *names, together, basis_width = fill_room(fit_columns([*columns, cases, last]), usual)
    return [*names, *[together / count] * count, basis_width]
