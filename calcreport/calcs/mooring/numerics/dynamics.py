"""The ship's motion in time, by the leapfrog method, for every direction, curve and record at once."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from calcreport.calcs.mooring.clauses.spectra import Gusts, Waves
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Fault, Layout, Triple, portable
from calcreport.calcs.mooring.numerics.restraints import Array, Pull, Restraints, column
from calcreport.calcs.mooring.numerics.signals import gust_records, wave_records

_LONGEST_PERIOD = 15  # s, so that the fastest gust has four steps
_BETWEEN_SAMPLES = 0.25  # s, of a history
_STEPS_BETWEEN_LOOKS = 500
# Gauss's four points along the hull, as shares of its length, and their weights. They let the drag resist a yaw.
_STRIPS = column((-0.430568156, -0.169990522, 0.169990522, 0.430568156))
_WEIGHTS = column((0.173927423, 0.326072577, 0.326072577, 0.173927423))


@dataclass(frozen=True)
class Push:
    """A sudden change in the ship's velocity, `delay` seconds after the run-in, as a gust or a ship's wash gives."""

    velocity: Triple
    delay: float


@dataclass(frozen=True)
class Weather:
    """One direction and one start. `load` is all the steady load, of which `wind` is a part, and `rest` is by curve.

    After a `push` only the second half of the record counts, so that the push itself has died away.
    """

    load: Triple
    wind: Triple
    flow: tuple[float, float]
    rest: tuple[Triple, Triple]
    push: Push | None = None


@dataclass(frozen=True)
class MotionProblem:
    """`drag` gives the force along and across from the square of the water's relative speed."""

    layout: Layout
    inertia: Triple
    damping: Triple
    drag: tuple[float, float]
    weathers: tuple[Weather, ...]
    gusts: Gusts | None
    waves: Waves | None
    records: int
    run_in: float
    duration: float
    seed: int
    steps_per_period: int = 60  # a hull that only grazes a fender needs so many

    @property
    def steps(self) -> int:
        """So many in the shortest period: of the waves, or of the ship with every line and fender at its stiffest."""
        held = Restraints(self.layout, np.array([UPPER]))
        lines, fender = held.count * held.rate, max(each.steepest for each in self.layout.cushions)
        turning = (lines * (held.x**2 + held.y**2)).sum() + fender * (held.at**2).sum()
        stiffness = lines.sum(), lines.sum() + fender * len(held.at), turning
        periods = [2 * math.pi * math.sqrt(mass / rate) for mass, rate in zip(self.inertia, stiffness, strict=True)]
        shortest = min(*periods, self.waves.period if self.waves else math.inf, _LONGEST_PERIOD)
        return math.ceil(portable((self.run_in + self.duration) * self.steps_per_period / shortest))


@dataclass(frozen=True)
class Extremes:
    """After the run-in. The last three axes are the weather, the curve and the record, and `faults` is by weather.

    `history` is the position in the first record, by time, mode, weather and curve.
    """

    least: Array
    most: Array
    tension: Array
    travel: Array
    faults: list[Fault]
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
) -> Iterator[tuple[Array, Pull]]:
    """The position at each step, and the pull there. `load` takes the step's number and the velocity."""
    loss = column(damping) * interval / (2 * column(inertia))
    kept, gain = (1 - loss) / (1 + loss), interval / column(inertia) / (1 + loss)
    for step in range(steps):
        pull = restraints.pull(position)
        yield position, pull
        velocity = kept * velocity + gain * (pull.force + load(step, velocity))
        position = position + interval * velocity


