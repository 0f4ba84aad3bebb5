"""Figures of the fender's performance, and of the temperatures."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from calcreport.calcs.berth.fender.clauses.curve import Performance
from calcreport.calcs.berth.fender.clauses.operating_point import OperatingPoint
from calcreport.calcs.berth.fender.clauses.structure import Flexibility
from calcreport.calcs.berth.fender.clauses.temperature import Temperatures
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.polyline import subdivided
from calcreport.trace.plots import Axis, LineStyle, Panel, Point, Series, points, rectangle

_BIN = 2  # °C


def draw_performance(sheet: Sheet, curve: Performance, ships: Sequence[OperatingPoint]) -> None:
    deflections = subdivided(curve.knots, 3)
    scales: list[tuple[LineStyle, Text, list[float]]] = [
        ("solid", Text("上限性能", "Upper bound"), sorted({each.f_max.number for each in ships})),
        ("dotted", Text("標準性能", "Standard"), [1.0]),
        ("dashed", Text("下限性能", "Lower bound"), sorted({each.f_min.number for each in ships})),
    ]
    forces = [(each.P_at, each.P.number) if each.P else None for each in ships]
    energies = [
        (at.number, each.f_min.number * curve.energy(min(at.si, curve.rated_deflection)))
        if (at := each.deflection)
        else None
        for each in ships
    ]

    def panel(standard: Callable[[float], float], marks: list[Point | None], label: Text) -> Panel:
        series = [
            Series(style, points((100 * at for at in deflections), (scale * standard(at) for at in deflections)), name)
            for style, name, values in scales
            for scale in values
        ]
        series += [
            Series("marker", (mark,), each.ship.name, variant=index)
            for index, (each, mark) in enumerate(zip(ships, marks, strict=True))
            if mark
        ]
        return Panel(tuple(series), Axis(Text("変形量 (%)", "Deflection (%)"), start=0), Axis(label, start=0))

    sheet.figure(
        Text("防舷材の性能曲線と応答点", "Performance curves of the fender, with the operating points"),
        panel(curve.reaction, forces, Text("反力 (kN)", "Reaction (kN)")),
        panel(curve.energy, energies, Text("吸収エネルギー (kJ)", "Energy absorbed (kJ)")),
        remark=Text(
            "反力の図の印は上限性能での接岸力 $P$ を、吸収エネルギーの図の印は下限性能での変形量 $delta$ を表す。",
            "The marks show the berthing force $P$ on the upper bound, and the deflection $delta$ on the lower.",
        ),
        height_mm=54,
    )


def draw_combined(sheet: Sheet, point: OperatingPoint, curve: Performance, structure: Flexibility) -> None:
    """Figure 9.2.3 of the standard, on one ship's lower curve."""
    E_f, scale, deflections = point.ship.E_f, point.f_min.number, subdivided(curve.knots, 3)
    loads = [scale * curve.reaction(at) for at in deflections]
    fender = [scale * curve.energy(at) for at in deflections]
    rising = subdivided([0, max(loads)], 30)
    total = [energy + structure.energy(load) for energy, load in zip(fender, loads, strict=True)]
    series = [
        Series("bold", points(loads, total), Text("防舷材＋係留施設", "Fender and structure")),
        Series("dashed", points(loads, fender), Text("防舷材", "Fender")),
        Series("dash-dot", points(rising, map(structure.energy, rising)), Text("係留施設", "Structure")),
        Series("dotted", points((0, max(loads)), (E_f.number,) * 2), E_f.equation),
    ]
    if point.deflection:
        load = scale * curve.reaction(min(point.deflection.si, curve.rated_deflection))
        series.append(Series("marker", ((load, E_f.number),), Text("応答点", "Operating point")))
    axes = (
        Axis(Text("荷重 (kN)", "Load (kN)"), start=0),
        Axis(Text("吸収エネルギー (kJ)", "Energy absorbed (kJ)"), start=0),
    )
    sheet.figure(
        Text("荷重と吸収エネルギーの関係", "Energy against load").of(point.ship.name),
        Panel(tuple(series), *axes),
        remark=Text(
            "下限性能で、設計変形量までを示す。", "The fender is on its lower bound, up to the rated deflection."
        ),
        height_mm=56,
    )


def draw_temperatures(sheet: Sheet, daily_means: Iterable[float], temperatures: Temperatures) -> None:
    ordered, low, high = sorted(daily_means), temperatures.T_low, temperatures.T_high
    counts = Counter(math.floor(each / _BIN) for each in ordered)
    names = [
        Text("{share} % 点 {value}", "{share} % point, {value}").format(share=share, value=each)
        for share, each in ((2, low), (98, high))
    ]
    top = 1.05 * max(counts.values())
    histogram = [
        Series("area", rectangle(index * _BIN, 0, (index + 1) * _BIN, count)) for index, count in sorted(counts.items())
    ]
    distinct = sorted(set(ordered))
    cumulative = [
        Series("solid", points(distinct, (100 * bisect_right(ordered, each) / len(ordered) for each in distinct)))
    ]
    for series, height in ((histogram, top), (cumulative, 100)):
        series.append(Series("dashed", points((low.number,) * 2, (0, height)), names[0]))
        series.append(Series("dash-dot", points((high.number,) * 2, (0, height)), names[1]))
    across = Axis(Text("日平均気温 (°C)", "Daily mean temperature (°C)"))
    sheet.figure(
        Text("日平均気温の分布", "Distribution of the daily mean temperature"),
        Panel(tuple(histogram), across, Axis(Text("日数", "Days"), start=0, end=top)),
        Panel(tuple(cumulative), across, Axis(Text("累積相対度数 (%)", "Cumulative share (%)"), start=0, end=100)),
        height_mm=55,
    )
