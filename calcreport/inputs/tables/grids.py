"""A data file as rows of text, before anything is known about its columns."""

import csv
import io
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

from calcreport.common.errors import InputError, Place, Problem, refusal
from calcreport.common.text import Text
from calcreport.inputs.files import decode
from calcreport.inputs.tables.looks import PLAIN, Looks

if TYPE_CHECKING:
    from calcreport.inputs.keys.data_file import DataFile
    from calcreport.inputs.tables.xlsx import Worksheet

MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 10_000_000
MAX_AREA = 100_000_000  # rows times the header's columns, however few cells are written

Row = tuple[int, list[str]]  # the line number, and the cells

_TOO_LARGE = Text(
    f"表が大きすぎます（上限 {MAX_ROWS:,} 行、{MAX_COLUMNS:,} 列、{MAX_CELLS:,} セル、行数×列数 {MAX_AREA:,}）。",
    f"The table is too large (at most {MAX_ROWS:,} rows, {MAX_COLUMNS:,} columns, {MAX_CELLS:,} cells, "
    f"and {MAX_AREA:,} for rows times columns).",
)


@dataclass(frozen=True)
class Grid:
    """One way to read a file: a sheet of a workbook, or text split at one delimiter."""

    sheet: str
    rows: Callable[[], Iterator[Row]]  # those that are not blank
    delimiter: str = ""
    spans: Mapping[int, Sequence[tuple[int, int]]] = field(default_factory=dict)  # merged columns, by line
    filled_rows: frozenset[int] = frozenset()  # from a cell merged downwards
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    lines_across: Sequence[int] = ()  # where the file's rows have been made columns, the line of each
    looks: Looks = field(default_factory=dict)
    is_hidden: bool = False  # a hidden sheet that was not asked for by name


class TooLargeError(InputError):
    def __init__(self, place: Place) -> None:
        super().__init__(Problem(_TOO_LARGE, place))


def grids_of(file: "DataFile") -> list[Grid]:
    if file.content.startswith(b"PK\x03\x04"):
        return _sheets(file)
    if file.content.startswith(b"\xd0\xcf\x11\xe0"):
        message = Text(
            "旧形式（.xls）またはパスワード付きのブックは読めません。.xlsx か CSV で保存してください。",
            "An old (.xls) or password-protected workbook cannot be read. Save it as .xlsx or CSV.",
        )
        raise refusal(message, Place(file.name))
    text = decode(file.content, file.name)
    if text.count("\n") > MAX_ROWS:
        raise TooLargeError(Place(file.name))
    return [Grid("", partial(_split, text, delimiter, file.name), delimiter) for delimiter in ",;\t"]


def _split(text: str, delimiter: str, name: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    line, total = 1, 0
    try:
        for cells in reader:
            if len(cells) > MAX_COLUMNS:
                if "".join(islice(cells, MAX_COLUMNS, None)).strip():
                    raise TooLargeError(Place(name, line))
                del cells[MAX_COLUMNS:]
            if (total := total + len(cells)) > MAX_CELLS:
                raise TooLargeError(Place(name, line))
            stripped = list(map(str.strip, cells))
            if reader.line_num > line and any(cell.count("\n") > 2 and delimiter in cell for cell in cells):
                raise csv.Error  # a stray quotation mark has swallowed the rows after it
            if any(stripped):
                yield line, stripped
            line = reader.line_num + 1
    except csv.Error:
        message = Text(
            "引用符が閉じていないか、セルが長すぎます。", "A quotation mark is not closed, or a cell is too long."
        )
        raise refusal(message, Place(name, line)) from None


def _sheets(file: "DataFile") -> list[Grid]:
    from calcreport.inputs.tables.xlsx import MAX_TAGS, MAX_UNPACKED_BYTES, Workbook, WorkbookTooLargeError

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


def _grid_of(title: str, sheet: "Worksheet", name: str, is_hidden: bool) -> Grid:
    """A cell merged downwards holds for each of its rows that has anything of its own."""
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
        partial(_filled, sheet.rows, name),
        spans=spans,
        filled_rows=frozenset(filled),
        hidden_rows=frozenset(sheet.hidden_rows),
        hidden_columns=frozenset(hidden),
        looks=sheet.looks,
        is_hidden=is_hidden,
    )


def _filled(rows: list[tuple[int, dict[int, str]]], name: str) -> Iterator[Row]:
    total = 0
    for line, cells in rows:
        width = max(cells) + 1
        if line > MAX_ROWS or width > MAX_COLUMNS or (total := total + width) > MAX_CELLS:
            raise TooLargeError(Place(name, line))
        texts = [""] * width
        for column, text in cells.items():
            texts[column] = text
        yield line, texts
