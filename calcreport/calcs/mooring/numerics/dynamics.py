"""The ship's motion in time, by the leapfrog method, for every direction, curve and record at once."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from calcreport.calcs.mooring.clauses.spectra import Gusts, Waves
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Failure, Layout, Triple, portable
from calcreport.calcs.mooring.numerics.restraints import Array, RestraintForces, Restraints, column
from calcreport.calcs.mooring.numerics.signals import gust_records, wave_records

_LONGEST_PERIOD = 15  # s, so that the fastest gust has four steps
_BETWEEN_SAMPLES = 0.25  # s, of a history
_STEPS_BETWEEN_PROGRESS_REPORTS = 500
# Gauss's four points along the hull, as shares of its length, and their weights. They let the drag resist a yaw.
_STRIPS = column((-0.430568156, -0.169990522, 0.169990522, 0.430568156))
_WEIGHTS = column((0.173927423, 0.326072577, 0.326072577, 0.173927423))


@dataclass(frozen=True)
class Push:
    """A sudden change in the ship's velocity, `delay` seconds after the run-in, as a gust or a ship's wash gives."""

    velocity: Triple
    delay: float


@dataclass(frozen=True)
class Scenario:
    """The steady loads from one direction, with one way of starting the motion.

    `load` is the whole steady load, of which `wind` is a part. `flow` is the velocity of the current, and `equilibrium`
    is the starting position on each curve. After a `push` only the second half of the record counts, so that the push
    itself has died away.
    """

    load: Triple
    wind: Triple
    flow: tuple[float, float]
    equilibrium: tuple[Triple, Triple]
    push: Push | None = None


@dataclass(frozen=True)
class MotionProblem:
    """All that a simulation is calculated from.

    `drag` gives the force along and across the ship from the square of the water's relative speed.
    """

    layout: Layout
    inertia: Triple
    damping: Triple
    drag: tuple[float, float]
    scenarios: tuple[Scenario, ...]
    gusts: Gusts | None
    waves: Waves | None
    records: int
    run_in: float
    duration: float
    seed: int
    steps_per_period: int = 60  # so many are needed where the hull only just touches a fender

    @property
    def steps(self) -> int:
        """The number of time steps in a record, with `steps_per_period` of them in the shortest period.

        That period is the waves', or the ship's with every line and fender at its stiffest.
        """
        restraints = Restraints(self.layout, np.array([UPPER]))
        lines, fender = restraints.count * restraints.rate, max(each.steepest for each in self.layout.fender_springs)
        turning = (lines * (restraints.x**2 + restraints.y**2)).sum() + fender * (restraints.fenders_at**2).sum()
        stiffness = lines.sum(), lines.sum() + fender * len(restraints.fenders_at), turning
        periods = [2 * math.pi * math.sqrt(mass / rate) for mass, rate in zip(self.inertia, stiffness, strict=True)]
        shortest = min(*periods, self.waves.period if self.waves else math.inf, _LONGEST_PERIOD)
        return math.ceil(portable((self.run_in + self.duration) * self.steps_per_period / shortest))

    def by_column(self, name: str) -> Array:
        """Return one field of the scenarios as an array, with a column for each scenario, curve and record."""
        by_scenario = np.array([getattr(each, name) for each in self.scenarios], dtype=float)
        return np.repeat(by_scenario.T, 2 * self.records, axis=1)


@dataclass(frozen=True)
class Extremes:
    """The extremes of each simulated record after its run-in. `least` and `most` are of surge, sway and yaw.

    The last three axes are the scenario, the curve and the record, and `failures` is by scenario. `history` is the
    position in the first record, by time, mode, scenario and curve.
    """

    least: Array
    most: Array
    tension: Array
    travel: Array
    failures: list[Failure]
    times: Array
    history: Array


def leapfrog(
    restraints: Restraints,
    inertia: Triple,
    damping: Triple,
    load: Callable[[int, Array], Array],
    position: Array,
    velocity: Array,
    interval: float,
    steps: int,
) -> Iterator[tuple[Array, RestraintForces]]:
    """Integrate the motion, and yield the position and the forces of the lines and fenders at each step.

    `load` gives the other forces, from the number of the step and the velocity.
    """
    loss = column(damping) * interval / (2 * column(inertia))
    kept, gain = (1 - loss) / (1 + loss), interval / column(inertia) / (1 + loss)
    for step in range(steps):
        forces = restraints.forces_at(position)
        yield position, forces
        velocity = kept * velocity + gain * (forces.force + load(step, velocity))
        position = position + interval * velocity


def simulate(problem: MotionProblem, report_progress: Callable[[float], None]) -> Extremes:
    """Simulate every record and return its extremes. `report_progress` is called with the share that is done."""
    steps, shape = problem.steps, (len(problem.scenarios), 2, problem.records)
    interval = (problem.run_in + problem.duration) / steps
    restraints = Restraints(problem.layout, np.broadcast_to(np.array([[LOWER], [UPPER]]), shape).ravel())
    equilibria = np.array([each.equilibrium for each in problem.scenarios], dtype=float).reshape(-1, 3).T
    start = np.repeat(equilibria, problem.records, axis=1)
    first, every = math.ceil(problem.run_in / interval), max(1, int(_BETWEEN_SAMPLES / interval))

    least, most, history = np.full_like(start, np.inf), np.full_like(start, -np.inf), []
    tension, travel = (np.zeros((len(each), start.shape[1])) for each in (restraints.x, restraints.fenders_at))
    is_pushed = np.repeat([bool(each.push) for each in problem.scenarios], 2 * problem.records)
    load, halfway = _Load(problem, steps, interval), (first + steps) // 2
    motion = leapfrog(restraints, problem.inertia, problem.damping, load, start, 0 * start, interval, steps)
    with np.errstate(all="ignore"):  # a ship that runs away is a failure, and is found below
        for step, (position, forces) in enumerate(motion):
            if step == halfway:
                least[:, is_pushed], most[:, is_pushed] = np.inf, -np.inf
                tension[:, is_pushed], travel[:, is_pushed] = 0, 0
            if step >= first:
                np.minimum(least, position, out=least)
                np.maximum(most, position, out=most)
                np.maximum(tension, forces.tension, out=tension)
                np.maximum(travel, forces.travel, out=travel)
                if not step % every:
                    history.append(position[:, :: problem.records].copy())
            if not step % _STEPS_BETWEEN_PROGRESS_REPORTS:
                report_progress(step / steps)
        failures = restraints.failures(np.maximum(most, -least), travel.max(axis=0))
    return Extremes(
        least.reshape(-1, *shape),
        most.reshape(-1, *shape),
        tension.reshape(-1, *shape),
        travel.max(axis=0).reshape(shape),
        [next(filter(None, each), "") for each in np.reshape(failures, (shape[0], -1)).tolist()],
        np.arange(len(history), dtype=np.float64) * (every * interval),
        np.array(history).reshape(len(history), 3, *shape[:2]),
    )


class _Load:
    """The load on the ship at each step: the steady load, and what gusts, waves and its own velocity add to it."""

    def __init__(self, problem: MotionProblem, steps: int, interval: float) -> None:
        self._wind, self._flow = problem.by_column("wind"), problem.by_column("flow")
        self._strips = _STRIPS * problem.layout.length
        self._along, self._across = (each * _WEIGHTS for each in problem.drag)
        self._steady = problem.by_column("load") - self._drag(np.zeros_like(self._wind))
        self._record = np.tile(np.arange(problem.records), 2 * len(problem.scenarios))
        # Gusts and waves grow smoothly in the run-in, as a lightly damped ship swings for long after a sudden start.
        share = np.minimum(np.arange(steps) * interval / (problem.run_in or interval), 1)[:, None]
        ramp, size = share * share * (3 - 2 * share), (problem.run_in + problem.duration, steps, problem.records)
        speed = 1 + ramp * gust_records(problem.gusts, *size, problem.seed) if problem.gusts else None
        self._gusts = None if speed is None else speed * abs(speed) - 1
        waves = ramp[:, None] * wave_records(problem.waves, *size, problem.seed) if problem.waves else None
        self._waves = None if waves is None else np.broadcast_to(waves, (steps, 3, problem.records))
        self._pushes, width = dict[int, Array](), 2 * problem.records  # each is a force that acts for one step
        for index, push in enumerate(each.push for each in problem.scenarios):
            if push:
                step = math.ceil(portable((problem.run_in + push.delay) / interval))
                force = self._pushes.setdefault(step, np.zeros_like(self._wind))
                impulse = column(push.velocity) * column(problem.inertia)
                force[:, index * width : (index + 1) * width] = impulse / interval

    def _drag(self, velocity: Array) -> Array:
        """Return the water's drag in surge, sway and yaw, summed over strips along the hull."""
        along, across = self._flow[0] - velocity[0], self._flow[1] - velocity[1] - velocity[2] * self._strips
        speed = np.sqrt(along * along + across * across)
        sideways, force = self._across * speed * across, np.empty_like(velocity)
        force[0] = np.add.reduce(self._along * speed) * along
        force[1] = np.add.reduce(sideways)
        force[2] = np.add.reduce(sideways * self._strips)
        return force

    def __call__(self, step: int, velocity: Array) -> Array:
        load = self._steady + self._drag(velocity)
        if self._gusts is not None:
            load += self._wind * self._gusts[step].take(self._record)
        if self._waves is not None:
            load += self._waves[step].take(self._record, axis=1)
        if step in self._pushes:
            load += self._pushes[step]
        return load


def fender_peaks(layout: Layout, travel: Array) -> tuple[Array, Array]:
    """Return the deflection at each greatest travel, and the greatest reaction on the way to it.

    The second axis of `travel` is the curve.
    """
    deflection, reaction = np.empty_like(travel), np.empty_like(travel)
    for curve, each in enumerate(layout.fender_springs):
        its = travel[:, curve]
        passed = np.maximum.accumulate(each.reaction)[np.searchsorted(each.travel, its, "right") - 1]
        deflection[:, curve] = np.interp(its, each.travel, each.deflection)
        reaction[:, curve] = np.maximum(passed, np.interp(its, each.travel, each.reaction))
    return deflection, reaction


def history_of(layout: Layout, positions: Array, line: int, curve: int) -> tuple[Array, Array, Array]:
    """Return the histories of the sway, one group's tension and the greatest deflection of any fender, on one curve."""
    _, tension, travel = Restraints(layout, np.array([curve])).forces_at(positions.T)
    spring = layout.fender_springs[curve]
    return positions[:, 1], tension[line], np.interp(travel.max(axis=0), spring.travel, spring.deflection)
