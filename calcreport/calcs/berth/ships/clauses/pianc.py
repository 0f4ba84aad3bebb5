"""The berthing energy by PIANC 2002, §4.2."""

from collections.abc import Mapping
from dataclasses import replace

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses import japan
from calcreport.calcs.berth.ships.clauses.results import Energy
from calcreport.calcs.documents import PIANC_2002, PIANC_NOT_COMPARED
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_PIANC = PIANC_2002.at(Text("第4.2節", "§4.2"))
_VIRTUAL_MASS = japan.VIRTUAL_MASS.title

BLOCK_COEFFICIENT = replace(japan.BLOCK_COEFFICIENT, source=_PIANC)
VIRTUAL_MASS_BY_CLEARANCE = Formula(
    "C_m = min(max(1.875 - 0.75 * (K_c / d), 1.5), 1.8)",
    _VIRTUAL_MASS,
    _PIANC,
    why=Text("余裕水深に応じて 1.5～1.8 とする。", "It runs from 1.5 to 1.8 with the keel clearance."),
)
VIRTUAL_MASS_BY_VASCO_COSTA = Formula(
    "C_m = 1 + 2 * d / B", _VIRTUAL_MASS, _PIANC, why=Text("バスコ・コスタの式による。", "This is Vasco Costa's form.")
)
VIRTUAL_MASS_BY_UEDA = replace(japan.VIRTUAL_MASS, source=_PIANC, why=Text("上田の式による。", "This is Ueda's form."))
RADIUS_OF_GYRATION = replace(japan.RADIUS_OF_GYRATION, source=_PIANC)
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
ECCENTRICITY = Formula("C_e = (r**2 + R**2 * cos(gamma)**2) / (r**2 + R**2)", japan.ECCENTRICITY.title, _PIANC)
NORMAL_ENERGY = replace(
    japan.BERTHING_ENERGY,
    equation=japan.BERTHING_ENERGY.equation.replace("E_f", "E_N"),
    title=Text("通常接岸のエネルギー", "Normal berthing energy"),
    source=_PIANC,
)
ABNORMAL_ENERGY = Formula(
    "E_f = C_ab * E_N",
    japan.BERTHING_ENERGY.title,
    _PIANC,
    "kJ",
    why=Text("異常接岸を見込む。", "It allows for an abnormal berthing."),
)

_VIRTUAL_MASS_FORMS = {
    "pianc": VIRTUAL_MASS_BY_CLEARANCE,
    "vasco-costa": VIRTUAL_MASS_BY_VASCO_COSTA,
    "ueda": VIRTUAL_MASS_BY_UEDA,
}


def calculate_energy(sheet: Sheet, M_s: Value, stated: Mapping[str, Value]) -> Energy:
    """Calculate and record the normal and the abnormal berthing energy. A factor in `stated` replaces its formula.

    A note on the source is recorded too. An impossible block coefficient is refused, and an unusual one is warned of.
    """
    form = sheet["added_mass"]
    japan.calculate_block_coefficient(sheet, BLOCK_COEFFICIENT, M_s)
    C_m = stated.get("C_m") or sheet.under(form).step(_VIRTUAL_MASS_FORMS[str(form)])
    C_e = stated.get("C_e") or _calculate_eccentricity(sheet)
    sheet.step(NORMAL_ENERGY)
    E_f = sheet.step(ABNORMAL_ENERGY)
    sheet.note_on_source(PIANC_NOT_COMPARED, "pianc", text.PIANC_FORMULAS)
    return Energy(E_f, C_m, C_e)


def _calculate_eccentricity(sheet: Sheet) -> Value:
    sheet.step(RADIUS_OF_GYRATION)
    sheet.step(CONTACT_FROM_BOW)
    sheet.step(CONTACT_RADIUS)
    sheet.step(VELOCITY_ANGLE)
    return sheet.step(ECCENTRICITY)
