"""The functions that an expression may call."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist
from typing import Literal

from calcreport.maths.numbers import MOST_FIGURES, rounded_at

_NOISE = 1e-15
WHOLE_FIGURES = 12  # the significant figures that count when a number is rounded up or down to a whole one


@dataclass(frozen=True)
class Function:
    """A built-in function: how to compute it, its rule for dimensions, and its least and most arguments."""

    compute: Callable[..., float]
    rule: Literal["number", "of radians", "of angle", "to angle", "same", "slope", "root"]
    arity: tuple[int, float] = (1, 1)


def _exact_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    """Wrap sin or cos so that noise becomes zero. cos 90° must be zero, so that dividing by it is refused."""

    def snapped(angle: float) -> float:
        result = function(angle)
        return 0.0 if abs(result) < _NOISE * abs(angle) else result

    return snapped


def _whole(function: Callable[[float], int]) -> Callable[[float], float]:
    """Wrap ceil or floor so that it ignores noise. 3.0000000000000004 must not round up to 4."""
    return lambda number: float(function(float(f"{number:.{WHOLE_FIGURES}g}")))


def _round(number: float, places: float = 0) -> float:
    """Round to so many decimal places, with a half going away from zero, as by hand and in a spreadsheet."""
    if places != int(places) or abs(places) > MOST_FIGURES:
        raise ValueError
    return float(rounded_at(number, -int(places)))


def _direction(y: float, x: float) -> float:
    """Return atan2(y, x) in radians. Raise ValueError if both are zero."""
    if not (x or y):
        raise ValueError
    return math.atan2(y + 0.0, x)  # a negative zero would turn 180° into −180°


_sin, _cos = _exact_zero(math.sin), _exact_zero(math.cos)

FUNCTIONS = {
    "sqrt": Function(math.sqrt, "root"),
    "exp": Function(math.exp, "of radians"),  # a pure number, or an angle as in the capstan's exp(mu * theta)
    "ln": Function(math.log, "number"),
    "log10": Function(math.log10, "number"),
    "sin": Function(_sin, "of angle"),
    "cos": Function(_cos, "of angle"),
    "tan": Function(lambda angle: _sin(angle) / _cos(angle), "of angle"),
    "cot": Function(lambda angle: _cos(angle) / _sin(angle), "of angle"),
    "sinh": Function(math.sinh, "of radians"),
    "cosh": Function(math.cosh, "of radians"),
    "tanh": Function(math.tanh, "of radians"),
    "asin": Function(math.asin, "to angle"),
    "acos": Function(math.acos, "to angle"),
    "atan": Function(math.atan, "to angle"),
    "atan2": Function(_direction, "slope", (2, 2)),
    "abs": Function(abs, "same"),
    "min": Function(min, "same", (2, math.inf)),
    "max": Function(max, "same", (2, math.inf)),
    "ceil": Function(_whole(math.ceil), "number"),
    "floor": Function(_whole(math.floor), "number"),
    "round": Function(_round, "number", (1, 2)),
    "Phi": Function(lambda x: math.erfc(-x / math.sqrt(2)) / 2, "number"),  # erfc keeps its figures far into the tail
    "Phi_inv": Function(NormalDist().inv_cdf, "number"),
}
