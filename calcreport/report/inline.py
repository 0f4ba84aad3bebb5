"""Wording and values as HTML. Whatever is not a symbol is escaped."""

import re
from dataclasses import dataclass

from markupsafe import Markup, escape

from calcreport.core.numbers import lowered, shortest, significant
from calcreport.core.text import Language, Text, runs
from calcreport.core.units import with_unit
from calcreport.core.values import Input, Value
from calcreport.report import symbols

_IN_TONNES_FORCE = {"kN": "tf", "kJ": "tf*m", "kN*m": "tf*m", "kN/m": "tf/m", "kN/m^2": "tf/m^2", "kN*m^2": "tf*m^2"}
_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:%|°C|[kM]?[NJ]|tf?|[cm]?m|s|DWT|GT)(?![A-Za-z]))")


def plain(characters: str) -> Markup:
    """A number is kept on one line with its unit."""
    escaped = _SPACE_BEFORE_UNIT.sub("\u00a0", str(escape(characters))).replace("\n", "<br>")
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
        figures = (value.figure, value.figure.replace(",", ""))
        spellings = {each for figure in figures for each in (with_unit(figure, value.unit), figure + value.unit)}
        if _squeezed(typed) in map(_squeezed, spellings):
            return self.value(value)
        return plain(f"{typed} = ") + (plain(str(value)) if "tf" in typed else self.value(value))


def _squeezed(typed: str) -> str:
    return typed.replace(" ", "").replace("−", "-")
