"""The figures of a mooring: its plan, the polar of the greatest wind held, and the histories of the motion."""

import math
from collections.abc import Sequence

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.clauses.load_cases import DIRECTIONS
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed
from calcreport.trace.plots import Axis, Label, LineStyle, Panel, Point, Series, points, rectangle
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Value

_HALF_HULL = ((-0.5, 0), (-0.5, 0.7), (-0.42, 0.95), (-0.3, 1), (0.27, 1), (0.36, 0.85), (0.44, 0.5), (0.5, 0))
_LABEL_WIDTH = 0.075  # as a share of the drawing's width


def _outline(length: float, beam: float) -> tuple[Point, ...]:
    """Return the points of a schematic hull in plan, centred on the origin."""
    half = [(x * length, y * beam / 2) for x, y in _HALF_HULL]
    return points(*zip(*half, *((x, -y) for x, y in reversed(half)), strict=True))


def draw_plan(sheet: Sheet, system: MooringSystem, worst: Sequence[Check | None]) -> None:
    """Draw the ship, lines and fenders from above. `worst` has each group's governing check, or None if it has none."""
    lines, beam, H = system.layout.lines, system.hull.B.number, system.fendering.curve.H.number
    length = max((sheet.get("L_oa") or system.hull.L_pp).number, *(2 * abs(each.on_ship[0]) for each in lines))
    xs, face = [*(each.on_quay[0] for each in lines), -length / 2, length / 2], -beam / 2 - H
    width = max(xs) - min(xs)
    left, right = min(xs) - width / 30, max(xs) + width / 30
    back = min(face, *(each.on_quay[1] for each in lines)) - width / 60
    fenders = (rectangle(x - width / 150, face, x + width / 150, -beam / 2) for x in system.layout.fenders_at)
    series = [
        Series("area", rectangle(left, back, right, face), shade=0.05),
        Series("area", _outline(length, beam), shade=0.18),
        *(Series("area", each, text.FENDER, shade=1) for each in fenders),
        Series("arrow", points((0, length / 9), (0, 0))),
        Series("arrow", points((0, 0), (0, 0.4 * beam))),
    ]
    labels = [Label(Text.symbol("x"), (length / 9, 0), "right"), Label(Text.symbol("y"), (0, 0.3 * beam), "left")]
    places = _spread_labels([each.on_quay[0] for each in lines], _LABEL_WIDTH * width)
    for number, (spring, check, x) in enumerate(zip(lines, worst, places, strict=True), 1):
        fails = check is not None and check.passed is False
        ends = points(*zip(spring.on_ship[:2], spring.on_quay[:2], strict=True))
        name = Text("許容張力を超える係留索", "Line over its limit") if fails else text.LINE
        series += [
            Series("bold" if fails else "solid", ends, name),
            Series("dots", ends[1:], Text("係船柱", "Bollard")),
            Series("dotted", (ends[1], (x, back - width / 50))),
        ]
        share = f"{fixed(100 * check.ratio, 0)} %" if check and check.ratio is not None else "–"
        labels.append(Label(Text.literal(f"({number})\n{share}"), (x, back - width / 50), "below"))
    depth = max(beam / 2, *(each.on_quay[1] for each in lines)) - back
    caption, height = Text("係留索と防舷材の配置", "Plan of the mooring"), min(18 + 155 * depth / width, 110)
    sheet.figure(caption, Panel(tuple(series), labels=tuple(labels)), remark=text.PLAN, height_mm=round(height))


def _spread_labels(places: Sequence[float], gap: float) -> list[float]:
    """Move labels apart until neighbours are `gap` apart, as little as possible."""
    order = sorted(range(len(places)), key=places.__getitem__)
    shifted = [places[index] - rank * gap for rank, index in enumerate(order)]
    spread = [(max(shifted[: rank + 1]) + min(shifted[rank:])) / 2 + rank * gap for rank in range(len(order))]
    return [spread[order.index(index)] for index in range(len(places))]


