"""Berthing energy by the Japanese standard, ［作］第8章 2.2."""

from calcreport.calcs.berth.ships.model import Ship
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import refusal
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.trace.values import Value

_CLAUSE = PORT_STANDARD.at(Text("［作］第8章 §2.2", "(Actions) ch. 8 §2.2"))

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

_NOT_COMPARED = Text(
    "接岸エネルギーの式（基準［作］第8章 §2.2）は複数の二次資料と照合したものであり、基準の原文とは照合していない。"
    "距離 $l$ の式は、それらの資料が述べる幾何学的関係から導いた。",
    "The formulas for the berthing energy (Standard, Actions ch. 8 §2.2) agree with several secondary sources and "
    "were not compared with the printed clause. The formula for $l$ follows from the geometry that they describe.",
)


def japanese_energy(sheet: Sheet, ship: Ship) -> None:
    block_coefficient(sheet, ship)
    sheet.step(VIRTUAL_MASS)
    sheet.step(RADIUS_OF_GYRATION)
    e = sheet.step(SPACING_RATIO)
    if e.number > sheet["alpha"].number:
        message = Text(
            "防舷材の間隔が船舶の平行舷より長い。船体が防舷材の間で係留施設に接触しないか確認すること。",
            "The fenders are farther apart than the ship's parallel side is long. "
            "Check that it cannot touch between them.",
        )
        sheet.warn("e", message)
    sheet.step(LEVER_TO_NEARER_FENDER if holds(sheet["k"].number, "<=", 0.5) else LEVER_TO_FARTHER_FENDER)
    sheet.step(ECCENTRICITY)
    sheet.step(BERTHING_ENERGY)
    sheet.note_on_source(_NOT_COMPARED)


def block_coefficient(sheet: Sheet, ship: Ship, formula: Formula = BLOCK_COEFFICIENT) -> Value:
    C_b = sheet.step(formula)
    if holds(C_b.number, ">", 1):
        message = Text(
            "ブロック係数が {C_b} となり、1 を超えます。排水量 {M_s} と lpp、beam、draught を確認してください。",
            "The block coefficient comes to {C_b}, and cannot exceed 1. "
            "Check the displacement, {M_s}, against lpp, beam and draught.",
        )
        raise refusal(message, sheet["M_s"].place or ship.place, C_b=C_b, M_s=sheet["M_s"])
    if not 0.35 <= C_b.number <= 0.95:
        message = Text(
            "ブロック係数 {C_b} は通常の範囲（0.35～0.95）を外れている。排水量と主要寸法を確認すること。",
            "The block coefficient, {C_b}, is outside the usual range of 0.35 to 0.95. "
            "Check the displacement and dimensions.",
        )
        sheet.warn("C_b", message, C_b=C_b)
    return C_b
