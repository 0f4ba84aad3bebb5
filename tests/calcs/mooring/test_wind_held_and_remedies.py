"""The greatest wind held, and the remedies for lines that fail. Each is confirmed by calculating with it."""

import pytest

from tests.support import conclusion_of, numbers_of
from tests.support.fender import prose, table
from tests.support.mooring import (
    BREASTS,
    GUSTY,
    LINES,
    SHORT,
    case_numbers,
    moor,
    wind,
)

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

    held = case_numbers(wind(10, "all") | more, STRONG, keys, **berth)["wind_held"]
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
def test_the_wind_held_is_limited_by_checks_that_depend_on_the_reaction(berth):  # each allows a reaction of 300 kN
    trace = moor(wind(10, "all"), STRONG, **berth)
    expected = case_numbers(wind(10, "all"), STRONG, allowable_reaction="300 kN")["wind_held"]
    assert trace.values["berth.q.mooring.c.wind_held"].number == expected
    assert "fails another check" in conclusion_of(trace)


@pytest.mark.parametrize(
    ("more", "caveat"),
    [({}, "no allowance for gusts"), ({"gust_factor": 1}, "no allowance for gusts"), (GUSTY, "gusts of 1.25 times")],
)
def test_the_wind_held_is_always_stated_with_its_allowance_for_gusts(more, caveat):
    trace = moor(wind(12, "all") | more, LINES)
    assert caveat in conclusion_of(trace) and caveat in table(trace, "Results by direction").remark.en


def test_the_wind_held_is_stated_with_any_case_that_fails_at_or_below_it():
    cases = {"c": wind(12, "all"), "high": wind(12, 270) | {"rise": "8 m"}}
    trace = moor(wind(12, "all"), LINES, {"cases": cases, "safety_factor": 3})
    assert trace.verdict == "fail" and "at or below it in “high”" in conclusion_of(trace)


@pytest.mark.parametrize(("breaking_load", "held"), [(2000, 12), (260, None)])
def test_a_simulated_case_holds_no_more_than_the_wind_in_which_it_passed(breaking_load, held):
    lines = {name: each | {"breaking_load": f"{breaking_load} kN"} for name, each in LINES.items()}
    assert case_numbers(wind(12, "all"), lines)["wind_held"] > 12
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
