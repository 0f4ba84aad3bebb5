"""Measured compression curves: energy by area, hysteresis, and elements stacked in series (II-2)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.rubber_elements import words
from calcreport.calcs.rubber_elements.model import TEST_COMPRESSION, TEST_LOAD, Tests
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries

_SOURCE = HARUTA_1955.at(Text("II-2, II-3", "II-2, II-3"))
_TABLE_3 = HARUTA_1955.table(3)
_SUMMED = Variable("y_sum", Text("単独の圧縮量の和", "Sum of the single elements"), "mm", key="summed")
_ABSORBED = Variable("E", Text("吸収エネルギー", "Energy absorbed"), "kJ")
_RETURNED = Variable("E_r", Text("減圧時に戻るエネルギー", "Energy returned on unloading"), "kJ", key="E_returned")
_IN_SERIES = Variable(
    "E_sum", Text("圧縮量の和による吸収エネルギー", "Energy from the summed compressions"), "kJ", key="E_series"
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


@dataclass(frozen=True)
class RecordedCurve:
    sheet: Sheet
    loads: DataSeries
    loading: DataSeries
    unloading: DataSeries | None


def record_curves(sheet: Sheet, tests: Tests) -> tuple[DataSeries, dict[str, RecordedCurve]]:
    """The loads, and each curve by its id."""
    loads = sheet.given_series(TEST_LOAD, tests.readings.loads.numbers, tests.readings.loads.origin)

    def column(part: Sheet, key: str, title: Text, heading: str) -> DataSeries:
        readings = tests.readings.compressions[heading]
        return part.given_series(replace(TEST_COMPRESSION, key=key, title=title), readings.numbers, readings.origin)

    curves = {}
    for key, curve in tests.curves.items():
        part = sheet.part(key, curve.name or Text.literal(key))
        loading, unloading = column(part, "loading", part.subject, curve.loading), None
        if curve.unloading:
            unloading = column(part, "unloading", part.subject.of(Text("減圧時", "unloading")), curve.unloading)
        curves[key] = RecordedCurve(part, loads, loading, unloading)
    return loads, curves


def energies(curve: RecordedCurve) -> None:
    sheet = curve.sheet
    E = sheet.solve(_ABSORBED, _work, words.AREA_ON_LOADING, _SOURCE, curve.loads, curve.loading)
    if curve.unloading:
        E_returned = sheet.solve(_RETURNED, _work, words.AREA_ON_UNLOADING, _SOURCE, curve.loads, curve.unloading)
        if sheet.step(HYSTERESIS, E=E, E_returned=E_returned) < 0:
            sheet.warn("hysteresis", words.MORE_RETURNS)


def in_series(stack: RecordedCurve, elements: Sequence[RecordedCurve]) -> DataSeries:
    """Gives the summed compressions."""
    sheet = stack.sheet
    summed = sheet.solve_series(_SUMMED, _sum, words.SUMMED, _TABLE_3, *(each.loading for each in elements))
    at_greatest_load = {"summed": shortest(summed.numbers[-1]), "measured": shortest(stack.loading.numbers[-1])}
    sheet.solve(_IN_SERIES, _work, words.AREA_OF_THE_SUM.format(**at_greatest_load), _TABLE_3, stack.loads, summed)
    sheet.step(SERIES_RATIO)
    return summed


def _sum(*compressions: DataSeries) -> list[float]:
    return [sum(row) for row in zip(*(each.numbers for each in compressions), strict=True)]


def _work(loads: DataSeries, compressions: DataSeries) -> float:
    """kJ, from kN and mm."""
    return Polyline(compressions.numbers, loads.numbers).area(compressions.numbers[-1]) / 1000
