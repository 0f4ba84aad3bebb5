"""Pattern C: the fender under a moored ship, §9.2.4 (5), (8) and (12)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.clauses.cases import Berthing, MooredFender, SharedConditions
from calcreport.calcs.berth.fender.clauses.curve import Performance, StandardPoints
from calcreport.calcs.berth.fender.clauses.factors import VELOCITY, FactorTables
from calcreport.calcs.berth.fender.clauses.particulars import AS_LENGTH, convert_to_length, is_within, share_of_height
from calcreport.calcs.berth.fender.clauses.structure import LOWER_SCALE
from calcreport.calcs.berth.fender.text import curves as text
from calcreport.calcs.berth.fender.text.contact import NOTHING_COMPRESSED
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.mooring.clauses.berth_interface import FenderDemand, Fendering, ReactionLimit
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import greatest, least
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.numbers import fixed
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Value

_PATTERN_C = PORT_STANDARD.clause("9.2.4 (5)")
_CREEP = PORT_STANDARD.clause("9.2.4 (8)")
_MOTION = PORT_STANDARD.clause("9.2.4 (12)")

UPPER_SCALE = Formula(
    "f_high = f_max", Text("係留時の上限性能の倍率", "Scale of the upper curve when moored"), OWN_METHOD
)
ENERGY_PER_DEFLECTION = Formula(
    "k_E = E_a / y_a",
    Text("吸収エネルギーと許容変形量の比", "Energy over the allowable deflection"),
    _MOTION,
    "kJ/m",
    why=text.SMALLER_RATIO_IS_BETTER,
    key="E_per_deflection",
)
STEADY_CAPACITY = Formula("R_b = f_low * R_peak", Text("定常荷重の限界値", "Limit on a steady load"), _CREEP, "kN")
GREATER = Formula(
    "y = max(a, b)", Text("入力値と計算値の大きい方", "The greater of that typed and that calculated"), DEFINITION
)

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


_LIKELY_SLOW_FACTOR = 0.8  # our own figure, for a fender that is rated at a berthing speed
_LOWER_SCALE_TITLE = Text("係留時の下限性能の倍率", "Scale of the lower curve when moored")
BY_THE_SLOWEST_ROW = Formula("f_low = f_min * min(C_vR_slow, 1) / C_vE", _LOWER_SCALE_TITLE, OWN_METHOD)
AS_RATED = Formula("f_low = f_min / max(C_vE, 1)", _LOWER_SCALE_TITLE, OWN_METHOD, why=text.NO_GAIN_FROM_SPEED)


@dataclass(frozen=True)
class CorrectedCurves:
    """The recorded points of the fender's lower and upper curves under a moored ship."""

    deflection: DataSeries
    length: DataSeries
    lower_reaction: DataSeries
    lower_energy: DataSeries
    upper_reaction: DataSeries
    upper_energy: DataSeries


def choose_allowable_deflection(sheet: Sheet, delta_r: Value, delta_a: Value | None) -> Value:
    """Return the typed allowable deflection, or else the rated one. Refuse one past the rated."""
    if not delta_a:
        return delta_r
    is_covered = is_within(sheet, delta_a, delta_r)
    sheet.require(is_covered, text.ALLOWED_PAST_RATED, delta_a.place, limit=delta_a, rated=delta_r)
    return delta_a


def record_allowable_length(sheet: Sheet, allowable: Value) -> Value:
    """Return the allowable deflection as a length, recording the conversion if one is needed."""
    return convert_to_length(sheet, allowable, "y_a", _ALLOWABLE)


def gather_fendering(sheet: Sheet, curve: Performance, y_a: Value, moored: Berthing) -> Fendering:
    """Gather the corrected curves, and every limit that the `moored` ship's berthing checks put on the fenders."""
    values, shared = sheet.ledger.values, moored.shared
    made = (each for each in moored.proportional_checks if each.left)
    limits = [ReactionLimit(moored.R_s, values[each.demand], values[each.capacity]) for each in made]
    scales = sheet["f_low"], sheet["f_high"]
    return Fendering(curve, scales, shared.structure, y_a, shared.site.R_f, moored.sheet.get("s_b"), limits)


def moor_on_trial(trial: Sheet, curve: Performance, shared: SharedConditions) -> MooredFender | Check:
    """Put the moored ship on a model that a selection is trying, and return the case to check.

    One ship's lower curve is used. The report uses the lowest of these, so it passes if they all do. If the typed
    allowable deflection is past the model's rated one, which the report would refuse, a failed check is returned.
    """
    delta_a = trial.get("delta_a")
    y_a = record_allowable_length(trial, delta_a or curve.delta_r)
    if delta_a and not is_within(trial, delta_a, curve.delta_r):
        y_r = convert_to_length(trial, curve.delta_r, "y_r", _ALLOWABLE)
        return trial.check("allowable_deflection", _ALLOWABLE, y_a, "<=", y_r, _PATTERN_C)
    f_low = calculate_slow_scale(trial, shared.tables, trial.get("f_min") or trial.step(LOWER_SCALE), trial["C_vE"])
    found = None
    if shared.moored:
        from calcreport.calcs.mooring.procedure import calculate_demand_on_trial

        found = calculate_demand_on_trial(
            trial, shared.moored, Fendering(curve, (f_low, f_low), shared.structure, y_a, None)
        )
    return MooredFender(trial, curve, shared.tables, delta_a or curve.delta_r, y_a, trial.get("s_b"), found)


