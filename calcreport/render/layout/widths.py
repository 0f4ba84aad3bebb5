"""Measures text from the metrics of the fonts, and breaks Japanese into lines.

WeasyPrint's own measuring would take a third of its time.
"""

import html
import math
import re
from collections.abc import Sequence
from functools import lru_cache

from calcreport.document.inline import Line
from calcreport.render.fonts import font
from calcreport.render.layout.markup import to_markup
from calcreport.render.layout.phrases import JAPANESE, RANKS, phrases_of

_UNBROKEN = re.compile(r"[^\s\u3000-\u9fff\uff00-\uffef]+(?:\u00a0[^\s\u3000-\u9fff\uff00-\uffef]+)*")
_SUBSCRIPT = re.compile(r"<sub[^>]*>([^<]*)")
# Gothic headings and italic symbols run a little wider than Mincho, though a full-width character never does.
_MARGIN = 1.04
_SUBSCRIPT_SIZE = 0.8
_LAST_CHARACTERS = re.compile("(?<=.{3})[ぁ-ヶー一-龥]{2}[）」。]*$")


@lru_cache(maxsize=16384)
def _ems(characters: str) -> float:
    """Estimate the width of plain characters in em, with a margin on those that are not full-width."""
    mincho = font("mincho")
    advances = (mincho.glyph(each).advance if mincho.index(each) else _MARGIN for each in characters)
    return sum(each if each == 1 else _MARGIN * each for each in advances)


def _characters(markup: str) -> str:
    """Return the characters of some HTML, without its tags and with its entities decoded."""
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


@lru_cache(maxsize=16384)
def ems_of_lines(markup: str) -> tuple[float, ...]:
    """Return the width of each line of some markup, in em."""
    return tuple(
        _ems(_characters(line)) - (1 - _SUBSCRIPT_SIZE) * _ems("".join(_SUBSCRIPT.findall(line)))
        for line in re.split("<br>|\n", markup)
    )


def width_of(markup: str, size: float) -> float:
    """Return the width of the longest line of some markup, in points, at this type size and without wrapping."""
    return size * max(ems_of_lines(markup))


@lru_cache(maxsize=4096)
def break_line(line: str, room: float) -> tuple[str, ...]:
    """Break Japanese that is wider than `room` em into lines that end between phrases.

    This may take a line or so more than plain wrapping would. If it would take more than that, or a phrase is too long,
    the text is returned as one line and left to wrap.
    """
    if width_of(line, 1) <= room or not JAPANESE.search(line):
        return (line,)
    fewest = math.ceil(width_of(line, 1) / max(room, 1))
    ways = [lines for rank in RANKS if (lines := _pack_phrases(phrases_of(line, rank), room))]
    if ways and len(best := min(ways, key=len)) <= fewest + 1 + fewest // 4:
        return best
    return (keep_ending_together(line),)


def keep_ending_together(markup: str) -> str:
    """Mark the end of a Japanese text so that, if it wraps, its last line has at least two characters."""
    return _LAST_CHARACTERS.sub(r'<span class="unit">\g<0></span>', str(markup))


def _pack_phrases(phrases: Sequence[str], room: float) -> tuple[str, ...]:
    """Fill lines of `room` em with phrases. Return () if a phrase is too long for a line."""
    lines, left = [""], room
    for phrase in phrases:
        if (width := width_of(phrase.rstrip(), 1)) > room:
            return ()
        if width > left:
            lines, left = [*lines, ""], room
        lines[-1], left = lines[-1] + phrase, left - width_of(phrase, 1)
    return tuple(each.rstrip() for each in lines)


def line_width(line: Line, size: float) -> float:
    """Return the width of a line of the report, in points, at this type size and without wrapping."""
    return width_of(to_markup(line), size)


def longest_word(markup: str) -> float:
    """Return the width, in em, of the longest piece of non-Japanese text that cannot be broken."""
    return max(map(_ems, _UNBROKEN.findall(_characters(markup.replace("<br>", " ")))), default=0)
