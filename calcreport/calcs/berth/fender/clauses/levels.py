"""The fender's levels against the tides and each ship's side, §9.2.2 (6) and (7). The method is plain geometry."""

from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses import rows
from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.contact import is_mounted
from calcreport.calcs.berth.fender.clauses.shape import has_shape
from calcreport.calcs.berth.fender.clauses.verification import HULL_PRESSURE
from calcreport.calcs.berth.fender.inputs.fender import BOTTOM
from calcreport.calcs.berth.fender.text import levels as text
from calcreport.calcs.berth.fender.text.checks import NO_PANEL_AREA
from calcreport.calcs.berth.fender.text.shape import BETWEEN_THE_ROWS, FLOATS
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_CLAUSE = PORT_STANDARD.clause("9.2.2 (6), (7)")
_USUAL_DEPTH_OVER_DRAUGHT = 1.08, 4.5
_MOST_DEPTH_OVER_BEAM = 1.25  # a car carrier's is about 1.1
_LEAST_SHARE_IN_CONTACT = 0.5

KEEL = Formula("z_k = z - d", Text("船底の高さ", "Level of the keel"), GEOMETRY, "m")
SIDE = Formula("z_d = z_k + D", Text("舷側上端の高さ", "Level of the top of the side"), GEOMETRY, "m")
OVERLAP = Formula(
    "h = min(z_t, z_d) - max(z_b, z_k)", Text("船体と受衝面の重なり", "Overlap of hull and face"), GEOMETRY, "m"
)
LEAST_OVERLAP = Formula(
    "h_contact = min(h_1, h_2, h_3, h_4)",
    Text("最小の接触高さ", "Least height in contact"),
    GEOMETRY,
    "m",
    zero_if_negative=text.NO_OVERLAP,
)
BOTTOM_BY_LENGTH = Formula("z_b = z_t - L_f", BOTTOM.title, GEOMETRY, "m")
FREEBOARD = Formula("f = D - d", Text("満載時の乾舷", "Laden freeboard"), GEOMETRY, "m", key="freeboard")
FLOATING_CENTRE = Formula(
    "h_m = H / 2", Text("防舷材の中心の水面からの高さ", "Height of the fender's centre above the water"), GEOMETRY, "m"
)
PANEL_HEIGHT = Formula("h_p = z_t - z_b", Text("受衝面の高さ", "Height of the face"), GEOMETRY, "m")
OUT_OF_CONTACT = Formula(
    "h_0 = h_p - h_contact", Text("受衝面のうち船体が接しない高さ", "Height of the face out of contact"), GEOMETRY, "m"
)
CONTACT_PRESSURE = Formula(
    "p_contact = R_s / (A_p * h_contact / h_p)",
    Text("接触高さが最小のときの面圧", "Pressure at the least contact"),
    HULL_PRESSURE.source.adapted,
    "kN/m^2",
    why=text.EVEN_PRESSURE,
)
_CONTACT_CHECK = Text("船体と防舷材の接触", "Contact with the fender")
_PRESSURE_CHECK = Text("接触高さを考えた面圧", "Hull pressure at the least contact")
_STATES = {
    "low_laden": ("tide_low", "d", Text("干潮・満載", "Low water, laden")),
    "low_light": ("tide_low", "d_L", Text("干潮・軽荷", "Low water, light")),
    "high_laden": ("tide_high", "d", Text("満潮・満載", "High water, laden")),
    "high_light": ("tide_high", "d_L", Text("満潮・軽荷", "High water, light")),
}


@dataclass(frozen=True)
class LevelState:
    """One tide `z` with one draught `d`: the levels of the keel and deck, and their overlap `h` with the face."""

    name: Text
    z: Value
    d: Value
    z_k: Value
    z_d: Value
    h: Value


@dataclass(frozen=True)
class Contact:
    """One ship's four states of tide and draught, from the lowest hull to the highest."""

    ship: DesignShip
    states: tuple[LevelState, ...]


def record_face(sheet: Sheet) -> None:
    """Record and print the height of the face, with a bottom that is not typed and the levels of any lower rows."""
    if not sheet.get("z_b"):
        sheet.step(BOTTOM_BY_LENGTH)
    sheet.step(PANEL_HEIGHT)
    rows.record_lower_rows(sheet)


