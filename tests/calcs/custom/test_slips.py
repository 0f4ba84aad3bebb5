"""Slips that turn a failing check of the engineer's own into a pass. Each is worked by hand beside the right input."""

import re

import pytest

from calcreport.trace.blocks import Paragraph
from tests.support import HEADER, run, warnings_of


def outcome(inputs, steps, check, more=""):
    listed = ", ".join(each if each.startswith("{") else f'{{ formula = "{each}" }}' for each in steps)
    checks = f'checks = [{{ id = "k", condition = "{check}" }}]'
    trace = run(f"{HEADER}[custom.a]\ninputs = {{ {inputs} }}\nsteps = [{listed}]\n{checks}\n{more}")
    return trace.verdict, [each.id.removeprefix("custom.a.") for each in trace.warnings]


@pytest.mark.parametrize(
    ("M", "expected"), [(60, ("fail", [])), (-60, ("pass", ["M_negative"])), (-20, ("pass", [])), (20, ("pass", []))]
)
def test_a_negative_input_that_cancels_part_of_a_sum_is_warned_of_if_it_decides_the_check(
    M, expected
):  # 0.7 ± 0.6, or ± 0.2
    inputs = f'N = "70 kN", N_a = "100 kN", M = "{M} kN*m", M_a = "100 kN*m"'
    assert outcome(inputs, [], "N / N_a + M / M_a <= 1") == expected


def test_a_negative_value_in_a_list_a_case_or_a_table_is_warned_of():  # 60 + 50 against 100
    assert outcome('W = ["60 kN", "-50 kN"]', ["T = sum(W)"], "T <= 100 kN") == ("pass", ["W_2_negative"])
    cases = 'cases = { x = { Q = "10 kN" }, y = { Q = "-50 kN" } }'
    assert outcome('W = "60 kN"', ["T = W + Q"], "T <= 100 kN", cases) == ("pass", ["y.Q_negative"])
    table = "tables.K = { x = [0, 1, 2], y = [0, -0.5, 1] }"
    assert outcome("r = 1", ["T = 60 kN + K(r) * 100 kN"], "T <= 100 kN", table) == ("pass", ["K.2.y_negative"])


def test_a_sign_common_to_the_cases_is_warned_of_once():
    cases = 'cases = { x = { W = "60 kN" }, y = { W = "70 kN" } }'
    assert outcome('Q = "-50 kN"', ["T = W + Q"], "T <= 100 kN", cases) == ("pass", ["Q_negative"])


def test_a_depth_typed_as_a_negative_level_is_warned_of():  # 10 × (∓12 + 4) against 100
    found = outcome('h = "-12 m"', ["p = 10 kN/m3 * (h + 4 m)"], "p <= 100 kN/m2")
    assert found == ("pass", ["k_sign", "h_negative"])


@pytest.mark.parametrize(
    ("inputs", "steps", "check"),
    [
        ('z_b = "-10 m", z_t = "-25 m"', ["D = z_b - z_t"], "D >= 12 m"),
        ('s = "-90 kPa", s_min = "-140 kPa"', [], "s >= s_min"),
        ('t = "-5 degC"', [], "t <= 0 degC"),
        ('M = "-150 kN*m"', [], "abs(M) <= 200 kN*m"),
        ("F = 1.5, F_a = 1.2", [], "F >= F_a"),
        ('t = "9 mm", t_a = { value = "6 mm", title = "許容最小厚" }', [], "t >= t_a"),
        ('x_a = "80 mm"', [], "x_a <= 100 mm"),
        ('T = "0 kN"', [], "T <= 100 kN"),
    ],
)
def test_levels_lower_bounds_and_factors_of_safety_are_left_alone(inputs, steps, check):
    assert outcome(inputs, steps, check) == ("pass", [])


WALL = 'V = "50 kN/m", M_r = "20 kN*m/m", M_o = "%s kN*m/m", q_a = "200 kN/m2"'
BEARING = ["d = (M_r - M_o) / V", "q = 2 * V / (3 * d)"]


@pytest.mark.parametrize(
    ("check", "warning"),
    [
        ("q <= q_a", "k_sign"),
        ("q_a >= q", "k_sign"),
        ("q / q_a <= 1", "k_sign"),
        ("abs(q) <= q_a", "k_divisor"),
        ("max(q, 0) <= q_a", "k_divisor"),
        ("q / q_a + 0.5 <= 1", "k_divisor"),
    ],
)
def test_a_wall_that_passes_because_it_overturns_is_warned_of(
    check, warning
):  # d = (20 − 45) / 50 = −0.5 m, or (20 − 2) / 50 = 0.36 m
    assert outcome(WALL % 45, BEARING, check) == ("pass", [warning])
    assert outcome(WALL % 2, BEARING, check) == ("pass", [])


def test_a_column_that_passes_beyond_its_buckling_load_is_warned_of():
    # 0.6 + 0.3 / (1 − 1.5) = 0, and the divisor is in the check itself
    assert outcome('N = "150 kN", N_cr = "100 kN"', [], "0.7 + 0.3 / (1 - N / N_cr) <= 1") == ("pass", ["k_divisor"])


