"""Reading a table of a berthing structure's load against its deflection."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.inputs.data.curve_columns import (
    DEFLECTION_HEADINGS,
    LOAD_HEADINGS,
    check_rising,
    check_through_origin,
    choose_headings,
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
    """A structure's deflections in m and its loads in kN. Both rise from row to row."""

    file: DataFile
    deflections: Sequence[Given]
    loads: Sequence[Given]


class LoadDeflectionFile(File):
    """A key that names a table of a structure's load against its deflection."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read the file as a `LoadTable`. Refuse columns that do not rise, or that are not zero together."""
        file = super().read(item, context)
        table, problems = open_table(file, _DEFLECTION_HEADINGS, _LOAD_HEADINGS, points=True), Problems()
        column = table.column(*choose_headings(table, DEFLECTION_HEADINGS, _DEFLECTION_HEADINGS))
        deflections = table.quantities(column, _DEFLECTION, problems)
        column = table.column(*choose_headings(table, LOAD_HEADINGS, _LOAD_HEADINGS))
        loads = table.quantities(column, _LOAD, problems)
        problems.raise_any()
        check_rising(deflections, problems)
        check_rising(loads, problems)
        check_through_origin(deflections, loads, problems)
        problems.raise_any()
        return LoadTable(file, deflections, loads)
