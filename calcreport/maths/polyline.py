"""A curve that is linear between its points, such as load against deflection."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from calcreport.maths.bisection import bisect, midpoint

_SAMPLES = 16  # in each segment, so that a crossing between two knots is not missed

INTERPOLATION = "y_1 + (y_2 - y_1) * ((x - x_1) / (x_2 - x_1))"


@dataclass(frozen=True)
class Polyline:
    """A curve of straight segments. `xs` must rise, and asking for an x outside them raises ValueError."""

    xs: Sequence[float]
    ys: Sequence[float]

    def segment(self, x: float) -> int:
        """Return the index of the point at the start of the segment that holds `x`."""
        if not self.xs[0] <= x <= self.xs[-1] * (1 + 1e-9):
            raise ValueError(f"{x} is outside the curve")
        return min(bisect_right(self.xs, x), len(self.xs) - 1) - 1

    def __call__(self, x: float) -> float:
        """Return the curve's y at `x`, by linear interpolation."""
        index = self.segment(x)
        (x_1, x_2), (y_1, y_2) = self.xs[index : index + 2], self.ys[index : index + 2]
        return y_2 if x_1 == x_2 else y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)

    @cached_property
    def _areas(self) -> list[float]:
        """The area under the curve from its start to each of its points."""
        segments = zip(pairwise(self.xs), pairwise(self.ys), strict=True)
        return [0.0, *accumulate((y_1 + y_2) / 2 * (x_2 - x_1) for (x_1, x_2), (y_1, y_2) in segments)]

    def area(self, x: float) -> float:
        """Return the area under the curve, from its start to `x`."""
        index = self.segment(x)
        return self._areas[index] + (self.ys[index] + self(x)) / 2 * (x - self.xs[index])

    def knots_to(self, x: float) -> list[float]:
        """Return the x of each point before `x`, and then `x` itself."""
        return [*(knot for knot in self.xs if knot < x * (1 - 1e-12)), x]

    def first_peak(self, x: float) -> float | None:
        """Return the x at which the curve first stops rising, or None if it rises all the way to `x`."""
        return next((before for before, after in pairwise(self.knots_to(x)) if self(after) <= self(before)), None)

    def peak(self, x: float) -> tuple[float, float]:
        """Return the x and y of the highest point up to `x`, or of the first if several are as high."""
        where = max(self.knots_to(x), key=self)
        return where, self(where)


def subdivided(knots: Sequence[float], parts: int) -> list[float]:
    """Return the knots with each interval between them divided into equal parts."""
    return [*(low + (high - low) * part / parts for low, high in pairwise(knots) for part in range(parts)), knots[-1]]


def first_reaching(function: Callable[[float], float], target: float, knots: Sequence[float]) -> float | None:
    """Return the least x within the knots at which a function reaches `target`, or None if it never does.

    The function need not be monotonic.
    """
    for low, high in pairwise(subdivided(knots, _SAMPLES)):
        if function(high) >= target * (1 - 1e-12):
            return bisect(lambda x: not function(x) >= target, low, high, midpoint)[1]
    return None
