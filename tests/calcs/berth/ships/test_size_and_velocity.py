"""A ship's displacement and berthing velocity, by NILIM 864.

Expected values are from the publication that a test names, or worked by hand as it shows.
"""

import math

import pytest

from calcreport.calcs.nilim.curves import CURVES
from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.ships import AT_95, SHIP, berth, found, prose_of


@pytest.mark.parametrize(
    ("ship", "displacement"),
    [
        ({"type": "bulk"}, 11390),
        ({"type": "tanker"}, 11380),
        ({"type": "container"}, 13440),
        ({"type": "cargo", "gt": 9000}, 11390),
        ({"type": "cargo", "dwt": None, "gt": 5290}, 11390),
        ({"type": "lng", "dwt": 3000, "gt": 10000}, 10150),
        ({"type": "lng"}, 1.015 * 13700),
        ({"type": "ferry", "gt": 10000}, 10520),
        ({"type": "ferry", "dwt": 5000}, 1.052 * 2.146 * 5000),
    ],
)
def test_a_missing_displacement_is_estimated_by_table_10_with_a_warning(ship, displacement):
    trace = berth(displacement=None, **ship)
    assert numbers_of(trace, SHIP)["M_s"] == pytest.approx(displacement)
    assert "may be low" in warnings_of(trace)
    assert ("medium-distance" in warnings_of(trace)) == (ship["type"] == "ferry")


@pytest.mark.parametrize("ship_type", ["car-carrier", "roro", "lpg", "passenger", "other"])
def test_other_types_need_a_displacement(ship_type):
    assert "Give displacement" in refusal_of(berth, type=ship_type, displacement=None)


def test_a_displacement_under_the_deadweight_is_warned_of():
    assert warnings_of(berth(dwt=10300)) == ""
    assert "less than the deadweight" in warnings_of(berth(dwt=10301))


@pytest.mark.parametrize("curve", CURVES.values(), ids=CURVES)
def test_printed_coefficients_follow_from_table_b1(curve):
    """Equation (8) with table 18. The printed figures are rounded to three places."""
    for S, printed in zip((0, 0.674, 1.282, 1.645, 2.054, 2.326), curve.printed.split(), strict=True):
        derived = math.exp(float(curve.ln_alpha) + S * float(curve.xi))
        assert abs(float(printed) - derived) <= 0.0005 * (1 + S + float(curve.xi)) * derived + 0.0005


def test_the_shipped_measurements_are_the_legible_records():
    counts = {key: len(curve.measurements()) for key, curve in CURVES.items()}
    expected = {"container": 132, "cargo": 128, "bulk": 138, "tanker": 20, "ferry": 71, "car-carrier": 30, "all": 549}
    assert counts == expected
    assert "all 128 records" in CURVES["cargo"].describe_measurements().en
    assert "20 of the 56 records" in CURVES["tanker"].describe_measurements().en


def test_velocity_at_a_tabulated_coverage_uses_equation_19():
    V_b = berth(velocity=AT_95).values[f"{SHIP}.V_b"]
    assert V_b.number == pytest.approx(1.328 * 10000**-0.260)
    assert "(19)" in V_b.source.label.en


def test_velocity_between_coverages_uses_table_b1():
    expected = math.exp(-0.575 + 1.880794 * 0.522) * 10000**-0.260  # S at 97 %, from a normal table
    assert found(velocity={"coverage": 0.97})["V_b"] == pytest.approx(expected, rel=1e-6)


def test_a_stated_velocity_has_its_coverage():
    """One deviation above the regression line covers 84.134 %."""
    velocity = math.exp(-0.575 + 0.522) * 10000**-0.260
    assert found(velocity=f"{velocity} m/s")["coverage"] == pytest.approx(84.134, abs=0.001)


