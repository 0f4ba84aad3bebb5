"""Warnings and refusals of a fender's length, levels and mounting that do not agree with each other."""

import math
from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.contact import SPAN_OVER_LENGTH, is_mounted
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, share_of_height
from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.calcs.berth.fender.text import contact as text
from calcreport.calcs.berth.fender.text import levels as level_text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.errors import refusal
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.catalogue_labels import length_in_name
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_USUAL_WIDTHS = 0.2, 8  # m, of a panel
_MOST_ABOVE_THE_CROWN = 2  # m
_MOST_BELOW_LOW_WATER = 3  # m
_WIDEST_FACE = 2.5  # times the height; the base of a V-type fender is about twice its height
_NARROWEST_FACE = 0.2  # times the height
_ROUNDING_OF_THE_FACE = 0.1  # as a share, since levels are often typed to 5 cm
_USUAL_STROKE = 0.5  # of the height
_ALIKE = 0.005


def require_length_to_match(fender: Fender) -> None:
    """Refuse a fender that needs a length and has none, or that has a length which nothing would use."""
    if fender.ratings_per_metre == 1:
        raise refusal(text.ONLY_ONE, fender.place_of("catalogue" if fender.catalogue else "rated_energy"))
    if fender.lengths or (fender.catalogue and fender.catalogue.lengths) or fender.has_shape("pneumatic"):
        return
    if fender.is_met_directly and not fender.length:
        raise refusal(text.NO_LENGTH if fender.ratings_per_metre else text.NO_LENGTH_TO_MEET, fender.place_of("length"))
    if fender.length and not fender.is_met_directly:
        raise refusal(text.NOT_PER_METRE, fender.place_of("length"))


def warn_of_length(sheet: Sheet, fender: Fender) -> None:
    """Warn of a length shorter than a model's name states. Refuse one longer, or unlike the catalogue's."""
    typed, catalogue = sheet.get("L_f"), fender.catalogue
    names = catalogue.names if catalogue else [fender.name.plain("en")]
    rows = list(zip(names, catalogue.lengths, strict=True)) if catalogue and catalogue.lengths else []
    for name, own in rows:
        if typed and not math.isclose(own.magnitude, typed.number, rel_tol=_ALIKE):
            raise refusal(
                text.AGAINST_THE_CATALOGUE, typed.place, typed=typed, name=name, own=f"{own.figure} {own.unit}"
            )
    if not fender.is_met_directly:
        return
    shorter = []
    lengths: Sequence[tuple[str, Given | Value]] = [(name, typed) for name in names] if typed else rows
    if fender.lengths:
        lengths = [(name, each) for name in names if length_in_name(name) for each in fender.lengths]
    for name, used in lengths:
        length, named = float(used.magnitude), length_in_name(name)
        if named and not math.isclose(length, named, rel_tol=_ALIKE):
            fields = {"name": name, "length": f"{used.figure} {used.unit}", "named": shortest(named)}
            if length > named:
                raise refusal(text.LONGER_THAN_NAMED, fender.place_of("length" if typed else "catalogue"), **fields)
            shorter.append(text.SHORTER_THAN_NAMED.format(**fields))
    if shorter:
        sheet.warn("L_f_against_name", shorter[0])


def warn_of_face_levels(sheet: Sheet) -> None:
    """Warn of a face that is far from the crown or the tides. Refuse a bottom that is not below the top."""
    top, bottom = sheet["z_t"], sheet.get("z_b")
    if bottom:
        sheet.require(bottom < top, level_text.BOTTOM_NOT_BELOW_TOP, top.place, top=top, bottom=bottom)
    if (crown := sheet.get("crown_level")) and top.si > crown.si + _MOST_ABOVE_THE_CROWN:
        sheet.warn("z_t_high", level_text.FAR_ABOVE_THE_CROWN, top=top, crown=crown)
    if top < (high := sheet["tide_high"]):
        sheet.warn("z_t_low", level_text.UNDER_HIGH_WATER, top=top, high=high)
    if bottom:
        warn_of_low_bottom(sheet, bottom)


def warn_of_low_bottom(sheet: Sheet, bottom: Value) -> None:
    """Warn of a bottom that is far below low water, whether it is typed or follows from the length or the rows."""
    if bottom.si < (low := sheet["tide_low"]).si - _MOST_BELOW_LOW_WATER:
        sheet.warn("z_b_low", level_text.FAR_BELOW_LOW_WATER, bottom=bottom, low=low)


