"""A structure's load against its deflection."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.inputs.data.curve_columns import (
    DEFLECTION_HEADINGS,
    LOAD_HEADINGS,
    first_fitting,
    require_rising,
    require_through_origin,
)
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.section import ReadingContext
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Given, Variable

_DEFLECTION_HEADINGS = (*DEFLECTION_HEADINGS, "水平変位", "水平変位量", "たわみ量", "horizontal displacement", "δ")
_LOAD_HEADINGS = (*LOAD_HEADINGS, "水平荷重", "水平力", "horizontal load", "lateral load", "P")

_DEFLECTION = Variable("Y_1", Text("係留施設の変位量", "Deflection of the structure"), "m", at_least=0)
_LOAD = Variable("P", Text("荷重", "Load"), "kN", at_least=0)


@dataclass(frozen=True)
class LoadTable:
    """In m and kN. Both columns rise."""

    file: DataFile
    deflections: Sequence[Given]
    loads: Sequence[Given]


class LoadDeflectionFile(File):
    """Gives a `LoadTable`."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        return _read_table(super().read(item, context))


def _read_table(file: DataFile) -> LoadTable:
    table, problems = open_table(file, _DEFLECTION_HEADINGS, _LOAD_HEADINGS, points=True), Problems()
    deflections = table.quantities(
        table.column(*first_fitting(table, DEFLECTION_HEADINGS, _DEFLECTION_HEADINGS)), _DEFLECTION, problems
    )
    loads = table.quantities(table.column(*first_fitting(table, LOAD_HEADINGS, _LOAD_HEADINGS)), _LOAD, problems)
    problems.raise_any()
    require_rising(deflections, problems)
    require_rising(loads, problems)
    require_through_origin(deflections, loads, problems)
    problems.raise_any()
    return LoadTable(file, deflections, loads)