def record_corrected_curves(
    sheet: Sheet, curve: Performance, standard: StandardPoints, berthings: Sequence[Berthing], tables: FactorTables
) -> CorrectedCurves:
    """Record the lowest and the highest curve that any ship gives the fender, for use under the moored ship."""
    points = [(each.sheet, each.point) for each in berthings if each.point]
    slow = [
        (point.f_min, ship["C_vE"], calculate_slow_scale(ship.unprinted(), tables, point.f_min, ship["C_vE"]))
        for ship, point in points
    ]
    (f_min, C_vE, _), is_least = least(slow, lambda each: each[2])
    lowest, highest = (text.LOWEST, text.HIGHEST) if len(points) > 1 else (BLANK, BLANK)
    f_low = calculate_slow_scale(sheet.under(is_least), tables, f_min, C_vE, lowest)
    f_max, is_greatest = greatest((point.f_max for _, point in points), lambda each: each)
    f_high = sheet.under(is_greatest).step(UPPER_SCALE, why=highest, f_max=f_max)

    def scaled(variable: Variable, f: Value, column: DataSeries) -> DataSeries:
        return sheet.solve_series(variable, _multiply_column, text.CORRECTED, OWN_METHOD, f, column)

    return CorrectedCurves(
        standard.deflection,
        sheet.solve_series(_LENGTHS, _to_lengths, text.SCALED_TO_THE_MODEL, DEFINITION, standard.deflection, curve.H),
        scaled(_LOWER_REACTION, f_low, standard.reaction),
        scaled(_LOWER_ENERGY, f_low, standard.energy),
        scaled(_UPPER_REACTION, f_high, standard.reaction),
        scaled(_UPPER_ENERGY, f_high, standard.energy),
    )


def check_moored_deflection(moored: MooredFender) -> None:
    """Check the moored ship's greatest deflection of a fender. Where it is both typed and found, the greater counts.

    The check is stored in `moored.deflection`. The energy at the allowable deflection, and that per metre, are recorded
    too.
    """
    sheet = moored.sheet
    moored.deflection = _compare_deflection(sheet, moored.y_a, moored.found)
    method = text.READ_FROM_STANDARD_CURVE
    E_a = sheet.solve(_ENERGY_AT_LIMIT, _energy_at, method, _MOTION, moored.allowable, moored.curve)
    sheet.step(ENERGY_PER_DEFLECTION, E_a=E_a, y_a=moored.y_a)


def check_steady_load(moored: MooredFender) -> None:
    """Check that a steady load does not buckle the fender, and print advice if it or the deflection fails.

    A narrow pass is warned of if there is no table of velocity factors. Call `check_moored_deflection` first.
    """
    sheet = moored.sheet
    steady = _compare_steady_load(sheet, moored.curve, moored.allowable, moored.found)
    if VELOCITY not in moored.tables and steady.passed and (ratio := steady.ratio or 0) > _LIKELY_SLOW_FACTOR:
        sheet.warn("f_low", text.SLOW_FACTOR_UNKNOWN, share=fixed(ratio, 2))  # a slow compression might undo the pass
    if steady.passed is False:
        sheet.say(text.MORE_OR_HARDER)
    if moored.deflection.passed is False:
        sheet.say(text.SOFTER_AND_DEEPER, k_E=sheet["E_per_deflection"])


def _compare_deflection(sheet: Sheet, y_a: Value, found: FenderDemand | None) -> Check:
    """Record and return the check of the moored deflection against `y_a`.

    `found` is None if no mooring was analysed. A crushed fender fails. The check is not made if there is no deflection,
    or if it would pass while a result is missing.
    """
    key, typed, own = "moored_deflection", sheet.get("delta_m"), found.delta_m if found else None
    if found and found.is_crushed:
        return sheet.failed(key, _DEFLECTION_CHECK, text.CRUSHED, _PATTERN_C)
    typed = typed and convert_to_length(sheet, typed, "y_m", _DEFLECTION_CHECK)
    own = own and convert_to_length(sheet, own, "y_c" if typed else "y_m", own.title)
    y_m = _take_greater(sheet, "y_both", typed, own)
    if y_m and not (found and found.why_missing and sheet.assume(y_m <= y_a)):
        return sheet.check(key, _DEFLECTION_CHECK, y_m, "<=", y_a, _PATTERN_C)
    reason = found.why_missing if found else text.NO_MOORED_DEFLECTION
    return sheet.not_checked(key, _DEFLECTION_CHECK, reason, _PATTERN_C, required=True)