def simulate(problem: MotionProblem, report: Callable[[float], None]) -> Extremes:
    steps, shape = problem.steps, (len(problem.weathers), 2, problem.records)
    interval = (problem.run_in + problem.duration) / steps
    restraints = Restraints(problem.layout, np.broadcast_to(np.array([[LOWER], [UPPER]]), shape).ravel())
    start = np.repeat(
        np.array([each.rest for each in problem.weathers], dtype=float).reshape(-1, 3).T, problem.records, axis=1
    )
    first, every = math.ceil(problem.run_in / interval), max(1, int(_BETWEEN_SAMPLES / interval))

    least, most, history = np.full_like(start, np.inf), np.full_like(start, -np.inf), []
    tension, travel = (np.zeros((len(each), start.shape[1])) for each in (restraints.x, restraints.at))
    is_pushed = np.repeat([bool(each.push) for each in problem.weathers], 2 * problem.records)
    load, halfway = _Load(problem, steps, interval), (first + steps) // 2
    motion = leapfrog(restraints, problem.inertia, problem.damping, load, start, 0 * start, interval, steps)
    with np.errstate(all="ignore"):  # a ship that runs away is a fault, and is found below
        for step, (position, pull) in enumerate(motion):
            if step == halfway:
                least[:, is_pushed], most[:, is_pushed] = np.inf, -np.inf
                tension[:, is_pushed], travel[:, is_pushed] = 0, 0
            if step >= first:
                np.minimum(least, position, out=least)
                np.maximum(most, position, out=most)
                np.maximum(tension, pull.tension, out=tension)
                np.maximum(travel, pull.travel, out=travel)
                if not step % every:
                    history.append(position[:, :: problem.records].copy())
            if not step % _STEPS_BETWEEN_LOOKS:
                report(step / steps)
        faults = restraints.faults(np.maximum(most, -least), travel.max(axis=0))
    return Extremes(
        least.reshape(-1, *shape),
        most.reshape(-1, *shape),
        tension.reshape(-1, *shape),
        travel.max(axis=0).reshape(shape),
        [next(filter(None, each), "") for each in np.reshape(faults, (shape[0], -1)).tolist()],
        np.arange(len(history), dtype=np.float64) * (every * interval),
        np.array(history).reshape(len(history), 3, *shape[:2]),
    )


class _Load:
    """The steady load, and what gusts, waves and the ship's own velocity add to it."""

    def __init__(self, problem: MotionProblem, steps: int, interval: float) -> None:
        def by_column(part: str) -> Array:
            return np.repeat(
                np.array([getattr(each, part) for each in problem.weathers], dtype=float).T, 2 * problem.records, axis=1
            )

        self._wind, self._flow = by_column("wind"), by_column("flow")
        self._strips = _STRIPS * problem.layout.length
        self._along, self._across = (each * _WEIGHTS for each in problem.drag)
        self._steady = by_column("load") - self._drag(np.zeros_like(self._wind))
        self._record = np.tile(np.arange(problem.records), 2 * len(problem.weathers))
        # Both grow smoothly through the run-in, as a lightly damped ship would ring for long after a sudden start.
        share = np.minimum(np.arange(steps) * interval / (problem.run_in or interval), 1)[:, None]
        ramp, size = share * share * (3 - 2 * share), (problem.run_in + problem.duration, steps, problem.records)
        speed = 1 + ramp * gust_records(problem.gusts, *size, problem.seed) if problem.gusts else None
        self._gusts = None if speed is None else speed * abs(speed) - 1
        self._waves = ramp[:, None] * wave_records(problem.waves, *size, problem.seed) if problem.waves else None
        if self._waves is not None:
            self._waves = np.broadcast_to(self._waves, (steps, 3, problem.records))
        self._pushes, width = dict[int, Array](), 2 * problem.records  # each is a force that acts for one step
        for index, push in enumerate(each.push for each in problem.weathers):
            if push:
                step = math.ceil(portable((problem.run_in + push.delay) / interval))
                force = self._pushes.setdefault(step, np.zeros_like(self._wind))
                force[:, index * width : (index + 1) * width] = (
                    column(push.velocity) * column(problem.inertia) / interval
                )

    def _drag(self, velocity: Array) -> Array:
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


def peak_pressure(layout: Layout, travel: Array) -> tuple[Array, Array]:
    """The deflection at each greatest travel, and the greatest reaction on the way. The second axis is the curve."""
    deflection, reaction = np.empty_like(travel), np.empty_like(travel)
    for curve, each in enumerate(layout.cushions):
        its = travel[:, curve]
        passed = np.maximum.accumulate(each.reaction)[np.searchsorted(each.travel, its, "right") - 1]
        deflection[:, curve] = np.interp(its, each.travel, each.deflection)
        reaction[:, curve] = np.maximum(passed, np.interp(its, each.travel, each.reaction))
    return deflection, reaction


def history_of(layout: Layout, positions: Array, line: int, curve: int) -> tuple[Array, Array, Array]:
    """By time, on one curve: the sway, one group's tension, and the greatest deflection of any fender."""
    _, tension, travel = Restraints(layout, np.array([curve])).pull(positions.T)
    cushion = layout.cushions[curve]
    return positions[:, 1], tension[line], np.interp(travel.max(axis=0), cushion.travel, cushion.deflection)
