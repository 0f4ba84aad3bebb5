"""The section on containers: their conditions, forces and checks, and the weather that bars them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcreport.calcs.lashing.clauses import motion
from calcreport.calcs.lashing.clauses.containers import (
    TWISTLOCK_RATIO,
    StowedContainer,
    check_block_stowage,
    check_twistlocks,
    find_decks_barred_in_slow_roll,
    record_twistlock_ratio,
)
from calcreport.calcs.lashing.clauses.decks import StowageArea
from calcreport.calcs.lashing.clauses.weather import RecordedLevel
from calcreport.calcs.lashing.report import conditions
from calcreport.calcs.lashing.text import calculation as calculation_text
from calcreport.calcs.lashing.text import containers as text
from calcreport.calcs.lashing.text import rules as rule_text
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry


def check_containers(
    sheet: Sheet,
    ship: motion.RollingShip,
    containers: list[StowedContainer],
    stowages: Mapping[str, StowageArea],
    levels: Sequence[RecordedLevel],
) -> list[StowedContainer]:
    """Check and print each container, and return them with the decks and weather in which each is barred."""
    checked = []
    sheet.heading(Text("直積みコンテナの固定", "Containers on the deck"))
    sheet.say(text.THREE_METHODS)
    columns = [(each.sheet.subject, each.conditions) for each in containers]
    conditions.tabulate(sheet, Text("コンテナの条件", "Conditions of the containers"), columns)
    for each in containers:
        sheet.heading(each.sheet.subject, 3)
        each.sheet.say(text.NEEDS[each.given.securing.word])
        places = _tabulate_forces(each, ship, stowages)
        if each.has_twistlocks:
            check_twistlocks(each.sheet, places)
        else:
            check_block_stowage(each.sheet)
        tried = replace(each, barred=_tabulate_levels(each, ship, places, levels))
        checked.append(replace(tried, barred_in_slow_roll=find_decks_barred_in_slow_roll(tried, ship, places, levels)))
        sheet.include(each.sheet.written)
    return checked


def _tabulate_forces(
    container: StowedContainer, ship: motion.RollingShip, stowages: Mapping[str, StowageArea]
) -> list[Sheet]:
    """Print the forces at each deck's farthest corner, and return the sheets on which they are recorded.

    The forces are calculated here, with a warning if the container is very low or lifts off.
    """
    places, rows = [], []
    for key in container.decks:
        deck = stowages[key]
        name = calculation_text.CARGO_ON_DECK.format(cargo=container.sheet.subject, deck=deck.sheet.subject)
        aside = container.sheet.part(key, name).unprinted()
        position = deck.record_worst_position(aside)
        forces = motion.calculate_forces(aside, ship)
        places.append(aside)
        rows.append((deck.sheet.subject, position.b, position.ell, forces.h, forces.F_y, forces.F_z, forces.M_R))
    columns = Text("甲板", "Deck"), *map(Text.symbol, ("b", "ell", "h", "F_y", "F_z", "M_R"))
    container.sheet.table(text.FORCES.of(container.sheet.subject), columns, rows, text.ON_FORCES)
    return places


def _tabulate_levels(
    container: StowedContainer, ship: motion.RollingShip, places: Sequence[Sheet], levels: Sequence[RecordedLevel]
) -> tuple[tuple[str, RecordedLevel], ...]:
    """Print the twistlocks' ratio at each level, and return each deck's id and level at which they would fail.

    A level may exceed the statutory angles, and the manual lets the crew load up to the highest level.
    """
    if not (levels and container.sheet.get("BL_s")):
        return ()
    ratios = [
        [record_twistlock_ratio(place, ship, level, rule_text.WITH_LEVELS_ANGLES) for level in levels]
        for place in places
    ]
    rows: list[list[Entry]] = [[place.subject, *row] for place, row in zip(places, ratios, strict=True)]
    columns = Text("ケース", "Case"), *(each.label for each in levels)
    container.sheet.table(TWISTLOCK_RATIO.title.of(Text("海象区分別", "by weather")), columns, rows, text.ON_LEVELS)
    by_deck = zip(container.decks, ratios, strict=True)
    return tuple((key, level) for key, row in by_deck for level, u in zip(levels, row, strict=True) if u > 1)
