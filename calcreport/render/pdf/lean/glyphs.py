"""Text as glyphs for our own painter, on the lean route. WeasyPrint would have Pango shape it again to draw it."""

import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from calcreport.render.drawing import POINTS_PER_PIXEL, Glyphs
from calcreport.render.fonts import FontName, Kerning, font
from calcreport.render.html.page import text_font
from calcreport.render.pdf.trailing_spaces import as_seen

_SAME_WIDTH = 1  # pixel. Pango does not kern where the script changes, and we do.


class SetText(NamedTuple):
    """In em. Each run has its start."""

    runs: list[tuple[float, str, FontName, Kerning]]
    width: float

    def at(self, x: float, y: float, size: float, grey: float) -> list[Glyphs]:
        """From pixels, with y upwards."""
        x, y, size = x * POINTS_PER_PIXEL, y * POINTS_PER_PIXEL, size * POINTS_PER_PIXEL
        return [
            Glyphs(x + start * size, y, text, name, size, 1, 0, grey, kern) for start, text, name, kern in self.runs
        ]


def glyphs_of(box: Any, page_height: float) -> list[Glyphs] | None:
    """Of a box of text that WeasyPrint has placed. None where it is not plain, or Pango measured it otherwise."""
    style, text = box.style, as_seen(box.text)
    if not is_plain(text):
        return None
    line, size = set_text(text, tuple(style["font_family"])), style["font_size"]
    if abs(line.width * size - box.width) > _SAME_WIDTH:
        return None
    return line.at(box.position_x, page_height - box.position_y - box.baseline, size, style["color"].coordinates[0])


def is_plain(text: str) -> bool:
    """A glyph for each character will do, as none combines with another or is unseen."""
    return all(map(_is_plain, text))


@cache
def _is_plain(character: str) -> bool:
    return unicodedata.category(character)[0] not in "MC"


@lru_cache(maxsize=4096)
def set_text(text: str, families: tuple[str, ...]) -> SetText:
    runs, width = [], 0.0
    for name, characters in groupby(text, _fonts_of(families)):
        run = "".join(characters)
        advance, kerning = font(name).kerned(run)
        runs.append((width, run, name, kerning))
        width += advance
    return SetText(runs, width)


@cache
def _fonts_of(families: tuple[str, ...]) -> Callable[[str], FontName]:
    return cache(lambda character: text_font(character, families))
