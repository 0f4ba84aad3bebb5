"""The moored ship's part of a berth's chapter, in its order."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.mooring.clauses import directions
from calcreport.calcs.mooring.clauses import steady_load as steady
from calcreport.calcs.mooring.clauses.berth_interface import Fendering, Pressure
from calcreport.calcs.mooring.clauses.bollards import compare_pulls
from calcreport.calcs.mooring.clauses.checks import CaseOutcome, check_case
from calcreport.calcs.mooring.clauses.greatest import greatest_of
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.motion import Peak, Shaken, shake
from calcreport.calcs.mooring.clauses.remedies import advise
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.numerics.layout import LOWER
from calcreport.calcs.mooring.report.conditions import Moored
from calcreport.calcs.mooring.report.figures import draw_plan
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.calcs.mooring.warnings import omissions
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Variable
from calcreport.trace.values import Check

_FAR = 3  # m of movement, past which cargo can seldom be handled
_DESIGN_DEFLECTION = Variable("delta_m", Text("係留時の変形量の設計値", "Design deflection when moored"), "%")


def analyse(berth: Sheet, moored: Moored, fendering: Fendering) -> Pressure:
    rig, sheet = Rig(moored.hull, moored.groups, moored.fenders_at, fendering), moored.sheet.printed_with(berth)
    sheet.include(moored.sheet.written)
    outcomes: list[CaseOutcome] = []
    for case in moored.cases:
        sheet.heading(case.name, 3)
        own = rig.risen_by(case.rise)
        outcomes.append(_outcome(own, moored, case, is_first=not any(each.held for each in outcomes)))
        _warn_of_movement(own, outcomes[-1])
        omissions.warn_of_mean_wind(own, outcomes[-1])
        sheet.include(case.sheet.written)

    sheet.heading(Text("係留索と係船柱のまとめ", "Summary of the lines and bollards"), 3)
    by_group = zip(*(each.strengths for each in outcomes if each.strengths), strict=True)
    worst = [
        max(checks, key=lambda each: (each.passed is False, each.passed is None, each.ratio or 0))
        for checks in by_group
    ]
    draw_plan(sheet, rig, worst or [None] * len(rig.groups))
    on_bollards = BLANK
    if not any(each.lacking for each in outcomes):
        on_bollards = compare_pulls(sheet, moored.hull.GT, rig.groups, [each.tensions for each in outcomes])
    sheet.not_checked("bollard_strength", words.BOLLARD_CHECK, words.BOLLARDS_LEFT_OUT, OWN_METHOD, required=False)
    advise(sheet, rig, outcomes)
    _limits(sheet, moored.cases)
    resonant = omissions.warn_of_resonance(sheet, rig, moored.keys, outcomes)
    omissions.warn_of_tide(sheet, rig, outcomes)
    omissions.warn_of_no_wind_off_the_quay(sheet, moored.cases)
    _conclude(sheet.in_conclusion(), outcomes, worst, on_bollards)
    _conclude_on_winds(sheet.in_conclusion(), rig, outcomes, resonant)
    return _pressure(sheet, rig, outcomes)


def _outcome(rig: Rig, moored: Moored, case: LoadCase, is_first: bool) -> CaseOutcome:
    held = steady.hold(rig, case, is_first)
    if not isinstance(held, steady.Held):
        return CaseOutcome(case, None, fault=held, lacking=words.NO_EQUILIBRIUM.format(case=case.name))
    outcome = CaseOutcome(case, held)
    if case.keys.moves:
        found = shake(rig, moored.keys, case, held)
        if isinstance(found, Shaken):
            outcome = replace(outcome, shaken=found)
        elif found == "deferred":
            outcome = replace(outcome, lacking=words.NOT_SIMULATED)
        else:
            outcome = replace(outcome, fault=found, lacking=words.NO_MOTION.format(case=case.name))
    outcome = replace(outcome, strengths=check_case(rig, case, held, outcome.shaken, outcome.lacking))
    if outcome.shaken and outcome.is_within_limits(rig):
        directions.find_greatest_winds(rig, case)
    return outcome


def _warn_of_movement(rig: Rig, outcome: CaseOutcome) -> None:
    """A yaw counts as the movement that it gives the ship's ends."""
    if not outcome.held:
        return
    steadily = abs(outcome.held.rest.position).max(axis=(1, 2))
    surge, sway, yaw = map(max, steadily, outcome.shaken.reach) if outcome.shaken else steadily
    if (furthest := max(surge, sway, yaw * rig.layout.length / 2)) > _FAR:
        sentence = doubts.MOVES_FAR_IN_MOTION if outcome.shaken else doubts.MOVES_FAR
        outcome.case.sheet.warn(
            "movement", sentence + doubts.CAN_IT_BE_WORKED, far=significant(furthest, 3), limit=_FAR
        )


