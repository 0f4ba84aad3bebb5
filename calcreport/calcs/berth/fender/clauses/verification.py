"""The checks of §9.2.4 on one fender for one ship."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.contact import (
    calculate_energy_in_contact,
    calculate_reaction_in_contact,
    count_reacting_rows,
    is_contact_unknown,
)
from calcreport.calcs.berth.fender.clauses.curve import scale_curve_to_model
from calcreport.calcs.berth.fender.clauses.factors import VELOCITY, record_velocity_factor
from calcreport.calcs.berth.fender.clauses.shape import has_no_panel, has_shape
from calcreport.calcs.berth.fender.clauses.structure import COMBINED, LOWER_SCALE, calculate_total_energy
from calcreport.calcs.berth.fender.text import checks as text
from calcreport.calcs.berth.fender.text.contact import CONTACT_UNKNOWN
from calcreport.calcs.berth.fender.text.shape import NO_RATED_PRESSURE, PRESSURE_FOLLOWS_REACTION
from calcreport.calcs.berth.ships.clauses.pianc import ABNORMAL_ENERGY
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet

_TOLERANCE = PORT_STANDARD.clause("9.2.4 (9)")
LOWER_TOLERANCE = Formula(
    "phi_min = 1 - epsilon", Text("製造誤差による係数の下限値", "Lower factor for the tolerance"), _TOLERANCE
)
UPPER_TOLERANCE = Formula(
    "phi_max = 1 + epsilon", Text("製造誤差による係数の上限値", "Upper factor for the tolerance"), _TOLERANCE
)
_ENERGY = Text("防舷材の吸収エネルギー", "Energy absorbed by the fender")
_REACTION = Text("防舷材の反力", "Reaction of the fender")
ENERGY_PATTERN_A = Formula("E_s = phi_min * E_cat", _ENERGY, PORT_STANDARD.equation("9.2.5"), "kJ")
ENERGY_PATTERN_B = Formula(
    "E_s = phi_min * E_cat * C_aE * C_vE * C_tE * C_gE",
    _ENERGY,
    PORT_STANDARD.equation("9.2.6"),
    "kJ",
    why=text.LEAST_ENERGY,
)
REACTION_PATTERN_A = Formula("R_s = phi_max * R_cat", _REACTION, PORT_STANDARD.equation("9.2.8"), "kN")
REACTION_PATTERN_B = Formula(
    "R_s = phi_max * R_cat * C_aR * C_vR * C_tR * C_gR",
    _REACTION,
    PORT_STANDARD.equation("9.2.9"),
    "kN",
    why=text.GREATEST_REACTION,
)
HULL_PRESSURE = Formula(
    "p_hull = R_s / A_p",
    Text("船体に作用する面圧", "Pressure on the hull"),
    PORT_STANDARD.clause("9.2.4 (5)"),
    "kN/m^2",
)
FACE_PRESSURE = Formula("p_hull = R_s / (L_f * b_f)", HULL_PRESSURE.title, HULL_PRESSURE.source.adapted, "kN/m^2")
ROWS_PRESSURE = Formula("p_hull = R_s / (n * L_f * b_f)", HULL_PRESSURE.title, HULL_PRESSURE.source.adapted, "kN/m^2")
AIR_PRESSURE = Formula(
    "p_hull = p_cat * (R_s / R_cat)", HULL_PRESSURE.title, OWN_METHOD, "kN/m^2", why=PRESSURE_FOLLOWS_REACTION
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
    why=text.SHEAR_IS_FRICTION,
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


def check_energy(berthing: Berthing) -> None:
    """Check that the fender, with the structure where its energy is counted, absorbs the ship's berthing energy.

    The energies are stored on `berthing`. There is a warning if the check passes only with the structure's energy.
    """
    ship, sheet, shared, E_f = berthing.ship, berthing.sheet, berthing.shared, berthing.ship.E_f
    if table := shared.tables.get(VELOCITY):
        record_velocity_factor(ship, VELOCITY.energy, table.energy)
    E_cat = calculate_energy_in_contact(sheet, berthing.fender)
    formula = ENERGY_PATTERN_A if shared.pattern.is_one_of("A") else ENERGY_PATTERN_B
    E_s = berthing.E_s = sheet.under(shared.pattern).step(formula, E_cat=E_cat)
    if is_contact_unknown(sheet) and not sheet.ledger.real:  # a selection can still reject on the whole length
        sheet.forbid_passing_on(E_s, CONTACT_UNKNOWN.format(ship=ship.name))
    if shared.structure and shared.curve:
        berthing.f_min = sheet.step(LOWER_SCALE)
        curve = scale_curve_to_model(sheet, shared.curve, berthing.fender)
        berthing.E_total = calculate_total_energy(sheet, shared.structure, curve, berthing.f_min)
        if sheet.check("energy", _ENERGY_CHECK, berthing.E_total, ">=", E_f, COMBINED).passed and E_s < E_f:
            sheet.warn("E_s", text.FENDER_ALONE_FAILS, E_s=E_s.equation, E_f=E_f.equation)
    else:
        # Equation (9.2.4) is only for the energy of equation (2.2.1), so PIANC's energy cites PIANC.
        source = ABNORMAL_ENERGY.source if ship.method.is_one_of("pianc-2002") else _ENERGY_SOURCE
        sheet.check("energy", _ENERGY_CHECK, E_s, ">=", E_f, source)


def check_reaction(berthing: Berthing) -> None:
    """Check the fender's reaction against what the structure can take. A pier or a dolphin cannot pass without it."""
    sheet, shared, site = berthing.sheet, berthing.shared, berthing.shared.site
    if table := shared.tables.get(VELOCITY):
        record_velocity_factor(berthing.ship, VELOCITY.reaction, table.reaction)
    formula = REACTION_PATTERN_A if shared.pattern.is_one_of("A") else REACTION_PATTERN_B
    R_cat = calculate_reaction_in_contact(sheet, berthing.fender)
    berthing.R_s = sheet.under(shared.pattern).step(formula, R_cat=R_cat)
    if site.R_f:
        sheet.check("reaction", _REACTION_CHECK, berthing.R_s, "<=", site.R_f, PORT_STANDARD.equation("9.2.7"))
        return
    is_required, source = site.is_sensitive, PORT_STANDARD.clause("9.2.4 (2)")
    reason = text.NO_ALLOWABLE_REACTION + (text.STRUCTURE_REQUIRES_CHECK if is_required else text.STRUCTURE_RESISTS)
    sheet.under(is_required).not_checked("reaction", _REACTION_CHECK, reason, source, required=bool(is_required))


