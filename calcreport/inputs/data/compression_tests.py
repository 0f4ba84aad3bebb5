"""A record of compression tests: a column of loads, and a column of compressions for each curve."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.common.errors import Place, Problems
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.inputs.data.curve_columns import LOAD_HEADINGS, first_fitting, place_of, require_rising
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
class Readings:
    numbers: tuple[float, ...]
    origin: Input


@dataclass(frozen=True)
class CompressionTests:
    loads: Readings
    compressions: Mapping[str, Readings]  # by the heading that was asked for


def read_compression_tests(
    file: DataFile, headings: Iterable[Typed], load: Variable, compression: Variable
) -> CompressionTests:
    table, problems = open_table(file, _LOAD_HEADINGS, points=True), Problems()

    def readings(column: Column, cells: Sequence[Given]) -> Readings:
        origin = Input(Place(table.file, table.header_line, column.heading), column.heading)
        return Readings(tuple(cell.magnitude for cell in cells), origin)

    column = table.column(*first_fitting(table, LOAD_HEADINGS, _LOAD_HEADINGS))
    cells = table.quantities(column, load, problems)
    require_rising(cells, problems)
    if len(table.rows) < 2:
        problems.add(_TOO_SHORT, file.place)
    loads = readings(column, cells)

    compressions: dict[str, Readings] = {}
    for heading in headings:
        with problems.gathered():
            column = table.column(heading, place=heading.place)
            cells = table.quantities(column, compression, problems)
            _require_growing(cells, problems)
            compressions[heading] = readings(column, cells)
    problems.raise_any()
    return CompressionTests(loads, compressions)


def _require_growing(cells: Sequence[Given], problems: Problems) -> None:
    for before, cell in pairwise(cells):
        if cell.magnitude < before.magnitude:
            problems.add(_FALLS, place_of(cell), before=before.figure, found=cell.figure)
    if cells and cells[0].magnitude == cells[-1].magnitude:
        problems.add(_CONSTANT, place_of(cells[-1]))
