"""A wind or a current from every direction: the results of each, and the greatest wind that the mooring holds."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from calcreport.calcs.mooring.clauses.load_cases import DIRECTIONS, LoadCase
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Fault, triple
from calcreport.calcs.mooring.report import figures
from calcreport.calcs.mooring.text import calculation as words
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text, in_a_sentence
from calcreport.engine.writing import Entry, cells_of
from calcreport.maths.numbers import fixed
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries

if TYPE_CHECKING:
    from calcreport.calcs.mooring.numerics.restraints import Array
    from calcreport.calcs.mooring.numerics.statics import Rest

_DIRECTION = Variable("phi", Text("向き", "Direction"), "deg", key="directions")
_SHARE = Variable("eta", Text("張力の比", "Ratio of the tension"), key="tension_ratios")
_DEFLECTION = Variable("delta_s", Text("変形量", "Deflection"), "%", key="deflections")
_REACTION = Variable("R_st", Text("反力", "Reaction"), "kN", key="reactions")
_WINDS = Variable("U_lim", Text("限界風速", "Greatest wind held"), "m/s", key="winds_held")
_LEAST_WIND = Variable(
    "U_lim", Text("最小の限界風速", "Greatest wind held from every direction"), "m/s", key="wind_held", figures=3
)


def where_lost(case: LoadCase, faults: Sequence[Fault]) -> Text:
    each = len(faults) // len(DIRECTIONS)
    lost = dict.fromkeys(DIRECTIONS[index // each] for index, fault in enumerate(faults) if fault)
    return words.FROM_DIRECTIONS.format(directions=in_a_sentence(Text.literal(f"{each}°") for each in lost))


def of_the_worst(by_combination: "Array") -> int:
    return DIRECTIONS[int(by_combination.round(6).reshape(len(DIRECTIONS), -1).max(axis=1).argmax())]


def governing(rig: Rig, case: LoadCase, rest: "Rest") -> int:
    """Tabulates each direction, and gives the combination with the highest ratio of any check."""
    sheet, shares = case.sheet, rest.shares(rig.limits).round(9)
    count = len(DIRECTIONS)
    of_lines = shares[:-2].reshape(len(rig.groups), count, -1).max(axis=2)
    deflections = map(rig.per_cent, rest.deflection[:, LOWER].reshape(count, -1).max(axis=1))
    columns = [
        sheet.solved_series(variable, numbers, words.EACH_DIRECTION, OWN_METHOD, rig, case, *rig.capacities)
        for variable, numbers in (
            (_DIRECTION, DIRECTIONS),
            (_SHARE, of_lines.max(axis=0)),
            (_DEFLECTION, deflections),
            (_REACTION, rest.reaction[:, UPPER].reshape(count, -1).max(axis=1)),
        )
    ]
    cells: list[Sequence[Entry]] = [
        _cells(columns[0], 0),
        [rig.groups[index].name for index in of_lines.argmax(axis=0)],
        *(_cells(each, places) for each, places in zip(columns[1:], (2, 1, 0), strict=True)),
    ]
    headings = [_DIRECTION.title, Text("最も厳しい係留索", "Governing line"), *(each.title for each in columns[1:])]
    before_figure = sheet.reserve()
    if winds := draw_greatest_winds(rig, case):
        cells, headings = [*cells, _cells(winds, 1)], [*headings, winds.title]
    caption = Text("向きごとの結果", "Results by direction").of(case.name)
    before_figure.table(
        caption, headings, zip(*cells, strict=True), words.BY_DIRECTION + (gusts_allowed_for(case) if winds else BLANK)
    )
    return int(shares.max(axis=0).argmax())


def _cells(series: DataSeries, places: int) -> Sequence[Entry]:
    return cells_of(series, lambda each: fixed(each, places))


def draw_greatest_winds(rig: Rig, case: LoadCase) -> DataSeries | None:
    """Find and draw the greatest wind held from each direction, for a steady case that tries them all."""
    if case.keys.moves or not (winds := find_greatest_winds(rig, case)):
        return None
    figures.draw_polar(case.sheet, winds, case.sheet["U"], gusts_allowed_for(case))
    return winds


def find_greatest_winds(rig: Rig, case: LoadCase) -> DataSeries | None:
    """Record the greatest mean wind held from each direction, and the least of them, if the case tries them all.

    A simulated case must have passed its checks. It is credited with no more than the wind that was simulated.
    """
    from calcreport.calcs.mooring.numerics.statics import FASTEST_WIND, greatest_winds

    sheet, wind = case.sheet, case.flows.get("wind")
    if not wind or wind.forces:
        return None
    U = sheet["U"]
    unit_loads = [triple(*(part / U.number**2 for part in each)) for each in case.loads("wind")]
    found = greatest_winds(rig.layout, unit_loads, case.loads("current"), rig.limits)
    numbers = found.reshape(len(DIRECTIONS), -1).min(axis=1)
    method = words.GREATEST_WIND.format(fastest=FASTEST_WIND)
    if case.keys.moves:
        numbers, method = numbers.clip(max=math.floor(round(10 * U.number, 6)) / 10), method + words.AS_SIMULATED
        worst = BLANK
    else:
        method += words.NO_MOTION_IN_THE_LIMIT + gusts_allowed_for(case)
        worst = words.WEAKEST_DIRECTION.format(direction=DIRECTIONS[int(numbers.argmin())])
    winds = sheet.solved_series(_WINDS, numbers, method, OWN_METHOD, rig, case, *rig.capacities)
    sheet.solved(_LEAST_WIND, numbers.min(), method + worst, OWN_METHOD, winds)
    return winds


def gusts_allowed_for(case: LoadCase) -> Text:
    """The sentence that must go with any wind that is called held: which gusts it allows for."""
    if case.keys.gusts:
        return words.GUSTS_SIMULATED
    G = case.gust_factor
    return words.GUSTS_BY_A_FACTOR.format(G=G) if G and G.number > 1 else words.GUSTS_LEFT_OUT
