"""Conditions, tables, lists, roots, cases and shared steps. Expected values are worked by hand, unless a test says."""

import math

import pint
import pytest

from calcreport import load
from calcreport.common.text import BLANK
from calcreport.document.compose import compose
from calcreport.document.model import WorkedStep
from calcreport.document.notation import Amount, Between, Cases
from calcreport.render.word.equations import equation_table
from calcreport.review.explain import explain
from calcreport.trace.blocks import Figure, Table, Verification, Working
from calcreport.trace.substitution import substitute
from calcreport.trace.values import Step
from tests.support import HEADER, PROJECTS, assert_recomputes, numbers_of, refusal_of, run, sample, warnings_of
from tests.support.spreadsheet import disagreements, is_stale, recalculated

K = 'tables.K = { x = ["0 deg", "20 deg", "40 deg"], y = [1.0, 1.1, 1.4] %s }\n'


def run_steps(inputs, *steps, check="", more="", files=None, language="en"):
    listed = ", ".join(each if each.startswith("{") else f'{{ formula = "{each}" }}' for each in steps)
    checks = f'checks = [{{ id = "k", condition = "{check}" }}]\n' if check else ""
    trace = run(f"{HEADER}[custom.a]\ninputs = {{ {inputs} }}\nsteps = [{listed}]\n{checks}{more}", files, language)
    for value in trace.values.values():
        if isinstance(value.origin, Step) and "degF" not in value.unit:
            assert_recomputes(substitute(value, trace.values), value.id)
    assert list(compose(trace).body)
    return trace


def result(*arguments, **named):
    return str(run_steps(*arguments, **named).values["custom.a.y"])


def equations(trace):
    return {each.equation.symbol: each.equation for each in compose(trace).body if isinstance(each, WorkedStep)}


