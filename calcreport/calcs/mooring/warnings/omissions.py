"""Warnings of what the load cases leave out: gusts, resonance, the tide, and a wind off the quay."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.results import CaseResult
from calcreport.calcs.mooring.clauses.simulation_input import record_masses_and_damping
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.mooring.numerics.layout import portable_triple
from calcreport.calcs.mooring.numerics.statics import longest_period, solve_equilibria
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed, significant

_USUAL_GUST_FACTOR = 1.25
_LONG_PERIOD = 20  # s, beyond which gusts have enough energy to set the ship swinging
_OFF_THE_QUAY = 210, 330  # degrees, between which at least half of the wind's speed is away from the quay
_LEVEL_ROUNDING = 0.05  # m
_MODES = Text("サージ", "surge"), Text("スウェイ", "sway"), Text("ヨー", "yaw")


def warn_of_mean_wind(system: MooringSystem, result: CaseResult) -> None:
    """Warn of a wind with no allowance for gusts, and give the case's highest ratio at the usual gust factor."""
    case = result.case
    if not case.keys.wind or case.keys.gusts or case.gust_factor:
        return
    loads = [
        portable_triple(*(_USUAL_GUST_FACTOR**2 * wind + current for wind, current in zip(*parts, strict=True)))
        for parts in zip(case.loads("wind"), case.loads("current"), strict=True)
    ]
    equilibria = solve_equilibria(system.layout, loads)
    if any(equilibria.failures):
        found = text.NO_EQUILIBRIUM_IN_A_GUST.format(factor=_USUAL_GUST_FACTOR)
    else:
        ratio = equilibria.highest_ratio(system.limits)
        sentence = text.STEADY_RATIO_IN_A_GUST if case.keys.waves else text.RATIO_IN_A_GUST
        found = sentence.format(factor=_USUAL_GUST_FACTOR, ratio=fixed(ratio, 2))
        found += text.WOULD_FAIL if ratio > 1 else BLANK
    case.sheet.warn("gusts", text.MEAN_WIND_ONLY + found + text.ALLOW_FOR_GUSTS)


def warn_of_resonance(
    sheet: Sheet, system: MooringSystem, keys: Analysis, results: Sequence[CaseResult]
) -> list[LoadCase]:
    """Warn of, and return, the cases that do not simulate gusts although a natural period is long enough for them."""
    cases, found = [], []
    for result in results:
        case = result.case
        if not (result.static and case.keys.wind) or case.keys.gusts:
            continue
        masses, _ = record_masses_and_damping(case.sheet.trial(), system, keys, case)
        inertia = portable_triple(*(each.number for each in masses))
        period, mode = longest_period(system.risen_by(case.rise).layout, result.static.equilibria, inertia)
        if period > _LONG_PERIOD:
            phrase = text.PERIOD_IN_CASE if math.isfinite(period) else text.FREE_IN_CASE
            figure = fixed(period, 1) if math.isfinite(period) else ""
            cases.append(case)
            found.append(phrase.format(case=case.name, mode=_MODES[mode], period=figure))
    if found:
        sheet.warn("natural_period", text.LONG_PERIOD, limit=_LONG_PERIOD, cases=in_a_sentence(found))
    return cases


def warn_of_tide(sheet: Sheet, system: MooringSystem, results: Sequence[CaseResult]) -> None:
    """Warn of a tide that no case follows, and give the greatest tension after a rise or a fall of its full range.

    Where the cases follow a part of the range, there is a warning only if the lines would not hold the whole.
    """
    high, low = sheet.get("tide_high"), sheet.get("tide_low")
    rises = [each.case.rise.number for each in results if each.case.rise]
    followed = max([0, *rises]) - min([0, *rises])
    if not (high and low) or (tide := high.number - low.number) <= followed + _LEVEL_ROUNDING:
        return
    loads = [load for each in results for load in each.case.loads()]
    tensions, has_no_equilibrium = [], False
    for rise in (tide, -tide):
        equilibria = solve_equilibria(replace(system.layout, rise=rise), loads)
        holds = [not each for each in equilibria.failures]
        has_no_equilibrium |= not all(holds)
        if any(holds):
            lines = zip(equilibria.tension, system.groups, strict=True)
            tensions += [(its[holds].max(), group, rise) for its, group in lines]
    found, fails = BLANK, has_no_equilibrium
    if tensions:
        tension, group, rise = max(tensions, key=lambda each: round(each[0] / each[1].T_a.number, 9))
        fails |= tension > group.T_a.number
        sentence = text.TENSION_AFTER_A_RISE if rise > 0 else text.TENSION_AFTER_A_FALL
        found = sentence.format(line=quoted(group.name), tension=significant(tension), limit=group.T_a)
    if fails or not rises:
        opening = text.TIDE_PARTLY_FOLLOWED if rises else text.TIDE_NOT_FOLLOWED
        opening = opening.format(tide=fixed(tide, 2), followed=fixed(followed, 2))
        found += text.NO_EQUILIBRIUM_IN_THE_TIDE if has_no_equilibrium else BLANK
        sheet.warn("tide", opening + found + text.FOLLOW_THE_TIDE)


def warn_of_no_wind_off_the_quay(sheet: Sheet, cases: Sequence[LoadCase]) -> None:
    """Warn if no wind blows the ship away from its fenders, since that is the wind that loads the lines."""
    first, last = _OFF_THE_QUAY
    directions = (each for case in cases if (wind := case.flows.get("wind")) for each in wind.directions)
    if not any(first <= round(each, 6) <= last for each in directions):
        sheet.warn("offshore_wind", text.NO_WIND_OFF_THE_QUAY, first=first, last=last)
