"""A data file as rows of text, before anything is known about its columns."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcreport.common.errors import InputError, Place, Problem
from calcreport.common.text import Text
from calcreport.inputs.tables.looks import Looks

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
    rows: Callable[[], Iterator[Row]]  # yields the rows that are not blank
    delimiter: str = ""
    spans: Mapping[int, Sequence[tuple[int, int]]] = field(default_factory=dict)  # merged columns, by line
    filled_rows: frozenset[int] = frozenset()  # the lines that take a value from a cell merged downwards
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    lines_across: Sequence[int] = ()  # in a transposed grid, the file's line for each column
    looks: Looks = field(default_factory=dict)
    is_hidden: bool = False  # a hidden sheet that was not asked for by name


class TooLargeError(InputError):
    """The refusal of a table that has too many rows, columns or cells."""

    def __init__(self, place: Place) -> None:
        super().__init__(Problem(_TOO_LARGE, place))
