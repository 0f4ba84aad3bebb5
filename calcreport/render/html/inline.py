"""Wording and values as HTML. Whatever is not a symbol is escaped."""

import re
import unicodedata
from dataclasses import dataclass

from markupsafe import Markup, escape

from calcreport.common.origins import Input
from calcreport.common.text import Language, Text, runs
from calcreport.document import symbols
from calcreport.maths.numbers import lowered, shortest, significant
from calcreport.maths.units import pretty, with_unit
from calcreport.trace.values import Value

_IN_TONNES_FORCE = {"kN": "tf", "kJ": "tf*m", "kN*m": "tf*m", "kN/m": "tf/m", "kN/m^2": "tf/m^2", "kN*m^2": "tf*m^2"}
_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:%|°C|[kM]?[NJ]|tf?|[cm]?m|s|yr|DWT|GT)(?![A-Za-z]))")
_CLAUSE_AND_ITEM = re.compile(r"(§[\d.]+) (?=\()")
_UNIT_WITH_SLASH = re.compile("\u00a0[A-Za-z%]+/[a-z]+[²³]?")
_TYPED = re.compile(r"(-?\d[\d,]*(?:\.\d+)?(?:[eE][-+]?\d+)?)(.*)")


def plain(characters: str) -> Markup:
    """A number is kept on one line with its unit."""
    escaped = _SPACE_BEFORE_UNIT.sub("\u00a0", str(escape(characters))).replace("\n", "<br>")
    escaped = _UNIT_WITH_SLASH.sub(r'<span class="unit">\g<0></span>', _CLAUSE_AND_ITEM.sub("\\1\u00a0", escaped))
    return Markup(symbols.RAISED.sub(lambda raised: f"<sup>{lowered(raised[0]).replace('-', '−')}</sup>", escaped))


def symbol(name: str) -> Markup:
    if not name:
        return Markup()
    parts = symbols.split(name)
    below = Markup('<sub class="{}">{}</sub>').format("variable" * parts.has_italic_subscript, parts.subscript)
    return (
        Markup('{}<var class="{}">{}{}{}</var>')
        .format(
            parts.prefix.replace(" ", "\u00a0"),
            "variable" * parts.is_italic,
            parts.base + parts.mark,
            below if parts.subscript else "",
            Markup("<sup>{}</sup>").format(parts.superscript) if parts.superscript else "",
        )
        .replace(Markup(' class=""'), "")
    )


@dataclass(frozen=True)
class Inline:
    language: Language
    with_tonnes_force: bool

    def __call__(self, text: Text) -> Markup:
        return Markup().join(
            symbol(part) if is_symbol else plain(part) for is_symbol, part in runs(text.markup(self.language))
        )

    def beside(self, value: Value) -> str:
        """The value in tonnes-force, where the project asks for that."""
        spelling = _IN_TONNES_FORCE.get(value.unit)
        if not (self.with_tonnes_force and spelling and value.number):
            return ""
        converted = value.to(spelling)
        return with_unit(
            shortest(converted, 4) if isinstance(value.origin, Input) else significant(converted), spelling
        )

    def value(self, value: Value, figure: str = "") -> Markup:
        if value.wording:
            return self(value.wording)
        beside = self.beside(value)
        return plain((figure or str(value)) + (f" ({beside})" if beside else ""))

    def as_entered(self, value: Value) -> Markup:
        """With how it was read, where that is not plain to see."""
        if value.wording or not isinstance(value.origin, Input):
            return self.value(value)
        typed = value.origin.typed
        if _is_only_respelt(typed, value):
            return self.value(value)
        return plain(f"{typed} = ") + (plain(str(value)) if "tf" in typed else self.value(value))


def _is_only_respelt(typed: str, value: Value) -> bool:
    """As １０度 is by 10°: the number is the same, and no other unit's name is in it."""
    found = _TYPED.fullmatch(unicodedata.normalize("NFKC", typed).replace("−", "-"))
    if not found or float(found[1].replace(",", "")) != value.number:
        return False
    letters, *own = (re.sub("[^A-Za-z]", "", each) for each in (found[2], value.unit, pretty(value.unit)))
    return not value.unit or letters in ("", *own)