@pytest.mark.parametrize(
    ("inputs", "step", "expected"),
    [
        ('L = "2 m"', "y = L + 50 mm", "2.050 m"),
        ('L = "2 m"', "y = if(L > 1500 mm and L < 3 m, 10% * L, L / 0)", "0.2000 m"),
        ('L = "2 m"', "y = 1 m + if(L < 1 m, 0, if(L < 3 m, 5 mm, L))", "1.005 m"),
        ('L = "1234 mm"', "y = ceil(L / 10 mm) * 10 mm", "1,240 mm"),
        ("a = 2.675", "y = round(a, 2)", "2.68"),
        ('a = "1 m", b = "-1000 mm"', "y = atan2(a, b)", "135.0°"),
        ('r = "2 m", a = "30 deg"', "y = r * a", "1.047 m"),
        ('beta = "0.2 1/m"', "y = atan(1) / beta", "3.927 m"),
        ('M = "10 kN*m", a = "0.5 rad"', "y = M / a", "20.00 kN·m/rad"),
        ('beta = "0.2 1/m", x = "3 m"', "y = exp(-beta * x) * cos(beta * x)", "0.4530"),
        ('k = "0.1 rad/m", h = "10 m"', "y = tanh(k * h)", "0.7616"),
        ('n = "60 rpm", r = "1 m"', "y = n * r", "6.283 m/s"),
        ('T = "68 °F"', "y = T - 5 °C", "15.00 K"),
        ('T = "20 °C"', '{ formula = "y = T + 5 K", unit = "°F" }', "77.00 °F"),
        ('T = "-10 °C"', "y = if(T < -5 °C, 1, 2)", "1.000"),
        ('i = "5 ‰", L = "200 m"', "y = i * L", "1.000 m"),
        ('F = "10 kN/本", n = "4 本"', "y = F * n", "40.00 kN"),
        ('"f\'_c" = "24 N/mm2", "V₁" = 2', "y = f′_c・V₁", "48.00 N/mm²"),
        ("a = 1", '{ formula = "y = a / 3", digits = 6 }', "0.333333"),
        ('W = ["12 kN", "7500 N", 0]', "y = sum(W) + mean(W) + max(W) - min(W) + W_2", "45.50 kN"),
        ('W = ["1 kN", "3 kN"], x = ["2 m", "6 m"]', "y = sum(W * x) / sum(W)", "5.000 m"),
        ("v = [1, 2, 6]", "y = mean((v - mean(v))^2)", "4.667"),
        ('T = ["10 °C", "68 °F"]', "y = mean(T)", "15.00 °C"),
        ('m = "3 t", h = "2 m"', "y = if(h <= 5 m, m, 2 * m)", "3.000 t"),
        ('m = "3 t"', "y = 2 [m]", "2.000 m"),
        ('f = "100 N/mm2"', "y = f/2.0×10^5 N/mm2", "0.0005000"),
        ('N = "1 kN"', "y = max(N, 0 N)", "1.000 kN"),
        ('a = "1 rad"', "y = a / 1 rad - sin(a)", "0.1585"),
        ('L = "4 m"', '{ solve = "y * L = 2", for = "y", between = ["0.001 1/m", "1 1/m"] }', "0.5000 /m"),
        ('F = "4 kN"', '{ solve = "y = F", for = "y", between = ["0 kN", "1,000 kN"] }', "4.000 kN"),
    ],
)
def test_a_step_gives_its_result(inputs, step, expected):
    assert result(inputs, step) == expected


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),  # from NIST Special Publication 811, appendix B
    [
        ("1 kip", "kN", 4.448222),
        ("1 lbf", "N", 4.448222),
        ("1 lb", "kg", 0.4535924),
        ("1 psi", "kPa", 6.894757),
        ("1 ksi", "MPa", 6.894757),
        ("1 psf", "Pa", 47.88026),
        ("200 Gal", "m/s^2", 2),
        ("2 bar", "kPa", 200),
        ("60 rpm", "rad/s", 6.283185),
        ("1 hp", "W", 745.6999),
        ("212 °F", "degC", 100),
        ("1 1/°F", "1/K", 1.8),
        ("5 daN", "N", 50),
        ("3 μm", "mm", 0.003),
        ("1 kt", "m/s", 0.5144444),
    ],
)
def test_units_are_read_as_people_type_them(typed, unit, expected):
    value = run_steps(f'a = "{typed}"').values["custom.a.a"]
    assert value.to(unit) == pytest.approx(expected, rel=1e-6)
    assert pint.Quantity(value.number, value.unit).m_as(unit) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("inputs", "steps", "check", "cause"),
    [
        ('a = "60 deg"', ["y = cos(a * pi / 180)"], "", "converts an angle twice"),
        ('a = "60 deg"', ["y = cos(3.14 / 180 * a)"], "", "converts an angle twice"),
        ('a = "60 deg"', ["y = sin(a / 57.3)"], "", "converts an angle twice"),
        ('a = "60 deg"', ["k = pi / 180", "y = cos(k * a)"], "", "converts an angle twice"),
        ('a = "60 deg", r = "1 m"', ["y = 2 * pi * r * a / 360"], "", "converts an angle twice"),
        ("x = 0.05", ["y = atan(x) * 180 / pi"], "", "converts an angle twice"),
        ('a = "60 deg"', [], "cos(a * pi / 180) <= 1", "converts an angle twice"),
        ('a = "1 rad"', ['{ formula = "y = cos(a * pi / 180)", unit = "m", taken_in = { a = "rad" } }'], "", "twice"),
        ('a = "60 deg"', ["y = cos(RADIANS(a))"], "", "needs no converting"),
        ('n = "60 rpm"', ["y = 2 * pi * n / 60"], "", "speed of rotation twice"),
        ('p = "40 %"', ["y = p / 100"], "", "percentage twice"),
        ('p = "40 %"', ["y = 100 - p"], "", "percentage twice"),
        ("a = 0.4", ['{ formula = "y = a * 100", unit = "%" }'], "", "percentage twice"),
        ('p = "8 %"', [], "p <= 5", "Write 5 %, or 500 %"),
        ('p = "8 %", lim = 5', [], "p <= lim", "Write 5 %"),
        ('p = "8 %"', ["y = if(p <= 5, 1, 2)"], "", "Write 5 %"),
        ('p = ["8 %", 5]', [], "", "not all in per cent"),
        ('d = "30 K"', ['{ formula = "y = d", unit = "mm", taken_in = { d = "°C" } }'], "", "looks like a difference"),
        (
            'a = "300 °C", b = "20 °C"',
            ["d = a - b", '{ formula = "y = d", unit = "m", taken_in = { d = "°C" } }'],
            "",
            "difference",
        ),
        ('f = "24 N/mm2"', ['{ formula = "y = 0.23 * f^(2/3)", unit = "N/mm2" }'], "", "taken_in"),
        ('f = "24 N/mm2"', [], "0.23 * f^(2/3) <= f", "taken_in"),
        ('L = "2 m"', ['{ formula = "y = L + 1 m", unit = "s", taken_in = { L = "m" } }'], "", "bare numbers"),
        ('x = "3 m", L = "6 m"', ["y = cos(90 * x / L)"], "", "rad/m"),
        ('f = "3 Hz", t = "1 s"', ["y = cos(f * t)"], "", "2 * pi"),
        ('theta = 1, "θ" = 2', [], "", "print as one symbol"),
        ("V_1 = 1", ["V₁ = 2"], "", "print as one symbol"),
        ("theta = 1", ["y = θ"], "", "Did you mean theta?"),
        ('N = "5 kN"', ['{ formula = "y = 2 N", unit = "kN" }'], "", "2 [N] for the unit"),
        ('N = 12, F = "1 kN"', ['{ formula = "y = 40 N", unit = "kN" }'], "", "40 [N] for the unit"),
        ('s = "1 m", W = "1 t"', ["y = W * 9.8 m/s^2"], "", "9.8 [m/s^2] for the unit"),
        ('W = "1 t"', ['{ formula = "y = W * 9.8", unit = "kN" }'], "", "t and kg are masses"),
        ("i = 0.01", ['{ formula = "y = i", unit = "deg" }'], "", "atan(x)"),
        ('a = "1 rad"', ["y = a - sin(a)"], "", "theta / 1 rad"),
        ("a = 1", ["y = K(a, 2)"], "", "just one argument"),
        ('N = "5 kN", F = "1 kN"', [], "F <= 2 N", "2 [N] for the unit"),
        ('h = "5 m", L = "1 m"', ["y = L + 2 h"], "", "could be a unit or your symbol"),
        ('t = "5 s"', ["y = 9.8 m / s * t"], "", "no space inside"),
        ('L = "2 m"', ["y = if(L > 1 m, L, 1 kN)"], "", "a length and a force"),
        ('L = "2 m"', ["y = if(L > 1, 1, 2)"], "", "as in 50 mm"),
        ('L = "2 m"', ["y = round(L, 1)"], "", "ceil(L / 10 mm)"),
        ("a = 1, b = 2", ["y = a(b + 1)"], "", "write a * (…)"),
        ('m = "2 t"', ["y = m^180"], "", "too high"),
        ("a = 1", ["y = max(a)"], "", "has no list"),
        ("a = [1, 2], b = [1, 2, 3]", ["y = sum(a * b)"], "", "differ in length: a: 2, b: 3"),
        ("a = [1, 2]", [], "a <= 3", "Take its max"),
        ("a = [1, 2]", ["y = a_3"], "", "no member"),
        ("a = [1, 2], a_2 = 5", [], "", "member of the list a"),
        ('a = ["1 m", "2 kN"]', [], "", "inputs.a[2]"),
        ("a = 1", ["y = y / 2 + a"], "", "give solve, for and between"),
        (
            "a = 1",
            ['{ solve = "y^2 = a", for = "y", between = [-2, 2] }'],
            "",
            "several roots for y between −2 and 2: −1.000, 1.000",
        ),
        ("a = 1", ['{ solve = "y^2 = a", for = "y", between = [2, 3] }'], "", "no root for y"),
        ("a = 1", ['{ solve = "1 / (y - 2.345) = a - 1", for = "y", between = [1, 3] }'], "", "no root"),
        ("a = 1", ['{ solve = "y = y * a", for = "y", between = [2, 3] }'], "", "several roots"),
        ("a = 1", ['{ solve = "y = a", for = "y", between = [3, 0] }'], "", "the lower first"),
        ("a = 1", ['{ solve = "a = 2", for = "y", between = [0, 3] }'], "", "not in this equation"),
        ('a = "1 m"', ['{ solve = "y = a", for = "y", between = [1, 3], unit = "m" }'], "", "unit of the same kind"),
        ("a = 1", ['{ solve = "y = a", for = "y" }'], "", "between"),
    ],
)
def test_a_refusal_names_its_cause(inputs, steps, check, cause):
    assert cause in refusal_of(run_steps, inputs, *steps, check=check)


