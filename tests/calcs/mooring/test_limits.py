"""Gusts, the tide, slow compression and the limits printed. Expected values are closed forms or properties."""

import math
import re

import pytest

from tests.support import conclusion_of, numbers_of, refusal_of, warnings_of
from tests.support.fender import FROM_CATALOGUE, MODELS, prose, table
from tests.support.mooring import BREASTS, SLOW, SPRINGS, beam_wind, line, moor, results, wind
from tests.support.mooring_motion import SHORT

LINES = BREASTS | SPRINGS
GUSTY = {"gust_factor": 1.25}
CURRENT = {"current": {"speed": "0.3 m/s", "direction": "250 deg"}}
TIDE = {"tide": {"high": "4 m", "low": "0 m"}}


def warning(trace, key):
    return " ".join(each.message.plain("en") for each in trace.warnings if each.id == f"berth.q.mooring.{key}")


def highest_ratio(trace):
    return max(each.ratio or 0 for key, each in trace.checks.items() if not key.startswith("berth.q.a."))


# Gusts


def test_a_gust_factor_multiplies_the_speed():
    assert results(wind(20, 270) | GUSTY)["fore.T"] == pytest.approx(beam_wind(25) / 2)


@pytest.mark.parametrize("case", [wind(22, 240) | CURRENT, wind(22, 90), wind(13, "all")])
def test_a_mean_wind_is_warned_of_with_the_ratio_that_a_gust_factor_gives(case):
    mean, gusty = moor(case, LINES), moor(case | GUSTY, LINES)
    assert f"would be {highest_ratio(gusty):.2f}." in warning(mean, "c.gusts")
    assert ("would fail" in warning(mean, "c.gusts")) == (gusty.verdict == "fail")
    assert not warning(gusty, "c.gusts")


def test_a_gust_that_would_crush_the_fenders_is_warned_of():
    assert "no equilibrium" in warning(moor(wind(30, 90)), "c.gusts")


def test_simulated_gusts_take_no_factor_and_need_no_warning():
    trace = moor(wind(20, 270) | GUSTY | {"gusts": True}, keys=SHORT)
    assert numbers_of(trace, "berth.q.mooring.c")["fore.T"] == pytest.approx(beam_wind(20) / 2)
    assert warning(trace, "c.gust_factor") and not warning(trace, "c.gusts") + warning(trace, "natural_period")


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
    assert float(re.search(r"([0-9.]+) s in sway", warning(trace, "natural_period"))[1]) == pytest.approx(
        period, rel=0.01
    )


def test_a_stiff_mooring_has_no_warning_of_resonance_and_a_slack_one_has():
    wires = {name: each | {"axial_stiffness": "60000 kN", "pretension": "100 kN"} for name, each in LINES.items()}
    assert not warning(moor(wind(20, 270) | GUSTY, wires), "natural_period")
    assert "no restraint in surge" in warning(moor(wind(20, 90) | GUSTY), "natural_period")


@pytest.mark.parametrize(
    ("direction", "is_warned"), [(90, True), (185, True), (210, False), (330, False), ("all", False)]
)
def test_a_mooring_with_no_wind_off_the_quay_is_warned_of(direction, is_warned):
    assert bool(warning(moor(wind(10, direction), LINES), "offshore_wind")) == is_warned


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
    found, tension = results(wind(20, 270) | {"rise": f"{rise} m"}), tension_after(rise, beam_wind(20) / 2)
    assert found["fore.T"] == pytest.approx(tension)
    assert found["sway"] == pytest.approx(math.sqrt((20 * (1 + tension / 5000)) ** 2 - rise**2) - 20)
    assert [found[f"lower.S_{axis}"] for axis in "xyM"] == [0, 0, 0]


