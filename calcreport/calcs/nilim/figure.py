"""Velocity against size: the six coverage curves over the measurements."""

from collections.abc import Iterable, Sequence

from calcreport.calcs.nilim.curves import COVERAGES, VelocityCurves
from calcreport.calcs.nilim.ships import MEASURES
from calcreport.common.text import Text
from calcreport.trace.plots import Axis, Panel, Point, Series, points

_STEPS = 40


def coverage_panel(
    curves: VelocityCurves, designs: Sequence[tuple[Text, Point]], others: Iterable[Series] = ()
) -> Panel:
    extent = [*curves.sizes, *(size for _, (size, _) in designs)]
    low, high = min(extent), max(extent)
    if low == high:
        low, high = 0.97 * low, 1.03 * high  # a mere tick, as one size says nothing of others
    sizes = [low * (high / low) ** (step / _STEPS) for step in range(_STEPS + 1)]
    series = [Series("dots", curves.measurements(), Text("実測値", "Measurements"))]
    for coverage in COVERAGES:
        line = points(sizes, (curves.at(coverage, size) for size in sizes))
        label = Text("カバー率別の関係式", "Curves by coverage") if coverage == COVERAGES[0] else Text("", "")
        series.append(Series("solid", line, label, end_label=Text.literal(f"{coverage} %")))
    series += others
    series += [Series("marker", (point,), name, variant=index) for index, (name, point) in enumerate(designs)]
    return Panel(
        tuple(series),
        Axis(MEASURES[curves.measure].of(Text.literal(curves.measure)), start=0, end=high * 1.015),
        Axis(Text("接岸速度 (m/s)", "Berthing velocity (m/s)"), start=0),
    )
