"""Widths worked out from font metrics. WeasyPrint's own measuring takes a third of its time."""

import html
import re
from collections.abc import Sequence
from functools import lru_cache

from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.fonts import font

_UNBROKEN = re.compile(r"[^\s\u3000-\u9fff\uff00-\uffef]+(?:\u00a0[^\s\u3000-\u9fff\uff00-\uffef]+)*")
_MARGIN = 1.04  # Gothic headings and italic symbols run a little wider than Mincho
_LEAST_FOR_WORDS = 4.0  # em


@lru_cache(maxsize=16384)
def _ems(characters: str) -> float:
    mincho = font("mincho")
    return _MARGIN * sum(mincho.glyph(each).advance if mincho.index(each) else 1 for each in characters)


def _lines(markup: str) -> list[str]:
    return html.unescape(re.sub(r"<[^>]*>", "", markup.replace("<br>", "\n"))).split("\n")


def width_of(markup: str, size: float) -> float:
    """In points, without wrapping."""
    return size * max(map(_ems, _lines(markup)))


def column_widths(columns: Sequence[Sequence[tuple[str, bool]]], size: float, padding: float) -> list[float]:
    """Each cell is its markup, and whether it may wrap. Only a table wider than the page does."""

    def least(markup: str, wraps: bool) -> float:
        if not wraps:
            return width_of(markup, size)
        words = (_ems(word) for line in _lines(markup) for word in _UNBROKEN.findall(line))
        return min(width_of(markup, size), size * min(max(_LEAST_FOR_WORDS, *words, 0), 14))

    wanted = [max(width_of(markup, size) for markup, _ in column) + padding for column in columns]
    if sum(wanted) <= TEXT_WIDTH:
        return wanted
    needed = [max(least(*cell) for cell in column) + padding for column in columns]
    share = max(0, (TEXT_WIDTH - sum(needed)) / ((sum(wanted) - sum(needed)) or 1))
    widths = [low + share * (high - low) for low, high in zip(needed, wanted, strict=True)]
    return [width * TEXT_WIDTH / sum(widths) for width in widths]
