"""Pattern C: the fender under a moored ship, §9.2.4 (5), (8) and (12)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.clauses.curve import Performance, StandardPoints
from calcreport.calcs.berth.fender.clauses.factors import FactorTables
from calcreport.calcs.berth.fender.clauses.neighbours import checks_when_moored
from calcreport.calcs.berth.fender.clauses.operating_point import OperatingPoint
from calcreport.calcs.berth.fender.clauses.particulars import AS_LENGTH, as_length, is_within, share_of_height
from calcreport.calcs.berth.fender.clauses.slow_compression import slow_lower_scale
from calcreport.calcs.berth.fender.clauses.structure import LOWER_SCALE
from calcreport.calcs.berth.fender.clauses.verification import Basis
from calcreport.calcs.berth.fender.text import curves as words
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.mooring.clauses.berth_interface import Fendering, Pressure, ReactionLimit
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import BLANK, Text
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

UPPER_SCALE = Formula(
    "f_high = f_max",
    Text("係留時の上限性能の倍率", "Scale of the upper curve when moored"),
    OWN_METHOD,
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
GREATER = Formula(
    "y = max(a, b)", Text("入力値と計算値の大きい方", "The greater of that typed and that calculated"), DEFINITION
)

_IN_PROPORTION_TO_THE_REACTION = "hull_pressure", "contact_pressure", "shear", "block_reaction"  # checks of a ship
_LOWEST = Text("倍率が最小となる船舶の値とする。", "The lowest value among the ships is used.")
_HIGHEST = Text("倍率が最大となる船舶の値とする。", "The highest value among the ships is used.")
_AT_THE_PEAK = Variable("delta_b", Text("反力が最初に極大となる変形量", "Deflection at the first peak"), "%")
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


def allowable_length(sheet: Sheet, allowable: Value) -> Value:
    return as_length(sheet, allowable, "y_a", _ALLOWABLE)


def fendering_of(
    sheet: Sheet, curve: Performance, basis: Basis, y_a: Value, points: Sequence[OperatingPoint]
) -> Fendering:
    """Gather the corrected curves, and every limit that the berth's checks put on the moored ship's fenders."""
    assert basis.moored
    ship = next(each.ship.sheet for each in points if each.ship.sheet.scope == basis.moored.hull.id)
    made = (sheet.ledger.checks.get(f"{ship.scope}.{key}") for key in _IN_PROPORTION_TO_THE_REACTION)
    values = sheet.ledger.values
    limits = [
        ReactionLimit(ship["R_s"], values[each.demand], values[each.capacity]) for each in made if each and each.left
    ]
    scales = sheet["f_low"], sheet["f_high"]
    return Fendering(curve, scales, basis.structure, y_a, basis.site.R_f, ship.get("s_b"), limits)


def checks_on_trial(trial: Sheet, curve: Performance, basis: Basis) -> Iterator[Check]:
    """On one ship's lower curve. The report's is the lowest of these, so it passes if they all do."""
    delta_a = trial.get("delta_a")
    y_a = allowable_length(trial, delta_a or curve.delta_r)
    if delta_a and not is_within(trial, delta_a, curve.delta_r):
        y_r = as_length(trial, curve.delta_r, "y_r", _ALLOWABLE)
        yield trial.check("allowable_deflection", _ALLOWABLE, y_a, "<=", y_r, _PATTERN_C)
        return
    f_low = slow_lower_scale(trial, basis.tables, trial.get("f_min") or trial.step(LOWER_SCALE), trial["C_vE"])
    found = None
    if basis.moored:
        from calcreport.calcs.mooring.procedure import pressure_on_trial

        found = pressure_on_trial(trial, basis.moored, Fendering(curve, (f_low, f_low), basis.structure, y_a, None))
    deflection, steady = checks(trial, curve, delta_a or curve.delta_r, y_a, found)
    yield from (deflection, steady, *checks_when_moored(trial, deflection, trial.get("s_b")))


def corrected_curves(
    sheet: Sheet, curve: Performance, standard: StandardPoints, points: Sequence[OperatingPoint], tables: FactorTables
) -> CorrectedCurves:
    """Record the lowest and the highest curve that any ship gives the fender, for the moored ship."""
    slow = [
        (point, slow_lower_scale(point.ship.sheet.unprinted(), tables, point.f_min, point.ship.sheet["C_vE"]))
        for point in points
    ]
    (softest, _), is_least = least(slow, lambda each: each[1])
    lowest, highest = (_LOWEST, _HIGHEST) if len(points) > 1 else (BLANK, BLANK)
    f_low = slow_lower_scale(sheet.under(is_least), tables, softest.f_min, softest.ship.sheet["C_vE"], lowest)
    stiffest, is_greatest = greatest(points, lambda point: point.f_max)
    f_high = sheet.under(is_greatest).step(UPPER_SCALE, why=highest, f_max=stiffest.f_max)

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


def checks(sheet: Sheet, curve: Performance, allowable: Value, y_a: Value, found: Pressure | None) -> Iterator[Check]:
    """On what the analysis has `found`, and on any results typed in: the greater counts."""
    yield _deflection(sheet, y_a, found)
    E_a = sheet.solve(_ENERGY_AT_LIMIT, _energy_at, words.READ_FROM_STANDARD_CURVE, _MOTION, allowable, curve)
    sheet.step(ENERGY_PER_DEFLECTION, E_a=E_a, y_a=y_a)
    yield _steady_load(sheet, curve, allowable, found)


def _deflection(sheet: Sheet, y_a: Value, found: Pressure | None) -> Check:
    key, typed, own = "moored_deflection", sheet.get("delta_m"), found.delta_m if found else None
    if found and found.is_crushed:
        return sheet.failed(key, _DEFLECTION_CHECK, words.CRUSHED, _PATTERN_C)
    typed = typed and as_length(sheet, typed, "y_m", _DEFLECTION_CHECK)
    y_m = _greater(sheet, "y_both", typed, own and as_length(sheet, own, "y_c" if typed else "y_m", own.title))
    if y_m and not (found and found.lacking and sheet.assume(y_m <= y_a)):
        return sheet.check(key, _DEFLECTION_CHECK, y_m, "<=", y_a, _PATTERN_C)
    reason = found.lacking if found else words.NO_MOORED_DEFLECTION
    return sheet.not_checked(key, _DEFLECTION_CHECK, reason, _PATTERN_C, required=True)


def _steady_load(sheet: Sheet, curve: Performance, allowable: Value, found: Pressure | None) -> Check:
    key, buckles = "steady_load", _buckling_point(allowable, curve) is not None
    method = words.FIRST_PEAK if buckles else words.DOES_NOT_BUCKLE
    R_b = sheet.step(STEADY_CAPACITY, R_peak=sheet.solve(_PEAK, _held_load, method, _CREEP, allowable, curve))
    if found and found.is_crushed_steadily:
        return sheet.failed(key, _STEADY_CHECK, words.CRUSHED, _CREEP)
    if found and found.delta_steady and buckles:
        # Past its peak a fender's reaction falls again, and would seem to pass.
        delta_b = sheet.unprinted().solve(_AT_THE_PEAK, _peak_deflection, words.FIRST_PEAK, _CREEP, allowable, curve)
        if sheet.assume(found.delta_steady > delta_b):
            return sheet.check(key, _STEADY_CHECK, found.delta_steady, "<=", delta_b, _CREEP, words.BUCKLED)
    F_steady = _greater(sheet, "F_both", sheet.get("F_steady"), found.F_steady if found else None)
    if F_steady and not (found and not found.is_steady_known and sheet.assume(F_steady <= R_b)):
        return sheet.check(key, _STEADY_CHECK, F_steady, "<=", R_b, _CREEP)
    reason = found.lacking if found else words.NO_STEADY_LOAD
    return sheet.not_checked(key, _STEADY_CHECK, reason, _CREEP, required=bool(found))


def _greater(sheet: Sheet, symbol: str, typed: Value | None, calculated: Value | None) -> Value | None:
    if not (typed and calculated):
        return typed or calculated
    return sheet.step(replace(GREATER, unit=typed.unit), symbol=symbol, a=typed, b=calculated)


def _times(f: Value, column: DataSeries) -> list[float]:
    return [f.number * each for each in column.numbers]


def _lengths(per_cent: DataSeries, H: Value) -> list[float]:
    return [evaluate(AS_LENGTH.tree, {"delta": each / 100, "H": H.number}) for each in per_cent.numbers]


def _limit(allowable: Value, curve: Performance) -> float:
    return min(share_of_height(allowable, curve.H), curve.rated_deflection)


def _energy_at(allowable: Value, curve: Performance) -> float:
    return curve.energy(_limit(allowable, curve))


def _buckling_point(allowable: Value, curve: Performance) -> float | None:
    return curve.reaction.first_peak(_limit(allowable, curve))


def _peak_deflection(allowable: Value, curve: Performance) -> float:
    return 100 * (_buckling_point(allowable, curve) or _limit(allowable, curve))


def _held_load(allowable: Value, curve: Performance) -> float:
    return curve.reaction(_peak_deflection(allowable, curve) / 100)
