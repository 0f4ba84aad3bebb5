"""The steady load of the wind on the ship, by Blendermann's formulas."""

from dataclasses import replace
from typing import NamedTuple

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.inputs.analysis import BLENDERMANN, BOW, CROSS, STERN, TRANSVERSE, WindCoefficients
from calcreport.common.origins import Chosen
from calcreport.common.sources import DEFINITION, GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_COEFFICIENTS = {  # C_t, C_lb, C_ls and delta_w
    "ferry": ("0.90", "0.45", "0.50", "0.80"),
    "car-carrier": ("0.95", "0.55", "0.60", "0.80"),
    "cargo-laden": ("0.85", "0.65", "0.55", "0.40"),
    "container": ("0.90", "0.55", "0.55", "0.40"),
    "tanker-laden": ("0.70", "0.90", "0.55", "0.40"),
    "tanker-ballast": ("0.70", "0.75", "0.55", "0.40"),
}

PRESSURE = Formula("q = 1 / 2 * rho_a * U**2", Text("風の速度圧", "Pressure of the wind"), DEFINITION, "Pa")
GUST_SPEED = Formula("U_g = G * U", Text("突風を見込んだ風速", "Speed of the wind in a gust"), OWN_METHOD, "m/s")
OFF_THE_BOW = Formula(
    "gamma = phi_w",
    Text("船首から測った風の角度", "Angle of the wind off the bow"),
    GEOMETRY,
    "deg",
    when="phi_w <= 180°",
)
OFF_THE_OTHER_BOW = replace(OFF_THE_BOW, equation="gamma = 360° - phi_w", when="phi_w > 180°")
FROM_AHEAD = Formula(
    "C_l = C_lb", Text("縦方向の風抗力係数", "Longitudinal wind coefficient"), BLENDERMANN, when="gamma <= 90°"
)
FROM_ASTERN = replace(FROM_AHEAD, equation="C_l = C_ls", when="gamma > 90°")
DIVISOR = Formula(
    "D_w = 1 - delta_w / 2 * (1 - C_l * A_F / (C_t * A_L)) * sin(2 * gamma)**2",
    Text("斜めの風に対する補正", "Divisor for an oblique wind"),
    BLENDERMANN,
)
ALONG = Formula(
    "F_wx = -q * A_F * C_l * cos(phi_w) / D_w",
    Text("風荷重の x 成分", "Force of the wind along the ship"),
    BLENDERMANN,
    "kN",
    why=text.TO_LEEWARD,
    key="F_wind_x",
)
ACROSS = Formula(
    "F_wy = -q * A_L * C_t * sin(phi_w) / D_w",
    Text("風荷重の y 成分", "Force of the wind across the ship"),
    BLENDERMANN,
    "kN",
    key="F_wind_y",
)
MOMENT = Formula(
    "M_w = F_wy * (x_L + c_w * (pi / 2 - gamma) * L_oa)",
    Text("風荷重のモーメント", "Moment of the wind"),
    BLENDERMANN,
    "kN*m",
    key="M_wind",
)


class PlaneForces(NamedTuple):
    """A load in the horizontal plane: its forces along and across the ship, and its moment if it has one."""

    along: Value
    across: Value
    moment: Value | None


def record_coefficients(sheet: Sheet, given: Chosen | WindCoefficients) -> list[Value]:
    """Record and return the wind's coefficients: the engineer's own, or the type of ship and those published for it."""
    if isinstance(given, WindCoefficients):
        return list(map(sheet.given, (given.transverse, given.bow, given.stern, given.cross_force)))
    ship_type = sheet.given(given)
    published = zip((TRANSVERSE, BOW, STERN, CROSS), _COEFFICIENTS[given.word], strict=True)
    constants = (each.constant(digits, BLENDERMANN) for each, digits in published)
    return [ship_type, *map(sheet.under(ship_type).given, constants)]


def calculate_wind_forces(sheet: Sheet) -> PlaneForces:
    """Calculate the wind's forces on the ship. The speed and direction must already be on the sheet."""
    G = sheet.get("gust_factor")
    sheet.step(PRESSURE, U=sheet.step(GUST_SPEED, G=G) if G else sheet["U"])
    sheet.branch(OFF_THE_BOW, OFF_THE_OTHER_BOW)
    sheet.branch(FROM_AHEAD, FROM_ASTERN)
    sheet.step(DIVISOR)
    along, across = sheet.step(ALONG), sheet.step(ACROSS)
    return PlaneForces(along, across, sheet.step(MOMENT, F_wy=across))
