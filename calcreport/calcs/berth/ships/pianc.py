"""A ship's berthing energy by PIANC 2002, and by the simplified method."""

from dataclasses import replace

from calcreport.calcs.berth.ships import japan as energy
from calcreport.calcs.berth.ships.model import Ship
from calcreport.calcs.constants import GRAVITY
from calcreport.calcs.documents import PIANC_2002, SIMPLIFIED_NOTE
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable

_PIANC = PIANC_2002.clause("4.2")
_VIRTUAL_MASS = energy.VIRTUAL_MASS.title

VIRTUAL_MASS_BY_CLEARANCE = Formula(
    "C_m = min(max(1.875 - 0.75 * (K_c / d), 1.5), 1.8)",
    _VIRTUAL_MASS,
    _PIANC,
    why=Text("余裕水深に応じて 1.5～1.8 とする。", "It runs from 1.5 to 1.8 with the keel clearance."),
)
VIRTUAL_MASS_BY_VASCO_COSTA = Formula(
    "C_m = 1 + 2 * d / B", _VIRTUAL_MASS, _PIANC, why=Text("バスコ・コスタの式による。", "This is Vasco Costa's form.")
)
CONTACT_FROM_BOW = Formula(
    "x = x_ratio * L_pp", Text("船首から接岸点までの距離", "Distance from the bow to the contact"), _PIANC, "m"
)
CONTACT_RADIUS = Formula(
    "R = sqrt((L_pp / 2 - x)**2 + (B / 2)**2)",
    Text("重心から接岸点までの距離", "Distance from the centre of gravity to the contact"),
    _PIANC,
    "m",
)
VELOCITY_ANGLE = Formula(
    "gamma = 90° - theta - asin(B / (2 * R))",
    Text("速度の向きと、重心と接岸点を結ぶ線のなす角", "Angle between the velocity and the line to the contact"),
    _PIANC,
    "deg",
)
PIANC_ECCENTRICITY = Formula("C_e = (r**2 + R**2 * cos(gamma)**2) / (r**2 + R**2)", energy.ECCENTRICITY.title, _PIANC)
ABNORMAL_ENERGY = Formula(
    "E_f = C_ab * E_N",
    energy.BERTHING_ENERGY.title,
    _PIANC,
    "kJ",
    why=Text("異常接岸を見込む。", "It allows for an abnormal berthing."),
)

_VIRTUAL_MASS_FORMS = {
    "pianc": VIRTUAL_MASS_BY_CLEARANCE,
    "vasco-costa": VIRTUAL_MASS_BY_VASCO_COSTA,
    "ueda": replace(energy.VIRTUAL_MASS, source=_PIANC, why=Text("上田の式による。", "This is Ueda's form.")),
}


def pianc_energy(sheet: Sheet, ship: Ship) -> None:
    energy.block_coefficient(sheet, ship, replace(energy.BLOCK_COEFFICIENT, source=_PIANC))
    sheet.step(_VIRTUAL_MASS_FORMS[ship.added_mass.word])
    sheet.step(replace(energy.RADIUS_OF_GYRATION, source=_PIANC))
    for formula in (CONTACT_FROM_BOW, CONTACT_RADIUS, VELOCITY_ANGLE, PIANC_ECCENTRICITY):
        sheet.step(formula)
    title = Text("通常接岸のエネルギー", "Normal berthing energy")
    sheet.step(replace(energy.BERTHING_ENERGY, source=_PIANC), symbol="E_N", title=title)
    sheet.step(ABNORMAL_ENERGY)
    sheet.note_on_source(
        Text(
            "PIANC 2002 の式は二次資料によるものであり、指針の原文とは照合していない。",
            "The formulas of PIANC 2002 are taken from secondary sources, "
            "and were not compared with the printed guideline.",
        )
    )


def _item(number: int) -> Source:
    return SIMPLIFIED_NOTE.at(Text.literal(f"2 {'①②③④⑤'[number - 1]}"))


