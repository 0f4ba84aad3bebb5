"""Writes a line of the report as inline HTML, with all its characters escaped.

The HTML and the PDF print this markup. The widths of text are measured on it for every format.
"""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from calcreport.document.inline import CrossReference, Line, Outcome, TextRun
from calcreport.maths.numbers import from_superscript
from calcreport.maths.symbols import RAISED, Symbol

_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:%|°C|[kM]?[NJ]|tf?|[ckm]?m|s|yr|DWT|GT)(?![A-Za-z]))")
_AFTER_A_SYMBOL = re.compile(r"^ ([=−]) (?=[−\d])")
_CLAUSE_AND_ITEM = re.compile(r"(§[\d.]+) (?=\()")
_UNIT_WITH_SLASH = re.compile("\u00a0[A-Za-z%]+/[a-z]+[²³]?|(?<=[(（、])[A-Za-z%]{1,3}/[a-z]{1,3}[²³]?(?=[)）])")
_CITATION = re.compile(r"第[\d.]+[号項章条]|式\(\d[\d.]*\)|(?<![A-Za-z])(?:A-D|K-S)(?![A-Za-z])|KDS(?: \d\d){3}")
_TOO_SHORT_TO_WRAP = 20  # characters. Shorter text gets no span round a citation, which saves a box
_LONGEST_UNBROKEN = 7  # letters of a symbol: a longer one would not fit its column


def to_markup(line: Line) -> Markup:
    """Return a line as inline HTML."""
    return Markup("".join(map(_run, line)))


@lru_cache(maxsize=8192)
def _run(run: TextRun) -> str:
    """Return one piece of a line as HTML: a symbol, an outcome, a hyperlink or plain characters."""
    match run:
        case Symbol():
            return _symbol(run)
        case Outcome(text, state):
            return f'<span class="outcome {state}">{_characters(text)}</span>'
        case CrossReference(content, anchor):
            return f'<a href="#{escape(anchor)}">{to_markup(content)}</a>'
    return _characters(run.text)


def with_fixed_spaces(characters: str) -> str:
    """Put no-break spaces between a number and its symbol or unit, and between a clause and its item."""
    characters = _AFTER_A_SYMBOL.sub("\u00a0\\1\u00a0", characters)
    return _CLAUSE_AND_ITEM.sub("\\1\u00a0", _SPACE_BEFORE_UNIT.sub("\u00a0", characters))


def _characters(characters: str) -> Markup:
    """Escape characters for HTML, with <br> for newlines, <sup> for superscripts, and units and citations unbroken."""
    escaped = with_fixed_spaces(str(escape(characters))).replace("\n", "<br>")
    escaped = _UNIT_WITH_SLASH.sub(r'<span class="unit">\g<0></span>', escaped)
    if len(characters) > _TOO_SHORT_TO_WRAP:
        escaped = _CITATION.sub(r'<span class="unit">\g<0></span>', escaped)
    return Markup(RAISED.sub(lambda raised: f"<sup>{from_superscript(raised[0]).replace('-', '−')}</sup>", escaped))


def _symbol(parts: Symbol) -> Markup:
    """Return a symbol as a <var> element with its subscript and superscript, after any prefix."""
    is_long = len(parts.base) + len(parts.subscript) / 2 > _LONGEST_UNBROKEN
    classes = " ".join(["variable"] * parts.is_italic + ["long"] * is_long)
    below = Markup('<sub class="{}">{}</sub>').format("variable" * parts.has_italic_subscript, parts.subscript)
    above = Markup("<sup>{}</sup>").format(parts.superscript)
    content = escape(parts.base + parts.mark) + below * bool(parts.subscript) + above * bool(parts.superscript)
    whole = Markup('{}<var class="{}">{}</var>').format(parts.prefix.replace(" ", "\u00a0"), classes, content)
    return whole.replace(Markup(' class=""'), "")
