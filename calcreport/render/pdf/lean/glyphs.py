"""Turns text into glyphs for our own painter. WeasyPrint would have Pango shape the text again to draw it."""

import unicodedata
from functools import cache, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from calcreport.render.drawing import POINTS_PER_PIXEL, Glyphs
from calcreport.render.fonts import FontName, Kerning, font
from calcreport.render.html.page import text_font
from calcreport.render.pdf.trailing_spaces import without_space_marks

_SAME_WIDTH = 1  # pixel. Pango does not kern where the script changes, and we do.


class ShapedText(NamedTuple):
    """A text as runs of one font each, with its width in em. Each run is (start in em, text, font, kerning)."""

    runs: list[tuple[float, str, FontName, Kerning]]
    width: float

    def at(self, x: float, y: float, size: float, grey: float) -> list[Glyphs]:
        """Return the glyphs at a position and a type size. These are given in pixels, with y upwards."""
        x, y, size = x * POINTS_PER_PIXEL, y * POINTS_PER_PIXEL, size * POINTS_PER_PIXEL
        return [Glyphs(x + at * size, y, text, name, size, 1, 0, grey, kern) for at, text, name, kern in self.runs]


def text_box_glyphs(box: Any, page_height: float) -> list[Glyphs] | None:
    """Return the glyphs of a text box that WeasyPrint has placed.

    Return None if WeasyPrint must draw it, because the text is not plain or Pango found another width for it.
    """
    style, text = box.style, without_space_marks(box.text)
    if not is_plain(text):
        return None
    line, size = shape_text(text, tuple(style["font_family"])), style["font_size"]
    if abs(line.width * size - box.width) > _SAME_WIDTH:
        return None
    return line.at(box.position_x, page_height - box.position_y - box.baseline, size, style["color"].coordinates[0])


def is_plain(text: str) -> bool:
    """Return whether one glyph for each character will do: no character combines with another, or is invisible."""
    return all(map(_is_plain, text))


@cache
def _is_plain(character: str) -> bool:
    return unicodedata.category(character)[0] not in "MC"


@lru_cache(maxsize=4096)
def shape_text(text: str, families: tuple[str, ...]) -> ShapedText:
    """Split a text by the fonts that a style's `families` give it, and measure it with kerning."""
    runs, width = [], 0.0
    for name, characters in groupby(text, lambda character: text_font(character, families)):
        run = "".join(characters)
        advance, kerning = font(name).kerned(run)
        runs.append((width, run, name, kerning))
        width += advance
    return ShapedText(runs, width)