@pytest.mark.parametrize(
    ("inputs", "steps", "check", "warning"),
    [
        ('p = "68 %"', [], "p <= 1.0", "the bare 1 is compared as 100 %"),
        ('f = "24 N/mm2"', ["y = 0.23 * f^(2/3)"], "", "kN^(2/3)/m^(4/3)"),
        ('T = "30 °C"', ['{ formula = "y = T", unit = "m", taken_in = { T = "K" } }'], "", "absolute scale"),
        ('p = "68 %", f = "4 m"', ["y = 1 - p", '{ formula = "z = f^(1/3)", unit = "m^(1/3)" }'], "p <= 70%", ""),
    ],
)
def test_what_may_be_meant_is_warned_of(inputs, steps, check, warning):
    found = warnings_of(run_steps(inputs, *steps, check=check))
    assert warning in found
    assert bool(found) == bool(warning)


def test_an_empirical_strength_comes_out_in_its_stated_unit():
    step = '{ formula = "y = if(f <= 80, 0.23 * f^(2/3), 0)", unit = "N/mm2", taken_in = { f = "N/mm2" } }'
    assert result('f = "24 MPa"', step) == "1.914 N/mm²"


@pytest.mark.parametrize(("language", "otherwise", "joined"), [("en", "otherwise", "and"), ("ja", "上記以外", "かつ")])
def test_a_condition_is_printed_as_cases_with_the_grounds_of_its_branch(language, otherwise, joined):
    trace = run_steps(
        'b = "300.01 mm", t = "10 mm"', "y = if(b / t <= 30 and t > 0, 1, if(t < 1 m, 2, 3))", language=language
    )
    equation = equations(trace)["y"]
    ((cases,), _) = equation.notations
    assert isinstance(cases, Cases)
    assert (len(cases.rows), cases.rows[-1][1]) == (3, (Amount(otherwise),))
    assert Between(joined, True) in cases.rows[0][1]
    assert [each for each in equation.grounds[0] if isinstance(each, Amount)] == [Amount("30.001"), Amount("30")]
    assert len(equation_table(equation).xpath(".//m:m/m:mr")) == 3
    assert "(t = 10 mm < 1 m = 1000 mm)" in "\n".join(explain(trace, "custom.a.y"))


