"""Writes a drawing as image files that need no font."""

import io
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path as MatplotlibPath
from matplotlib.transforms import Affine2D
from PIL import Image

from calcreport.render.drawing import Drawing, ImageFiles, Path
from calcreport.render.outlines import outlined
from calcreport.render.svg import to_svg_file

_DOTS_AN_INCH = 400
_CODES = {"m": MatplotlibPath.MOVETO, "l": MatplotlibPath.LINETO, "c": MatplotlibPath.CURVE4}


def to_image_files(drawing: Drawing) -> ImageFiles:
    """Return a drawing as an SVG file and a grey PNG file, with its text as outlines."""
    paths = outlined(drawing)
    return ImageFiles(drawing.width, drawing.height, to_svg_file(paths), _to_png(paths))


def _to_png(drawing: Drawing) -> bytes:
    """Return a grey PNG file of a drawing's paths on white. Other items are ignored, so call `outlined` first."""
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
