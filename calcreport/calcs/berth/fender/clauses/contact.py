"""A fender with no panel: how it is mounted, and how much of its length the hull compresses.

The standard names the mountings in §9.2.2 (7), but has no formula for a partial contact. The method is this report's.
"""

from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.clauses.rows import COVERED, has_several_rows
from calcreport.calcs.berth.fender.inputs.fender import MOUNTING, PANEL_AREA, Fender
from calcreport.calcs.berth.fender.inputs.shape import PANEL_SHAPES
from calcreport.calcs.berth.fender.text import contact as text
from calcreport.calcs.berth.fender.text.shape import ROWS_METHOD
from calcreport.common.sources import GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.decisions import Decision, otherwise, when
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import Condition
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Value

_ROUNDING_OF_LEVELS = 0.05  # m

_INFERRED = Decision(MOUNTING.key, MOUNTING.title, MOUNTING.words, OWN_METHOD)
_NEAREST_LENGTH = Variable(
    "L_n", Text("受衝面の高さに最も近いカタログの長さ", "Catalogue's length nearest to the height of the face"), "m"
)
SPAN_OVER_LENGTH = Formula(
    "k_p = h_p / L_f",
    Text("受衝面の高さと防舷材の長さの比", "Height of the face over the fender's length"),
    GEOMETRY,
    key="span_ratio",
)
SPAN_MISFIT = Formula(
    "d_p = abs(h_p - L_f)",
    Text("受衝面の高さと防舷材の長さの差", "Difference between the height of the face and the fender's length"),
    GEOMETRY,
    "m",
    key="span_misfit",
)
_COMPRESSED = Text("船体が圧縮する防舷材の長さ", "Length of fender that the hull compresses")
UPRIGHT_LENGTH = Formula("L_c = min(h_contact, L_f)", _COMPRESSED, OWN_METHOD, "m", key="L_contact")
ROWS_COVERED = Formula(
    "n_r = floor(h_contact / h_p)",
    COVERED,
    OWN_METHOD,
    key="rows_covered",
    whole=True,
)
LYING_LENGTH = Formula("L_c = rows_covered * L_f", _COMPRESSED, OWN_METHOD, "m", key="L_contact")
ENERGY_IN_CONTACT = Formula(
    "E_c = E_cat * (L_contact / L_f)",
    Text("圧縮される長さの吸収エネルギーの規格値", "Rated energy of the length compressed"),
    OWN_METHOD,
    "kJ",
    key="E_contact",
)
ENERGY_OF_ALL_ROWS = Formula(
    "E_c = n_rows * E_cat",
    Text("全段の吸収エネルギーの規格値", "Rated energy of all the rows"),
    OWN_METHOD,
    "kJ",
    key="E_contact",
)
REACTION_OF_ROWS = Formula(
    "R_c = n * R_cat",
    Text("船体が接する段の反力の規格値", "Rated reaction of the rows met"),
    OWN_METHOD,
    "kN",
    key="R_contact",
)
_LENGTH_CHECK = Text("防舷材の長さ", "Length of the fender")


def is_mounted(sheet: Sheet, *mountings: str) -> bool:
    """Return whether the fender has no panel, and is mounted in one of these ways."""
    mounting = sheet.get("mounting")
    return bool(mounting and sheet.assume(mounting.is_one_of(*mountings)))


