"""The solver of the ship's motion, on bare numbers. Expected values are closed forms or are published."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calcreport.calcs.mooring.clauses.spectra import Gusts, Waves
from calcreport.calcs.mooring.numerics import dynamics, signals, starts
from calcreport.calcs.mooring.numerics.layout import LOWER, FenderSpring, Layout, LineSpring
from calcreport.calcs.mooring.numerics.restraints import Restraints
from tests.support.fender import LOWER as LOWER_SCALE
from tests.support.fender import numbers

MASS, RATE, DAMPING = 20_000, 2000, 1200
NATURAL = 2 * math.pi * math.sqrt(MASS / RATE)


def linear_problem(period, **changes):
    """Return a problem with two lines and two linear fenders that never go slack, which are a linear spring in sway."""
    lines = tuple(LineSpring((x, -10, 0), (x, -30, 0), 1, 20 * RATE / 4, 2000) for x in (-50, 50))
    spring = FenderSpring((0, 10), (0, 10 * RATE / 4), (0, 10))
    scenario = dynamics.Scenario((0, 0, 0), (0, 0, 0), (0, 0), ((0, -2, 0),) * 2)
    waves = Waves(0.2, period, True, (period,), ((0, 1000, 0),), ((0, 0, 0),))
    layout = Layout(lines, (-20, 20), (spring, spring), 130)
    linear = dynamics.MotionProblem(
        layout, (MASS, MASS, 2e7), (0, DAMPING, 0), (0, 0), (scenario,), None, waves, 1, 400, 200, 1
    )
    return replace(linear, **changes)


@pytest.mark.parametrize("period", [NATURAL, 8, 45])
def test_a_linear_spring_has_the_closed_form_response(period):
    omega, found = 2 * math.pi / period, dynamics.simulate(linear_problem(period), float)
    amplitude = 100 / math.hypot(RATE - MASS * omega**2, DAMPING * omega)
    assert (found.most[1].max() + 2, -2 - found.least[1].min()) == pytest.approx((amplitude, amplitude), rel=0.01)


def test_drag_limits_a_resonance_to_the_closed_form_amplitude():  # F = 8 / 3π · D (ω a)²
    found = dynamics.simulate(linear_problem(NATURAL, damping=(0, 0, 0), drag=(0, 20_000), run_in=900), float)
    assert found.most[1].max() + 2 == pytest.approx(math.sqrt(100 * 3 * math.pi / 8 / 20_000 * MASS / RATE), rel=0.02)


def test_a_frictionless_berthing_keeps_its_energy_and_reaches_the_operating_point():
    berth = numbers()
    spring = FenderSpring(
        (0, 0.2, 0.5, 0.7), tuple(LOWER_SCALE * each for each in (0, 800, 640, 800)), (0, 0.2, 0.5, 0.7)
    )
    slack = LineSpring((0, -10, 0), (0, -30, 0), 1, 1e-9, 0)
    restraints, speed = Restraints(Layout((slack,), (0,), (spring,) * 2, 130), np.array([LOWER])), 0.2
    mass, start, velocity = 2 * berth["a.E_f"] / speed**2, np.zeros((3, 1)), np.array([[0], [-speed], [0.0]])
    motion = dynamics.leapfrog(restraints, (mass,) * 3, (0, 0, 0), lambda *_: 0, start, velocity, 0.02, 600)
    sway = [position[1, 0] for position, _ in motion]
    assert -100 * min(sway) == pytest.approx(berth["a.deflection"], rel=1e-3)
    assert (sway[-1] - sway[-2]) / 0.02 == pytest.approx(speed, rel=1e-3)


def test_each_spectrum_and_its_records_have_the_published_variance():
    gusts, frequencies = Gusts(25, 0.003), np.geomspace(1e-5, 1e6, 4000)
    assert np.trapezoid(list(map(gusts.density, frequencies)), frequencies) == pytest.approx(6 * 0.003 * 625, rel=1e-3)
    below_1_hz = 1 - (1 + 48**2) ** (-1 / 3)
    records = signals.gust_records(gusts, 2100, 9000, 2, 1)
    assert records.var(axis=0) == pytest.approx([6 * 0.003 * below_1_hz] * 2, rel=1e-3)
    waves = Waves(2, 8, False, (0.5, 100), ((1000, 0, 0),) * 2, ((0, 0, 0),) * 2)
    assert 4 * signals.wave_records(waves, 2100, 9000, 1, 1)[:, 0].std() / 1000 == pytest.approx(0.999 * 2, rel=1e-3)
    assert 1 / max(np.linspace(0.05, 0.3, 2000), key=waves.density) == pytest.approx(1.05 * 8, rel=2e-3)


def test_the_generator_is_splitmix64():  # its reference implementation's first outputs from the state 0
    first = [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F]
    assert signals.phases(0, 0, 1, 3)[:, 0] == pytest.approx([2 * math.pi * each / 2**64 for each in first])


@pytest.mark.parametrize("period", [NATURAL, 8])
def test_pushes_die_away_where_there_is_one_lasting_motion(period):  # a linear spring has only the closed form's
    eased, omega = linear_problem(period, steps_per_period=30), 2 * math.pi / period
    found = dynamics.simulate(starts.with_pushes(eased, starts.pushes_for(eased)), float)
    amplitude = 100 / math.hypot(RATE - MASS * omega**2, DAMPING * omega)
    assert found.most[1].ravel() + 2 == pytest.approx([amplitude] * 24, rel=0.02)
