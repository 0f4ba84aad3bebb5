"""Pattern C: the fender under a moored ship, §9.2.4 (5), (8) and (12)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.calcs.berth.fender.curve import Performance, StandardPoints
from calcreport.calcs.berth.fender.operating_point import OperatingPoint
from calcreport.calcs.berth.fender.particulars import AS_LENGTH, as_length, is_within, share_of_height
from calcreport.calcs.berth.fender.structure import LOWER_SCALE
from calcreport.calcs.berth.fender.words import curves as words
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.decisions import greatest, least
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Value

_PATTERN_C = PORT_STANDARD.clause("9.2.4 (5)")
_CREEP = PORT_STANDARD.clause("9.2.4 (8)")
_MOTION = PORT_STANDARD.clause("9.2.4 (12)")

SLOW_LOWER_SCALE = Formula(
    "f_low = f_min / max(C_vE, 1)",
    Text("係留時の下限性能の倍率", "Scale of the lower curve when moored"),
    OWN_METHOD,
    why=Text(
        "倍率が最小となる船舶の値とする。係留時の圧縮は遅いため、接岸速度による割増しは除く。",
        "The lowest value among the ships is used. "
        "A moored ship compresses the fender slowly, so any gain from the berthing speed is taken out.",
    ),
)
UPPER_SCALE = Formula(
    "f_high = f_max",
    Text("係留時の上限性能の倍率", "Scale of the upper curve when moored"),
    OWN_METHOD,
    why=Text("倍率が最大となる船舶の値とする。", "The highest value among the ships is used."),
)
ENERGY_PER_DEFLECTION = Formula(
    "k_E = E_a / y_a",
    Text("吸収エネルギーと許容変形量の比", "Energy over the allowable deflection"),
    _MOTION,
    "kJ/m",
    why=Text(
        "基準の $E$/$delta_a$ である。この比が小さい防舷材ほど、係留時の動揺に対して有利である。",
        "It is the standard's $E$/$delta_a$. A fender with a smaller ratio copes better with a moored ship's motion.",
    ),
    key="E_per_deflection",
)
STEADY_CAPACITY = Formula("R_b = f_low * R_peak", Text("定常荷重の限界値", "Limit on a steady load"), _CREEP, "kN")

_ENERGY_AT_LIMIT = Variable("E_a", Text("許容変形量での吸収エネルギー", "Energy at the allowable deflection"), "kJ")
_PEAK = Variable("R_peak", Text("定常荷重に耐える反力", "Reaction that can hold a steady load"), "kN")
_LENGTHS = Variable("y", Text("変形量", "Deflection"), "m", key="moored_length")
_LOWER_REACTION = Variable("R", Text("下限の反力", "Lower reaction"), "kN", key="lower_reaction")
_LOWER_ENERGY = Variable("E", Text("下限の吸収エネルギー", "Lower energy"), "kJ", key="lower_energy")
_UPPER_REACTION = Variable("R", Text("上限の反力", "Upper reaction"), "kN", key="upper_reaction")
_UPPER_ENERGY = Variable("E", Text("上限の吸収エネルギー", "Upper energy"), "kJ", key="upper_energy")
_ALLOWABLE = Text("許容変形量", "Allowable deflection")
_DEFLECTION_CHECK = Text("係留時の変形量", "Deflection when moored")
_STEADY_CHECK = Text("定常荷重", "Steady load")


@dataclass(frozen=True)
class CorrectedCurves:
    deflection: DataSeries
    length: DataSeries
    lower_reaction: DataSeries
    lower_energy: DataSeries
    upper_reaction: DataSeries
    upper_energy: DataSeries


def allowable_deflection(sheet: Sheet, delta_r: Value, delta_a: Value | None) -> Value:
    if not delta_a:
        return delta_r
    is_covered = is_within(sheet, delta_a, delta_r)
    sheet.require(is_covered, words.ALLOWED_PAST_RATED, delta_a.place, limit=delta_a, rated=delta_r)
    return delta_a


def checks_on_trial(trial: Sheet, curve: Performance) -> Iterator[Check]:
    """On one ship's lower curve. The report's is the lowest of these, so it passes if they all do."""
    delta_a = trial.get("delta_a")
    if delta_a and not is_within(trial, delta_a, curve.delta_r):
        y_a, y_r = as_length(trial, delta_a, "y_a", _ALLOWABLE), as_length(trial, curve.delta_r, "y_r", _ALLOWABLE)
        yield trial.check("allowable_deflection", _ALLOWABLE, y_a, "<=", y_r, _PATTERN_C)
        return
    trial.step(SLOW_LOWER_SCALE, f_min=trial.get("f_min") or trial.step(LOWER_SCALE))
    yield check_deflection(trial, curve, delta_a or curve.delta_r, trial.get("delta_m"))
    yield check_steady_load(trial, curve, delta_a or curve.delta_r, trial.get("F_steady"))


def corrected_curves(
    sheet: Sheet, curve: Performance, standard: StandardPoints, points: Sequence[OperatingPoint]
) -> CorrectedCurves:
    slow = [(point, point.ship.sheet.unprinted().step(SLOW_LOWER_SCALE)) for point in points]
    (softest, _), is_least = least(slow, lambda each: each[1])
    f_low = sheet.under(is_least).step(SLOW_LOWER_SCALE, f_min=softest.f_min, C_vE=softest.ship.sheet["C_vE"])
    stiffest, is_greatest = greatest(points, lambda point: point.f_max)
    f_high = sheet.under(is_greatest).step(UPPER_SCALE, f_max=stiffest.f_max)

    def scaled(variable: Variable, f: Value, column: DataSeries) -> DataSeries:
        return sheet.solve_series(variable, _times, words.CORRECTED, OWN_METHOD, f, column)

    return CorrectedCurves(
        standard.deflection,
        sheet.solve_series(_LENGTHS, _lengths, words.SCALED_TO_THE_MODEL, DEFINITION, standard.deflection, curve.H),
        scaled(_LOWER_REACTION, f_low, standard.reaction),
        scaled(_LOWER_ENERGY, f_low, standard.energy),
        scaled(_UPPER_REACTION, f_high, standard.reaction),
        scaled(_UPPER_ENERGY, f_high, standard.energy),
    )


def check_deflection(sheet: Sheet, curve: Performance, allowable: Value, delta_m: Value | None) -> Check:
    y_a = as_length(sheet, allowable, "y_a", _ALLOWABLE)
    if delta_m:
        y_m = as_length(sheet, delta_m, "y_m", _DEFLECTION_CHECK)
        check = sheet.check("moored_deflection", _DEFLECTION_CHECK, y_m, "<=", y_a, _PATTERN_C)
    else:
        reason = words.NO_MOORED_DEFLECTION
        check = sheet.not_checked("moored_deflection", _DEFLECTION_CHECK, reason, _PATTERN_C, required=True)
    E_a = sheet.solve(_ENERGY_AT_LIMIT, _energy_at, words.READ_FROM_STANDARD_CURVE, _MOTION, allowable, curve)
    sheet.step(ENERGY_PER_DEFLECTION, E_a=E_a, y_a=y_a)
    return check


def check_steady_load(sheet: Sheet, curve: Performance, allowable: Value, F_steady: Value | None) -> Check:
    method = words.DOES_NOT_BUCKLE if _buckling_load(allowable, curve) is None else words.FIRST_PEAK
    R_b = sheet.step(STEADY_CAPACITY, R_peak=sheet.solve(_PEAK, _held_load, method, _CREEP, allowable, curve))
    if F_steady:
        return sheet.check("steady_load", _STEADY_CHECK, F_steady, "<=", R_b, _CREEP)
    return sheet.not_checked("steady_load", _STEADY_CHECK, words.NO_STEADY_LOAD, _CREEP, required=False)


def _times(f: Value, column: DataSeries) -> list[float]:
    return [f.number * each for each in column.numbers]


def _lengths(per_cent: DataSeries, H: Value) -> list[float]:
    return [evaluate(AS_LENGTH.tree, {"delta": each / 100, "H": H.number}) for each in per_cent.numbers]


def _limit(allowable: Value, curve: Performance) -> float:
    return min(share_of_height(allowable, curve.H), curve.rated_deflection)


def _energy_at(allowable: Value, curve: Performance) -> float:
    return curve.energy(_limit(allowable, curve))


def _buckling_load(allowable: Value, curve: Performance) -> float | None:
    reactions = map(curve.reaction, curve.reaction.knots_to(_limit(allowable, curve)))
    return next((before for before, after in pairwise(reactions) if after <= before), None)


def _held_load(allowable: Value, curve: Performance) -> float:
    buckling = _buckling_load(allowable, curve)
    return curve.reaction(_limit(allowable, curve)) if buckling is None else buckling
