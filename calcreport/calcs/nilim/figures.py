"""Velocity against size: the six coverage curves over the measurements, and the band of past designs."""

from collections.abc import Iterable, Iterator, Sequence

from calcreport.calcs.nilim import text
from calcreport.calcs.nilim.curves import COVERAGES, VelocityCurves
from calcreport.calcs.nilim.past_designs import PAST_VELOCITIES, SOURCE
from calcreport.calcs.nilim.ships import MEASURES, ShipSize, SizeMeasure, usual_measure
from calcreport.common.text import BLANK, Text
from calcreport.trace.plots import Axis, Panel, Point, Series, points, rectangle

COVERAGE_CAPTION = Text("カバー率別の接岸速度と船型の関係", "Berthing velocity against size, by coverage")
PRACTICE_CAPTION = Text("接岸速度と既往の設計値", "Berthing velocity beside past designs")
BAND_CREDIT = text.BAND_SOURCE.format(source=SOURCE.label)
_STEPS = 40
_HEADROOM = 1.1  # or the top of the band would be lost in the frame

Designs = Sequence[tuple[Text, Point]]


def coverage_panel(
    curves: VelocityCurves, designs: Designs, others: Iterable[Series] = (), ship_type: str = ""
) -> Panel:
    """The band is that of `ship_type`, or else of the curves' own type."""
    extent = [*curves.sizes, *(size for _, (size, _) in designs)]
    low, high = min(extent), max(extent)
    if low == high:
        low, high = 0.97 * low, 1.03 * high  # a mere tick, as one size says nothing of others
    sizes = [low * (high / low) ** (step / _STEPS) for step in range(_STEPS + 1)]
    series = [Series("dots", curves.measurements(), Text("実測値", "Measurements"))]
    for coverage in COVERAGES:
        line = points(sizes, (curves.at(coverage, size) for size in sizes))
        label = Text("カバー率別の関係式", "Curves by coverage") if coverage == COVERAGES[0] else BLANK
        series.append(Series("solid", line, label, end_label=Text.literal(f"{coverage} %")))
    return _panel(ship_type or curves.ship_type, curves.measure, high * 1.015, [*series, *others], designs)


def practice_panel(
    ship_type: str, designs: Designs, measure: SizeMeasure | None = None, lines: Sequence[Series] = ()
) -> Panel:
    """Without the measurements. Sizes are in `measure`, or else in the usual one of the type."""
    ends = [1.3 * size for _, (size, _) in designs] + [1.015 * line.points[-1][0] for line in lines]
    return _panel(ship_type, measure or usual_measure(ship_type), max(ends), list(lines), designs)


def band_credit(panel: Panel) -> Text:
    has_band = any(each.label in (text.PAST_BAND, text.PAST_LINE) for each in panel.series)
    return BAND_CREDIT if has_band else BLANK


def _panel(ship_type: str, measure: SizeMeasure, end: float, series: list[Series], designs: Designs) -> Panel:
    marks = (Series("marker", (point,), name, variant=index) for index, (name, point) in enumerate(designs))
    drawn = (*series, *_band(ship_type, measure, end), *marks)
    top = _HEADROOM * max(velocity for each in drawn for _, velocity in each.points)
    return Panel(
        drawn,
        Axis(MEASURES[measure].of(Text.literal(measure)), start=0, end=end),
        Axis(Text("接岸速度 (m/s)", "Berthing velocity (m/s)"), start=0, end=top),
    )


def _band(ship_type: str, measure: SizeMeasure, end: float) -> Iterator[Series]:
    """Only over the sizes for which the paper has designs."""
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
