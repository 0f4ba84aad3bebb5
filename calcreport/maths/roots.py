"""The search for every root of an equation within a range."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from calcreport.maths.bisection import bisect, midpoint

Residual = Callable[[float], float]  # NaN where the equation is not defined
_Point = tuple[float, float]

INTERVALS = 200
_RESOLVED = 1e-7  # the share of the nearby residual that may be left at a root. A jump or a pole leaves far more


def roots_between(residual: Residual, low: float, high: float) -> list[float]:
    """Return the roots in rising order: where the residual changes sign, and where a dip in it reaches zero."""
    points = _with_edges([(x, residual(x)) for x in _samples(low, high)], residual)
    points = sorted([*points, *_dips(points, residual)], key=lambda point: point[0])
    found = [x for x, y in points if y == 0]
    for before, after in pairwise(points):
        if before[1] < 0 < after[1] or after[1] < 0 < before[1]:
            x = _change_of_sign(residual, before[0], after[0])
            if abs(residual(x)) <= _RESOLVED * max(abs(before[1]), abs(after[1])):
                found.append(x)
    found.sort()
    return [x for x, last in zip(found, [-math.inf, *found], strict=False) if not math.isclose(x, last, rel_tol=1e-9)]


def _samples(low: float, high: float) -> list[float]:
    """Return the x to try: evenly spaced, and also closer towards zero, as a range may span orders of magnitude."""
    shares = [index / INTERVALS for index in range(1, INTERVALS)]
    largest = max(abs(low), abs(high))
    small = (sign * largest * 10 ** (-index / 10) for index in range(1, 61) for sign in (1, -1))
    inner = (*(low + (high - low) * share for share in shares), *small, 0.0)
    return sorted({low, high, *(float(f"{x:.13g}") for x in inner if low < x < high)})


def _change_of_sign(residual: Residual, start: float, end: float) -> float:
    """Return the x between `start` and `end` at which the residual changes sign, found by bisection."""
    is_positive = residual(start) > 0
    return bisect(lambda x: (residual(x) > 0) == is_positive, start, end, midpoint)[0]


def _with_edges(points: list[_Point], residual: Residual) -> list[_Point]:
    """Add points at the edges of where the equation is defined, as a root may lie between those and a sample."""
    edges = []
    for pair in pairwise(points):
        inside, outside = sorted(pair, key=lambda point: math.isnan(point[1]))
        if math.isnan(outside[1]) and not math.isnan(inside[1]):
            edge, _ = bisect(lambda x: not math.isnan(residual(x)), inside[0], outside[0], midpoint)
            edges += [(x, residual(x)) for x in (edge, edge + (inside[0] - edge) * 1e-6) if x != inside[0]]
    return sorted([*points, *edges], key=lambda point: point[0])


def _dips(points: list[_Point], residual: Residual) -> Iterator[_Point]:
    """Yield the point nearest to zero in each dip, where two roots may hide or the two sides may only touch."""
    padded = [points[0], *points, points[-1]]
    for (low, before), (_, middle), (high, after) in zip(padded, points, padded[2:], strict=False):
        sign = math.copysign(1, middle)
        if 0 < sign * middle <= min(sign * before, sign * after) and before != after:
            for _ in range(60):
                one, other = low + (high - low) / 3, high - (high - low) / 3
                low, high = (low, other) if sign * residual(one) < sign * residual(other) else (one, high)
            least = residual(low)
            yield low, 0.0 if abs(least) < _RESOLVED**2 * max(abs(before), abs(after)) else least
