"""The engineer's own formulas and checks, with their units. Expected values are worked by hand."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcreport import InputError
from calcreport.render.html.report import report_page
from calcreport.trace.conditions import Assumption
from calcreport.trace.substitution import substitute
from tests.support import HEADER, numbers_of, refusal_of, run

INPUTS = 'inputs = { F = "30 kN", L = "2000 mm", n = 2, "θ" = "30°", "幅" = "2 m", lambda = 0.5, hot = "30℃" }'


def run_formulas(*formulas, checks=(), more=""):
    steps = ", ".join(each if each.startswith("{") else f'{{ formula = "{each}" }}' for each in formulas)
    conditions = ", ".join(f'{{ id = "c{index}", condition = "{each}" }}' for index, each in enumerate(checks))
    return run(f"{HEADER}[custom.a]\n{INPUTS}\nsteps = [{steps}]\nchecks = [{conditions}]\n{more}")


def test_a_result_of_another_calculation_is_taken_by_id_with_its_title():
    chain = """
[custom.chain]
inputs = { P = { from = "custom.a.x" }, Q = { from = "custom.chain.P" }, T_a = { value = "35 kN", title = "Proof" } }
steps = [{ formula = "T = P / (2 * cos(20°))", source = "Manual 4.2" }]
checks = [{ id = "strength", condition = "T <= T_a" }]
"""
    trace = run_formulas('{ formula = "x = n * F", title = "Shear" }', more=chain)
    T = trace.values["custom.chain.T"]
    assert (T.number, T.source.label.en) == (pytest.approx(31.9253, rel=1e-5), "Manual 4.2")
    assert [trace.values[f"custom.chain.{key}"].title.en for key in ("P", "Q", "T_a")] == ["Shear", "Shear", "Proof"]
    assert trace.checks["custom.chain.strength"].passed


def test_the_unit_is_that_of_a_like_operand_but_never_a_percentage():
    steps = 'steps = [{ formula = "x = 2 * L" }, { formula = "y = 2 * p" }]'
    trace = run(f'{HEADER}[custom.a]\ninputs = {{ L = "3 mm", p = "40 %" }}\n{steps}')
    assert [str(trace.values[f"custom.a.{key}"]) for key in "xy"] == ["6.000 mm", "0.8000"]


def test_without_checks_the_conclusion_is_the_step_written_last():
    assert "= 6.000" in run_formulas("y = x + 1", "z = y + 1", "x = 3 * n").chapters[0].conclusion[0].text.en
    assert run_formulas("x = n", checks=["x > 0"]).chapters[0].conclusion == ()


@pytest.mark.parametrize("condition", ["2 * F <= 5 * F", "5 * F >= 2 * F", "5 * F > 2 * F"])
def test_the_side_that_must_be_less_is_the_demand(condition):
    assert numbers_of(run_formulas(checks=[condition]), "custom.a.c0") == {"demand": 60, "capacity": 150}


def test_an_exponent_that_sets_a_dimension_is_assumed():
    held = {Assumption("custom.a.n", ">=", 2), Assumption("custom.a.n", "<=", 2)}
    assert held <= set(run_formulas("x = L**n").assumptions)
    assert held <= set(run_formulas("x = L**n + L * L").assumptions)
    assert not held & set(run_formulas("x = L * lambda**n").assumptions)


def test_a_calculation_with_nothing_in_it_is_refused():
    assert "no inputs and no steps" in refusal_of(run, f"{HEADER}[custom.a]")


def test_steps_may_have_greek_japanese_and_keyword_names_and_come_in_any_order():
    found = numbers_of(run_formulas("応力 = M / 幅", "M = F * L * sin(θ) * lambda", "ｘ ＝ Ｌ ＋ 幅"), "custom.a")
    assert (found["M"], found["応力"], found["x"]) == pytest.approx((15, 7.5, 4000))


def test_a_unit_is_read_as_the_formula_needs_it():
    assert run_formulas('{ formula = "M = F * L", unit = "t-m" }').values["custom.a.M"].number == pytest.approx(
        60 / 9.80665
    )


def test_an_empirical_formula_takes_bare_numbers_in_the_stated_units():
    assert (
        run_formulas('{ formula = "T = 0.5 * sqrt(L * 2)", unit = "s", taken_in = { L = "m" } }')
        .values["custom.a.T"]
        .number
        == 1
    )


def test_a_result_in_a_unit_of_no_system_shows_its_conversion():
    trace = run_formulas('{ formula = "A = L * 幅", unit = "cm^2" }')
    assert [(each.figure, each.unit) for each in substitute(trace.values["custom.a.A"], trace.values).results][1:] == [
        ("40,000", "cm^2")
    ]


@pytest.mark.parametrize(
    ("condition", "passed", "ratio"),
    [
        ("L <= 幅", True, 1),
        ("L < 幅", False, 1),
        ("n >= 2.5", False, 1.25),
        ("F * L <= 2 * F * 幅", True, 0.5),
        ("F >= 0", True, 0),
        ("θ ≦ pi / 4", True, 2 / 3),
        ("θ > 45°", False, 1.5),
        ("-F <= -2 * F", False, None),
    ],
)
def test_a_condition_gives_its_verdict_and_ratio(condition, passed, ratio):
    trace = run_formulas(checks=[condition])
    assert (trace.checks["custom.a.c0"].passed, trace.checks["custom.a.c0"].ratio) == (
        passed,
        ratio if ratio is None else pytest.approx(ratio),
    )
    assert "Table 1.1" in report_page(trace, {}).markup


@pytest.mark.parametrize(
    ("formulas", "checks", "cause"),
    [
        (["x = y", "y = x"], [], "circular reference"),
        (["x = x + 1"], [], "circular reference"),
        (["x = lamda"], [], "Did you mean lambda?"),
        (["n = 3"], [], "defined twice"),
        (["x = 3", "x = 4"], [], "defined twice"),
        ([], ["n <= lamda"], "Did you mean lambda?"),
        (["x = F + L", "y = x"], ["y > 0"], "steps[1].formula"),
        (['{ formula = "x = L", taken_in = { L = "m" } }'], [], "needs the unit of its result"),
        (['{ formula = "x = L", unit = "s", taken_in = { F = "kN" } }'], [], "not in this formula"),
        (["x = F + L"], [], "project.toml:7: custom.a.steps[1].formula"),
        (["x = F / (n - 2)"], [], "Division by zero"),
        (["x = 9**9**9"], [], "too large"),
        (["x = cos(n)"], [], "needs an angle"),
        (["x = hot * n"], [], "difference"),
        (["x = " + "(" * 300 + "n" + ")" * 300], [], "too large"),
        (["x = " + "n + " * 200 + "n"], [], "too large"),
        (['{ formula = "x = F", unit = "m" }'], [], "is a length"),
        ([], ["F <= 300"], "a force and a pure number"),
        ([], ["1 <= n <= 3"], "exactly one"),
        ([], ["1 <= 2"], "no symbol"),
    ],
)
def test_a_bad_formula_or_check_is_refused_with_its_cause(formulas, checks, cause):
    assert cause in refusal_of(run_formulas, *formulas, checks=checks)


def test_links_that_lead_nowhere_or_in_a_circle_are_refused():
    def linking(first, second):
        return run(
            f'{HEADER}[custom.a]\ninputs = {{ x = {{ from = "{first}" }} }}\n[custom.b]\ninputs = {{ y = {second} }}'
        )

    assert "custom.a → custom.b → custom.a" in refusal_of(linking, "custom.b.y", '{ from = "custom.a.x" }')
    assert "Did you mean custom.b.y" in refusal_of(linking, "custom.b.yy", "1")
    assert "circular reference" in refusal_of(linking, "custom.a.x", "1")


TOKENS = [
    *"+-*/(),<=. ^°²0129e_",
    "**",
    "F",
    "L",
    "n",
    "θ",
    "hot",
    "pi",
    "sqrt(",
    "sin(",
    "max(",
    "ceil(",
    "Phi_inv(",
    "1e308",
    *[
        "if(",
        "n < 3,",
        "F >= 1 kN,",
        " and ",
        " or ",
        " mm",
        "%",
        "√",
        "'",
        "[",
        "]",
        "round(",
        "atan2(",
        "sum(",
        " °F",
    ],
]


@given(st.lists(st.sampled_from(TOKENS), max_size=9).map("".join) | st.text(max_size=20))
def test_any_text_gives_a_value_or_our_own_error(text):
    text = "".join(f"\\U{ord(each):08x}" for each in text)
    for formulas, checks in (([f"x = {text}"], []), ([], [f"n <= {text}"])):
        try:
            trace = run_formulas(*formulas, checks=checks)
        except InputError as error:
            assert error.problems[0].place.line
        else:
            assert all(math.isfinite(value.number) for value in trace.values.values())
            assert report_page(trace, {}).markup


def empirical(formula, unit, **taken_in):
    units = ", ".join(f'{name} = "{each}"' for name, each in taken_in.items())
    step = f'{{ formula = "x = {formula}", unit = "{unit}", taken_in = {{ {units} }} }}'
    return run_formulas("a = θ", step).values["custom.a.x"].number


def test_an_empirical_formula_can_take_and_give_angles():
    expected = pytest.approx(math.sqrt(2) * math.sqrt(3) / 2)
    assert empirical("sqrt(L) * cos(a)", "m", L="m", a="rad") == expected
    assert empirical("sqrt(L) * cos(a * pi / 180)", "m", L="m", a="deg") == expected
    assert empirical("atan(L / 2) * 180 / pi", "deg", L="m") == pytest.approx(45)
    assert empirical("1 + 0.1 * a", "m", a="deg") == pytest.approx(4)


@pytest.mark.parametrize(
    ("formula", "unit", "taken_in"),
    [
        ("sqrt(L) * cos(a)", "m", {"L": "m", "a": "deg"}),
        ("atan(L / 2)", "deg", {"L": "m"}),
        ("a + 10°", "deg", {"a": "deg"}),
        ("L * cos(30)", "m", {"L": "m"}),
    ],
)
def test_degrees_are_never_taken_for_radians(formula, unit, taken_in):
    assert "work in radians" in refusal_of(empirical, formula, unit, **taken_in)


def test_exp_takes_an_angle_in_radians_as_in_the_capstan_equation():
    assert run_formulas("T = F * exp(lambda * θ)").values["custom.a.T"].number == pytest.approx(
        30 * math.exp(math.pi / 12)
    )


def test_hertz_are_not_radians_a_second():
    def vibrating(step, unit, condition="f > 0"):
        inputs = 'inputs = { omega = "10 rad/s", f = "3 Hz" }'
        steps = f'steps = [{{ formula = "x = {step}", unit = "{unit}" }}]'
        return run(f'{HEADER}[custom.a]\n{inputs}\n{steps}\nchecks = [{{ id = "c", condition = "{condition}" }}]')

    assert vibrating("omega / (2 * pi)", "Hz").values["custom.a.x"].number == pytest.approx(1.5915, abs=1e-4)
    assert vibrating("2 * pi * f", "rad/s", "omega >= x").verdict == "fail"
    for wrong in (("omega", "Hz"), ("2 * f", "rad/s"), ("f + omega", "1/s"), ("f", "Hz", "omega >= f")):
        assert "Convert with 2 * pi" in refusal_of(vibrating, *wrong)


def test_a_zero_on_the_left_takes_the_unit_of_the_right():
    assert run_formulas(checks=["0 <= L"]).values["custom.a.c0.demand"].unit == "mm"


def test_a_temperature_plus_a_difference_is_in_celsius():
    steps = 'steps = [{ formula = "x = rise + hot" }]'
    x = run(f'{HEADER}[custom.a]\ninputs = {{ hot = "30 ℃", rise = "5 K" }}\n{steps}').values["custom.a.x"]
    assert (x.number, x.unit) == (pytest.approx(35), "degC")


def test_a_link_keeps_a_title_of_its_own():
    trace = run_formulas(more='[custom.b]\ninputs.P = { value = { from = "custom.a.F" }, title = "Pull" }')
    assert trace.values["custom.b.P"].title.en == "Pull"


def test_an_input_typed_in_both_full_and_half_width_is_refused_as_defined_twice():
    assert "defined twice" in refusal_of(run, f'{HEADER}[custom.a]\ninputs = {{ x = 1, "ｘ" = 2 }}')