@pytest.mark.parametrize(
    ("method", "expected"),
    [("linear", [1, 1.1, 1.25, 1.4]), ("step", [1, 1.1, 1.1, 1.4]), ("step-up", [1, 1.1, 1.4, 1.4])],
)
def test_a_table_is_read_by_its_method_and_never_past_its_ends(method, expected):
    more = K % f', method = "{method}"'
    found = numbers_of(run_steps('a = ["0 deg", "20 deg", "30 deg", "40 deg"]', "y = K(a)", more=more), "custom.a")
    assert [found[f"y_{number}"] for number in (1, 2, 3, 4)] == pytest.approx(expected)
    for outside in ("-1 deg", "40.01 deg"):
        assert "not extrapolated" in refusal_of(run_steps, f'a = "{outside}"', "y = K(a)", more=more)


def test_a_table_is_not_read_in_the_branch_not_taken():
    assert result('a = "60 deg"', "y = if(a <= 40°, K(a), K(a / 2) + K(20°))", more=K % "") == "2.350"


@pytest.mark.parametrize(
    ("file", "content"),
    [
        ('"k.csv"', "係数の表\n角度 (deg),荷重 (kN)\n0,10\n40,30\n"),
        ('"k.csv"', "y (kN)\tx (deg)\n10\t0\n30\t40\n"),
        ('{ file = "k.csv", columns = { x = "角度", y = "荷重" } }', "荷重 (kN),番号,角度 (deg)\n10,1,0\n30,2,40\n"),
    ],
)
def test_a_table_is_read_from_a_file(file, content):
    assert result('a = "10 deg"', "y = K(a)", more=f"tables.K.file = {file}", files={"k.csv": content}) == "15.00 kN"


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ('x = ["2 m", "1 m"], y = [1, 2]', "must rise"),
        ('x = ["1 m", "2 m"], y = [1, 2, 3]', "as many"),
        ('x = ["1 m", 2], y = [1, 2]', "has no unit"),
        ("x = [1, 2], y = [1, 2]", "is a length, but the x of the table K"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(table, cause):
    assert cause in refusal_of(run_steps, 'a = "1.5 m"', "y = K(a)", more=f"tables.K = {{ {table} }}")


def test_the_wavelength_is_solved_for_and_both_sides_are_shown_at_it():
    step = '{ solve = "L = g * T^2 / (2 * pi) * tanh(2 * pi * h / L)", for = "L", between = [0, "500 m"] }'
    trace = run_steps('T = "10 s", h = "10 m", g = "9.8 m/s2"', step)
    length = 100
    for _ in range(200):  # a separate derivation, by damped iteration
        length = (length + 980 / math.tau * math.tanh(math.tau * 10 / length)) / 2
    assert [numbers_of(trace, "custom.a")[key] for key in ("L", "L.right")] == pytest.approx([length] * 2, rel=1e-12)
    assert equations(trace)["L"].root_of
    assert {"custom.a.T", "custom.a.h", "custom.a.g"} <= trace.behind(["custom.a.L"])


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ('solve = "y^2 + y - a = 0", between = [0, "a"]', "3.000"),
        ('solve = "K(y) = 1.25", between = ["-10 deg", "90 deg"]', "30.00°"),
        ('solve = "y^1.5 = 8", between = ["1 mm", "1 m"], unit = "m", taken_in = { y = "cm" }', "0.04000 m"),
    ],
)
def test_other_equations_give_their_roots(step, expected):
    assert result("a = 12", f'{{ {step}, for = "y" }}', more=K % "") == expected