def record_contact(ship: DesignShip, is_first: bool) -> Contact | None:
    """Record and print the height over which the ship meets the fender's face, whatever the model.

    Return None if the ship's depth is not given. An impossible depth or draught is refused, and an unusual one is
    warned of. The first ship's table also explains the method.
    """
    sheet = ship.sheet
    if not (D := sheet.get("depth")):
        return None
    d, d_L = sheet["d"], sheet["d_L"]
    sheet.require(d < D, text.NO_FREEBOARD, D.place, D=D, d=d)
    sheet.require(d_L <= d, text.LIGHT_DEEPER_THAN_LADEN, d_L.place, d_L=d_L, d=d)
    if not _USUAL_DEPTH_OVER_DRAUGHT[0] <= D.si / d.si <= _USUAL_DEPTH_OVER_DRAUGHT[1]:
        sheet.warn("depth_against_d", text.ODD_DEPTH, D=D, d=d)
    elif D.si > _MOST_DEPTH_OVER_BEAM * sheet["B"].si:
        sheet.warn("depth_against_B", text.DEEPER_THAN_BROAD, D=D, B=sheet["B"])
    states = tuple(_record_state(sheet.unprinted(), D, key, number) for number, key in enumerate(_STATES, 1))
    columns = [Text("状態", "State"), *text.STATE_COLUMNS]
    lines: list[list[Text | Value]] = [
        [each.name, each.z, each.d, each.z_k, each.z_d, Text.symbol(each.h.symbol), each.h] for each in states
    ]
    table = sheet.reserve()
    if rows.has_several_rows(sheet):
        columns.append(Text("全高に接する段数", "Rows covered"))
        for line, count in zip(
            lines, rows.record_row_counts(sheet, [(each.z_k, each.z_d) for each in states]), strict=True
        ):
            line.append(count)
    table.table(
        Text("潮位と喫水ごとの船体の高さ", "Levels of the hull, by tide and draught").of(ship.name),
        columns,
        lines,
        text.HOW_LEVELS_ARE_FOUND if is_first else BLANK,
    )
    sheet.step(LEAST_OVERLAP, bound={each.h.symbol: each.h for each in states})
    return Contact(ship, states)


def check_contact(ship: DesignShip) -> None:
    """Check that the hull meets the fender at every tide and draught. Call `record_contact` first.

    Without the ship's depth, it is recorded as not checked. A very slight contact may be warned of.
    """
    sheet, h_p = ship.sheet, ship.sheet["h_p"]
    if not (h_contact := sheet.get("h_contact")):
        sheet.not_checked("contact", _CONTACT_CHECK, text.NO_DEPTH, _CLAUSE, required=True)
        return
    h_0 = sheet.step(OUT_OF_CONTACT)
    if rows.has_several_rows(sheet) and sheet.assume((h_contact >= h_p) & (sheet["rows_covered"] < 1)):
        sheet.failed("contact", _CONTACT_CHECK, BETWEEN_THE_ROWS, _CLAUSE, sheet["rows_covered"])
    elif is_mounted(sheet, "horizontal"):
        sheet.under(sheet["mounting"]).check("contact", _CONTACT_CHECK, h_contact, ">=", h_p, _CLAUSE)
    else:
        sheet.check("contact", _CONTACT_CHECK, h_0, "<", h_p, _CLAUSE)
    if not (ship.p_a or sheet.get("mounting")) and 0 < h_contact.si < _LEAST_SHARE_IN_CONTACT * h_p.si:
        sheet.warn("h_contact", text.SLIGHT_CONTACT, h=h_contact, h_p=h_p)


def check_floating_contact(berthing: Berthing) -> None:
    """Check that the laden ship's side reaches the centre of a pneumatic fender. Other shapes record nothing.

    Refuse a ship whose depth is not more than its draught.
    """
    sheet = berthing.sheet
    if not has_shape(sheet, "pneumatic"):
        return
    if not (D := sheet.get("depth")):
        sheet.not_checked("contact", _CONTACT_CHECK, text.NO_DEPTH, _CLAUSE, required=False)
        return
    sheet.require(sheet["d"] < D, text.NO_FREEBOARD, D.place, D=D, d=sheet["d"])
    sheet.check(
        "contact", _CONTACT_CHECK, sheet.step(FLOATING_CENTRE, why=FLOATS), "<=", sheet.step(FREEBOARD, D=D), _CLAUSE
    )


def _record_state(ship: Sheet, D: Value, key: str, number: int) -> LevelState:
    """Record and return the hull's levels in one state, and its overlap with the face or with the best row."""
    (tide, draught, name), sheet = _STATES[key], ship.part(key)
    z, d = ship[tide], ship[draught]
    z_k, z_d = sheet.step(KEEL, z=z, d=d), sheet.step(SIDE, D=D)
    symbol, title = f"h_{number}", OVERLAP.title.of(name)
    if rows.has_several_rows(sheet):
        h = rows.record_best_overlap(sheet, Variable(symbol, title, "m", key="h"), z_k, z_d)
    else:
        h = sheet.step(OVERLAP, key="h", symbol=symbol, title=title)
    return LevelState(name, z, d, z_k, z_d, h)


def check_contact_pressure(berthing: Berthing) -> None:
    """Check the hull pressure where the ship meets the least of the panel.

    Nothing is recorded without levels. Nor is it where the hull misses the fender, as the check `contact` has then
    failed.
    """
    sheet, p_a = berthing.sheet, berthing.ship.p_a
    if not (h_contact := sheet.get("h_contact")) or not sheet.assume(h_contact > 0):
        return
    if sheet.get("mounting") and not sheet.get("A_p"):
        return  # bare rubber gives the same reaction per metre, and so the same pressure, however much of it is met
    p_contact = sheet.step(CONTACT_PRESSURE) if sheet.get("A_p") else None
    if p_a and p_contact:
        sheet.check("contact_pressure", _PRESSURE_CHECK, p_contact, "<=", p_a, _CLAUSE)
    elif p_a:
        sheet.not_checked("contact_pressure", _PRESSURE_CHECK, NO_PANEL_AREA, _CLAUSE, required=True)
