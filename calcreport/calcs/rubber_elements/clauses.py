"""The formulas of Haruta (1955): the number of elements needed (section III), and measured curves (section II)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.drift import DRIFT_VELOCITY, Drift
from calcreport.calcs.rubber_elements import text
from calcreport.calcs.rubber_elements.inputs import (
    STIFFNESS,
    TEST_COMPRESSION,
    TEST_LOAD,
    LoadingCondition,
    RubberElements,
    Tests,
)
from calcreport.common.sources import DEFINITION, OWN_METHOD, Source
from calcreport.common.text import Text
from calcreport.engine.decisions import greatest
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value


def _section(number: str) -> Source:
    """Return the citation of a section of Haruta's paper."""
    return HARUTA_1955.at(Text(number, number))


DESIGN_ENERGY = Text("設計に用いるエネルギー", "Design energy")
_ENERGY_CHECK = Text("吸収エネルギー", "Energy absorption")
SHIP_ENERGY = Formula(
    "E = 1 / 2 * M_s * V_b**2", Text("船舶のエネルギー", "Energy of the ship"), _section("III-2"), "kJ"
)
SCALED_STIFFNESS = Formula(
    "K = K_s * (L / L_s)", STIFFNESS.title, _section("III-4"), "kN/m", why=text.SCALES_WITH_LENGTH
)
SAFE_COMPRESSION = Formula(
    "y_0 = epsilon * (D_o - D_i)", Text("許容圧縮量", "Safe compression"), _section("III-4"), "m"
)
ELEMENT_FORCE = Formula("P = K * y_0", Text("ゴム 1 本の受ける力", "Force on one element"), _section("III-4"), "kN")
ELEMENT_WORK = Formula(
    "w = 1 / 2 * K * y_0**2", Text("ゴム 1 本当たりの仕事量", "Work of one element"), _section("III-4"), "kJ"
)
NUMBER_REQUIRED = Formula(
    "n_req = E / w", Text("必要な本数", "Number of elements required"), _section("III-4"), key="n_required"
)
NUMBER_INSTALLED = Formula(
    "n = m * ceil(n_required / m)",
    Text("ゴムの本数", "Number of elements"),
    _section("III-4"),
    why=text.ROUNDED_UP,
    whole=True,
)
WORK_INSTALLED = Formula("W = n * w", Text("ゴム全体の仕事量", "Work of all the elements"), _section("III-3"), "kJ")
REACTION_REQUIRED = Formula(
    "R_req = n_required * P",
    Text("必要本数での反力", "Reaction of the number required"),
    _section("III-4"),
    "kN",
    why=text.THE_PAPERS_REACTION,
    key="R_required",
)
REACTION = Formula(
    "R = sqrt(2 * E * n * K)",
    Text("設置本数での反力", "Reaction of the elements installed"),
    OWN_METHOD,
    "kN",
    why=text.MORE_ARE_STIFFER,
)
REACTION_STIFFER = Formula(
    "R_upper = sqrt(2 * E * n * (1.1 * K))",
    Text("ばね定数が 10 % 大きい場合の反力", "Reaction at 10 % more stiffness"),
    OWN_METHOD,
    "kN",
    why=text.STIFFNESS_TOLERANCE,
)
COMPRESSION = Formula(
    "y = R / (n * K)", Text("設置本数での圧縮量", "Compression of the elements installed"), _section("III-3"), "m"
)
TRAVEL = Formula(
    "y_total = D_i + y",
    Text("内孔のつぶれを含む変位", "Travel, with the closing of the bore"),
    OWN_METHOD,
    "m",
    why=text.BORE_CLOSES_FIRST,
)
REACTION_OF_ONE_FENDER = Formula(
    "R_f = R / m",
    Text("防舷材 1 組の反力", "Reaction of one fender"),
    _section("III-4"),
    "kN",
    why=text.SHARED_EQUALLY,
    key="R_fender",
)


@dataclass(frozen=True)
class LoadedShip:
    """The ship in one loading condition, with its energy `E`."""

    sheet: Sheet
    E: Value


