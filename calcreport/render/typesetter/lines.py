"""Typesets the notation of an expression as lines of boxes, broken at operators."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from calcreport.document import notation
from calcreport.document.inline import Amount
from calcreport.document.notation import Element, Notation
from calcreport.maths.symbols import Symbol
from calcreport.render.typesetter import boxes
from calcreport.render.typesetter.boxes import Box

_BRACKET_COST = 2  # a break inside brackets is worse than one at any operator outside them
_SMALLEST_SCRIPT = 5.0  # points, unless the whole equation has had to be set smaller


class Piece(NamedTuple):
    """A part of a line that is never broken.

    A line may break before a piece that has a `cost`, and a lower cost is a better place. The new line then begins with
    `at_break` in place of `box`.
    """

    box: Box
    cost: int | None = None
    at_break: Box | None = None


@dataclass(frozen=True)
class Typesetter:
    """Typesets notation at one type size, in lines of at most `width` points where that is possible."""

    size: float
    width: float
    is_script: bool = False

    def width_of(self, written: Notation) -> float:
        """Return the width of a notation's pieces side by side, in points."""
        return sum(piece.box.width for piece in self._pieces(written))

    def lines(self, written: Notation) -> list[Box]:
        """Typeset a notation, and return a box for each of its lines."""
        pieces, lines = self._pieces(written), []
        while pieces:
            end = _line_end(pieces, self.width)
            lines.append(boxes.row(piece.box for piece in pieces[:end]))
            pieces = pieces[end:]
            if pieces:
                pieces[0] = Piece(pieces[0].at_break or pieces[0].box)
        return lines

    def split_lines(self, written: Notation) -> Iterator[Notation]:
        """Yield the notation of each line, for a format that does its own typesetting.

        No element is divided, so a line may still be too wide.
        """
        unbroken = replace(self, width=math.inf)

        def as_one(group: list[Piece]) -> Piece:
            return group[0]._replace(box=Box(sum(each.box.width for each in group)))

        pieces = list(map(as_one, unbroken._by_element(written)))
        while written:
            end = _line_end(pieces, self.width, early=0)
            yield written[:end]
            written, pieces = written[end:], pieces[end:]
            if written and written[0] in (notation.Infix(""), notation.Infix("·")):
                written, pieces[0] = (notation.Infix("×"), *written[1:]), self._operator("×")

    def _block(self, written: Notation) -> Box:
        """Typeset a numerator or a similar part as one box, on several lines if it is too wide for one."""
        lines = replace(self, width=self.width - 3 * self.size).lines(written)
        if len(lines) == 1:
            return lines[0]
        # Brackets show where its lines end and those of the equation go on.
        stacked = boxes.stack(lines, 0.35 * self.size, indent=self.size / 2)
        whole = boxes.row(piece.box for piece in self._bracketed([Piece(stacked)], "[]"))
        return whole._replace(ascent=whole.ascent + 0.15 * self.size, descent=whole.descent + 0.15 * self.size)

    def _text(self, characters: str) -> Box:
        return boxes.text(characters, self.size)

    def _pieces(self, written: Notation) -> list[Piece]:
        """Lay out a notation as one list of the pieces between which a line may break."""
        return [piece for group in self._by_element(written) for piece in group]

    def _by_element(self, written: Notation) -> Iterator[list[Piece]]:
        """Yield the pieces of each element of a notation, as one list for each. A line may break after a comma."""
        follows_comma = False
        for element in written:
            is_nested = not isinstance(element, Amount | Symbol | notation.Infix | notation.Comma)
            first, *rest = _cached_pieces(self, _ByIdentity(element)) if is_nested else self.pieces_of(element)
            yield [first._replace(cost=0) if follows_comma else first, *rest]
            follows_comma = isinstance(element, notation.Comma)

    def pieces_of(self, element: Element) -> list[Piece]:
        """Lay out one element, as the pieces between which a line may break."""
        match element:
            case Amount(text, value_id):
                return [Piece(boxes.with_hotspot(self._text(text), value_id) if value_id else self._text(text))]
            case Symbol(name):
                return [Piece(boxes.symbol(name, self.size))]
            case notation.Infix(sign):
                return [self._operator(sign)]
            case notation.Minus():
                return [Piece(self._text("−"))]
            case notation.Comma():
                return [Piece(self._text(", "))]
            case notation.Bracketed(content, pair):
                return self._bracketed(self._pieces(content), pair)
            case notation.Fraction(above, below):
                return [Piece(boxes.fraction(self._block(above), self._block(below), self.size))]
            case notation.Root(content):
                return [Piece(boxes.root(self._block(content), self.size))]
            case notation.Power():
                return self._power(element)
            case notation.Applied():
                return self._applied(element)
            case notation.Between(text):
                return [Piece(self._text(f" {text} "), -1, self._text(f"{text} "))]
            case notation.Cases(rows):
                return [Piece(self._cases(rows))]

    def _cases(self, rows: tuple[tuple[Notation, Notation], ...]) -> Box:
        """Typeset rows of a value and its condition, in two columns behind a brace."""
        gap = 1.6 * self.size
        unbroken = replace(self, width=math.inf)  # or each level of nesting would be laid out in many widths
        wanted = [max(unbroken.width_of(row[column]) for row in rows) + 3.1 * self.size for column in (0, 1)]
        narrower = min(*wanted, self.width / 2)  # that column is whole if it can be, and the other has the rest
        rooms = [narrower if each == min(wanted) else max(self.width - narrower, narrower) for each in wanted]
        typesetters = [replace(self, width=room) for room in rooms]
        cells = [[each._block(part) for each, part in zip(typesetters, row, strict=True)] for row in rows]
        strut, column = Box(0, 0.8 * self.size, 0.3 * self.size), max(value.width for value, _ in cells) + gap
        lines = [boxes.row([value, strut, Box(column - value.width), condition]) for value, condition in cells]
        stacked = boxes.stack(lines, 0.3 * self.size)
        rise = boxes.AXIS * self.size - (stacked.ascent - stacked.descent) / 2
        centred = boxes.placed(stacked.width, (0, rise, stacked))
        brace = boxes.bracket("{", self.size, centred.ascent, centred.descent)
        return boxes.row([brace, Box(0.2 * self.size), centred])

    def _bracketed(self, pieces: list[Piece], pair: str) -> list[Piece]:
        """Return the pieces between the two brackets in `pair`, sized to fit. A break inside them costs more."""
        ascent, descent = max(piece.box.ascent for piece in pieces), max(piece.box.descent for piece in pieces)
        opening, closing = (Piece(boxes.bracket(character, self.size, ascent, descent)) for character in pair)
        inner = (piece if piece.cost is None else piece._replace(cost=piece.cost + _BRACKET_COST) for piece in pieces)
        return [opening, *inner, closing]

    def _operator(self, sign: str) -> Piece:
        """Return the piece for an operator, before which a line may break. A product then starts its line with ×."""
        if sign in ("", "·"):
            return Piece(self._text(" · ") if sign else Box(0.19 * self.size), 1, self._text("× "))
        return Piece(self._text(sign if self.is_script else f" {sign} "), int(sign not in "+−"), self._text(f"{sign} "))

    def _power(self, power: notation.Power) -> list[Piece]:
        """Return the pieces of a power's base, with the exponent attached to the last."""
        script = replace(self, size=max(self.size * boxes.SCRIPT, min(self.size, _SMALLEST_SCRIPT)), is_script=True)
        exponent = boxes.row(piece.box for piece in script._pieces(power.exponent))
        match power.base:
            case (Symbol(name),):  # the exponent stands over its subscript
                return [Piece(boxes.symbol(name, self.size, exponent))]
        *first, last = self._pieces(power.base)
        return [*first, Piece(boxes.scripted(last.box, self.size, exponent))]

    def _applied(self, function: notation.Applied) -> list[Piece]:
        """Return the pieces of a function's name and argument, with a space between unless there are brackets."""
        name = self._text(function.name)
        if function.subscript:
            name = boxes.scripted(name, self.size, below=boxes.text(function.subscript, self.size * boxes.SCRIPT))
        space = [] if isinstance(function.argument[0], notation.Bracketed) else [Piece(self._text(" "))]
        return [Piece(name), *space, *self._pieces(function.argument)]


@dataclass(frozen=True, eq=False)
class _ByIdentity:
    """A cache key that compares an element by identity, which is quick however much is nested in it."""

    element: Element

    def __hash__(self) -> int:
        return id(self.element)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ByIdentity) and other.element is self.element


@lru_cache(maxsize=4096)
def _cached_pieces(typesetter: Typesetter, key: _ByIdentity) -> tuple[Piece, ...]:
    """Lay out a nested element once.

    Each level measures what is nested in it before placing it, so without this cache each level would double the work.
    """
    return tuple(typesetter.pieces_of(key.element))


def _line_end(pieces: list[Piece], width: float, early: float = 0.45) -> int:
    """Return how many pieces go on the first line.

    The line ends at the cheapest break after the share `early` of its width. Failing that, it ends at the last break
    that fits, or else at the first one past the width.
    """
    breaks: list[tuple[bool, int, int]] = []
    used = 0.0
    for index, piece in enumerate(pieces):
        if piece.cost is not None and index:
            if used > width:
                return max(breaks)[2] if breaks else index
            is_late = used > early * width
            breaks.append((is_late, -piece.cost if is_late else 0, index))
        used += piece.box.width
    return max(breaks)[2] if used > width and breaks else len(pieces)
