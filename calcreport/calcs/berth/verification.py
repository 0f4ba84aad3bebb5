"""The checks of §9.2.4 on one fender for one ship."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcreport.calcs.berth.curve import CurveTable
from calcreport.calcs.berth.factors import FactorTables
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.core.formula import Formula
from calcreport.core.sheet import Sheet
from calcreport.core.text import Text
from calcreport.core.values import Check

LOWER_TOLERANCE = Formula(
    "phi_min = 1 - epsilon", Text("製造誤差の下限値", "Lower bound of the tolerance"), PORT_STANDARD.clause("9.2.4 (9)")
)
UPPER_TOLERANCE = Formula(
    "phi_max = 1 + epsilon", Text("製造誤差の上限値", "Upper bound of the tolerance"), PORT_STANDARD.clause("9.2.4 (9)")
)
_ENERGY = Text("防舷材の吸収エネルギー", "Energy absorbed by the fender")
_REACTION = Text("防舷材の反力", "Reaction of the fender")
ENERGY_PATTERN_A = Formula("E_s = phi_min * E_cat", _ENERGY, PORT_STANDARD.equation("9.2.5"), "kJ")
ENERGY_PATTERN_B = Formula(
    "E_s = phi_min * E_cat * C_aE * C_vE * C_tE * C_gE",
    _ENERGY,
    PORT_STANDARD.equation("9.2.6"),
    "kJ",
    why=Text(
        "影響要因を考慮した最小値 $E_min$ とする。", "It is the least value, $E_min$, with every influence counted."
    ),
)
REACTION_PATTERN_A = Formula("R_s = phi_max * R_cat", _REACTION, PORT_STANDARD.equation("9.2.8"), "kN")
REACTION_PATTERN_B = Formula(
    "R_s = phi_max * R_cat * C_aR * C_vR * C_tR * C_gR",
    _REACTION,
    PORT_STANDARD.equation("9.2.9"),
    "kN",
    why=Text(
        "影響要因を考慮した最大値 $R_max$ とする。", "It is the greatest value, $R_max$, with every influence counted."
    ),
)
HULL_PRESSURE = Formula(
    "p_hull = R_s / A_p",
    Text("船体に作用する面圧", "Pressure on the hull"),
    PORT_STANDARD.clause("9.2.4 (5)"),
    "kN/m^2",
)
PANEL_AREA_REQUIRED = Formula(
    "A_req = R_s / p_a",
    Text("必要な受衝面積", "Panel area required"),
    PORT_STANDARD.clause("9.2.4 (10)"),
    "m^2",
    key="A_required",
)
SHEAR = Formula(
    "F_shear = mu * R_s",
    Text("防舷材に作用するせん断力", "Shear force on the fender"),
    PORT_STANDARD.clause("9.2.3 (3)"),
    "kN",
    why=Text("船体との摩擦力とみなす。", "It is taken as the friction against the hull."),
)

ENERGY_CHECK = Text("吸収エネルギー", "Energy absorption")
_REACTION_CHECK = Text("反力", "Reaction")
_PRESSURE_CHECK = Text("面圧", "Hull pressure")
_SHEAR_CHECK = Text("せん断力", "Shear")


@dataclass(frozen=True)
class Basis:
    """What holds for every ship and every model of fender. Pattern A has no factors."""

    berth: Berth
    factors: FactorTables | None
    curve: CurveTable | None


def verify(sheet: Sheet, basis: Basis) -> Iterator[Check]:
    """Yields each check as it is made, so that a selection can stop at the first failure."""
    E_s = sheet.step(ENERGY_PATTERN_B if basis.factors else ENERGY_PATTERN_A)
    yield sheet.check("energy", ENERGY_CHECK, E_s, ">=", sheet["E_f"], PORT_STANDARD.equation("9.2.4"))
    sheet.step(REACTION_PATTERN_B if basis.factors else REACTION_PATTERN_A)
    yield _reaction(sheet, basis.berth)
    yield _hull_pressure(sheet)
    yield _shear(sheet)


def _not_given(what: Text) -> Text:
    return Text("{what}の入力がない。", "{what} is not given.").format(what=what)


def _reaction(sheet: Sheet, berth: Berth) -> Check:
    if R_f := sheet.get("R_f"):
        return sheet.check("reaction", _REACTION_CHECK, sheet["R_s"], "<=", R_f, PORT_STANDARD.equation("9.2.7"))
    reason = _not_given(Text("係留施設の許容耐力", "The structure's allowable reaction"))
    if berth.is_sensitive:
        reason += Text("この構造形式では照査が必要である。", "This type of structure requires the check.")
    else:
        reason += Text(
            "この構造形式は通常の接岸力に対して十分な抵抗力を持つ。",
            "This type of structure resists usual berthing forces.",
        )
    source = PORT_STANDARD.clause("9.2.4 (2)")
    return sheet.not_checked("reaction", _REACTION_CHECK, reason, source, required=berth.is_sensitive)


def _hull_pressure(sheet: Sheet) -> Check:
    p_a = sheet.get("p_a")
    if p_a:
        sheet.step(PANEL_AREA_REQUIRED)
    p_hull = sheet.step(HULL_PRESSURE) if sheet.get("A_p") else None
    if p_a and p_hull:
        return sheet.check("hull_pressure", _PRESSURE_CHECK, p_hull, "<=", p_a, HULL_PRESSURE.source)
    lacking = (
        Text("受衝板の有効面積", "The panel's area")
        if p_a
        else Text("船舶の許容面圧", "The ship's allowable hull pressure")
    )
    return sheet.not_checked(
        "hull_pressure", _PRESSURE_CHECK, _not_given(lacking), HULL_PRESSURE.source, required=bool(p_a)
    )


def _shear(sheet: Sheet) -> Check:
    F_shear, source = sheet.step(SHEAR), PORT_STANDARD.clause("9.2.4 (11)")
    if F_a := sheet.get("F_a"):
        return sheet.check("shear", _SHEAR_CHECK, F_shear, "<=", F_a, source)
    reason = _not_given(Text("許容せん断力", "The allowable shear force"))
    return sheet.not_checked("shear", _SHEAR_CHECK, reason, source, required=False)