CASES = """
checks = [{ id = "most", condition = "y <= 10 kN" }, { id = "least", condition = "y >= 1.9 kN" }]
cases.low = { n = 1 }
cases.high = { name = "Storm", basis = "Survey", n = 3, F = "4000 N" }
cases.middle = { n = 2 }
plots = [{ result = "y", against = "n", between = [0, 4] }]
"""


def test_the_governing_case_is_worked_and_all_are_tabulated():
    trace = run_steps('F = "2 kN"', "y = n * F", "z = 2 * F", more=CASES)
    assert [trace.values[f"custom.a.{case}.y"].to("kN") for case in ("low", "high", "middle")] == [2, 12, 4]
    assert (trace.verdict, trace.bases["custom.a.high.n"].en) == ("fail", "Survey")
    blocks = trace.chapters[0].blocks
    printed = [each.id.removeprefix("custom.a.") for each in blocks if isinstance(each, Working | Verification)]
    assert printed == ["high.y", "high.z", "high.most", "high.least", "low.y", "low.least"]
    (table,) = (each for each in blocks if isinstance(each, Table))
    assert ([each.en for each in table.columns[2:]], len(table.rows)) == (["low", "Storm", "middle"], 4)
    (figure,) = (each for each in blocks if isinstance(each, Figure))
    storm = figure.panels[0].series[0]
    assert [y for _, y in storm.points] == pytest.approx([4000 * x for x, _ in storm.points])


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ('cases.one = { FF = "3 kN" }', "Did you mean F?"),
        ("cases.one = { F = 3 }", "has no unit"),
        ("cases.one = { y = 3 }", "defined twice"),
        ("cases.one = { n = 0 }\ncases.two = { n = 1 }", "(in the case “one”)"),
        ('plots = [{ result = "y", against = "y", between = [1, 2] }]', "as against that of an input"),
        ('plots = [{ result = "y", against = "F", between = [1, 2] }]', "has no unit"),
    ],
)
def test_bad_cases_and_plots_are_refused_with_their_cause(more, cause):
    assert cause in refusal_of(run_steps, 'F = "2 kN", n = 1', "y = F / n", more=more)


def test_a_case_that_lacks_an_input_is_refused():
    assert "“two” lacks “n”" in refusal_of(
        run_steps, "a = 1", "y = a * n", more="cases.one = { n = 1 }\ncases.two = { a = 2 }"
    )


SHARED = {
    "office/chain.toml": """
inputs = { F = { title = "Pull", unit = "kN" }, n = { value = 2, basis = "Office rule" } }
tables.K.file = "k.csv"
steps = [{ formula = "y = K(n) * F / n" }]
checks = [{ id = "strength", condition = "y <= 10 kN" }]
""",
    "office/k.csv": "n,K\n1,1\n5,2\n",
}


