"""Properties: the number needed against brute force on the equilibrium equations, and remedies that are followed."""

import re

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.support import HEADER, numbers_of
from tests.support.lashing import G, deck, group, lashed, table_of

tenths = st.integers(0, 30).map(lambda each: each / 10)
spans = st.integers(1, 30).map(lambda each: each / 10)
loads, stiffnesses = st.integers(4, 25), st.integers(1000, 20000)
sides = st.tuples(st.integers(1, 5), tenths, tenths, spans, loads, stiffnesses)
added = st.tuples(st.integers(1, 6), tenths, spans, tenths, loads, stiffnesses)
RISING = (2, 0.8, 1.2, 1.1, 9, 9000), (3, 0.5, 2.0, 1.1, 16, 9000)
RORO = 'lpp = "160 m"\nbeam = "26 m"\ngm = "1.6 m"\ndepth = "17 m"\ndraught = "6.8 m"'
CHASSIS = {"cg_height": "2.2 m", "deck_height": "17 m", "transverse": "10.5 m", "longitudinal": "66 m"}


def run_chassis(*groups, mass=28, **changes):
    typed = (
        group(*each[:4], f', axial_stiffness = "{each[5]} kN"').replace("16 tf", f"{each[4]} tf") for each in groups
    )
    return lashed(*typed, ship=RORO, mass=f"{mass} t", **CHASSIS | changes)


def by_brute_force(groups, found):
    """Every number to 20,000, by (9) to (12), (19) and (20), with and without the count in the share."""
    n, px, py, pz, BL, EA = np.array(groups, dtype=float).T
    counts = np.stack([np.arange(1, 20_001), np.full(20_000, n[1])], axis=1)
    p, fails = np.sqrt(px**2 + py**2 + pz**2), np.zeros(20_000, dtype=bool)
    for span, lever, action in (
        (pz, (2.4 + py[0]) * pz / p, found["M_R"]),
        (py, (0.4 * pz + py) / p, found["F_y"] - 0.4 * found["F_z"]),
    ):
        for weight in (counts, np.ones_like(counts)):
            share = weight * EA * span / p**2
            fails |= (action * share / (counts * lever * share).sum(axis=1, keepdims=True) > BL * G / 4).any(axis=1)
    least = int(counts[fails, 0].max(initial=0)) + 1
    return least if least <= 200 else None


@settings(max_examples=80, derandomize=True)
@given(sides, added, st.integers(5, 45))
@example(*RISING, 28)
@example((1, 1, 0.1, 0.1, 4, 1000), (6, 0.5, 2, 2, 25, 20000), 28)
def test_the_number_needed_matches_brute_force(side, other, mass):
    found = numbers_of(run_chassis(side, other, mass=mass), "lashing.s.c")
    assert found.get("n_required") == by_brute_force((side, other), found)


def test_the_number_needed_is_beyond_a_tension_that_first_rises():
    traces = [run_chassis((count, *RISING[0][1:]), RISING[1]) for count in (1, 2, 3, 4)]
    assert [each.verdict for each in traces] == ["pass", "fail", "fail", "pass"]
    assert {each.values["lashing.s.c.n_required"].number for each in traces} == {4}
    assert "it takes 4 side lashings" in traces[0].chapters[0].conclusion[1].text.en


def test_a_pass_for_which_no_number_holds_the_elastic_share_says_so():
    groups = (1, 3, 0.5, 0.1, 1, 1000), (1, 0.1, 3, 2, 25, 20000)
    trace = run_chassis(*groups, mass=10)
    assert (trace.verdict, by_brute_force(groups, numbers_of(trace, "lashing.s.c"))) == ("pass", None)
    assert "no number of side lashings is enough" in trace.chapters[0].conclusion[1].text.en


def test_the_number_in_every_zone_matches_brute_force():
    zones = numbers_of(run_chassis(*RISING, more=deck()), "lashing.s.c.d")
    for letter, ell in zip("ABCDEF", (66, 46, 26, 14, 34, 54), strict=True):
        for strip, b in (("centre", 3.5), ("sides", 10.5)):
            there = numbers_of(run_chassis(*RISING, transverse=f"{b} m", longitudinal=f"{ell} m"), "lashing.s.c")
            assert zones[f"{letter}_{strip}.n_required"] == by_brute_force(RISING, there)


@settings(max_examples=50, derandomize=True)
@given(sides, st.lists(added, max_size=1), st.integers(20, 60))
@example(RISING[0], [RISING[1]], 28)
def test_each_remedy_passes_when_followed_as_printed(side, others, mass):
    groups = [side, *others]
    trace = run_chassis(*groups, mass=mass)
    if trace.verdict == "pass":
        return
    remedy = trace.chapters[0].conclusion[-1].text.plain("en")
    if number := re.search(r"(?:use|only if) ([\d,]+) (?:side|can)", remedy):
        count = int(number[1].replace(",", ""))
        assert count > side[0]
        assert {run_chassis((count + more, *side[1:]), *others, mass=mass).verdict for more in (0, 1)} == {"pass"}
    assert run_chassis(*groups, mass=re.search(r"mass to ([\d.]+)", remedy)[1]).verdict == "pass"
    for load, name in re.findall(r"\(([\d.,]+) tf\)(?: \((\w+))?", remedy):
        index = int(name == "added")
        groups[index] = (*groups[index][:4], load.replace(",", ""), groups[index][5])
    assert run_chassis(*groups, mass=mass).verdict == "pass"


def test_the_mass_offered_passes_with_stepwise_rounding(monkeypatch):
    monkeypatch.setattr("tests.support.lashing.HEADER", HEADER + 'rounding = "stepwise"\n')
    for load in range(40, 100):
        side = (2, 0.8, 1.2, 1.1, load / 5, 9000)
        remedy = run_chassis(side, mass=40).chapters[0].conclusion[-1].text.plain("en")
        assert run_chassis(side, mass=re.search(r"mass to ([\d.]+)", remedy)[1]).verdict == "pass"


@pytest.mark.parametrize("count", [2, 12])
def test_no_remedy_is_offered_as_enough_while_the_fitting_is_wrong(count):
    trace = lashed(group(count, more=', fitting = "hook-on-cloverleaf"'))
    assert "fails until the hooks" in trace.chapters[0].conclusion[1].text.en
    assert "fails until the hooks" in table_of(trace, "breaking load needed").remark.en


def test_a_zone_where_no_number_is_enough_is_closed():
    trace = lashed(group(py=0), group(1, 0.5, 2.4, 1.1), mass="40 t", more=deck())
    assert "×" in table_of(trace, "Lashings needed").rows[0]
