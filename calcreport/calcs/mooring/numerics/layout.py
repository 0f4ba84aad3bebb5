"""A mooring as bare numbers in kN, m, t, s and rad, which is all that the solvers are handed."""

import math
from dataclasses import dataclass
from typing import Literal

Triple = tuple[float, float, float]  # x, y and z; or surge, sway and yaw
Fault = Literal["", "adrift", "yaw", "crushed", "unsettled"]

MOST_YAW = 5  # degrees. Its cosine is then 0.4 % short of 1
MOST_DRIFT = 0.1  # of the ship's length
LOWER, UPPER = 0, 1  # the curves


@dataclass(frozen=True)
class Rope:
    on_ship: Triple
    on_quay: Triple
    count: float
    stiffness: float
    pretension: float


@dataclass(frozen=True)
class Cushion:
    """A fender in series with its structure. `travel` is the hull's, and rises; `deflection` is the rubber's alone."""

    travel: tuple[float, ...]
    reaction: tuple[float, ...]
    deflection: tuple[float, ...]

    @property
    def steepest(self) -> float:
        rises = zip(self.travel, self.travel[1:], self.reaction, self.reaction[1:], strict=False)
        return max((after - before) / (end - start) for start, end, before, after in rises)


@dataclass(frozen=True)
class Layout:
    """The lines and fenders. `rise` lifts the fairleads above where they were when the lines were made fast."""

    ropes: tuple[Rope, ...]
    fenders_at: tuple[float, ...]
    cushions: tuple[Cushion, Cushion]
    length: float
    rise: float = 0.0

    @property
    def limits(self) -> Triple:
        return MOST_DRIFT * self.length, MOST_DRIFT * self.length, math.radians(MOST_YAW)


@dataclass(frozen=True)
class Limits:
    """The most that is allowed of each group's tension, and of one fender.

    A steady load must stay within `buckling`, the deflection at the first peak, and `steady_load`, the reaction there.
    """

    tensions: tuple[float, ...]
    deflection: float
    buckling: float
    steady_load: float
    reaction: float


def portable(number: float) -> float:
    """Without the last bits, in which one machine's sines and powers differ from another's."""
    return float(f"{number:.9g}")


def triple(first: float, second: float, third: float) -> Triple:
    return portable(first), portable(second), portable(third)
