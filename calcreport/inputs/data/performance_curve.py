"""Reading a fender's performance curve, in per cent or in absolute units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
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
from calcreport.inputs.tables import Column, DataTable, open_table
from calcreport.maths.variable import Given, Variable

_ENERGY_HEADINGS = ("energy", "吸収エネルギー", "エネルギー", "energy absorption", "absorbed energy")
_ANY_DEFLECTION = (*DEFLECTION_HEADINGS, "変形率", "ひずみ率", "歪", "歪み", "歪率", "たわみ率", "たわみ量", "δ", "ε")
_ANY_REACTION = (*LOAD_HEADINGS, "反力比", "反力率", "反力比率", "荷重比", "reaction ratio", "R", "R/Rmax", "R/Rcat")
_ANY_ENERGY = (
    *_ENERGY_HEADINGS,
    *("吸収エネルギ", "吸収エネルギー比", "吸収エネルギー率", "エネルギー比", "energy ratio", "E", "E/Emax", "E/Ecat"),
)

_DEFLECTION = Variable("delta", Text("変形量", "Deflection"), "%", at_least=0, at_most=100, other_unit="m")
_REACTION = Variable("R", Text("反力", "Reaction"), "%", at_least=0, at_most=1000, other_unit="kN")
_ENERGY = Variable("E", Text("吸収エネルギー", "Energy"), "%", at_least=0, at_most=1000, other_unit="kJ")


@dataclass(frozen=True)
class CurveTable:
    """The columns of a fender's performance curve, as they were read. `energy` is empty if the file has none."""

    file: DataFile
    deflection: Sequence[Given]
    reaction: Sequence[Given]
    energy: Sequence[Given]

    @property
    def is_relative(self) -> bool:
        """Whether every column is in per cent, so that the curve serves for a fender of any size."""
        return all(cell.unit == "%" for cell in (*self.deflection, *self.reaction, *self.energy))


class CurveFile(File):
    """A key that names a fender's performance curve."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read the file as a `CurveTable`.

        Refuse a deflection or an energy that does not rise. Also refuse a reaction or an energy that is not zero at
        zero deflection, and positive elsewhere.
        """
        file = super().read(item, context)
        table = open_table(file, _ANY_DEFLECTION, _ANY_REACTION, optional=[_ANY_ENERGY], points=True)
        problems = Problems()
        column = table.column(*choose_headings(table, DEFLECTION_HEADINGS, _ANY_DEFLECTION))
        deflection = table.quantities(column, _DEFLECTION, problems)
        column = table.column(*choose_headings(table, LOAD_HEADINGS, _ANY_REACTION))
        reaction = _read_ordinates(table, column, _REACTION, problems)
        energy_column = table.find(*choose_headings(table, _ENERGY_HEADINGS, _ANY_ENERGY))
        energy = _read_ordinates(table, energy_column, _ENERGY, problems) if energy_column else []
        problems.raise_any()
        check_rising(deflection, problems)
        check_rising(energy, problems)
        for cells in (reaction, energy):
            check_through_origin(deflection, cells, problems)
        problems.raise_any()
        return CurveTable(file, deflection, reaction, energy)


def _read_ordinates(table: DataTable, column: Column, variable: Variable, problems: Problems) -> list[Given]:
    """Read a column of reactions or energies. Cells that cannot be read are left out, and added to `problems`.

    A column that is headed as a ratio needs no unit. It is read as fractions if its largest number is near 1, and as
    per cent if that is near 100. Either way the result is in per cent.
    """
    cells = [cells[column.index] for _, cells in table.rows]
    is_ratio = not column.unit and not column.multiplier and re.search("比|率|ratio|/", column.name)
    if is_ratio and all(re.fullmatch(r"[0-9]{1,3}(?:\.[0-9]{1,20})?", cell) for cell in cells):
        numbers = list(map(Decimal, cells))
        if scale := next((each for each in (1, 100) if 80 <= max(numbers) * each <= 300), None):
            rows = [
                (line, [*typed[: column.index], f"{number * scale:f} %"])
                for (line, typed), number in zip(table.rows, numbers, strict=True)
            ]
            table = replace(table, rows=rows)
    return table.quantities(column, variable, problems)
