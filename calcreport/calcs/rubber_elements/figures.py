"""Load against compression, as designed and as measured."""

from calcreport.calcs.rubber_elements.design import Design
from calcreport.calcs.rubber_elements.measured import RecordedCurve
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Axis, Panel, Series, points
from calcreport.trace.series import DataSeries

_AXES = Axis(Text("圧縮量 (mm)", "Compression (mm)"), start=0), Axis(Text("荷重 (kN)", "Load (kN)"), start=0)
_ABSORBED = Text("吸収エネルギー $E$", "Energy absorbed, $E$")


def draw_design(sheet: Sheet, design: Design) -> None:
    y, y_0, R = design.y.to("mm"), design.y_0.to("mm"), design.R.number
    end = max(y, y_0)
    top = R * end / y
    series = (
        Series("area", points((0, y, y), (0, R, 0)), _ABSORBED),
        Series(
            "bold", points((0, end), (0, top)), Text("ゴム {n} 本の荷重", "Load on {n} elements").format(n=design.n)
        ),
        Series("dashed", points((y_0, y_0), (0, top)), Text("許容圧縮量 $y_0$", "Safe compression $y_0$")),
        Series("marker", ((y, R),), Text("反力 $R$", "Reaction $R$")),
    )
    sheet.figure(Text("荷重と圧縮量の関係", "Load against compression"), Panel(series, *_AXES), height_mm=58)


def draw_measured(curve: RecordedCurve, summed: DataSeries | None) -> None:
    loads, loading = curve.loads.numbers, curve.loading.numbers
    series = [
        Series("area", points((loading[0], *loading, loading[-1]), (0, *loads, 0)), _ABSORBED),
        Series("bold", points(loading, loads), Text("加圧時", "Loading")),
    ]
    if curve.unloading:
        series.append(Series("dashed", points(curve.unloading.numbers, loads), Text("減圧時", "Unloading")))
    if summed:
        series.append(Series("dotted", points(summed.numbers, loads), summed.title))
    caption = Text("荷重と圧縮量の実測値", "Measured load against compression").of(curve.sheet.subject)
    curve.sheet.figure(caption, Panel(tuple(series), *_AXES), height_mm=50)
