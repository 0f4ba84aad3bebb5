"""Tables of data: the header found under any title rows, and cells read as quantities."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import dropwhile, islice
from typing import Any

from calcreport.common.errors import InputError, Place, Problems, located, refusal
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile
from calcreport.inputs.grids import MAX_AREA, MAX_ROWS, Grid, Row, TooLargeError, grids_of
from calcreport.inputs.quantities import CellContext, read_quantity
from calcreport.inputs.typed_units import read_unit
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Given, Variable

HEADER_WITHIN = 50  # rows
_WIDEST_PADDED = 20  # columns

_DECIMAL_COMMA = re.compile(r"-?(?:[0-9.]+,(?:[0-9]{1,2}|[0-9]{4,})|0,[0-9]+)")


def is_blank(cell: str) -> bool:
    return not cell.strip("-–—－ー")


@lru_cache(maxsize=4096)
def plain_heading(heading: str) -> str:
    return re.sub(r"[-_\s]", "", fold(heading).lower())


@dataclass(frozen=True, slots=True)
class Column:
    index: int
    heading: str
    name: str  # the heading without its unit, in plain form
    unit: str

    @classmethod
    def of(cls, index: int, heading: str) -> "Column":
        split = re.fullmatch(r"(.*?)\s*[\[(【〔]([^\[(]*)[\])】〕]", " ".join(fold(heading[:300]).split()))
        name, spelling = (split[1], split[2].strip()) if split else (heading, "")
        return cls(index, " ".join(heading.split()), plain_heading(name), spelling)

    def is_named(self, names: Iterable[str]) -> bool:
        return not {self.name, plain_heading(self.heading)}.isdisjoint(map(plain_heading, names))


@dataclass(frozen=True)
class DataTable:
    file: str
    header_line: int
    columns: tuple[Column, ...]
    rows: Sequence[Row]
    preamble: Sequence[Row]
    delimiter: str

    def find(self, *names: str) -> Column | None:
        found = [column for column in self.columns if column.is_named(names)]
        if len(found) > 1:
            message = Text(
                "同じ意味の列が複数あります（{headings}）。一つにしてください。",
                "More than one column could be meant ({headings}). Keep one.",
            )
            raise refusal(message, Place(self.file, self.header_line), headings=", ".join(c.heading for c in found))
        return found[0] if found else None

    def column(self, *names: str, place: Place | None = None) -> Column:
        if column := self.find(*names):
            return column
        message = Text(
            "{file} に列「{name}」がありません。ある列: {known}", "{file} has no column “{name}”, only {known}."
        )
        known = ", ".join(column.heading for column in self.columns if column.heading)
        raise refusal(message, place or Place(self.file, self.header_line), file=self.file, name=names[0], known=known)

    def context_of(self, column: Column) -> CellContext:
        return CellContext(column.unit, self._may_have_decimal_commas, column.index in self._decimal_comma_columns)

    def reader(self, column: Column, variable: Variable) -> Callable[[Row], Given]:
        """Reads that column's cell in a row."""
        context = self.context_of(column)

        def read(row: Row) -> Given:
            place = Place(self.file, row[0], column.heading)
            if not row[1][column.index]:
                raise refusal(Text("空欄です。", "The cell is empty."), place)
            with located(place):
                return read_quantity(row[1][column.index], variable, place, context)

        return read

    def quantities(self, column: Column, variable: Variable, problems: Problems) -> list[Given]:
        """A whole column, in which every cell must be readable."""
        read, found = self.reader(column, variable), []
        for row in self.rows:
            if problems.are_too_many:
                problems.raise_any()
            with problems.gathered():
                found.append(read(row))
        return found

    @cached_property
    def _may_have_decimal_commas(self) -> bool:
        """Where spreadsheets separate cells by semicolons, 1.300 is thirteen hundred."""
        if self.delimiter != ";" or self._decimal_comma_columns:
            return bool(self._decimal_comma_columns)
        return not any(
            _DECIMAL_COMMA.fullmatch(cell.replace(".", ",")) for _, cells in self.rows for cell in cells if "." in cell
        )

    @cached_property
    def _decimal_comma_columns(self) -> set[int]:
        return {
            index
            for _, cells in self.rows
            if "," in "".join(cells)
            for index, cell in enumerate(cells)
            if "," in cell and _DECIMAL_COMMA.fullmatch(cell)
        }