def warn_of_panel_width(sheet: Sheet) -> None:
    """Warn if the panel's area and levels give it an unusual width. The model must be known already."""
    width = A_p.si / (sheet["z_t"].si - sheet["z_b"].si) if (A_p := sheet.get("A_p")) and sheet.get("z_b") else None
    if width and not _USUAL_WIDTHS[0] <= width <= _USUAL_WIDTHS[1]:
        sheet.warn("z_b_against_A_p", level_text.ODD_WIDTH, width=significant(width, 3))


def warn_of_assumed_panel(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    """Warn where a hull meets only a part of a fender that is taken to have a panel, though no area shows one."""
    met = [h_contact for ship in ships if (h_contact := ship.sheet.get("h_contact")) and h_contact > 0]
    if met and not (sheet.get("mounting") or sheet.get("A_p") or sheet.get("shape")):
        least = min(met, key=lambda each: each.si)
        if least < sheet["h_p"]:
            sheet.warn("mounting", text.PANEL_ASSUMED, h=least, h_p=sheet["h_p"])


def warn_of_assumed_contact(sheet: Sheet, fender: Fender) -> None:
    """Warn, where there are no levels, that a fender with no panel is only assumed to be wholly met."""
    if is_mounted(sheet, "horizontal"):
        sheet.warn("levels", text.WHOLE_FACE_ASSUMED + text.GIVE_LEVELS)
    elif fender.is_met_directly:
        sheet.warn("levels", text.WHOLE_LENGTH_ASSUMED + (text.GIVE_LEVELS if fender.mounting else text.GIVE_EITHER))


def warn_of_horizontal_fender(sheet: Sheet, fender: FenderParticulars) -> None:
    """Refuse a horizontal fender whose size contradicts its levels or its spacing.

    Levels that are only somewhat too far apart for one row, or very close together, are warned of and not refused.
    """
    if not is_mounted(sheet, "horizontal"):
        return
    H, L_f = fender.H, sheet["L_f"]
    if (h_p := sheet.get("h_p")) and h_p.si > _WIDEST_FACE * H.si:
        ratio = sheet.get("span_ratio") or sheet.unprinted().step(SPAN_OVER_LENGTH)
        sheet.require(ratio <= 0.5, text.TOO_TALL_TO_LIE, sheet["z_t"].place, h_p=h_p, L_f=L_f, H=H)
        sheet.warn("levels", text.WIDE_FOR_ONE_ROW, h_p=h_p, H=H)
    elif h_p and h_p.si < _NARROWEST_FACE * H.si:
        sheet.warn("levels", text.NARROW_FOR_A_FACE, h_p=h_p, H=H)
    if h_p and (b_f := sheet.get("b_f")) and b_f.si > (1 + _ROUNDING_OF_THE_FACE) * h_p.si:
        raise refusal(text.WIDER_THAN_THE_LEVELS, b_f.place, b_f=b_f, h_p=h_p)
    if s := sheet.get("s_actual") or sheet.get("s"):
        sheet.require(L_f <= s, text.LONGER_THAN_THE_SPACING, sheet["s"].place, L_f=L_f, s=s)


def warn_of_uneven_compression(sheet: Sheet, fender: FenderParticulars, ships: Sequence[DesignShip]) -> None:
    """Warn where a hull at an angle compresses a horizontal fender unevenly, and no angle factor reduces its energy.

    The ships' angle factors must be recorded already.
    """
    if not is_mounted(sheet, "horizontal"):
        return
    H, L_f = fender.H, sheet["L_f"]
    stroke = H.si * (share_of_height(fender.delta_r, H) if fender.delta_r else _USUAL_STROKE)
    limit = (text.RATED_STROKE if fender.delta_r else text.HALF_THE_HEIGHT).format(y=significant(stroke, 3))
    for ship in ships:
        is_allowed_for = (C_aE := ship.sheet.get("C_aE")) and C_aE.number < 1
        if ship.theta and not is_allowed_for and (lag := L_f.si * math.tan(ship.theta.si)) > stroke:
            own = sheet.part(ship.sheet.scope.rpartition(".")[2], ship.name)
            own.warn("theta_uneven", text.UNEVEN, theta=ship.theta, lag=significant(lag, 3), limit=limit)
