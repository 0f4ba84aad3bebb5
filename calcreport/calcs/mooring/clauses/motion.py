"""The results of a simulation: the mean of the records' maxima, the greatest of them, and histories to draw."""

import math
from dataclasses import replace

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.results import MotionResult, Peak
from calcreport.calcs.mooring.clauses.simulation_input import SimulationInput
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.numerics.dynamics import Extremes, fender_peaks, history_of
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, portable_triple
from calcreport.calcs.mooring.numerics.restraints import Array
from calcreport.common.errors import refusal
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

# How far a result may differ on another machine, as a share of the result or of the whole reach of a movement.
# A record of chaotic motion may be wholly different there.
_MEAN_TOLERANCE, _PEAK_TOLERANCE, _HISTORY_TOLERANCE = 0.15, 0.3, 3
TOLERANCE_STATEMENT = text.TOLERANCE.format(mean=round(100 * _MEAN_TOLERANCE), one=round(100 * _PEAK_TOLERANCE))
_LEAST_SIZE = 1  # kN or %: a slack line or a free fender still has a tolerance
_SHOWN = 300  # s of the first record are drawn
_MOST_POINTS = 600

_TENSION = Variable("T_peak", Text("動揺時の 1 本の最大張力", "Peak tension in one line"), "kN")
_DEFLECTION = Variable("delta_max", Text("動揺時の最大変形量", "Peak deflection"), "%", key="deflection_max")
_REACTION = Variable("R_m", Text("動揺時の最大反力", "Peak reaction"), "kN", key="R_peak")
_MOVEMENTS = (
    ("surge", "u", "m", 1, text.SURGE),
    ("sway", "v", "m", 1, text.SWAY),
    ("yaw", "psi", "deg", 180 / math.pi, text.YAW),
)


def record_peaks(sheet: Sheet, system: MooringSystem, found: Extremes, given: SimulationInput) -> MotionResult:
    """Record and return the peaks of each group's tension, of the deflection and of the reaction."""
    deflections, reactions = fender_peaks(system.layout, found.travel)
    lines = zip(system.groups, found.tension, strict=True)
    return MotionResult(
        [_record_peak(sheet.part(group.id), _TENSION, each, given) for group, each in lines],
        _record_peak(sheet, _DEFLECTION, deflections * system.deflection_per_cent(1), given),
        _record_peak(sheet, _REACTION, reactions, given),
        portable_triple(*(max(most.max(), -least.min()) for least, most in zip(found.least, found.most, strict=True))),
    )


def _record_peak(
    sheet: Sheet, variable: Variable, maxima: Array, given: SimulationInput, sign: int = 1, reach: float = 0
) -> Peak:
    """Record the mean of the records' maxima, for the direction and curve where it is highest, and the greatest of all.

    A movement may peak near zero on one side, so its tolerance is a share of its `reach` on either side.

    With a `sign` of -1, `maxima` are those of the negated movement, and the lowest peak is recorded. Results that were
    stored in a report are refused if their mean is beyond their extreme.
    """
    sheet, key = sheet.unprinted(), variable.key or variable.symbol
    of_all = replace(variable, key=f"{key}_extreme", title=variable.title.of(text.OF_ALL_RECORDS))

    def recorded(variable: Variable, number: float, method: Text, share: float) -> Value:
        tolerance = share * (reach or max(number, _LEAST_SIZE))
        return sheet.solved(variable, sign * number, method, OWN_METHOD, given, tolerance=tolerance)

    most = float(maxima.max())
    mean = recorded(variable, min(float(maxima.mean(axis=-1).max()), most), text.MEAN_OF_MAXIMA, _MEAN_TOLERANCE)
    greatest = recorded(of_all, most, text.GREATEST_OF_ALL, _PEAK_TOLERANCE)
    if sheet.ledger.simulations.stored and sign * mean.number > sign * greatest.number:  # verify must not accept these
        raise refusal(text.MEAN_ABOVE_GREATEST)
    return Peak(mean, greatest)


def record_movements(sheet: Sheet, found: Extremes, given: SimulationInput) -> list[Peak]:
    """Record and return the highest and the lowest peak of the surge, the sway and the yaw."""
    peaks = []
    for (key, symbol, spelling, scale, title), least, most in zip(_MOVEMENTS, found.least, found.most, strict=True):
        size = scale * max(most.max(), -least.min())
        for end, sign, maxima, word in (("max", 1, most, text.HIGHEST), ("min", -1, -least, text.LOWEST)):
            variable = Variable(f"{symbol}_{end}", title.of(word), spelling, f"{key}_{end}")
            peaks.append(_record_peak(sheet, variable, (scale * maxima).round(9), given, sign, float(size)))
    return peaks


def record_histories(
    sheet: Sheet, system: MooringSystem, found: Extremes, line: int, given: SimulationInput
) -> tuple[int, list[DataSeries], list[DataSeries]]:
    """Record the histories of the first record, for the direction and start that pull hardest on a group of lines.

    Return the index of their curve; the series of time, sway, tension and deflection; and each record's peak deflection
    on the two curves. The histories are on the lower curve, unless there are several starts: the larger motion may then
    exist on one curve only.
    """

    def series(key: str, title: Text, spelling: str, numbers: Array, share: float) -> DataSeries:
        tolerance, variable = share * max(float(abs(numbers).max()), 1), Variable("", title, spelling, key)
        rounded = [float(f"{each:.5g}") for each in numbers.round(6)]
        return sheet.solved_series(variable, rounded, text.SIMULATED, OWN_METHOD, given, tolerance=tolerance)

    scenarios, means = given.problem.scenarios, found.tension[line].mean(axis=-1)
    scenario = int(means.max(axis=-1).argmax())
    curve = int(means[scenario].argmax()) if any(each.push for each in scenarios) else LOWER
    counted = found.history[len(found.history) // 2 if scenarios[scenario].push else 0 :]
    sway, tension, deflection = history_of(system.layout, counted[:, :, scenario, curve], line, curve)
    step = float(found.times[1])
    count = min(len(sway), round(_SHOWN / step))
    start = min(max(int(tension.argmax()) - count // 2, 0), len(sway) - count)
    shown = slice(start, start + count, math.ceil(count / _MOST_POINTS))
    histories = [
        series(key, title, spelling, numbers[shown], _HISTORY_TOLERANCE)
        for key, title, spelling, numbers in (
            ("times", Text("時間", "Time"), "s", found.times - found.times[start]),
            ("sways", text.SWAY, "m", sway),
            ("tensions", Text("張力", "Tension"), "kN", tension),
            ("fender_deflections", Text("変形量", "Deflection"), "%", deflection * system.deflection_per_cent(1)),
        )
    ]
    deflections = fender_peaks(system.layout, found.travel)[0] * system.deflection_per_cent(1)
    worst = deflections[int(deflections.mean(axis=-1).max(axis=-1).argmax())]
    peaks = [
        series(f"peaks_{name}", _DEFLECTION.title, "%", worst[index], 2 * _PEAK_TOLERANCE)
        for name, index in (("lower", LOWER), ("upper", UPPER))
    ]
    return curve, histories, peaks
