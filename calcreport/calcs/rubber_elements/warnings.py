"""Warnings about unlikely inputs of the rubber elements, and about designing for the mean energy."""

from collections.abc import Sequence

from calcreport.calcs.nilim.past_designs import warn_if_slow
from calcreport.calcs.rubber_elements import clauses, text
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.trace.values import Value

_LEAST_BORE = 0.2  # of the outer diameter: the paper's is a third, and makers' about a half
_STIFFNESS_PER_LENGTH = (2_000, 60_000)  # kN/m for each metre, around the paper's 11,600
_GREAT_MARGIN = 6
_LONGEST = 20  # outer diameters: the paper's element is 3
_LADEN_OVER_LIGHT = 8  # the paper's is 2.4, and an empty tanker's about 7


def warn_of_proportions(sheet: Sheet) -> None:
    """Warn if the bore is very small, or the element very long, for its outer diameter."""
    D_i, D_o = sheet["D_i"], sheet["D_o"]
    if 0 < D_i.number < _LEAST_BORE * D_o.number:
        sheet.warn("D_i_bore", text.SMALL_BORE, inner=D_i, outer=D_o)
    if (L := sheet["L"]).number > _LONGEST * D_o.number:
        sheet.warn("L_slender", text.SLENDER, L=L, outer=D_o, times=_LONGEST)


def warn_of_light_ship(conditions: Sequence[Sheet]) -> None:
    """Warn of each loading condition whose displacement is far under that of the heaviest."""
    heaviest = max(conditions, key=lambda each: each["M_s"].number)
    for sheet in conditions:
        if _LADEN_OVER_LIGHT * sheet["M_s"].number < heaviest["M_s"].number:
            fields = {"name": heaviest.subject, "most": heaviest["M_s"], "times": _LADEN_OVER_LIGHT}
            sheet.warn("M_s_light", text.LIGHT_SHIP, M_s=sheet["M_s"], **fields)


def warn_of_slow_ship(sheet: Sheet) -> None:
    """Warn if the berthing velocity is unusually low, and say how much more energy a usual one would bring."""
    if least := warn_if_slow(sheet, V_b := sheet["V_b"]):
        sheet.add_to_warning("V_b_slow", text.SLOW_SHIP.format(times=significant((least / V_b.number) ** 2, 2)))


def warn_of_great_margin(sheet: Sheet, design: clauses.Design) -> None:
    """Warn if the stiffness is far from the paper's, or if a given number of elements is far more than is needed."""
    per_length, (least, most) = design.K.number / sheet["L"].number, _STIFFNESS_PER_LENGTH
    if not least <= per_length <= most:
        sheet.warn("K_per_length", text.ODD_STIFFNESS, K=design.K, per_length=significant(per_length))
    if sheet.get("W") and design.n.number > _GREAT_MARGIN * design.n_required.number:
        sheet.warn("n_margin", text.GREAT_MARGIN, n=design.n, needed=design.n_required, times=_GREAT_MARGIN)


def warn_of_unequal_fenders(sheet: Sheet, design: clauses.Design) -> None:
    """Warn if the elements cannot be divided equally among the fenders."""
    if design.n.number % sheet["m"].number:
        sheet.warn("n_unequal", text.UNEQUAL_FENDERS, n=design.n, m=sheet["m"])


def warn_of_designing_for_the_mean(worst: clauses.LoadedShip, design: clauses.Design) -> Text:
    """Calculate and warn of what the worst condition does to elements that are sized for the mean energy.

    Return a sentence on it for the conclusion, or BLANK if that condition has no more than the mean energy.
    """
    sheet = worst.sheet

    def step(formula: Formula, **operands: Value) -> Value:
        key, title = formula.key or formula.symbol, formula.title.of(sheet.subject)
        return sheet.step(formula, key=key, symbol=f"{formula.symbol}_w", title=title, bound=operands)

    R = step(clauses.REACTION, E=worst.E, n=design.n)
    y = step(clauses.COMPRESSION, R=R, n=design.n)
    step(clauses.TRAVEL, y=y)
    n = step(clauses.NUMBER_INSTALLED, n_required=step(clauses.NUMBER_REQUIRED, E=worst.E))
    sheet.warn("E", text.DESIGNED_FOR_THE_MEAN, mean=design.E, E=worst.E, y=y, y_0=design.y_0, R=R, n=n)
    if worst.E <= design.E:
        return BLANK
    sentence = text.WORST_EXCEEDS if y > design.y_0 else text.WORST_HOLDS
    return sentence.format(case=sheet.subject, E=worst.E, y=y, y_0=design.y_0, R=R, n=n)
