"""The crew's securing manual, §2 (3) and (4): a page of general rules, then one for each deck."""

import math
from collections.abc import Hashable, Sequence

from calcreport.calcs.lashing import figures
from calcreport.calcs.lashing import manual_words as words
from calcreport.calcs.lashing.containers import Stowed
from calcreport.calcs.lashing.motion import RollingShip
from calcreport.calcs.lashing.rule_tables import CARGO, number_rows, numbers_table
from calcreport.calcs.lashing.rules import Area
from calcreport.calcs.lashing.weather import Level, exceeds_statute
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.maths.numbers import read, rounded_up, shortest
from calcreport.trace.values import Value


def write_manual(
    sheet: Sheet, ship: RollingShip, areas: Sequence[Area], levels: Sequence[Level], containers: Sequence[Stowed]
) -> None:
    name = stated.wording if (stated := sheet.get("ship_name")) else sheet.subject
    weather = BLANK
    if levels:
        weather = words.BEYOND_STATUTE if exceeds_statute(levels, ship) else words.WITHIN_STATUTE
        weather = weather.format(height=levels[-1].H_w)
    sheet.heading(words.TITLE.format(ship=name), 1)
    _scope(sheet, ship, levels, weather)
    _practice(sheet, areas, containers)
    alike: dict[Hashable, list[Area]] = {}
    for area in areas:
        alike.setdefault(_all_that_is_told(area, containers), []).append(area)
    for area, *others in alike.values():
        sheet.heading(words.PAGE_TITLE.format(ship=name, deck=Text.listed(each.name for each in (area, *others))), 1)
        _page(sheet, area, weather, [each for each in containers if area.key in each.decks])


def _all_that_is_told(area: Area, containers: Sequence[Stowed]) -> Hashable:
    """Decks share a page only where theirs would differ in nothing but the title."""
    return (
        area.grid and (area.grid.along.numbers, area.grid.across.numbers),
        tuple(id(each.found.case.cargo) for each in area.rules),
        tuple(getattr(cell, "figure", cell) for row in number_rows(area, is_for_crew=True) for cell in row),
        tuple(area.key in each.decks for each in containers),
        tuple((id(each), level.key) for each in containers for key, level in each.barred if key == area.key),
    )


def _scope(sheet: Sheet, ship: RollingShip, levels: Sequence[Level], weather: Text) -> None:
    sheet.heading(words.SCOPE)
    named = zip(words.ANGLES, (ship.theta_r, ship.theta_p), strict=True)
    angles = Text.listed(name.format(angle=angle) for name, angle in named if angle)
    sheet.item(words.RESTS_ON + (words.LEVELS_OWN_ANGLES if levels else BLANK), area=ship.area.wording, angles=angles)
    if loading := sheet.get("loading_condition"):
        sheet.item(words.LOADING, loading=loading.wording)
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
            sheet.item(each)
        if title is words.LEADING:
            figures.draw_leads(sheet, any(each.arrangement.groups == 2 for each in cargoes))
    sheet.heading(words.WET_DECKS)
    dry, wet = max((each.mu for each in cargoes), key=lambda mu: mu.number), sheet["mu_wet"]
    sheet.item(words.WHEN_WET + (words.WET_FRICTION if wet < dry else BLANK), dry=dry, wet=wet)
    if containers or any(each.is_container for each in cargoes):
        sheet.item(words.MATS_HOLD_NOTHING)


def _page(sheet: Sheet, area: Area, weather: Text, containers: Sequence[Stowed]) -> None:
    if area.grid:
        figures.draw_zones(sheet, area.grid)
    where = words.READING_ZONES if area.grid else words.READING_POSITIONS
    numbers_table(sheet, area, words.NUMBERS, where + words.READING_WET + weather, is_for_crew=True)
    if not area.grid:
        rows: list[list[Entry]] = [
            [each.name, *(each.found.case.sheet[key] for key in ("H_d", "b", "l"))] for each in area.rules
        ]
        sheet.table(words.POSITIONS, (CARGO, *words.POSITION_COLUMNS), rows)
    _gear(sheet, area)
    for each in containers:
        rule = words.CONTAINERS[each.given.securing.word]
        rule = rule.format(name=each.sheet.subject, mass=each.w, height=each.sheet["h_c"])
        if shear := each.sheet.get("BL_s"):
            rule += words.TWISTLOCKS_RATED.format(shear=shear, tension=each.sheet["BL_t"])
        if barred := [level.label for key, level in each.barred if key == area.key]:
            rule += words.BARRED.format(rows=Text.listed(barred))
        sheet.item(rule)
    for reminder in words.REMINDERS:
        sheet.item(reminder)


def _gear(sheet: Sheet, area: Area) -> None:
    """All that the numbers take for granted, and that the crew can see."""
    rows: list[list[Entry]] = []
    for rules in area.rules:
        cargo = rules.found.case.cargo
        for number, group in cargo.groups.items():
            w = min(cargo.w, cargo.w_limit, key=lambda each: each.number)
            about: list[Entry] = [rules.name, w, cargo.h_c, cargo.b_c, cargo.contact, words.SIDE]
            if number == 2:
                about = [*[BLANK] * 5, words.ADDED.format(n=group.n)]
            rows.append([*about, _least_breaking_load(group.BL), group.p_x, group.p_y, group.p_z])
    sheet.table(words.GEAR, (CARGO, *words.GEAR_COLUMNS, figures.ALONG, figures.ACROSS, figures.UP), rows)


def _least_breaking_load(BL: Value) -> Entry:
    """Unrounded, so that the gear evaluated meets it and none weaker does. Only a conversion to tf is rounded up."""
    tonnes = shortest(BL.to("tf"), 5)
    if not math.isclose(read(tonnes), BL.to("tf"), rel_tol=1e-12):
        tonnes = rounded_up(BL.to("tf"), 1)
    return shown_as(BL, f"{shortest(BL.number, 12)} ({tonnes} tf)")
