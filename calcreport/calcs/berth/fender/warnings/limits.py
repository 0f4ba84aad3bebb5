"""Warnings of limits so far above their demands that a slip of a digit or a unit is the likelier cause."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.text import warnings as words
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed
from calcreport.trace.values import Value

_LEAST_RATIO = 0.2  # a slip by ten brings a failure of up to 2.0 under this


def review_margins(sheet: Sheet, ships: Sequence[DesignShip], H: Value, s: Value | None) -> None:
    for key in ("reaction", "block_reaction", "shear"):
        _review(sheet, key, [ship.sheet for ship in ships])
    for key, typed in (("moored_deflection", "delta_m"), ("steady_load", "F_steady")):
        if sheet.get(typed):  # a calculated one may well be small
            _review(sheet, key, [sheet])
    for ship in ships:
        own = sheet.part(ship.sheet.scope.rpartition(".")[2], ship.name)
        _review(own, "hull_pressure", [own])
        if ship.R_B and ship.R_B.number > 2 * ship.L_pp.number:
            own.warn("R_B_large", words.FLAT_BOW, R_B=ship.R_B, L_pp=ship.L_pp)
    if s and s.number < 2 * H.number:
        sheet.warn("s_small", words.CROWDED, s=s, H=H)


def _review(sheet: Sheet, key: str, sharing: Sequence[Sheet]) -> None:
    """The checks on the sheets `sharing` have one limit, so the worst of them is judged."""
    values, found = sheet.ledger.values, (sheet.ledger.checks.get(f"{each.scope}.{key}") for each in sharing)
    made = [(check.ratio, check) for check in found if check and check.ratio is not None]
    if made:
        ratio, check = max(made, key=lambda each: each[0])
        if ratio < _LEAST_RATIO:
            sides = {"demand": values[check.demand].equation, "capacity": values[check.capacity].equation}
            sheet.warn(f"{key}_margin", words.WIDE_MARGIN, title=check.title, ratio=fixed(10 * ratio, 2), **sides)
