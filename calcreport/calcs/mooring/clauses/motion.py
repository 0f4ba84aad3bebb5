"""One case in gusts and waves: the mean of the records' maxima, with the greatest beside it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.simulation_input import Posed, pose
from calcreport.calcs.mooring.clauses.steady_load import Held, worst_fault
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Fault, Triple, triple
from calcreport.calcs.mooring.report import figures
from calcreport.calcs.mooring.text import calculation as words
from calcreport.common.errors import refusal
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.numerics.dynamics import Extremes
    from calcreport.calcs.mooring.numerics.restraints import Array

# Shares of the result itself, or of the whole reach of a movement.
# A record of chaotic motion may differ wholly from machine to machine.
TOLERANCE_OF_A_MEAN, TOLERANCE_OF_ONE_PEAK, _TOLERANCE_OF_A_HISTORY = 0.15, 0.3, 3
_LEAST_SIZE = 1  # kN or %: a slack line or a free fender still has a tolerance
_SHOWN = 300  # s of the first record
_MOST_POINTS = 600

_TENSION = Variable("T_peak", Text("動揺時の 1 本の最大張力", "Peak tension in one line"), "kN")
_DEFLECTION = Variable("delta_max", Text("動揺時の最大変形量", "Peak deflection"), "%", key="deflection_max")
_REACTION = Variable("R_m", Text("動揺時の最大反力", "Peak reaction"), "kN", key="R_peak")
_MOVEMENTS = (
    ("surge", "u", "m", 1, Text("サージ", "Surge")),
    ("sway", "v", "m", 1, Text("スウェイ", "Sway")),
    ("yaw", "psi", "deg", 180 / math.pi, Text("ヨー", "Yaw")),
)


class Peak(NamedTuple):
    mean: Value
    greatest: Value


@dataclass(frozen=True)
class Shaken:
    tensions: Sequence[Peak]
    deflection: Peak
    reaction: Peak
    reach: Triple  # the furthest that any record moves the ship in surge, sway and yaw


def shake(rig: Rig, keys: Analysis, case: LoadCase, held: Held) -> Shaken | Fault | Literal["deferred"]:
    from calcreport.calcs.mooring.numerics.dynamics import peak_pressure, simulate

    sheet, posed = case.sheet, pose(rig, keys, case, held)
    problem = posed.problem
    interval = significant((problem.run_in + problem.duration) / problem.steps, 2)
    sheet.say(words.SIMULATION, records=problem.records, interval=interval)
    sheet.say(words.TOLERANCE, mean=round(100 * TOLERANCE_OF_A_MEAN), one=round(100 * TOLERANCE_OF_ONE_PEAK))
    if not (found := sheet.ledger.simulations.run(simulate, problem)):
        return "deferred"
    if fault := worst_fault(found.faults):
        sheet.failed("motion", words.MOTION_CHECK, words.IN_SOME_RECORD + words.FAULTS[fault], OWN_METHOD, posed)
        return fault

    deflections, reactions = peak_pressure(rig.layout, found.travel)
    deflections = deflections * rig.per_cent(1)
    shaken = Shaken(
        [
            _peak(sheet.part(group.id), _TENSION, each, posed)
            for group, each in zip(rig.groups, found.tension, strict=True)
        ],
        _peak(sheet, _DEFLECTION, deflections, posed),
        _peak(sheet, _REACTION, reactions, posed),
        triple(*(max(most.max(), -least.min()) for least, most in zip(found.least, found.most, strict=True))),
    )
    rows = [(peak.mean.title, *peak) for peak in (*_movements(sheet, found, posed), shaken.deflection, shaken.reaction)]
    rows += [
        (words.TENSION_OF.format(line=group.name), *each)
        for group, each in zip(rig.groups, shaken.tensions, strict=True)
    ]
    columns = Text("項目", "Item"), Text("最大値の平均", "Mean of the maxima"), Text("全試行の最大", "Greatest of all")
    sheet.table(Text("動揺計算の結果", "Results of the simulation").of(case.name), columns, rows, words.PEAKS)

    line = max(range(len(rig.groups)), key=lambda index: shaken.tensions[index].mean.si / rig.groups[index].T_a.si)
    _draw(sheet, rig, found, line, deflections, posed)
    return shaken


def _peak(sheet: Sheet, variable: Variable, maxima: "Array", posed: Posed, sign: int = 1, reach: float = 0) -> Peak:
    """Record the mean of the records' maxima, for the direction and curve where it is highest, and the greatest of all.

    A movement may peak near zero on one side, so its tolerance is a share of its `reach` on either side.
    """
    sheet, key = sheet.unprinted(), variable.key or variable.symbol
    of_all = replace(variable, key=f"{key}_extreme", title=variable.title.of(words.OF_ALL_RECORDS))

    def recorded(variable: Variable, number: float, method: Text, share: float) -> Value:
        tolerance = share * (reach or max(number, _LEAST_SIZE))
        return sheet.solved(variable, sign * number, method, OWN_METHOD, posed, tolerance=tolerance)

    most = float(maxima.max())
    mean = recorded(variable, min(float(maxima.mean(axis=-1).max()), most), words.MEAN_OF_MAXIMA, TOLERANCE_OF_A_MEAN)
    greatest = recorded(of_all, most, words.GREATEST_OF_ALL, TOLERANCE_OF_ONE_PEAK)
    if sign * mean.number > sign * greatest.number:  # only a report's stored results, offered to `verify`, can be so
        raise refusal(words.MEAN_ABOVE_GREATEST)
    return Peak(mean, greatest)


def _movements(sheet: Sheet, found: "Extremes", posed: Posed) -> list[Peak]:
    peaks = []
    for (key, symbol, spelling, scale, title), least, most in zip(_MOVEMENTS, found.least, found.most, strict=True):
        size = scale * max(most.max(), -least.min())
        for end, sign, maxima, word in (("max", 1, most, words.HIGHEST), ("min", -1, -least, words.LOWEST)):
            variable = Variable(f"{symbol}_{end}", title.of(word), spelling, f"{key}_{end}")
            peaks.append(_peak(sheet, variable, (scale * maxima).round(9), posed, sign, float(size)))
    return peaks


def _draw(sheet: Sheet, rig: Rig, found: "Extremes", line: int, deflections: "Array", posed: Posed) -> None:
    """Draw the first record of the direction and start that pull hardest on the governing line.

    It is on the lower curve, unless there are several starts: the larger motion may then exist on one curve only.
    """
    from calcreport.calcs.mooring.numerics.dynamics import history_of

    def series(key: str, title: Text, spelling: str, numbers: "Array", share: float) -> DataSeries:
        tolerance, variable = share * max(float(abs(numbers).max()), 1), Variable("", title, spelling, key)
        rounded = [float(f"{each:.5g}") for each in numbers.round(6)]
        return sheet.solved_series(variable, rounded, words.SIMULATED, OWN_METHOD, posed, tolerance=tolerance)

    weathers, means = posed.problem.weathers, found.tension[line].mean(axis=-1)
    weather = int(means.max(axis=-1).argmax())
    on = int(means[weather].argmax()) if any(each.push for each in weathers) else LOWER
    counted = found.history[len(found.history) // 2 if weathers[weather].push else 0 :]
    sway, tension, deflection = history_of(rig.layout, counted[:, :, weather, on], line, on)
    step = float(found.times[1])
    count = min(len(sway), round(_SHOWN / step))
    start = min(max(int(tension.argmax()) - count // 2, 0), len(sway) - count)
    shown = slice(start, start + count, math.ceil(count / _MOST_POINTS))
    histories = [
        series(key, title, spelling, numbers[shown], _TOLERANCE_OF_A_HISTORY)
        for key, title, spelling, numbers in (
            ("times", Text("時間", "Time"), "s", found.times - found.times[start]),
            ("sways", Text("スウェイ", "Sway"), "m", sway),
            ("tensions", Text("張力", "Tension"), "kN", tension),
            ("fender_deflections", Text("変形量", "Deflection"), "%", deflection * rig.per_cent(1)),
        )
    ]
    hardest = deflections[int(deflections.mean(axis=-1).max(axis=-1).argmax())]
    peaks = [
        series(f"peaks_{name}", _DEFLECTION.title, "%", hardest[curve], 2 * TOLERANCE_OF_ONE_PEAK)
        for name, curve in (("lower", LOWER), ("upper", UPPER))
    ]
    figures.draw_histories(sheet, rig, rig.groups[line], on, histories, peaks)
