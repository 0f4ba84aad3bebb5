"""The text that WeasyPrint has placed, as glyphs for our own painter. WeasyPrint would have Pango shape it again."""

import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from calcreport.render.drawing import POINTS_PER_PIXEL, Glyphs, Kerning
from calcreport.render.fonts import FontName, font
from calcreport.render.html.page import text_font
from calcreport.render.pdf.spaces import as_seen

_SAME_WIDTH = 1  # pixel. Pango does not kern where the script changes, and we do.


class _Run(NamedTuple):
    start: float  # em
    text: str
    font: FontName
    kerning: Kerning


def glyphs_of(box: Any, page_height: float) -> list[Glyphs] | None:
    """None for text that takes more than a glyph for each character, or that Pango measured otherwise."""
    style = box.style
    size = style["font_size"]
    line = _line(as_seen(box.text), tuple(style["font_family"]))
    if line is None or abs(line[1] * size - box.width) > _SAME_WIDTH:
        return None
    x, y = box.position_x * POINTS_PER_PIXEL, (page_height - box.position_y - box.baseline) * POINTS_PER_PIXEL
    size, grey = size * POINTS_PER_PIXEL, style["color"].coordinates[0]
    return [Glyphs(x + run.start * size, y, run.text, run.font, size, 1, 0, grey, run.kerning) for run in line[0]]


@lru_cache(maxsize=4096)
def _line(text: str, families: tuple[str, ...]) -> tuple[list[_Run], float] | None:
    """Its runs, and its width in em."""
    runs, width = [], 0.0
    for name, characters in groupby(text, _font_of_plain(families)):
        if name is None:
            return None
        run = "".join(characters)
        advance, kerning = font(name).kerned(run)
        runs.append(_Run(width, run, name, kerning))
        width += advance
    return runs, width


@cache
def _font_of_plain(families: tuple[str, ...]) -> Callable[[str], FontName | None]:
    """A mark that combines, or a character that is not seen, has none."""
    return cache(lambda each: None if unicodedata.category(each)[0] in "MC" else text_font(each, families))
