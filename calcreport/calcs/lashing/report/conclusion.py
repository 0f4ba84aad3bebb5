"""The chapter's conclusion: the governing case, the remedies, and the shortfalls that the verdict leaves out."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.clauses.containers import StowedContainer
from calcreport.calcs.lashing.clauses.motion import RollingShip
from calcreport.calcs.lashing.clauses.remedies import load_figures
from calcreport.calcs.lashing.clauses.rules import CargoRules, DeckRules, can_be_fitted, number_to_use
from calcreport.calcs.lashing.clauses.weather import RecordedLevel, exceeds_statute
from calcreport.calcs.lashing.text import calculation as calculation_text
from calcreport.calcs.lashing.text import conclusion as text
from calcreport.calcs.lashing.warnings.slips import STRONGEST_USUAL_LASHING
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed, read_figure
from calcreport.trace.values import Value

_MOST_NAMED = 4  # more are counted
_STATUTORY, _HIGHEST = 0, -1  # among a case's numbers


def write_conclusion(sheet: Sheet, cases: Sequence[CargoResult], crossed: Mapping[CargoCase, dict[int, Value]]) -> None:
    """Print the governing case, and the remedies for each case that fails or has too few lashings."""
    worst, _ = greatest(cases, lambda each: each.u)
    sheet.say(text.GOVERNING_CASE, case=worst.subject, u=worst.u)
    for result in cases:
        if result.cargo.has_wrong_fitting:
            sheet.say(calculation_text.FITTING_FIRST, case=result.subject)
        if result.failing_groups:
            sheet.say(_describe_remedies(result, crossed.get(result.case, {})))
        elif not result.n_req:
            sheet.say(text.PASSES_WITH_NO_NUMBER, case=result.subject)
        elif result.n_req > result.cargo.groups[1].n:
            beyond = BLANK if can_be_fitted(result.case, result.n_req) else text.NOT_TAKEN_TO_FIT
            sheet.say(text.PASSES_WITH_TOO_FEW + beyond, case=result.subject, n=result.n_req)


def _describe_remedies(result: CargoResult, cross_ratios: dict[int, Value]) -> Text:
    """Return the paragraph on what would make a failing case pass: more or stronger lashings, or less mass."""
    cargo, loads = result.cargo, {group: result.BL_req[group] for group in result.failing_groups}
    n = number_to_use(result.case, result.n_req) if result.n_req else None
    fits = can_be_fitted(result.case, n)
    options = [text.MORE_LASHINGS.format(n=n)] * fits
    listed = Text.listed(cargo.arrangement.titled(_describe_load(load), group) for group, load in loads.items())
    options.append(text.STRONGER_LASHINGS.format(loads=listed))
    if w_max := result.mass_held.w_max:
        mass = f"{result.mass_held.figure} t" if w_max < cargo.w_limit else cargo.w_limit
        options.append(text.LIGHTER_CARGO.format(mass=mass))
    either = reduce(lambda first, second: text.EITHER.format(first=first, second=second), options)
    message = text.INADEQUATE.format(case=result.subject, ways=either)
    if any(group.BL_p for group in cargo.groups.values()):
        message += calculation_text.POINTS_TOO
    if (strongest := max(loads.values(), key=lambda load: load.number)).number > STRONGEST_USUAL_LASHING:
        _, tonnes = load_figures(strongest)
        message += text.BEYOND_USUAL_GEAR.format(breaking=tonnes, working=fixed(read_figure(tonnes) / 4, 1))
    if enough := [count for count, u in cross_ratios.items() if u <= 1]:
        message += text.CROSS_LASHINGS_WOULD_DO.format(n=enough[0], u=cross_ratios[enough[0]])
    if n and not fits:
        sentence = text.TOO_MANY_TO_FIT if cargo.n_max else text.MAY_NOT_FIT
        message += sentence.format(n=n, most=cargo.n_max)
    return message + (text.TWISTLOCKS_INSTEAD if cargo.is_container else BLANK)


def _describe_load(BL_req: Value) -> Text:
    load = "{} kN ({} tf)".format(*load_figures(BL_req))
    return Text(f"{load} 以上", load)  # English says "at least" once, before them all


@dataclass(frozen=True)
class _Shortfall:
    ratio: float
    case: Text
    closed: Text | None  # the case, with the zones in which enough cannot be fitted


def write_shortfalls(
    sheet: Sheet,
    ship: RollingShip,
    decks: Sequence[DeckRules],
    levels: Sequence[RecordedLevel],
    containers: Sequence[StowedContainer],
) -> None:
    """Print the passing cases that need more lashings with less GM, when wet or in the highest waves.

    The numbers are those of the tables by zone, where a checker can find them.
    """
    highest = levels[-1].label if levels else BLANK

    def say(lead: Text, row: int, is_wet: bool) -> None:
        shortfalls = (
            _find_shortfall(deck, each, row, is_wet) for deck in decks for each in deck.rules if each.result.u <= 1
        )
        if short := sorted(filter(None, shortfalls), key=lambda each: -each.ratio):
            message = lead.format(cases=_name_cases([each.case for each in short]), level=highest)
            sheet.say(message + _describe_closures([each.closed for each in short if each.closed], is_wet))

    if slow := [quoted(each.result.subject) for each in _short_in_slow_roll(decks)]:
        sheet.say(text.SHORT_IN_SLOW_ROLL, cases=_name_cases(slow))
    say(text.SHORT_WHEN_WET, _STATUTORY, is_wet=True)
    if levels and exceeds_statute(levels, ship):
        say(text.SHORT_IN_WAVES, _HIGHEST, is_wet=False)
        say(text.SHORT_WHEN_WET_IN_WAVES, _HIGHEST, is_wet=True)
    for container in containers:
        if barred := dict.fromkeys(level.label for _, level in container.barred):
            sheet.say(text.TWISTLOCKS_SHORT, name=container.sheet.subject, levels=Text.listed(barred))


def _short_in_slow_roll(decks: Sequence[DeckRules]) -> list[CargoRules]:
    """Return the cases that have enough lashings only at the GM evaluated, with the most severe first."""

    def is_enough(rules: CargoRules, needed: Iterable[Value | None]) -> bool:
        return all(n and n <= rules.result.cargo.groups[1].n for n in needed)

    short = (
        each
        for deck in decks
        for each in deck.rules
        if is_enough(each, [each.result.n_req]) and not is_enough(each, each.numbers[_STATUTORY].by_zone)
    )
    return sorted(short, key=lambda each: -each.result.u.number)


def _find_shortfall(deck: DeckRules, rules: CargoRules, row: int, is_wet: bool) -> _Shortfall | None:
    """Return how a case falls short in one row of its numbers, or None if its present lashings are enough."""
    case, numbers = rules.result.case, rules.numbers[row]
    needed = (*numbers.by_zone, numbers.n_wet) if is_wet else numbers.by_zone
    if all(n and n <= case.cargo.groups[1].n for n in needed):
        return None
    name, fits = quoted(rules.result.subject), [can_be_fitted(case, n) for n in needed]
    closed = None if all(fits) else name
    if closed and deck.grid and not is_wet:  # the number for a wet deck holds throughout
        zones = sorted(each for zone, fit in zip(deck.grid.zones, fits, strict=True) if not fit for each in zone.names)
        where = text.ZONES.format(zones=in_a_sentence(map(Text.literal, zones), ", ")) if any(fits) else text.EVERY_ZONE
        closed = text.IN_ZONES.format(case=name, zones=where)
    return _Shortfall((numbers.u_wet if is_wet else numbers.u).number, name, closed)


def _describe_closures(closed: Sequence[Text], is_wet: bool) -> Text:
    """Return the sentence on where cargoes may not be stowed, or BLANK if `closed` is empty."""
    if not closed:
        return BLANK
    if is_wet:
        return text.DRY_DECK_ONLY.format(cases=_name_cases(closed))
    sentence = text.MANY_PLACES_CLOSED if len(closed) > _MOST_NAMED else text.PLACES_CLOSED
    return sentence.format(cases=_name_cases(closed), count=len(closed))


def _name_cases(cases: Sequence[Text]) -> Text:
    """Return a few cases' names as a list in words. Of many, give the count and the first, which must be the worst."""
    return (
        text.MANY_CASES.format(count=len(cases), worst=cases[0])
        if len(cases) > _MOST_NAMED
        else in_a_sentence(cases, ", ")
    )
