"""Widths worked out from font metrics. WeasyPrint's own measuring takes a third of its time."""

import html
import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.fonts import font

_UNBROKEN = re.compile(r"[^\s\u3000-\u9fff\uff00-\uffef]+(?:\u00a0[^\s\u3000-\u9fff\uff00-\uffef]+)*")
_SUBSCRIPT = re.compile(r"<sub[^>]*>([^<]*)")
_MARGIN = 1.04  # Gothic headings and italic symbols run a little wider than Mincho
_LEAST_FOR_WORDS = 4.0  # em
_SUBSCRIPT_SIZE = 0.8
_FILLED = 0.9  # the share of its lines that wrapped text fills

Measured = tuple[str, bool]  # a cell's markup, and whether it may wrap


@lru_cache(maxsize=16384)
def _ems(characters: str) -> float:
    mincho = font("mincho")
    return _MARGIN * sum(mincho.glyph(each).advance if mincho.index(each) else 1 for each in characters)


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


class Column:
    """What a column's cells need and want, in points."""

    def __init__(self, cells: Sequence[Measured], size: float, padding: float, at_least: float = 0) -> None:
        self._cells, self._size, self._padding, self._at_least = cells, size, padding, at_least
        self.wanted = max(at_least, *(width_of(markup, size) + padding for markup, _ in cells))

    @property
    def needed(self) -> float:
        return max(self._at_least, *(self._least(*cell) + self._padding for cell in set(self._cells)))

    def lines_by_width(self) -> dict[float, int]:
        """How many lines its cells take, at each width that may save one."""
        needed, padding = self.needed, self._padding
        lengths = Counter(math.ceil(self._size * each) for markup, _ in self._cells for each in _ems_of_lines(markup))
        rooms = {math.ceil(length / lines) for length in lengths for lines in (1, 2 * _FILLED, 3 * _FILLED)}
        widths = {needed, *(room + padding for room in rooms if needed < room + padding < TEXT_WIDTH)}
        return {
            width: sum(count * _line_count(length, width - padding) for length, count in lengths.items())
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
    """Where they cannot all have what they want, room goes to whichever column saves most lines by it."""
    if sum(each.wanted for each in columns) <= room:
        return [each.wanted for each in columns]
    lines = [each.lines_by_width() for each in columns]
    widths = [min(each) for each in lines]
    while gains := [
        ((counts[now] - count) / (width - now), index, width)
        for index, (counts, now) in enumerate(zip(lines, widths, strict=True))
        for width, count in counts.items()
        if count < counts[now] and sum(widths) - now + width <= room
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
    """Only a table wider than the page wraps."""
    return fitted([Column(each, size, padding) for each in columns])