@pytest.mark.parametrize(
    ("ship", "cause"),
    [
        ({"type": "roro"}, "no curve"),
        ({"dwt": None, "type": "car-carrier"}, "GT is not given"),
        ({"dwt": 1903}, "1,904 to 43,000 DWT"),
    ],
)
def test_the_report_says_why_a_coverage_is_not_assessed(ship, cause):
    trace = berth(**ship)
    assert "coverage" not in numbers_of(trace, SHIP)
    assert cause in prose_of(trace)


def test_a_size_is_converted_for_the_curve_with_a_warning():
    trace = berth(type="ferry", dwt=2000, velocity=AT_95)
    assert numbers_of(trace, SHIP)["V_b"] == pytest.approx(0.325 * 4292**-0.114)  # (37)
    assert "converted by a regression" in warnings_of(trace)
    assert warnings_of(berth(velocity=AT_95)) == ""
    assert "needs the ship's size" in refusal_of(berth, type="car-carrier", dwt=None, velocity=AT_95)


def test_the_all_ships_curve_is_used_only_on_request_and_with_a_warning():
    assert "no velocity curve" in refusal_of(berth, type="roro", velocity=AT_95)
    trace = berth(type="roro", velocity={"coverage": "90 %", "curve": "all"})
    assert numbers_of(trace, SHIP)["V_b"] == pytest.approx(0.319 * 10000**-0.102)  # (57)
    assert "for reference only" in warnings_of(trace)


@pytest.mark.parametrize(("last", "beyond"), [(1904, 1903), (43000, 43001)])
def test_a_curve_holds_to_the_ends_of_its_range(last, beyond):
    assert "extrapolated" not in warnings_of(berth(dwt=last, velocity=AT_95 | {"extrapolate": True}))
    assert "1,904 to 43,000 DWT" in refusal_of(berth, dwt=beyond, velocity=AT_95)
    assert "extrapolated" in warnings_of(berth(dwt=beyond, velocity=AT_95 | {"extrapolate": True}))


def test_low_coverage_is_warned_of_whether_stated_or_chosen():
    for velocity in ("8 cm/s", {"coverage": "89 %"}):
        assert "under 90 %" in warnings_of(berth(velocity=velocity))
    assert "under 90 %" not in warnings_of(berth(velocity={"coverage": "90 %"}))


def test_the_velocity_of_drift_follows_from_the_wind_and_the_area_ratio():
    assert found(velocity={"wind": "20 m/s", "area_ratio": 3})["V_b"] == pytest.approx(20 / 123.207, rel=1e-5)


def test_a_study_serves_a_ship_and_one_of_another_type_is_warned_of():
    """Half the records are 5 cm/s and half 20 cm/s, so the median is 10 cm/s."""
    rows = [f"{size},{speed}" for size in range(4000, 20000, 1000) for speed in (5, 20)]
    study = {
        "more": '[velocity.s]\nrecords = "r.csv"\ntype = "cargo"',
        "files": {"r.csv": "\n".join(["dwt,velocity [cm/s]", *rows])},
        "velocity": {"coverage": "50 %", "study": "s"},
    }
    trace = berth(**study)
    assert numbers_of(trace, SHIP)["V_b"] == pytest.approx(0.1)
    assert "another type" not in warnings_of(trace)
    assert "another type" in warnings_of(berth(type="bulk", **study))
    assert "outside the curve's range" in refusal_of(berth, dwt=3000, **study)
    study["velocity"]["curve"] = "all"
    assert "either study or curve" in refusal_of(berth, **study)


def test_a_study_by_displacement_takes_the_ships_estimated_one():
    rows = [f"{size},{speed}" for size in range(4000, 20000, 1000) for speed in (5, 20)]
    trace = berth(
        more='[velocity.s]\nrecords = "r.csv"',
        files={"r.csv": "\n".join(["排水量(t),接岸速度(cm/s)", *rows])},
        velocity={"coverage": "50 %", "study": "s"},
        displacement=None,
    )
    assert f"{SHIP}.M_s" in trace.values[f"{SHIP}.V_b"].operand_ids
