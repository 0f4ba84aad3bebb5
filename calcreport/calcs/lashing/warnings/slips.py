"""Warnings of likely slips, each with the ratio that a likelier value gives. The bounds are not the guideline's."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calcreport.calcs.lashing.clauses import motion
from calcreport.calcs.lashing.clauses.cargo import MASS_BY_TYPE, LashedCargo, LashingGroup
from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.clauses.decks import StowageArea
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.text import warnings as text
from calcreport.calcs.lashing.warnings.contradictions import describe_mass_unlike_type
from calcreport.calcs.lashing.warnings.what_if import WhatIf, key_of, with_number
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest, significant
from calcreport.trace.values import Value


class Proportion(NamedTuple):
    """The usual range and the typical size of a value, as multiples of the value whose key is `reference`."""

    reference: str
    low: float
    typical: float
    high: float


_GM = Proportion("B", 0.025, 0.07, 0.35)
_SHIP = {
    "L_pp": (Proportion("B", 2, 6.5, 10),),
    "GM_r": (_GM,),
    "KG": (Proportion("B", 0.15, 0.43, 0.7), Proportion("D", 0.3, 0.7, 2), Proportion("d", 0.7, 1.7, 4.5)),
    "KB": (Proportion("d", 0.4, 0.55, 0.75), Proportion("B", 0.04, 0.14, 0.3), Proportion("KG", 0.12, 0.33, 0.8)),
    "D": (Proportion("B", 0.15, 0.6, 1.2),),
    "d": (Proportion("B", 0.08, 0.25, 0.45), Proportion("D", 0.2, 0.4, 0.92)),
}
_DECK_HEIGHT = Proportion("B", 0.12, 0.6, 1.4), Proportion("D", 0.15, 1, 3), Proportion("KG", 0.2, 1.5, 3.5)
_REACH_ACROSS, _REACH_ALONG = Proportion("B", 0.12, 0.4, 0.5), Proportion("L_pp", 0.08, 0.4, 0.6)
_CG_HEIGHT = Proportion("b_c", 0.2, 0.85, 1.8)
_RISE = Proportion("h_c", 0.15, 0.5, 3)
_SPREAD = {1: Proportion("b_c", 0, 0.4, 2), 2: Proportion("b_c", 0, 1.4, 3)}

_PERIOD_FACTOR = 1.25
_LEAST_LEAD = {1: 10, 2: 3}  # degrees. Cross lashings are long, and so lead less
_LEAST_DENSITY = 0.35  # t/m³ of b_c² h_c. A laden truck has about 2, and an empty one 0.7
STRONGEST_USUAL_LASHING, _MOST_TIMES_WEIGHT = (
    360,
    12,
)  # kN of one lashing; a group's breaking loads over the cargo's weight
_WORKING_LOAD, _HEAVY_CARGO = 50, 10  # kN; t
_MANY, _HEAVIEST_VEHICLE = 10, 50  # a side; t
_SLIP = 10
_UPPER = re.compile("upper|上")


def warn_of_slips(
    sheet: Sheet,
    given: Lashing,
    stowages: Mapping[str, StowageArea],
    cargoes: Iterable[CargoCase],
    results: Sequence[CargoResult],
) -> list[Sheet]:
    """Warn of likely slips in the ship, each deck and each cargo. Return the unprinted sheets with the warnings."""
    asides = [sheet.unprinted()]
    _warn_of_ship(WhatIf(asides[-1], given, results))
    for key, stowage in stowages.items():
        asides.append(stowage.sheet.unprinted())
        there = [each for each in results if each.case.deck_id == key]
        _warn_of_deck(WhatIf(asides[-1], given, there), [each for each in stowages.values() if each is not stowage])
    for case in cargoes:
        asides.append(case.sheet.unprinted())
        _warn_of_cargo(WhatIf(asides[-1], given, [each for each in results if each.cargo is case.cargo]), case.cargo)
    return asides


def _warn_of_ship(what_if: WhatIf) -> None:
    """Warn of a navigation area other than the open sea, unlikely periods, and dimensions out of proportion."""
    sheet = what_if.sheet
    _warn_of_relaxed_area(what_if)
    _warn_of_periods(what_if)
    for key, proportions in _SHIP.items():
        _warn_of_proportion(what_if, sheet.get(key), *proportions)


def _warn_of_deck(what_if: WhatIf, others: Sequence[StowageArea]) -> None:
    """Warn of a deck whose height or extent does not suit the hull, or that lies all on one side of the origin."""
    _warn_of_proportion(what_if, what_if.sheet["H_d"], *_DECK_HEIGHT)
    _warn_of_exchanged_decks(what_if, others)
    position = what_if.results[0].position
    for reach, proportion in ((position.b, _REACH_ACROSS), (position.ell, _REACH_ALONG)):
        hull = what_if.sheet.get(proportion.reference)
        if hull and reach.number < proportion.low * hull.number:  # too far out has its own warning
            _warn_of_proportion(what_if, reach, proportion)
    for axis in "xy":  # the ratio may be on the safe side, but the zones would be given each other's numbers
        if (first := what_if.sheet[f"{axis}_1"]) >= 0:
            what_if.sheet.warn(f"{axis}_1_origin", text.ALL_ON_ONE_SIDE, title=first.title, value=first)


def _warn_of_cargo(what_if: WhatIf, cargo: LashedCargo) -> None:
    """Warn of a cargo's mass, heights and lashings where they are unusual or out of proportion to each other."""
    sheet = what_if.sheet
    _warn_of_mass(what_if, cargo)
    _warn_of_proportion(what_if, cargo.h_c, _CG_HEIGHT)
    _warn_of_proportion(what_if, sheet.get("H_d"), *_DECK_HEIGHT)
    for number, group in cargo.groups.items():
        _warn_of_count(what_if, group.n, cargo.w)
        _warn_of_leads(what_if, number, group)
        _warn_of_proportion(what_if, group.p_y, _SPREAD[number])
        _warn_of_proportion(what_if, group.p_z, _RISE)
        _warn_of_breaking_load(what_if, group, cargo.w)
        _warn_of_proportion(what_if, group.BL_p, Proportion(key_of(group.BL), 0.2, 1, 4))
        if cargo.arrangement.two_materials:
            _warn_of_proportion(what_if, group.EA, Proportion(key_of(group.BL), 4, 60, 500))


