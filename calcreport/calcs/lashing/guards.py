"""Inputs that are possible but implausible, alone or beside each other. The bounds are not the guideline's."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from calcreport.calcs.lashing import guard_words as words
from calcreport.calcs.lashing import motion
from calcreport.calcs.lashing.cargo import MASS_BY_TYPE, LashedCargo, Lashings
from calcreport.calcs.lashing.decks import Stowage
from calcreport.calcs.lashing.retrial import Retrial, changed, key_of
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest, significant
from calcreport.trace.values import Value


class Proportion(NamedTuple):
    """Of a value to the one whose key is `reference`."""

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
LEAST_SHARE_OF_TYPE = 0.3
_LEAST_DENSITY = 0.35  # t/m³ of b_c² h_c. A laden truck has about 2, and an empty one 0.7
STRONGEST, _MOST_TIMES_WEIGHT = 360, 12  # kN of one lashing; a group's breaking loads over the cargo's weight
_WORKING_LOAD, _HEAVY_CARGO = 50, 10  # kN; t
_MANY, _HEAVIEST_VEHICLE = 10, 50  # a side; t
_SLIP = 10
_UPPER = re.compile("upper|上")


def of_ship(retrial: Retrial) -> Sheet:
    sheet = retrial.sheet
    _area(retrial)
    _periods(retrial)
    for key, proportions in _SHIP.items():
        _in_proportion(retrial, sheet.get(key), *proportions)
    return sheet


def of_deck(retrial: Retrial, others: Sequence[Stowage]) -> Sheet:
    _in_proportion(retrial, retrial.sheet["H_d"], *_DECK_HEIGHT)
    _upper_above_lower(retrial, others)
    position = retrial.results[0].position
    for reach, proportion in ((position.b, _REACH_ACROSS), (position.ell, _REACH_ALONG)):
        hull = retrial.sheet.get(proportion.reference)
        if hull and reach.number < proportion.low * hull.number:  # too far out has its own warning
            _in_proportion(retrial, reach, proportion)
    for axis in "xy":  # the ratio may be on the safe side, but the zones would be given each other's numbers
        if (first := retrial.sheet[f"{axis}_1"]) >= 0:
            retrial.sheet.warn(f"{axis}_1_origin", words.ALL_ON_ONE_SIDE, title=first.title, value=first)
    return retrial.sheet


def of_cargo(retrial: Retrial, cargo: LashedCargo) -> Sheet:
    sheet = retrial.sheet
    _mass(retrial, cargo)
    _in_proportion(retrial, cargo.h_c, _CG_HEIGHT)
    _in_proportion(retrial, sheet.get("H_d"), *_DECK_HEIGHT)
    for number, group in cargo.groups.items():
        _count(retrial, group.n, cargo.w)
        _leads(retrial, number, group)
        _in_proportion(retrial, group.p_y, _SPREAD[number])
        _in_proportion(retrial, group.p_z, _RISE)
        _breaking_load(retrial, group, cargo.w)
        _in_proportion(retrial, group.BL_p, Proportion(key_of(group.BL), 0.2, 1, 4))
        if cargo.arrangement.two_materials:
            _in_proportion(retrial, group.EA, Proportion(key_of(group.BL), 4, 60, 500))
    return sheet


def _in_proportion(retrial: Retrial, value: Value | None, *proportions: Proportion) -> None:
    """Warn of the first that it breaks."""
    for key, low, typical, high in proportions:
        reference = retrial.sheet.get(key)
        if value and reference and not low <= (ratio := value.number / reference.number) <= high:
            figures = {"ratio": significant(ratio, 3), "low": shortest(low), "high": shortest(high)}
            doubt = words.OUT_OF_PROPORTION.format(
                title=value.title, value=value, reference=reference.equation, **figures
            )
            retrial.warn(f"{key_of(value)}_proportion", doubt, changed(value, typical * reference.number))
            return


def _upper_above_lower(retrial: Retrial, others: Sequence[Stowage]) -> None:
    """Only where the names differ in nothing else: a lower car deck may well be above “the upper deck”."""
    H_d, name = retrial.sheet["H_d"], retrial.sheet.subject
    lowered = {
        _UPPER.sub(lambda word: "下" if word[0] == "上" else "lower", each)
        for each in (name.ja.casefold(), name.en.casefold())
        if _UPPER.search(each)
    }
    for other in others:
        its = other.sheet.subject
        if lowered & {its.ja.casefold(), its.en.casefold()} and H_d < other.H_d:
            doubt = words.UPPER_UNDER_LOWER.format(H_d=H_d, name=its, other=other.H_d)
            retrial.warn("H_d_order", doubt, changed(H_d, other.H_d.number))
            return


def _area(retrial: Retrial) -> None:
    sheet = retrial.sheet
    if sheet["area"].is_one_of("open-sea"):
        return
    doubt = words.RELAXED_AREA.format(area=sheet["area"].wording)
    roll = changed(sheet["theta_r"], float(motion.ROLL_BY_AREA["open-sea"]))
    if sheet.get("L_pp") or sheet.get("T_p"):
        retrial.warn("area", doubt, roll, motion.PITCH_AT_SEA)
    else:
        retrial.warn("area", doubt + words.PITCH_UNKNOWN, roll)


def _periods(retrial: Retrial) -> None:
    sheet, ship = retrial.sheet, retrial.ship
    pitch_period = ship.pitch_period if sheet.get("theta_p") else None
    for measured, formula in ((ship.roll_period, motion.ROLL_PERIOD), (pitch_period, motion.PITCH_PERIOD)):
        if measured and all(map(sheet.get, formula.operand_names)):
            value, estimate = sheet[formula.symbol], sheet.trial().step(formula)
            if not 1 / _PERIOD_FACTOR <= value.number / estimate.number <= _PERIOD_FACTOR:
                doubt = words.UNLIKE_THE_FORMULA.format(title=value.title, value=value, estimate=estimate)
                retrial.warn(f"{formula.symbol}_formula", doubt, changed(value, estimate.number))
    if (B := sheet.get("B")) and not ship.gm:
        T_r, trial = sheet["T_r"], sheet.trial()
        typical = trial.given(changed(B, _GM.typical * B.number).named("GM_r"))
        estimate = trial.step(motion.ROLL_PERIOD)
        GM = typical.number * (estimate.number / T_r.number) ** 2
        if not _GM.low <= GM / B.number <= _GM.high:
            doubt = words.UNLIKE_THE_BEAM.format(value=T_r, GM=significant(GM, 2), B=B.equation)
            retrial.warn("T_r_beam", doubt, changed(T_r, estimate.number))


def _mass(retrial: Retrial, cargo: LashedCargo) -> None:
    w, b_c, h_c = cargo.w, cargo.b_c, cargo.h_c
    if cargo_type := retrial.sheet.get("type"):
        most = int(MASS_BY_TYPE[str(cargo_type)])
        if w > most or w < LEAST_SHARE_OF_TYPE * most:
            doubt = words.HEAVY_FOR_TYPE if w > most else words.LIGHT_FOR_TYPE
            retrial.warn("w_type", doubt.format(w=w, most=most, type=cargo_type.wording), changed(w, most))
    elif w.number < _LEAST_DENSITY * b_c.number**2 * h_c.number:
        doubt = words.LIGHT_FOR_SIZE.format(w=w, b_c=b_c.equation, h_c=h_c.equation)
        retrial.warn("w_size", doubt, changed(w, _SLIP * w.number))


def _count(retrial: Retrial, n: Value, w: Value) -> None:
    if n >= _MANY and w <= _HEAVIEST_VEHICLE:
        retrial.warn(f"{key_of(n)}_many", words.TOO_MANY.format(n=n, w=w), changed(n, math.ceil(n.number / 2)))


def _leads(retrial: Retrial, number: int, group: Lashings) -> None:
    length = retrial.sheet[f"p_{number}"].number
    for axis, span in (("x", group.p_x), ("y", group.p_y)):
        if span.number < length * math.sin(math.radians(_LEAST_LEAD[number])):
            doubt = words.NO_LEAD[axis].format(span=span.equation)
            retrial.warn(f"{key_of(span)}_lead", doubt, changed(span, length * math.tan(math.radians(30))))


def _breaking_load(retrial: Retrial, group: Lashings, w: Value) -> None:
    BL, sheet = group.BL, retrial.sheet
    if BL.number > STRONGEST or group.n.number * BL.number > _MOST_TIMES_WEIGHT * w.number * sheet["g"].number:
        doubt = words.TOO_STRONG.format(BL=BL.equation, n=group.n, w=w)
        retrial.warn(f"{key_of(BL)}_high", doubt, changed(BL, BL.number / _SLIP))
    elif BL.number <= _WORKING_LOAD and w.number >= _HEAVY_CARGO:
        doubt = words.LIKE_A_WORKING_LOAD.format(BL=BL.equation, w=w)
        retrial.warn(f"{key_of(BL)}_low", doubt, changed(BL, BL.number * sheet["S_F"].number))
