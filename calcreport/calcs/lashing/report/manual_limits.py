"""The conditions on which the crew's numbers rest: the ship's loading, the cargo, the gear and the spans."""

import math
from collections.abc import Callable, Sequence

from calcreport.calcs.lashing.clauses.cargo import LashedCargo, LashingGroup
from calcreport.calcs.lashing.clauses.containers import StowedContainer
from calcreport.calcs.lashing.clauses.rules import CargoRules, DeckRules
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.report import figures
from calcreport.calcs.lashing.report.rule_tables import CARGO
from calcreport.calcs.lashing.text import manual as text
from calcreport.common.origins import Input
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.maths.numbers import read_figure, rounded_down, rounded_up, shortest
from calcreport.maths.units import with_unit
from calcreport.trace.values import Value

_PLACES = 3  # of a limit that has to be rounded: a kilogram, or a millimetre


def _figure(value: Value, rounded: Callable[[float, int], str] | None = None) -> str:
    """Format a value exactly if that takes few digits. Otherwise it is `rounded`, or else given to seven figures."""
    in_full = shortest(value.number)
    candidates = (value.figure, in_full) if isinstance(value.origin, Input) else (in_full,)
    exact = (each for each in candidates if math.isclose(read_figure(each), value.number, rel_tol=1e-12))
    return next(exact, rounded(value.number, _PLACES) if rounded else in_full)


def _cell(value: Value, rounded: Callable[[float, int], str] | None = None) -> Entry:
    return shown_as(value, _figure(value, rounded))


def _at_most(value: Value) -> str:
    """Return an upper limit as text with its unit. If it must be rounded, it is rounded down."""
    return with_unit(_figure(value, rounded_down), value.unit)


def _at_least(value: Value) -> str:
    """Return a lower limit as text with its unit. If it must be rounded, it is rounded up."""
    return with_unit(_figure(value, rounded_up), value.unit)


def loading_limits(sheet: Sheet, given: Lashing) -> Text:
    """Return the sentence that limits the ship's loading. A quicker motion or a lower centre gives greater forces."""
    if given.roll_period:
        limits = [text.ROLL_PERIOD_AT_LEAST.format(limit=_at_least(sheet["T_r"]))]
    else:
        limits = [text.GM_AT_MOST.format(limit=_at_most(sheet["GM_r"]))]
    if given.pitch_period and sheet.get("theta_p"):
        limits.append(text.PITCH_PERIOD_AT_LEAST.format(limit=_at_least(sheet["T_p"])))
    if given.kg:
        limits.append(text.CENTRE_AT_LEAST.format(limit=_at_least(sheet["KG_rot"])))
    else:
        limits.append(text.DRAUGHT_AT_LEAST.format(limit=_at_least(sheet["d"])))
    return text.LOADING_LIMITS.format(limits=Text.listed(limits))


def deck_heights(decks: Sequence[DeckRules]) -> Text:
    """Return the sentence that says how high each deck may be, since some can be raised."""
    heights = (
        text.DECK_AT_MOST.format(deck=each.name, limit=_at_most(each.rules[0].result.case.sheet["H_d"]))
        for each in decks
    )
    return text.DECK_HEIGHTS.format(heights=Text.listed(heights))


def tabulate_positions(sheet: Sheet, deck: DeckRules) -> None:
    """Write the table of how high and how far out each cargo with a position of its own may stand."""
    rows: list[list[Entry]] = [
        [each.name, *(_cell(each.result.case.sheet[key], rounded_down) for key in ("H_d", "b", "l"))]
        for each in deck.rules
    ]
    sheet.table(text.POSITIONS, (CARGO, *text.POSITION_COLUMNS), rows)


