"""Where the ship comes to rest under steady loads, raised from nothing."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Fault, Layout, Limits, Triple
from calcreport.calcs.mooring.numerics.restraints import Array, Restraints, column

LOAD_STEPS = 10
FASTEST_WIND = 100  # m/s, at which the search for the greatest wind ends

_MOST_ITERATIONS = 200
_CLOSURE = 1e-11  # of the forces at work
_NUDGE = 1e-7  # m
_SMALL_MOTION = 1e-4  # m
_NO_RESISTANCE = 1e-5  # stiffness over mass, in 1/s², which is a period of over half an hour
_SOFTEST = 0.01  # kN/m, for a direction in which every line is slack
_LONGEST_STEP = 1.0  # m
_FENDER_STEP = 0.05  # of its travel, so that no step leaps a peak


@dataclass(frozen=True)
class Rest:
    """The last two axes of each are the load and the curve. `deflection` and `reaction` are the fenders' greatest."""

    position: Array
    tension: Array
    deflection: Array
    reaction: Array
    faults: list[Fault]  # by load

    def shares(self, limits: Limits) -> Array:
        """The share of each limit that is used, by load: each group of lines, then the deflection and the reaction."""
        lines = self.tension.max(axis=-1) / column(limits.tensions)
        deflection = self.deflection[:, LOWER] / min(limits.deflection, limits.buckling)
        return np.vstack([lines, deflection, self.reaction[:, UPPER] / limits.reaction])

    def highest_ratio(self, limits: Limits) -> float:
        """The highest ratio that the checks would print. They compare a steady load by force until it buckles."""
        deflection, load = self.deflection[:, LOWER].max(), self.reaction[:, LOWER].max()
        steady = deflection / limits.buckling if deflection > limits.buckling else load / limits.steady_load
        return float(max(np.delete(self.shares(limits), -2, axis=0).max(), deflection / limits.deflection, steady))


def come_to_rest(layout: Layout, loads: Sequence[Triple] | Array, steps: int = LOAD_STEPS) -> Rest:
    count = len(loads)
    restraints = Restraints(layout, np.tile([LOWER, UPPER], count))
    load, position = np.repeat(np.array(loads, dtype=float).T, 2, axis=1), np.zeros((3, 2 * count))
    for step in range(1, steps + 1):
        position, is_settled = _settle(restraints, load * step / steps, position)
    # Rounded, so that a symmetrical mooring has no yaw and every machine has the same position.
    position = np.vstack([position[:2].round(9), position[2:].round(11)]) + 0.0
    _, tension, travel = restraints.pull(position)
    found = restraints.faults(abs(position), travel.max(axis=0))
    faults: list[Fault] = [
        each or ("" if settled else "unsettled") for each, settled in zip(found, is_settled, strict=True)
    ]
    deflection, reaction = (
        np.stack(
            [
                np.interp(travel[:, curve::2], each.travel, getattr(each, part)).max(axis=0)
                for curve, each in enumerate(layout.cushions)
            ],
            axis=1,
        )
        for part in ("deflection", "reaction")
    )
    by_load = [lower or upper for lower, upper in zip(faults[::2], faults[1::2], strict=True)]
    return Rest(position.reshape(3, count, 2), tension.reshape(-1, count, 2), deflection, reaction, by_load)


def greatest_winds(
    layout: Layout, per_speed_squared: Sequence[Triple], rest: Sequence[Triple], limits: Limits
) -> Array:
    """By bisection, in tenths of a m/s rounded down. Each wind acts with the `rest` of its load."""

    def is_held(tenths: Array) -> Array:
        loads = np.array(per_speed_squared) * (tenths[:, None] / 10) ** 2 + np.array(rest)
        found = come_to_rest(layout, loads, steps=1)
        held: Array = (found.shares(limits).max(axis=0) <= 1) & (np.array(found.faults) == "")
        return held

    low = np.zeros(len(rest))
    high = np.where(is_held(low), 10 * FASTEST_WIND + 1.0, 1.0)
    while (high - low > 1).any():
        middle = (low + high) // 2
        held = is_held(middle)
        low, high = np.where(held, middle, low), np.where(held, high, middle)
    return low / 10


def longest_period(layout: Layout, rest: Rest, inertia: Triple) -> tuple[float, int]:
    """The longest natural period of small motions about any of the positions, and the mode that leads in it.

    The period is infinite where nothing resists a motion, as when the lines are slack.
    """
    restraints = Restraints(layout, np.tile([LOWER, UPPER], rest.position.shape[1]))
    position, root = rest.position.reshape(3, -1), np.sqrt(column(inertia))
    nudges = (_SMALL_MOTION * each[:, None] * root[0] / root for each in np.eye(3))
    changes = [restraints.pull(position - each).force - restraints.pull(position + each).force for each in nudges]
    rates, modes = np.linalg.eigh((np.array(changes) / root).transpose(2, 0, 1) / (2 * _SMALL_MOTION * root[0]))
    softest = int(rates[:, 0].argmin())
    rate, mode = rates[softest, 0], int(abs(modes[softest, :, 0]).argmax())
    return 2 * math.pi / math.sqrt(rate) if rate > _NO_RESISTANCE else math.inf, mode


def _settle(restraints: Restraints, load: Array, position: Array) -> tuple[Array, Array]:
    """Newton's method, always downhill in potential energy, so that it stops only where the ship would."""
    lever = column((1, 1, restraints.layout.length / 2))  # a yaw counts as the movement of the ship's ends
    bounds = 2 * column(restraints.layout.limits)

    def unbalanced(at: Array) -> Array:
        return (restraints.pull(at).force + load) / lever

    for _ in range(_MOST_ITERATIONS):
        force, tension, travel = restraints.pull(position)
        residual = (force + load) / lever
        at_work = abs(load / lever).sum(axis=0) + (restraints.count * (tension + restraints.rate)).sum(axis=0)
        is_settled = abs(residual).max(axis=0) <= _CLOSURE * at_work
        is_lost = (abs(position) > bounds).any(axis=0) | (travel.max(axis=0) > 2 * restraints.end)
        if (is_settled | is_lost).all():
            break
        nudges = (_NUDGE * each[:, None] / lever for each in np.eye(3))
        stiffness = np.array([(residual - unbalanced(position + each)) / _NUDGE for each in nudges]).transpose(2, 0, 1)
        rates, modes = np.linalg.eigh(stiffness)
        step = np.einsum("cij,cj,ckj,kc->ic", modes, 1 / np.maximum(abs(rates), _SOFTEST), modes, residual)
        step *= ~(is_settled | is_lost) * _allowed(restraints, step / lever, travel, abs(step).max(axis=0))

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


def _allowed(restraints: Restraints, step: Array, travel: Array, length: Array) -> Array:
    """The share of each step that may be taken."""
    room = _FENDER_STEP * restraints.end + np.maximum(-travel, 0)
    excess: Array = np.maximum((-(step[1] + step[2] * restraints.at) / room).max(axis=0), length / _LONGEST_STEP)
    return 1 / np.maximum(excess, 1)
