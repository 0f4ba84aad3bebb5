"""Signs that an input of a pile has slipped."""

import math

from calcreport.extension import Sheet, Value

from . import words

_SEABED_FACTOR = 4  # linear and PHRI analyses stay well within 2, and a slip of one digit gives about 10
_GREAT_MARGIN = 6
_MODULUS, _STRONGEST, _STOCKIEST = 2e8, 7e5, 20  # of a steel pipe: kN/m², kN/m², and its diameter over its wall


def warn_of_inconsistent_seabed(sheet: Sheet) -> None:
    """A cantilever fixed at the depth that gives the slope at the seabed gives about the deflection there too."""
    P, h, y_0, i_0, EI = (sheet[key].number for key in ("P", "h", "y_0", "i_0", "EI"))
    depth = math.sqrt(h**2 + 2 * i_0 * EI / P) - h
    expected = P * (h * depth**2 / 2 + depth**3 / 3) / EI
    if not expected / _SEABED_FACTOR <= y_0 <= expected * _SEABED_FACTOR:
        figure = f"{expected:.4f}" if expected < 0.1 else f"{expected:,.2f}"
        sheet.warn("y_0_implied", words.INCONSISTENT_SEABED, y_0=sheet["y_0"].equation, expected=figure)


def warn_of_impossible_strength(sheet: Sheet) -> None:
    """Of all pipes with this rigidity, the stockiest has the least diameter, and so the least stress."""
    if P_a := sheet.get("P_a"):
        inertia = sheet["EI"].number / _MODULUS
        diameter = (64 * inertia / (math.pi * (1 - (1 - 2 / _STOCKIEST) ** 4))) ** 0.25
        most = _STRONGEST * inertia / (diameter / 2) / sheet["h"].number
        if P_a.number > most:
            sheet.warn("P_a_implied", words.TOO_STRONG, P_a=P_a.equation, most=f"{most:,.0f}")


def warn_of_great_margin(sheet: Sheet, key: str, demand: Value | None, capacity: Value | None) -> None:
    if demand and capacity and capacity.number > _GREAT_MARGIN * demand.number:
        fields = {"capacity": capacity.equation, "demand": demand.equation, "times": _GREAT_MARGIN}
        sheet.warn(f"{key}_margin", words.GREAT_MARGIN, **fields)
