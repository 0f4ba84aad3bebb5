"""The crew's securing manual, §2 (3) and (4): a page of general rules, then one for each deck."""

from collections.abc import Hashable, Sequence

from calcreport.calcs.lashing.clauses.containers import StowedContainer
from calcreport.calcs.lashing.clauses.motion import RollingShip
from calcreport.calcs.lashing.clauses.rules import DeckRules
from calcreport.calcs.lashing.clauses.weather import RecordedLevel, exceeds_statute
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.report import figures, manual_limits
from calcreport.calcs.lashing.report.rule_tables import number_rows, tabulate_numbers
from calcreport.calcs.lashing.text import manual as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry


def write_manual(
    sheet: Sheet,
    given: Lashing,
    ship: RollingShip,
    decks: Sequence[DeckRules],
    levels: Sequence[RecordedLevel],
    containers: Sequence[StowedContainer],
) -> None:
    """Write the manual. A deck's page may be posted alone, so it repeats the limits of the ship and the weather."""
    name = stated.wording if (stated := sheet.get("ship_name")) else sheet.subject
    weather = BLANK
    if levels:
        weather = text.BEYOND_STATUTE if exceeds_statute(levels, ship) else text.WITHIN_STATUTE
        weather = weather.format(height=levels[-1].H_w)
    loading = manual_limits.loading_limits(sheet, given)
    if not ship.area.is_one_of("open-sea"):
        loading += text.AREA_ONLY.format(area=ship.area.wording)
    sheet.heading(text.TITLE.format(ship=name), 1)
    _write_scope(sheet, ship, levels, loading, weather)
    _write_practice(sheet, decks, containers)
    alike: dict[Hashable, list[DeckRules]] = {}
    for deck in decks:
        alike.setdefault(_page_contents(deck, containers), []).append(deck)
    for sharing in alike.values():
        sheet.heading(text.PAGE_TITLE.format(ship=name, deck=Text.listed(each.name for each in sharing)), 1)
        _write_deck_page(sheet, sharing, loading, weather, containers)


def _page_contents(deck: DeckRules, containers: Sequence[StowedContainer]) -> Hashable:
    """Return all that a deck's page says, apart from its name and height. Decks with equal contents share a page."""
    return (
        deck.grid and (deck.grid.along.numbers, deck.grid.across.numbers),
        tuple((id(each.result.cargo), each.may_be_wider) for each in deck.rules),
        tuple(getattr(cell, "figure", cell) for row in number_rows(deck, is_for_crew=True) for cell in row),
        tuple(_container_rules(deck, containers)),
    )


def _container_rules(deck: DeckRules, containers: Sequence[StowedContainer]) -> list[Text]:
    """Return the manual's rule for each container that this deck carries."""
    return [manual_limits.container_rule(each, deck.key) for each in containers if deck.key in each.decks]


def _write_scope(
    sheet: Sheet, ship: RollingShip, levels: Sequence[RecordedLevel], loading: Text, weather: Text
) -> None:
    """Write the manual's section on where it applies: the area, the loading and the levels of weather."""
    sheet.heading(text.SCOPE)
    named = zip(text.ANGLES, (ship.theta_r, ship.theta_p), strict=True)
    angles = Text.listed(name.format(angle=angle) for name, angle in named if angle)
    sheet.item(text.RESTS_ON + (text.LEVELS_OWN_ANGLES if levels else BLANK), area=ship.area.wording, angles=angles)
    stated = sheet.get("loading_condition")
    sheet.item((text.LOADING.format(loading=stated.wording) if stated else BLANK) + loading)
    for each in text.GENERAL:
        sheet.item(each)
    if levels:
        columns = Text("海象区分", "Weather"), levels[0].H_w.title, *(each.title for each in levels[0].angles.values())
        rows: list[list[Entry]] = [[each.sheet.subject, each.H_w, *each.angles.values()] for each in levels]
        sheet.table(Text("海象区分", "Levels of weather"), columns, rows, weather)


def _write_practice(sheet: Sheet, decks: Sequence[DeckRules], containers: Sequence[StowedContainer]) -> None:
    """Write the manual's general instructions, with the figure of how lashings lead and the rules for wet decks."""
    cargoes = [each.result.cargo for deck in decks for each in deck.rules]
    for title, items in text.PRACTICE.items():
        sheet.heading(title)
        for each in items:
            sheet.item(each, factor=sheet["S_F"])
        if title is text.LEADING:
            figures.draw_leads(sheet, any(each.arrangement.has_two_groups for each in cargoes))
    sheet.heading(text.WET_DECKS)
    dry, wet = max((each.mu for each in cargoes), key=lambda mu: mu.number), sheet["mu_wet"]
    sheet.item(text.WHEN_WET + (text.WET_FRICTION if wet < dry else BLANK), dry=dry, wet=wet)
    if containers or any(each.is_container for each in cargoes):
        sheet.item(text.MATS_HOLD_NOTHING)


def _write_deck_page(
    sheet: Sheet, sharing: Sequence[DeckRules], loading: Text, weather: Text, containers: Sequence[StowedContainer]
) -> None:
    """Write the one page for the decks in `sharing`, whose rules are alike: zones, numbers, limits and reminders."""
    deck = sharing[0]
    if deck.grid:
        figures.draw_zones(sheet, deck.grid)
    where = text.READING_ZONES if deck.grid else text.READING_POSITIONS
    tabulate_numbers(sheet, deck, text.NUMBERS, where + text.READING_WET + weather, is_for_crew=True)
    if not deck.grid:
        manual_limits.tabulate_positions(sheet, deck)
    manual_limits.tabulate_limits(sheet, deck)
    manual_limits.tabulate_arrangements(sheet, deck)
    for rule in _container_rules(deck, containers):
        sheet.item(rule)
    sheet.item(loading + (manual_limits.deck_heights(sharing) if deck.grid else BLANK))
    for reminder in text.REMINDERS:
        sheet.item(reminder)
