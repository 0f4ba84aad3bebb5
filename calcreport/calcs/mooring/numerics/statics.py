"""The ship's equilibrium under steady loads, the greatest wind that it holds, and its natural periods."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Failure, Layout, Limits, Triple
from calcreport.calcs.mooring.numerics.restraints import Array, Restraints, column

_LOAD_STEPS = 10
FASTEST_WIND = 100  # m/s, at which the search for the greatest wind ends

_MOST_ITERATIONS = 200
_TOLERANCE = 1e-11  # of the forces at work
_NUDGE = 1e-7  # m
_SMALL_MOTION = 1e-4  # m
_NO_RESISTANCE = 1e-5  # stiffness over mass, in 1/s², which is a period of over half an hour
_SOFTEST = 0.01  # kN/m, for a direction in which every line is slack
_LONGEST_STEP = 1.0  # m
_FENDER_STEP = 0.05  # of a fender's whole travel, so that no step passes over a peak of its curve


@dataclass(frozen=True)
class Equilibria:
    """The ship's equilibrium under each of several loads, on the fender's lower and upper curves.

    The last two axes of each array are the load and the curve. `deflection` and `reaction` are the greatest of any
    fender.
    """

    position: Array
    tension: Array
    deflection: Array
    reaction: Array
    failures: list[Failure]  # by load

    def ratios(self, limits: Limits) -> Array:
        """Return each result over its limit, with a column for each load.

        There is a row for each group of lines, then one for the deflection and one for the reaction.
        """
        lines = self.tension.max(axis=-1) / column(limits.tensions)
        deflection = self.deflection[:, LOWER] / min(limits.deflection, limits.buckling)
        return np.vstack([lines, deflection, self.reaction[:, UPPER] / limits.reaction])

    def highest_ratio(self, limits: Limits) -> float:
        """Return the highest ratio that the checks would print. Up to buckling they compare a steady load by force."""
        deflection, load = self.deflection[:, LOWER].max(), self.reaction[:, LOWER].max()
        steady = deflection / limits.buckling if deflection > limits.buckling else load / limits.steady_load
        return float(max(np.delete(self.ratios(limits), -2, axis=0).max(), deflection / limits.deflection, steady))


def solve_equilibria(layout: Layout, loads: Sequence[Triple] | Array, steps: int = _LOAD_STEPS) -> Equilibria:
    """Find the ship's equilibrium under each load, by raising the load from zero in so many steps."""
    count = len(loads)
    restraints = Restraints(layout, np.tile([LOWER, UPPER], count))
    load, position = np.repeat(np.array(loads, dtype=float).T, 2, axis=1), np.zeros((3, 2 * count))
    for step in range(1, steps + 1):
        position, is_settled = _find_equilibrium(restraints, load * step / steps, position)
    # Rounded, so that a symmetrical mooring has no yaw and every machine has the same position.
    position = np.vstack([position[:2].round(9), position[2:].round(11)]) + 0.0
    _, tension, travel = restraints.forces_at(position)
    found = restraints.failures(abs(position), travel.max(axis=0))
    found = [each or ("" if settled else "unsettled") for each, settled in zip(found, is_settled, strict=True)]
    by_load = [lower or upper for lower, upper in zip(found[::2], found[1::2], strict=True)]
    deflection, reaction = np.empty((2, count, 2))
    for curve, spring in enumerate(layout.fender_springs):
        deflection[:, curve] = np.interp(travel[:, curve::2], spring.travel, spring.deflection).max(axis=0)
        reaction[:, curve] = np.interp(travel[:, curve::2], spring.travel, spring.reaction).max(axis=0)
    return Equilibria(position.reshape(3, count, 2), tension.reshape(-1, count, 2), deflection, reaction, by_load)


def solve_greatest_winds(
    layout: Layout, per_speed_squared: Sequence[Triple], other_loads: Sequence[Triple], limits: Limits
) -> Array:
    """Find the greatest speed of each wind that keeps every result within its limit, rounded down to 0.1 m/s.

    Each wind is given as its load at 1 m/s, and acts together with its entry in `other_loads`.
    """

    def is_held(tenths: Array) -> Array:
        loads = np.array(per_speed_squared) * (tenths[:, None] / 10) ** 2 + np.array(other_loads)
        found = solve_equilibria(layout, loads, steps=1)
        held: Array = (found.ratios(limits).max(axis=0) <= 1) & (np.array(found.failures) == "")
        return held

    # `maths.bisection` narrows one range at a time. Here up to 576 are narrowed together, each step in one solution.
    low = np.zeros(len(other_loads))
    high = np.where(is_held(low), 10 * FASTEST_WIND + 1.0, 1.0)
    while (high - low > 1).any():
        middle = (low + high) // 2
        held = is_held(middle)
        low, high = np.where(held, middle, low), np.where(held, high, middle)
    return low / 10