def _limits(sheet: Sheet, cases: Sequence[LoadCase]) -> None:
    moves = any(each.keys.moves for each in cases)
    sheet.heading(Text("この解析で考慮していない事項", "What this analysis leaves out"), 3)
    for item in (*words.LEFT_OUT, *(words.LEFT_OUT_OF_THE_MOTION if moves else ())):
        sheet.item(item)
    if still := [quoted(each.name) for each in cases if not each.keys.moves]:
        sheet.item(words.STEADY_ONLY, cases=in_a_sentence(still))
    if moves:
        sheet.not_checked("vertical_motion", words.VERTICAL_CHECK, words.NO_VERTICAL_MOTION, OWN_METHOD, required=False)
    sheet.note_on_source(words.NOT_THE_STANDARDS, "mooring", words.MOORING_FORMULAS)


def _conclude(sheet: Sheet, outcomes: Sequence[CaseOutcome], worst: Sequence[Check], on_bollards: Text) -> None:
    if made := [each for each in worst if each.left]:
        check, values = max(made, key=lambda each: each.ratio or 0), sheet.ledger.values
        moving = (zip(each.strengths, each.shaken.tensions, strict=True) for each in outcomes if each.shaken)
        peak = next((its for pairs in moving for own, its in pairs if own.id == check.id), None)
        fields = {"subject": check.subject, "tension": values[check.left].equation, "limit": values[check.right]}
        sheet.say(words.TAUTEST + _as_a_mean(peak), **fields)
    if on_bollards:
        sheet.say(on_bollards)
    if not any(each.lacking for each in outcomes):
        reactions = [(each.reaction, each) for each in outcomes if each.reaction]
        reaction, hardest = max(reactions, key=lambda each: each[0].number)
        sentence = words.HARDEST + _as_a_mean(hardest.shaken.reaction if hardest.shaken else None)
        sheet.say(sentence, reaction=reaction.equation, case=hardest.case.name)


def _conclude_on_winds(sheet: Sheet, rig: Rig, outcomes: Sequence[CaseOutcome], resonant: Sequence[LoadCase]) -> None:
    """Each wind that is held, with the gusts that it allows for and whatever else speaks against it."""
    failing = [each.case for each in outcomes if (each.fault or not each.lacking) and not each.is_within_limits(rig)]
    of_the_ship = (each for key, each in sheet.ledger.checks.items() if key.startswith(f"{rig.hull.id}."))
    on_berthing = words.SHIP_FAILS_OTHERWISE if any(each.passed is False for each in of_the_ship) else BLANK
    for case in (each.case for each in outcomes):
        if not ((speed := case.sheet.get("wind_held")) and speed.number):
            continue
        sentence = words.WIND_HELD.format(speed=speed, case=case.name) + directions.gusts_allowed_for(case)
        if any(each is case for each in resonant):
            sentence += words.MAY_RESONATE
        if case.rise:
            sentence += words.AT_THIS_RISE.format(rise=case.rise)
        elif sheet.get("tide_high"):
            sentence += words.WITH_LINES_TENDED
        lesser = (each for each in failing if each is not case and not ((U := each.sheet.get("U")) and speed < U))
        if names := [quoted(each.name) for each in lesser]:
            sentence += words.OTHER_CASES_FAIL.format(cases=in_a_sentence(names))
        sheet.say(sentence + on_berthing)


