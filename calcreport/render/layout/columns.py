"""Shares the width of the page among the columns of a table, so that its cells take few lines. Widths are in points."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.layout.phrases import JAPANESE, phrases_of
from calcreport.render.layout.widths import ems_of_lines, longest_word, width_of

_LEAST_FOR_WORDS = 4.0  # em
_LONGEST_WORD, _LONGEST_PHRASE = 14, 9.0  # em: a column is made no wider than this to keep one whole
_FILLED = 0.9  # the share of its lines that wrapped text fills
_LINE_COUNTS = (1, *(lines * _FILLED for lines in (2, 3, 4, 5, 6, 8, 11, 15, 20)))

Measured = tuple[str, bool]  # a cell's markup, and whether it may wrap


class Column:
    """The measurements of a column's cells. `wanted` is the width at which no cell wraps."""

    def __init__(self, cells: Sequence[Measured], size: float, padding: float, at_least: float = 0) -> None:
        self._cells, self._size, self._padding, self._at_least = cells, size, padding, at_least
        self.wanted = max(at_least, *(width_of(markup, size) + padding for markup, _ in cells))

    @cached_property
    def needed(self) -> float:
        """The least width: that of the longest word, or of the widest cell that may not wrap."""
        return max(self._at_least, *(self._least_width(*cell) + self._padding for cell in set(self._cells)))

    @cached_property
    def needed_for_phrases(self) -> float:
        """The least width that also keeps each Japanese phrase whole."""
        lines = (line for markup, _ in set(self._cells) if JAPANESE.search(markup) for line in markup.split("<br>"))
        longest = max((width_of(phrase, 1) for line in lines for phrase in phrases_of(line)), default=0)
        return max(self.needed, self._size * min(longest, _LONGEST_PHRASE) + self._padding)

    def costs_by_width(self, needed: float) -> dict[float, int]:
        """Return the cost of each width, from `needed` upwards, that may save a line.

        The cost adds up the square of each cell's number of lines, because the tallest cell sets its row's height.
        """
        padding = self._padding
        lengths = Counter(math.ceil(self._size * each) for markup, _ in self._cells for each in ems_of_lines(markup))
        rooms = {math.ceil(length / lines) for length in lengths for lines in _LINE_COUNTS}
        widths = {needed, *(room + padding for room in rooms if needed < room + padding < TEXT_WIDTH)}
        return {
            width: sum(count * _line_count(length, width - padding) ** 2 for length, count in lengths.items())
            for width in sorted(widths)
        }

    def _least_width(self, markup: str, wraps: bool) -> float:
        """Return the least width of one cell without padding: about its longest word if it wraps, or else all of it."""
        width = width_of(markup, self._size)
        if not wraps:
            return width
        return min(width, self._size * min(max(_LEAST_FOR_WORDS, longest_word(markup)), _LONGEST_WORD))


def _line_count(length: int, room: float) -> int:
    """Estimate how many lines a cell of this length takes in a column of width `room`. Both are in points."""
    return 1 if length < room + 1 else max(2, math.ceil(length / _FILLED / max(room, 1)))


def fit_columns(columns: Sequence[Column], room: float = TEXT_WIDTH) -> list[float]:
    """Return the width of each column.

    If the columns fit in `room` without wrapping, each gets the width that it wants. Otherwise `room` is shared out so
    that the cells wrap as little as possible.
    """
    if sum(each.wanted for each in columns) <= room:
        return [each.wanted for each in columns]
    has_room = sum(each.needed_for_phrases for each in columns) <= room
    costs = [each.costs_by_width(each.needed_for_phrases if has_room else each.needed) for each in columns]
    widths = [min(each) for each in costs]
    while gains := [
        ((by_width[now] - cost) / (width - now), index, width)
        for index, (by_width, now) in enumerate(zip(costs, widths, strict=True))
        for width, cost in by_width.items()
        if cost < by_width[now] and sum(widths) - now + width <= room
    ]:
        _, index, widths[index] = max(gains)
    return fill_room(widths, [each.wanted for each in columns], room)


def fill_room(widths: Sequence[float], ideal: Sequence[float], room: float = TEXT_WIDTH) -> list[float]:
    """Return the widths, adjusted to add up to `room`. Spare room goes first to those below their `ideal`."""
    short = [max(0, aim - width) for aim, width in zip(ideal, widths, strict=True)]
    share = min(1, max(0, room - sum(widths)) / (sum(short) or 1))
    widths = [width + share * more for width, more in zip(widths, short, strict=True)]
    return [width * room / sum(widths) for width in widths]


def fit_table(columns: Sequence[Sequence[Measured]], size: float, padding: float) -> list[float]:
    """Return the widths of a table's columns.

    Cells wrap only if the table would be wider than the page. Columns with the same heading get the same width.
    """
    headings = [each[0][0] or index for index, each in enumerate(columns)]
    twins = [[index for index, other in enumerate(headings) if other == each] for each in headings]
    widths = fit_columns([Column([cell for index in each for cell in columns[index]], size, padding) for each in twins])
    return [sum(widths[index] for index in each) / len(each) for each in twins]
