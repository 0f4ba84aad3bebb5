"""A mooring as bare numbers in kN, m, t, s and rad. The solvers are given nothing else."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Triple = tuple[float, float, float]  # x, y and z; or surge, sway and yaw
# Why a case has no result: the ship drifts or turns too far, a fender is pushed past the end of its curve, or the
# solver does not converge. It is empty where there is a result.
Failure = Literal["", "adrift", "yaw", "crushed", "unsettled"]

MAX_YAW = 5  # degrees. Its cosine is then 0.4 % short of 1
MAX_DRIFT = 0.1  # of the ship's length
LOWER, UPPER = 0, 1  # the indices of the fender's lower and upper curves


@dataclass(frozen=True)
class LineSpring:
    """A group of identical lines, as a linear spring that only pulls. `stiffness` is EA of one line."""

    on_ship: Triple
    on_quay: Triple
    count: float
    stiffness: float
    pretension: float


@dataclass(frozen=True)
class FenderSpring:
    """A fender in series with its structure, as the corners of a curve of reaction.

    `travel` is the movement of the hull, in rising order. `deflection` is that of the rubber alone.
    """

    travel: tuple[float, ...]
    reaction: tuple[float, ...]
    deflection: tuple[float, ...]

    @property
    def steepest(self) -> float:
        """The greatest stiffness on any segment of the curve, in kN/m."""
        rises = zip(self.travel, self.travel[1:], self.reaction, self.reaction[1:], strict=False)
        return max((after - before) / (end - start) for start, end, before, after in rises)


@dataclass(frozen=True)
class Layout:
    """The lines and fenders that hold a ship. `fender_springs` are the lower and the upper curve.

    `rise` lifts the fairleads above where they were when the lines were made fast.
    """

    lines: tuple[LineSpring, ...]
    fenders_at: tuple[float, ...]
    fender_springs: tuple[FenderSpring, FenderSpring]
    length: float
    rise: float = 0.0

    @property
    def movement_limits(self) -> Triple:
        """The surge, sway and yaw beyond which the ship is no longer taken to be held."""
        return MAX_DRIFT * self.length, MAX_DRIFT * self.length, math.radians(MAX_YAW)


@dataclass(frozen=True)
class Limits:
    """The most that the checks allow of each group's tension, and of one fender.

    A steady load must stay within `buckling`, the deflection at the first peak, and `steady_load`, the reaction there.
    """

    tensions: tuple[float, ...]
    deflection: float
    buckling: float
    steady_load: float
    reaction: float


def portable(number: float) -> float:
    """Round a number to nine figures, as the last bits of sines and powers differ from one machine to another."""
    return float(f"{number:.9g}")


def portable_triple(first: float, second: float, third: float) -> Triple:
    """Return three numbers, each rounded to nine figures so that it is the same on every machine."""
    return portable(first), portable(second), portable(third)


def worst_failure(failures: Sequence[Failure]) -> Failure:
    """Return "crushed" if it is among the failures, and otherwise the first of them, or "" if there is none."""
    return "crushed" if "crushed" in failures else next(filter(None, failures), "")
