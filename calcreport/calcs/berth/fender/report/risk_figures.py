"""Where the limiting velocity lies in the distribution, and how it varies with the displacement."""

import math
from collections.abc import Sequence
from statistics import NormalDist

from calcreport.calcs.berth.fender.clauses.risk import LIMITING_VELOCITY, Margin
from calcreport.calcs.berth.fender.text import risk as words
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.polyline import subdivided
from calcreport.trace.plots import Axis, LineStyle, Panel, Series, points

_STYLES: tuple[LineStyle, ...] = ("solid", "dashed", "dash-dot", "dotted", "bold", "thin")
_VELOCITY = Text("接岸速度 (m/s)", "Berthing velocity (m/s)")


def draw_distribution(sheet: Sheet, margin: Margin) -> None:
    ship, V_E = margin.ship, margin.V_E
    if not (margin.S_E and ship.exposure and ship.exposure.distribution):
        return
    xi = ship.exposure.distribution.operands["xi"].number
    logarithm = NormalDist(math.log(V_E.number) - margin.S_E.number * xi, xi)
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
        remark=words.DISTRIBUTION_REMARK,
        height_mm=46,
    )


def draw_for_the_operator(sheet: Sheet, margins: Sequence[Margin]) -> None:
    series, shares = [], subdivided([0.5, 1], 10)
    for index, each in enumerate(margins):
        M_s, name = each.ship.M_s.number, each.ship.name
        # The energy is in proportion to the displacement.
        limits = (
            evaluate(LIMITING_VELOCITY.tree, {"V_b": each.V_E.number, "E_s": 1, "E_f": share}) for share in shares
        )
        series += [
            Series(
                _STYLES[index % len(_STYLES)],
                points((M_s * share for share in shares), limits),
                Text.symbol("V_E").of(name),
            ),
            Series("marker", points([M_s], [each.ship.V_b.number]), Text.symbol("V_b").of(name), variant=index),
        ]
    sheet.figure(
        Text("排水量と、吸収エネルギーを使い切る接岸速度", "Velocity that uses up the energy, against displacement"),
        Panel(tuple(series), Axis(Text("排水量 (t)", "Displacement (t)"), start=0), Axis(_VELOCITY, start=0)),
        remark=words.FOR_THE_OPERATOR,
        height_mm=62,
    )
