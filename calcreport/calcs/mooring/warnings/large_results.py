"""Warnings of results that fail no check and still need the engineer's attention."""

from collections.abc import Sequence

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.results import CaseResult, Peak
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.common.text import Text, in_a_sentence, quoted
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.trace.values import Value

_FAR = 3  # m of movement, past which cargo can seldom be handled


def warn_of_movement(system: MooringSystem, result: CaseResult) -> None:
    """Warn if the ship moves too far for cargo handling. A yaw counts as the movement that it gives the ship's ends."""
    if not result.static:
        return
    steady = abs(result.static.equilibria.position).max(axis=(1, 2))
    surge, sway, yaw = map(max, steady, result.motion.reach) if result.motion else steady
    if (furthest := max(surge, sway, yaw * system.layout.length / 2)) > _FAR:
        sentence = (text.MOVES_FAR_IN_MOTION if result.motion else text.MOVES_FAR) + text.CONFIRM_OPERABILITY
        result.case.sheet.warn("movement", sentence, far=significant(furthest, 3), limit=_FAR)


def warn_of_extreme_deflection(sheet: Sheet, system: MooringSystem, peaks: Sequence[Peak]) -> None:
    """Warn, here and in the conclusion, if the deflection passes on the mean of the maxima but not in every record."""
    y_a = system.fendering.y_a
    limit = system.deflection_per_cent(y_a.number)
    if over := [each.greatest for each in peaks if each.mean.number <= limit < each.greatest.number]:
        title, greatest = Text("係留時の変形量", "The deflection when moored"), max(over, key=lambda each: each.number)
        sheet.warn("deflection_extreme", text.ONE_RECORD_EXCEEDS, title=title, greatest=greatest, limit=y_a)
        sheet.in_conclusion().say(text.ONE_RECORD_EXCEEDS, title=title, greatest=greatest, limit=y_a)


def warn_of_pulls(sheet: Sheet, pulls: Sequence[tuple[Text, Value]], post: Value, bollard: Value) -> None:
    """Warn of each pull that is over the tractive force on a bollard."""
    if over := [quoted(name) for name, pull in pulls if pull.si > bollard.si]:
        sheet.warn("bollards", text.OVER_THE_TRACTIVE_FORCE, lines=in_a_sentence(over), force=bollard, post=post)