def test_shared_steps_take_the_projects_inputs_and_are_kept_with_it():
    trace = run_steps('F = "8 kN"', "z = 2 * y", more='use = "office/chain.toml"', files=SHARED)
    assert (numbers_of(trace, "custom.a")["z"], trace.verdict) == (10, "pass")
    assert list(trace.files) == ["project.toml", *SHARED]
    assert trace.values["custom.a.F"].title.en == "Pull"
    assert "Office rule" in trace.values["custom.a.n"].origin.reason.en
    assert result('F = "8 kN", n = 5', more='use = "office/chain.toml"', files=SHARED) == "3.200 kN"


@pytest.mark.parametrize(
    ("inputs", "steps", "cause"),
    [
        ("", [], "needs the input “F”"),
        ('F = "8 t"', [], "is a mass; wanted a force"),
        ('F = "8 kN", N = 4', [], "Did you mean n?"),
        ('F = "8 kN"', ["y = F"], "defined twice"),
        ('F = "8 kN", n = 6', [], "office/k.csv:2"),
    ],
)
def test_shared_steps_are_not_quietly_changed_or_misfed(inputs, steps, cause):
    assert cause in refusal_of(run_steps, inputs, *steps, more='use = "office/chain.toml"', files=SHARED)


def test_the_sample_agrees_with_a_separate_derivation():
    angle = math.asin(0.7 * 1200 / 2400)
    pull = (0.3 * 1464 + 33) / 2 / math.cos(angle)
    ratio = 15 * 2 * 817 / 300
    depth = math.sqrt(ratio**2 + 2 * ratio * 320) - ratio  # the root of the quadratic
    tension = 1000 * pull * (math.cos(angle) * 90 / (320 - depth / 3) + math.sin(angle) / 2) / 1634
    found = numbers_of(sample("fender-fittings"), "custom")
    assert [found[key] for key in ("chain.worn.T", "anchor.x", "anchor.σ_t")] == pytest.approx([pull, depth, tension])


def in_workbook(a=10, T=68, w=1):
    steps = [
        "p = if(a > 0 and 10° / a < 2 or a = -3°, 50 mm / a * 1°, 1 m)",
        "q = round(cot(a + 5°), 2) + atan2(1 m, -2000 mm) / 1 rad + sinh(w) * cosh(w) * tanh(w)",
        '{ formula = "r = if(T > 10 °C, T, 14 °F) + 5 K", unit = "°F" }',
        "s = sum(W * W) / mean(W) + max(W)",
        "u = K(a + 5°) + S(a + 5°) + U(a + 5°)",
        "v = if(a < 30°, 1, K(a))",
    ]
    tables = K % "" + K.replace("K", "S") % ', method = "step"' + K.replace("K", "U") % ', method = "step-up"'
    return run_steps(
        f'a = "{a} deg", T = "{T} °F", w = {w}, W = ["1 kN", "2000 N"]', *steps, check="p <= 2 m", more=tables
    )


def test_the_workbook_recalculates_conditions_tables_and_lists():
    """LibreOffice is the second implementation."""
    edits = [{}, {"a": 0}, {"a": -3}, {"a": 15}, {"a": 22}, {"T": 40}, {"w": 0.3}]
    typed = [{f"custom.a.{key}": each for key, each in edit.items()} for edit in (*edits, {"a": 31})]
    ((*readings, unread, whole),) = recalculated((in_workbook(), [*typed, None]))
    for edit, reading in zip((*edits, {}), (*readings, whole), strict=True):
        assert (reading.stale, list(disagreements(in_workbook(), reading, in_workbook(**edit)))) == (set(), []), edit
    assert is_stale(unread.overall)


@pytest.mark.parametrize(
    ("inputs", "step", "check", "warning"),
    [
        ('F = "500 N"', '{ formula = "y = F / 1000", unit = "kN" }', "", "factor 1000"),
        ('M = "5 kN*m", Z = "1e5 mm^3"', '{ formula = "y = M * 10^6 / Z", unit = "N/mm2" }', "", "factor 10**6"),
        ('W = "5 tf"', "y = W * 9.8", "", "factor 9.8"),
        ("n = 4000000", "y = n/2×10^6", "", "divides by 2"),
        ('M = "-90 kN*m", A = "50 kN*m"', "y = M", "y <= A", "only because"),
        ('M = "-40 kN*m", A = "50 kN*m"', "y = M", "y <= A", "met by a negative value"),
        ('M = "40 kN*m", A = "50 kN*m"', "y = M", "y >= -A", ""),
        ('L = "5 m"', '{ formula = "y = L / 1000", unit = "mm" }', "", ""),
    ],
)
def test_a_conversion_or_typing_that_may_be_meant_is_warned_of(inputs, step, check, warning):
    found = warnings_of(run_steps(inputs, step, check=check))
    assert warning in found if warning else not found


