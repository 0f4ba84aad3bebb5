"""Widths worked out from font metrics. WeasyPrint's own measuring takes a third of its time."""

import html
import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache

from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.fonts import font
from calcreport.render.layout.phrases import JAPANESE, RANKS, phrases_of

_UNBROKEN = re.compile(r"[^\s\u3000-\u9fff\uff00-\uffef]+(?:\u00a0[^\s\u3000-\u9fff\uff00-\uffef]+)*")
_SUBSCRIPT = re.compile(r"<sub[^>]*>([^<]*)")
# Gothic headings and italic symbols run a little wider than Mincho, though a full-width character never does.
_MARGIN = 1.04
_LEAST_FOR_WORDS = 4.0  # em
_LONGEST_PHRASE = 9.0  # em: a column is made no wider than this for the sake of one
_SUBSCRIPT_SIZE = 0.8
_FILLED = 0.9  # the share of its lines that wrapped text fills
_LINE_COUNTS = (1, *(lines * _FILLED for lines in (2, 3, 4, 5, 6, 8, 11, 15, 20)))
_LAST_CHARACTERS = re.compile("(?<=.{3})[ぁ-ヶー一-龥]{2}[）」。]*$")

Measured = tuple[str, bool]  # a cell's markup, and whether it may wrap


@lru_cache(maxsize=16384)
def _ems(characters: str) -> float:
    mincho = font("mincho")
    advances = (mincho.glyph(each).advance if mincho.index(each) else _MARGIN for each in characters)
    return sum(each if each == 1 else _MARGIN * each for each in advances)


def _characters(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


@lru_cache(maxsize=16384)
def _ems_of_lines(markup: str) -> tuple[float, ...]:
    return tuple(
        _ems(_characters(line)) - (1 - _SUBSCRIPT_SIZE) * _ems("".join(_SUBSCRIPT.findall(line)))
        for line in re.split("<br>|\n", markup)
    )


def width_of(markup: str, size: float) -> float:
    """In points, without wrapping."""
    return size * max(_ems_of_lines(markup))


@lru_cache(maxsize=4096)
def broken(line: str, room: float) -> tuple[str, ...]:
    """Japanese of more than `room` ems, in lines that end between phrases. It may take a line or so more for it.

    Where that cannot be, it is left to wrap.
    """
    if width_of(line, 1) <= room or not JAPANESE.search(line):
        return (line,)
    fewest = math.ceil(width_of(line, 1) / max(room, 1))
    ways = [lines for rank in RANKS if (lines := _packed(phrases_of(line, rank), room))]
    if ways and len(best := min(ways, key=len)) <= fewest + 1 + fewest // 4:
        return best
    return (well_ended(line),)


def well_ended(markup: str) -> str:
    """Japanese that wraps has at least two characters on its last line."""
    return _LAST_CHARACTERS.sub(r'<span class="unit">\g<0></span>', str(markup))


def _packed(phrases: Sequence[str], room: float) -> tuple[str, ...]:
    """Empty if a phrase is too long for a line."""
    lines, left = [""], room
    for phrase in phrases:
        if (width := width_of(phrase.rstrip(), 1)) > room:
            return ()
        if width > left:
            lines, left = [*lines, ""], room
        lines[-1], left = lines[-1] + phrase, left - width_of(phrase, 1)
    return tuple(each.rstrip() for each in lines)


class Column:
    """What a column's cells need and want, in points."""

    def __init__(self, cells: Sequence[Measured], size: float, padding: float, at_least: float = 0) -> None:
        self._cells, self._size, self._padding, self._at_least = cells, size, padding, at_least
        self.wanted = max(at_least, *(width_of(markup, size) + padding for markup, _ in cells))

    @cached_property
    def needed(self) -> float:
        return max(self._at_least, *(self._least(*cell) + self._padding for cell in set(self._cells)))

    @cached_property
    def unbroken(self) -> float:
        """What it needs to keep each Japanese phrase whole."""
        lines = (line for markup, _ in set(self._cells) if JAPANESE.search(markup) for line in markup.split("<br>"))
        longest = max((width_of(phrase, 1) for line in lines for phrase in phrases_of(line)), default=0)
        return max(self.needed, self._size * min(longest, _LONGEST_PHRASE) + self._padding)

    def costs_by_width(self, needed: float) -> dict[float, int]:
        """At each width from `needed` that may save a line. Lines are squared, as the tallest cell sets its row."""
        padding = self._padding
        lengths = Counter(math.ceil(self._size * each) for markup, _ in self._cells for each in _ems_of_lines(markup))
        rooms = {math.ceil(length / lines) for length in lengths for lines in _LINE_COUNTS}
        widths = {needed, *(room + padding for room in rooms if needed < room + padding < TEXT_WIDTH)}
        return {
            width: sum(count * _line_count(length, width - padding) ** 2 for length, count in lengths.items())
            for width in sorted(widths)
        }

    def _least(self, markup: str, wraps: bool) -> float:
        if not wraps:
            return width_of(markup, self._size)
        words = map(_ems, _UNBROKEN.findall(_characters(markup.replace("<br>", " "))))
        return min(width_of(markup, self._size), self._size * min(max(_LEAST_FOR_WORDS, *words, 0), 14))


def _line_count(length: int, room: float) -> int:
    return 1 if length < room + 1 else max(2, math.ceil(length / _FILLED / max(room, 1)))


def fitted(columns: Sequence[Column], room: float = TEXT_WIDTH) -> list[float]:
    """Where they cannot all have what they want, room goes to whichever column saves most by it."""
    if sum(each.wanted for each in columns) <= room:
        return [each.wanted for each in columns]
    has_room = sum(each.unbroken for each in columns) <= room
    costs = [each.costs_by_width(each.unbroken if has_room else each.needed) for each in columns]
    widths = [min(each) for each in costs]
    while gains := [
        ((by_width[now] - cost) / (width - now), index, width)
        for index, (by_width, now) in enumerate(zip(costs, widths, strict=True))
        for width, cost in by_width.items()
        if cost < by_width[now] and sum(widths) - now + width <= room
    ]:
        _, index, widths[index] = max(gains)
    return filled(widths, [each.wanted for each in columns], room)


def filled(widths: Sequence[float], ideal: Sequence[float], room: float = TEXT_WIDTH) -> list[float]:
    """Made up to the room. What is spare goes to those that are short of their `ideal`."""
    short = [max(0, aim - width) for aim, width in zip(ideal, widths, strict=True)]
    share = min(1, max(0, room - sum(widths)) / (sum(short) or 1))
    widths = [width + share * more for width, more in zip(widths, short, strict=True)]
    return [width * room / sum(widths) for width in widths]


def column_widths(columns: Sequence[Sequence[Measured]], size: float, padding: float) -> list[float]:
    """Only a table wider than the page wraps. Columns under the same heading are as wide as one another."""
    headings = [each[0][0] or index for index, each in enumerate(columns)]
    twins = [[index for index, other in enumerate(headings) if other == each] for each in headings]
    widths = fitted([Column([cell for index in each for cell in columns[index]], size, padding) for each in twins])
    return [sum(widths[index] for index in each) / len(each) for each in twins]