def test_a_rise_stretches_a_line_that_leads_down_and_a_fall_slackens_it():
    lines = {name: line((x, -10, 8), (x, -22, 3), pretension="30 kN") for name, x in (("fore", 50), ("aft", -50))}
    risen, fallen = (results({"rise": each}, lines, {"midship_coefficient": None}) for each in ("1 m", "-1 m"))
    assert risen["fore.T"] == pytest.approx(30 + 5000 * (math.hypot(12 + risen["upper.v"], 6) / 13 - 1))
    assert (risen["R_max"] > 0, fallen["fore.T"]) == (True, 0)


def test_a_tide_that_no_case_follows_is_warned_of_with_the_tension_at_the_full_range():
    said = warning(moor(wind(20, 270), **TIDE), "tide")
    assert f"would be {tension_after(4, beam_wind(20) / 2):.1f} kN" in said
    assert not warning(moor(wind(20, 270)), "tide")


@pytest.mark.parametrize(("speed", "rise", "is_warned"), [(25, "4 m", False), (25, "4 mm", True), (20, "2 m", False)])
def test_a_rise_short_of_the_tide_is_warned_of_if_the_whole_would_fail(speed, rise, is_warned):
    assert (tension_after(4, beam_wind(speed) / 2) > 350) == (speed == 25)
    assert bool(warning(moor(wind(speed, 270) | {"rise": rise}, **TIDE), "tide")) == is_warned


def test_a_selection_counts_the_rise():  # the stretched lines pull the ship on to its fenders
    lines = {name: line((x, -10, 8), (x, -22, 3)) for name, x in (("fore", 50), ("aft", -50))}
    keys = {"fender": FROM_CATALOGUE, "files": {"m.csv": MODELS + "soft,1000,440,800\nhard,1100,605,1000"}}
    traces = [moor(wind(30, 90) | {"rise": each}, lines, **keys) for each in ("0 m", "1.2 m")]
    assert [each.values["berth.q.fender"].magnitude for each in traces] == ["soft", "hard"]


# Slow compression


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
    assert trace.values["berth.q.R_b"].number == pytest.approx(SLOW * 800)
    assert trace.checks["berth.q.steady_load"].ratio == pytest.approx(beam_wind(30) / 2 / (SLOW * 800))
    assert "berth.q.f_low" not in warnings_of(trace)


def test_a_table_that_starts_above_the_rating_gives_no_gain():
    velocity = {"at": ["0.05 m/s", "0.3 m/s"], "energy": [1.1, 1.2], "reaction": [1.1, 1.2]}
    assert moor(wind(20, 90), factors={"velocity": velocity}).values["berth.q.R_b"].number == pytest.approx(SLOW * 800)


def test_a_selection_takes_the_slowest_row():
    velocity = {"at": ["0.001 m/s", "0.2 m/s"], "energy": [0.85, 1], "reaction": [0.85, 1]}
    files = {"m.csv": MODELS + "soft,1000,440,800\nhard,1100,605,1000"}
    trace = moor(wind(31, 90), fender=FROM_CATALOGUE, files=files, factors={"velocity": velocity})
    assert trace.values["berth.q.fender"].magnitude == "hard"


@pytest.mark.parametrize(("speed", "is_warned"), [(20, False), (30, True)])  # the ratios are 0.41 and 0.92
def test_a_single_velocity_factor_states_its_assumption_and_warns_where_the_pass_rests_on_it(speed, is_warned):
    trace = moor(wind(speed, 90))
    assert b"it is assumed that slow compression" in trace.to_json()
    assert ("berth.q.f_low: " in warnings_of(trace)) == is_warned


# Limits and remedies

STRONG = {name: each | {"breaking_load": "2000 kN", "axial_stiffness": "20000 kN"} for name, each in LINES.items()}


