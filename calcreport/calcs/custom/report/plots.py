"""Plots of a result against one of the inputs, made by calculating the same steps again."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import groupby, pairwise

from calcreport.calcs.custom.clauses.scope import CaseResult
from calcreport.calcs.custom.inputs.entries import in_unit
from calcreport.calcs.custom.inputs.keys import OwnPlot
from calcreport.calcs.custom.text import refusals, sentences
from calcreport.common.errors import InputError, located, refusal
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.tokens import plain_name
from calcreport.maths.units import pretty
from calcreport.trace.plots import Axis, LineStyle, Panel, Series, points
from calcreport.trace.values import Value

_Point = tuple[float, float | None]  # y is None where the steps give no result

_INTERVALS = 40
_STYLES: tuple[LineStyle, ...] = ("bold", "dashed", "dash-dot", "solid", "dotted")


def draw_plot(sheet: Sheet, plot: OwnPlot, cases: Sequence[CaseResult]) -> None:
    """Print a plot with a curve for each of the first few cases. The governing case must come first.

    A plot is refused if its result does not depend on its input, if its range is invalid, or if there is no result
    anywhere in the range.
    """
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
    sharing: dict[tuple[_Point, ...], list[Text]] = {}  # equal curves are drawn once
    for case in cases:
        result_at = partial(_result_at, case, x, y)
        curve = [(at, result_at(at)) for at in sorted({*even, *dict(marked)})]
        curve = sorted([*curve, *_poles(result_at, curve)], key=lambda point: point[0])
        sharing.setdefault(tuple(curve), []).append(case.scope.sheet.subject)
    for style, (drawn, names) in zip(_STYLES, sharing.items(), strict=False):
        pieces = [list(piece) for is_gap, piece in groupby(drawn, lambda point: point[1] is None) if not is_gap]
        if not pieces:
            raise refusal(refusals.NOTHING_TO_PLOT, plot.place_of("between"))
        has_gaps |= sum(map(len, pieces)) < len(drawn)
        label = Text.listed(names) if len(cases) > 1 else BLANK
        for index, piece in enumerate(pieces):
            series.append(Series(style, points(*zip(*piece, strict=True)), BLANK if index else label))
    series += _limit_lines(cases, result, against, ends)
    if marked:
        series.append(Series("marker", points(*zip(*marked, strict=True)), sentences.DESIGN_VALUE))
    caption = plot.title or sentences.PLOT.format(result=Text.symbol(result), against=Text.symbol(against))
    remark = sentences.PLOT_REMARK + (sentences.PLOT_GAPS if has_gaps else BLANK)
    sheet.figure(caption, Panel(tuple(series), _axis(x), _axis(y)), remark=remark)


def _result_at(case: CaseResult, x: Value, y: Value, at: float) -> float | None:
    """Return the result `y` of a case when the input `x` is `at`, or None if the steps then give no result."""
    scope = case.scope.sketch()
    scope.values[x.symbol] = replace(x, magnitude=at)
    behind = scope.definitions.behind([y.symbol])
    with suppress(InputError):
        for symbol, calculate in case.steps.items():
            if symbol in behind:
                calculate(scope)
        return scope.values[y.symbol].to(y.unit)
    return None


def _poles(result_at: Callable[[float], float | None], curve: Sequence[_Point]) -> Iterator[_Point]:
    """Yield a gap where the curve changes sign through infinity, as a line across it would show a false zero."""
    for (start, one), (end, other) in pairwise(curve):
        if one is not None and other is not None and one * other < 0:
            middle = result_at((start + end) / 2)
            if middle is None or not min(one, other) <= middle <= max(one, other):
                yield (start + end) / 2, None


def _limit_lines(cases: Sequence[CaseResult], result: str, against: str, ends: Sequence[float]) -> Iterator[Series]:
    """Yield a level line for each limit on the result that is the same in every case and all along the range."""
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
    label = sentences.TITLE_AND_SYMBOL.format(title=value.title, symbol=Text.symbol(value.symbol))
    return Axis(label.of(Text.literal(pretty(value.unit))) if value.unit else label)
