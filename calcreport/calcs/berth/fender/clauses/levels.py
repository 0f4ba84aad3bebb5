"""The mounting level against the tides and each ship's freeboard, §9.2.2 (6) and (7). It is plain geometry."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.contact import is_mounted
from calcreport.calcs.berth.fender.clauses.verification import HULL_PRESSURE, Verified
from calcreport.calcs.berth.fender.text import checks
from calcreport.calcs.berth.fender.text import levels as words
from calcreport.calcs.berth.fender.text.contact import PANEL_ASSUMED
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.trace.values import Check, Value

_CLAUSE = PORT_STANDARD.clause("9.2.2 (6), (7)")
_USUAL_WIDTHS = 0.2, 8  # m, of a panel
_USUAL_DEPTH_OVER_DRAUGHT = 1.08, 4.5
_MOST_DEPTH_OVER_BEAM = 1.25  # a car carrier's is about 1.1
_MOST_ABOVE_THE_CROWN = 2  # m
_MOST_BELOW_LOW_WATER = 3  # m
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
    zero_if_negative=words.NO_OVERLAP,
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
    why=words.EVEN_PRESSURE,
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
    name: Text
    z: Value
    d: Value
    z_k: Value
    z_d: Value
    h: Value


@dataclass(frozen=True)
class Contact:
    """`states` run from the lowest hull to the highest."""

    ship: DesignShip
    states: tuple[LevelState, ...]
    h_contact: Value


def review_levels(sheet: Sheet) -> None:
    top, bottom = sheet["z_t"], sheet["z_b"]
    sheet.require(bottom < top, words.BOTTOM_NOT_BELOW_TOP, top.place, top=top, bottom=bottom)
    if (crown := sheet.get("crown_level")) and top.si > crown.si + _MOST_ABOVE_THE_CROWN:
        sheet.warn("z_t_high", words.FAR_ABOVE_THE_CROWN, top=top, crown=crown)
    if top < (high := sheet["tide_high"]):
        sheet.warn("z_t_low", words.UNDER_HIGH_WATER, top=top, high=high)
    if bottom.si < (low := sheet["tide_low"]).si - _MOST_BELOW_LOW_WATER:
        sheet.warn("z_b_low", words.FAR_BELOW_LOW_WATER, bottom=bottom, low=low)


def review_width(sheet: Sheet) -> None:
    """Once the model is known, as a catalogue may give the panel's area."""
    width = A_p.si / (sheet["z_t"].si - sheet["z_b"].si) if (A_p := sheet.get("A_p")) else None
    if width and not _USUAL_WIDTHS[0] <= width <= _USUAL_WIDTHS[1]:
        sheet.warn("z_b_against_A_p", words.ODD_WIDTH, width=significant(width, 3))


def warn_of_assumed_panel(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    """Warn where a hull meets only a part of a fender that is taken to have a panel, though no area shows one."""
    met = [h_contact for ship in ships if (h_contact := ship.sheet.get("h_contact")) and h_contact > 0]
    if met and not (sheet.get("mounting") or sheet.get("A_p")):
        least = min(met, key=lambda each: each.si)
        if least < sheet["h_p"]:
            sheet.warn("mounting", PANEL_ASSUMED, h=least, h_p=sheet["h_p"])


def contact_of(ship: DesignShip, is_first: bool) -> Contact | None:
    """It is the same for every model of fender."""
    sheet = ship.sheet
    if not (D := sheet.get("depth")):
        sheet.not_checked("contact", _CONTACT_CHECK, words.NO_DEPTH, _CLAUSE, required=True)
        return None
    d, d_L = sheet["d"], sheet["d_L"]
    sheet.require(d < D, words.NO_FREEBOARD, D.place, D=D, d=d)
    sheet.require(d_L <= d, words.LIGHT_DEEPER_THAN_LADEN, d_L.place, d_L=d_L, d=d)
    if not _USUAL_DEPTH_OVER_DRAUGHT[0] <= D.si / d.si <= _USUAL_DEPTH_OVER_DRAUGHT[1]:
        sheet.warn("depth_against_d", words.ODD_DEPTH, D=D, d=d)
    elif D.si > _MOST_DEPTH_OVER_BEAM * sheet["B"].si:
        sheet.warn("depth_against_B", words.DEEPER_THAN_BROAD, D=D, B=sheet["B"])
    states = tuple(_state(sheet.unprinted(), D, key, number) for number, key in enumerate(_STATES, 1))
    sheet.table(
        Text("潮位と喫水ごとの船体の高さ", "Levels of the hull, by tide and draught").of(ship.name),
        (Text("状態", "State"), *words.STATE_COLUMNS),
        [(each.name, each.z, each.d, each.z_k, each.z_d, Text.symbol(each.h.symbol), each.h) for each in states],
        words.HOW_LEVELS_ARE_FOUND if is_first else BLANK,
    )
    h_contact = sheet.step(LEAST_OVERLAP, bound={each.h.symbol: each.h for each in states})
    h_0 = sheet.step(OUT_OF_CONTACT)
    if is_mounted(sheet, "horizontal"):
        sheet.under(sheet["mounting"]).check("contact", _CONTACT_CHECK, h_contact, ">=", sheet["h_p"], _CLAUSE)
    else:
        sheet.check("contact", _CONTACT_CHECK, h_0, "<", sheet["h_p"], _CLAUSE)
    if not (ship.p_a or sheet.get("mounting")) and 0 < h_contact.si < _LEAST_SHARE_IN_CONTACT * sheet["h_p"].si:
        sheet.warn("h_contact", words.SLIGHT_CONTACT, h=h_contact, h_p=sheet["h_p"])
    return Contact(ship, states, h_contact)


def _state(ship: Sheet, D: Value, key: str, number: int) -> LevelState:
    (tide, draught, name), sheet = _STATES[key], ship.part(key)
    z, d = ship[tide], ship[draught]
    z_k, z_d = sheet.step(KEEL, z=z, d=d), sheet.step(SIDE, D=D)
    return LevelState(
        name, z, d, z_k, z_d, sheet.step(OVERLAP, key="h", symbol=f"h_{number}", title=OVERLAP.title.of(name))
    )


def pressure_checks(verified: Verified) -> Iterator[Check]:
    """Once `contact_of` has been found. With no contact there is no pressure, and that check has failed."""
    sheet, p_a = verified.ship.sheet, verified.ship.p_a
    if not (h_contact := sheet.get("h_contact")) or not sheet.assume(h_contact > 0):
        return
    if sheet.get("mounting") and not sheet.get("A_p"):
        return  # bare rubber gives the same reaction per metre, and so the same pressure, however much of it is met
    p_contact = sheet.step(CONTACT_PRESSURE) if sheet.get("A_p") else None
    if p_a and p_contact:
        yield sheet.check("contact_pressure", _PRESSURE_CHECK, p_contact, "<=", p_a, _CLAUSE)
    elif p_a:
        yield sheet.not_checked("contact_pressure", _PRESSURE_CHECK, checks.NO_PANEL_AREA, _CLAUSE, required=True)


def misses_the_panel(ship: DesignShip) -> bool:
    """Whether a check fails with some of the panel out of contact."""
    found = (ship.sheet.ledger.checks.get(f"{ship.sheet.scope}.{key}") for key in ("contact", "contact_pressure"))
    return any(each and each.passed is False for each in found) and ship.sheet["h_0"].si > 0
