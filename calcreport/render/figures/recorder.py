"""A matplotlib renderer that records a drawing, with its words in the report's own fonts."""

import math
from typing import Any

from matplotlib.backend_bases import RendererBase
from matplotlib.path import Path as MatplotlibPath

from calcreport.render.drawing import Glyphs, Item, Path
from calcreport.render.typesetter.boxes import label

_COMMANDS = {MatplotlibPath.MOVETO: "m", MatplotlibPath.LINETO: "l", MatplotlibPath.CURVE4: "c"}


class DrawingRecorder(RendererBase):
    """A matplotlib renderer that collects what is drawn in `items`, with colours as greys.

    It works at 72 dots an inch, so that a dot is a point.
    """

    def __init__(self, width: float, height: float) -> None:
        super().__init__()
        self.items: list[Item] = []
        self._size = width, height

    def flipy(self) -> bool:
        """Tell matplotlib that y runs upwards."""
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        """Return the size of the figure, in points."""
        return self._size

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        """Record a line or a shape, unless it cannot be seen. A line is cut off at the frame of its chart."""
        fill = float(rgbFace[0]) if rgbFace is not None and (len(rgbFace) < 4 or rgbFace[3]) else None
        stroke = float(gc.get_rgb()[0]) if gc.get_linewidth() and gc.get_rgb()[3] else None
        frame = gc.get_clip_rectangle()
        clip = frame.padded(0.5).extents if frame is not None and fill is None else None
        segments: list[tuple[str, tuple[float, ...]]] = []
        for vertices, code in path.iter_segments(transform, clip=clip, simplify=False):
            numbers = tuple(round(float(each), 2) for each in vertices)
            if code == MatplotlibPath.CLOSEPOLY:
                segments.append(("h", ()))
            elif code == MatplotlibPath.CURVE3:  # only arrows have these, and theirs are straight
                segments.append(("l", numbers[2:]))
            else:
                segments.append((_COMMANDS[code], numbers))
        if len(segments) > 1 and (fill, stroke) != (None, None):
            dashes = tuple(map(float, gc.get_dashes()[1] or ()))
            self.items.append(Path(tuple(segments), stroke, fill, float(gc.get_linewidth()), dashes))

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> tuple[float, float, float]:
        """Measure a text in the report's fonts, so that matplotlib places it correctly."""
        size = prop.get_size_in_points()
        return label(s, size).width, size, 0.15 * size

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        """Record a text as glyphs of the report's fonts."""
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        for run in label(s, prop.get_size_in_points()).leaves():
            assert isinstance(run, Glyphs)
            across, up = float(x + run.x * cos - run.y * sin), float(y + run.x * sin + run.y * cos)
            self.items.append(run._replace(x=across, y=up, angle=float(angle), grey=float(gc.get_rgb()[0])))
