"""A moored ship in gusts and in the tide. Expected values are closed forms or properties."""

import math
import re

import pytest

from tests.support import numbers_of, refusal_of
from tests.support.fender import FROM_CATALOGUE, MODELS
from tests.support.mooring import (
    BREASTS,
    GUSTY,
    LINES,
    SHORT,
    beam_wind_force,
    case_numbers,
    line,
    moor,
    wind,
)

CURRENT = {"current": {"speed": "0.3 m/s", "direction": "250 deg"}}
TIDE = {"tide": {"high": "4 m", "low": "0 m"}}


def message_of(trace, key):
    return " ".join(each.message.plain("en") for each in trace.warnings if each.id == f"berth.q.mooring.{key}")


def highest_ratio(trace):
    return max(each.ratio or 0 for key, each in trace.checks.items() if not key.startswith("berth.q.a."))


# Gusts


def test_a_gust_factor_multiplies_the_speed():
    assert case_numbers(wind(20, 270) | GUSTY)["fore.T"] == pytest.approx(beam_wind_force(25) / 2)


@pytest.mark.parametrize("case", [wind(22, 240) | CURRENT, wind(22, 90), wind(13, "all")])
def test_a_mean_wind_is_warned_of_with_the_ratio_that_a_gust_factor_gives(case):
    mean, gusty = moor(case, LINES), moor(case | GUSTY, LINES)
    assert f"would be {highest_ratio(gusty):.2f}." in message_of(mean, "c.gusts")
    assert ("would fail" in message_of(mean, "c.gusts")) == (gusty.verdict == "fail")
    assert not message_of(gusty, "c.gusts")


def test_a_gust_that_would_crush_the_fenders_is_warned_of():
    assert "no equilibrium" in message_of(moor(wind(30, 90)), "c.gusts")


def test_simulated_gusts_take_no_factor_and_need_no_warning():
    trace = moor(wind(20, 270) | GUSTY | {"gusts": True}, keys=SHORT)
    assert numbers_of(trace, "berth.q.mooring.c")["fore.T"] == pytest.approx(beam_wind_force(20) / 2)
    assert message_of(trace, "c.gust_factor") and not message_of(trace, "c.gusts") + message_of(trace, "natural_period")


@pytest.mark.parametrize("keys", [{"gust_factor": 0.25}, {"gust_factor": 125}, {"rise": "250 m"}, {"rise": 2.5}])
def test_an_impossible_gust_factor_or_rise_is_refused(keys):
    assert f"c.{next(iter(keys))}" in refusal_of(moor, wind(20, 270) | keys)


@pytest.mark.parametrize("stiffness", [5000, 7000, 9000])
def test_a_natural_period_over_20_s_is_warned_of(stiffness):
    """Two lines of 20 m across the ship are a spring in sway. Stiff lines along its centreline hold the surge."""
    across = {name: each | {"axial_stiffness": f"{stiffness} kN"} for name, each in BREASTS.items()}
    taut = {"axial_stiffness": "30000 kN", "pretension": "1 kN"}
    along = {name: line((x, 0, 3), (1.5 * x, 0, 3), **taut) for name, x in (("head", 60), ("stern", -60))}
    trace = moor(wind(8, 270) | GUSTY, across | along)
    period = 2 * math.pi * math.sqrt(trace.values["berth.q.a.C_m"].number * 9500 / (2 * stiffness / 20))
    assert float(re.search(r"([0-9.]+) s in sway", message_of(trace, "natural_period"))[1]) == pytest.approx(
        period, rel=0.01
    )


def test_a_stiff_mooring_has_no_warning_of_resonance_and_a_slack_one_has():
    wires = {name: each | {"axial_stiffness": "60000 kN", "pretension": "100 kN"} for name, each in LINES.items()}
    assert not message_of(moor(wind(20, 270) | GUSTY, wires), "natural_period")
    assert "no restraint in surge" in message_of(moor(wind(20, 90) | GUSTY), "natural_period")


@pytest.mark.parametrize(
    ("direction", "is_warned"), [(90, True), (185, True), (210, False), (330, False), ("all", False)]
)
def test_a_mooring_with_no_wind_off_the_quay_is_warned_of(direction, is_warned):
    assert bool(message_of(moor(wind(10, direction), LINES), "offshore_wind")) == is_warned


# The tide


def tension_after(rise, load):
    """In a level line of 20 m whose end is lifted, and which holds `load` across: T · span / length = load."""
    low, high = 0.0, 5000.0
    for _ in range(60):
        tension = (low + high) / 2
        length = 20 * (1 + tension / 5000)
        holds = tension * math.sqrt(max(length**2 - rise**2, 0)) / length
        low, high = (tension, high) if holds < load else (low, tension)
    return tension


@pytest.mark.parametrize("rise", [3, -3])
def test_a_rise_tilts_the_lines_and_keeps_their_length_at_rest(rise):
    found, tension = case_numbers(wind(20, 270) | {"rise": f"{rise} m"}), tension_after(rise, beam_wind_force(20) / 2)
    assert found["fore.T"] == pytest.approx(tension)
    assert found["sway"] == pytest.approx(math.sqrt((20 * (1 + tension / 5000)) ** 2 - rise**2) - 20)
    assert [found[f"lower.S_{axis}"] for axis in "xyM"] == [0, 0, 0]


def test_a_rise_stretches_a_line_that_leads_down_and_a_fall_slackens_it():
    lines = {name: line((x, -10, 8), (x, -22, 3), pretension="30 kN") for name, x in (("fore", 50), ("aft", -50))}
    risen, fallen = (case_numbers({"rise": each}, lines, {"midship_coefficient": None}) for each in ("1 m", "-1 m"))
    assert risen["fore.T"] == pytest.approx(30 + 5000 * (math.hypot(12 + risen["upper.v"], 6) / 13 - 1))
    assert (risen["R_max"] > 0, fallen["fore.T"]) == (True, 0)


def test_a_tide_that_no_case_follows_is_warned_of_with_the_tension_at_the_full_range():
    said = message_of(moor(wind(20, 270), **TIDE), "tide")
    assert f"would be {tension_after(4, beam_wind_force(20) / 2):.1f} kN" in said
    assert not message_of(moor(wind(20, 270)), "tide")


@pytest.mark.parametrize(("speed", "rise", "is_warned"), [(25, "4 m", False), (25, "4 mm", True), (20, "2 m", False)])
def test_a_rise_short_of_the_tide_is_warned_of_if_the_whole_would_fail(speed, rise, is_warned):
    assert (tension_after(4, beam_wind_force(speed) / 2) > 350) == (speed == 25)
    assert bool(message_of(moor(wind(speed, 270) | {"rise": rise}, **TIDE), "tide")) == is_warned


def test_a_rise_of_the_ship_makes_a_selection_choose_a_harder_fender():
    # The stretched lines pull the ship on to its fenders.
    lines = {name: line((x, -10, 8), (x, -22, 3)) for name, x in (("fore", 50), ("aft", -50))}
    keys = {"fender": FROM_CATALOGUE, "files": {"m.csv": MODELS + "soft,1000,440,800\nhard,1100,605,1000"}}
    traces = [moor(wind(30, 90) | {"rise": each}, lines, **keys) for each in ("0 m", "1.2 m")]
    assert [each.values["berth.q.fender"].magnitude for each in traces] == ["soft", "hard"]
