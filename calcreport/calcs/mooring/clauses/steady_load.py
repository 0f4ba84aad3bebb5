"""The results under steady loads: the greatest of each, those by direction, the wind held, and the lines to add."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.equilibrium import ForceBalance
from calcreport.calcs.mooring.clauses.load_cases import DIRECTIONS, LoadCase
from calcreport.calcs.mooring.clauses.results import CaseResult, StaticResult, record_greatest
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Layout, Triple, portable_triple
from calcreport.calcs.mooring.numerics.restraints import Array
from calcreport.calcs.mooring.numerics.statics import FASTEST_WIND, Equilibria, solve_equilibria, solve_greatest_winds
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries

TENSION = Variable("T", Text("定常荷重による 1 本の張力", "Steady tension in one line"), "kN")
DEFLECTION = Variable("delta_s", Text("定常荷重による最大変形量", "Greatest steady deflection"), "%", key="deflection")
LOAD = Variable("F_steady", Text("下限性能での最大反力", "Greatest reaction on the lower curve"), "kN")
REACTION = Variable("R_st", Text("上限性能での最大反力", "Greatest reaction on the upper curve"), "kN", key="R_max")
_DIRECTION = Variable(
    "phi", Text("張力が最大となる向き", "Direction of the greatest tension"), "deg", "direction", whole=True
)
_DIRECTIONS = Variable("phi", Text("向き", "Direction"), "deg", key="directions")
_TENSION_RATIOS = Variable("eta", Text("張力の比", "Ratio of the tension"), key="tension_ratios")
_DEFLECTIONS = Variable("delta_s", Text("変形量", "Deflection"), "%", key="deflections")
_REACTIONS = Variable("R_st", Text("反力", "Reaction"), "kN", key="reactions")
_WINDS = Variable("U_lim", Text("限界風速", "Greatest wind held"), "m/s", key="winds_held")
_LEAST_WIND = Variable(
    "U_lim", Text("最小の限界風速", "Greatest wind held from every direction"), "m/s", key="wind_held", figures=3
)
_MOST_ADDED = 12  # lines, after which the search gives up


def record_one_direction(
    system: MooringSystem, sheet: Sheet, lower: ForceBalance, upper: ForceBalance, equilibria: Equilibria
) -> StaticResult:
    """Record the greatest tensions, deflection and reactions of a case with one direction, from its two balances."""
    lines = zip(system.groups, lower.lines, upper.lines, strict=True)
    return StaticResult(
        [record_greatest(sheet.part(group.id), TENSION, [one.T, other.T]) for group, one, other in lines],
        record_greatest(sheet, DEFLECTION, [each.delta for each in lower.fenders]),
        record_greatest(sheet, LOAD, [each.R for each in lower.fenders]),
        record_greatest(sheet, REACTION, [each.R for each in upper.fenders]),
        equilibria,
    )


def record_all_directions(system: MooringSystem, case: LoadCase, equilibria: Equilibria) -> StaticResult:
    """Record the greatest tensions, deflection and reactions from any direction, and each line's worst direction."""
    sheet, how = case.sheet.unprinted(), (text.WORST_DIRECTION, OWN_METHOD, system, case)
    lines = [(sheet.part(group.id), each) for group, each in zip(system.groups, equilibria.tension, strict=True)]
    return StaticResult(
        [line.solved(TENSION, tension.max(), *how) for line, tension in lines],
        sheet.solved(DEFLECTION, system.deflection_per_cent(equilibria.deflection[:, LOWER].max()), *how),
        sheet.solved(LOAD, equilibria.reaction[:, LOWER].max(), *how),
        sheet.solved(REACTION, equilibria.reaction[:, UPPER].max(), *how),
        equilibria,
        [line.solved(_DIRECTION, _direction_of_greatest(tension.max(axis=-1)), *how) for line, tension in lines],
    )


def _direction_of_greatest(by_combination: Array) -> int:
    """Return the direction, in degrees, that gives the greatest of the numbers."""
    return DIRECTIONS[int(_greatest_by_direction(by_combination.round(6)).argmax())]