_UNIT_WEIGHT = Variable("gamma_w", Text("海水の単位体積重量", "Unit weight of sea water"), "kN/m^3").constant(
    "10", _item(1)
)

ADDED_MASS = Formula("M_added = pi / 4 * d**2 * L_pp * (gamma_w / g)", Text("付加質量", "Added mass"), _item(1), "t")
KINETIC_ENERGY = Formula(
    "E = (M_s + M_added) * V_b**2 / 2",
    Text("付加質量を含む運動エネルギー", "Kinetic energy with the added mass"),
    _item(3),
    "kJ",
)
ABSORBED_ENERGY = Formula(
    "E_0 = 0.4 * (M_s * V_b**2 / 2)",
    Text("防舷材と係留施設が吸収するエネルギー", "Energy taken by the fender and the structure"),
    _item(4),
    "kJ",
    why=Text(
        "原資料のとおり運動エネルギーの 40 % とし、付加質量は含めない。",
        "As printed, it is 40 % of the kinetic energy, without the added mass.",
    ),
)
_EFFECTIVE = Text("有効接岸エネルギー", "Effective berthing energy")
AT_QUARTER_POINT = Formula(
    "E_f = E_0 / 2",
    _EFFECTIVE,
    _item(5),
    "kJ",
    why=Text(
        "船長の 1/4 の点で接岸し、原資料の $E_0$/(1 + ($L$/$r$)²) で $L$ = $r$ となる。",
        "The ship meets the berth at its quarter point, so $L$ = $r$ in the source's $E_0$/(1 + ($L$/$r$)²).",
    ),
)
ALONGSIDE = Formula(
    "E_f = E_0",
    _EFFECTIVE,
    _item(5),
    "kJ",
    why=Text("岸壁に平行に接岸する。", "The ship comes alongside, parallel to the berth."),
)
IMPACT_FORCE = Formula("P = 2 * E_0 / delta_0", Text("衝撃力", "Impact force"), _item(4), "kN")
JOINT_VELOCITY = Formula(
    "V_1 = M_s * V_b / (M_s + m)",
    Text("船舶と桟橋が一体となった後の速度", "Velocity of ship and pier together"),
    _item(4),
    "m/s",
)
PIER_ENERGY = Formula(
    "E_pier = 0.4 * ((M_s + m) * V_1**2 / 2)",
    Text("桟橋が吸収するエネルギー", "Energy taken by the pier"),
    _item(4),
    "kJ",
)


def simplified_energy(sheet: Sheet, ship: Ship) -> None:
    sheet.given(_UNIT_WEIGHT)
    sheet.given(GRAVITY)
    for formula in (ADDED_MASS, KINETIC_ENERGY, ABSORBED_ENERGY):
        sheet.step(formula)
    sheet.step(ALONGSIDE if ship.contact.word == "alongside" else AT_QUARTER_POINT)
    if ship.deflection:
        sheet.step(IMPACT_FORCE)
    if sheet.get("m"):
        sheet.step(JOINT_VELOCITY)
        sheet.step(PIER_ENERGY)
    message = Text(
        "簡易法の接岸エネルギーは基準の方法の 1/5 程度であり、比較のためにのみ示す。防舷材の照査や選定には用いない。",
        "The simplified method gives about a fifth of the standard's energy. "
        "It is for comparison only, and no fender is checked or selected on it.",
    )
    sheet.warn("E_f", message)
    sheet.note_on_source(
        Text(
            "簡易法の原資料の誤記を 2 点訂正した。"
            "有効接岸エネルギーの式の $L$ は船長ではなく接岸点から重心までの距離とし、"
            "$E_pier$（原資料の $E_1$）の式では余分な $M$ を除いた。",
            "Two misprints of the simplified method are corrected: "
            "in the effective energy, $L$ is the distance from the contact to the "
            "centre of gravity and not the ship's length; and $E_pier$, its $E_1$, had one $M$ too many.",
        )
    )
