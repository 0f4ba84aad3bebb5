"""Warnings of a likely slip of digit or unit in a pile's inputs."""

import math

from calcreport.extension import Sheet, Value

from . import text

_SEABED_FACTOR = 4  # linear and PHRI analyses stay well within 2, and a slip of one digit gives about 10
_GREAT_MARGIN = 6
_MODULUS, _STRONGEST, _STOCKIEST = 2e8, 7e5, 20  # of a steel pipe: kN/m², kN/m², and its diameter over its wall


def warn_of_inconsistent_seabed(sheet: Sheet) -> None:
    """Warn if the deflection at the seabed is far from what the slope, the load and the rigidity imply.

    A cantilever that is fixed at the depth which gives the slope at the seabed gives about the deflection there too.
    """
    P, h, y_0, i_0, EI = (sheet[key].number for key in ("P", "h", "y_0", "i_0", "EI"))
    depth = math.sqrt(h**2 + 2 * i_0 * EI / P) - h
    expected = P * (h * depth**2 / 2 + depth**3 / 3) / EI
    if not expected / _SEABED_FACTOR <= y_0 <= expected * _SEABED_FACTOR:
        figure = f"{expected:.4f}" if expected < 0.1 else f"{expected:,.2f}"
        sheet.warn("y_0_implied", text.INCONSISTENT_SEABED, y_0=sheet["y_0"].equation, expected=figure)


def warn_of_impossible_strength(sheet: Sheet) -> None:
    """Warn if the allowable load would yield any steel pipe of this rigidity.

    The test is of the thickest-walled pipe, which has the least diameter and so the least stress.
    """
    if P_a := sheet.get("P_a"):
        inertia = sheet["EI"].number / _MODULUS
        diameter = (64 * inertia / (math.pi * (1 - (1 - 2 / _STOCKIEST) ** 4))) ** 0.25
        most = _STRONGEST * inertia / (diameter / 2) / sheet["h"].number
        if P_a.number > most:
            sheet.warn("P_a_implied", text.TOO_STRONG, P_a=P_a.equation, most=f"{most:,.0f}")


def warn_of_great_margin(sheet: Sheet, key: str, demand: Value | None, capacity: Value | None) -> None:
    """Warn if a capacity is many times its demand. Nothing is done if either is None."""
    if demand and capacity and capacity.number > _GREAT_MARGIN * demand.number:
        fields = {"capacity": capacity.equation, "demand": demand.equation, "times": _GREAT_MARGIN}
        sheet.warn(f"{key}_margin", text.GREAT_MARGIN, **fields)
