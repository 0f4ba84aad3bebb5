"""The berthing energy by the Japanese standard, ［作］第8章 2.2."""

from collections.abc import Mapping

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.results import Approach, Energy
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_CLAUSE = PORT_STANDARD.at(Text("［作］第8章 §2.2", "(Actions) ch. 8 §2.2"))
_USUAL_BLOCK_COEFFICIENTS = 0.35, 0.95

BLOCK_COEFFICIENT = Formula("C_b = M_s / (rho * L_pp * B * d)", Text("ブロック係数", "Block coefficient"), _CLAUSE)
VIRTUAL_MASS = Formula(
    "C_m = 1 + pi / (2 * C_b) * (d / B)",
    Text("仮想質量係数", "Virtual mass factor"),
    _CLAUSE,
    why=Text("船舶とともに動く水の質量を見込む。", "It allows for the water that moves with the ship."),
)
RADIUS_OF_GYRATION = Formula(
    "r = (0.19 * C_b + 0.11) * L_pp",
    Text("重心を通る鉛直軸まわりの回転半径", "Radius of gyration about the vertical axis"),
    _CLAUSE,
    "m",
)
SPACING_RATIO = Formula(
    "e = s / L_pp", Text("防舷材の間隔と垂線間長の比", "Fender spacing as a share of the length"), _CLAUSE
)
_LEVER = Text(
    "接岸点から重心までの係留施設法線に平行な距離", "Distance along the berth from the contact to the centre of gravity"
)
LEVER_TO_NEARER_FENDER = Formula(
    "l = (0.5 * alpha - e * k) * L_pp * cos(theta)",
    _LEVER,
    GEOMETRY,
    "m",
    why=Text(
        "$k$ ≤ 0.5 であるから、重心に近い側の防舷材に接岸する（$k$ = 0.5 では偏心係数が大きくなる側）。",
        "As $k$ ≤ 0.5, the ship meets the fender nearer its centre (at $k$ = 0.5, "
        "the one that gives the larger $C_e$).",
    ),
    when="k <= 0.5",
)
LEVER_TO_FARTHER_FENDER = Formula(
    "l = (0.5 * alpha + e * (1 - k)) * L_pp * cos(theta)",
    _LEVER,
    GEOMETRY,
    "m",
    why=Text(
        "$k$ > 0.5 であるから、重心から遠い側の防舷材に接岸する。",
        "As $k$ > 0.5, the ship meets the fender farther from its centre.",
    ),
    when="k > 0.5",
)
ECCENTRICITY = Formula(
    "C_e = 1 / (1 + (l / r)**2)",
    Text("偏心係数", "Eccentricity factor"),
    _CLAUSE,
    why=Text(
        "接岸後の船体の回転に費やされるエネルギーを除く。", "It leaves out the energy that goes into turning the ship."
    ),
)
BERTHING_ENERGY = Formula(
    "E_f = 1 / 2 * M_s * V_b**2 * C_m * C_e * C_s * C_c",
    Text("船舶の接岸エネルギー", "Berthing energy"),
    PORT_STANDARD.at(Text("［作］第8章 式(2.2.1)", "(Actions) ch. 8 eq. (2.2.1)")),
    "kJ",
)


def calculate_energy(sheet: Sheet, M_s: Value, stated: Mapping[str, Value]) -> Energy:
    """Calculate and record the berthing energy by eq. (2.2.1). A factor in `stated` replaces its formula.

    A note on the source is recorded too. An impossible block coefficient is refused, and an unusual one is warned of.
    """
    calculate_block_coefficient(sheet, BLOCK_COEFFICIENT, M_s)
    C_m = stated.get("C_m") or sheet.step(VIRTUAL_MASS)
    C_e, approach = (stated["C_e"], None) if "C_e" in stated else _calculate_eccentricity(sheet)
    E_f = sheet.step(BERTHING_ENERGY)
    sheet.note_on_source(text.STANDARD_NOT_COMPARED, "berthing_energy", text.STANDARD_FORMULAS)
    return Energy(E_f, C_m, C_e, approach)


def _calculate_eccentricity(sheet: Sheet) -> tuple[Value, Approach]:
    """Calculate C_e, and return it with the geometry for the plan. Warn if the fenders are far apart."""
    B, s, theta, alpha, k = (sheet[symbol] for symbol in ("B", "s", "theta", "alpha", "k"))
    sheet.step(RADIUS_OF_GYRATION)
    if sheet.step(SPACING_RATIO) > alpha:
        sheet.warn("e", text.FENDERS_FAR_APART)
    lever = sheet.branch(LEVER_TO_NEARER_FENDER, LEVER_TO_FARTHER_FENDER)
    return sheet.step(ECCENTRICITY), Approach(B, s, theta, alpha, k, lever)


def calculate_block_coefficient(sheet: Sheet, formula: Formula, M_s: Value) -> None:
    """Calculate and record the block coefficient. Refuse one over 1, and warn of an unusual one."""
    C_b = sheet.step(formula)
    sheet.require(C_b <= 1, text.BLOCK_COEFFICIENT_OVER_ONE, M_s.place, C_b=C_b, M_s=M_s)
    low, high = _USUAL_BLOCK_COEFFICIENTS
    if not low <= C_b.number <= high:
        sheet.warn("C_b", text.BLOCK_COEFFICIENT_UNUSUAL, C_b=C_b, low=low, high=high)
