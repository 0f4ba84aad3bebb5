"""The lines and the fenders together: as traced values, and as the bare layout that the solvers take."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calcreport.calcs.mooring.clauses.berth_interface import Fendering, Hull
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.numerics.layout import LOWER, FenderSpring, Layout, Limits, portable
from calcreport.engine.ledger import Operand
from calcreport.trace.values import Value


@dataclass(frozen=True)
class MooringSystem:
    """The ship with its lines and fenders. `rise` is how far it has risen since the lines were made fast."""

    hull: Hull
    groups: Sequence[LineGroup]
    fenders_at: Sequence[Value]
    fendering: Fendering
    rise: Value | None = None

    @property
    def operands(self) -> tuple[Operand, ...]:
        """The traced values that the forces of the lines and fenders are calculated from."""
        return *self.groups, *self.fenders_at, self.fendering, self.hull.L_pp, self.rise

    @cached_property
    def layout(self) -> Layout:
        """The lines and fenders as bare numbers, for the solvers."""
        lower, upper = (fender_spring_of(self.fendering, each) for each in self.fendering.scales)
        lines, at = tuple(each.spring for each in self.groups), tuple(portable(each.number) for each in self.fenders_at)
        rise = portable(self.rise.number) if self.rise else 0.0
        return Layout(lines, at, (lower, upper), portable(self.hull.L_pp.number), rise)

    def risen_by(self, rise: Value | None) -> "MooringSystem":
        """Return the same mooring once the ship has risen, with its lines as they were made fast."""
        return replace(self, rise=rise) if rise else self

    @property
    def capacities(self) -> tuple[Operand, ...]:
        """The traced values that the `limits` are calculated from, besides the `operands`."""
        berth = self.fendering
        return *(each.T_a for each in self.groups), berth.y_a, berth.set_back, berth.R_f, *berth.reaction_limits

    @cached_property
    def limits(self) -> Limits:
        """The limits of every check that the berth makes on the lines and fenders. All searches use these."""
        berth, curve = self.fendering, self.fendering.curve
        allowed = min(berth.y_a.number / curve.H.number, curve.reaction.xs[-1])
        peak = curve.reaction.first_peak(allowed)
        R_f = berth.R_f.number if berth.R_f else math.inf
        return Limits(
            tensions=tuple(each.T_a.number for each in self.groups),
            deflection=min(each.number for each in (berth.y_a, berth.set_back) if each),
            buckling=math.inf if peak is None else peak * curve.H.number,
            steady_load=berth.scales[LOWER].number * curve.reaction(peak or allowed),
            reaction=min([R_f, *(each.greatest for each in berth.reaction_limits)]),
        )

    def deflection_per_cent(self, deflection: float) -> float:
        """Convert a fender's deflection from metres to per cent of its height."""
        return 100 * deflection / self.fendering.curve.H.number


def fender_spring_of(fendering: Fendering, scale: Value) -> FenderSpring:
    """Return the curve of the fender, multiplied by `scale`, in series with its structure.

    If a soft structure springs back faster than the fender buckles, the curve jumps to where the fender holds again.
    """
    kept = [(0.0, 0.0, 0.0)]
    for deflection, reaction in _corners(fendering, scale.number):
        travel = portable(deflection + (fendering.structure.deflection(reaction) if fendering.structure else 0))
        if travel > kept[-1][0]:
            kept.append((travel, portable(reaction), portable(deflection)))
    return FenderSpring(*zip(*kept, strict=True))


def _corners(fendering: Fendering, scale: float) -> Iterator[tuple[float, float]]:
    """Yield the deflection and reaction at each corner of the fender's curve, and at each corner of the structure's."""
    curve, loads = fendering.curve, fendering.structure.corners if fendering.structure else ()
    points = [(x * curve.H.number, scale * y) for x, y in zip(curve.reaction.xs, curve.reaction.ys, strict=True)]
    for (start, before), (end, after) in pairwise(points):
        passed = (each for each in loads if min(before, after) < each < max(before, after))
        yield from sorted((start + (end - start) * (each - before) / (after - before), each) for each in passed)
        yield end, after
