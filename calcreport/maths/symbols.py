"""The printed form of a symbol's name: `phi_min` is φ with the subscript min."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon "
    "phi chi psi omega"
).split()
_LETTERS = "αβγδεζηθικλμνξοπρστυφχψω"
_GREEK = dict(zip(_NAMES, _LETTERS, strict=True)) | dict(zip(map(str.title, _NAMES), _LETTERS.upper(), strict=True))
_MARKS = {"prime": "′", "star": "*"}

RAISED = re.compile("([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]{2,}|[⁻⁰⁴⁵⁶⁷⁸⁹])")  # what the fonts have no single glyph for


@dataclass(frozen=True, slots=True)
class Symbol:
    """The parts of a symbol as it is printed. Two symbols are equal if they print alike."""

    name: str = field(compare=False)  # as a formula spells it
    prefix: str  # "ln ", upright
    base: str
    mark: str  # a prime or a star
    subscript: str
    superscript: str

    @property
    def is_italic(self) -> bool:
        """Whether the base is printed in italics. Variables are, but Greek capitals and Japanese names are not."""
        return bool(re.fullmatch("[A-Za-zα-ωℓ][A-Za-zα-ω0-9]*", self.base))

    @property
    def has_italic_subscript(self) -> bool:
        """Whether the subscript is printed in italics, as a coordinate or an index is. Others stand upright."""
        return self.subscript in ("x", "y", "z", "i")


@cache
def split_symbol(name: str) -> Symbol:
    """Split a symbol's name into the parts that are printed."""
    spelt = re.sub("_?([₀-₉]+)", lambda digits: "_" + unicodedata.normalize("NFKC", digits[1]), name)  # V₁ is V_1
    prefix, superscript, mark = "", "", "′" * spelt.count("'")
    base, *rest = re.sub("^([^_']+)'+(?=[^_'])", r"\1_", spelt).replace("'", "").split("_")  # f'c is f'_c
    if base == "ln" and rest:
        prefix, base = "ln ", rest.pop(0)
    if rest[-1:] == ["sq"]:
        superscript, rest = "2", rest[:-1]
    if rest and rest[-1] in _MARKS:
        mark += _MARKS[rest.pop()]
    subscript = ",".join(_GREEK.get(part, part) for part in rest)
    return Symbol(name, prefix, "ℓ" if base == "ell" else _GREEK.get(base, base), mark, subscript, superscript)
