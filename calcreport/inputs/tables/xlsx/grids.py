"""Turning the sheets of a workbook into grids of text."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import partial

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import Text
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables.grids import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Grid, Row, TooLargeError
from calcreport.inputs.tables.looks import PLAIN
from calcreport.inputs.tables.xlsx.workbook import (
    MAX_TAGS,
    MAX_UNPACKED_BYTES,
    Workbook,
    WorkbookTooLargeError,
    Worksheet,
)


def sheet_grids(file: DataFile) -> list[Grid]:
    """Return a grid for the chosen sheet, or for each sheet if none is chosen.

    Refuse a damaged or too large workbook.
    """
    try:
        workbook = Workbook(file.content)
        if file.sheet and file.sheet not in workbook.sheets:
            message = Text(
                "シート「{sheet}」がありません。あるシート: {known}", "There is no sheet “{sheet}”, only {known}."
            )
            raise refusal(message, file.place, sheet=file.sheet, known=", ".join(workbook.sheets))
        sheets = {title: workbook.sheet(title) for title in ([file.sheet] if file.sheet else workbook.sheets)}
    except InputError:
        raise
    except WorkbookTooLargeError:
        message = Text(
            "ブックが大きすぎます（約 {cells} セル、展開後 {size} MB まで）。"
            '{{ file = "…", sheet = "…" }} でシートを選ぶか、CSV で保存してください。',
            "The workbook is too large (at most about {cells} cells, and {size} MB unpacked). "
            'Choose one sheet with {{ file = "…", sheet = "…" }}, or save it as CSV.',
        )
        raise refusal(message, Place(file.name), cells=f"{MAX_TAGS // 5:,}", size=MAX_UNPACKED_BYTES // 10**6) from None
    except Exception:  # whatever the zip and XML readers raise
        message = Text("Excel ブック（.xlsx）として読めません。", "This is not a readable .xlsx workbook.")
        raise refusal(message, Place(file.name)) from None
    hidden = () if file.sheet else workbook.hidden_sheets
    return [_grid_of(title, sheet, file.name, title in hidden) for title, sheet in sheets.items()]


def _grid_of(title: str, sheet: Worksheet, name: str, is_hidden: bool) -> Grid:
    """Make the grid of one sheet. Raise TooLargeError if its merged ranges cover too many cells.

    A cell merged downwards is repeated in each of its rows that is not otherwise blank. A value that a merged cell
    covers is marked as invisible. Both of these change `sheet` itself.
    """
    lines, filled, total = [line for line, _ in sheet.rows], set(), 0
    spans: dict[int, list[tuple[int, int]]] = {}
    for top, left, bottom, right in sheet.merged:
        rows = sheet.rows[bisect_left(lines, top) : bisect_right(lines, bottom)]
        if (total := total + sum(len(cells) + 10 for _, cells in rows)) > 2 * MAX_CELLS:
            raise TooLargeError(Place(name, top))
        for line, cells in rows:
            spans.setdefault(line, []).append((left, right))
            if line > top == rows[0][0] and left in rows[0][1]:
                cells[left] = rows[0][1][left]
                filled.add(line)
                sheet.looks.setdefault(line, {})[left] = sheet.looks.get(top, {}).get(left, PLAIN)
            if bottom > top:
                sheet.mark(line, left, is_merged_down=True)
            for covered in (column for column in cells if left < column <= right and cells[column] != cells.get(left)):
                sheet.mark(line, covered, is_invisible=True)
    hidden = {index for first, last in sheet.hidden_columns[:MAX_COLUMNS] for index in range(MAX_COLUMNS)[first:last]}
    return Grid(
        title,
        partial(_padded_rows, sheet.rows, name),
        spans=spans,
        filled_rows=frozenset(filled),
        hidden_rows=frozenset(sheet.hidden_rows),
        hidden_columns=frozenset(hidden),
        looks=sheet.looks,
        is_hidden=is_hidden,
    )


def _padded_rows(rows: list[tuple[int, dict[int, str]]], name: str) -> Iterator[Row]:
    """Yield each row as a list, with "" for its blank cells.

    Refuse a sheet that passes the limits on a table's size.
    """
    total = 0
    for line, cells in rows:
        width = max(cells) + 1
        if line > MAX_ROWS or width > MAX_COLUMNS or (total := total + width) > MAX_CELLS:
            raise TooLargeError(Place(name, line))
        texts = [""] * width
        for column, text in cells.items():
            texts[column] = text
        yield line, texts
