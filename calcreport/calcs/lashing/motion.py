"""Annex 2 (1): the ship's motion, and the forces that it puts on a cargo."""

from calcreport.calcs.constants import GRAVITY
from calcreport.calcs.documents import LASHING_GUIDELINE as GUIDELINE
from calcreport.calcs.lashing.model import CONDITIONS, Lashing, annex
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable

_ANNEX = annex("2 (1)")
_CENTRE = Text("船底からの回転中心高さ", "Centre of rotation above the keel")
_NORMAL_FORCE = Text("甲板に垂直な方向の外力", "Force normal to the deck")

ROLL_PERIOD = Formula(
    "T_r = 0.7 * B / sqrt(GM_r)",
    Text("横揺周期", "Roll period"),
    GUIDELINE.equation(1),
    "s",
    taken_in={"B": "m", "GM_r": "m"},
)
PITCH_PERIOD = Formula(
    "T_p = 0.5 * sqrt(L_pp)", Text("縦揺周期", "Pitch period"), GUIDELINE.equation(2), "s", taken_in={"L_pp": "m"}
)
CENTRE_BY_KG = Formula("KG_prime = (KG + KB) / 2", _CENTRE, _ANNEX, "m", key="KG_rot")
CENTRE_BY_DEPTH = Formula("KG_prime = 0.5 * (D / 2 + d)", _CENTRE, _ANNEX, "m", key="KG_rot")
HEIGHT = Formula(
    "h = H_d + h_c - KG_rot",
    Text("回転中心から貨物の重心までの高さ", "Height of the cargo's centre of gravity above the centre of rotation"),
    GEOMETRY,
    "m",
)
ACROSS = Formula(
    "b = abs(y_c)", Text("回転中心からの幅方向距離", "Transverse distance from the centre of rotation"), GEOMETRY, "m"
)
ALONG = Formula(
    "ell = abs(x_c)",
    Text("回転中心からの長手方向距離", "Longitudinal distance from the centre of rotation"),
    GEOMETRY,
    "m",
    key="l",
)
TRANSVERSE_FORCE = Formula(
    "F_y = w * g * sin(theta_r) + 4 * pi**2 * w * h * (1 / T_r**2) * theta_r",
    Text("船腹方向の外力", "Force across the deck"),
    GUIDELINE.equation(3),
    "kN",
    why=Text("重力の成分と横揺れの慣性力の和である。", "It is the share of the weight plus the inertia of the roll."),
)
_ROLL_ONLY = "F_z = w * g * cos(theta_r) - 4 * pi**2 * w * b * (1 / T_r**2) * theta_r"
NORMAL_FORCE = Formula(
    _ROLL_ONLY + " - 4 * pi**2 * w * l * (1 / T_p**2) * theta_p",
    _NORMAL_FORCE,
    GUIDELINE.equation(4),
    "kN",
    why=Text(
        "重力の成分から横揺れと縦揺れの慣性力を差し引く。",
        "It is the share of the weight less the inertia of roll and pitch.",
    ),
)
NORMAL_FORCE_WITHOUT_PITCH = Formula(
    _ROLL_ONLY,
    _NORMAL_FORCE,
    GUIDELINE.equation(4),
    "kN",
    why=Text("この航行区域では縦揺れを考慮しない。", "No pitch is counted in this area."),
)
OVERTURNING_MOMENT = Formula(
    "M_R = h_c * F_y - b_c / 2 * F_z", Text("転倒モーメント", "Overturning moment"), GUIDELINE.equation(5), "kN*m"
)

_ROLL = Variable("theta_r", Text("横傾斜角", "Angle of roll"), "deg")
_PITCH = Variable("theta_p", Text("縦傾斜角", "Angle of pitch"), "deg")
_ROLL_BY_AREA = {"open-sea": "25", "limited-coastal": "10", "smooth-water": "5"}


def constants_for(ship: Lashing) -> list[Given]:
    pitch = [_PITCH.constant("5", CONDITIONS)] if ship.area.word == "open-sea" else []
    return [_ROLL.constant(_ROLL_BY_AREA[ship.area.word], CONDITIONS), *pitch, GRAVITY]


def warn_of_inputs(sheet: Sheet, ship: Lashing) -> None:
    ship.warn_of_unused(sheet, {"depth": not ship.kg, "pitch_period": sheet.get("theta_p"), "gm": not ship.roll_period})
    KB, above = sheet.get("KB"), sheet.get("d") or sheet.get("KG")
    if ship.kg and KB and above and KB.number >= above.number:
        message = Text(
            "浮心高さ {KB} が {above} 以上である。回転中心を高く見積もると危険側となるため、入力値を確認すること。",
            "The centre of buoyancy, {KB}, is not below {above}. "
            "Check both, as too high a centre of rotation is unsafe.",
        )
        sheet.warn("KB", message, KB=KB.equation, above=above.equation)


def ship_motion(sheet: Sheet, ship: Lashing) -> None:
    if not ship.roll_period:
        sheet.step(ROLL_PERIOD)
    if sheet.get("theta_p") and not ship.pitch_period:
        sheet.step(PITCH_PERIOD)
    sheet.step(CENTRE_BY_KG if ship.kg else CENTRE_BY_DEPTH)
    sheet.note_on_source(
        Text(
            "ガイドラインの式(3)、式(4)は全体を $g$ で除して力を kgf で表す。"
            "本計算書は単位付きで計算するため 1/$g$ を除いた。"
            "傾斜角は 0.436 rad などの丸めた値ではなく、度で定められた値を用いた。",
            "The guideline's eqs. (3) and (4) divide by $g$ to give kgf. "
            "This report calculates with units, and so leaves out the 1/$g$. "
            "The angles are the exact ones in degrees, not rounded to 0.436 rad and the like.",
        )
    )


def forces_on_cargo(sheet: Sheet) -> None:
    """At the place given by `b`, `l` and `H_d`."""
    if sheet.step(HEIGHT).number < 0:
        message = Text(
            "貨物の重心が回転中心より低いため、式(3)では横揺れの慣性力が横方向の外力を減らす向きに働く。",
            "The cargo is below the centre of rotation, so in eq. "
            "(3) the roll's inertia reduces the force across the deck.",
        )
        sheet.warn("h", message)
    sheet.step(TRANSVERSE_FORCE)
    if (F_z := sheet.step(NORMAL_FORCE if sheet.get("theta_p") else NORMAL_FORCE_WITHOUT_PITCH)).number < 0:
        message = Text(
            "甲板に垂直な外力が負（{F_z}）であり、貨物が浮き上がるおそれがある。以降の式には負の値のまま用いる。",
            "The force normal to the deck is negative ({F_z}), so the cargo may lift off. "
            "It enters the later equations as it is.",
        )
        sheet.warn("F_z", message, F_z=F_z)
    sheet.step(OVERTURNING_MOMENT)