def draw_polar(sheet: Sheet, winds: DataSeries, U: Value, caveat: Text) -> None:
    """Draw the greatest wind held from each direction. The `caveat` says which gusts it allows for."""

    def at(speed: float, degrees: float) -> Point:
        return round(speed * math.cos(math.radians(degrees)), 4), round(speed * math.sin(math.radians(degrees)), 4)

    def circle(speed: float) -> tuple[Point, ...]:
        return tuple(at(speed, each) for each in range(0, 361, 5))

    top = max(*winds.numbers, U.number)
    ring = 10 if top <= 50 else 20
    edge = ring * math.ceil(top / ring)
    held = tuple(map(at, winds.numbers, DIRECTIONS))
    series = [
        *(Series("thin", circle(each)) for each in range(ring, edge + 1, ring)),
        *(Series("thin", (at(ring, each), at(edge, each))) for each in range(0, 360, 45)),
        Series("area", _outline(1.4 * ring, 0.36 * ring), shade=0.3),
        Series("bold", (*held, held[0]), winds.title),
        Series("dashed", circle(U.number), U.equation),
    ]
    labels = [
        Label(text.AHEAD, at(edge, 0), "right"),
        Label(text.FROM_THE_SEA, at(edge, 90), "above"),
        Label(text.ASTERN, at(edge, 180), "left"),
        Label(text.FROM_THE_LAND, at(edge, 270), "below"),
    ]
    remark = text.POLAR.format(ring=ring, edge=edge) + caveat
    caption = Text("風向ごとの限界風速", "Greatest wind held, by direction").of(sheet.subject)
    sheet.figure(caption, Panel(tuple(series), labels=tuple(labels)), remark=remark, height_mm=72)


def draw_histories(
    sheet: Sheet,
    system: MooringSystem,
    group: LineGroup,
    curve_index: int,
    histories: Sequence[DataSeries],
    peaks: Sequence[DataSeries],
) -> None:
    """Draw the histories of one record, and the peak deflections of all the records on the fender's curves.

    `histories` are the time, the sway, the group's tension and the deflection, on the curve at `curve_index`. `peaks`
    has one series for each curve.
    """
    times, sway, tension, deflection = histories

    def axis(title: Text, spelling: str, start: float | None = None, end: float | None = None) -> Axis:
        return Axis(title.of(Text.literal(spelling)), False, start, end)

    def panel(history: DataSeries, *limit: Series) -> Panel:
        series = Series("solid", points(times.numbers, history.numbers)), *limit
        return Panel(series, axis(times.title, "s", start=0, end=times.numbers[-1]), axis(history.title, history.unit))

    allowed = Series("dashed", points((0, times.numbers[-1]), (group.T_a.number,) * 2), group.T_a.equation)
    sheet.figure(
        Text("スウェイと張力の時系列", "Histories of the sway and the tension").of(sheet.subject),
        panel(sway),
        panel(tension, allowed),
        remark=text.HISTORIES.format(line=group.name, curve=(text.ON_THE_LOWER, text.ON_THE_UPPER)[curve_index]),
        height_mm=48,
    )
    curve, series = system.fendering.curve.reaction, []
    styles: tuple[tuple[LineStyle, Text], ...] = ("dashed", text.ON_THE_LOWER), ("solid", text.ON_THE_UPPER)
    for index, ((style, name), scale, its) in enumerate(zip(styles, system.fendering.scales, peaks, strict=True)):
        reactions = (scale.number * curve(min(max(each / 100, 0), curve.xs[-1])) for each in its.numbers)
        series += [
            Series(style, points((100 * x for x in curve.xs), (scale.number * y for y in curve.ys)), name),
            Series("marker", points(its.numbers, reactions), text.PEAKS_ON.format(curve=name), variant=index),
        ]
    sheet.figure(
        Text("防舷材の変形量の時系列と最大値", "History and peaks of the fenders' deflection").of(sheet.subject),
        panel(deflection),
        Panel(tuple(series), axis(deflection.title, "%", start=0), axis(Text("反力", "Reaction"), "kN", start=0)),
        remark=text.PEAKS_ON_THE_CURVE,
        height_mm=52,
    )