def _warn_of_proportion(what_if: WhatIf, value: Value | None, *proportions: Proportion) -> None:
    """Warn of the first of the proportions that the value is outside, if the value is given."""
    for key, low, typical, high in proportions:
        reference = what_if.sheet.get(key)
        if value and reference and not low <= (ratio := value.number / reference.number) <= high:
            figures = {"ratio": significant(ratio, 3), "low": shortest(low), "high": shortest(high)}
            message = text.OUT_OF_PROPORTION.format(
                title=value.title, value=value, reference=reference.equation, **figures
            )
            what_if.warn(f"{key_of(value)}_proportion", message, with_number(value, typical * reference.number))
            return


def _warn_of_exchanged_decks(what_if: WhatIf, others: Sequence[StowageArea]) -> None:
    """Warn if a deck named “upper” is below the one named “lower”.

    The names must differ in nothing else: a lower car deck may well be above “the upper deck”.
    """
    H_d, name = what_if.sheet["H_d"], what_if.sheet.subject
    lowered = {
        _UPPER.sub(lambda word: "下" if word[0] == "上" else "lower", each)
        for each in (name.ja.casefold(), name.en.casefold())
        if _UPPER.search(each)
    }
    for other in others:
        other_name = other.sheet.subject
        if lowered & {other_name.ja.casefold(), other_name.en.casefold()} and H_d < other.H_d:
            message = text.UPPER_UNDER_LOWER.format(H_d=H_d, name=other_name, other=other.H_d)
            what_if.warn("H_d_order", message, with_number(H_d, other.H_d.number))
            return


def _warn_of_relaxed_area(what_if: WhatIf) -> None:
    """Warn of a navigation area other than the open sea, and give the ratio at the open sea's angles."""
    sheet = what_if.sheet
    if sheet["area"].is_one_of("open-sea"):
        return
    message = text.RELAXED_AREA.format(area=sheet["area"].wording)
    roll = with_number(sheet["theta_r"], float(motion.ROLL_BY_AREA["open-sea"]))
    if sheet.get("L_pp") or sheet.get("T_p"):
        what_if.warn("area", message, roll, motion.PITCH_AT_SEA)
    else:
        what_if.warn("area", message + text.PITCH_UNKNOWN, roll)


