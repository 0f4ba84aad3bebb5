"""Plots a figure of the trace with matplotlib. Legends and the labels of curves stand outside the frame."""

from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.patches import Polygon
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from calcreport.common.text import Language
from calcreport.maths.numbers import fixed, shortest
from calcreport.render.drawing import TEXT_WIDTH, Drawing
from calcreport.render.figures.legend import KEY_WIDTH, SIZE, Legend, figure_height
from calcreport.render.figures.recorder import DrawingRecorder
from calcreport.render.typesetter.boxes import label
from calcreport.trace.blocks import Figure
from calcreport.trace.plots import Axis, Label, Panel, Point, Series, rectangle

_STYLE: dict[Any, Any] = {
    "font.size": SIZE,
    "text.parse_math": False,
    "axes.linewidth": 0.6,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "0.88",
    "grid.linewidth": 0.4,
    "xtick.major.width": 0.6,
    "ytick.major.width": 0.6,
}
_LINES: dict[str, tuple[Any, float]] = {
    "solid": ("-", 0.8),
    "bold": ("-", 1.6),
    "thin": ("-", 0.4),
    "dashed": ((0, (5, 2.5)), 0.9),
    "dotted": ((0, (1.2, 1.8)), 0.9),
    "dash-dot": ((0, (9, 2, 1.5, 2)), 0.55),
}
_MARKERS = "oDs^vP<>X*"
# A label's side: its share of width to the right of the point, and of height above it.
_SIDES = {"centre": (0.5, 0.5), "above": (0.5, 1), "below": (0.5, 0), "left": (0, 0.5), "right": (1, 0.5)}
_LABEL_GAP = 4.0
_AXIS_ROOM = 32.0
_LEADER = 9.0

Frame = tuple[float, float, float, float]  # left, bottom, width and height, in points


def plot(figure: Figure, language: Language) -> Drawing:
    """Plot a figure, with its words in this language, as a drawing that is as wide as the page's text.

    This resets matplotlib's global settings.
    """
    legend, height = Legend.of(figure, language), figure_height(figure, language)
    matplotlib.rcdefaults()  # a user's matplotlibrc must not change a report
    matplotlib.rcParams.update(_STYLE)
    canvas = Canvas((TEXT_WIDTH / 72, height / 72), dpi=72, frameon=False)
    page = _axes(canvas, (0, 0, TEXT_WIDTH, height))
    page.set(xlim=(0, TEXT_WIDTH), ylim=(0, height), zorder=1)
    page.set_axis_off()
    width = TEXT_WIDTH / len(figure.panels)
    for index, panel in enumerate(figure.panels):
        frame = (index * width, legend.height + 4, width, height - legend.height - 8)
        if panel.x and panel.y:
            _chart(canvas, page, panel, panel.x, panel.y, frame, language)
        else:
            _scale_drawing(page, panel, frame, language)
    for words, series, x, y in legend.places():
        _draw(page, series, _key(series, x, y))
        page.text(x + KEY_WIDTH, y, words, va="center")
    recorder = DrawingRecorder(TEXT_WIDTH, height)
    canvas.draw(recorder)
    return Drawing(TEXT_WIDTH, height, tuple(recorder.items))


def _axes(canvas: Canvas, frame: Frame) -> Axes:
    """Add axes to the canvas, and return them. `frame` is (left, bottom, width, height) in points."""
    (left, bottom, width, height), (across, up) = frame, canvas.bbox.size
    return canvas.add_axes((left / across, bottom / up, width / across, height / up))


def _key(series: Series, x: float, y: float) -> tuple[Point, ...]:
    """Return the points of the sample that stands for a series in the legend."""
    if series.style == "area":
        return rectangle(x + 6, y - 3.5, x + 21, y + 3.5)
    return ((x + 16, y),) if series.style in ("dots", "marker") else ((x, y), (x + 21, y))


