"""The maker's performance curve, and the standard performance that it gives one model."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, is_within, share_of_height
from calcreport.calcs.berth.fender.text import curves as words
from calcreport.common.errors import Place
from calcreport.common.origins import Input
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.curve_columns import place_of
from calcreport.inputs.data.performance_curve import CurveTable
from calcreport.maths.evaluation import holds
from calcreport.maths.numbers import figures_in, fixed, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Given, Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_AREA_TOLERANCE = 0.15  # real catalogues differ from the area by up to 10 %
_RATED_TOLERANCE = 0.02

_LAST_DEFLECTION = Variable("delta_end", Text("性能曲線の終点の変形量", "Deflection at the end of the curve"))
_DEFLECTIONS = Variable("delta", Text("変形量", "Deflection"), "%", key="standard_deflection")
_REACTIONS = Variable("R", Text("反力", "Reaction"), "kN", key="standard_reaction")
_ENERGIES = Variable("E", Text("吸収エネルギー", "Energy"), "kJ", key="standard_energy")


@dataclass(frozen=True)
class MakersCurve:
    """Each column is in per cent or in absolute units. `end` is the last deflection."""

    deflection: DataSeries
    reaction: DataSeries
    energy: DataSeries | None
    end: Value
    end_place: Place


@dataclass(frozen=True)
class Performance:
    """The standard performance of one model: kN and kJ against the deflection as a share of the height."""

    makers: MakersCurve
    H: Value
    E_cat: Value
    R_cat: Value
    delta_r: Value

    @property
    def operands(self) -> tuple[Operand, ...]:
        columns = self.makers.deflection, self.makers.reaction, self.makers.energy
        return self.E_cat, self.R_cat, self.delta_r, self.H, *columns

    @cached_property
    def reaction(self) -> Polyline:
        deflections = [each / self.H.number for each in self._absolute(self.makers.deflection, self.H)]
        return Polyline(deflections, self._absolute(self.makers.reaction, self.R_cat))

    @cached_property
    def rated_deflection(self) -> float:
        return min(share_of_height(self.delta_r, self.H), self.reaction.xs[-1])

    @property
    def knots(self) -> list[float]:
        return self.reaction.knots_to(self.rated_deflection)

    @cached_property
    def _rated_area(self) -> float:
        return self.reaction.area(self.rated_deflection)

    @property
    def area_to_rated(self) -> float:
        return self._rated_area * self.H.number

    def energy(self, deflection: float) -> float:
        if self._makers_energy:
            return self._makers_energy(deflection)
        return self.E_cat.number * self.reaction.area(deflection) / self._rated_area

    @cached_property
    def _makers_energy(self) -> Polyline | None:
        energy = self.makers.energy
        return Polyline(self.reaction.xs, self._absolute(energy, self.E_cat)) if energy else None

    def _absolute(self, column: DataSeries, whole: Value) -> list[float]:
        origin = [0.0] if self.makers.deflection.numbers[0] else []
        scale = whole.number / 100 if column.unit == "%" else 1
        return origin + [each * scale for each in column.numbers]


@dataclass(frozen=True)
class StandardPoints:
    deflection: DataSeries
    reaction: DataSeries
    energy: DataSeries


def record_column(sheet: Sheet, key: str, cells: Sequence[Given]) -> DataSeries:
    """The cells are of one column of a file, and in one unit."""
    first, place = cells[0], place_of(cells[0])
    variable = replace(first.variable, key=key, unit=first.unit)
    return sheet.given_series(variable, (cell.magnitude for cell in cells), Input(place, place.key))


def record_end(sheet: Sheet, variable: Variable, column: DataSeries, cell: Given) -> Value:
    """The last row as a value, so that what the curve must reach can be required of it."""
    variable = replace(variable, unit=column.unit, figures=figures_in(cell.figure))
    return sheet.unprinted().solve(variable, _last, words.LAST_ROW, DEFINITION, column)


def _last(column: DataSeries) -> float:
    return column.numbers[-1]


def record_curve(sheet: Sheet, table: CurveTable) -> MakersCurve:
    deflection, last = record_column(sheet, "curve_deflection", table.deflection), table.deflection[-1]
    return MakersCurve(
        deflection,
        record_column(sheet, "curve_reaction", table.reaction),
        record_column(sheet, "curve_energy", table.energy) if table.energy else None,
        record_end(sheet, _LAST_DEFLECTION, deflection, last),
        place_of(last),
    )


def performance_of(sheet: Sheet, curve: MakersCurve, fender: FenderParticulars) -> Performance:
    H, delta_r = fender.H, fender.delta_r
    assert delta_r, "a curve is refused without it"
    if curve.end.unit != "%":
        sheet.require(curve.end <= H, words.PAST_THE_HEIGHT, curve.end_place, H=H)
    sheet.require(is_within(sheet, delta_r, curve.end), words.ENDS_BEFORE_RATED, curve.end_place, rated=delta_r)
    return Performance(curve, H, fender.E_cat, fender.R_cat, delta_r)


def standard_points(sheet: Sheet, curve: Performance) -> StandardPoints:
    how = words.SCALED_TO_THE_MODEL, DEFINITION
    return StandardPoints(
        sheet.solve_series(_DEFLECTIONS, lambda curve: (100 * at for at in curve.reaction.xs), *how, curve),
        sheet.solve_series(_REACTIONS, lambda curve: curve.reaction.ys, *how, curve),
        sheet.solve_series(_ENERGIES, lambda curve: map(curve.energy, curve.reaction.xs), *how, curve),
    )


def warn_of_mismatch(sheet: Sheet, curve: Performance) -> None:
    E_cat, R_cat = curve.E_cat, curve.R_cat
    if abs(curve.area_to_rated / E_cat.number - 1) > _AREA_TOLERANCE:
        sheet.warn("E_cat", words.AREA_DIFFERS, area=significant(curve.area_to_rated), rated=E_cat)
    if abs((at_rated := curve.energy(curve.rated_deflection)) / E_cat.number - 1) > _RATED_TOLERANCE:
        sheet.warn("E_cat", words.ENERGY_DIFFERS, found=significant(at_rated), rated=E_cat)
    where, peak = curve.reaction.peak(curve.rated_deflection)
    if holds(peak, ">", R_cat.number):
        sheet.warn("R_cat", words.PEAK_ABOVE_RATED, where=fixed(100 * where, 1), peak=significant(peak), rated=R_cat)
    elif peak < R_cat.number * (1 - _AREA_TOLERANCE):
        sheet.warn("R_cat", words.PEAK_FAR_BELOW_RATED, peak=significant(peak), rated=R_cat)
