"""A fender with no panel: how it is mounted, and how much of its length the hull compresses.

The standard names the mountings in §9.2.2 (7), but has no formula for a partial contact. The method is this report's.
"""

import math
from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, share_of_height
from calcreport.calcs.berth.fender.inputs.fender import MOUNTING, PANEL_AREA, Fender
from calcreport.calcs.berth.fender.text import contact as words
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.sources import GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.decisions import Decision, otherwise, when
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import Condition
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Value

_ROUNDING_OF_LEVELS = 0.05  # m
_WIDEST_FACE = 2.5  # times the height; the base of a V-type fender is about twice its height
_USUAL_STROKE = 0.5  # of the height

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
    Text("船体が受衝面の全高に接する段数", "Rows that the hull wholly covers"),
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
_LENGTH_CHECK = Text("防舷材の長さ", "Length of the fender")


def is_mounted(sheet: Sheet, *mountings: str) -> bool:
    """Tell whether the fender has no panel, and is mounted in one of these ways."""
    mounting = sheet.get("mounting")
    return bool(mounting and sheet.assume(mounting.is_one_of(*mountings)))


def warn_of_assumed_contact(sheet: Sheet, fender: Fender) -> None:
    """Warn, where there are no levels, that an upright fender is only assumed to be met over its whole length."""
    if fender.is_met_directly and not is_mounted(sheet, "horizontal"):
        sheet.warn("levels", words.WHOLE_LENGTH_ASSUMED + (words.GIVE_LEVELS if fender.mounting else words.GIVE_EITHER))


def settle_mounting(sheet: Sheet, fender: Fender, lengths: DataSeries | None) -> None:
    """Infer a mounting that is not given from the levels, and refuse levels that contradict the length.

    `h_p` must be on the sheet. `lengths` are those of a catalogue's models, where each has its own.
    """
    has_lengths = fender.catalogue and fender.catalogue.lengths
    if not (fender.is_met_directly or (has_lengths and not _has_panel_area(fender))):
        return
    assert fender.levels, "the height of the face comes from them"
    unprinted, h_p = sheet.unprinted(), sheet["h_p"]
    L_f = sheet.get("L_f") or unprinted.solve(_NEAREST_LENGTH, _nearest, words.NEAREST_LENGTH, OWN_METHOD, lengths, h_p)
    fits = _fits_levels(unprinted, L_f)
    if not fender.is_met_directly and not sheet.assume(fits):
        return  # nothing shows that a model rated as a whole stands upright with no panel
    if not fender.mounting:
        if _has_panel_area(fender) and sheet.assume(~fits & (h_p > L_f)):
            sheet.warn("levels", words.TAKEN_FOR_A_PANEL, h_p=h_p, L_f=L_f)
            return
        ratio, figures = unprinted.step(SPAN_OVER_LENGTH, L_f=L_f), {"h_p": h_p, "L_f": L_f}
        sheet.decide(
            _INFERRED,
            when(ratio > 0.5, "vertical", words.SPANS_OVER_HALF.format(**figures)),
            otherwise("horizontal", words.SPANS_HALF_OR_LESS.format(**figures)),
        )
    if is_mounted(sheet, "vertical"):
        message = words.NO_MODEL_FITS if lengths else words.LEVELS_AGAINST_LENGTH
        sheet.require(fits, message, fender.levels.place, h_p=h_p, L_f=L_f)
    sheet.say(words.UPRIGHT_METHOD if is_mounted(sheet, "vertical") else words.LYING_METHOD)


def _has_panel_area(fender: Fender) -> bool:
    return bool(fender.panel_area or (fender.catalogue and PANEL_AREA in fender.catalogue.columns))


def _nearest(lengths: DataSeries, h_p: Value) -> float:
    return min(lengths.numbers, key=lambda length: abs(length - h_p.number))


def _fits_levels(sheet: Sheet, L_f: Value) -> Condition:
    return sheet.step(SPAN_MISFIT, L_f=L_f) <= _ROUNDING_OF_LEVELS


def reject_other_length(trial: Sheet) -> Check | None:
    """Return a failed check if the model on trial stands upright, and its length is not that between the levels."""
    if not (is_mounted(trial, "vertical") and (h_p := trial.get("h_p"))) or _fits_levels(trial, trial["L_f"]):
        return None
    return trial.failed("length", _LENGTH_CHECK, words.OTHER_LENGTH.format(L_f=trial["L_f"], h_p=h_p), OWN_METHOD)


def rated_energy_in_contact(ship: Sheet, fender: FenderParticulars) -> Value:
    """Calculate the rated energy of the length that the hull compresses. With a panel or no levels, it is the whole."""
    if not (ship.get("mounting") and ship.get("h_contact")):
        return fender.E_cat
    by_mounting = ship.under(ship["mounting"])
    if is_mounted(ship, "vertical"):
        by_mounting.step(UPRIGHT_LENGTH)
    else:
        by_mounting.step(ROWS_COVERED)
        by_mounting.step(LYING_LENGTH)
    return ship.step(ENERGY_IN_CONTACT)


def is_contact_unknown(ship: Sheet) -> bool:
    """Tell whether the energy depends on the levels given, while the ship lacks the dimensions to compare with them."""
    return bool(ship.get("mounting") and ship.get("h_p") and not ship.get("h_contact"))


def review_lying_fender(sheet: Sheet, fender: FenderParticulars, ships: Sequence[DesignShip], pattern: Value) -> None:
    """Refuse a horizontal fender whose levels are an upright one's, and warn where a hull compresses it unevenly."""
    if not is_mounted(sheet, "horizontal"):
        return
    H, L_f = fender.H, sheet["L_f"]
    if (h_p := sheet.get("h_p")) and h_p.si > _WIDEST_FACE * H.si:
        ratio = sheet.get("span_ratio") or sheet.unprinted().step(SPAN_OVER_LENGTH)
        sheet.require(ratio <= 0.5, words.TOO_TALL_TO_LIE, sheet["z_t"].place, h_p=h_p, L_f=L_f, H=H)
        sheet.warn("levels", words.WIDE_FOR_ONE_ROW, h_p=h_p, H=H)
    if not pattern.is_one_of("A"):
        return  # the other patterns have an angle factor
    stroke = H.si * (share_of_height(fender.delta_r, H) if fender.delta_r else _USUAL_STROKE)
    limit = (words.RATED_STROKE if fender.delta_r else words.HALF_THE_HEIGHT).format(y=significant(stroke, 3))
    for ship in ships:
        if ship.theta and (lag := L_f.si * math.tan(ship.theta.si)) > stroke:
            own = sheet.part(ship.sheet.scope.rpartition(".")[2], ship.name)
            own.warn("theta_uneven", words.UNEVEN, theta=ship.theta, lag=significant(lag, 3), limit=limit)
