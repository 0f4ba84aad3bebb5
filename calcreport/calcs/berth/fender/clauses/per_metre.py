"""The length of a fender, and ratings per metre of it, as arch and cylindrical fenders have."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.berth.fender.inputs.fender import PER_METRE, RATED_ENERGY, RATED_REACTION, Fender
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text, with_keys
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.catalogue_labels import length_in_name
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_FOR_THE_LENGTH = (
    Formula("E_cat = e_cat * L_f", RATED_ENERGY.title, DEFINITION, "kJ"),
    Formula("R_cat = r_cat * L_f", RATED_REACTION.title, DEFINITION, "kN"),
)
_ALIKE = 0.005
_WHOLE = {each: whole for whole, each in PER_METRE.items()}

_ONLY_ONE = Text(
    "吸収エネルギーと反力の一方だけが長さ 1 m 当たりの値です。単位をそろえてください。",
    "Only one of the energy and the reaction is per metre of length. Give both in the same way.",
)
_NO_LENGTH = with_keys(
    "規格値が長さ 1 m 当たりの値です。防舷材の長さを `length` に指定してください。",
    "The ratings are per metre. Give the fender's `length`.",
)
_NOT_PER_METRE = with_keys(
    "`length` は、規格値が長さ 1 m 当たりの値（kN·m/m と kN/m）の場合か、"
    "`mounting` または `face_width` と共に指定します。",
    "A `length` goes only with ratings per metre (kN·m/m and kN/m), or with `mounting` or `face_width`.",
)
_NO_LENGTH_TO_MEET = with_keys(
    "`mounting` または `face_width` を指定する場合は、防舷材の長さを `length` に指定してください。",
    "With `mounting` or `face_width`, give the fender's `length`.",
)
_AGAINST_THE_CATALOGUE = with_keys(
    "`length` の {typed} は、カタログの型式「{name}」の長さ {own} と一致しません。"
    "`length` を省略すると、各型式の長さを用います。",
    "The length typed, {typed}, contradicts the catalogue, in which “{name}” is {own} long. "
    "Leave `length` out, and each model has its own.",
)
_LONGER_THAN_NAMED = Text(
    "長さ {length} は、型式名「{name}」が示す {named} m より長くなっています。長さと型式名を確認してください。"
    "型式ごとに長さが異なる場合は、カタログに「長さ」の列を設けてください。",
    "The length, {length}, is more than the {named} m that the name “{name}” states. Check both. "
    "For models of different lengths, give the catalogue a column “length”.",
)
_SHORTER_THAN_NAMED = Text(
    "長さ {length} は、型式名「{name}」が示す {named} m より短い。"
    "反力を過小に評価するおそれがあるため、全長を与えること。",
    "The length, {length}, is less than the {named} m that the name “{name}” states. "
    "The reaction may be understated: give the whole length.",
)
_WHOLE_LENGTH = Text(
    "規格値は長さ 1 m 当たりの値である。長さを乗じて、全長が一様に圧縮される場合の値とする。",
    "The ratings are per metre. Times the length, they give those of a fender that is all compressed evenly.",
)


def require_length_to_match(fender: Fender) -> None:
    """Refuse a fender that needs a length and has none, or that has a length which nothing would use."""
    if fender.ratings_per_metre == 1:
        raise refusal(_ONLY_ONE, fender.place_of("catalogue" if fender.catalogue else "rated_energy"))
    if fender.catalogue and fender.catalogue.lengths:
        return
    if fender.is_met_directly and not fender.length:
        raise refusal(_NO_LENGTH if fender.ratings_per_metre else _NO_LENGTH_TO_MEET, fender.place_of("length"))
    if fender.length and not fender.is_met_directly:
        raise refusal(_NOT_PER_METRE, fender.place_of("length"))


def review_length(sheet: Sheet, fender: Fender) -> None:
    """Compare the length that each model is calculated with to its row of the catalogue, and to its name."""
    typed, catalogue = sheet.get("L_f"), fender.catalogue
    names = catalogue.names if catalogue else [fender.name.plain("en")]
    rows = list(zip(names, catalogue.lengths, strict=True)) if catalogue and catalogue.lengths else []
    for name, own in rows:
        if typed and not math.isclose(own.magnitude, typed.number, rel_tol=_ALIKE):
            raise refusal(_AGAINST_THE_CATALOGUE, typed.place, typed=typed, name=name, own=f"{own.figure} {own.unit}")
    if not fender.is_met_directly:
        return
    shorter = []
    lengths: Sequence[tuple[str, Given | Value]] = [(name, typed) for name in names] if typed else rows
    for name, used in lengths:
        length, named = float(used.magnitude), length_in_name(name)
        if named and not math.isclose(length, named, rel_tol=_ALIKE):
            fields = {"name": name, "length": f"{used.figure} {used.unit}", "named": shortest(named)}
            if length > named:
                raise refusal(_LONGER_THAN_NAMED, fender.place_of("length" if typed else "catalogue"), **fields)
            shorter.append(_SHORTER_THAN_NAMED.format(**fields))
    if shorter:
        sheet.warn("L_f_against_name", shorter[0])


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