@pytest.mark.parametrize(
    ("more", "keys", "berth", "governs"),
    [
        (GUSTY, {}, {}, "steady_load"),
        ({"rise": "3 m"}, {}, {}, "steady_load"),
        ({}, {"allowable_deflection": "10 %"}, {}, "moored_deflection"),
        ({}, {}, {"small_fender": {"setback": "0.12 m"}}, "moored_setback"),
        ({}, {}, {"allowable_reaction": "300 kN"}, "mooring.c.reaction"),
    ],
)
def test_the_wind_held_is_the_last_that_passes_every_check_when_moored(more, keys, berth, governs):
    def failing(speed):
        checks = moor(wind(speed, "all") | more, STRONG, keys, **berth).checks
        return {key for key, each in checks.items() if each.passed is False and not key.startswith("berth.q.a.")}

    held = results(wind(10, "all") | more, STRONG, keys, **berth)["wind_held"]
    assert not failing(held)
    assert f"berth.q.{governs}" in failing(held + 0.1)


@pytest.mark.parametrize(
    "berth",
    [
        {"fender": {"panel_area": "2 m^2"}, "ship": {"allowable_hull_pressure": "150 kPa"}},
        {"fender": {"friction": 0.2, "allowable_shear": "60 kN"}},
        {"fenders_in_contact": 2, "allowable_block_reaction": "600 kN"},
    ],
)
def test_the_wind_held_respects_what_follows_from_the_reaction(berth):  # each allows a reaction of 300 kN
    trace = moor(wind(10, "all"), STRONG, **berth)
    expected = results(wind(10, "all"), STRONG, allowable_reaction="300 kN")["wind_held"]
    assert trace.values["berth.q.mooring.c.wind_held"].number == expected
    assert "fails another check" in conclusion_of(trace)


@pytest.mark.parametrize(
    ("more", "caveat"),
    [({}, "no allowance for gusts"), ({"gust_factor": 1}, "no allowance for gusts"), (GUSTY, "gusts of 1.25 times")],
)
def test_no_wind_is_called_held_without_its_gusts(more, caveat):
    trace = moor(wind(12, "all") | more, LINES)
    assert caveat in conclusion_of(trace) and caveat in table(trace, "Results by direction").remark.en


def test_a_wind_held_names_a_case_that_fails_in_less():
    cases = {"c": wind(12, "all"), "high": wind(12, 270) | {"rise": "8 m"}}
    trace = moor(wind(12, "all"), LINES, {"cases": cases, "safety_factor": 3})
    assert trace.verdict == "fail" and "at or below it in “high”" in conclusion_of(trace)


@pytest.mark.parametrize(("breaking_load", "held"), [(2000, 12), (260, None)])
def test_a_simulated_case_holds_no_more_than_the_wind_in_which_it_passed(breaking_load, held):
    lines = {name: each | {"breaking_load": f"{breaking_load} kN"} for name, each in LINES.items()}
    assert results(wind(12, "all"), lines)["wind_held"] > 12
    trace = moor(wind(12, "all") | {"gusts": True}, lines, SHORT)
    assert numbers_of(trace, "berth.q.mooring.c").get("wind_held") == held
    assert (trace.verdict == "pass") == bool(held) == ("is held" in conclusion_of(trace))


def test_lines_are_not_advised_if_their_pretension_would_overload_the_fenders():
    lines = {name: each | {"pretension": "200 kN"} for name, each in BREASTS.items()}
    cases = {"c": wind(40, 270), "onshore": wind(20, 90)}
    trace = moor(wind(40, 270), lines, {"cases": cases})
    assert trace.checks["berth.q.steady_load"].passed
    assert "more of the same" not in prose(trace) and "Reconsider the fenders" in prose(trace)
    more = {name: each | {"count": 3} for name, each in lines.items()}
    assert not moor(wind(40, 270), more, {"cases": cases}).checks["berth.q.steady_load"].passed


def test_the_breaking_loads_that_are_printed_make_every_line_pass():
    case = wind(30, 250) | {"rise": "1 m"}
    trace = moor(case, LINES)
    needed = {row[0].en: row[-1].figure for row in table(trace, "Breaking load needed").rows}
    stronger = {name: LINES[name] | {"breaking_load": f"{figure} kN"} for name, figure in needed.items()}
    assert len(needed) > 1 and moor(case, LINES | stronger).verdict == "pass"
