"""Warnings of limits and dimensions so far from the usual that a slip of a digit or a unit is the likely cause."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.cases import find_check
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, Site
from calcreport.calcs.berth.fender.text import levels as level_text
from calcreport.calcs.berth.fender.text import warnings as text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed
from calcreport.trace.values import Value

_LEAST_RATIO = 0.2  # a slip by a factor of ten turns a failing ratio of up to 2.0 into one below this


_SHORTEST_BLOCK = 15  # m, of the usual blocks of a deck


def warn_of_wide_margins(sheet: Sheet, ships: Sequence[DesignShip], H: Value, s: Value | None) -> None:
    """Warn of checks that pass by a very wide margin, of a very flat bow, and of a very close spacing."""
    for key in ("reaction", "block_reaction", "shear"):
        _warn_of_margin(sheet, key, [ship.sheet for ship in ships])
    for key, typed in (("moored_deflection", "delta_m"), ("steady_load", "F_steady")):
        if sheet.get(typed):  # a calculated one may well be small
            _warn_of_margin(sheet, key, [sheet])
    for ship in ships:
        own = sheet.part(ship.sheet.scope.rpartition(".")[2], ship.name)
        _warn_of_margin(own, "hull_pressure", [own])
        if ship.R_B and ship.R_B.number > 2 * ship.L_pp.number:
            own.warn("R_B_large", text.FLAT_BOW, R_B=ship.R_B, L_pp=ship.L_pp)
    if s and s.number < 2 * H.number:
        sheet.warn("s_small", text.CROWDED, s=s, H=H)


def _warn_of_margin(sheet: Sheet, key: str, sharing: Sequence[Sheet]) -> None:
    """Warn if even the worst of the checks named `key`, on the sheets `sharing` one limit, is far below it."""
    values, found = sheet.ledger.values, (find_check(each, key) for each in sharing)
    made = [(check.ratio, check) for check in found if check and check.ratio is not None]
    if made:
        ratio, check = max(made, key=lambda each: each[0])
        if ratio < _LEAST_RATIO:
            sides = {"demand": values[check.demand].equation, "capacity": values[check.capacity].equation}
            sheet.warn(f"{key}_margin", text.WIDE_MARGIN, title=check.title, ratio=fixed(10 * ratio, 2), **sides)


def warn_of_neighbours(sheet: Sheet, site: Site, fender: FenderParticulars) -> None:
    """Warn of an unlikely block limit, number of fenders in contact, or set-back of the small fenders."""
    if site.R_fb and site.R_f and site.R_fb < site.R_f:
        sheet.warn("R_fb_small", level_text.BLOCK_WEAKER_THAN_A_POINT, R_fb=site.R_fb, R_f=site.R_f)
    if site.n_c and site.n_c.number == 1 and site.s and site.s.number < _SHORTEST_BLOCK:
        sheet.warn("n_c_one", level_text.ONE_ON_A_BLOCK, s=site.s)
    if site.s_b and site.s_b >= fender.H:
        sheet.warn("s_b_large", level_text.SET_BACK_PAST_THE_FENDER, s_b=site.s_b, H=fender.H)
