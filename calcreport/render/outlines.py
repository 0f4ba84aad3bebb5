"""Turns the text of a drawing into paths, so that it can be shown on a machine without our fonts."""

import math
from collections.abc import Iterator

from calcreport.render.drawing import Drawing, Glyphs, Path
from calcreport.render.fonts import font


def outlined(drawing: Drawing) -> Drawing:
    """Return the drawing with each run of text replaced by the outlines of its glyphs."""
    paths = tuple(_outline(item) if isinstance(item, Glyphs) else item for item in drawing.items)
    return Drawing(drawing.width, drawing.height, paths)


def _outline(run: Glyphs) -> Path:
    """Return a run of glyphs as one filled path, at the same position, size and angle. Kerning is not applied."""
    cos, sin = math.cos(math.radians(run.angle)), math.sin(math.radians(run.angle))

    def placed(numbers: tuple[float, ...], advance: float) -> Iterator[float]:
        for x, y in zip(numbers[::2], numbers[1::2], strict=True):
            across, up = (x + advance) * run.size, y * run.size * run.stretch
            yield from (run.x + across * cos - up * sin, run.y + across * sin + up * cos)

    segments, advance = [], 0.0
    for character in run.text:
        segments += [(kind, tuple(placed(numbers, advance))) for kind, numbers in font(run.font).outline(character)]
        advance += font(run.font).glyph(character).advance
    return Path(tuple(segments), None, run.grey, 0)
