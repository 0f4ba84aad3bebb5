"""The berthing energy by the simplified method, which is for comparison only."""

from collections.abc import Mapping

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.results import Energy
from calcreport.calcs.constants import GRAVITY
from calcreport.calcs.documents import SIMPLIFIED_NOTE
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value


def _item(number: int) -> Source:
    """Return the citation of a numbered item in section 2 of the note on the simplified method."""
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

_EFFECTIVE_ENERGIES = {"quarter-point": AT_QUARTER_POINT, "alongside": ALONGSIDE}


def calculate_energy(sheet: Sheet, M_s: Value, stated: Mapping[str, Value]) -> Energy:
    """Calculate and record the simplified energy, warn that it is low, and forbid any check to pass on it.

    The method has no factors, so `stated` is ignored.

    A note on the misprints in the source is recorded too.
    """
    contact, delta_0, m = sheet["contact"], sheet.get("delta_0"), sheet.get("m")
    sheet.given(_UNIT_WEIGHT)
    sheet.given(GRAVITY)
    sheet.step(ADDED_MASS)
    restricted = [sheet.step(KINETIC_ENERGY), sheet.step(ABSORBED_ENERGY, M_s=M_s)]
    E_f = sheet.under(contact).step(_EFFECTIVE_ENERGIES[str(contact)])
    if delta_0:
        sheet.step(IMPACT_FORCE)
    if m:
        sheet.step(JOINT_VELOCITY)
        restricted.append(sheet.step(PIER_ENERGY))
    for energy in restricted:
        sheet.restrict(energy, "for_comparison", text.SIMPLIFIED_IS_LOW)
        sheet.forbid_passing_on(energy, text.RESTS_ON_SIMPLIFIED.format(ship=sheet.subject))
    sheet.warn("E_f", text.SIMPLIFIED_IS_LOW)
    sheet.note_on_source(text.SIMPLIFIED_MISPRINTS, "simplified")
    return Energy(E_f)
