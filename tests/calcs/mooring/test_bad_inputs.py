"""An impossible mooring is refused, and a likely slip in one is warned of."""

import pytest

from tests.support import refusal_of, warnings_of
from tests.support.mooring import BREASTS, line, metres, moor, wind


def slips_in(trace):
    """Return the ids of a mooring's warnings, without those on what its cases leave out."""
    omissions = ".gusts", ".natural_period", ".offshore_wind"
    return [each.id for each in trace.warnings if ".mooring." in each.id and not each.id.endswith(omissions)]


@pytest.mark.parametrize(
    ("named", "cause"),
    [
        ({"lines": {"a": line((50, -10, 3), (50, -10, 3))}}, "lines.a: The line's two ends"),
        ({"lines": {"a": line((50, -10), (50, -30, 3))}}, "on_ship: A position has x, y and z"),
        ({"lines": BREASTS | {"fender_2": BREASTS["aft"]}}, "lines.fender_2: “fender_2” is the id of a fender"),
        ({"water_depth": "5.6 m"}, "aground"),
        ({"water_depth": "6 m", "tide": {"high": "1 m", "low": "-0.5 m"}}, "aground"),
        ({"keys": {"fenders_at": metres(20, 70)}}, "past the end of the ship"),
        ({"keys": {"loa": "120 m"}}, "less than"),
        ({"keys": {"safety_factor": None}}, "safety_factor"),
        ({"keys": {"safety_factor": 0.5}}, "at least 1"),
        ({"keys": {"ship": "b"}}, "by its id: a"),
        ({"other": {"name": "b"}}, "by its id: a, b"),
    ],
)
def test_an_impossible_mooring_is_refused(named, cause):
    assert cause in refusal_of(moor, wind(20, 270), **named)


@pytest.mark.parametrize(
    ("named", "warning"),
    [
        ({"lines": BREASTS | {"a": line((0, -10, 3), (0, 30, 3))}}, "a.on_quay"),
        ({"lines": BREASTS | {"a": line((0, -30, 3), (0, -11, 3))}}, "a.on_ship"),
        ({"lines": BREASTS | {"a": line((0, -10, 20), (0, -20, 3))}}, "a.steep"),
        ({"lines": BREASTS | {"a": line((0, -10, 3), (0, -30, 3), breaking_load="700 tf")}}, "a.strain"),
        ({"keys": {"side_area": "200 m^2"}}, "A_L"),
        ({"keys": {"frontal_area": "50 m^2"}}, "A_F"),
        ({"keys": {"side_centre": "70 m"}}, "x_L"),
        ({"keys": {"fenders_at": metres(-20, 20, 20)}}, "fenders_twice"),
        ({"keys": {"side_area": "500 m^2"}}, "A_L"),
        ({"keys": {"fenders_at": metres(0, 20)}}, "fenders_one_side"),
        ({"lines": BREASTS | {"a": line((50, -10, 3), (-50, -30, 3))}}, "a.long"),
        ({"keys": {"records": 4}}, "records"),
        ({"keys": {"fenders_at": metres(-9, 9)}}, "fenders_close"),
        ({"keys": {"fenders_at": metres(*range(-20, 21, 4))}}, "fenders_close"),
    ],
)
def test_a_likely_slip_is_warned_of(named, warning):
    assert f".{warning}: " in warnings_of(moor(wind(20, 270), **named))
    assert not slips_in(moor(wind(20, 270)))


def test_a_slip_in_the_depth_or_the_arm_of_a_current_is_warned_of():
    current = {"speed": "0.5 m/s", "direction": "270 deg"}
    slipped = warnings_of(moor({"current": current | {"arm": "70 m"}}, keys={"water_depth": "80 m"}))
    assert ".A_pr: " in warnings_of(moor({"current": current}, keys={"propeller_area": "300 m^2"}))
    assert ".h_w: " in slipped
    assert ".x_c: " in slipped
    assert not slips_in(moor({"current": current | {"arm": "10 m"}}, keys={"water_depth": "10 m"}))
