"""Wording and values as lines, in one language."""

import re
import unicodedata
from dataclasses import dataclass

from calcreport.common.origins import Input
from calcreport.common.text import Language, Text, runs
from calcreport.document.inline import Amount, Line, Words, literal
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.symbols import split
from calcreport.maths.units import pretty, with_unit
from calcreport.trace.values import Value

_IN_TONNES_FORCE = {"kN": "tf", "kJ": "tf*m", "kN*m": "tf*m", "kN/m": "tf/m", "kN/m^2": "tf/m^2", "kN*m^2": "tf*m^2"}
_CLAUSE = re.compile(r"§ ?((?:[\d.]+(?: ?\(\d+\))*)?)")  # Japanese cites §9.2.4 (5) as 9.2.4(5)
_AFTER_A_NUMBER = re.compile(r"(?<=\d) §")  # or the clause would run on from KDS 64 10 10
_JAPANESE = re.compile("[\u3000-\uffef]+")
_TYPED = re.compile(r"(-?\d[\d,]*(?:\.\d+)?(?:[eE][-+]?\d+)?)(.*)")


@dataclass(frozen=True)
class Phrasing:
    language: Language
    with_tonnes_force: bool = False

    def __call__(self, text: Text, /, **fields: object) -> Line:
        text = text.format(**fields) if fields else text
        markup = text.markup(self.language)
        if self.language == "ja" and text.ja != text.en:  # words given in one language are the user's own
            markup = _CLAUSE.sub(lambda clause: clause[1].replace(" ", ""), _AFTER_A_NUMBER.sub("、§", markup))
        return tuple(split(part) if is_symbol else Words(part) for is_symbol, part in runs(markup))

    def beside(self, value: Value) -> str:
        """The value in tonnes-force, where the project asks for that."""
        spelling = _IN_TONNES_FORCE.get(value.unit)
        if not (self.with_tonnes_force and spelling and value.number):
            return ""
        converted = value.to(spelling)
        return with_unit(
            shortest(converted, 4) if isinstance(value.origin, Input) else significant(converted), spelling
        )

    def value(self, value: Value) -> Line:
        if value.wording:
            return self(value.wording)
        return (Amount(str(value), value.id), *in_brackets(self.beside(value)))

    def as_entered(self, value: Value) -> Line:
        """With how it was read, where that is not plain to see."""
        if not (typed := _typed_otherwise(value, self.language)):
            return self.value(value)
        return (Words(f"{typed} = "), *((Amount(str(value), value.id),) if "tf" in typed else self.value(value)))

    def without_unit(self, value: Value) -> Line:
        """For a table that gives the unit apart. What was entered in another follows in brackets."""
        typed = _typed_otherwise(value, self.language)
        beside = "" if "tf" in typed else self.beside(value)
        return (Amount(value.figure, value.id), *literal(typed and f" ({typed})"), *in_brackets(beside))


def in_brackets(amount: str, after: str = " ") -> Line:
    return (Words(f"{after}("), Amount(amount), Words(")")) if amount else ()


def _typed_otherwise(value: Value, language: Language) -> str:
    if value.wording or not isinstance(value.origin, Input) or _is_only_respelt(value.origin.typed, value):
        return ""
    return value.origin.typed if language == "ja" else _for_english(value.origin.typed)


def _for_english(typed: str) -> str:
    """６００㎜ is 600mm. What is still Japanese after that, as 1.3万トン is, would tell the reader nothing."""
    narrow = _JAPANESE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), typed).replace("・", "·")
    return "" if _JAPANESE.search(narrow) else narrow


def _is_only_respelt(typed: str, value: Value) -> bool:
    """As １０度 is by 10°: the number is the same, and no other unit's name is in it."""
    found = _TYPED.fullmatch(unicodedata.normalize("NFKC", typed).replace("−", "-"))
    if not found or float(found[1].replace(",", "")) != value.number:
        return False
    letters, *own = (re.sub("[^A-Za-z]", "", each) for each in (found[2], value.unit, pretty(value.unit)))
    return not value.unit or letters in ("", *own)