@dataclass(frozen=True)
class Design:
    """The results of sizing the elements: their number, reaction and compression at the design energy."""

    E: Value
    y_0: Value
    K: Value
    n_required: Value
    n: Value
    R: Value
    R_upper: Value
    y: Value


def require_a_wall(sheet: Sheet, elements: RubberElements) -> None:
    """Refuse an inner diameter that is not less than the outer diameter."""
    D_i, D_o = sheet["D_i"], sheet["D_o"]
    sheet.require(D_i < D_o, text.NO_WALL, elements.place_of("inner_diameter"), inner=D_i, outer=D_o)


def calculate_ship_energy(sheet: Sheet, condition: LoadingCondition, number: int) -> LoadedShip:
    """Calculate the ship's energy in one loading condition. `number` is the subscript of its symbol."""
    if isinstance(condition.velocity, Drift):
        sheet.step(DRIFT_VELOCITY)
    E = sheet.step(SHIP_ENERGY, key="E", symbol=f"E_{number}", title=SHIP_ENERGY.title.of(sheet.subject))
    return LoadedShip(sheet, E)


def calculate_design_energy(sheet: Sheet, ships: Sequence[LoadedShip], rule: Value) -> Value:
    """Calculate the energy to design for: the greatest of the conditions' energies or their mean, as `rule` says."""
    energies = {ship.E.symbol: ship.E for ship in ships}
    is_mean = rule.is_one_of("mean")
    if len(ships) == 1:
        expression = ships[0].E.symbol
    elif is_mean:
        expression = f"({' + '.join(energies)}) / {len(energies)}"
    else:
        expression = f"max({', '.join(energies)})"
    formula = Formula(f"E = {expression}", DESIGN_ENERGY, SHIP_ENERGY.source if is_mean else OWN_METHOD, "kJ")
    return sheet.under(rule).step(formula, bound=energies)


def size_elements(sheet: Sheet, elements: RubberElements, E: Value) -> Design:
    """Calculate the number of elements, or check a given number, and then their reaction and compression.

    The steps are printed, and a note on the limits of the method is recorded. If the number rests on a value on which
    no check may pass, the energy is recorded as not checked.
    """
    if elements.specimen:
        sheet.step(SCALED_STIFFNESS)
    y_0 = sheet.step(SAFE_COMPRESSION)
    sheet.step(ELEMENT_FORCE)
    sheet.step(ELEMENT_WORK)
    n_required = sheet.step(NUMBER_REQUIRED, E=E)
    if elements.count:
        n, W = sheet["n"], sheet.step(WORK_INSTALLED)
        sheet.check("energy", _ENERGY_CHECK, W, ">=", E, WORK_INSTALLED.source)
    else:
        n = sheet.step(NUMBER_INSTALLED)
        if reason := sheet.reason_against_passing(n):  # or the number would read as enough
            sheet.not_checked("energy", _ENERGY_CHECK, reason, WORK_INSTALLED.source, required=True)
    R_required = sheet.step(REACTION_REQUIRED)
    R = sheet.step(REACTION, E=E)
    sheet.governs(R, [R_required] if R_required.si < R.si else [])
    R_upper = sheet.step(REACTION_STIFFER, E=E)
    if sheet.assume(sheet["m"] > 1):
        sheet.step(REACTION_OF_ONE_FENDER)
    y = sheet.step(COMPRESSION)
    sheet.step(TRAVEL)
    sheet.note_on_source(text.LIMITS_OF_THE_METHOD, "rubber_method")
    return Design(E, y_0, sheet["K"], n_required, n, R, R_upper, y)


def find_worst_condition(ships: Sequence[LoadedShip], rule: Value) -> LoadedShip:
    """Return the loading condition with the greatest energy, and record the comparisons that chose it."""
    ship, grounds = greatest(ships, lambda each: each.E)
    ship.sheet.assume(grounds)  # another would have these values under its own ids
    return LoadedShip(ship.sheet.under(rule, grounds), ship.E)


# Measured compression curves (II-2)


