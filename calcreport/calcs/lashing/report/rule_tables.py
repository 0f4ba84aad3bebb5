"""The tables of lashings and masses by zone. The report and the manual share the table of lashings."""

import math
import operator
from collections.abc import Iterable, Iterator, Sequence

from calcreport.calcs.lashing.clauses.rules import CargoRules, DeckRules, NumbersNeeded, can_be_fitted, number_to_use
from calcreport.calcs.lashing.clauses.weather import RecordedLevel, supersedes_statute
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.report import figures
from calcreport.calcs.lashing.report.tables import mass_cell
from calcreport.calcs.lashing.text import rules as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.trace.values import Value

CARGO = Text("貨物", "Cargo")
_WEATHER = Text("海象", "Weather")
_CLOSED = "×"


def print_rules(
    sheet: Sheet, given: Lashing, decks: Sequence[DeckRules], levels: Sequence[RecordedLevel], is_abridged: bool
) -> None:
    """Print the section of rules: what holds for every deck, and then each deck's plan and tables.

    A level of weather that eases the lashings with no basis given is warned of.
    """
    sheet.heading(Text("固縛マニュアル用の積載基準", "Rules for the securing manual"))
    sheet.say(text.ON_NUMBERS + text.ON_CLOSED, fewest=sheet["n_min"])
    if levels:
        sheet.say(text.ON_LEVELS)
        _warn_of_easing(sheet, given, [each for deck in decks for each in deck.rules], levels)
    if any(each.result.forces.h < 0 for deck in decks for each in deck.rules):
        sheet.say(text.ON_SLOW_ROLL)
    if any(each.grid for each in decks):
        sheet.say(text.ON_PLANS + text.ON_MASSES)
    shown = _most_severe(decks) if is_abridged else decks
    if len(shown) < len(decks):
        sheet.say(text.OTHER_DECKS_IN_MANUAL)
    _tabulate_wet_decks(sheet, [each for deck in decks for each in deck.rules])
    for deck in shown:
        sheet.heading(deck.name, 3)
        if deck.grid:
            figures.draw_plan(sheet, deck, max(deck.rules, key=lambda each: each.result.u.number))
        has_two = any(each.result.cargo.arrangement.has_two_groups for each in deck.rules)
        remark = text.ADDED_LASHINGS_STAY if has_two else BLANK
        caption = text.NUMBERS_BY_ZONE if deck.grid else text.NUMBERS_NEEDED
        tabulate_numbers(sheet, deck, caption.of(deck.name), remark, is_for_crew=False)
        if deck.grid:
            _tabulate_masses(sheet, deck)


def _warn_of_easing(
    sheet: Sheet, given: Lashing, everywhere: Sequence[CargoRules], levels: Sequence[RecordedLevel]
) -> None:
    """Warn of a level that eases the lashings with no basis given: the authority may ask for one, guideline §2."""
    for row, level in enumerate(levels, 1):
        smaller = (own for own in level.angles.values() if own < sheet[own.symbol])
        unfounded = [own.equation for own in smaller if not (own.place and given.has_basis(own.place))]
        if unfounded and any(_is_eased(rules, rules.numbers[row]) for rules in everywhere):
            level.sheet.printed_with(sheet).warn(
                "basis", text.EASED_WITHOUT_BASIS, name=level.sheet.subject, angles=Text.listed(unfounded)
            )


def _is_eased(rules: CargoRules, numbers: NumbersNeeded) -> bool:
    """Return whether these numbers allow fewer lashings than the statutory ones somewhere, or open a closed zone."""
    own, standard = (
        [n.number if n and can_be_fitted(rules.result.case, n) else math.inf for n in _numbers_to_use(rules, each)]
        for each in (numbers, rules.numbers[0])
    )
    return any(map(operator.lt, own, standard))


