"""Measured compression curves: energy by area, hysteresis, and elements stacked in series (II-2)."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.rubber_elements.model import MeasuredCurve, Tests
from calcreport.common.errors import Problems, refusal, suggestion
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.curve_columns import LOAD_HEADINGS, place_of, require_rising
from calcreport.inputs.tables import DataTable, open_table
from calcreport.inputs.toml import Typed
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.plots import Axis, Panel, Series, points

_SOURCE = HARUTA_1955.at(Text("II-2, II-3", "II-2, II-3"))
_LOAD = Variable("P", Text("荷重", "Load"), "kN", at_least=0)
_COMPRESSION = Variable("y", Text("圧縮量", "Compression"), "mm", at_least=0)
_ABSORBED = Variable("E", Text("吸収エネルギー", "Energy absorbed"), "kJ")
_RETURNED = Variable("E_r", Text("減圧時に戻るエネルギー", "Energy returned on unloading"), "kJ", key="E_returned")
_IN_SERIES = Variable(
    "E_sum", Text("圧縮量の和から求めた吸収エネルギー", "Energy from the summed compressions"), "kJ", key="E_series"
)

HYSTERESIS = Formula(
    "eta = 1 - E_returned / E", Text("ヒステリシス損失率", "Hysteresis loss"), DEFINITION, "%", key="hysteresis"
)
SERIES_RATIO = Formula(
    "kappa = E_series / E",
    Text("実測に対する比", "Ratio of the summed to the measured energy"),
    DEFINITION,
    key="series_ratio",
)


def analyse_tests(sheet: Sheet, tests: Tests) -> None:
    table = open_table(tests.records, LOAD_HEADINGS)
    problems = Problems()
    cells = table.quantities(table.column(*LOAD_HEADINGS), _LOAD, problems)
    require_rising(cells, problems)
    if len(table.rows) < 2:
        problems.add(Text("曲線には 2 行以上が必要です。", "A curve needs at least two rows."), tests.records.place)
    columns = {
        heading: _compressions(table, heading, problems)
        for curve in tests.curves.values()
        for heading in (curve.loading, curve.unloading)
        if heading
    }
    problems.raise_any()
    loads = [cell.magnitude for cell in cells]
    loading = {key: columns[curve.loading] for key, curve in tests.curves.items()}

    names: dict[str, Text] = {}
    for key, curve in tests.curves.items():
        names[curve.loading] = curve.name or Text.literal(key)
        if curve.unloading:
            names[curve.unloading] = names[curve.loading].of(Text("減圧時", "unloading"))

    sheet.heading(Text("圧縮試験の整理", "Compression tests"))
    sheet.table(
        Text("圧縮試験の記録", "Record of the compression tests"),
        (
            Text("荷重 (kN)", "Load (kN)"),
            *(Text("{name} (mm)", "{name} (mm)").format(name=names[heading]) for heading in columns),
        ),
        [
            (significant(load), *(shortest(column[row]) for column in columns.values()))
            for row, load in enumerate(loads)
        ],
        Text("{file} による。", "It is from {file}.").format(file=tests.records.short_name),
    )
    for key, curve in tests.curves.items():
        part = sheet.part("tests").part(key, curve.name or Text.literal(key))
        part.heading(part.subject, 3)
        unloading = columns[curve.unloading] if curve.unloading else None
        _analyse_curve(part, loads, loading[key], unloading, _summed(curve, loading))


def _compressions(table: DataTable, heading: Typed, problems: Problems) -> list[float]:
    cells = []
    with problems.gathered():
        cells = table.quantities(table.column(heading, place=heading.place), _COMPRESSION, problems)
        for before, cell in pairwise(cells):
            if cell.magnitude < before.magnitude:
                message = Text(
                    "荷重が増えるのに圧縮量が {before} から {found} に減っています。",
                    "The compression falls from {before} to {found} as the load rises.",
                )
                problems.add(message, place_of(cell), before=before.figure, found=cell.figure)
        if cells and cells[0].magnitude == cells[-1].magnitude:
            problems.add(Text("圧縮量が変化していません。", "The compression never changes."), place_of(cells[-1]))
    return [cell.magnitude for cell in cells]


def _summed(curve: MeasuredCurve, loading: Mapping[str, Sequence[float]]) -> list[float]:
    """Elements in series add their compressions at equal load."""
    for key in curve.stack_of:
        if key not in loading:
            message = Text("曲線「{key}」はありません。{hint}", "There is no curve “{key}”. {hint}")
            raise refusal(message, key.place, key=key, hint=suggestion(key, loading))
    return [sum(row) for row in zip(*(loading[key] for key in curve.stack_of), strict=True)]


def _work(loads: Sequence[float], compressions: Sequence[float]) -> float:
    """kJ, from kN and mm."""
    return Polyline(compressions, loads).area(compressions[-1]) / 1000


def _analyse_curve(
    sheet: Sheet,
    loads: Sequence[float],
    loading: Sequence[float],
    unloading: Sequence[float] | None,
    summed: Sequence[float],
) -> None:
    by_area = Text(
        "{curve}の曲線の下の面積を台形公式で求める。",
        "It is the area under the {curve} curve, by the trapezoidal rule.",
    )
    sheet.solved(_ABSORBED, _work(loads, loading), by_area.format(curve=Text("加圧時", "loading")), _SOURCE)
    series = [
        Series(
            "area",
            points((loading[0], *loading, loading[-1]), (0, *loads, 0)),
            Text("吸収エネルギー $E$", "Energy absorbed, $E$"),
        ),
        Series("bold", points(loading, loads), Text("加圧時", "Loading")),
    ]
    if unloading:
        sheet.solved(_RETURNED, _work(loads, unloading), by_area.format(curve=Text("減圧時", "unloading")), _SOURCE)
        if sheet.step(HYSTERESIS).number < 0:
            message = Text(
                "減圧時のエネルギーが加圧時を上回る。列の指定を確認すること。",
                "More energy returns than was absorbed. Check which column is which.",
            )
            sheet.warn("hysteresis", message)
        series.append(Series("dashed", points(unloading, loads), Text("減圧時", "Unloading")))
    if summed:
        method = Text(
            "上下に重ねた要素の圧縮量は、同じ荷重での単独の圧縮量の和となる（最大荷重で {summed} mm、"
            "実測は {measured} mm）。",
            "Stacked elements add their own compressions at equal load ({summed} mm at the greatest load, "
            "against {measured} mm measured).",
        ).format(summed=shortest(summed[-1]), measured=shortest(loading[-1]))
        sheet.solved(
            _IN_SERIES,
            _work(loads, summed),
            method + by_area.format(curve=Text("この和", "summed")),
            HARUTA_1955.table(3),
        )
        sheet.step(SERIES_RATIO)
        series.append(Series("dotted", points(summed, loads), Text("単独の圧縮量の和", "Sum of the single elements")))
    axes = Axis(Text("圧縮量 (mm)", "Compression (mm)"), start=0), Axis(Text("荷重 (kN)", "Load (kN)"), start=0)
    caption = Text("荷重と圧縮量の実測値", "Measured load against compression").of(sheet.subject)
    sheet.figure(caption, Panel(tuple(series), *axes), height_mm=50)
