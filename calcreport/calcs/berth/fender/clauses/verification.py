"""The checks of §9.2.4 on one fender for one ship."""

from collections.abc import Generator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcreport.calcs.berth.fender.clauses.contact import is_contact_unknown, rated_energy_in_contact
from calcreport.calcs.berth.fender.clauses.curve import MakersCurve, performance_of
from calcreport.calcs.berth.fender.clauses.factors import VELOCITY, FactorTables, velocity_factor
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.clauses.site import Site
from calcreport.calcs.berth.fender.clauses.structure import COMBINED, LOWER_SCALE, Flexibility, total_energy
from calcreport.calcs.berth.fender.text import checks as words
from calcreport.calcs.berth.fender.text.contact import CONTACT_UNKNOWN
from calcreport.calcs.berth.ships.clauses.pianc import ABNORMAL_ENERGY
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check, Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.report.conditions import Moored

LOWER_TOLERANCE = Formula(
    "phi_min = 1 - epsilon",
    Text("製造誤差による係数の下限値", "Lower factor for the tolerance"),
    PORT_STANDARD.clause("9.2.4 (9)"),
)
UPPER_TOLERANCE = Formula(
    "phi_max = 1 + epsilon",
    Text("製造誤差による係数の上限値", "Upper factor for the tolerance"),
    PORT_STANDARD.clause("9.2.4 (9)"),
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
FACE_PRESSURE = Formula("p_hull = R_s / (L_f * b_f)", HULL_PRESSURE.title, HULL_PRESSURE.source.adapted, "kN/m^2")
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
BOW_DIAMETER = Formula("D_B = 2 * R_B", Text("船首部の直径", "Diameter of the bow"), GEOMETRY, "m", figures=7)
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
    """What holds for every ship and every model of fender."""

    site: Site
    pattern: Value
    tables: FactorTables
    curve: MakersCurve | None
    structure: Flexibility | None
    F_a: Value | None
    moored: "Moored | None"


@dataclass(frozen=True)
class Verified:
    """`f_min` and `E_total` are there where the structure's energy is counted."""

    ship: DesignShip
    E_s: Value
    f_min: Value | None
    E_total: Value | None
    R_s: Value
    A_required: Value | None
    p_hull: Value | None
    F_shear: Value


def checks(ship: DesignShip, fender: FenderParticulars, basis: Basis) -> Generator[Check, None, Verified]:
    """Yields each check as it is made, so that a selection can stop at the first failure."""
    sheet, by_velocity = ship.sheet, basis.tables.get(VELOCITY)
    by_pattern, is_tolerance_only = sheet.under(basis.pattern), basis.pattern.is_one_of("A")

    if by_velocity:
        velocity_factor(ship, VELOCITY.energy, by_velocity.energy)
    E_cat = rated_energy_in_contact(sheet, fender)
    E_s = by_pattern.step(ENERGY_PATTERN_A if is_tolerance_only else ENERGY_PATTERN_B, E_cat=E_cat)
    if is_contact_unknown(sheet) and not sheet.ledger.real:  # a selection can still reject on the whole length
        sheet.forbid_passing_on(E_s, CONTACT_UNKNOWN.format(ship=ship.name))
    f_min = E_total = None
    if basis.structure and basis.curve:
        f_min = sheet.step(LOWER_SCALE)
        E_total = total_energy(sheet, basis.structure, performance_of(sheet, basis.curve, fender), f_min)
    yield _energy(sheet, ship, E_s, E_total)

    if by_velocity:
        velocity_factor(ship, VELOCITY.reaction, by_velocity.reaction)
    R_s = by_pattern.step(REACTION_PATTERN_A if is_tolerance_only else REACTION_PATTERN_B)
    yield _reaction(sheet, R_s, basis.site)

    A_required = sheet.step(PANEL_AREA_REQUIRED) if ship.p_a else None
    p_hull = sheet.step(HULL_PRESSURE if fender.A_p else FACE_PRESSURE) if fender.A_p or fender.b_f else None
    yield _hull_pressure(sheet, p_hull, ship.p_a)

    F_shear = sheet.step(SHEAR)
    yield _shear(sheet, F_shear, basis.F_a)

    if ship.R_B:
        yield _clearance(sheet, ship.R_B, basis.site.s, fender.delta_r)
    return Verified(ship, E_s, f_min, E_total, R_s, A_required, p_hull, F_shear)


def verify(ship: DesignShip, fender: FenderParticulars, basis: Basis) -> Verified:
    """Make all the checks."""
    remaining = checks(ship, fender, basis)
    while True:
        try:
            next(remaining)
        except StopIteration as end:
            verified: Verified = end.value
            return verified


def refuse_simplified(ship: DesignShip) -> None:
    reason = words.SIMPLIFIED_ENERGY.format(ship=ship.name)
    ship.sheet.under(ship.method).not_checked("energy", _ENERGY_CHECK, reason, _ENERGY_SOURCE, required=True)


def leave_clearance_to_designer(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    if unknown := [ship.name for ship in ships if not ship.R_B]:
        reason = words.NO_BOW_RADIUS
        if len(unknown) < len(ships):
            reason += words.CONCERNS.format(ships=Text.listed(unknown))
        sheet.not_checked("hull_clearance", _CLEARANCE_CHECK, reason, _CLEARANCE_SOURCE, required=False)


def _energy(sheet: Sheet, ship: DesignShip, E_s: Value, E_total: Value | None) -> Check:
    E_f = ship.E_f
    if not E_total:
        # (9.2.4) takes the energy of eq. (2.2.1), and no other.
        source = ABNORMAL_ENERGY.source if ship.method.is_one_of("pianc-2002") else _ENERGY_SOURCE
        return sheet.check("energy", _ENERGY_CHECK, E_s, ">=", E_f, source)
    check = sheet.check("energy", _ENERGY_CHECK, E_total, ">=", E_f, COMBINED)
    if check.passed and E_s < E_f:
        sheet.warn("E_s", words.FENDER_ALONE_FAILS, E_s=E_s.equation, E_f=E_f.equation)
    return check


def _reaction(sheet: Sheet, R_s: Value, site: Site) -> Check:
    if site.R_f:
        return sheet.check("reaction", _REACTION_CHECK, R_s, "<=", site.R_f, PORT_STANDARD.equation("9.2.7"))
    is_required, source = site.is_sensitive, PORT_STANDARD.clause("9.2.4 (2)")
    reason = words.NO_ALLOWABLE_REACTION + (words.STRUCTURE_REQUIRES_CHECK if is_required else words.STRUCTURE_RESISTS)
    return sheet.under(is_required).not_checked("reaction", _REACTION_CHECK, reason, source, required=bool(is_required))


def _hull_pressure(sheet: Sheet, p_hull: Value | None, p_a: Value | None) -> Check:
    if p_a and p_hull:
        return sheet.check("hull_pressure", _PRESSURE_CHECK, p_hull, "<=", p_a, HULL_PRESSURE.source)
    no_area = words.NO_FACE_WIDTH if sheet.get("mounting") or sheet.get("e_cat") else words.NO_PANEL_AREA
    reason = no_area if p_a else words.NO_HULL_LIMIT
    return sheet.not_checked("hull_pressure", _PRESSURE_CHECK, reason, HULL_PRESSURE.source, required=bool(p_a))


def _shear(sheet: Sheet, F_shear: Value, F_a: Value | None) -> Check:
    source = PORT_STANDARD.clause("9.2.4 (11)")
    if F_a:
        return sheet.check("shear", _SHEAR_CHECK, F_shear, "<=", F_a, source)
    return sheet.not_checked("shear", _SHEAR_CHECK, words.NO_ALLOWABLE_SHEAR, source, required=False)


def _clearance(sheet: Sheet, R_B: Value, s: Value | None, delta_r: Value | None) -> Check:
    if not (s and delta_r):
        reason = words.NO_RATED_DEFLECTION if s else words.NO_SPACING
        return sheet.not_checked("hull_clearance", _CLEARANCE_CHECK, reason, _CLEARANCE_SOURCE, required=True)
    sheet.require(s <= sheet.unprinted().step(BOW_DIAMETER), words.BOW_PASSES_BETWEEN, R_B.place)
    h_c = sheet.step(COMPRESSED_HEIGHT if delta_r.unit == "%" else COMPRESSED_HEIGHT_BY_LENGTH)
    return sheet.check("hull_clearance", _CLEARANCE_CHECK, sheet.step(SAGITTA), "<", h_c, _CLEARANCE_SOURCE)