def _most_severe(decks: Sequence[DeckRules]) -> list[DeckRules]:
    """Return the most severe deck and every deck that fails, since a failing report has no manual to show them."""
    worst = max(decks, key=lambda deck: max(each.result.u.number for each in deck.rules))
    return [deck for deck in decks if deck is worst or any(each.result.failing_groups for each in deck.rules)]


def tabulate_numbers(sheet: Sheet, deck: DeckRules, caption: Text, remark: Text, *, is_for_crew: bool) -> None:
    """Print a deck's table of side lashings, by cargo, weather and zone."""
    weather = [_WEATHER] * (len(deck.rules[0].numbers) > 1)
    sheet.table(
        caption, (CARGO, *weather, *_zone_headings(deck), text.WET_COLUMN), number_rows(deck, is_for_crew), remark
    )


def number_rows(deck: DeckRules, is_for_crew: bool) -> Iterator[list[Entry]]:
    """Yield the rows of a deck's table of side lashings.

    The crew is shown no number for a closed zone, since it could be read as permission to stow there.
    """
    for rules in deck.rules:
        standard, *levels = rules.numbers
        is_idle = is_for_crew and supersedes_statute(
            [each.level for each in levels if each.level], rules.result.case.ship
        )
        for numbers in levels if is_idle else (*levels, standard):
            weather = [numbers.level.label if numbers.level else text.STANDARD] * bool(levels)
            yield [rules.name, *weather, *_number_cells(rules, numbers, is_for_crew)]


def _zone_headings(deck: DeckRules) -> list[Text]:
    return [Text.literal("\n".join(zone.names)) for zone in deck.grid.zones] if deck.grid else [text.DRY_COLUMN]


def _numbers_to_use(rules: CargoRules, numbers: NumbersNeeded) -> Iterator[Value | None]:
    """Yield the number for each zone, and then that for a wet deck. None means that no number is enough."""
    wet = numbers.n_wet, *numbers.by_zone  # where a cargo lifts off, the equations favour less friction
    for needed in (*zip(numbers.by_zone), wet):
        yield number_to_use(rules.result.case, *filter(None, needed)) if all(needed) else None


def _number_cells(rules: CargoRules, numbers: NumbersNeeded, is_for_crew: bool) -> Iterator[Entry]:
    """Yield the cell for each zone and for a wet deck.

    A number that does not fit is in brackets. For the crew, or where no number is enough, the cell is marked as closed.
    """
    for n in _numbers_to_use(rules, numbers):
        if n and can_be_fitted(rules.result.case, n):
            yield shown_as(n, n.figure)
        else:
            yield shown_as(n, f"({n})") if n and not is_for_crew else _CLOSED


def _tabulate_masses(sheet: Sheet, deck: DeckRules) -> None:
    """Print the greatest mass by zone, for the cargoes whose lashings hold less than their limit in some zone."""
    rows = [
        [each.name, *(mass_cell(cargo, held) for held in each.masses)]
        for each in deck.rules
        for cargo in [each.result.cargo]
        if any(held.w_max and held.w_max < cargo.w_limit for held in each.masses)
    ]
    if rows:
        sheet.table(text.MASSES_BY_ZONE.of(deck.name), (CARGO, *_zone_headings(deck)), rows)


def _tabulate_wet_decks(sheet: Sheet, everywhere: Iterable[CargoRules]) -> None:
    """Print the dry and wet ratios of the worst case of each cargo that relies on friction."""
    worst: dict[int, CargoRules] = {}
    for each in sorted(everywhere, key=lambda each: each.numbers[0].u_wet.number):
        if each.result.cargo.mu > 0:
            worst[id(each.result.cargo)] = each
    if worst:
        rows = [(each.result.subject, each.result.u, each.numbers[0].u_wet) for each in reversed(worst.values())]
        columns = Text("ケース", "Case"), Text("比（乾燥）", "Ratio, dry"), Text("比（濡れた甲板）", "Ratio, wet")
        sheet.table(text.WET_SENSITIVITY, columns, rows, text.ON_WET.format(mu=sheet["mu_wet"].equation))