_TESTS_SOURCE = _section("II-2, II-3")
_TABLE_3 = HARUTA_1955.table(3)
_SUMMED = Variable("y_sum", Text("単独の圧縮量の和", "Sum of the single elements"), "mm", key="summed")
_ABSORBED = Variable("E", Text("吸収エネルギー", "Energy absorbed"), "kJ")
_RETURNED = Variable("E_r", Text("減圧時に戻るエネルギー", "Energy returned on unloading"), "kJ", key="E_returned")
_IN_SERIES = Variable(
    "E_sum", Text("圧縮量の和による吸収エネルギー", "Energy from the summed compressions"), "kJ", key="E_series"
)

HYSTERESIS = Formula(
    "eta = 1 - E_returned / E", Text("ヒステリシス損失率", "Hysteresis loss"), DEFINITION, "%", key="hysteresis"
)
SERIES_RATIO = Formula(
    "kappa = E_series / E",
    Text("実測に対する比", "Ratio of the summed to the measured energy"),
    DEFINITION,
    key="series_ratio",
)


@dataclass(frozen=True)
class RecordedCurve:
    """The recorded loads of one compression test, with its compressions on loading and on any unloading."""

    sheet: Sheet
    loads: DataSeries
    loading: DataSeries
    unloading: DataSeries | None


def record_curves(sheet: Sheet, tests: Tests) -> tuple[DataSeries, dict[str, RecordedCurve]]:
    """Record the readings of the tests. Return the loads, and each curve by its id."""
    loads = sheet.given_series(TEST_LOAD, tests.readings.loads.numbers, tests.readings.loads.origin)

    def column(part: Sheet, key: str, title: Text, heading: str) -> DataSeries:
        readings = tests.readings.compressions[heading]
        return part.given_series(replace(TEST_COMPRESSION, key=key, title=title), readings.numbers, readings.origin)

    curves = {}
    for key, curve in tests.curves.items():
        part = sheet.part(key, curve.name or Text.literal(key))
        loading, unloading = column(part, "loading", part.subject, curve.loading), None
        if curve.unloading:
            unloading = column(part, "unloading", part.subject.of(Text("減圧時", "unloading")), curve.unloading)
        curves[key] = RecordedCurve(part, loads, loading, unloading)
    return loads, curves


def calculate_curve_energies(curve: RecordedCurve) -> None:
    """Calculate the energy that a test absorbed, and any hysteresis loss. Warn if more returns than was absorbed."""
    sheet = curve.sheet
    E = sheet.solve(_ABSORBED, _area_under_curve, text.AREA_ON_LOADING, _TESTS_SOURCE, curve.loads, curve.loading)
    if curve.unloading:
        E_returned = sheet.solve(
            _RETURNED, _area_under_curve, text.AREA_ON_UNLOADING, _TESTS_SOURCE, curve.loads, curve.unloading
        )
        if sheet.step(HYSTERESIS, E=E, E_returned=E_returned) < 0:
            sheet.warn("hysteresis", text.MORE_RETURNS)


def sum_stacked_curves(stack: RecordedCurve, elements: Sequence[RecordedCurve]) -> DataSeries:
    """Record and return the summed compressions of single elements, and compare their energy with the stack's."""
    sheet = stack.sheet
    summed = sheet.solve_series(_SUMMED, _sum_compressions, text.SUMMED, _TABLE_3, *(each.loading for each in elements))
    at_greatest_load = {"summed": shortest(summed.numbers[-1]), "measured": shortest(stack.loading.numbers[-1])}
    sheet.solve(
        _IN_SERIES, _area_under_curve, text.AREA_OF_THE_SUM.format(**at_greatest_load), _TABLE_3, stack.loads, summed
    )
    sheet.step(SERIES_RATIO)
    return summed


def _sum_compressions(*compressions: DataSeries) -> list[float]:
    return [sum(row) for row in zip(*(each.numbers for each in compressions), strict=True)]


def _area_under_curve(loads: DataSeries, compressions: DataSeries) -> float:
    """Return the area under a curve in kJ, from loads in kN and compressions in mm."""
    return Polyline(compressions.numbers, loads.numbers).area(compressions.numbers[-1]) / 1000
