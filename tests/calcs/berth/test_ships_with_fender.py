"""Ships and fender together. Expected values are worked by hand as each test shows, or are properties."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.berth import FACTORS, berth

R_S = 1.1 * 1000 * 1.08 * 1.07  # the angle factor is cut to 1, and ageing left out


def on_a_straight_curve(**typed):
    return berth(fender='curve = "curve.csv"\nrated_deflection = "70 %"', **typed)


@settings(max_examples=15)
@given(
    length=st.sampled_from(["100000 mm", "10000 cm", "0.1 km"]),
    mass=st.sampled_from(["10300000 kg", "10300 t"]),
    velocity=st.sampled_from(["20 cm/s", "12 m/min", "0.72 km/h"]),
    energy=st.sampled_from(["0.7 MJ", "700 kN*m", "700000 J"]),
    angle=st.sampled_from([f"{math.radians(6)} rad", "6 deg"]),
)
def test_a_change_of_input_units_changes_no_result(length, mass, velocity, energy, angle):
    converted = on_a_straight_curve(length=length, mass=mass, velocity=velocity, energy=energy, angle=angle)
    assert numbers_of(converted, "berth.b") == pytest.approx(numbers_of(on_a_straight_curve(), "berth.b"), rel=1e-12)


def test_pattern_a_holds_down_to_a_hull_limit_of_700():
    assert berth(ship='allowable_hull_pressure = "700 kPa"').values["berth.b.pattern"].magnitude == "A"
    message = refusal_of(berth, ship='allowable_hull_pressure = "699 kPa"')
    assert all(f"factors.{name}" in message for name in ("angle", "velocity", "temperature"))


def test_pattern_b_may_be_asked_for_and_pattern_a_may_not():
    assert "not used in pattern A" in warnings_of(berth(more=FACTORS))
    assert berth(keys='pattern = "B"', more=FACTORS).values["berth.b.pattern"].magnitude == "B"
    assert "Pattern A cannot be used" in refusal_of(berth, "piled-pier", 'pattern = "A"', more=FACTORS)


def test_an_angle_factor_above_one_is_cut_and_ageing_defaults():
    trace = berth("piled-pier", more=FACTORS)
    assert trace.values["berth.b.large.R_s"].number == pytest.approx(R_S)
    assert "cut to 1.0" in warnings_of(trace)
    assert "ageing factor is taken as 1.0" in warnings_of(trace)


@pytest.mark.parametrize(("left_out", "check"), [("keys", "reaction"), ("fender", "hull_pressure")])
def test_a_required_check_without_its_input_is_incomplete(left_out, check):
    complete = {
        "keys": 'allowable_reaction = "1900 kN"',
        "fender": 'panel_area = "7.5 m^2"',
        "ship": 'allowable_hull_pressure = "250 kPa"',
        "more": FACTORS,
    }
    assert berth("piled-pier", **complete).verdict == "pass"
    trace = berth("piled-pier", **complete | {left_out: ""})
    assert trace.checks[f"berth.b.large.{check}"].passed is None
    assert trace.verdict == "incomplete"


def test_shear_is_checked_where_its_limit_is_given():
    trace = berth("piled-pier", fender='allowable_shear = "500 kN"', more=FACTORS)
    assert trace.checks["berth.b.large.shear"].ratio == pytest.approx(0.4 * R_S / 500)
    assert trace.verdict == "fail"


def test_the_ship_with_the_highest_ratio_governs():
    small = """
        [berth.b.ships.small]
        type = "roro"
        displacement = "2000 t"
        lpp = "60 m"
        beam = "12 m"
        draught = "5 m"
        velocity = "0.2 m/s"
        angle = "6 deg"
        parallel_ratio = 0.4
    """
    governing = berth(more=small).governing
    assert "berth.b.large.energy" in governing
    assert "berth.b.small.energy" not in governing


def test_the_operating_point_on_a_straight_curve_matches_the_closed_form():
    """With R proportional to δ, energy goes with δ². The tolerance is 10 % either way."""
    trace = on_a_straight_curve()
    found = numbers_of(trace, "berth.b.large")
    assert found["deflection"] == pytest.approx(70 * math.sqrt(found["E_f"] / 630))
    assert found["P"] == pytest.approx(1100 * math.sqrt(found["E_f"] / 770))
    assert "more than 15 %" in warnings_of(trace)


def test_a_fender_that_is_too_small_has_no_operating_point():
    trace = on_a_straight_curve(velocity="0.3 m/s")
    assert "berth.b.large.deflection" not in trace.values
    assert "no operating point" in warnings_of(trace)
