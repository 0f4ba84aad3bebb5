"""Compares a report's simulated results with this machine's, which chaotic motion can make different."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from calcreport.common.errors import InputError
from calcreport.common.text import Text
from calcreport.review.diff.details import NOISE
from calcreport.review.diff.difference import ValueChange
from calcreport.trace.record import Trace
from calcreport.trace.values import Solution

SimulatedNumbers = Mapping[str, Sequence[float]]

_DIFFERS = Text(
    "{id}: 計算書 {old}、この計算機 {new}{change}", "{id}: the report has {old}, this machine gives {new}{change}"
)
_HISTORY_DIFFERS = Text(
    "{id}: 図に用いた系列が、この計算機の結果と異なります。",
    "{id}: the series in the report's figure is not the one that this machine gives.",
)


def with_stored_results(stored: Trace, own: Trace, calculate: Callable[[SimulatedNumbers], Trace]) -> Trace:
    """Return the recalculation that the report is compared with. That is `own` unless the simulated results differ.

    `calculate` runs the project again, and takes each stored result that is within its tolerance. Such a run is used
    only if it is consistent in itself, and has the same verdicts and warnings as this machine's own results.
    """
    numbers = simulated_numbers(stored)
    if not numbers or numbers == simulated_numbers(own):
        return own
    try:
        accepted = calculate(numbers)
    except InputError:
        return own
    return accepted if _outcomes(accepted) == _outcomes(own) else own


def tolerated_differences(accepted: Trace, own: Trace) -> Iterator[Text]:
    """List each stored result that was taken into `accepted`, or follows from one, beside this machine's figure."""
    changes = {key: ValueChange(value, own.values.get(key)) for key, value in accepted.values.items()}
    real = [(key, change) for key, change in changes.items() if change.is_changed]
    for key, change in sorted(real, key=lambda each: -abs(each[1].per_cent or 0)):
        share = "" if change.per_cent is None else f" ({change.per_cent:+.1f} %)"
        yield _DIFFERS.format(id=key, old=change.shown[0], new=change.shown[1], change=share)
    for key, series in accepted.series.items():
        numbers = own.series[key].numbers if key in own.series else ()
        pairs = zip(series.numbers, numbers, strict=False)
        if len(numbers) != len(series.numbers) or not all(math.isclose(*each, rel_tol=NOISE) for each in pairs):
            yield _HISTORY_DIFFERS.format(id=key)


def _outcomes(trace: Trace) -> tuple[dict[str, bool | None], set[str]]:
    """Return whether each check passed, by its id, and the ids of the warnings."""
    return {key: check.passed for key, check in trace.checks.items()}, {each.id for each in trace.warnings}


def simulated_numbers(trace: Trace) -> SimulatedNumbers:
    """Return the values and series that a simulation gave, by id."""

    def is_simulated(origin: object) -> bool:
        return isinstance(origin, Solution) and origin.tolerance > 0

    values = {key: (each.number,) for key, each in trace.values.items() if is_simulated(each.origin)}
    return {**values, **{key: each.numbers for key, each in trace.series.items() if is_simulated(each.origin)}}