def test_a_demand_and_a_capacity_that_are_both_negative_are_warned_of():  # −100 kN against −50 kN
    steps = ["b = B - 2 * e", "S = 100 kN/m * b", "R = 50 kN/m * b"]
    assert outcome('B = "3 m", e = "2 m"', steps, "S <= R") == ("pass", ["k_sign"])


def test_a_calculated_moment_that_cancels_part_of_a_sum_is_warned_of():  # 0.7 ± 0.6
    inputs = 'M_1 = "10 kN*m", M_2 = "70 kN*m", M_a = "100 kN*m"'
    assert outcome(inputs, ["M = M_1 - M_2"], "0.7 + M / M_a <= 1") == ("pass", ["M_negative"])


@pytest.mark.parametrize(
    ("inputs", "steps", "check"),
    [
        ("P = 0.6, T = 50", ["n = ln(1 - P) / ln(1 - 1 / T)"], "n <= 60"),
        ('z = "-4 m", L = "2 m"', ["r = abs(L / z)"], "r <= 1"),
        ('U = "30 kN", W = "50 kN"', ["F = U - W"], "F <= 0 kN"),
        ('a = "1 m", L = "20 m", D = "15 m"', ["z = a - L", "z_r = a - D"], "z <= z_r"),
        ('M = "40 kN*m", A = "50 kN*m"', [], "M >= -0.5 * A"),
    ],
)
def test_a_negative_value_that_is_expected_is_left_alone(inputs, steps, check):
    assert outcome(inputs, steps, check) == ("pass", [])


def test_a_negative_demand_has_one_warning():
    assert outcome('F = "-60 kN"', ["T = 2 * F"], "T <= 100 kN") == ("pass", ["k_sign"])


@pytest.mark.parametrize(
    ("limit", "expected"),
    [("140 N/mm2", ("fail", [])), ("140 kN/mm2", ("pass", ["k_margin"])), ("1 kN/mm2", ("pass", []))],
)
def test_a_margin_that_suggests_a_slip_of_a_thousand_is_warned_of(limit, expected):
    assert outcome(f's = "170 N/mm2", f = "{limit}"', [], "s <= f") == expected


def test_a_great_margin_in_only_one_case_gets_no_warning():
    assert outcome("", [], "T <= 100 kN", 'cases = { x = { T = "1 kN" }, y = { T = "90 kN" } }') == ("pass", [])


@pytest.mark.parametrize(
    ("inputs", "right", "wrong"),
    [
        ('T = "120 kN", T_a = "100 kN"', "T <= T_a", "T >= T_a"),
        ('"σ_c" = "9 MPa", "σ_ca" = "8 MPa"', "σ_c <= σ_ca", "σ_ca < σ_c"),
        ('S = "120 kN", R = { value = "100 kN", title = "許容張力" }', "S <= R", "R <= S"),
    ],
)
def test_an_inequality_the_wrong_way_round_is_warned_of(inputs, right, wrong):
    assert (outcome(inputs, [], right), outcome(inputs, [], wrong)) == (("fail", []), ("pass", ["k_reversed"]))


def test_a_factor_of_safety_that_reaches_no_check_is_warned_of():
    inputs = 'T = "400 kN", T_B = "900 kN", F = 3'
    assert outcome(inputs, ["T_a = T_B / F"], "T <= T_a") == ("fail", [])
    assert outcome(inputs, ["T_a = T_B / F"], "T <= T_B") == ("pass", ["T_a_unchecked"])
    assert outcome(inputs, [], "T <= T_B") == ("pass", ["F_unused"])
    assert outcome(inputs, [], "T <= T_B", '[custom.b]\ninputs.F = { from = "custom.a.F" }') == ("pass", [])


def root(equation, between):
    step = f'{{ solve = "{equation}", for = "x", between = {between} }}'
    return warnings_of(run(f"{HEADER}[custom.a]\nsteps = [{step}]"))


def test_a_range_around_the_negative_root_is_warned_of():  # (x − 2)(x + 3) = 0
    assert "positive root 2.000 m" in root("x^2 + 1 m * x = 6 m2", ["-5 m", "0 m"])
    assert not root("x^2 + 1 m * x = 6 m2", ["0 m", "5 m"])
    assert not root("x^3 = -8 m3", ["-5 m", "0 m"])
    assert not root("sin(x) = -0.5", ["-90 deg", "0 deg"])


@pytest.mark.parametrize(
    ("between", "others"),
    [(["0 m", "2.5 m"], ["3.000 m"]), (["2.5 m", "9 m"], ["2.000 m"]), (["0 m", "2 m"], ["3.000 m"])],
)
def test_the_other_of_two_positive_roots_is_named_with_no_warning(between, others):  # (x − 2)(x − 3) = 0
    trace = run(f'{HEADER}[custom.a]\nsteps = [{{ solve = "x^2 + 6 m2 = 5 m * x", for = "x", between = {between} }}]')
    said = " ".join(each.text.en for each in trace.chapters[0].blocks if isinstance(each, Paragraph))
    assert (re.findall(r"positive root (\S+ m)", said), trace.warnings) == (others, ())
