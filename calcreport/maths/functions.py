"""The functions that an expression may call."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist
from typing import Literal

_NOISE = 1e-15


@dataclass(frozen=True, slots=True)
class Function:
    compute: Callable[..., float]
    rule: Literal["number", "of angle", "to angle", "same", "root"]
    variadic: bool = False


def _exact_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    """cos 90° must be zero, so that dividing by it is refused."""

    def snapped(angle: float) -> float:
        result = function(angle)
        return 0.0 if abs(result) < _NOISE * abs(angle) else result

    return snapped


def _whole(function: Callable[[float], int]) -> Callable[[float], float]:
    """3.0000000000000004 must not round up to 4."""
    return lambda number: float(function(float(f"{number:.12g}")))


_sin, _cos = _exact_zero(math.sin), _exact_zero(math.cos)

FUNCTIONS = {
    "sqrt": Function(math.sqrt, "root"),
    "exp": Function(math.exp, "number"),
    "ln": Function(math.log, "number"),
    "log10": Function(math.log10, "number"),
    "sin": Function(_sin, "of angle"),
    "cos": Function(_cos, "of angle"),
    "tan": Function(lambda angle: _sin(angle) / _cos(angle), "of angle"),
    "asin": Function(math.asin, "to angle"),
    "acos": Function(math.acos, "to angle"),
    "atan": Function(math.atan, "to angle"),
    "abs": Function(abs, "same"),
    "min": Function(min, "same", variadic=True),
    "max": Function(max, "same", variadic=True),
    "ceil": Function(_whole(math.ceil), "number"),
    "floor": Function(_whole(math.floor), "number"),
    "Phi": Function(NormalDist().cdf, "number"),
    "Phi_inv": Function(NormalDist().inv_cdf, "number"),
}
