"""A drawing as image files that need no font."""

import io
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path as MatplotlibPath
from matplotlib.transforms import Affine2D
from PIL import Image

from calcreport.render.drawing import Drawing, Glyphs, Path, Picture
from calcreport.render.fonts import font
from calcreport.render.html.svg import to_svg_file

_DOTS_AN_INCH = 400
_CODES = {"m": MatplotlibPath.MOVETO, "l": MatplotlibPath.LINETO, "c": MatplotlibPath.CURVE4}


def picture_of(drawing: Drawing) -> Picture:
    paths = tuple(_outlined(item) if isinstance(item, Glyphs) else item for item in drawing.items)
    outlined = Drawing(drawing.width, drawing.height, paths)
    return Picture(drawing.width, drawing.height, to_svg_file(outlined), _to_png(outlined))


def _outlined(run: Glyphs) -> Path:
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


def _to_png(drawing: Drawing) -> bytes:
    scale = _DOTS_AN_INCH / 72
    size = round(drawing.width * scale), round(drawing.height * scale)
    renderer: Any = RendererAgg(*size, _DOTS_AN_INCH)  # type: ignore[no-untyped-call]
    for path in drawing.items:
        if isinstance(path, Path) and path.segments:
            pen = renderer.new_gc()
            pen.set_linewidth(0 if path.stroke is None else path.line_width)
            pen.set_foreground(str(path.stroke or 0))
            pen.set_dashes(0, path.dashes or None)
            fill = None if path.fill is None else (path.fill,) * 3
            renderer.draw_path(pen, _matplotlib_path(path), Affine2D().scale(scale), fill)
    drawn = Image.fromarray(np.asarray(renderer.buffer_rgba()))
    paper = Image.new("L", drawn.size, 255)
    paper.paste(drawn.getchannel("R"), mask=drawn.getchannel("A"))
    saved = io.BytesIO()
    paper.save(saved, "PNG", dpi=(_DOTS_AN_INCH, _DOTS_AN_INCH))
    return saved.getvalue()


def _matplotlib_path(path: Path) -> MatplotlibPath:
    points, codes = [], []
    for kind, numbers in path.segments:
        added = list(zip(numbers[::2], numbers[1::2], strict=True)) or [(0, 0)]
        points += added
        codes += [_CODES.get(kind, MatplotlibPath.CLOSEPOLY)] * len(added)
    return MatplotlibPath(points, codes)
