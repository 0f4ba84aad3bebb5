"""Formulas on a sheet. Expected values are properties, or worked by hand."""

import pint
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calcreport import InputError
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Ledger
from calcreport.engine.lookup import look_up
from calcreport.engine.sheet import Sheet
from calcreport.maths.expression import Number, to_text, walk
from calcreport.maths.units import unit, unit_names
from calcreport.maths.variable import Variable
from calcreport.trace.check_figures import ratio_figure, side_figures
from calcreport.trace.substitution import substitute
from tests.support import assert_recomputes, refusal_of, trees


def sheet_with(stepwise=False, **quantities):
    sheet = Sheet(Ledger(stepwise), "test.case", BLANK)
    for name, (number, spelling) in quantities.items():
        sheet.solved(Variable(name, BLANK, spelling), number, BLANK, DEFINITION)
    return sheet


def step(sheet, equation, spelling="", **options):
    return sheet.step(Formula(equation, BLANK, DEFINITION, spelling, **options))


def figures_of(sheet, value):
    tree = substitute(value, sheet.ledger.values).tree
    return [f"{each.figure} {each.unit}".strip() for each in walk(tree) if isinstance(each, Number)]


def test_every_unit_agrees_with_pints_default_registry():
    registry = pint.UnitRegistry()
    for name in unit_names():
        assert unit(name).to_si(2.0) == pytest.approx(registry.Quantity(2.0, name).to_base_units().magnitude), name


@pytest.mark.parametrize(
    ("equation", "spelling", "expected"),
    [
        ("x = F * L", "kJ", 6),
        ("x = F / L**2", "N/mm^2", 0.00075),
        ("x = L * theta", "m", 1.0471976),
        ("x = sin(theta)", "%", 50),
        ("x = 90° - theta", "deg", 60),
        ("x = pi / 2 - theta", "deg", 60),
        ("x = max(F - F, 0)", "kN", 0),
        ("x = hot - cold", "K", 35),
        ("x = (hot + cold) / 2", "degC", 12.5),
    ],
)
def test_results_come_in_the_declared_unit_and_recompute(equation, spelling, expected):
    sheet = sheet_with(F=(3, "kN"), L=(2000, "mm"), theta=(30, "deg"), hot=(30, "degC"), cold=(-5, "degC"))
    value = step(sheet, equation, spelling)
    assert value.number == pytest.approx(expected)
    assert_recomputes(substitute(value, sheet.ledger.values))


@pytest.mark.parametrize(
    ("equation", "spelling", "cause"),
    [
        ("x = F + L", "kN", "a force and a length"),
        ("x = F * L", "kN", "its unit “kN” is a force"),
        ("x = sin(n)", "", "needs an angle"),
        ("x = theta + n", "deg", "an angle and a pure number"),
        ("x = theta", "", "gives an angle"),
        ("x = exp(L)", "", "needs a pure number"),
        ("x = n * hot", "K", "as if it were a difference"),
        ("x = hot - hot", "degC", "is a difference"),
    ],
)
def test_wrong_dimensions_are_refused(equation, spelling, cause):
    sheet = sheet_with(F=(3, "kN"), L=(2, "m"), theta=(30, "deg"), n=(2, ""), hot=(30, "degC"))
    assert cause in refusal_of(step, sheet, equation, spelling)


def test_an_empirical_formula_takes_its_operands_in_the_declared_units():
    sheet = sheet_with(B=(2700, "cm"), GM=(2250, "mm"))
    assert step(sheet, "T = 0.7 * B / sqrt(GM)", "s", taken_in={"B": "m", "GM": "m"}).number == pytest.approx(12.6)


@given(trees(), st.lists(st.floats(-500, 500).filter(lambda x: abs(x) > 0.01), min_size=4, max_size=4), st.booleans())
def test_a_printed_substitution_recomputes_to_the_printed_result(tree, numbers, stepwise):
    sheet = sheet_with(stepwise, **{name: (x, "") for name, x in zip(("a", "b", "c_1", "theta"), numbers, strict=True)})
    try:
        value = step(sheet, f"x = {to_text(tree)}")
    except InputError:
        assume(False)
    assume(abs(value.number) < 1e100)
    strictness = {"units_of_last_digit": 0.5, "relative": 1e-12} if stepwise else {}
    assert_recomputes(substitute(value, sheet.ledger.values, stepwise), to_text(tree), **strictness)


def test_operands_get_more_digits_where_a_subtraction_cancels():
    sheet = sheet_with(a=(1000.1234, "kN"), b=(1000.0, "kN"), c=(2.345678, ""))
    assert figures_of(sheet, step(sheet, "x = (a - b) * c", "kN")) == ["1,000.1234 kN", "1,000 kN", "2.346"]


def test_operands_are_converted_where_their_units_do_not_work_out():
    sheet = sheet_with(F=(300, "kN"), A=(2500, "mm^2"))
    assert figures_of(sheet, step(sheet, "x = F / A", "N/mm^2")) == ["300,000 N", "2,500 mm^2"]


def test_a_narrow_failure_shows_in_its_figures():
    sheet = sheet_with(a=(650.004, "kJ"), b=(650.0, "kJ"))
    check = sheet.check("energy", BLANK, sheet["a"], "<=", sheet["b"], DEFINITION)
    assert check.passed is False
    assert ratio_figure(check) == "1.00001"
    assert list(side_figures(check, sheet.ledger.values).values()) == ["650.004 kJ", "650 kJ"]


def test_a_look_up_interpolates_and_never_extrapolates():
    sheet = sheet_with(
        x1=(0, "m"), y1=(1, ""), x2=(2, "m"), y2=(5, ""), x3=(4, "m"), y3=(6, ""), at=(3, "m"), far=(4.01, "m")
    )
    rows = [(sheet[f"x{index}"], sheet[f"y{index}"]) for index in (1, 2, 3)]
    value = look_up(sheet, "y", BLANK, rows, sheet["at"], DEFINITION)
    assert value.number == 5.5
    assert {"test.case.x2", "test.case.x3"} < set(value.operand_ids)
    assert "not extrapolated" in refusal_of(look_up, sheet, "z", BLANK, rows, sheet["far"], DEFINITION)
