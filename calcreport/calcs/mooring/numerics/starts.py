"""Several starts of a simulation in regular waves, in which a moored ship can have more than one lasting motion."""

import math
from dataclasses import replace

import numpy as np

from calcreport.calcs.mooring.clauses.spectra import Waves
from calcreport.calcs.mooring.numerics.dynamics import MotionProblem, Push
from calcreport.calcs.mooring.numerics.layout import portable_triple

# Surge, sway and yaw, as multiples of the velocity that the waves alone give a free ship. Negative sway is toward
# the quay. They are in the order in which they are kept when there is no room for all.
_PUSHES = (
    (0, -4, 0),
    (0, -3, 3),
    (4, -3, -3),
    (0, -2, 0),
    (0, -8, 0),
    (0, 0, 3),
    (0, 4, 0),
    (-2, 0, -6),
    (0, -6, 6),
    (0, 6, 3),
    (-8, 0, 0),
)
_PUSHES_WITH_GUSTS = 3  # the gusts of each record push the ship too
_FASTEST = 0.06  # m/s for a multiple of one, so that no push is over about 0.5 m/s
_PHASES = 4  # of a wave, at which the pushes come in turn
_SHORTEST_RECORD = 1200  # s, in the first half of which a push must die away


def pushes_for(problem: MotionProblem) -> list[Push]:
    """Return the pushes that may start another lasting motion. There are none unless the waves are regular."""
    waves = problem.waves
    if not (waves and waves.is_regular):
        return []
    surge, sway, yaw = _free_velocities(waves, problem)
    radius = math.sqrt(problem.inertia[2] / problem.inertia[1])
    along, across = min(surge, _FASTEST), min(math.hypot(sway, yaw * radius), _FASTEST)
    spacing = min(waves.period, problem.duration / 4) / _PHASES
    return [
        Push(portable_triple(x * along, y * across, turn * across / radius), round(spacing * (index % _PHASES), 6))
        for index, (x, y, turn) in enumerate(_PUSHES[:_PUSHES_WITH_GUSTS] if problem.gusts else _PUSHES)
    ]


def with_pushes(problem: MotionProblem, pushes: list[Push]) -> MotionProblem:
    """Return the problem with each scenario repeated: first with no push, and then once with each push.

    For example, 2 directions of load and 3 pushes give 8 scenarios. Unless there are gusts, a short duration is also
    lengthened to `_SHORTEST_RECORD`, so that a push can die away. With no pushes, the problem is returned unchanged.
    """
    if not pushes:
        return problem
    scenarios = tuple(replace(each, push=push) for each in problem.scenarios for push in (None, *pushes))
    duration = problem.duration if problem.gusts else max(problem.duration, _SHORTEST_RECORD)
    return replace(problem, scenarios=scenarios, duration=duration)


def _free_velocities(waves: Waves, problem: MotionProblem) -> list[float]:
    """Return the amplitudes of the velocity in surge, sway and yaw that the waves would give an unmoored ship."""
    forces = (waves.height / 2 * np.interp(waves.period, waves.periods, each) for each in np.transpose(waves.forces))
    frequency = 2 * math.pi / waves.period
    return [abs(float(force)) / (mass * frequency) for force, mass in zip(forces, problem.inertia, strict=True)]