def decide_mounting(sheet: Sheet, fender: Fender, lengths: DataSeries | None) -> None:
    """Record and print the mounting, inferred from the levels if it is not given.

    Refuse levels that contradict the length, and warn where they are taken for a panel's. `h_p` must be on the sheet.
    `lengths` are those of a catalogue's models, where each has its own.
    """
    has_lengths = fender.catalogue and fender.catalogue.lengths and not fender.has_shape(*PANEL_SHAPES)
    if not (fender.is_met_directly or (has_lengths and not _has_panel_area(fender))):
        return
    assert fender.levels, "the height of the face comes from them"
    unprinted, h_p = sheet.unprinted(), sheet["h_p"]
    L_f = sheet.get("L_f") or unprinted.solve(_NEAREST_LENGTH, _nearest, text.NEAREST_LENGTH, OWN_METHOD, lengths, h_p)
    fits = _fits_levels(unprinted, L_f)
    if not fender.is_met_directly and not sheet.assume(fits):
        return  # nothing shows that a model rated as a whole stands upright with no panel
    if not fender.mounting:
        if _has_panel_area(fender) and sheet.assume(~fits & (h_p > L_f)):
            sheet.warn("levels", text.TAKEN_FOR_A_PANEL, h_p=h_p, L_f=L_f)
            return
        ratio, figures = unprinted.step(SPAN_OVER_LENGTH, L_f=L_f), {"h_p": h_p, "L_f": L_f}
        sheet.decide(
            _INFERRED,
            when(ratio > 0.5, "vertical", text.SPANS_OVER_HALF.format(**figures)),
            otherwise("horizontal", text.SPANS_HALF_OR_LESS.format(**figures)),
        )
    if is_mounted(sheet, "vertical"):
        message = text.NO_MODEL_FITS if lengths else text.LEVELS_AGAINST_LENGTH
        sheet.require(fits, message, fender.levels.place, h_p=h_p, L_f=L_f)
    lying = ROWS_METHOD if has_several_rows(sheet) else text.LYING_METHOD
    sheet.say(text.UPRIGHT_METHOD if is_mounted(sheet, "vertical") else lying)


def _has_panel_area(fender: Fender) -> bool:
    return bool(fender.panel_area or (fender.catalogue and PANEL_AREA in fender.catalogue.columns))


def _nearest(lengths: DataSeries, h_p: Value) -> float:
    """Return the catalogue's length that is nearest to the height of the face."""
    return min(lengths.numbers, key=lambda length: abs(length - h_p.number))


def _fits_levels(sheet: Sheet, L_f: Value) -> Condition:
    """Record how far `L_f` differs from the height between the levels, and return the condition that they agree."""
    return sheet.step(SPAN_MISFIT, L_f=L_f) <= _ROUNDING_OF_LEVELS


def reject_other_length(trial: Sheet) -> Check | None:
    """Return a failed check if the model on trial stands upright, and its length is not that between the levels.

    The check is recorded on the trial. For any other model, None is returned.
    """
    if not (is_mounted(trial, "vertical") and (h_p := trial.get("h_p"))) or _fits_levels(trial, trial["L_f"]):
        return None
    return trial.failed("length", _LENGTH_CHECK, text.OTHER_LENGTH.format(L_f=trial["L_f"], h_p=h_p), OWN_METHOD)


def calculate_energy_in_contact(ship: Sheet, fender: FenderParticulars) -> Value:
    """Calculate the rated energy of the length that the hull compresses.

    With a panel, or with no levels, the whole fender's rated energy is returned. Where the ship's depth is not given,
    that of all the rows is returned, as an upper limit.
    """
    if not (ship.get("mounting") and ship.get("h_contact")):
        return ship.step(ENERGY_OF_ALL_ROWS) if has_several_rows(ship) else fender.E_cat
    by_mounting = ship.under(ship["mounting"])
    if is_mounted(ship, "vertical"):
        by_mounting.step(UPRIGHT_LENGTH)
    else:
        if not has_several_rows(ship):  # several are counted with the levels
            by_mounting.step(ROWS_COVERED)
        by_mounting.step(LYING_LENGTH)
    return ship.step(ENERGY_IN_CONTACT)


def count_reacting_rows(ship: Sheet) -> Value | None:
    """Return the number of rows that push on the hull: all, if the ship's depth is unknown. None means one row."""
    return ship.get("rows_met") or ship["n_rows"] if has_several_rows(ship) else None


def calculate_reaction_in_contact(ship: Sheet, fender: FenderParticulars) -> Value:
    """Return the rated reaction of all the rows that the hull meets. For several rows it is recorded as a step."""
    rows = count_reacting_rows(ship)
    return ship.step(REACTION_OF_ROWS, n=rows) if rows else fender.R_cat


def is_contact_unknown(ship: Sheet) -> bool:
    """Return whether the energy depends on the fender's levels, but the ship's depth is not given."""
    return bool(ship.get("mounting") and ship.get("h_p") and not ship.get("h_contact"))
