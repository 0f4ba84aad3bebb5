"""Figures of the fender's performance."""

from collections.abc import Callable, Sequence

from calcreport.calcs.berth.curve import Performance
from calcreport.calcs.berth.operating_point import OperatingPoint
from calcreport.core.plots import Axis, Line, Panel, Point, Series, points
from calcreport.core.polyline import subdivided
from calcreport.core.sheet import Sheet
from calcreport.core.text import Text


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
        Text("防舷材の性能曲線と作動点", "Performance curves of the fender, with the operating points"),
        panel(curve.reaction, [ship.force for ship in ships], Text("反力 (kN)", "Reaction (kN)")),
        panel(curve.energy, [ship.energy for ship in ships], Text("吸収エネルギー (kJ)", "Energy absorbed (kJ)")),
        remark=Text(
            "反力の図の印は上限性能での接岸力 $P$ を、吸収エネルギーの図の印は下限性能での変形量 $delta$ を表す。",
            "The marks show the berthing force $P$ on the upper bound, and the deflection $delta$ on the lower.",
        ),
        height_mm=62,
    )