def open_table(file: DataFile, *wanted: Sequence[str], most_rows: int = MAX_ROWS) -> DataTable:
    """The table under the first row that has, for each of `wanted`, a column with one of its names."""
    candidates = [(grid, header) for grid in grids_of(file) if (header := _header_of(grid, wanted))]
    if not candidates:
        message = Text(
            "見出し行が見つかりません。必要な列: {columns}", "No header row was found. It needs the columns {columns}."
        )
        columns = Text.listed(Text.literal(" / ".join(names[:4])) for names in wanted)
        raise refusal(message, Place(file.name, 1), columns=columns)
    if len(sheets := [grid.sheet for grid, _ in candidates if grid.sheet]) > 1:
        message = Text(
            '該当するシートが複数あります（{sheets}）。{{ file = "…", sheet = "…" }} で選んでください。',
            'More than one sheet fits ({sheets}). Choose with {{ file = "…", sheet = "…" }}.',
        )
        raise refusal(message, file.place, sheets=", ".join(sheets))
    grid, (header_line, columns_found) = max(candidates, key=lambda candidate: len(candidate[1][1]))
    width = len(columns_found)
    below = dropwhile(lambda row: row[0] <= header_line, grid.rows())
    rows = [_fitted(row, width, file.name) for row in islice(below, min(MAX_AREA // width, most_rows + 1))]
    beyond = next(below, None)
    if beyond and len(rows) <= most_rows:
        raise TooLargeError(Place(file.name, beyond[0]))
    if rows and (with_units := _with_unit_row(columns_found, rows[0][1][:width])):
        columns_found, rows = with_units, rows[1:]
    if beyond or len(rows) > most_rows:
        message = Text(
            "この表のデータは {most} 行までです。期間などで絞り込んだファイルを指定してください。",
            "This table may have at most {most} rows of data. Use a part of it, such as the latest years.",
        )
        raise refusal(message, Place(file.name), most=f"{most_rows:,}")
    if not rows:
        raise refusal(Text("見出しの下にデータがありません。", "There are no rows under the header."), Place(file.name))
    preamble = [row for row in islice(grid.rows(), HEADER_WITHIN) if row[0] < header_line]
    return DataTable(file.name, header_line, columns_found, rows, preamble, grid.delimiter)


def _header_of(grid: Grid, wanted: Sequence[Sequence[str]]) -> tuple[int, tuple[Column, ...]] | None:
    try:
        for line, cells in islice(grid.rows(), HEADER_WITHIN):
            columns = tuple(Column.of(index, cell) for index, cell in enumerate(cells))
            if all(any(column.is_named(names) for column in columns) for names in wanted):
                return line, columns
    except TooLargeError:
        raise
    except InputError:
        pass  # a wrong delimiter may trip over quotation marks
    return None


class _ShortRow(list[str]):
    """Reads as blank past its end. Padding a million rows to a wide header would take gigabytes."""

    __slots__ = ()

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return (self + [""] * ((index.stop or 0) - len(self)))[index]
        return list.__getitem__(self, index) if index < len(self) else ""


def _fitted(row: Row, width: int, file: str) -> Row:
    line, cells = row
    if len(cells) == width:
        return row
    if len(cells) < width:
        return line, cells + [""] * (width - len(cells)) if width <= _WIDEST_PADDED else _ShortRow(cells)
    if any(cells[width:]):
        message = Text(
            "見出しは {width} 列ですが、この行は {found} 列あります。"
            "引用符のない桁区切りや小数のカンマがないか確認してください。",
            "The header has {width} columns and this row has {found}. Look for a comma inside a number without quotes.",
        )
        raise refusal(message, Place(file, line), width=width, found=len(cells))
    return line, cells[:width]


def _with_unit_row(columns: tuple[Column, ...], cells: list[str]) -> tuple[Column, ...] | None:
    """Some tables give their units in a row of their own."""
    units = [fold(cell).strip("[]() ") for cell in cells]
    units = ["" if each == "-" else each for each in units]
    if not any(cells) or any(
        each and column.unit not in ("", each) for column, each in zip(columns, units, strict=True)
    ):
        return None
    try:
        for each in units:
            if each.upper() not in ("DWT", "GT"):
                read_unit(each, "")
    except InputError:
        return None
    return tuple(replace(column, unit=each or column.unit) for column, each in zip(columns, units, strict=True))
