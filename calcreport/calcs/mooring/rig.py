"""The lines and the fenders together: as traced values, and as the bare layout that the solvers take."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from calcreport.calcs.mooring.host import Fendering, Hull
from calcreport.calcs.mooring.layout import Cushion, Layout, portable
from calcreport.calcs.mooring.lines import LineGroup
from calcreport.common.frozen import frozen
from calcreport.engine.ledger import Operand
from calcreport.trace.values import Value


@frozen
class Rig:
    hull: Hull
    groups: Sequence[LineGroup]
    fenders_at: Sequence[Value]
    fendering: Fendering

    @property
    def operands(self) -> tuple[Operand, ...]:
        return *self.groups, *self.fenders_at, self.fendering, self.hull.L_pp

    @cached_property
    def layout(self) -> Layout:
        lower, upper = (cushion_of(self.fendering, each) for each in self.fendering.scales)
        ropes, at = tuple(each.rope for each in self.groups), tuple(portable(each.number) for each in self.fenders_at)
        return Layout(ropes, at, (lower, upper), portable(self.hull.L_pp.number))

    @property
    def capacities(self) -> tuple[Operand, ...]:
        """What the `limits` rest on, beyond the rig itself."""
        return *(each.T_a for each in self.groups), self.fendering.y_a, self.fendering.R_f

    @property
    def limits(self) -> tuple[tuple[float, ...], float, float]:
        """On each group's tension, a fender's steady deflection, and its reaction."""
        curve, y_a, R_f = self.fendering.curve, self.fendering.y_a.number, self.fendering.R_f
        peak = curve.reaction.first_peak(min(y_a / curve.H.number, curve.reaction.xs[-1]))
        tensions = tuple(each.T_a.number for each in self.groups)
        return tensions, y_a if peak is None else peak * curve.H.number, R_f.number if R_f else math.inf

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
