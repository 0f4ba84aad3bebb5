"""Turns sentences and values into lines of the report, in one language."""

import re
import unicodedata
from dataclasses import dataclass

from calcreport.common.origins import Input
from calcreport.common.text import Language, Text, split_markup
from calcreport.document.inline import Amount, Line, Words, literal
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.symbols import split_symbol
from calcreport.maths.units import pretty, with_unit
from calcreport.trace.values import Value

_IN_TONNES_FORCE = {"kN": "tf", "kJ": "tf*m", "kN*m": "tf*m", "kN/m": "tf/m", "kN/m^2": "tf/m^2", "kN*m^2": "tf*m^2"}
_CLAUSE = re.compile(r"§ ?((?:[\d.]+(?: ?\(\d+\))*)?)")  # Japanese cites §9.2.4 (5) as 9.2.4(5)
_AFTER_A_NUMBER = re.compile(r"(?<=\d) §")  # a comma keeps the clause apart from a name like KDS 64 10 10
_JAPANESE = re.compile("[\u3000-\uffef]+")
_TYPED = re.compile(r"(-?\d[\d,]*(?:\.\d+)?(?:[eE][-+]?\d+)?)(.*)")


@dataclass(frozen=True)
class Phrasing:
    """Turns sentences and values into lines in one language. Call it with a `Text` and any fields to fill in."""

    language: Language
    with_tonnes_force: bool = False

    def __call__(self, text: Text, /, **fields: object) -> Line:
        """Return the text in the report's language, as a line of words and symbols. The keywords fill its fields."""
        text = text.format(**fields) if fields else text
        markup = text.markup(self.language)
        if self.language == "ja" and text.ja != text.en:  # words given in one language are the user's own
            markup = _CLAUSE.sub(lambda clause: clause[1].replace(" ", ""), _AFTER_A_NUMBER.sub("、§", markup))
        return tuple(split_symbol(part) if is_symbol else Words(part) for is_symbol, part in split_markup(markup))

    def in_tonnes_force(self, value: Value) -> str:
        """Return a value in tonnes-force, or "" if the project does not ask for that or it does not apply."""
        spelling = _IN_TONNES_FORCE.get(value.unit)
        if not (self.with_tonnes_force and spelling and value.number):
            return ""
        converted = value.to(spelling)
        figure = shortest(converted, 4) if isinstance(value.origin, Input) else significant(converted)
        return with_unit(figure, spelling)

    def value(self, value: Value) -> Line:
        """Return a value with its unit and any amount in tonnes-force, or its word if it is a choice."""
        if value.wording:
            return self(value.wording)
        return (Amount(str(value), value.id), *in_brackets(self.in_tonnes_force(value)))

    def as_entered(self, value: Value) -> Line:
        """Return a value, after what the user typed if that looks different: "60 cm = 0.6 m"."""
        if not (typed := _typed_if_different(value, self.language)):
            return self.value(value)
        return (Words(f"{typed} = "), *((Amount(str(value), value.id),) if "tf" in typed else self.value(value)))

    def without_unit(self, value: Value) -> Line:
        """Return a value's number, for a table with a column of units.

        What the user typed follows in brackets, if that looks different.
        """
        typed = _typed_if_different(value, self.language)
        beside = "" if "tf" in typed else self.in_tonnes_force(value)
        return (Amount(value.figure, value.id), *literal(typed and f" ({typed})"), *in_brackets(beside))


def in_brackets(amount: str, after: str = " ") -> Line:
    """Return an amount in brackets, with `after` before them. An empty amount gives an empty line."""
    return (Words(f"{after}("), Amount(amount), Words(")")) if amount else ()


def _typed_if_different(value: Value, language: Language) -> str:
    """Return what the user typed for an input, if its number or unit differs from the printed one. Otherwise "".

    In an English report, it is also "" if what was typed cannot be shown without Japanese.
    """
    if value.wording or not isinstance(value.origin, Input) or _is_same_amount(value.origin.typed, value):
        return ""
    return value.origin.typed if language == "ja" else _typed_for_english(value.origin.typed)


def _typed_for_english(typed: str) -> str:
    """Return what was typed in half-width characters (６００㎜ gives 600mm), or "" if Japanese remains (1.3万トン)."""
    narrow = _JAPANESE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), typed).replace("・", "·")
    return "" if _JAPANESE.search(narrow) else narrow


def _is_same_amount(typed: str, value: Value) -> bool:
    """Return whether what was typed has the value's own number and no other unit, as １０度 has for 10°."""
    found = _TYPED.fullmatch(unicodedata.normalize("NFKC", typed).replace("−", "-"))
    if not found or float(found[1].replace(",", "")) != value.number:
        return False
    letters, *own = (re.sub("[^A-Za-z]", "", each) for each in (found[2], value.unit, pretty(value.unit)))
    return not value.unit or letters in ("", *own)
