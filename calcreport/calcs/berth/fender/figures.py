"""Figures of the fender's performance."""

from collections.abc import Callable, Sequence

from calcreport.calcs.berth.fender.curve import Performance
from calcreport.calcs.berth.fender.operating_point import OperatingPoint
from calcreport.calcs.berth.fender.structure import Flexibility
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.polyline import subdivided
from calcreport.trace.plots import Axis, Line, Panel, Point, Series, points


def draw_performance(sheet: Sheet, curve: Performance, ships: Sequence[OperatingPoint]) -> None:
    deflections = subdivided(curve.knots, 3)
    scales: list[tuple[Line, Text, list[float]]] = [
        ("solid", Text("上限性能", "Upper bound"), sorted({ship.upper for ship in ships})),
        ("dotted", Text("標準性能", "Standard"), [1.0]),
        ("dashed", Text("下限性能", "Lower bound"), sorted({ship.lower for ship in ships})),
    ]

    def panel(standard: Callable[[float], float], marks: list[Point | None], label: Text) -> Panel:
        series = [
            Series(style, points((100 * at for at in deflections), (scale * standard(at) for at in deflections)), name)
            for style, name, values in scales
            for scale in values
        ]
        series += [
            Series("marker", (mark,), ship.ship, variant=index)
            for index, (ship, mark) in enumerate(zip(ships, marks, strict=True))
            if mark
        ]
        return Panel(tuple(series), Axis(Text("変形量 (%)", "Deflection (%)"), start=0), Axis(label, start=0))

    sheet.figure(
        Text("防舷材の性能曲線と応答点", "Performance curves of the fender, with the operating points"),
        panel(curve.reaction, [ship.force for ship in ships], Text("反力 (kN)", "Reaction (kN)")),
        panel(curve.energy, [ship.energy for ship in ships], Text("吸収エネルギー (kJ)", "Energy absorbed (kJ)")),
        remark=Text(
            "反力の図の印は上限性能での接岸力 $P$ を、吸収エネルギーの図の印は下限性能での変形量 $delta$ を表す。",
            "The marks show the berthing force $P$ on the upper bound, and the deflection $delta$ on the lower.",
        ),
        height_mm=62,
    )


def draw_combined(ship: Sheet, curve: Performance, structure: Flexibility) -> None:
    """Figure 9.2.3 of the standard, on one ship's lower curve."""
    scale, deflections = ship["f_min"].number, subdivided(curve.knots, 3)
    loads = [scale * curve.reaction(at) for at in deflections]
    fender = [scale * curve.energy(at) for at in deflections]
    rising = subdivided([0, max(loads)], 30)
    total = [energy + structure.energy(load) for energy, load in zip(fender, loads, strict=True)]
    series = [
        Series("bold", points(loads, total), Text("防舷材＋係留施設", "Fender and structure")),
        Series("dashed", points(loads, fender), Text("防舷材", "Fender")),
        Series("dash-dot", points(rising, map(structure.energy, rising)), Text("係留施設", "Structure")),
        Series("dotted", points((0, max(loads)), (ship["E_f"].number,) * 2), ship["E_f"].equation),
    ]
    if deflection := ship.get("deflection"):
        load = scale * curve.reaction(min(deflection.si, curve.rated_deflection))
        series.append(Series("marker", ((load, ship["E_f"].number),), Text("応答点", "Operating point")))
    axes = (
        Axis(Text("荷重 (kN)", "Load (kN)"), start=0),
        Axis(Text("吸収エネルギー (kJ)", "Energy absorbed (kJ)"), start=0),
    )
    ship.figure(
        Text("荷重と吸収エネルギーの関係", "Energy against load").of(ship.subject),
        Panel(tuple(series), *axes),
        remark=Text(
            "下限性能で、設計変形量までを示す。", "The fender is on its lower bound, up to the rated deflection."
        ),
    )
