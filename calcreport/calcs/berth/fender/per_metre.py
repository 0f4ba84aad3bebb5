"""Ratings per metre of length, as arch and cylindrical fenders have."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.berth.fender.model import PER_METRE, RATED_ENERGY, RATED_REACTION, Fender
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_FOR_THE_LENGTH = (
    Formula("E_cat = e_cat * L_f", RATED_ENERGY.title, DEFINITION, "kJ"),
    Formula("R_cat = r_cat * L_f", RATED_REACTION.title, DEFINITION, "kN"),
)
_WHOLE = {each: whole for whole, each in PER_METRE.items()}

_ONLY_ONE = Text(
    "吸収エネルギーと反力の一方だけが長さ 1 m 当たりの値です。単位をそろえてください。",
    "Only one of the energy and the reaction is per metre of length. Give both in the same way.",
)
_NO_LENGTH = Text(
    "規格値が長さ 1 m 当たりの値です。防舷材の長さを length に指定してください。",
    "The ratings are per metre. Give the fender's length.",
)
_NOT_PER_METRE = Text(
    "length は、規格値が長さ 1 m 当たりの値（kN·m/m と kN/m）の場合にだけ指定できます。",
    "A length goes only with ratings per metre (kN·m/m and kN/m).",
)
_WHOLE_LENGTH = Text(
    "規格値は長さ 1 m 当たりの値である。防舷材の全長が一様に圧縮されるものとして、長さを乗じる。",
    "The ratings are per metre. They are multiplied by the length, all of which is taken to be compressed evenly.",
)


def require_length_to_match(fender: Fender) -> None:
    variables = (
        fender.catalogue.columns if fender.catalogue else [each.variable for each in fender.particulars() if each]
    )
    count = sum(each in _WHOLE for each in variables)
    if count == 1:
        raise refusal(_ONLY_ONE, fender.place_of("catalogue" if fender.catalogue else "rated_energy"))
    if bool(count) != bool(fender.length):
        raise refusal(_NO_LENGTH if count else _NOT_PER_METRE, fender.place_of("length"))


def rate_whole_length(sheet: Sheet) -> list[Value]:
    """The rated energy and reaction, once those per metre are on the sheet."""
    energy, reaction = _FOR_THE_LENGTH
    return [sheet.step(energy, why=_WHOLE_LENGTH), sheet.step(reaction)]


def for_length(particulars: Sequence[Given], length: float) -> tuple[Given, ...]:
    """For ranking and judging a catalogue's models, which are not all recorded."""

    def whole(each: Given) -> Given:
        variable, magnitude = _WHOLE[each.variable], each.magnitude * length
        return replace(
            each, variable=variable, magnitude=magnitude, unit=variable.unit or "", figure=significant(magnitude)
        )

    return tuple(whole(each) if each.variable in _WHOLE else each for each in particulars)
