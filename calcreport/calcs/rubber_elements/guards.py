"""Signs that an input of the rubber elements has slipped."""

from collections.abc import Sequence

from calcreport.calcs.nilim.past_designs import warn_if_slow
from calcreport.calcs.rubber_elements import words
from calcreport.calcs.rubber_elements.design import Design
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant

_LEAST_BORE = 0.2  # of the outer diameter: the paper's is a third, and makers' about a half
_STIFFNESS_PER_LENGTH = (2_000, 60_000)  # kN/m for each metre, around the paper's 11,600
_GREAT_MARGIN = 6
_LONGEST = 20  # outer diameters: the paper's element is 3
_LADEN_OVER_LIGHT = 8  # the paper's is 2.4, and an empty tanker's about 7


def warn_of_proportions(sheet: Sheet) -> None:
    D_i, D_o = sheet["D_i"], sheet["D_o"]
    if 0 < D_i.number < _LEAST_BORE * D_o.number:
        sheet.warn("D_i_bore", words.SMALL_BORE, inner=D_i, outer=D_o)
    if (L := sheet["L"]).number > _LONGEST * D_o.number:
        sheet.warn("L_slender", words.SLENDER, L=L, outer=D_o, times=_LONGEST)


def warn_of_light_ship(conditions: Sequence[Sheet]) -> None:
    heaviest = max(conditions, key=lambda each: each["M_s"].number)
    for sheet in conditions:
        if _LADEN_OVER_LIGHT * sheet["M_s"].number < heaviest["M_s"].number:
            fields = {"name": heaviest.subject, "most": heaviest["M_s"], "times": _LADEN_OVER_LIGHT}
            sheet.warn("M_s_light", words.LIGHT_SHIP, M_s=sheet["M_s"], **fields)


def warn_of_slow_ship(sheet: Sheet) -> None:
    if least := warn_if_slow(sheet, V_b := sheet["V_b"]):
        sheet.add_to_warning("V_b_slow", words.SLOW_SHIP.format(times=significant((least / V_b.number) ** 2, 2)))


def warn_of_great_margin(sheet: Sheet, design: Design) -> None:
    per_length, (least, most) = design.K.number / sheet["L"].number, _STIFFNESS_PER_LENGTH
    if not least <= per_length <= most:
        sheet.warn("K_per_length", words.ODD_STIFFNESS, K=design.K, per_length=significant(per_length))
    if sheet.get("W") and design.n.number > _GREAT_MARGIN * design.n_required.number:
        sheet.warn("n_margin", words.GREAT_MARGIN, n=design.n, needed=design.n_required, times=_GREAT_MARGIN)


def warn_of_unequal_fenders(sheet: Sheet, design: Design) -> None:
    if design.n.number % sheet["m"].number:
        sheet.warn("n_unequal", words.UNEQUAL_FENDERS, n=design.n, m=sheet["m"])
