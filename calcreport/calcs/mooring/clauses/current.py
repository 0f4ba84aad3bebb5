"""The steady load of a current, by UFC 4-159-03. The same drag damps the ship's motion."""

from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.inputs.analysis import CURRENT_COEFFICIENT, UFC
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

FASTEST = 1.5  # m/s, to which the formulas hold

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


def drag_of_the_hull(sheet: Sheet, hull: Hull) -> None:
    """All that is the same for every case."""
    known = hull.by_symbol
    sheet.given(_VISCOSITY.constant("0.00000119", UFC))
    sheet.step(VOLUME, bound=known)
    if not sheet.get("C_y"):
        sheet.step(IN_DEEP_WATER, bound=known)
        sheet.step(COEFFICIENT, bound=known)
    sheet.step(DRAG_ACROSS, bound=known)
    sheet.step(WETTED_AREA, bound=known)


def drag_along(sheet: Sheet, hull: Hull) -> Value:
    sheet.step(REYNOLDS, bound=hull.by_symbol)
    sheet.step(FRICTION)
    return sheet.step(DRAG_ALONG, bound=hull.by_symbol)


def current_forces(sheet: Sheet, hull: Hull) -> PlaneForces:
    """Once the speed and the direction are recorded."""
    drag_along(sheet, hull)
    along, across = sheet.step(ALONG), sheet.step(ACROSS)
    return PlaneForces(along, across, sheet.step(MOMENT, F_cy=across) if sheet.get("x_c") else None)
