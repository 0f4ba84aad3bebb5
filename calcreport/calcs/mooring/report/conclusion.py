"""The sentences on a moored ship in the conclusion of its berth."""

from collections.abc import Sequence

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.results import CaseResult, Peak
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check


def conclude_on_forces(sheet: Sheet, results: Sequence[CaseResult], worst: Sequence[Check], on_bollards: Text) -> None:
    """Print the governing tension, the sentence on the bollards, and the design reaction on the structure.

    `worst` has the governing check of each group of lines. The reaction is left out if any case lacks a result.
    """
    if made := [each for each in worst if each.left]:
        check, values = max(made, key=lambda each: each.ratio or 0), sheet.ledger.values
        moving = (zip(each.line_checks, each.motion.tensions, strict=True) for each in results if each.motion)
        peak = next((its for pairs in moving for own, its in pairs if own.id == check.id), None)
        fields = {"subject": check.subject, "tension": values[check.left].equation, "limit": values[check.right]}
        sheet.say(text.GOVERNING_TENSION + _describe_peak(peak), **fields)
    if on_bollards:
        sheet.say(on_bollards)
    if not any(each.why_missing for each in results):
        reactions = [(each.reaction, each) for each in results if each.reaction]
        reaction, governing = max(reactions, key=lambda each: each[0].number)
        sentence = text.DESIGN_REACTION + _describe_peak(governing.motion.reaction if governing.motion else None)
        sheet.say(sentence, reaction=reaction.equation, case=governing.case.name)


def conclude_on_winds(
    sheet: Sheet, system: MooringSystem, results: Sequence[CaseResult], resonant: Sequence[LoadCase]
) -> None:
    """Print the greatest wind held in each case, with the gusts that it allows for and every caveat on its use."""
    decided = (each for each in results if each.failure or not each.why_missing)
    failing = [each.case for each in decided if not each.is_within_limits(system)]
    of_the_ship = (each for key, each in sheet.ledger.checks.items() if key.startswith(f"{system.hull.id}."))
    on_other_checks = text.SHIP_FAILS_OTHERWISE if any(each.passed is False for each in of_the_ship) else BLANK
    for case in (each.case for each in results):
        if not ((speed := case.sheet.get("wind_held")) and speed.number):
            continue
        sentence = text.WIND_HELD.format(speed=speed, case=case.name) + case.gust_caveat
        if any(each is case for each in resonant):
            sentence += text.MAY_RESONATE
        if case.rise:
            sentence += text.AT_THIS_RISE.format(rise=case.rise)
        elif sheet.get("tide_high"):
            sentence += text.WITH_LINES_TENDED
        calmer = (each for each in failing if each is not case and not ((U := each.sheet.get("U")) and speed < U))
        if names := [quoted(each.name) for each in calmer]:
            sentence += text.OTHER_CASES_FAIL.format(cases=in_a_sentence(names))
        sheet.say(sentence + on_other_checks)


def _describe_peak(peak: Peak | None) -> Text:
    """Return a sentence that a simulated value is only a mean of the maxima, or BLANK for a steady value."""
    return text.ONLY_A_MEAN.format(greatest=peak.greatest) if peak else BLANK
