"""A data file as rows of text, before anything is known about its columns."""

import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from calcreport.common.errors import InputError, Place, Problem, refusal
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile
from calcreport.inputs.files import decode

MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 10_000_000
MAX_AREA = 100_000_000  # rows times the header's columns, however few cells are written
MAX_UNPACKED_BYTES = 500_000_000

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


class TooLargeError(InputError):
    def __init__(self, place: Place) -> None:
        super().__init__(Problem(_TOO_LARGE, place))


def grids_of(file: DataFile) -> list[Grid]:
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


def _sheets(file: DataFile) -> list[Grid]:
    import openpyxl

    try:
        if sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(file.content)).infolist()) > MAX_UNPACKED_BYTES:
            raise TooLargeError(Place(file.name))
        with warnings.catch_warnings(action="ignore"):
            workbook = openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=True)
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise
        raise _damaged(file.name) from None
    sheets = {sheet.title: sheet for sheet in workbook.worksheets}
    if file.sheet and file.sheet not in sheets:
        message = Text(
            "シート「{sheet}」がありません。あるシート: {known}", "There is no sheet “{sheet}”, only {known}."
        )
        raise refusal(message, file.place, sheet=file.sheet, known=", ".join(sheets))
    return [
        Grid(title, partial(_cells, sheets[title], file.name)) for title in ([file.sheet] if file.sheet else sheets)
    ]


def _cells(sheet: Any, name: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs write a wrong extent, which would lose rows
    total = 0
    try:
        for line, cells in enumerate(sheet.iter_rows(), start=1):
            texts = ["" if cell.value is None else _shown(cell) for cell in cells]
            total += min(len(texts), MAX_COLUMNS)
            if line > MAX_ROWS or total > MAX_CELLS or any(texts[MAX_COLUMNS:]):
                raise TooLargeError(Place(name, line))
            if any(texts):
                yield line, texts[:MAX_COLUMNS]
    except InputError:
        raise
    except Exception:
        raise _damaged(name) from None


def _shown(cell: Any) -> str:
    if isinstance(cell.value, int | float) and not isinstance(cell.value, bool):
        # A cell that shows 35 % holds 0.35. A quoted % in the format is only a label.
        is_percentage = "%" in cell.number_format.replace('"%"', "").replace("\\%", "")
        return f"{cell.value * 100:.14g} %" if is_percentage else f"{cell.value:.15g}"
    return str(cell.value).strip()


def _damaged(name: str) -> InputError:
    return refusal(
        Text("Excel ブック（.xlsx）として読めません。", "This is not a readable .xlsx workbook."), Place(name)
    )
