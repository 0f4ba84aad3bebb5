"""Figures of velocity against size: the six coverage curves, the measurements, and the band of past designs."""

from collections.abc import Iterable, Iterator, Sequence

from calcreport.calcs.nilim import text
from calcreport.calcs.nilim.curves import COVERAGES, VelocityCurves
from calcreport.calcs.nilim.past_designs import PAST_VELOCITIES, SOURCE
from calcreport.calcs.nilim.ships import MEASURES, ShipSize, SizeMeasure, usual_measure
from calcreport.common.text import BLANK, Text
from calcreport.trace.plots import Axis, Panel, Point, Series, points, rectangle

COVERAGE_CAPTION = Text("カバー率別の接岸速度と船型の関係", "Berthing velocity against size, by coverage")
PRACTICE_CAPTION = Text("接岸速度と既往の設計値", "Berthing velocity beside past designs")
BAND_SOURCE = text.BAND_SOURCE.format(source=SOURCE.label)
_STEPS = 40
_HEADROOM = 1.1  # keeps the top of the band clear of the frame

Designs = Sequence[tuple[Text, Point]]  # the name and (size, velocity) of each design that is marked


def coverage_panel(
    curves: VelocityCurves, designs: Designs, others: Iterable[Series] = (), ship_type: str = ""
) -> Panel:
    """Return a plot of the six coverage curves over their measurements, with the designs marked.

    The band of past designs is that of `ship_type`, or else of the curves' own type.
    """
    extent = [*curves.sizes, *(size for _, (size, _) in designs)]
    low, high = min(extent), max(extent)
    if low == high:
        low, high = 0.97 * low, 1.03 * high  # draw only a short line, as one size says nothing about others
    sizes = [low * (high / low) ** (step / _STEPS) for step in range(_STEPS + 1)]
    series = [Series("dots", curves.measurements(), Text("実測値", "Measurements"))]
    for coverage in COVERAGES:
        line = points(sizes, (curves.velocity_at(coverage, size) for size in sizes))
        label = Text("カバー率別の関係式", "Curves by coverage") if coverage == COVERAGES[0] else BLANK
        series.append(Series("solid", line, label, end_label=Text.literal(f"{coverage} %")))
    return _velocity_panel(ship_type or curves.ship_type, curves.measure, high * 1.015, [*series, *others], designs)


def practice_panel(
    ship_type: str, designs: Designs, measure: SizeMeasure | None = None, lines: Sequence[Series] = ()
) -> Panel:
    """Return a plot of the designs and `lines` over the band of past designs, without any measurements.

    Sizes are in `measure`, or else in the usual measure of the ship type.
    """
    ends = [1.3 * size for _, (size, _) in designs] + [1.015 * line.points[-1][0] for line in lines]
    return _velocity_panel(ship_type, measure or usual_measure(ship_type), max(ends), list(lines), designs)


def band_source(panel: Panel) -> Text:
    """Return the sentence that cites the past designs, or blank if the panel does not show them."""
    has_band = any(each.label in (text.PAST_BAND, text.PAST_LINE) for each in panel.series)
    return BAND_SOURCE if has_band else BLANK


def _velocity_panel(ship_type: str, measure: SizeMeasure, end: float, series: list[Series], designs: Designs) -> Panel:
    """Return a plot of velocity against size up to `end`, with the series, the past designs and the marked designs."""
    marks = (Series("marker", (point,), name, variant=index) for index, (name, point) in enumerate(designs))
    drawn = (*series, *_past_design_band(ship_type, measure, end), *marks)
    top = _HEADROOM * max(velocity for each in drawn for _, velocity in each.points)
    return Panel(
        drawn,
        Axis(MEASURES[measure].of(Text.literal(measure)), start=0, end=end),
        Axis(Text("接岸速度 (m/s)", "Berthing velocity (m/s)"), start=0, end=top),
    )


def _past_design_band(ship_type: str, measure: SizeMeasure, end: float) -> Iterator[Series]:
    """Yield the shapes of the band of past designs, over only the sizes for which the paper has designs."""
    if not (scale := ShipSize(ship_type, {usual_measure(ship_type): 1.0}).measured_in(measure)):
        return
    for row in PAST_VELOCITIES.get(ship_type, ()):
        left, right = scale * row.sizes[0], min(scale * row.sizes[1], end)
        if left >= right:
            continue
        if row.least < row.greatest:
            yield Series("area", rectangle(left, row.least, right, row.greatest), text.PAST_BAND, shade=0.13)
        else:
            yield Series("bold", points((left, right), (row.least, row.least)), text.PAST_LINE)