def _warn_of_periods(what_if: WhatIf) -> None:
    """Warn of a given period that is far from the formula's, or of a roll period that implies an unlikely GM."""
    sheet, ship = what_if.sheet, what_if.ship
    pitch_period = ship.pitch_period if sheet.get("theta_p") else None
    for measured, formula in ((ship.roll_period, motion.ROLL_PERIOD), (pitch_period, motion.PITCH_PERIOD)):
        if measured and all(map(sheet.get, formula.operand_names)):
            value, estimate = sheet[formula.symbol], sheet.trial().step(formula)
            if not 1 / _PERIOD_FACTOR <= value.number / estimate.number <= _PERIOD_FACTOR:
                message = text.UNLIKE_THE_FORMULA.format(title=value.title, value=value, estimate=estimate)
                what_if.warn(f"{formula.symbol}_formula", message, with_number(value, estimate.number))
    if (B := sheet.get("B")) and not ship.gm:
        T_r, trial = sheet["T_r"], sheet.trial()
        typical = trial.given(with_number(B, _GM.typical * B.number).named("GM_r"))
        estimate = trial.step(motion.ROLL_PERIOD)
        GM = typical.number * (estimate.number / T_r.number) ** 2
        if not _GM.low <= GM / B.number <= _GM.high:
            message = text.UNLIKE_THE_BEAM.format(value=T_r, GM=significant(GM, 2), B=B.equation)
            what_if.warn("T_r_beam", message, with_number(T_r, estimate.number))


def _warn_of_mass(what_if: WhatIf, cargo: LashedCargo) -> None:
    """Warn of a mass that is unlike the cargo's type or, if it has no type, too light for its size."""
    w, b_c, h_c = cargo.w, cargo.b_c, cargo.h_c
    if cargo_type := what_if.sheet.get("type"):
        most = int(MASS_BY_TYPE[str(cargo_type)])
        if message := describe_mass_unlike_type(w, most):
            what_if.warn("w_type", message.format(w=w, most=most, type=cargo_type.wording), with_number(w, most))
    elif w.number < _LEAST_DENSITY * b_c.number**2 * h_c.number:
        message = text.LIGHT_FOR_SIZE.format(w=w, b_c=b_c.equation, h_c=h_c.equation)
        what_if.warn("w_size", message, with_number(w, _SLIP * w.number))


def _warn_of_count(what_if: WhatIf, n: Value, w: Value) -> None:
    """Warn of very many lashings on a cargo that is no heavier than a vehicle."""
    if n >= _MANY and w <= _HEAVIEST_VEHICLE:
        what_if.warn(f"{key_of(n)}_many", text.TOO_MANY.format(n=n, w=w), with_number(n, math.ceil(n.number / 2)))


def _warn_of_leads(what_if: WhatIf, number: int, group: LashingGroup) -> None:
    """Warn of a lashing that runs hardly at all along the ship, or hardly at all across it."""
    length = what_if.sheet[f"p_{number}"].number
    for axis, span in (("x", group.p_x), ("y", group.p_y)):
        if span.number < length * math.sin(math.radians(_LEAST_LEAD[number])):
            message = text.NO_LEAD[axis].format(span=span.equation)
            what_if.warn(f"{key_of(span)}_lead", message, with_number(span, length * math.tan(math.radians(30))))


def _warn_of_breaking_load(what_if: WhatIf, group: LashingGroup, w: Value) -> None:
    """Warn of a breaking load that is unusually high, or so low that it may be a working load."""
    BL, sheet = group.BL, what_if.sheet
    if (
        BL.number > STRONGEST_USUAL_LASHING
        or group.n.number * BL.number > _MOST_TIMES_WEIGHT * w.number * sheet["g"].number
    ):
        message = text.TOO_STRONG.format(BL=BL.equation, n=group.n, w=w)
        what_if.warn(f"{key_of(BL)}_high", message, with_number(BL, BL.number / _SLIP))
    elif BL.number <= _WORKING_LOAD and w.number >= _HEAVY_CARGO:
        message = text.LIKE_A_WORKING_LOAD.format(BL=BL.equation, w=w)
        what_if.warn(f"{key_of(BL)}_low", message, with_number(BL, BL.number * sheet["S_F"].number))
