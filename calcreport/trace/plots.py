"""The parts of a figure, as plain data, so that every plotted point is in the trace."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calcreport.common.text import BLANK, Text

Point = tuple[float, float]
LineStyle = Literal["solid", "bold", "thin", "dashed", "dotted", "dash-dot"]
MarkStyle = Literal["dots", "marker", "area", "arrow", "dimension"]


@dataclass(frozen=True, slots=True)
class Axis:
    """One axis of a plot. An end that is None is chosen to fit the points."""

    label: Text
    log: bool = False
    start: float | None = None
    end: float | None = None


@dataclass(frozen=True, slots=True)
class Series:
    """One line, area or set of marks. `label` goes in the legend, and `end_label` beside the last point."""

    style: LineStyle | MarkStyle
    points: tuple[Point, ...]
    label: Text = BLANK
    end_label: Text = BLANK
    shade: float = 0.15  # of an area: 0 is white and 1 black
    variant: int = 0  # which marker


@dataclass(frozen=True, slots=True)
class Label:
    """Words in a figure, on one `side` of the point `at`."""

    text: Text
    at: Point
    side: Literal["centre", "above", "below", "left", "right"] = "centre"


@dataclass(frozen=True, slots=True)
class Panel:
    """One plot of a figure. A panel without axes is a drawing to scale."""

    series: tuple[Series, ...]
    x: Axis | None = None
    y: Axis | None = None
    labels: tuple[Label, ...] = ()


def points(xs: Iterable[float], ys: Iterable[float]) -> tuple[Point, ...]:
    """Pair x and y coordinates into points, rounded to seven figures so that they store the same on any machine."""
    return tuple((float(f"{x:.7g}"), float(f"{y:.7g}")) for x, y in zip(xs, ys, strict=True))


def rectangle(left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    """Return the four corners of a rectangle, for a series of the style "area"."""
    return points((left, right, right, left), (bottom, bottom, top, top))
