"""The checks of §9.2.4 on one fender for one ship."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.curve import CurveTable, performance_of
from calcreport.calcs.berth.fender.factors import FactorTables, velocity_factor
from calcreport.calcs.berth.fender.structure import COMBINED, Flexibility
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import refusal
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.trace.values import Check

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
        "影響要因を考慮した最小値 $E_min$ とする。",
        "It is the least value, $E_min$, with all correction factors applied.",
    ),
)
REACTION_PATTERN_A = Formula("R_s = phi_max * R_cat", _REACTION, PORT_STANDARD.equation("9.2.8"), "kN")
REACTION_PATTERN_B = Formula(
    "R_s = phi_max * R_cat * C_aR * C_vR * C_tR * C_gR",
    _REACTION,
    PORT_STANDARD.equation("9.2.9"),
    "kN",
    why=Text(
        "影響要因を考慮した最大値 $R_max$ とする。",
        "It is the greatest value, $R_max$, with all correction factors applied.",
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
_COMPRESSED = Text("設計変形量まで圧縮された防舷材の高さ", "Height of the fender at its rated deflection")
COMPRESSED_HEIGHT = Formula("h_c = H * (1 - delta_r)", _COMPRESSED, GEOMETRY, "m")
COMPRESSED_HEIGHT_BY_LENGTH = Formula("h_c = H - delta_r", _COMPRESSED, GEOMETRY, "m")
SAGITTA = Formula(
    "h_s = R_B - sqrt(R_B**2 - (s / 2)**2)",
    Text("防舷材間における船体の張出し量", "Bulge of the hull between two fenders"),
    GEOMETRY,
    "m",
    key="sagitta",
)

_ENERGY_SOURCE = PORT_STANDARD.equation("9.2.4")
_CLEARANCE_SOURCE = PORT_STANDARD.clause("9.2.2 (1)")
_CLEARANCE_CHECK = Text("船体の離隔", "Hull clearance")
_ENERGY_CHECK = Text("吸収エネルギー", "Energy absorption")
_REACTION_CHECK = Text("反力", "Reaction")
_PRESSURE_CHECK = Text("面圧", "Hull pressure")
_SHEAR_CHECK = Text("せん断力", "Shear")


@dataclass(frozen=True)
class Basis:
    """What holds for every ship and every model of fender. Pattern A has no factors."""

    berth: Berth
    factors: FactorTables | None
    curve: CurveTable | None
    structure: Flexibility | None


def verify(sheet: Sheet, basis: Basis) -> Iterator[Check]:
    """Yields each check as it is made, so that a selection can stop at the first failure."""
    has_factors = basis.factors is not None
    velocity_factor(sheet, basis.factors or {}, "E")
    sheet.step(ENERGY_PATTERN_B if has_factors else ENERGY_PATTERN_A)
    yield _energy(sheet, basis)
    velocity_factor(sheet, basis.factors or {}, "R")
    sheet.step(REACTION_PATTERN_B if has_factors else REACTION_PATTERN_A)
    yield _reaction(sheet, basis.berth)
    yield _hull_pressure(sheet)
    yield _shear(sheet)
    if sheet.get("R_B"):
        yield _clearance(sheet)


def refuse_simplified(sheet: Sheet) -> None:
    reason = Text(
        "{ship} の接岸エネルギーは簡易法によるため、照査に用いない。",
        "The energy of {ship} is by the simplified method, on which no fender is passed.",
    )
    sheet.not_checked("energy", _ENERGY_CHECK, reason.format(ship=sheet.subject), _ENERGY_SOURCE, required=True)


def summarise(sheet: Sheet, ships: Sequence[Sheet]) -> None:
    keys = [
        key
        for key in ("E_f", "E_s", "E_total", "R_s", "p_hull", "A_required", "deflection", "P")
        if any(ship.get(key) for ship in ships)
    ]
    columns = [Text.symbol(next(value.symbol for ship in ships if (value := ship.get(key)))) for key in keys]
    rows = [(ship.subject, *map(ship.get, keys)) for ship in ships]
    sheet.table(Text("対象船舶ごとの結果", "Results for each ship"), (Text("対象船舶", "Ship"), *columns), rows)
    if unknown := [ship.subject for ship in ships if not ship.get("R_B")]:
        reason = Text(
            "船首部の曲率半径の入力がないため、設計者が確認する。",
            "No bow radius is given, so this is for the designer to confirm.",
        )
        if len(unknown) < len(ships):
            reason += Text("対象：{ships}。", "It concerns: {ships}.").format(ships=Text.listed(unknown))
        sheet.not_checked("hull_clearance", _CLEARANCE_CHECK, reason, _CLEARANCE_SOURCE, required=False)


def _energy(sheet: Sheet, basis: Basis) -> Check:
    E_s, E_f = sheet["E_s"], sheet["E_f"]
    if not (basis.structure and basis.curve):
        return sheet.check("energy", _ENERGY_CHECK, E_s, ">=", E_f, _ENERGY_SOURCE)
    total = basis.structure.total_energy(sheet, performance_of(sheet, basis.curve))
    check = sheet.check("energy", _ENERGY_CHECK, total, ">=", E_f, COMBINED)
    if check.passed and not holds(E_s.si, ">=", E_f.si):
        message = Text(
            "防舷材だけでは接岸エネルギーを吸収できない（{E_s} < {E_f}）。係留施設の変形を見込んで照査を満足している。",
            "The fender alone would fail ({E_s} < {E_f}). "
            "The check passes only with the energy that the structure absorbs.",
        )
        sheet.warn("E_s", message, E_s=E_s.equation, E_f=E_f.equation)
    return check


def _clearance(sheet: Sheet) -> Check:
    s, delta_r = sheet.get("s"), sheet.get("delta_r")
    if not (s and delta_r):
        reason = _not_given(
            Text("設計変形量", "The rated deflection") if s else Text("防舷材の取付間隔", "The fenders' spacing")
        )
        return sheet.not_checked("hull_clearance", _CLEARANCE_CHECK, reason, _CLEARANCE_SOURCE, required=True)
    if s.number > 2 * sheet["R_B"].number:
        reason = Text(
            "防舷材の間隔が船首部の直径より大きく、船首が防舷材の間に入り込む。",
            "The fenders are farther apart than the bow is wide, so it passes between them.",
        )
        raise refusal(reason, sheet["R_B"].place)
    h_c = sheet.step(COMPRESSED_HEIGHT if delta_r.unit == "%" else COMPRESSED_HEIGHT_BY_LENGTH)
    return sheet.check("hull_clearance", _CLEARANCE_CHECK, sheet.step(SAGITTA), "<", h_c, _CLEARANCE_SOURCE)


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
