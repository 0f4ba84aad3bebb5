"""A drawing in progress, with the marks that a drawing office uses: dimensions, levels and break lines."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.common.text import BLANK, Text
from calcreport.maths.numbers import fixed
from calcreport.trace.plots import Label, LineStyle, Panel, Point, Series, points
from calcreport.trace.values import Value

Outline = Sequence[Point]
NamedLevel = tuple[Text, Value]

_LINE_HEIGHT = 9.6  # of a label, in points
_LABEL_GAP = 4.0
_MM_PER_POINT = 25.4 / 72


@dataclass
class Sketch:
    """The lines, areas and labels of one drawing. `pt` is the length, in metres, that one point of the page shows."""

    pt: float
    series: list[Series] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def area(self, outline: Outline, shade: float, name: Text = BLANK) -> None:
        """Add a shaded area. One that has a name is listed in the legend."""
        self.series.append(Series("area", _rounded(outline), name, shade=shade))

    def line(self, *through: Point, style: LineStyle = "thin") -> None:
        """Add a line through the points."""
        self.series.append(Series(style, _rounded(through)))

    def dimension(self, start: Point, end: Point) -> None:
        """Add a dimension line, with an arrow at each end."""
        self.series.append(Series("dimension", _rounded((start, end))))

    def label(self, label: Label) -> None:
        """Add a label, with its position rounded as the other points are."""
        self.labels.append(replace(label, at=_rounded([label.at])[0]))

    def width_dimension(self, left: float, right: float, start: float, level: float, words: Text = BLANK) -> None:
        """Add a horizontal dimension at `level`, with extension lines from `start` and any words on its far side."""
        is_above = level > start
        for x in (left, right):
            self.line((x, start), (x, level + (2 if is_above else -2) * self.pt))
        self.dimension((left, level), (right, level))
        if words:
            self.label(Label(words, ((left + right) / 2, level), "above" if is_above else "below"))

    def mark_levels(self, levels: Iterable[NamedLevel], edge: float, *, on_right: bool = False) -> None:
        """Write each level beside `edge`, on a leader. A label that would touch the one above it is moved down."""
        step, y = self.pt * (1 if on_right else -1), math.inf
        for name, level in sorted(levels, key=lambda each: -each[1].si):
            y = min(level.si, y - (_LINE_HEIGHT + 0.5) * self.pt)
            self.line((edge, level.si), (edge + 4 * step, level.si), (edge + 11 * step, y))
            sign = "+" if level.si > 0 else "±" if level.si == 0 else ""
            words = text.LEVEL.format(name=name, sign=sign, level=in_metres(level))
            self.label(Label(words, (edge + 9 * step, y), "right" if on_right else "left"))

    def include(self, other: "Sketch", origin: Point) -> None:
        """Add another sketch with its origin at this point. It keeps the size on the page that its own `pt` gives."""
        scale = self.pt / other.pt

        def moved(point: Point) -> Point:
            """Return where a point of the other sketch falls in this one."""
            return origin[0] + scale * point[0], origin[1] + scale * point[1]

        self.series += [replace(each, points=_rounded(map(moved, each.points))) for each in other.series]
        for each in other.labels:
            self.label(replace(each, at=moved(each.at)))

    @property
    def vertical_extent(self) -> tuple[float, float]:
        """The lowest and the highest level that the drawing and its labels reach."""
        levels = [y for each in self.series for _, y in each.points]
        for each in self.labels:
            height = _LINE_HEIGHT * (max(each.text.ja.count("\n"), each.text.en.count("\n")) + 1)
            bottom = {"above": _LABEL_GAP, "below": -_LABEL_GAP - height}.get(each.side, -height / 2)
            levels += [each.at[1] + bottom * self.pt, each.at[1] + (bottom + height) * self.pt]
        return min(levels), max(levels)

    @property
    def height_mm(self) -> int:
        """The height of the figure that shows the drawing at its intended scale."""
        bottom, top = self.vertical_extent
        return math.ceil(((top - bottom) / self.pt + 10) * _MM_PER_POINT)

    @property
    def panel(self) -> Panel:
        """The drawing as a panel of a figure."""
        return Panel(tuple(self.series), labels=tuple(self.labels))

    def cut_box(self, left: float, bottom: float, right: float, top: float, cut: Sequence[str]) -> Outline:
        """Return a box with a break line on each side named in `cut`: "bottom", "right", "top" or "left"."""
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        outline = []
        for side, start, end in zip(
            ("bottom", "right", "top", "left"), corners, corners[1:] + corners[:1], strict=True
        ):
            outline.append(start)
            if side in cut and (length := math.dist(start, end)) > 6 * self.pt:
                dx, dy = ((b - a) / length * self.pt for a, b in zip(start, end, strict=True))
                x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
                zigzag = (-3, 0), (-1.5, 3), (1.5, -3), (3, 0)
                outline += [(x + along * dx - out * dy, y + along * dy + out * dx) for along, out in zigzag]
        return outline


def in_metres(length: Value) -> Text:
    """Return a level or a length as a drawing gives it: in metres to two places, or to three if it has millimetres."""
    return Text.literal(f"{fixed(round(length.si, 9), 3).removesuffix('0')} m")


def with_symbol(length: Value) -> Text:
    """Return the label "symbol = length in metres"."""
    return text.EQUALS.format(symbol=Text.symbol(length.symbol), length=in_metres(length))


def _rounded(outline: Iterable[Point]) -> tuple[Point, ...]:
    """Return the points rounded, so that they are stored the same on any machine."""
    return points(*zip(*((round(x, 9) + 0.0, round(y, 9) + 0.0) for x, y in outline), strict=True))