def _as_a_mean(peak: Peak | None) -> Text:
    """What is checked of a moving ship is not the greatest that the records reach."""
    return words.ONLY_A_MEAN.format(greatest=peak.greatest) if peak else BLANK


def _pressure(sheet: Sheet, rig: Rig, outcomes: Sequence[CaseOutcome]) -> Pressure:
    held = [each.held for each in outcomes if each.held]
    known = Pressure(
        None,
        None,
        None,
        next((each.lacking for each in outcomes if each.lacking), BLANK),
        is_steady_known=len(held) == len(outcomes),
        is_crushed=any(each.fault == "crushed" for each in outcomes),
        is_crushed_steadily=any(each.fault == "crushed" and not each.held for each in outcomes),
    )
    if not held:
        return known
    sheet.heading(Text("防舷材の照査", "Checks of the fender"), 3)
    peaks = [each.shaken.deflection for each in outcomes if each.shaken]
    rows: list[tuple[Entry, ...]] = [
        (each.case.name, each.held.F_steady, each.held.deflection, each.shaken.deflection.mean if each.shaken else None)
        for each in outcomes
        if each.held
    ]
    columns = (Text("荷重ケース", "Case"), *map(Text.symbol, ("F_steady", "delta_s", "delta_max")))[: 3 + bool(peaks)]
    rows = [each[: len(columns)] for each in rows]
    remark = words.FENDERS_BY_CASE + (words.WORST_CASE_IN_MOTION if peaks else words.WORST_CASE)
    sheet.table(Text("ケースごとの防舷材の応答", "The fenders in each case"), columns, rows, remark)
    y_a = rig.per_cent(rig.fendering.y_a.number)
    if over := [each.greatest for each in peaks if each.mean.number <= y_a < each.greatest.number]:
        worst = max(over, key=lambda each: each.number)
        fields = {
            "title": Text("係留時の変形量", "The deflection when moored"),
            "greatest": worst,
            "limit": rig.fendering.y_a,
        }
        sheet.warn("deflection_extreme", doubts.ONE_RECORD_EXCEEDS, **fields)
        sheet.in_conclusion().say(doubts.ONE_RECORD_EXCEEDS, **fields)
    deflections = [each.deflection for each in held]
    return replace(
        known,
        F_steady=greatest_of(sheet, steady.LOAD, [each.F_steady for each in held]),
        delta_steady=greatest_of(sheet, steady.DEFLECTION, deflections),
        delta_m=greatest_of(sheet, _DESIGN_DEFLECTION, [*deflections, *(each.mean for each in peaks)]),
    )


def pressure_on_trial(trial: Sheet, moored: Moored, fendering: Fendering) -> Pressure:
    """Of the steady loads alone, for choosing a fender."""
    rig = Rig(moored.hull, moored.groups, moored.fenders_at, fendering)
    rests = [steady.at_rest(rig.risen_by(each.rise), each) for each in moored.cases]
    if fault := steady.worst_fault([each for rest in rests for each in rest.faults]):
        is_crushed = fault == "crushed"
        return Pressure(None, None, None, words.FAULTS[fault], False, is_crushed, is_crushed)
    sheet, deflection = trial.part("mooring"), max(each.deflection[:, LOWER].max() for each in rests)
    F_steady, delta = (
        sheet.solved(variable, number, words.EQUILIBRIUM, OWN_METHOD, rig, *moored.cases)
        for variable, number in (
            (steady.LOAD, max(each.reaction[:, LOWER].max() for each in rests)),
            (steady.DEFLECTION, rig.per_cent(deflection)),
        )
    )
    return Pressure(F_steady, delta, delta)