def longest_period(layout: Layout, equilibria: Equilibria, inertia: Triple) -> tuple[float, int]:
    """Return the longest natural period of small motions about any equilibrium, and the index of its main mode.

    The period is infinite where nothing resists a motion, as when the lines are slack.
    """
    forces_at = Restraints(layout, np.tile([LOWER, UPPER], equilibria.position.shape[1])).forces_at
    position, root = equilibria.position.reshape(3, -1), np.sqrt(column(inertia))
    nudges = (_SMALL_MOTION * each[:, None] * root[0] / root for each in np.eye(3))
    changes = [forces_at(position - each).force - forces_at(position + each).force for each in nudges]
    rates, modes = np.linalg.eigh((np.array(changes) / root).transpose(2, 0, 1) / (2 * _SMALL_MOTION * root[0]))
    softest = int(rates[:, 0].argmin())
    rate, mode = rates[softest, 0], int(abs(modes[softest, :, 0]).argmax())
    return 2 * math.pi / math.sqrt(rate) if rate > _NO_RESISTANCE else math.inf, mode


def _find_equilibrium(restraints: Restraints, load: Array, position: Array) -> tuple[Array, Array]:
    """Return the position at which each load is balanced, and whether the search for it converged.

    This is Newton's method. It always goes downhill in potential energy, so it stops only where the ship would.
    """
    lever = column((1, 1, restraints.layout.length / 2))  # a yaw counts as the movement of the ship's ends
    bounds = 2 * column(restraints.layout.movement_limits)

    def unbalanced(at: Array) -> Array:
        return (restraints.forces_at(at).force + load) / lever

    for _ in range(_MOST_ITERATIONS):
        force, tension, travel = restraints.forces_at(position)
        residual = (force + load) / lever
        at_work = abs(load / lever).sum(axis=0) + (restraints.count * (tension + restraints.rate)).sum(axis=0)
        is_settled = abs(residual).max(axis=0) <= _TOLERANCE * at_work
        is_lost = (abs(position) > bounds).any(axis=0) | (travel.max(axis=0) > 2 * restraints.travel_limit)
        if (is_settled | is_lost).all():
            break
        nudges = (_NUDGE * each[:, None] / lever for each in np.eye(3))
        stiffness = np.array([(residual - unbalanced(position + each)) / _NUDGE for each in nudges]).transpose(2, 0, 1)
        rates, modes = np.linalg.eigh(stiffness)
        step = np.einsum("cij,cj,ckj,kc->ic", modes, 1 / np.maximum(abs(rates), _SOFTEST), modes, residual)
        step *= ~(is_settled | is_lost) * _allowed_share(restraints, step / lever, travel, abs(step).max(axis=0))

        # Bisect any step that overshoots, until the force along it is within half of what it was, in either direction.
        slope, low = (residual * step).sum(axis=0), np.zeros_like(at_work)
        share = high = low + 1
        for _ in range(50):
            there = (unbalanced(position + share * step / lever) * step).sum(axis=0)
            is_past, is_short = there < -slope / 2, (there > slope / 2) & (share < 1)
            if not (is_past | is_short).any():
                break
            low, high = np.where(is_short, share, low), np.where(is_past, share, high)
            share = np.where(is_past | is_short, (low + high) / 2, share)
        position = position + share * step / lever
    return position, is_settled


def _allowed_share(restraints: Restraints, step: Array, travel: Array, length: Array) -> Array:
    """Return the share of each step that may be taken, so that neither the ship nor a fender moves too far at once."""
    room = _FENDER_STEP * restraints.travel_limit + np.maximum(-travel, 0)
    toward_fenders = (-(step[1] + step[2] * restraints.fenders_at) / room).max(axis=0)
    excess: Array = np.maximum(toward_fenders, length / _LONGEST_STEP)
    return 1 / np.maximum(excess, 1)
