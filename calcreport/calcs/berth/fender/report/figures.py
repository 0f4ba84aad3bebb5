"""The graphs of the fender's performance, the temperatures and the risk."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from statistics import NormalDist

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.curve import Performance
from calcreport.calcs.berth.fender.clauses.greatest_velocity import find_velocity_when_lighter
from calcreport.calcs.berth.fender.clauses.structure import FlexibleStructure
from calcreport.calcs.berth.fender.clauses.temperature import Temperatures
from calcreport.calcs.berth.fender.text import curves
from calcreport.calcs.berth.fender.text import risk as text
from calcreport.calcs.berth.fender.text.greatest_velocity import FOR_THE_OPERATOR
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.polyline import subdivided
from calcreport.trace.plots import Axis, LineStyle, Panel, Point, Series, points, rectangle

_BIN = 2  # °C


_STYLES: tuple[LineStyle, ...] = ("solid", "dashed", "dash-dot", "dotted", "bold", "thin")
_VELOCITY = Text("接岸速度 (m/s)", "Berthing velocity (m/s)")


def draw_performance(sheet: Sheet, curve: Performance, berthings: Sequence[Berthing]) -> None:
    """Draw the standard, lower and upper curves of reaction and energy, with each ship's operating point."""
    found = [each.point for each in berthings if each.point]
    deflections = subdivided(curve.knots, 3)
    scales: list[tuple[LineStyle, Text, list[float]]] = [
        ("solid", Text("上限性能", "Upper bound"), sorted({each.f_max.number for each in found})),
        ("dotted", Text("標準性能", "Standard"), [1.0]),
        ("dashed", Text("下限性能", "Lower bound"), sorted({each.f_min.number for each in found})),
    ]
    forces = [(each.P_at, each.P.number) if each.P else None for each in found]
    energies = [
        (at.number, each.f_min.number * curve.energy(min(at.si, curve.rated_deflection)))
        if (at := each.deflection)
        else None
        for each in found
    ]

    def panel(standard: Callable[[float], float], marks: list[Point | None], label: Text) -> Panel:
        series = [
            Series(style, points((100 * at for at in deflections), (scale * standard(at) for at in deflections)), name)
            for style, name, values in scales
            for scale in values
        ]
        series += [
            Series("marker", (mark,), each.ship.name, variant=index)
            for index, (each, mark) in enumerate(zip(berthings, marks, strict=True))
            if mark
        ]
        return Panel(tuple(series), Axis(Text("変形量 (%)", "Deflection (%)"), start=0), Axis(label, start=0))

    sheet.figure(
        Text("防舷材の性能曲線と応答点", "Performance curves of the fender, with the operating points"),
        panel(curve.reaction, forces, Text("反力 (kN)", "Reaction (kN)")),
        panel(curve.energy, energies, Text("吸収エネルギー (kJ)", "Energy absorbed (kJ)")),
        remark=curves.MARKS_REMARK,
        height_mm=54,
    )


def draw_combined(sheet: Sheet, berthing: Berthing, curve: Performance, structure: FlexibleStructure) -> None:
    """Draw the energy of fender and structure against the load, as in figure 9.2.3, on one ship's lower curve."""
    point = berthing.point
    assert point, "a fender with a curve has one"
    E_f, scale, deflections = berthing.ship.E_f, point.f_min.number, subdivided(curve.knots, 3)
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
        Text("荷重と吸収エネルギーの関係", "Energy against load").of(berthing.ship.name),
        Panel(tuple(series), *axes),
        remark=curves.COMBINED_REMARK,
        height_mm=56,
    )


def draw_temperatures(sheet: Sheet, daily_means: Iterable[float], temperatures: Temperatures) -> None:
    """Draw the histogram and the cumulative share of the daily means, with the design temperatures."""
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


def draw_distribution(berthing: Berthing) -> None:
    """Draw where the limiting velocity lies in the ship's distribution of velocities, if it has one."""
    ship, sheet, V_E = berthing.ship, berthing.sheet, berthing.V_E
    if not (berthing.S_E and ship.risk_inputs and ship.risk_inputs.distribution):
        return
    xi = ship.risk_inputs.distribution.operands["xi"].number
    logarithm = NormalDist(math.log(V_E.number) - berthing.S_E.number * xi, xi)
    end = 1.15 * max(V_E.number, ship.V_b.number, math.exp(logarithm.inv_cdf(0.99)))
    velocities = sorted({V_E.number, *(end * (step / 80) ** 1.5 for step in range(1, 81))})
    curve = points(velocities, (logarithm.pdf(math.log(each)) / each for each in velocities))
    tail, top = curve[velocities.index(V_E.number) :], 1.1 * max(y for _, y in curve)
    series = (
        Series("area", ((tail[0][0], 0), *tail, (tail[-1][0], 0)), shade=0.5),
        Series("solid", ((0, 0), *curve)),
        Series("dashed", points((ship.V_b.number,) * 2, (0, top)), ship.V_b.equation),
        Series("bold", points((V_E.number,) * 2, (0, top)), V_E.equation),
    )
    density = Axis(Text("確率密度 (s/m)", "Density (s/m)"), start=0, end=top)
    sheet.figure(
        Text("接岸速度の分布", "Distribution of the berthing velocity").of(ship.name),
        Panel(series, Axis(_VELOCITY, start=0, end=end), density),
        remark=text.DISTRIBUTION_REMARK,
        height_mm=46,
    )


def draw_for_the_operator(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Draw each ship's greatest velocity against its displacement, from half to the design value."""
    series, shares = [], subdivided([0.5, 1], 4)
    for index, each in enumerate(berthings):
        M_s, name = each.ship.M_s.number, each.ship.name
        limits = ((M_s * share, find_velocity_when_lighter(each, each.sheet["V_max"], share)) for share in shares)
        line = tuple((mass, velocity) for mass, velocity in limits if velocity)
        series += [
            Series(_STYLES[index % len(_STYLES)], line, Text.symbol("V_max").of(name)),
            Series("marker", points([M_s], [each.ship.V_b.number]), Text.symbol("V_b").of(name), variant=index),
        ]
    sheet.figure(
        Text("排水量と接岸速度の上限", "Greatest berthing velocity against displacement"),
        Panel(tuple(series), Axis(Text("排水量 (t)", "Displacement (t)"), start=0), Axis(_VELOCITY, start=0)),
        remark=FOR_THE_OPERATOR,
        height_mm=62,
    )
