"""The lines and the fenders together: as traced values, and as the bare layout that the solvers take."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calcreport.calcs.mooring.clauses.berth_interface import Fendering, Hull
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.numerics.layout import LOWER, Cushion, Layout, Limits, portable
from calcreport.engine.ledger import Operand
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Rig:
    hull: Hull
    groups: Sequence[LineGroup]
    fenders_at: Sequence[Value]
    fendering: Fendering
    rise: Value | None = None

    @property
    def operands(self) -> tuple[Operand, ...]:
        return *self.groups, *self.fenders_at, self.fendering, self.hull.L_pp, self.rise

    @cached_property
    def layout(self) -> Layout:
        lower, upper = (cushion_of(self.fendering, each) for each in self.fendering.scales)
        ropes, at = tuple(each.rope for each in self.groups), tuple(portable(each.number) for each in self.fenders_at)
        rise = portable(self.rise.number) if self.rise else 0.0
        return Layout(ropes, at, (lower, upper), portable(self.hull.L_pp.number), rise)

    def risen_by(self, rise: Value | None) -> "Rig":
        """The same mooring once the ship has risen, with its lines as they were made fast."""
        return replace(self, rise=rise) if rise else self

    @property
    def capacities(self) -> tuple[Operand, ...]:
        """What the `limits` rest on, beyond the rig itself."""
        berth = self.fendering
        return *(each.T_a for each in self.groups), berth.y_a, berth.set_back, berth.R_f, *berth.reaction_limits

    @cached_property
    def limits(self) -> Limits:
        """The limits of every check that the berth makes on the lines and fenders. All searches use these."""
        berth, curve = self.fendering, self.fendering.curve
        allowed = min(berth.y_a.number / curve.H.number, curve.reaction.xs[-1])
        peak = curve.reaction.first_peak(allowed)
        return Limits(
            tensions=tuple(each.T_a.number for each in self.groups),
            deflection=min(each.number for each in (berth.y_a, berth.set_back) if each),
            buckling=math.inf if peak is None else peak * curve.H.number,
            steady_load=berth.scales[LOWER].number * curve.reaction(peak or allowed),
            reaction=min(
                [berth.R_f.number if berth.R_f else math.inf, *(each.greatest for each in berth.reaction_limits)]
            ),
        )

    def per_cent(self, deflection: float) -> float:
        return 100 * deflection / self.fendering.curve.H.number


def cushion_of(fendering: Fendering, scale: Value) -> Cushion:
    """Where a soft structure springs back faster than the fender folds, the fender snaps on to where it holds again."""
    kept = [(0.0, 0.0, 0.0)]
    for deflection, reaction in _corners(fendering, scale.number):
        travel = portable(deflection + (fendering.structure.deflection(reaction) if fendering.structure else 0))
        if travel > kept[-1][0]:
            kept.append((travel, portable(reaction), portable(deflection)))
    return Cushion(*zip(*kept, strict=True))


def _corners(fendering: Fendering, scale: float) -> Iterator[tuple[float, float]]:
    """The fender's own, and those at which its reaction passes a corner of the structure's curve."""
    curve, loads = fendering.curve, fendering.structure.corners if fendering.structure else ()
    points = [(x * curve.H.number, scale * y) for x, y in zip(curve.reaction.xs, curve.reaction.ys, strict=True)]
    for (start, before), (end, after) in pairwise(points):
        passed = (each for each in loads if min(before, after) < each < max(before, after))
        yield from sorted((start + (end - start) * (each - before) / (after - before), each) for each in passed)
        yield end, after
