"""One reader for a typed quantity, in a project file or in a table's cell."""

import re
from dataclasses import dataclass
from decimal import Decimal

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.inputs.typed.numbers import AMBIGUOUS, read_number
from calcreport.maths.ambiguous_units import require_metric_tons, require_one_meaning, two_meanings
from calcreport.maths.inch_fractions import with_decimal_inches
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, as_written, shortest
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import COUNTERS, read_unit
from calcreport.maths.units import convert, unit, with_unit
from calcreport.maths.variable import Given, Variable

MAX_LENGTH = 100

_SEXAGESIMAL = re.compile(
    r"(?P<sign>[-+▲△ー]?) ?(?P<degrees>[0-9]{1,3}) ?[°度] ?(?P<minutes>[0-9]{1,2}(?:\.[0-9]+)?) ?['′’分]"
    r"(?: ?(?P<seconds>[0-9]{1,2}(?:\.[0-9]+)?) ?(?:[\"”秒]|['′’]{2}))?"
)
_FRACTION = re.compile(
    r"(?P<sign>-?)(?:(?P<whole>[0-9]{1,6})[ -])?(?P<above>[0-9]{1,6}) ?[/⁄] ?(?P<below>[1-9][0-9]{0,5}(?:\.[0-9]+)?)"
    r" ?(?P<unit>[^0-9/⁄.,].*)?"
)
_UNITS_WITH_TWO_MEANINGS = ("g", "G", "gal", "k", "K", "nm", "NM")  # their second meaning has another dimension
# A tonnage or a count is a pure number, which people follow with a word.
_WORDS_AFTER = {
    "DWT": ("dwt", "t", "mt", "ton", "トン", "重量トン", "載貨重量トン"),
    "GT": ("gt", "t", "ton", "トン", "総トン"),
    "N_b": (*COUNTERS, "回/年", "隻/年"),
    "X": ("dwt", "gt", "t", "トン", "総トン"),
}


@dataclass(frozen=True)
class CellContext:
    """What a table tells about one column's cells: their unit, and whether a comma may be a decimal mark."""

    unit: str = ""  # from the heading
    table_may_have_decimal_commas: bool = False
    column_has_decimal_commas: bool = False


def read_quantity(typed: str, variable: Variable, place: Place, cell: CellContext | None = None) -> Given:
    """Read a number with its unit as a value of the variable, converted to the variable's unit.

    `cell` is given for a cell of a table. Text that can be read in two ways is refused, and so are a unit that does
    not fit and a value beyond the variable's limits.
    """
    typed = " ".join(typed.split())
    if len(typed) > MAX_LENGTH:
        raise refusal(
            Text("「{typed}…」は数値として長すぎます。", "“{typed}…” is too long for a number."), typed=typed[:20]
        )
    plain = fold(typed)
    # Not in a cell, where 1/3 may be what a spreadsheet has made of a date.
    if not (cell or variable.unit) and (fraction := re.fullmatch(r"(\d{1,3}) ?[/⁄] ?([1-9]\d{0,2})", plain)):
        share = int(fraction[1]) / int(fraction[2])
        variable.require_possible(share, "", typed)
        return Given(variable, share, "", shortest(share, SIGNIFICANT_FIGURES), Input(place, typed))
    if cell and cell.column_has_decimal_commas and "." not in plain:
        plain = plain.replace(",", ".", 1) + ("" if plain.count(",") < 2 else ",")
    plain = _in_decimal_degrees(with_decimal_inches(plain), typed)
    if not cell:
        _refuse_fraction(plain, typed)
    reading = read_number(plain, typed)
    unit_typed = reading.rest or (cell.unit if cell else "")
    typed = typed if reading.rest or not unit_typed else f"{typed} {unit_typed}"
    given_unit = "" if _is_counting_word(unit_typed, variable) else read_unit(unit_typed, variable.unit)
    working_unit = _working_unit(unit_typed, given_unit, variable, typed)

    def magnitude_of(number: Decimal) -> float:
        return convert(float(number), given_unit, working_unit) + 0.0

    def is_plausible(number: Decimal) -> bool:
        magnitude = magnitude_of(number)
        return not variable.broken_limit(magnitude, working_unit) and variable.is_usual(magnitude)

    if reading.other is not None and is_plausible(reading.other):
        is_mixed = cell and cell.table_may_have_decimal_commas and not (cell.column_has_decimal_commas and "," in typed)
        if is_mixed or ((cell or reading.separator == ",") and not is_plausible(reading.number)):
            first, second = (with_unit(f"{each:f}", given_unit) for each in (reading.number, reading.other))
            raise refusal(AMBIGUOUS, typed=typed, first=first, second=second)
    magnitude = magnitude_of(reading.number)
    is_converted = unit(given_unit) != unit(working_unit)
    figure = shortest(magnitude) if is_converted else as_written(reading.number)
    found = f"{typed} = {with_unit(figure, working_unit)}" if is_converted else typed
    variable.require_possible(magnitude, working_unit, found)
    return Given(variable, magnitude, working_unit, figure, Input(place, typed))


def _refuse_fraction(plain: str, typed: str) -> None:
    """Refuse a fraction such as 1/2 t, with the decimal to write instead. Anything else is let through.

    The unit of such a fraction could also belong to its divisor.
    """
    if found := _FRACTION.fullmatch(plain):
        size = int(found["whole"] or 0) + int(found["above"]) / float(found["below"])
        message = Text(
            "「{typed}」は分数です。{decimal} のように小数で書いてください。",
            "“{typed}” is a fraction. Write it as a decimal, such as {decimal}.",
        )
        raise refusal(message, typed=typed, decimal=f"{found['sign']}{size:.6g} {found['unit'] or ''}".strip())


def _working_unit(unit_typed: str, given_unit: str, variable: Variable, typed: str) -> str:
    """Return the unit to calculate in. A unit with two meanings is refused, unless the wanted dimension settles it."""
    if variable.unit is None:
        require_one_meaning(unit_typed)
    require_metric_tons(unit_typed)
    try:
        return variable.unit_for(given_unit, typed)
    except InputError as error:
        if unit_typed in _UNITS_WITH_TWO_MEANINGS:
            raise refusal(error.problems[0].message + two_meanings(unit_typed)) from None
        raise


def _in_decimal_degrees(plain: str, typed: str) -> str:
    """Rewrite an angle such as 10°30′ as 10.5°, and leave anything else. Refuse 60 or more minutes or seconds."""
    if not (found := _SEXAGESIMAL.fullmatch(plain)):
        return plain
    minutes, seconds = (float(found[part] or 0) for part in ("minutes", "seconds"))
    if max(minutes, seconds) >= 60:
        message = Text(
            "「{typed}」の分と秒は 60 未満で指定してください。", "In “{typed}”, minutes and seconds must be under 60."
        )
        raise refusal(message, typed=typed)
    return f"{found['sign']}{int(found['degrees']) + minutes / 60 + seconds / 3600:.7g}°"


def _is_counting_word(word: str, variable: Variable) -> bool:
    """Tell whether the word after a pure number only says what is counted, as in "4 本" or "5000 DWT"."""
    if variable.unit != "":
        return False
    return word.lower() in _WORDS_AFTER.get(variable.symbol, COUNTERS if variable.whole else ())
