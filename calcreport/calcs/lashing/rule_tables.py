"""The rules as tables, of which the report and the manual share the one of numbers."""

import math
import operator
from collections.abc import Iterable, Iterator, Sequence

from calcreport.calcs.lashing import figures
from calcreport.calcs.lashing import rule_words as words
from calcreport.calcs.lashing.model import Lashing
from calcreport.calcs.lashing.rules import Area, Numbers, Rules, can_be_fitted, number_to_use
from calcreport.calcs.lashing.tables import mass_cell
from calcreport.calcs.lashing.weather import Level, supersedes_statute
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.trace.values import Value

CARGO = Text("貨物", "Cargo")
_WEATHER = Text("海象", "Weather")
_CLOSED = "×"


def print_rules(
    sheet: Sheet, given: Lashing, areas: Sequence[Area], levels: Sequence[Level], is_abridged: bool
) -> None:
    """What holds for every deck is said once."""
    sheet.heading(Text("固縛マニュアル用の積載基準", "Rules for the securing manual"))
    sheet.say(words.ON_NUMBERS + words.ON_CLOSED, fewest=sheet["n_min"])
    if levels:
        sheet.say(words.ON_LEVELS)
        _warn_of_easing(sheet, given, [each for area in areas for each in area.rules], levels)
    if any(each.found.forces.h < 0 for area in areas for each in area.rules):
        sheet.say(words.ON_SLOW_ROLL)
    if any(each.grid for each in areas):
        sheet.say(words.ON_PLANS + words.ON_MASSES)
    shown = _most_severe(areas) if is_abridged else areas
    if len(shown) < len(areas):
        sheet.say(words.OTHER_DECKS_IN_MANUAL)
    _wet_decks(sheet, [each for area in areas for each in area.rules])
    for area in shown:
        sheet.heading(area.name, 3)
        if area.grid:
            figures.draw_plan(sheet, area, max(area.rules, key=lambda each: each.found.u.number))
        has_two = any(each.found.case.cargo.arrangement.groups == 2 for each in area.rules)
        remark = words.ADDED_LASHINGS_STAY if has_two else BLANK
        caption = words.NUMBERS_BY_ZONE if area.grid else words.NUMBERS_NEEDED
        numbers_table(sheet, area, caption.of(area.name), remark, is_for_crew=False)
        if area.grid:
            _masses(sheet, area)


def _warn_of_easing(sheet: Sheet, given: Lashing, everywhere: Sequence[Rules], levels: Sequence[Level]) -> None:
    """Guideline §2: the authority may ask why a level has fewer lashings than the statutory angles need."""
    for row, level in enumerate(levels, 1):
        smaller = (own for own in level.angles.values() if own < sheet[own.symbol])
        unfounded = [own.equation for own in smaller if not (own.place and given.has_basis(own.place))]
        if unfounded and any(_is_eased(rules, rules.numbers[row]) for rules in everywhere):
            level.sheet.printed_with(sheet).warn(
                "basis", words.EASED_WITHOUT_BASIS, name=level.sheet.subject, angles=Text.listed(unfounded)
            )


def _is_eased(rules: Rules, numbers: Numbers) -> bool:
    """Whether the crew may use fewer lashings than the standard somewhere, or stow in a zone that it closes."""
    own, standard = (
        [n.number if n and can_be_fitted(rules.found.case, n) else math.inf for n in _numbers_to_use(rules, each)]
        for each in (numbers, rules.numbers[0])
    )
    return any(map(operator.lt, own, standard))


def _most_severe(areas: Sequence[Area]) -> list[Area]:
    """With every deck that fails, since there is then no manual."""
    worst = max(areas, key=lambda area: max(each.found.u.number for each in area.rules))
    return [area for area in areas if area is worst or any(each.found.failing_groups for each in area.rules)]


def numbers_table(sheet: Sheet, area: Area, caption: Text, remark: Text, *, is_for_crew: bool) -> None:
    weather = [_WEATHER] * (len(area.rules[0].numbers) > 1)
    sheet.table(caption, (CARGO, *weather, *_zones(area), words.WET_COLUMN), number_rows(area, is_for_crew), remark)


def number_rows(area: Area, is_for_crew: bool) -> Iterator[list[Entry]]:
    """The crew is given no number for a closed zone, lest it be taken for leave to stow there."""
    for rules in area.rules:
        standard, *levels = rules.numbers
        is_idle = is_for_crew and supersedes_statute(
            [each.level for each in levels if each.level], rules.found.case.ship
        )
        for numbers in levels if is_idle else (*levels, standard):
            weather = [numbers.level.label if numbers.level else words.STANDARD] * bool(levels)
            yield [rules.name, *weather, *_numbers(rules, numbers, is_for_crew)]


def _zones(area: Area) -> list[Text]:
    return [Text.literal("\n".join(zone.names)) for zone in area.grid.zones] if area.grid else [words.DRY_COLUMN]


def _numbers_to_use(rules: Rules, numbers: Numbers) -> Iterator[Value | None]:
    """One for each zone, then the one for a wet deck. It is None where no number is enough."""
    wet = numbers.n_wet, *numbers.by_zone  # where a cargo lifts off, the equations favour less friction
    for needed in (*zip(numbers.by_zone), wet):
        yield number_to_use(rules.found.case, *filter(None, needed)) if all(needed) else None


def _numbers(rules: Rules, numbers: Numbers, is_for_crew: bool) -> Iterator[Entry]:
    for n in _numbers_to_use(rules, numbers):
        if n and can_be_fitted(rules.found.case, n):
            yield shown_as(n, n.figure)
        else:
            yield shown_as(n, f"({n})") if n and not is_for_crew else _CLOSED


def _masses(sheet: Sheet, area: Area) -> None:
    """Only of the cargoes whose lashings, and not their limit, set the mass somewhere."""
    rows = [
        [each.name, *(mass_cell(cargo, held) for held in each.masses)]
        for each in area.rules
        for cargo in [each.found.case.cargo]
        if any(held.w_max and held.w_max < cargo.w_limit for held in each.masses)
    ]
    if rows:
        sheet.table(words.MASSES_BY_ZONE.of(area.name), (CARGO, *_zones(area)), rows)


def _wet_decks(sheet: Sheet, everywhere: Iterable[Rules]) -> None:
    worst: dict[int, Rules] = {}
    for each in sorted(everywhere, key=lambda each: each.numbers[0].u_wet.number):
        if each.found.case.cargo.mu > 0:
            worst[id(each.found.case.cargo)] = each
    if worst:
        rows = [(each.found.subject, each.found.u, each.numbers[0].u_wet) for each in reversed(worst.values())]
        columns = Text("ケース", "Case"), Text("比（乾燥）", "Ratio, dry"), Text("比（濡れた甲板）", "Ratio, wet")
        sheet.table(words.WET_SENSITIVITY, columns, rows, words.ON_WET.format(mu=sheet["mu_wet"].equation))
