"""Warnings of what the load cases leave out: gusts, resonance, the tide, and a wind off the quay."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.mooring.clauses.checks import CaseOutcome
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.simulation_input import masses_and_damping
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.mooring.numerics.layout import triple
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed, significant

_USUAL_GUST_FACTOR = 1.25
_LONG_PERIOD = 20  # s, beyond which gusts have enough energy to set the ship swinging
_OFF_THE_QUAY = 210, 330  # degrees, between which at least half of the wind's speed is away from the quay
_LEVEL_ROUNDING = 0.05  # m
_MODES = Text("サージ", "surge"), Text("スウェイ", "sway"), Text("ヨー", "yaw")


def warn_of_mean_wind(rig: Rig, outcome: CaseOutcome) -> None:
    """Warn of a wind with no allowance for gusts, and give the case's highest ratio at the usual gust factor."""
    from calcreport.calcs.mooring.numerics.statics import come_to_rest

    case = outcome.case
    if not case.keys.wind or case.keys.gusts or case.gust_factor:
        return
    loads = [
        triple(*(_USUAL_GUST_FACTOR**2 * wind + current for wind, current in zip(*parts, strict=True)))
        for parts in zip(case.loads("wind"), case.loads("current"), strict=True)
    ]
    rest = come_to_rest(rig.layout, loads)
    if any(rest.faults):
        found = doubts.LOST_IN_A_GUST.format(factor=_USUAL_GUST_FACTOR)
    else:
        ratio = rest.highest_ratio(rig.limits)
        sentence = doubts.STEADY_RATIO_IN_A_GUST if case.keys.waves else doubts.RATIO_IN_A_GUST
        found = sentence.format(factor=_USUAL_GUST_FACTOR, ratio=fixed(ratio, 2))
        found += doubts.WOULD_FAIL if ratio > 1 else BLANK
    case.sheet.warn("gusts", doubts.MEAN_WIND_ONLY + found + doubts.ALLOW_FOR_GUSTS)


def warn_of_resonance(sheet: Sheet, rig: Rig, keys: Analysis, outcomes: Sequence[CaseOutcome]) -> list[LoadCase]:
    """Warn of, and return, the cases that do not simulate gusts although a natural period is long enough for them."""
    from calcreport.calcs.mooring.numerics.statics import longest_period

    cases, found = [], []
    for outcome in outcomes:
        case = outcome.case
        if not (outcome.held and case.keys.wind) or case.keys.gusts:
            continue
        masses, _ = masses_and_damping(case.sheet.trial(), rig, keys, case)
        inertia = triple(*(each.number for each in masses))
        period, mode = longest_period(rig.risen_by(case.rise).layout, outcome.held.rest, inertia)
        if period > _LONG_PERIOD:
            phrase = doubts.PERIOD_IN_CASE if math.isfinite(period) else doubts.FREE_IN_CASE
            figure = fixed(period, 1) if math.isfinite(period) else ""
            cases.append(case)
            found.append(phrase.format(case=case.name, mode=_MODES[mode], period=figure))
    if found:
        sheet.warn("natural_period", doubts.LONG_PERIOD, limit=_LONG_PERIOD, cases=in_a_sentence(found))
    return cases


def warn_of_tide(sheet: Sheet, rig: Rig, outcomes: Sequence[CaseOutcome]) -> None:
    """Warn of a tide that no case follows, and give the greatest tension after a rise or a fall of its full range.

    Where the cases follow a part of the range, there is a warning only if the lines would not hold the whole.
    """
    from calcreport.calcs.mooring.numerics.statics import come_to_rest

    high, low = sheet.get("tide_high"), sheet.get("tide_low")
    rises = [each.case.rise.number for each in outcomes if each.case.rise]
    followed = max([0, *rises]) - min([0, *rises])
    if not (high and low) or (tide := high.number - low.number) <= followed + _LEVEL_ROUNDING:
        return
    loads = [load for each in outcomes for load in each.case.loads()]
    tensions, is_lost = [], False
    for rise in (tide, -tide):
        rest = come_to_rest(replace(rig.layout, rise=rise), loads)
        holds = [not each for each in rest.faults]
        is_lost |= not all(holds)
        if any(holds):
            tensions += [(its[holds].max(), group, rise) for its, group in zip(rest.tension, rig.groups, strict=True)]
    found, fails = BLANK, is_lost
    if tensions:
        tension, group, rise = max(tensions, key=lambda each: round(each[0] / each[1].T_a.number, 9))
        fails |= tension > group.T_a.number
        sentence = doubts.TENSION_AFTER_A_RISE if rise > 0 else doubts.TENSION_AFTER_A_FALL
        found = sentence.format(line=quoted(group.name), tension=significant(tension), limit=group.T_a)
    if fails or not rises:
        opening = doubts.TIDE_PARTLY_FOLLOWED if rises else doubts.TIDE_NOT_FOLLOWED
        opening = opening.format(tide=fixed(tide, 2), followed=fixed(followed, 2))
        sheet.warn("tide", opening + found + (doubts.LOST_IN_THE_TIDE if is_lost else BLANK) + doubts.FOLLOW_THE_TIDE)


def warn_of_no_wind_off_the_quay(sheet: Sheet, cases: Sequence[LoadCase]) -> None:
    """Warn where no wind blows the ship away from its fenders, since that is what loads the lines."""
    first, last = _OFF_THE_QUAY
    directions = (each for case in cases if (wind := case.flows.get("wind")) for each in wind.directions)
    if not any(first <= round(each, 6) <= last for each in directions):
        sheet.warn("offshore_wind", doubts.NO_WIND_OFF_THE_QUAY, first=first, last=last)
