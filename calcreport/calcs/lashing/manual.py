"""The crew's securing manual, §2 (3) and (4): a page of general rules, then one for each deck."""

from collections.abc import Hashable, Sequence

from calcreport.calcs.lashing import figures, manual_limits
from calcreport.calcs.lashing import manual_words as words
from calcreport.calcs.lashing.containers import Stowed
from calcreport.calcs.lashing.model import Lashing
from calcreport.calcs.lashing.motion import RollingShip
from calcreport.calcs.lashing.rule_tables import number_rows, numbers_table
from calcreport.calcs.lashing.rules import Area
from calcreport.calcs.lashing.weather import Level, exceeds_statute
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry


def write_manual(
    sheet: Sheet,
    given: Lashing,
    ship: RollingShip,
    areas: Sequence[Area],
    levels: Sequence[Level],
    containers: Sequence[Stowed],
) -> None:
    """Write the manual. A deck's page may be posted alone, so it repeats the limits of the ship and the weather."""
    name = stated.wording if (stated := sheet.get("ship_name")) else sheet.subject
    weather = BLANK
    if levels:
        weather = words.BEYOND_STATUTE if exceeds_statute(levels, ship) else words.WITHIN_STATUTE
        weather = weather.format(height=levels[-1].H_w)
    loading = manual_limits.loading_limits(sheet, given)
    if not ship.area.is_one_of("open-sea"):
        loading += words.AREA_ONLY.format(area=ship.area.wording)
    sheet.heading(words.TITLE.format(ship=name), 1)
    _scope(sheet, ship, levels, loading, weather)
    _practice(sheet, areas, containers)
    alike: dict[Hashable, list[Area]] = {}
    for area in areas:
        alike.setdefault(_all_that_is_told(area, containers), []).append(area)
    for sharing in alike.values():
        sheet.heading(words.PAGE_TITLE.format(ship=name, deck=Text.listed(each.name for each in sharing)), 1)
        _page(sheet, sharing, loading, weather, containers)


def _all_that_is_told(area: Area, containers: Sequence[Stowed]) -> Hashable:
    """Decks share a page only where theirs would differ in nothing but their names and heights."""
    return (
        area.grid and (area.grid.along.numbers, area.grid.across.numbers),
        tuple((id(each.found.case.cargo), each.may_be_wider) for each in area.rules),
        tuple(getattr(cell, "figure", cell) for row in number_rows(area, is_for_crew=True) for cell in row),
        tuple(_container_rules(area, containers)),
    )


def _container_rules(area: Area, containers: Sequence[Stowed]) -> list[Text]:
    return [manual_limits.container_rule(each, area.key) for each in containers if area.key in each.decks]


def _scope(sheet: Sheet, ship: RollingShip, levels: Sequence[Level], loading: Text, weather: Text) -> None:
    sheet.heading(words.SCOPE)
    named = zip(words.ANGLES, (ship.theta_r, ship.theta_p), strict=True)
    angles = Text.listed(name.format(angle=angle) for name, angle in named if angle)
    sheet.item(words.RESTS_ON + (words.LEVELS_OWN_ANGLES if levels else BLANK), area=ship.area.wording, angles=angles)
    stated = sheet.get("loading_condition")
    sheet.item((words.LOADING.format(loading=stated.wording) if stated else BLANK) + loading)
    for each in words.GENERAL:
        sheet.item(each)
    if levels:
        columns = Text("海象区分", "Weather"), levels[0].H_w.title, *(each.title for each in levels[0].angles.values())
        rows: list[list[Entry]] = [[each.sheet.subject, each.H_w, *each.angles.values()] for each in levels]
        sheet.table(Text("海象区分", "Levels of weather"), columns, rows, weather)


def _practice(sheet: Sheet, areas: Sequence[Area], containers: Sequence[Stowed]) -> None:
    cargoes = [each.found.case.cargo for area in areas for each in area.rules]
    for title, items in words.PRACTICE.items():
        sheet.heading(title)
        for each in items:
            sheet.item(each, factor=sheet["S_F"])
        if title is words.LEADING:
            figures.draw_leads(sheet, any(each.arrangement.groups == 2 for each in cargoes))
    sheet.heading(words.WET_DECKS)
    dry, wet = max((each.mu for each in cargoes), key=lambda mu: mu.number), sheet["mu_wet"]
    sheet.item(words.WHEN_WET + (words.WET_FRICTION if wet < dry else BLANK), dry=dry, wet=wet)
    if containers or any(each.is_container for each in cargoes):
        sheet.item(words.MATS_HOLD_NOTHING)


def _page(sheet: Sheet, sharing: Sequence[Area], loading: Text, weather: Text, containers: Sequence[Stowed]) -> None:
    area = sharing[0]
    if area.grid:
        figures.draw_zones(sheet, area.grid)
    where = words.READING_ZONES if area.grid else words.READING_POSITIONS
    numbers_table(sheet, area, words.NUMBERS, where + words.READING_WET + weather, is_for_crew=True)
    if not area.grid:
        manual_limits.tabulate_positions(sheet, area)
    manual_limits.tabulate_limits(sheet, area)
    manual_limits.tabulate_arrangements(sheet, area)
    for rule in _container_rules(area, containers):
        sheet.item(rule)
    sheet.item(loading + (manual_limits.deck_heights(sharing) if area.grid else BLANK))
    for reminder in words.REMINDERS:
        sheet.item(reminder)
