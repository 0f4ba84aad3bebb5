"""Reading a record of compression tests, which has a column of loads and a column of compressions for each curve."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.common.errors import Problems
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.inputs.data.curve_columns import LOAD_HEADINGS, check_rising, choose_headings, place_of
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import Column, open_table
from calcreport.maths.variable import Given, Variable

_LOAD_HEADINGS = ("load", *(each for each in LOAD_HEADINGS if each != "load"), "圧縮荷重", "試験荷重", "P")

_TOO_SHORT = Text("曲線には 2 行以上が必要です。", "A curve needs at least two rows.")
_FALLS = Text(
    "荷重が増えるのに圧縮量が {before} から {found} に減っています。",
    "The compression falls from {before} to {found} as the load rises.",
)
_CONSTANT = Text("圧縮量が変化していません。", "The compression never changes.")


@dataclass(frozen=True)
class MeasuredColumn:
    """The numbers of one column in the variable's unit, and the heading that they came from."""

    numbers: tuple[float, ...]
    origin: Input


@dataclass(frozen=True)
class CompressionTests:
    """The loads of a set of compression tests, and the compressions that each curve has at those loads."""

    loads: MeasuredColumn
    compressions: Mapping[str, MeasuredColumn]  # by the heading that was asked for


def read_compression_tests(
    file: DataFile, headings: Iterable[Typed], load: Variable, compression: Variable
) -> CompressionTests:
    """Read the loads, and the compressions under each of the `headings`.

    Loads that do not rise are refused, and so are compressions that fall or never change.
    """
    table, problems = open_table(file, _LOAD_HEADINGS, points=True), Problems()

    def readings(column: Column, cells: Sequence[Given]) -> MeasuredColumn:
        origin = Input(table.header_place(column.heading), column.heading)
        return MeasuredColumn(tuple(cell.magnitude for cell in cells), origin)

    column = table.column(*choose_headings(table, LOAD_HEADINGS, _LOAD_HEADINGS))
    cells = table.quantities(column, load, problems)
    check_rising(cells, problems)
    if len(table.rows) < 2:
        problems.add(_TOO_SHORT, file.place)
    loads = readings(column, cells)

    compressions: dict[str, MeasuredColumn] = {}
    for heading in headings:
        with problems.gathered():
            column = table.column(heading, place=heading.place)
            cells = table.quantities(column, compression, problems)
            _check_growing(cells, problems)
            compressions[heading] = readings(column, cells)
    problems.raise_any()
    return CompressionTests(loads, compressions)


def _check_growing(cells: Sequence[Given], problems: Problems) -> None:
    """Add a problem for each compression that is less than the one before, and one if they never change."""
    for before, cell in pairwise(cells):
        if cell.magnitude < before.magnitude:
            problems.add(_FALLS, place_of(cell), before=before.figure, found=cell.figure)
    if cells and cells[0].magnitude == cells[-1].magnitude:
        problems.add(_CONSTANT, place_of(cells[-1]))
