"""Reading a data file, which may be delimited text or a workbook, as grids of text."""

import csv
import io
from collections.abc import Iterator
from functools import partial
from itertools import islice

from calcreport.common.errors import Place, refusal
from calcreport.common.text import Text
from calcreport.inputs.files import decode
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables.grids import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Grid, Row, TooLargeError


def grids_of(file: DataFile) -> list[Grid]:
    """Return each way to read a file: one grid for each sheet of a workbook, or for each possible delimiter of text.

    Refuse an old or protected workbook, and a file that is damaged, too large or in an unknown encoding.
    """
    if file.content.startswith(b"PK\x03\x04"):
        from calcreport.inputs.tables.xlsx.grids import sheet_grids  # openpyxl is slow to load

        return sheet_grids(file)
    if file.content.startswith(b"\xd0\xcf\x11\xe0"):
        message = Text(
            "旧形式（.xls）またはパスワード付きのブックは読めません。.xlsx か CSV で保存してください。",
            "An old (.xls) or password-protected workbook cannot be read. Save it as .xlsx or CSV.",
        )
        raise refusal(message, Place(file.name))
    text = decode(file.content, file.name)
    if text.count("\n") > MAX_ROWS:
        raise TooLargeError(Place(file.name))
    return [Grid("", partial(_split_text, text, delimiter, file.name), delimiter) for delimiter in ",;\t"]


def _split_text(text: str, delimiter: str, name: str) -> Iterator[Row]:
    """Yield the rows of delimited text that are not blank. Refuse an unclosed quotation mark or too large a table."""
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
