"""Tells whether a glyph in a PDF has the shape that one of our fonts gives to its character."""

from functools import cache, lru_cache
from types import SimpleNamespace
from typing import get_args

import uharfbuzz as hb

from calcreport.render.fonts import FontName, font

_PEN = ("moveTo", "lineTo", "curveTo", "qCurveTo", "closePath")


@lru_cache(maxsize=16384)
def is_own_glyph(character: str, font_program: bytes, index: int) -> bool:
    """Return whether glyph number `index` of an embedded font has the shape of `character` in one of our fonts."""
    return len(character) == 1 and _outline(_face(font_program), index) in _own_outlines(character)


@lru_cache(maxsize=32)
def _face(font_program: bytes) -> hb.Face:
    return hb.Face(font_program)


@cache
def _own_outlines(character: str) -> list[object]:
    """Return the character's outline in each of our fonts that has it."""
    fonts = map(font, get_args(FontName))
    return [_outline(each.face, each.index(character)) for each in fonts if each.index(character)]


def _outline(face: hb.Face, index: int) -> object:
    """Return the points that draw glyph number `index`, in a form that is only for comparing with another outline."""
    strokes: list[object] = []
    pen = SimpleNamespace(**dict.fromkeys(_PEN, lambda *points: strokes.append(points)))
    hb.Font(face).draw_glyph_with_pen(index, pen)
    return strokes
