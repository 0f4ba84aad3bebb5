"""The conditions on which the crew's numbers rest: the ship's loading, the cargo, the gear and the spans."""

import math
from collections.abc import Callable, Sequence

from calcreport.calcs.lashing import figures
from calcreport.calcs.lashing import manual_words as words
from calcreport.calcs.lashing.cargo import LashedCargo, Lashings
from calcreport.calcs.lashing.containers import Stowed
from calcreport.calcs.lashing.model import Lashing
from calcreport.calcs.lashing.rule_tables import CARGO
from calcreport.calcs.lashing.rules import Area, Rules
from calcreport.common.origins import Input
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.maths.numbers import read, rounded_down, rounded_up, shortest
from calcreport.maths.units import with_unit
from calcreport.trace.values import Value

_PLACES = 3  # of a limit that has to be rounded: a kilogram, or a millimetre


def _figure(value: Value, rounded: Callable[[float, int], str] | None = None) -> str:
    """Print a value exactly where that takes few digits. Otherwise it is `rounded`, or else given to seven figures."""
    in_full = shortest(value.number)
    candidates = (value.figure, in_full) if isinstance(value.origin, Input) else (in_full,)
    exact = (each for each in candidates if math.isclose(read(each), value.number, rel_tol=1e-12))
    return next(exact, rounded(value.number, _PLACES) if rounded else in_full)


def _cell(value: Value, rounded: Callable[[float, int], str] | None = None) -> Entry:
    return shown_as(value, _figure(value, rounded))


def _at_most(value: Value) -> str:
    return with_unit(_figure(value, rounded_down), value.unit)


def _at_least(value: Value) -> str:
    return with_unit(_figure(value, rounded_up), value.unit)


def loading_limits(sheet: Sheet, given: Lashing) -> Text:
    """Say in which loadings the numbers hold. A quicker motion or a lower centre of rotation gives greater forces."""
    if given.roll_period:
        limits = [words.ROLL_PERIOD_AT_LEAST.format(limit=_at_least(sheet["T_r"]))]
    else:
        limits = [words.GM_AT_MOST.format(limit=_at_most(sheet["GM_r"]))]
    if given.pitch_period and sheet.get("theta_p"):
        limits.append(words.PITCH_PERIOD_AT_LEAST.format(limit=_at_least(sheet["T_p"])))
    if given.kg:
        limits.append(words.CENTRE_AT_LEAST.format(limit=_at_least(sheet["KG_rot"])))
    else:
        limits.append(words.DRAUGHT_AT_LEAST.format(limit=_at_least(sheet["d"])))
    return words.LOADING_LIMITS.format(limits=Text.listed(limits))


def deck_heights(areas: Sequence[Area]) -> Text:
    """Say how high each deck may be, since some can be raised."""
    heights = (
        words.DECK_AT_MOST.format(deck=each.name, limit=_at_most(each.rules[0].found.case.sheet["H_d"]))
        for each in areas
    )
    return words.DECK_HEIGHTS.format(heights=Text.listed(heights))


def tabulate_positions(sheet: Sheet, area: Area) -> None:
    """Write the table of how high and how far out each cargo with a position of its own may stand."""
    rows: list[list[Entry]] = [
        [each.name, *(_cell(each.found.case.sheet[key], rounded_down) for key in ("H_d", "b", "l"))]
        for each in area.rules
    ]
    sheet.table(words.POSITIONS, (CARGO, *words.POSITION_COLUMNS), rows)


def tabulate_limits(sheet: Sheet, area: Area) -> None:
    """Write the table of what has a safe side: the cargo's mass and size, and the strength of its gear and points."""
    rows: list[list[Entry]] = []
    unchecked = []
    for rules in area.rules:
        cargo = rules.found.case.cargo
        for number, group in cargo.groups.items():
            about = _cargo_cells(rules) if number == 1 else [BLANK] * 5
            loads = map(_least_breaking_load, (group.BL, group.BL_p or group.BL))
            rows.append([*about, words.SIDE if number == 1 else words.ADDED, *loads])
        if not all(group.BL_p for group in cargo.groups.values()):
            unchecked.append(rules.name)
    remark = words.READING_LIMITS
    if unchecked:
        remark += words.POINTS_NOT_CHECKED.format(cargoes=Text.listed(unchecked))
    sheet.table(words.LIMITS, (CARGO, *words.LIMIT_COLUMNS), rows, remark)


def _cargo_cells(rules: Rules) -> list[Entry]:
    cargo = rules.found.case.cargo
    width = _cell(cargo.b_c, rounded_up)
    if not rules.may_be_wider:
        width = words.NO_WIDER.format(width=with_unit(_figure(cargo.b_c), cargo.b_c.unit))
    contact = words.STANDS_ON.format(contact=cargo.contact.wording, mu=cargo.mu)
    return [rules.name, _cell(cargo.w, rounded_down), _cell(cargo.h_c, rounded_down), width, contact]


def _least_breaking_load(BL: Value) -> Entry:
    """Unrounded, so that the gear evaluated meets it and none weaker does. Only a conversion to tf is rounded up."""
    tonnes = shortest(BL.to("tf"), 5)
    if not math.isclose(read(tonnes), BL.to("tf"), rel_tol=1e-12):
        tonnes = rounded_up(BL.to("tf"), 1)
    return shown_as(BL, f"{shortest(BL.number, 12)} ({tonnes} tf)")


def tabulate_arrangements(sheet: Sheet, area: Area) -> None:
    """Write the table of what has no safe side: the spans, the gear's stiffness and the number of added lashings."""
    rows: list[list[Entry]] = []
    for rules in area.rules:
        cargo = rules.found.case.cargo
        for number, group in cargo.groups.items():
            about = (rules.name, words.SIDE) if number == 1 else (BLANK, words.ADDED_EXACTLY.format(n=group.n))
            rows.append([*about, *map(_cell, (group.p_x, group.p_y, group.p_z)), _stiffness(cargo, group)])
    has_two = any(each.found.case.cargo.arrangement.groups == 2 for each in area.rules)
    columns = CARGO, words.LASHINGS, figures.ALONG, figures.ACROSS, figures.UP, words.STIFFNESS
    sheet.table(words.ARRANGEMENTS, columns, rows, words.READING_ADDED if has_two else BLANK)


def _stiffness(cargo: LashedCargo, group: Lashings) -> Entry:
    if cargo.arrangement.groups == 1:
        return words.ALL_ALIKE
    return _cell(group.EA) if group.EA else words.BOTH_ALIKE


def container_rule(container: Stowed, deck: str) -> Text:
    """Say how a container is secured on the deck with this id, within which limits, and what was not checked."""
    sheet = container.sheet
    rule = words.CONTAINER_LIMITS.format(
        name=sheet.subject, mass=_at_most(container.w), height=_at_most(sheet["h_c"]), width=_at_least(sheet["b_c"])
    )
    if not container.has_twistlocks:
        return rule + words.BLOCK_STOWAGE
    if not sheet.get("BL_s"):
        return rule + words.TWISTLOCKS + words.TWISTLOCKS_NOT_RATED
    rule += words.TWISTLOCKS
    rule += words.TWISTLOCKS_RATED.format(shear=_at_least(sheet["BL_s"]), tension=_at_least(sheet["BL_t"]))
    if barred := [level.label for key, level in container.barred if key == deck]:
        rule += words.BARRED.format(rows=Text.listed(barred))
    return rule + (words.BARRED_IN_SLOW_ROLL if deck in container.barred_in_slow_roll else BLANK)
