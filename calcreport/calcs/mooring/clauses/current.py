"""The depth of water, and the steady load of a current by UFC 4-159-03. The same drag damps the ship's motion."""

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.inputs.analysis import CURRENT_COEFFICIENT, DEPTH, UFC, Analysis
from calcreport.calcs.mooring.inputs.case import CURRENT_DIRECTION, CURRENT_SPEED
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

AT_THE_DATUM = Formula("h_w = h", DEPTH.title, DEFINITION, "m")
AT_LOW_WATER = Formula("h_w = h + min(z, 0)", DEPTH.title, DEFINITION, "m", why=text.LOW_WATER)
VOLUME = Formula("V_d = M_s / rho", Text("排水容積", "Volume displaced"), DEFINITION, "m^3")
IN_DEEP_WATER = Formula(
    "C_0 = 0.22 * sqrt(L_pp**2 * C_mid * d / V_d)", Text("深水での流圧力係数", "Coefficient in deep water"), UFC
)
COEFFICIENT = Formula("C_y = C_0 + (3.2 - C_0) * (d / h_w)**2", CURRENT_COEFFICIENT.title, UFC)
DRAG_ACROSS = Formula(
    "D_y = 1 / 2 * rho * L_pp * d * C_y",
    Text("横方向の抗力と流速の 2 乗の比", "Drag across, over the speed squared"),
    UFC,
    "t/m",
)
WETTED_AREA = Formula("S_h = 1.7 * d * L_pp + V_d / d", Text("浸水面積", "Wetted area"), UFC, "m^2")
REYNOLDS = Formula(
    "Re = max(V_c * abs(cos(theta_c)) * L_pp / nu, 100000)", Text("レイノルズ数", "Reynolds number"), UFC
)
FRICTION = Formula("C_f = 0.075 / (log10(Re) - 2)**2", Text("摩擦抵抗係数", "Coefficient of skin friction"), UFC)
DRAG_ALONG = Formula(
    "D_x = 1 / 2 * rho * (C_x * B * d + C_f * S_h + A_pr)",
    Text("縦方向の抗力と流速の 2 乗の比", "Drag along, over the speed squared"),
    UFC,
    "t/m",
)
ALONG = Formula(
    "F_cx = -D_x * V_c**2 * cos(theta_c)",
    Text("流れの荷重の x 成分", "Force of the current along the ship"),
    UFC,
    "kN",
    key="F_current_x",
)
ACROSS = Formula(
    "F_cy = -D_y * V_c**2 * sin(theta_c)",
    Text("流れの荷重の y 成分", "Force of the current across the ship"),
    UFC,
    "kN",
    key="F_current_y",
)
MOMENT = Formula(
    "M_c = F_cy * x_c", Text("流れの荷重のモーメント", "Moment of the current"), DEFINITION, "kN*m", key="M_current"
)
_VISCOSITY = Variable("nu", Text("海水の動粘性係数", "Kinematic viscosity of sea water"), "m^2/s")


def record_depth(sheet: Sheet, keys: Analysis, hull: Hull) -> None:
    """Calculate the depth of water from the berth's, unless it is given. It is printed only if the drag needs it.

    Raise InputError if the ship is aground, or if the drag needs a depth and there is none.
    """
    is_needed = keys.applies("form_coefficient") and not keys.current_coefficient
    sheet, h_w = sheet if is_needed else sheet.unprinted(), sheet.get("h_w")
    if not h_w and (h := sheet.get("water_depth")):
        low = sheet.get("tide_low")
        h_w = sheet.step(AT_LOW_WATER, h=h, z=low) if low else sheet.step(AT_THE_DATUM, h=h)
    if h_w:
        sheet.require(hull.d < h_w, text.AGROUND, h_w.place or keys.place, d=hull.d, h=h_w)
    elif is_needed:
        raise refusal(text.NEEDS_DEPTH, keys.place_of("water_depth"))


def calculate_hull_drag(sheet: Sheet, hull: Hull) -> None:
    """Calculate the drag across the hull and its wetted area, which are the same in every load case."""
    known = hull.by_symbol
    sheet.given(_VISCOSITY.constant("0.00000119", UFC))
    sheet.step(VOLUME, bound=known)
    if not sheet.get("C_y"):
        sheet.step(IN_DEEP_WATER, bound=known)
        sheet.step(COEFFICIENT, bound=known)
    sheet.step(DRAG_ACROSS, bound=known)
    sheet.step(WETTED_AREA, bound=known)


def calculate_drag_along(sheet: Sheet, hull: Hull) -> Value:
    """Calculate the drag along the hull. The current's speed and direction must already be on the sheet."""
    sheet.step(REYNOLDS, bound=hull.by_symbol)
    sheet.step(FRICTION)
    return sheet.step(DRAG_ALONG, bound=hull.by_symbol)


def calculate_current_forces(sheet: Sheet, hull: Hull) -> PlaneForces:
    """Calculate the current's forces on the hull. The speed and direction must already be on the sheet."""
    calculate_drag_along(sheet, hull)
    along, across = sheet.step(ALONG), sheet.step(ACROSS)
    return PlaneForces(along, across, sheet.step(MOMENT, F_cy=across) if sheet.get("x_c") else None)


def record_still_water(sheet: Sheet, hull: Hull) -> None:
    """Record a current of zero and calculate the drag along the hull, for a simulated case that has no current."""
    sheet.given(CURRENT_SPEED.default("0", text.STILL_WATER))
    sheet.given(CURRENT_DIRECTION.default("0", text.STILL_WATER))
    calculate_drag_along(sheet, hull)