def _compare_steady_load(sheet: Sheet, curve: Performance, allowable: Value, found: FenderDemand | None) -> Check:
    """Record the steady load that the fender can hold, and return the check against it.

    Past buckling, deflections are compared instead, and a crushed fender fails. The check is not made if there is no
    load, or if it would pass while a result is missing.
    """
    key, buckles = "steady_load", _buckling_point(allowable, curve) is not None
    method = text.FIRST_PEAK if buckles else text.DOES_NOT_BUCKLE
    R_b = sheet.step(STEADY_CAPACITY, R_peak=sheet.solve(_PEAK, _held_load, method, _CREEP, allowable, curve))
    if found and found.is_crushed_steadily:
        return sheet.failed(key, _STEADY_CHECK, text.CRUSHED, _CREEP)
    if found and found.delta_steady and buckles:
        # Past its peak a fender's reaction falls again, and would seem to pass.
        delta_b = sheet.unprinted().solve(_AT_THE_PEAK, _peak_deflection, text.FIRST_PEAK, _CREEP, allowable, curve)
        if sheet.assume(found.delta_steady > delta_b):
            return sheet.check(key, _STEADY_CHECK, found.delta_steady, "<=", delta_b, _CREEP, text.BUCKLED)
    F_steady = _take_greater(sheet, "F_both", sheet.get("F_steady"), found.F_steady if found else None)
    if F_steady and not (found and not found.is_steady_known and sheet.assume(F_steady <= R_b)):
        return sheet.check(key, _STEADY_CHECK, F_steady, "<=", R_b, _CREEP)
    reason = found.why_missing if found else text.NO_STEADY_LOAD
    return sheet.not_checked(key, _STEADY_CHECK, reason, _CREEP, required=bool(found))


def _take_greater(sheet: Sheet, symbol: str, typed: Value | None, calculated: Value | None) -> Value | None:
    """Record and return the greater of two values. If one is None, return the other as it is, which may be None."""
    if not (typed and calculated):
        return typed or calculated
    return sheet.step(replace(GREATER, unit=typed.unit), symbol=symbol, a=typed, b=calculated)


def _multiply_column(f: Value, column: DataSeries) -> list[float]:
    return [f.number * each for each in column.numbers]


def _to_lengths(per_cent: DataSeries, H: Value) -> list[float]:
    return [evaluate(AS_LENGTH.tree, {"delta": each / 100, "H": H.number}) for each in per_cent.numbers]


def _limiting_share(allowable: Value, curve: Performance) -> float:
    """Return the lesser of the allowable and the rated deflection, as a fraction of the height."""
    return min(share_of_height(allowable, curve.H), curve.rated_deflection)


def _energy_at(allowable: Value, curve: Performance) -> float:
    """Return the standard curve's energy in kJ at the allowable deflection, or at the rated one if that is less."""
    return curve.energy(_limiting_share(allowable, curve))


def _buckling_point(allowable: Value, curve: Performance) -> float | None:
    """Return the deflection at the reaction's first peak, or None if it has none within the allowable."""
    return curve.reaction.first_peak(_limiting_share(allowable, curve))


def _peak_deflection(allowable: Value, curve: Performance) -> float:
    """Return the deflection in per cent at the reaction's first peak, or else at the allowable deflection."""
    return 100 * (_buckling_point(allowable, curve) or _limiting_share(allowable, curve))


def _held_load(allowable: Value, curve: Performance) -> float:
    """Return the standard curve's reaction in kN at its first peak, or else at the allowable deflection."""
    return curve.reaction(_peak_deflection(allowable, curve) / 100)


def calculate_slow_scale(sheet: Sheet, tables: FactorTables, f_min: Value, C_vE: Value, why: Text = BLANK) -> Value:
    """Calculate the scale of the lower curve in slow compression, from one ship's scale and factor in berthing.

    The reaction's column is read, because a steady load is held by the reaction. The result is then the same
    whichever speed of the table the maker rates at.
    """
    if not (table := tables.get(VELOCITY)):
        return sheet.step(AS_RATED, why=why + AS_RATED.why, f_min=f_min, C_vE=C_vE)
    is_by_time = table.reaction[0][0].unit == "s"
    row, factor = table.reaction[-1 if is_by_time else 0]  # the rows rise
    why += text.SLOWEST_ROW.format(row=row)
    return sheet.step(BY_THE_SLOWEST_ROW, why=why, f_min=f_min, C_vE=C_vE, C_vR_slow=factor)


def leave_deflection_unchecked(sheet: Sheet) -> None:
    """Record that the moored ship cannot be checked, because some hull compresses none of the fender."""
    sheet.not_checked("moored_deflection", _DEFLECTION_CHECK, NOTHING_COMPRESSED, _PATTERN_C, required=True)
