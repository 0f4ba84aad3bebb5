"""Expected values are from Haruta (1955), or worked by hand."""

import csv

import numpy as np
import pytest

from tests.support import PROJECTS, edited, numbers_of, refusal_of, sample, warnings_of

YOKOSHIMA = "yokoshima-1955"


@pytest.mark.parametrize(
    ("key", "printed", "unit", "tolerance"),
    [
        ("laden.V_b", 0.16, "m/s", 0.005 / 0.16),
        ("ballast.V_b", 0.30, "m/s", 0.005 / 0.30),
        ("laden.E", 28.8, "tf*m", 0.03),  # the paper rounds the velocities first
        ("ballast.E", 41.3, "tf*m", 0.03),
        ("E", 35.0, "tf*m", 0.005),
        ("K", 1600, "tf/m", 0.005),
        ("P", 144, "tf", 0.005),
        ("w", 6.48, "tf*m", 0.005),
        ("n_required", 5.4, "", 0.005),
        ("n", 6, "", 0),
        ("R_required", 780, "tf", 0.005),
    ],
)
def test_the_papers_figures(key, printed, unit, tolerance):
    assert sample(YOKOSHIMA).values[f"rubber_elements.dolphin.{key}"].to(unit) == pytest.approx(printed, rel=tolerance)


def test_the_worst_condition_is_the_default_and_the_mean_is_warned_of():
    trace = edited(YOKOSHIMA, ('energy = "mean"', ""))
    assert trace.values["rubber_elements.dolphin.n"].number == 8  # 40.3 / 6.47 = 6.2, up to an even number
    assert "mean energy" not in warnings_of(trace)
    assert "mean energy" in warnings_of(sample(YOKOSHIMA))


def test_a_stated_stiffness_and_count():
    trace = edited(YOKOSHIMA, ("specimen = {", 'stiffness = "1600 tf/m"\ncount = 4\n# '))
    found = numbers_of(trace, "rubber_elements.dolphin")
    assert trace.checks["rubber_elements.dolphin.energy"].ratio == pytest.approx(34.931 / (4 * 6.48), rel=1e-4)
    assert found["R_upper"] / found["R"] == pytest.approx(1.1**0.5)


def test_measured_curves_against_numpys_trapezoid():
    rows = list(csv.reader((PROJECTS / "data" / "yokoshima-compression-tests.csv").read_text("utf-8").splitlines()))[2:]
    load, single_round, single_square, loading, unloading, _ = np.array(rows, dtype=float).T
    absorbed, returned, summed = (
        np.trapezoid(load, each) * 9.80665e-6 for each in (loading, unloading, single_round + single_square)
    )
    found = numbers_of(sample(YOKOSHIMA), "rubber_elements.dolphin.tests.parallel")
    assert (found["E"], found["hysteresis"], found["E_series"]) == pytest.approx(
        (absorbed, 100 * (1 - returned / absorbed), summed)
    )
    method = sample(YOKOSHIMA).values["rubber_elements.dolphin.tests.parallel.E_series"].origin.method.en
    assert "123.5 mm at the greatest load, against 120.5 mm" in method  # the last row of table 3


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"15 cm"', '"45 cm"', "not less than the outer"),
        ('"round alone"', '"round"', "no column “round”"),
        ('["round", "square"]', '["round", "squre"]', "Did you mean square?"),
        ("n_required = 5.4", "n_requird = 5.4", "Did you mean n_required"),
    ],
)
def test_refusals(old, new, cause):
    assert cause in refusal_of(edited, YOKOSHIMA, (old, new))


def test_designing_for_the_mean_shows_the_worst_condition():
    """By hand: six elements of 15,675 kN/m take 395.3 kJ at √(2 E / 6 K) = 91.7 mm, and 395.3 / 63.48 = 6.2 → 8."""
    found = numbers_of(sample(YOKOSHIMA), "rubber_elements.dolphin.ballast")
    assert (found["y"], found["R"], found["n"]) == pytest.approx((0.0917, 8623, 8), rel=1e-3)


def test_the_comparison_names_each_condition_once():
    titles = [row[0].en for row in sample(YOKOSHIMA).chapters[0].blocks[-1].rows]
    assert (titles[0], titles[2]) == ("Drift velocity in wind (Laden)", "Energy of the ship (Laden)")
