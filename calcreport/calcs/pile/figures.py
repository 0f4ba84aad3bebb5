"""Load against deflection, with the energy absorbed."""

from calcreport.extension import Axis, Panel, Series, Sheet, Text, Value

from . import words
from .repeated_loading import Deflections


def draw_energy(sheet: Sheet, P: Value, found: Deflections, E_pile: Value) -> None:
    load, first, greatest = P.number, found.y_first.number, found.y_max.number
    across = Axis(Text("載荷点変位 (m)", "Deflection at the load (m)"), start=0, end=1.1 * greatest)
    up = Axis(Text("荷重 (kN)", "Load (kN)"), start=0, end=1.1 * load)
    at_first = (
        Series("area", ((0, 0), (first, load), (first, 0)), shade=0.1),
        Series("marker", ((first, load),), found.y_first.equation),
    )
    at_berthing = (
        Series(
            "area",
            ((greatest - found.y_energy.number, 0), (greatest, load), (greatest, 0)),
            E_pile.equation,
            shade=0.35,
        ),
        Series("marker", ((greatest, load),), found.y_max.equation, variant=1),
        Series("marker", ((found.y_set.number, 0),), found.y_set.equation, variant=2),
        Series("marker", ((found.y_residual.number, 0),), found.y_residual.equation, variant=3),
    )
    sheet.figure(
        Text("杭の変形による吸収エネルギー", "Energy absorbed by the pile's deflection"),
        Panel(at_first, across, up),
        Panel(at_berthing, across, up),
        remark=words.FIGURE_REMARK,
        height_mm=56,
    )
