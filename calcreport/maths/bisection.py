"""Bisection: the search for the point at which a condition stops being true."""

from collections.abc import Callable
from typing import TypeVar

Point = TypeVar("Point")

_MOST_STEPS = 200  # a boundary at zero would take over a thousand


def bisect(
    holds: Callable[[Point], bool], start: Point, end: Point, halfway: Callable[[Point, Point], Point | None]
) -> tuple[Point, Point]:
    """Narrow the range from `start`, where the condition holds, to `end`, where it does not. Return its last two ends.

    `halfway` gives the next point to try, or None once the two ends are close enough.
    """
    for _ in range(_MOST_STEPS):
        if (middle := halfway(start, end)) is None:
            break
        start, end = (middle, end) if holds(middle) else (start, middle)
    return start, end


def midpoint(start: float, end: float) -> float | None:
    """Return the number halfway between two others, or None if no float lies between them."""
    middle = (start + end) / 2
    return None if middle in (start, end) else middle
