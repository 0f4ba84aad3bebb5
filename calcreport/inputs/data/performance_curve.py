"""A fender's performance curve, in per cent or in absolute units."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.inputs.data.curve_columns import (
    DEFLECTION_HEADINGS,
    LOAD_HEADINGS,
    require_rising,
    require_through_origin,
)
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.section import Context
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Given, Variable

_ENERGY_HEADINGS = ("energy", "吸収エネルギー", "エネルギー", "energy absorption", "absorbed energy")

_DEFLECTION = Variable("delta", Text("変形量", "Deflection"), "%", at_least=0, at_most=100, other_unit="m")
_REACTION = Variable("R", Text("反力", "Reaction"), "%", at_least=0, at_most=1000, other_unit="kN")
_ENERGY = Variable("E", Text("吸収エネルギー", "Energy"), "%", at_least=0, at_most=1000, other_unit="kJ")


@dataclass(frozen=True)
class CurveTable:
    """The columns as read. `energy` may be empty."""

    file: DataFile
    deflection: Sequence[Given]
    reaction: Sequence[Given]
    energy: Sequence[Given]

    @property
    def is_relative(self) -> bool:
        return all(cell.unit == "%" for cell in (*self.deflection, *self.reaction, *self.energy))


class CurveFile(File):
    """Gives a `CurveTable`."""

    def read(self, item: Any, context: Context) -> Any:
        return _read_curve(super().read(item, context))


def _read_curve(file: DataFile) -> CurveTable:
    table = open_table(file, DEFLECTION_HEADINGS, LOAD_HEADINGS)
    problems = Problems()
    deflection = table.quantities(table.column(*DEFLECTION_HEADINGS), _DEFLECTION, problems)
    reaction = table.quantities(table.column(*LOAD_HEADINGS), _REACTION, problems)
    energy = table.quantities(column, _ENERGY, problems) if (column := table.find(*_ENERGY_HEADINGS)) else []
    problems.raise_any()
    require_rising(deflection, problems)
    require_rising(energy, problems)
    for cells in (reaction, energy):
        require_through_origin(deflection, cells, problems)
    problems.raise_any()
    return CurveTable(file, deflection, reaction, energy)