def _draw(axes: Axes, series: Series, points: tuple[Point, ...]) -> None:
    """Draw `points` on the axes in the style of `series`. The series' own points are not used."""
    xs, ys = [x for x, _ in points], [y for _, y in points]
    if series.style == "area":
        area = Polygon(points, facecolor=str(1 - series.shade), edgecolor="0", linewidth=0.4)
        # Only a chart takes its range from what is drawn, which is slow to work out.
        (axes.add_patch if axes.axison else axes.add_artist)(area)
    elif series.style == "dots":
        axes.plot(xs, ys, "o", markersize=2.6, markerfacecolor="none", color="0.3", markeredgewidth=0.5)
    elif series.style == "marker":
        shape = _MARKERS[series.variant % len(_MARKERS)]
        # Hollow ones are larger, so that two marks at one point both show.
        face, size = ("0", 5) if (series.variant + series.variant // len(_MARKERS)) % 2 == 0 else ("none", 7)
        axes.plot(xs, ys, shape, markersize=size, color="0", markerfacecolor=face, zorder=5, clip_on=False)
    elif series.style in ("arrow", "dimension"):
        head, width = ("-|>", 1.1) if series.style == "arrow" else ("<|-|>", 0.4)
        arrow = {"arrowstyle": head, "linewidth": width, "color": "0", "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", points[1], points[0], arrowprops=arrow | {"mutation_scale": 4 + 4 * width}, zorder=6)
    else:
        style, width = _LINES[series.style]
        axes.plot(xs, ys, linestyle=style, linewidth=width, color="0")


def _chart(canvas: Canvas, page: Axes, panel: Panel, x: Axis, y: Axis, frame: Frame, language: Language) -> None:
    """Draw a panel that has axes, with the label of each curve beside its right end."""
    ends = [(series.points[-1][1], series.end_label.markup(language)) for series in panel.series if series.end_label]
    right_room = max((label(words, SIZE).width + _LEADER + 4 for _, words in ends), default=0) or 14
    left, bottom, width, height = frame
    frame = (left + 1.5 * _AXIS_ROOM, bottom + _AXIS_ROOM, width - 1.5 * _AXIS_ROOM - right_room, height - _AXIS_ROOM)
    axes = _axes(canvas, frame)
    for series in panel.series:
        if series.points:
            _draw(axes, series, series.points)
    axes.set(xscale="log" if x.log else "linear", yscale="log" if y.log else "linear")
    axes.set(xlim=(x.start, x.end), ylim=(y.start, y.end))
    for spec, axis, most_ticks in ((x, axes.xaxis, frame[2] / 42), (y, axes.yaxis, frame[3] / 22)):
        axis.set_label_text(spec.label.markup(language))
        axis.set_minor_formatter(NullFormatter())
        if not spec.log:
            axis.set_major_locator(MaxNLocator(max(3, int(most_ticks)), steps=[1, 2, 5, 10]))
        places = max(len(shortest(round(tick, 9)).partition(".")[2]) for tick in axis.get_majorticklocs())
        axis.set_major_formatter(FuncFormatter(lambda tick, _, places=places: fixed(round(tick, 9), places)))
    level = -float("inf")
    for end, words in sorted(ends):
        edge, at = frame[0] + frame[2], axes.transData.transform((1, end))[1]
        level = max(at, level + SIZE + 0.5)
        page.plot((edge, edge + _LEADER), (at, level), linewidth=0.3, color="0")
        page.text(edge + _LEADER + 1, level, words, va="center")


def _label_extent(each: Label, x: float, y: float, language: Language) -> Frame:
    """Return (left, bottom, width, height) of a label that stands beside the point (x, y), in points."""
    lines = each.text.markup(language).split("\n")
    width, height = max(label(line, SIZE).width for line in lines), 1.2 * SIZE * len(lines)
    right, above = _SIDES[each.side]
    across, up = (right - 0.5) * 2 * _LABEL_GAP, (above - 0.5) * 2 * _LABEL_GAP
    return x + across - (1 - right) * width, y + up - (1 - above) * height, width, height


def _scale_drawing(page: Axes, panel: Panel, frame: Frame, language: Language) -> None:
    """Draw a panel that has no axes, at one scale in both directions, as large as fits with its labels."""
    points = [point for series in panel.series for point in series.points]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    scale = min(frame[2] / (max(xs) - min(xs)), frame[3] / (max(ys) - min(ys)))
    for _ in range(100):
        extents = [_label_extent(each, each.at[0] * scale, each.at[1] * scale, language) for each in panel.labels]
        drawn = [(min(xs) * scale, min(ys) * scale), (max(xs) * scale, max(ys) * scale)]
        corners = drawn + [corner for x, y, w, h in extents for corner in ((x, y), (x + w, y + h))]
        (left, right), (bottom, top) = ((min(each), max(each)) for each in zip(*corners, strict=True))
        if right - left <= frame[2] - 4 and top - bottom <= frame[3]:
            break
        scale *= 0.98
    across, up = frame[0] + (frame[2] - left - right) / 2, frame[1] + (frame[3] - bottom - top) / 2
    for series in panel.series:
        _draw(page, series, tuple((across + x * scale, up + y * scale) for x, y in series.points))
    for each, (x, y, width, height) in zip(panel.labels, extents, strict=True):
        centre = across + x + width / 2, up + y + height / 2
        page.text(*centre, each.text.markup(language), ha="center", va="center", zorder=7)