@pytest.mark.parametrize(
    ("argument", "cause"), [("40 %", "Give each x its %"), ("40 m", "x of the table K is a pure number"), (101, "of K")]
)
def test_a_table_of_bare_numbers_is_read_only_at_a_bare_number(argument, cause):
    table = "tables.K = { x = [0, 50, 100], y = [1, 2, 3] }"
    assert cause in refusal_of(run_steps, f'p = "{argument}"', "y = K(p)", more=table)


def test_a_plot_draws_no_line_through_a_pole():
    trace = run_steps("x = 1", "y = 1 / (x - 2.03)", more='plots = [{ result = "y", against = "x", between = [0, 4] }]')
    (figure,) = (each for chapter in trace.chapters for each in chapter.blocks if isinstance(each, Figure))
    assert len([each for each in figure.panels[0].series if each.style == "bold"]) == 2


@pytest.mark.parametrize(
    ("path", "slip", "warning"),
    [
        ("anchor.inputs.T.from", "custom.chain.early.T", "anchor.T_case"),
        ("chain.cases.rated.mu", "0.2 %", "chain.mu_mixed"),
        ("chain.inputs.mu", 0.5, "chain.mu_replaced"),
        ("panel.checks[2].condition", "σ <= σ", "panel.bending_same panel.σ_a_unchecked"),
    ],
)
def test_a_slip_that_leaves_the_sample_passing_is_warned_of(path, slip, warning):
    found = load(PROJECTS / "fender-fittings").run(overrides={f"custom.{path}": slip}).to_dict()
    assert [each["id"] for each in found["warnings"]] == [f"custom.{each}" for each in warning.split()]


@pytest.mark.parametrize(
    ("inputs", "formula", "symbol"),
    [
        ("D = 1.5", "K(D)", "D"),
        ("D = 1.5", "K(D) + K(D / 1)", "x"),
        ("x = 1.5", "K(x / 1)", "X"),
        ("D = 1.5, D_1 = 1", "K(D) * D_1", "x"),
        ("D = [1.2, 1.5]", "sum(K(D))", "x"),
    ],
)
def test_a_tables_argument_has_the_symbol_that_is_passed_or_a_free_one(inputs, formula, symbol):
    trace = run(f"""{HEADER}[custom.c]
inputs = {{ {inputs} }}
tables.K = {{ x = [1, 2], y = [3, 4], method = "step" }}
steps = [{{ formula = "A = {formula}" }}]
""")
    table = next(each for each in trace.chapters[0].blocks if each.kind == "table")
    assert table.columns[0].en == f"Argument, ${symbol}$" and f"own ${symbol}$" in table.remark.en
    assert trace.values["custom.c.K.1.x"].symbol == f"{symbol}_1"


def test_a_circular_reference_through_tables_is_reported_once():
    table = "{ x = [1, 2], y = [3, 4] }"
    steps = '[{ formula = "a = K(b)" }, { formula = "b = L(a)" }]'
    told = refusal_of(run, f"{HEADER}[custom.c]\ntables = {{ K = {table}, L = {table} }}\nsteps = {steps}")
    assert told.count("circular") == 1


@pytest.mark.parametrize(("name", "called"), [('name = "Chains"', "“Chains”"), ("", "file of shared steps")])
def test_shared_steps_go_by_their_name_and_not_their_files(name, called):
    shared = f'format = 1\n{name}\nsteps = [{{ formula = "b = 2 * a" }}]'
    trace = run(f'{HEADER}[custom.c]\nuse = "s.toml"\ninputs = {{ a = 1 }}', {"s.toml": shared})
    said = next(each.text.en for each in trace.chapters[0].blocks if "attached" in getattr(each, "text", BLANK).en)
    assert called in said and "s.toml" not in said