def check_hull_pressure(berthing: Berthing) -> None:
    """Check the pressure on the hull against the ship's limit, and calculate the area that any panel needs."""
    sheet, fender, p_a = berthing.sheet, berthing.fender, berthing.ship.p_a
    if p_a and not (sheet.get("shape") and has_no_panel(sheet)):
        berthing.A_required = sheet.step(PANEL_AREA_REQUIRED)
    if is_pneumatic := has_shape(sheet, "pneumatic"):
        berthing.p_hull = sheet.step(AIR_PRESSURE) if sheet.get("p_cat") else None
    elif fender.b_f and (rows := count_reacting_rows(sheet)):
        berthing.p_hull = sheet.step(ROWS_PRESSURE, n=rows)
    elif fender.A_p or fender.b_f:
        berthing.p_hull = sheet.step(HULL_PRESSURE if fender.A_p else FACE_PRESSURE)
    if p_a and berthing.p_hull:
        sheet.check("hull_pressure", _PRESSURE_CHECK, berthing.p_hull, "<=", p_a, HULL_PRESSURE.source)
        return
    is_bare = has_no_panel(sheet) or sheet.get("e_cat")
    no_area = NO_RATED_PRESSURE if is_pneumatic else text.NO_FACE_WIDTH if is_bare else text.NO_PANEL_AREA
    reason = no_area if p_a else text.NO_HULL_LIMIT
    sheet.not_checked("hull_pressure", _PRESSURE_CHECK, reason, HULL_PRESSURE.source, required=bool(p_a))


def check_shear(berthing: Berthing) -> None:
    """Calculate the shear force on the fender, and check it where its limit is given."""
    sheet, source = berthing.sheet, PORT_STANDARD.clause("9.2.4 (11)")
    berthing.F_shear = sheet.step(SHEAR)
    if F_a := sheet.get("F_a"):
        sheet.check("shear", _SHEAR_CHECK, berthing.F_shear, "<=", F_a, source)
    else:
        sheet.not_checked("shear", _SHEAR_CHECK, text.NO_ALLOWABLE_SHEAR, source, required=False)


def check_hull_clearance(berthing: Berthing) -> None:
    """Check that the bow stays off the quay between two compressed fenders, where the bow's radius is given.

    Without a spacing or a rated deflection, it is recorded as not checked. A spacing wider than the bow's diameter is
    refused.
    """
    sheet, s, delta_r = berthing.sheet, berthing.shared.site.s, berthing.fender.delta_r
    if not (R_B := berthing.ship.R_B):
        return
    if not (s and delta_r):
        reason = text.NO_RATED_DEFLECTION if s else text.NO_SPACING
        sheet.not_checked("hull_clearance", _CLEARANCE_CHECK, reason, _CLEARANCE_SOURCE, required=True)
        return
    sheet.require(s <= sheet.unprinted().step(BOW_DIAMETER), text.BOW_PASSES_BETWEEN, R_B.place)
    h_c = sheet.step(COMPRESSED_HEIGHT if delta_r.unit == "%" else COMPRESSED_HEIGHT_BY_LENGTH)
    sheet.check("hull_clearance", _CLEARANCE_CHECK, sheet.step(SAGITTA), "<", h_c, _CLEARANCE_SOURCE)


def leave_energy_unchecked(ship: DesignShip) -> None:
    """Record that a ship's energy is not checked, because it is found by the simplified method."""
    reason = text.SIMPLIFIED_ENERGY.format(ship=ship.name)
    ship.sheet.under(ship.method).not_checked("energy", _ENERGY_CHECK, reason, _ENERGY_SOURCE, required=True)


def leave_clearance_to_designer(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    """Record once, for all the ships with no bow radius, that the clearance is not checked."""
    if unknown := [ship.name for ship in ships if not ship.R_B]:
        reason = text.NO_BOW_RADIUS
        if len(unknown) < len(ships):
            reason += text.CONCERNS.format(ships=Text.listed(unknown))
        sheet.not_checked("hull_clearance", _CLEARANCE_CHECK, reason, _CLEARANCE_SOURCE, required=False)
