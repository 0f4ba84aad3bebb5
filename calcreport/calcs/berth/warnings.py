"""Warnings of tide levels, a crown level, a depth or a draught that do not agree with each other."""

from calcreport.calcs.berth import text
from calcreport.common.errors import Place
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant

_ROUNDING = 0.05  # m
_NEAR_THE_DATUM = 0.5  # m


def warn_of_tide_levels(sheet: Sheet, place: Place) -> None:
    """Warn of an unlikely tide or crown level. Refuse a low water that is above the high water."""
    high, low = sheet["tide_high"], sheet["tide_low"]
    sheet.require(low <= high, text.LOW_ABOVE_HIGH, place, low=low, high=high)
    if low.si > max(_NEAR_THE_DATUM, 0.4 * high.si):
        sheet.warn("tide_low_high", text.LOW_WATER_HIGH, low=low, high=high)
    if 0 < high.si - low.si < _ROUNDING:
        sheet.warn("tide_high_low", text.HARDLY_ANY_TIDE, low=low, high=high)
    if (crown := sheet.get("crown_level")) and crown <= high:
        sheet.warn("crown_level_low", text.CROWN_AWASH, crown=crown, high=high)


def warn_of_draught(ship: Sheet) -> None:
    """Warn if the ship would touch the bottom, or if its keel clearance is more than the depth leaves.

    Without tide levels, the water is taken to stand at chart datum.
    """
    if not (depth := ship.get("water_depth")):
        return
    d = ship["d"]
    least, most = (depth.si + (level.si if level else 0) for level in map(ship.get, ("tide_low", "tide_high")))
    if d.si >= least:
        ship.warn("d_against_depth", text.AGROUND, d=d, depth=f"{significant(least)} m")
    elif (K_c := ship.get("K_c")) and K_c.si > most - d.si + _ROUNDING:
        ship.warn("K_c_against_depth", text.CLEARANCE_TOO_GREAT, K_c=K_c, most=f"{significant(most - d.si)} m")
