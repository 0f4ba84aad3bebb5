"""Warnings of inputs that disagree with each other or with the guideline's assumptions."""

from calcreport.calcs.lashing.clauses.cargo import LashedCargo
from calcreport.calcs.lashing.clauses.motion import Position, RollingShip
from calcreport.calcs.lashing.text import calculation as calculation_text
from calcreport.calcs.lashing.text import warnings as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

# GT / (L_pp B²), in metres. Japanese tonnage leaves out much of a vehicle deck: about 0.1, against 0.3 elsewhere.
_TONNAGE_OF_HULL = 0.02, 0.6
_LEAST_ROLL = 2  # degrees for each metre of the waves. It is only for a warning: no angle is found from it
_WIDEST, _LOWEST_CENTRE = 2.6, 0.6  # m. An ISO container is 2.438 m wide, and some 2.6 m high
_LEAST_SHARE_OF_TYPE = 0.3


def warn_of_tonnage(sheet: Sheet) -> None:
    """Warn if the gross tonnage is out of proportion to the ship's length and breadth."""
    GT, L_pp, B = map(sheet.get, ("GT", "L_pp", "B"))
    low, high = _TONNAGE_OF_HULL
    if GT and L_pp and B and not low <= GT.number / (L_pp.number * B.number**2) <= high:
        sheet.warn("GT_proportion", text.UNLIKE_THE_HULL, GT=GT, L_pp=L_pp.equation, B=B.equation)


def warn_if_outside_the_hull(sheet: Sheet, ship: RollingShip, position: Position) -> None:
    """Warn if a cargo's position is beyond the ship's side or end."""
    for key, distance, extent, share in (("b", position.b, ship.B, 0.5), ("l", position.ell, ship.L_pp, 0.6)):
        if extent and distance.number > share * extent.number:
            sheet.warn(key, text.OUTSIDE_THE_HULL, distance=distance.equation, extent=extent.equation)


def warn_of_arrangement(sheet: Sheet, cargo: LashedCargo) -> None:
    """Warn of lashings that are weak, few or unlike those of the equations.

    If two groups are taken to be of one material, a sentence that says so is printed.
    """
    if cargo.arrangement.has_two_groups:
        side, added = cargo.groups.values()
        if not (side.p_y <= added.p_y and added.p_y <= side.p_y.number + cargo.b_c.number):
            sheet.warn("p_2y", text.NOT_FROM_ONE_LINE)
        if not cargo.arrangement.two_materials:
            sheet.say(calculation_text.ONE_MATERIAL)
            if side.BL.number != added.BL.number:
                sheet.warn("BL_2", text.UNLIKE_BREAKING_LOADS)
    for number, group in cargo.groups.items():
        if group.BL_p and group.BL_p < group.BL:
            sheet.warn(f"BL_{number}p_weak", text.WEAK_POINTS, point=group.BL_p.equation, lashing=group.BL.equation)
    if cargo.groups[1].n < sheet["n_min"]:
        sheet.warn("n_1_few", text.UNDER_THE_FEWEST, n=cargo.groups[1].n, fewest=sheet["n_min"])
    if cargo.is_container:
        sheet.warn("contact", text.WEAK_FOR_CONTAINERS)


def warn_of_angles(sheet: Sheet, H_w: Value, theta_r: Value, theta_p: Value | None) -> None:
    """Warn if a level of weather has more pitch than roll, or little roll for its waves."""
    if theta_p and theta_p > theta_r:
        sheet.warn("theta_p_swapped", text.PITCH_OVER_ROLL, roll=theta_r, pitch=theta_p)
    if theta_r.number < _LEAST_ROLL * H_w.number:
        sheet.warn("theta_r_low", text.LITTLE_ROLL, roll=theta_r, height=H_w)


def warn_of_container_size(sheet: Sheet) -> None:
    """Warn if the container on the sheet is unusually wide, or its centre of gravity unusually low."""
    if (b_c := sheet["b_c"]) > _WIDEST:
        sheet.warn("b_c_wide", text.TOO_WIDE, b_c=b_c.equation)
    if (h_c := sheet["h_c"]) < _LOWEST_CENTRE:
        sheet.warn("h_c_low", text.CENTRE_TOO_LOW, h_c=h_c.equation)


def describe_mass_unlike_type(w: Value, most: float) -> Text:
    """Return the unfilled warning for a mass over or far under `most`, its type's maximum in tonnes, or else BLANK."""
    if w > most:
        return text.HEAVY_FOR_TYPE
    return text.LIGHT_FOR_TYPE if w < _LEAST_SHARE_OF_TYPE * most else BLANK
