"""Writes the notation of an expression as Office Math, which Word's equation editor can change."""

import math
from collections.abc import Iterator, Sequence

from docx.oxml.ns import qn

from calcreport.document import notation
from calcreport.document.inline import Amount
from calcreport.document.notation import Element, Infix, Notation
from calcreport.maths.symbols import Symbol
from calcreport.render.typesetter.lines import Typesetter
from calcreport.render.word.elements import Xml, element

_FONT = "Cambria Math"
# Word sets an equation at 10 pt. LibreOffice sets it at 12 pt, and a fifth wider again where it has no Times, and
# cuts off what passes the end of a cell. So lines are broken as if at this size.
_WIDEST = 14.5
_NESTING = 1.5 * _WIDEST  # points that brackets or a root take from the room of what they hold
_NARROWEST = 6 * _WIDEST  # or what is deeply nested would have a line for each term

safe_width = Typesetter(_WIDEST, math.inf).width_of


def lines_of(written: Notation, room: float) -> list[list[Xml]]:
    """Return a notation as lines of Office Math, each at most `room` points wide if it can be broken."""
    first, *rest = (_row(line, _room_within(line, room)) for line in Typesetter(_WIDEST, room).split_lines(written))
    return [first, *([no_operand(), *line] for line in rest)]


def _room_within(line: Notation, room: float) -> float:
    """Return the room for the widest element of a line that is too wide, or infinity if the line fits."""
    if safe_width(line) <= room:
        return math.inf
    return room - safe_width(line) + max(safe_width((each,)) for each in line)


def no_operand() -> Xml:
    """Return an invisible operand to start a line.

    LibreOffice shows an error for an operator with nothing before it.
    """
    return upright("\u200b")


def operator(sign: str) -> Xml:
    """Return a sign as a run that is upright and is spaced as an operator."""
    return _run(sign, element("m:sty", val="p"))


def upright(characters: str) -> Xml:
    """Return a run of ordinary text, so that a unit's slash or a number's comma is not spaced as an operator."""
    return _run(characters, element("m:nor"))


def _run(characters: str, style: Xml | None = None) -> Xml:
    """Return a run of Office Math. If `style` is None, Word's default applies, which sets letters in italics."""
    fonts = element("w:rPr", element("w:rFonts", ascii=_FONT, hAnsi=_FONT))
    return element("m:r", None if style is None else element("m:rPr", style), fonts, element("m:t", text=characters))


def _row(written: Notation, room: float = math.inf) -> list[Xml]:
    """Return a notation as Office Math on one line. Only its nested parts are broken to fit `room`."""
    return [part for each in written for part in _element(each, room)]


def _container(name: str, written: Notation, room: float, is_enclosed: bool = False) -> Xml:
    """Return the element `name` with a notation in it. If that is too wide, it is stacked within brackets."""
    first, *rest = lines_of(written, max(room - _NESTING, _NARROWEST))
    if not rest:
        return element(name, *first)
    stack = element("m:eqArr", *(element("m:e", *line) for line in (first, *rest)))
    return element(name, stack if is_enclosed else _enclosed(element("m:e", stack), "[]"))


def _fraction_part(name: str, written: Notation, room: float) -> Xml:
    """Return a numerator or a denominator."""
    part = _container(name, written, room)
    if len(written) == 1 and isinstance(written[0], notation.Fraction):  # the main bar must be the longer
        part[:] = upright("\u2002"), *part, upright("\u2002")
    if next(part.iter(qn("m:r"))).find(f"{qn('m:rPr')}/{qn('m:nor')}") is not None:
        part.insert(0, operator("\u200b"))  # LibreOffice sets to the left what begins with ordinary text
    return part


def _enclosed(content: Xml, pair: Sequence[str]) -> Xml:
    """Return the content between the two brackets in `pair`, which grow to its height."""
    return element("m:d", element("m:dPr", element("m:begChr", val=pair[0]), element("m:endChr", val=pair[1])), content)


def _element(each: Element, room: float) -> Iterator[Xml]:
    """Yield the Office Math for one element of a notation. Its nested parts are broken to fit `room` points."""
    match each:
        case Amount(text):
            yield upright(text)
        case Symbol():
            yield from _symbol(each, [upright(each.superscript)] if each.superscript else [])
        case Infix(sign):
            yield operator(sign) if sign else upright("\u2009")
        case notation.Minus():
            yield operator("−")
        case notation.Comma():
            yield upright(", ")
        case notation.Bracketed(content, pair):
            yield _enclosed(_container("m:e", content, room, is_enclosed=True), pair)
        case notation.Fraction(above, below):
            yield element("m:f", _fraction_part("m:num", above, room), _fraction_part("m:den", below, room))
        case notation.Root(content):
            square = element("m:radPr", element("m:degHide", val=1))
            yield element("m:rad", square, element("m:deg"), _container("m:e", content, room))
        case notation.Power((Symbol() as base,), exponent):
            yield from _symbol(base, _row(exponent))
        case notation.Power(base, exponent):
            yield element("m:sSup", element("m:e", *_row(base, room)), element("m:sup", *_row(exponent)))
        case notation.Applied(name, argument, subscript):
            (named,) = _scripted([upright(name)], [upright(subscript)] if subscript else [], [])
            yield element("m:func", element("m:fName", named), element("m:e", *_row(argument, room - _NESTING)))
        case notation.Between(text, is_word):
            yield upright(f"\u2002{text}\u2002") if is_word else operator(text)
        case notation.Cases(rows):
            yield _enclosed(element("m:e", _matrix(rows, room)), ("{", ""))


def _matrix(rows: tuple[tuple[Notation, Notation], ...], room: float) -> Xml:
    """Return rows of a value and its condition as a left-aligned matrix of two columns."""
    columns = element("m:mc", element("m:mcPr", element("m:count", val=2), element("m:mcJc", val="left")))
    wanted = [max(safe_width(row[column]) for row in rows) + _NESTING for column in (0, 1)]
    rooms = [max(room / 2, room - other) for other in reversed(wanted)]  # each has what the other leaves
    lines = (element("m:mr", *map(_container, ("m:e", "m:e"), row, rooms)) for row in rows)
    return element("m:m", element("m:mPr", element("m:mcs", columns)), *lines)


def _symbol(symbol: Symbol, above: list[Xml]) -> Iterator[Xml]:
    """Yield the Office Math for a symbol, with `above` in place of its own superscript."""
    if symbol.prefix:
        yield upright(symbol.prefix)
    prime, star = symbol.mark.partition("*")[:2]  # a prime's glyph is raised already
    # A run for each letter, or LibreOffice takes GT for its word for "greater than".
    base = [_run(each) for each in symbol.base + prime] if symbol.is_italic else [upright(symbol.base + prime)]
    below = (_run if symbol.has_italic_subscript else upright)(symbol.subscript)
    yield from _scripted(base, [below] if symbol.subscript else [], [upright(star), *above] if star else above)


def _scripted(base: list[Xml], below: list[Xml], above: list[Xml]) -> list[Xml]:
    """Return `base` with the subscript `below` and the superscript `above`, either of which may be empty."""
    if not (below or above):
        return base
    scripts = element("m:sub", *below) if below else None, element("m:sup", *above) if above else None
    return [element("m:s" + "Sub" * bool(below) + "Sup" * bool(above), element("m:e", *base), *scripts)]