def tabulate_limits(sheet: Sheet, deck: DeckRules) -> None:
    """Write the table of one-sided limits: the cargo's mass and size, and the strength of its gear and points."""
    rows: list[list[Entry]] = []
    unchecked = []
    for rules in deck.rules:
        cargo = rules.result.cargo
        for number, group in cargo.groups.items():
            about = _cargo_cells(rules) if number == 1 else [BLANK] * 5
            loads = map(_least_breaking_load, (group.BL, group.BL_p or group.BL))
            rows.append([*about, text.SIDE if number == 1 else text.ADDED, *loads])
        if not all(group.BL_p for group in cargo.groups.values()):
            unchecked.append(rules.name)
    remark = text.READING_LIMITS
    if unchecked:
        remark += text.POINTS_NOT_CHECKED.format(cargoes=Text.listed(unchecked))
    sheet.table(text.LIMITS, (CARGO, *text.LIMIT_COLUMNS), rows, remark)


def _cargo_cells(rules: CargoRules) -> list[Entry]:
    """Return the cells for a cargo's name, greatest mass, highest centre of gravity, width and contact surface."""
    cargo = rules.result.cargo
    width = _cell(cargo.b_c, rounded_up)
    if not rules.may_be_wider:
        width = text.NO_WIDER.format(width=with_unit(_figure(cargo.b_c), cargo.b_c.unit))
    contact = text.STANDS_ON.format(contact=cargo.contact.wording, mu=cargo.mu)
    return [rules.name, _cell(cargo.w, rounded_down), _cell(cargo.h_c, rounded_down), width, contact]


def _least_breaking_load(BL: Value) -> Entry:
    """Return the cell for a breaking load. Only its conversion to tf is rounded, and that is rounded up.

    The gear that was evaluated then meets the figure, and no weaker gear does.
    """
    tonnes = shortest(BL.to("tf"), 5)
    if not math.isclose(read_figure(tonnes), BL.to("tf"), rel_tol=1e-12):
        tonnes = rounded_up(BL.to("tf"), 1)
    return shown_as(BL, f"{shortest(BL.number, 12)} ({tonnes} tf)")


def tabulate_arrangements(sheet: Sheet, deck: DeckRules) -> None:
    """Write the table of what must be exactly as calculated: spans, stiffness and the number of added lashings."""
    rows: list[list[Entry]] = []
    for rules in deck.rules:
        cargo = rules.result.cargo
        for number, group in cargo.groups.items():
            about = (rules.name, text.SIDE) if number == 1 else (BLANK, text.ADDED_EXACTLY.format(n=group.n))
            rows.append([*about, *map(_cell, (group.p_x, group.p_y, group.p_z)), _stiffness(cargo, group)])
    has_two = any(each.result.cargo.arrangement.has_two_groups for each in deck.rules)
    columns = CARGO, text.LASHINGS, figures.ALONG, figures.ACROSS, figures.UP, text.STIFFNESS
    sheet.table(text.ARRANGEMENTS, columns, rows, text.READING_ADDED if has_two else BLANK)


def _stiffness(cargo: LashedCargo, group: LashingGroup) -> Entry:
    """Return the cell for a group's stiffness: its value, or words that say the lashings must be alike."""
    if cargo.arrangement.group_count == 1:
        return text.ALL_ALIKE
    return _cell(group.EA) if group.EA else text.BOTH_ALIKE


def container_rule(container: StowedContainer, deck_id: str) -> Text:
    """Return the rule for a container on the deck with this id: its securing, its limits and what is not checked."""
    sheet = container.sheet
    rule = text.CONTAINER_LIMITS.format(
        name=sheet.subject, mass=_at_most(container.w), height=_at_most(sheet["h_c"]), width=_at_least(sheet["b_c"])
    )
    if not container.has_twistlocks:
        return rule + text.BLOCK_STOWAGE
    if not sheet.get("BL_s"):
        return rule + text.TWISTLOCKS + text.TWISTLOCKS_NOT_RATED
    rule += text.TWISTLOCKS
    rule += text.TWISTLOCKS_RATED.format(shear=_at_least(sheet["BL_s"]), tension=_at_least(sheet["BL_t"]))
    if barred := [level.label for key, level in container.barred if key == deck_id]:
        rule += text.BARRED.format(rows=Text.listed(barred))
    return rule + (text.BARRED_IN_SLOW_ROLL if deck_id in container.barred_in_slow_roll else BLANK)