def record_by_direction(
    system: MooringSystem, case: LoadCase, equilibria: Equilibria
) -> tuple[list[DataSeries], list[Text]]:
    """Record four series: the directions, and the ratio of the tension, the deflection and the reaction in each.

    Return them, and the name of the line that governs in each direction.
    """
    of_lines = _greatest_by_direction(equilibria.ratios(system.limits).round(9)[:-2])
    columns = [
        case.sheet.solved_series(variable, numbers, text.EACH_DIRECTION, OWN_METHOD, system, case, *system.capacities)
        for variable, numbers in (
            (_DIRECTIONS, DIRECTIONS),
            (_TENSION_RATIOS, of_lines.max(axis=0)),
            (_DEFLECTIONS, map(system.deflection_per_cent, _greatest_by_direction(equilibria.deflection[:, LOWER]))),
            (_REACTIONS, _greatest_by_direction(equilibria.reaction[:, UPPER])),
        )
    ]
    return columns, [system.groups[index].name for index in of_lines.argmax(axis=0)]


def _greatest_by_direction(numbers: Array) -> Array:
    """Reduce the last axis from combinations to directions: the wind's, if both it and the current try them all."""
    greatest: Array = numbers.reshape(*numbers.shape[:-1], len(DIRECTIONS), -1).max(axis=-1)
    return greatest


def record_greatest_winds(system: MooringSystem, case: LoadCase) -> DataSeries | None:
    """Record the greatest mean wind held from each direction and the least of them, and return the series.

    Return None unless the wind is tried from every direction. A simulated case must have passed its checks, and it is
    credited with no more than the wind that was simulated.
    """
    sheet, wind = case.sheet, case.flows.get("wind")
    if not wind or wind.forces:
        return None
    U = sheet["U"]
    unit_loads = [portable_triple(*(part / U.number**2 for part in each)) for each in case.loads("wind")]
    found = solve_greatest_winds(system.layout, unit_loads, case.loads("current"), system.limits)
    numbers = found.reshape(len(DIRECTIONS), -1).min(axis=1)
    method = text.GREATEST_WIND.format(fastest=FASTEST_WIND)
    if case.keys.is_simulated:
        numbers, method = numbers.clip(max=math.floor(round(10 * U.number, 6)) / 10), method + text.AS_SIMULATED
        worst = BLANK
    else:
        method += text.NO_MOTION_IN_THE_LIMIT + case.gust_caveat
        worst = text.WEAKEST_DIRECTION.format(direction=DIRECTIONS[int(numbers.argmin())])
    winds = sheet.solved_series(_WINDS, numbers, method, OWN_METHOD, system, case, *system.capacities)
    sheet.solved(_LEAST_WIND, numbers.min(), method + worst, OWN_METHOD, winds)
    return winds


def find_lines_to_add(system: MooringSystem, results: Sequence[CaseResult]) -> tuple[Counter[int], bool]:
    """Return the number of lines to add to each group, and whether the fenders are then within their limits.

    Only the steady loads count. Each line goes to the group that is then the worst, and its pretension presses the ship
    harder on the fenders. No lines are returned if none are needed, or if adding them does not help.
    """
    loads, added = dict[Layout, list[Triple]](), Counter[int]()
    for each in results:
        loads.setdefault(system.risen_by(each.case.rise).layout, []).extend(each.case.loads())
    for _ in range(_MOST_ADDED + 1):
        lines = tuple(replace(each, count=each.count + added[index]) for index, each in enumerate(system.layout.lines))
        solved = [solve_equilibria(replace(layout, lines=lines), its) for layout, its in loads.items()]
        if any(failure for each in solved for failure in each.failures):
            break
        ratios = np.hstack([each.ratios(system.limits) for each in solved]).max(axis=1).round(9)
        if ratios[:-2].max() <= 1:
            return added, bool(ratios.max() <= 1)
        added[int(ratios[:-2].argmax())] += 1
    return Counter(), False
