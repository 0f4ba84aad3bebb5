"""The values that a berth gives to the analysis of a moored ship, and those that it gets back."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from calcreport.common.text import BLANK, Text
from calcreport.engine.ledger import Operand
from calcreport.maths.polyline import Polyline
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Hull:
    """The moored ship. `id` begins the ids of its results, and `alpha` is the parallel side's share of the length."""

    id: str
    name: Text
    M_s: Value
    L_pp: Value
    B: Value
    d: Value
    C_m: Value
    r: Value
    alpha: Value | None
    GT: Value | None

    @property
    def by_symbol(self) -> dict[str, Value]:
        """The ship's mass and dimensions by their symbols, to be bound to the operands of a formula."""
        return {symbol: getattr(self, symbol) for symbol in ("M_s", "L_pp", "B", "d", "C_m", "r")}


class Curve(Protocol):
    """A fender's standard performance curve."""

    @property
    def H(self) -> Value:
        """The height of the fender."""

    @property
    def reaction(self) -> Polyline:
        """The reaction in kN, against the deflection as a share of the height."""

    @property
    def operands(self) -> Iterable[Operand]:
        """The traced values that the curve is made from."""


class Structure(Protocol):
    """The flexible structure behind a fender."""

    @property
    def corners(self) -> Sequence[float]:
        """The loads in kN at which its stiffness changes. Its deflection is linear between them."""

    @property
    def operands(self) -> Iterable[Operand]:
        """The traced values that its deflection is calculated from."""

    def deflection(self, load: float) -> float:
        """Return the structure's deflection in m under a load in kN."""


@dataclass(frozen=True)
class ReactionLimit:
    """A check whose demand is in proportion to a fender's reaction, such as the pressure on the hull."""

    reaction: Value
    demand: Value
    capacity: Value

    @property
    def operands(self) -> tuple[Operand, ...]:
        """The traced values that the limit is calculated from."""
        return self.reaction, self.demand, self.capacity

    @property
    def greatest(self) -> float:
        """The reaction, in kN, at which the demand reaches the capacity."""
        return self.reaction.number * self.capacity.si / self.demand.si if self.demand.si else math.inf


@dataclass(frozen=True)
class Fendering:
    """The berth's fender, and the limits that the berth puts on it.

    `scales` make the lower and the upper curve. `y_a` is the deflection allowed, and `R_f` the reaction. `set_back`
    is the deflection at which the hull would reach the small ships' fenders.
    """

    curve: Curve
    scales: tuple[Value, Value]
    structure: Structure | None
    y_a: Value
    R_f: Value | None
    set_back: Value | None = None
    reaction_limits: Sequence[ReactionLimit] = ()

    @property
    def operands(self) -> tuple[Operand, ...]:
        """The traced values that the fender's reaction is calculated from."""
        return self.curve, *self.scales, self.structure


@dataclass(frozen=True)
class FenderDemand:
    """The greatest load and deflection of a fender on its lower curve, over all the load cases.

    `delta_m` includes the motion, and the other two values do not. If some case has no result, `why_missing` says why,
    and the values are those of the other cases.
    """

    F_steady: Value | None
    delta_steady: Value | None
    delta_m: Value | None
    why_missing: Text = BLANK
    is_steady_known: bool = True
    is_crushed: bool = False
    is_crushed_steadily: bool = False
