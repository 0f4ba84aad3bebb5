"""What the verdict leaves out: the cases that pass, but need more lashings when wet, with less GM or in high waves."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calcreport.calcs.lashing import conclusion_words as words
from calcreport.calcs.lashing.containers import Stowed
from calcreport.calcs.lashing.motion import RollingShip
from calcreport.calcs.lashing.rules import Area, Rules, can_be_fitted
from calcreport.calcs.lashing.weather import Level, exceeds_statute
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_MOST_NAMED = 4  # more are counted
_STATUTORY, _HIGHEST = 0, -1  # among a case's numbers


@dataclass(frozen=True)
class _Shortfall:
    ratio: float
    case: Text
    closed: Text | None  # the case, with the zones in which enough cannot be fitted


def conclude_beyond_the_verdict(
    sheet: Sheet, ship: RollingShip, areas: Sequence[Area], levels: Sequence[Level], containers: Sequence[Stowed]
) -> None:
    """It goes by the numbers in the tables by zone, where a checker can find them."""
    highest = levels[-1].label if levels else BLANK

    def say(lead: Text, row: int, is_wet: bool) -> None:
        found = (_shortfall(area, each, row, is_wet) for area in areas for each in area.rules if each.found.u <= 1)
        if short := sorted(filter(None, found), key=lambda each: -each.ratio):
            message = lead.format(cases=_named([each.case for each in short]), level=highest)
            sheet.say(message + _barred([each.closed for each in short if each.closed], is_wet))

    if slow := [quoted(each.found.subject) for each in _short_in_slow_roll(areas)]:
        sheet.say(words.SHORT_IN_SLOW_ROLL, cases=_named(slow))
    say(words.SHORT_WHEN_WET, _STATUTORY, is_wet=True)
    if levels and exceeds_statute(levels, ship):
        say(words.SHORT_IN_WAVES, _HIGHEST, is_wet=False)
        say(words.SHORT_WHEN_WET_IN_WAVES, _HIGHEST, is_wet=True)
    for container in containers:
        if barred := dict.fromkeys(level.label for _, level in container.barred):
            sheet.say(words.TWISTLOCKS_SHORT, name=container.sheet.subject, levels=Text.listed(barred))


def _short_in_slow_roll(areas: Sequence[Area]) -> list[Rules]:
    """Those that have enough lashings only at the GM evaluated, with the most severe first."""

    def is_enough(rules: Rules, needed: Iterable[Value | None]) -> bool:
        return all(n and n <= rules.found.case.cargo.groups[1].n for n in needed)

    short = (
        each
        for area in areas
        for each in area.rules
        if is_enough(each, [each.found.n_req]) and not is_enough(each, each.numbers[_STATUTORY].by_zone)
    )
    return sorted(short, key=lambda each: -each.found.u.number)


def _shortfall(area: Area, rules: Rules, row: int, is_wet: bool) -> _Shortfall | None:
    case, numbers = rules.found.case, rules.numbers[row]
    needed = (*numbers.by_zone, numbers.n_wet) if is_wet else numbers.by_zone
    if all(n and n <= case.cargo.groups[1].n for n in needed):
        return None
    name, fits = quoted(rules.found.subject), [can_be_fitted(case, n) for n in needed]
    closed = None if all(fits) else name
    if closed and area.grid and not is_wet:  # the number for a wet deck holds throughout
        zones = sorted(each for zone, fit in zip(area.grid.zones, fits, strict=True) if not fit for each in zone.names)
        where = (
            words.ZONES.format(zones=in_a_sentence(map(Text.literal, zones), ", ")) if any(fits) else words.EVERY_ZONE
        )
        closed = words.IN_ZONES.format(case=name, zones=where)
    return _Shortfall((numbers.u_wet if is_wet else numbers.u).number, name, closed)


def _barred(closed: Sequence[Text], is_wet: bool) -> Text:
    if not closed:
        return BLANK
    if is_wet:
        return words.DRY_DECK_ONLY.format(cases=_named(closed))
    sentence = words.MANY_PLACES_CLOSED if len(closed) > _MOST_NAMED else words.PLACES_CLOSED
    return sentence.format(cases=_named(closed), count=len(closed))


def _named(cases: Sequence[Text]) -> Text:
    """The most severe comes first."""
    return (
        words.MANY_CASES.format(count=len(cases), worst=cases[0])
        if len(cases) > _MOST_NAMED
        else in_a_sentence(cases, ", ")
    )
