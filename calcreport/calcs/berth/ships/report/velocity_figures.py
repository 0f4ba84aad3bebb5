"""Figures that show each ship's velocity on the coverage curves and among past designs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import cycle

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.nilim.curves import POOLED, NilimCurve, VelocityCurves
from calcreport.calcs.nilim.figures import (
    COVERAGE_CAPTION,
    PRACTICE_CAPTION,
    band_source,
    coverage_panel,
    practice_panel,
)
from calcreport.calcs.nilim.past_designs import PastDesigns
from calcreport.calcs.nilim.ships import SHIP_TYPE, ShipSize, SizeMeasure
from calcreport.calcs.nilim.text import CURVE_AT_COVERAGE, CURVES_OF_THE_SHIPS, PUBLISHED_CURVE
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import LineStyle, Point, Series, points
from calcreport.trace.values import Value

_LINES: tuple[LineStyle, ...] = ("solid", "dashed", "dotted", "dash-dot")

_OnCurves = tuple[DesignShip, VelocityCurves, Value]


def draw_velocities(sheet: Sheet, ships: Iterable[DesignShip]) -> None:
    """Draw the ships' velocities against their sizes, with the curves and past designs that apply.

    Ships of one type share a figure, whether a study or the published curves gave their velocities.
    """
    on_curves: dict[tuple[str, SizeMeasure], list[_OnCurves]] = defaultdict(list)
    on_none: dict[str, list[tuple[Text, Point]]] = defaultdict(list)
    for ship in ships:
        practice = PastDesigns(ShipSize.on(ship.sheet))
        if (curves := ship.velocity.curves) and (size := ship.velocity.size):
            on_curves[practice.ship.type, curves.measure].append((ship, curves, size))
        elif practice.size and practice.past:
            on_none[practice.ship.type].append((ship.name, (practice.size, ship.V_b.si)))
    caution = POOLED  # said under only the first figure that has a published curve
    for (ship_type, measure), group in on_curves.items():
        used = list(dict.fromkeys(curves for _, curves, _ in group))
        designs = [(ship.name, (size.number, ship.V_b.si)) for ship, _, size in group]
        if len(used) == 1 and isinstance(curve := used[0], NilimCurve):
            caption, is_named = COVERAGE_CAPTION.of(curve.name), curve.ship_type == ship_type
            panel = coverage_panel(curve, designs, ship_type=ship_type)
            remark = text.CURVES_HOLD_FOR.format(sizes=curve.size_range) + curve.describe_measurements()
        else:  # a study's own chapter has its six curves and its records
            caption, is_named, remark = PRACTICE_CAPTION, False, CURVES_OF_THE_SHIPS
            panel = practice_panel(ship_type, designs, measure, list(_curves_through(group)))
        if ship_type and not is_named:
            caption = caption.of(SHIP_TYPE.words[ship_type])
        remark += band_source(panel)
        if any(isinstance(each, NilimCurve) for each in used):
            remark, caution = remark + caution, BLANK
        sheet.figure(caption, panel, remark=remark, height_mm=56)
    for ship_type, designs in on_none.items():
        panel = practice_panel(ship_type, designs)
        sheet.figure(PRACTICE_CAPTION.of(SHIP_TYPE.words[ship_type]), panel, remark=band_source(panel), height_mm=50)


def _curves_through(group: Iterable[_OnCurves]) -> Iterator[Series]:
    """Yield the curve at each ship's own coverage, over the sizes for which it holds."""
    lines = {}
    for ship, curves, size in group:
        low, high = curves.sizes
        if low < high and (coverage := ship.velocity.coverage):
            sizes = [low * (high / low) ** (step / 30) for step in range(31)]
            name = PUBLISHED_CURVE.format(type=curves.name) if isinstance(curves, NilimCurve) else curves.name
            label = CURVE_AT_COVERAGE.format(curve=name, coverage=coverage)
            lines[label] = points(sizes, (ship.V_b.si * curves.velocity_ratio(size.number, each) for each in sizes))
    for (label, line), style in zip(lines.items(), cycle(_LINES)):
        yield Series(style, line, label)
