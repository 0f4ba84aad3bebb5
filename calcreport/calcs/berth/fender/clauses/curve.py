"""The maker's performance curve, and the standard performance that it gives one model."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, is_within, share_of_height
from calcreport.calcs.berth.fender.text import curves as text
from calcreport.common.errors import Place
from calcreport.common.origins import Input
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.curve_columns import place_of
from calcreport.inputs.data.performance_curve import CurveTable
from calcreport.maths.numbers import figures_in
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Given, Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_LAST_DEFLECTION = Variable("delta_end", Text("性能曲線の終点の変形量", "Deflection at the end of the curve"))
_DEFLECTIONS = Variable("delta", Text("変形量", "Deflection"), "%", key="standard_deflection")
_REACTIONS = Variable("R", Text("反力", "Reaction"), "kN", key="standard_reaction")
_ENERGIES = Variable("E", Text("吸収エネルギー", "Energy"), "kJ", key="standard_energy")


@dataclass(frozen=True)
class MakersCurve:
    """The recorded columns of the maker's curve, each in per cent or absolute. `end` is the last deflection."""

    deflection: DataSeries
    reaction: DataSeries
    energy: DataSeries | None
    end: Value
    end_place: Place


@dataclass(frozen=True)
class Performance:
    """The standard performance of one model: kN and kJ against the deflection as a fraction of the height."""

    makers: MakersCurve
    H: Value
    E_cat: Value
    R_cat: Value
    delta_r: Value

    @property
    def operands(self) -> tuple[Operand, ...]:
        """The traced values and series that the performance is made from."""
        columns = self.makers.deflection, self.makers.reaction, self.makers.energy
        return self.E_cat, self.R_cat, self.delta_r, self.H, *columns

    @cached_property
    def reaction(self) -> Polyline:
        """The reaction in kN, against the deflection as a fraction of the height."""
        deflections = [each / self.H.number for each in self._absolute(self.makers.deflection, self.H)]
        return Polyline(deflections, self._absolute(self.makers.reaction, self.R_cat))

    @cached_property
    def rated_deflection(self) -> float:
        """The rated deflection, as a fraction of the height."""
        return min(share_of_height(self.delta_r, self.H), self.reaction.xs[-1])

    @property
    def knots(self) -> list[float]:
        """The deflections at the curve's points, from zero to the rated deflection."""
        return self.reaction.knots_to(self.rated_deflection)

    @cached_property
    def _rated_area(self) -> float:
        """The area under the reaction up to the rated deflection, in kN, as the deflection is a fraction."""
        return self.reaction.area(self.rated_deflection)

    @property
    def area_to_rated(self) -> float:
        """The area under the reaction curve up to the rated deflection, in kJ."""
        return self._rated_area * self.H.number

    def energy(self, deflection: float) -> float:
        """Return the energy in kJ that is absorbed up to a deflection.

        The maker's own column is used if there is one. Otherwise the area under the reaction is scaled to the rating.
        """
        if self._makers_energy:
            return self._makers_energy(deflection)
        return self.E_cat.number * self.reaction.area(deflection) / self._rated_area

    @cached_property
    def _makers_energy(self) -> Polyline | None:
        """The maker's own curve of energy in kJ, or None if the file has no such column."""
        energy = self.makers.energy
        return Polyline(self.reaction.xs, self._absolute(energy, self.E_cat)) if energy else None

    def _absolute(self, column: DataSeries, whole: Value) -> list[float]:
        """Return a column with per cent converted to parts of `whole`. A zero is put first if the curve lacks one."""
        origin = [0.0] if self.makers.deflection.numbers[0] else []
        scale = whole.number / 100 if column.unit == "%" else 1
        return origin + [each * scale for each in column.numbers]


@dataclass(frozen=True)
class StandardPoints:
    """The points of one model's standard curve, as recorded series in per cent, kN and kJ."""

    deflection: DataSeries
    reaction: DataSeries
    energy: DataSeries


def record_column(sheet: Sheet, key: str, cells: Sequence[Given]) -> DataSeries:
    """Record one column of a file as a series. Its cells must all be in one unit."""
    first, place = cells[0], place_of(cells[0])
    variable = replace(first.variable, key=key, unit=first.unit)
    return sheet.given_series(variable, (cell.magnitude for cell in cells), Input(place, place.key))


def record_end(sheet: Sheet, variable: Variable, column: DataSeries, cell: Given) -> Value:
    """Record a column's last number as a value, so that the curve can be required to reach a limit."""
    variable = replace(variable, unit=column.unit, figures=figures_in(cell.figure))
    return sheet.unprinted().solve(variable, lambda column: column.numbers[-1], text.LAST_ROW, DEFINITION, column)


def record_curve(sheet: Sheet, table: CurveTable) -> MakersCurve:
    """Record the columns of the maker's performance curve."""
    deflection, last = record_column(sheet, "curve_deflection", table.deflection), table.deflection[-1]
    return MakersCurve(
        deflection,
        record_column(sheet, "curve_reaction", table.reaction),
        record_column(sheet, "curve_energy", table.energy) if table.energy else None,
        record_end(sheet, _LAST_DEFLECTION, deflection, last),
        place_of(last),
    )


def scale_curve_to_model(sheet: Sheet, curve: MakersCurve, fender: FenderParticulars) -> Performance:
    """Return the standard performance of one model.

    A curve is refused if it ends before the rated deflection, or goes past the fender's height.
    """
    H, delta_r = fender.H, fender.delta_r
    assert delta_r, "a curve is refused without it"
    if curve.end.unit != "%":
        sheet.require(curve.end <= H, text.PAST_THE_HEIGHT, curve.end_place, H=H)
    sheet.require(is_within(sheet, delta_r, curve.end), text.ENDS_BEFORE_RATED, curve.end_place, rated=delta_r)
    return Performance(curve, H, fender.E_cat, fender.R_cat, delta_r)


def record_points(sheet: Sheet, curve: Performance) -> StandardPoints:
    """Record the points of the model's standard curve, for the tables."""
    how = text.SCALED_TO_THE_MODEL, DEFINITION
    return StandardPoints(
        sheet.solve_series(_DEFLECTIONS, lambda curve: (100 * at for at in curve.reaction.xs), *how, curve),
        sheet.solve_series(_REACTIONS, lambda curve: curve.reaction.ys, *how, curve),
        sheet.solve_series(_ENERGIES, lambda curve: map(curve.energy, curve.reaction.xs), *how, curve),
    )
