"""The fender's limit under a moored ship's slow load. Expected values are closed forms or properties."""

import pytest

from tests.support import warnings_of
from tests.support.fender import FROM_CATALOGUE, MODELS
from tests.support.mooring import (
    SLOW_LOWER_SCALE,
    beam_wind_force,
    moor,
    wind,
)


@pytest.mark.parametrize(
    "rows",
    [
        ["0.001 m/s", "0.05 m/s", "0.3 m/s"],
        ["0.1 %/s", "5 %/s", "30 %/s"],
        ["700 s", "14 s", "2 s"],
    ],
)
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("rated_at", [0, 1, 2])
def test_the_limit_on_a_steady_load_is_the_same_at_whatever_speed_the_maker_rates(rows, order, rated_at):
    energy, reaction = [1, 1.1, 1.2], [1, 1.15, 1.25]  # of one rubber, which holds 800 kN when compressed slowly
    E, R = energy[rated_at], reaction[rated_at]
    velocity = {"at": rows, "energy": [each / E for each in energy], "reaction": [each / R for each in reaction]}
    trace = moor(
        wind(30, 90),
        fender={"rated_energy": f"{440 * E} kJ", "rated_reaction": f"{800 * R} kN"},
        factors={"velocity": {key: each[::order] for key, each in velocity.items()}},
    )
    assert trace.values["berth.q.R_b"].number == pytest.approx(SLOW_LOWER_SCALE * 800)
    assert trace.checks["berth.q.steady_load"].ratio == pytest.approx(
        beam_wind_force(30) / 2 / (SLOW_LOWER_SCALE * 800)
    )
    assert "berth.q.f_low" not in warnings_of(trace)


def test_velocity_factors_that_are_all_over_one_do_not_raise_the_steady_limit():
    velocity = {"at": ["0.05 m/s", "0.3 m/s"], "energy": [1.1, 1.2], "reaction": [1.1, 1.2]}
    assert moor(wind(20, 90), factors={"velocity": velocity}).values["berth.q.R_b"].number == pytest.approx(
        SLOW_LOWER_SCALE * 800
    )


def test_a_selection_uses_the_velocity_factor_of_the_slowest_compression():
    velocity = {"at": ["0.001 m/s", "0.2 m/s"], "energy": [0.85, 1], "reaction": [0.85, 1]}
    files = {"m.csv": MODELS + "soft,1000,440,800\nhard,1100,605,1000"}
    trace = moor(wind(31, 90), fender=FROM_CATALOGUE, files=files, factors={"velocity": velocity})
    assert trace.values["berth.q.fender"].magnitude == "hard"


@pytest.mark.parametrize(("speed", "is_warned"), [(20, False), (30, True)])  # the ratios are 0.41 and 0.92
def test_a_single_velocity_factor_states_its_assumption_and_warns_where_the_pass_rests_on_it(speed, is_warned):
    trace = moor(wind(speed, 90))
    assert b"it is assumed that slow compression" in trace.to_json()
    assert ("berth.q.f_low: " in warnings_of(trace)) == is_warned
