"""A result drawn against one of the inputs, by working the same steps again."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, pairwise

from calcreport.calcs.custom import refusals, words
from calcreport.calcs.custom.inputs import in_unit
from calcreport.calcs.custom.model import OwnPlot
from calcreport.calcs.custom.working import Worked
from calcreport.common.errors import InputError, located, refusal
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.tokens import plain_name
from calcreport.maths.units import pretty
from calcreport.trace.plots import Axis, LineStyle, Panel, Series, points
from calcreport.trace.values import Value

_INTERVALS = 40
_STYLES: tuple[LineStyle, ...] = ("bold", "dashed", "dash-dot", "solid", "dotted")


def draw_plot(sheet: Sheet, plot: OwnPlot, cases: Sequence[Worked]) -> None:
    """A curve for each of the first few `cases`, of which the first governs."""
    result, against, scope = plain_name(plot.result), plain_name(plot.against), cases[0].scope
    is_known = result in scope.definitions.steps and against in scope.definitions.inputs
    if not (is_known and against in scope.definitions.behind([result])) or any(
        name not in each.scope.values for name in (result, against) for each in cases
    ):
        raise refusal(refusals.NOT_PLOTTABLE, plot.place)
    x, y = scope.values[against], scope.values[result]
    with located(plot.place_of("between")):
        trial = sheet.trial()
        ends = [trial.given(in_unit(each.named(f"{index}."), x.unit)).number for index, each in enumerate(plot.between)]
        if len(ends) != 2 or ends[0] >= ends[1]:
            raise refusal(refusals.TWO_ENDS)
    even = [ends[0] + (ends[1] - ends[0]) * index / _INTERVALS for index in range(_INTERVALS + 1)]
    series, has_gaps, cases = list[Series](), False, cases[: len(_STYLES)]
    marked = [(each.scope.values[against].to(x.unit), each.scope.values[result].to(y.unit)) for each in cases]
    marked = [point for point in marked if ends[0] <= point[0] <= ends[1]]
    sharing: dict[tuple[tuple[float, float | None], ...], list[Text]] = {}  # one curve would hide its like
    for case in cases:
        curve = [
            (at, _result_at(case, result, replace(x, magnitude=at), y.unit)) for at in sorted({*even, *dict(marked)})
        ]
        curve = sorted([*curve, *_poles(case, result, x, y.unit, curve)], key=lambda point: point[0])
        sharing.setdefault(tuple(curve), []).append(case.scope.sheet.subject)
    for style, (drawn, names) in zip(_STYLES, sharing.items(), strict=False):
        pieces = [list(piece) for is_gap, piece in groupby(drawn, lambda point: point[1] is None) if not is_gap]
        if not pieces:
            raise refusal(refusals.NOTHING_TO_PLOT, plot.place_of("between"))
        has_gaps |= sum(map(len, pieces)) < len(drawn)
        label = Text.listed(names) if len(cases) > 1 else BLANK
        series += (
            Series(style, points(*zip(*piece, strict=True)), BLANK if index else label)
            for index, piece in enumerate(pieces)
        )
    series += _limits(cases, result, against, ends)
    if marked:
        series.append(Series("marker", points(*zip(*marked, strict=True)), words.DESIGN_VALUE))
    caption = plot.title or words.PLOT.format(result=Text.symbol(result), against=Text.symbol(against))
    remark = words.PLOT_REMARK + (words.PLOT_GAPS if has_gaps else BLANK)
    sheet.figure(caption, Panel(tuple(series), _axis(x), _axis(y)), remark=remark)


def _result_at(case: Worked, result: str, varied: Value, spelling: str) -> float | None:
    scope = case.scope.on(case.scope.sheet.trial(sketch=True))
    scope.values = {name: each for name, each in scope.values.items() if "(" not in name} | {varied.symbol: varied}
    behind = scope.definitions.behind([result])
    with suppress(InputError):
        for symbol, recipe in case.recipes.items():
            if symbol in behind:
                recipe(scope)
        return scope.values[result].to(spelling)
    return None


def _poles(
    case: Worked, result: str, x: Value, spelling: str, curve: Sequence[tuple[float, float | None]]
) -> Iterator[tuple[float, None]]:
    """A change of sign through infinity is a gap. A line across it would show a zero that is not there."""
    for (start, one), (end, other) in pairwise(curve):
        if one is not None and other is not None and one * other < 0:
            middle = _result_at(case, result, replace(x, magnitude=(start + end) / 2), spelling)
            if middle is None or not min(one, other) <= middle <= max(one, other):
                yield (start + end) / 2, None


def _limits(cases: Sequence[Worked], result: str, against: str, ends: Sequence[float]) -> Iterator[Series]:
    """What the result is checked against, where that is the same for every case and all along the range."""
    scope = cases[0].scope
    values, y = scope.sheet.ledger.values, scope.values[result]
    for own, *checks in zip(scope.definitions.checks, *(each.checks for each in cases), strict=True):
        others = [name for name in own.names if name != result]
        if y.id in (checks[0].left, checks[0].right) and against not in scope.definitions.behind(others):
            limits = [values[each.right if checks[0].left == y.id else each.left] for each in checks]
            if len({each.si for each in limits}) == 1 and own.names.count(result) == 1:
                limit = limits[0]
                figure = limit.equation if limit.symbol else Text.literal(str(limit))
                yield Series("thin", points(ends, [limit.to(y.unit)] * 2), limit.title, end_label=figure)


def _axis(value: Value) -> Axis:
    label = Text("{title} {symbol}", "{title}, {symbol}").format(title=value.title, symbol=Text.symbol(value.symbol))
    return Axis(label.of(Text.literal(pretty(value.unit))) if value.unit else label)
