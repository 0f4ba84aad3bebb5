"""The form that equations and figures take before they are written: text and paths, in points, with y upwards."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calcreport.render.fonts import FontName, Kerning

TEXT_WIDTH = 165 * 72 / 25.4  # as templates/report.css sets the page
POINTS_PER_PIXEL = 0.75


class Glyphs(NamedTuple):
    """A run of text in one font and size. (x, y) is the left end of its baseline."""

    x: float
    y: float
    text: str
    font: FontName
    size: float
    stretch: float = 1  # upwards, for a tall bracket
    angle: float = 0  # degrees anticlockwise
    grey: float = 0
    kerning: Kerning = ()


class Rule(NamedTuple):
    """A black rectangle, such as a fraction's bar. (x, y) is its bottom left corner."""

    x: float
    y: float
    width: float
    height: float


class Hotspot(NamedTuple):
    """An invisible rectangle that is a hyperlink to where a value came from."""

    x: float
    y: float
    width: float
    height: float
    value_id: str


class Path(NamedTuple):
    """A line or a filled shape.

    Its segments are `m`, `l`, `c` or `h` with their coordinates, as in PDF. `stroke` and `fill` are greys from 0
    (black) to 1 (white), or None for no line or no fill.
    """

    segments: tuple[tuple[str, tuple[float, ...]], ...]
    stroke: float | None
    fill: float | None
    line_width: float
    dashes: tuple[float, ...] = ()


Item = Glyphs | Rule | Hotspot | Path


@dataclass(frozen=True)
class Drawing:
    """An equation, a figure or a page, ready to be painted. Its origin is at the bottom left."""

    width: float
    height: float
    items: tuple[Item, ...]

    def text_in(self, name: FontName) -> str:
        """Return all the characters that the drawing sets in this font."""
        return "".join(item.text for item in self.items if isinstance(item, Glyphs) and item.font == name)


class ImageFiles(NamedTuple):
    """A drawing as SVG and PNG files, with its size in points."""

    width: float
    height: float
    svg: bytes
    png: bytes


@lru_cache(maxsize=65536)
def short(number: float) -> str:
    """Return a number as a short string for SVG or PDF, to about a thousandth of a point."""
    return f"{round(number, 3) + 0:g}" if abs(number) < 1000 else f"{number:.2f}"
