"""Branches, clamps, choices, solutions and trials name what they rest on. Expected values are worked by hand."""

import pytest

from calcreport import InputError
from calcreport.common.errors import Place
from calcreport.common.origins import Input
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import Decision, greatest, otherwise, when
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import Assumption

DIFFERENCE = Formula("d = a - b", BLANK, DEFINITION, zero_if_negative=Text("負", "It is negative."))
X = Variable("x", BLANK)


@pytest.fixture
def sheet():
    sheet = Sheet(Ledger(), "k.c", BLANK)
    for symbol, digits in {"a": "2", "b": "5", "c": "9"}.items():
        sheet.given(Variable(symbol, BLANK, above=0).default(digits, BLANK))
    return sheet


def test_a_keyword_that_is_no_operand_is_an_error(sheet):
    with pytest.raises(TypeError, match=r"A is no operand of d = a - b\. Did you mean a"):
        sheet.step(DIFFERENCE, A=sheet["c"])


def test_a_clamp_is_recorded_whether_or_not_it_acts(sheet):
    clamped, free = sheet.step(DIFFERENCE), sheet.step(DIFFERENCE, key="e", a=sheet["c"])
    assert (clamped.number, clamped.origin.expression) == (0, "max(a - b, 0)")
    assert (free.number, free.origin.expression, free.origin.is_never_negative) == (4, "c - b", True)


def test_a_branch_is_taken_by_its_condition_and_never_against_it(sheet):
    low, high = (
        Formula(f"y = {name}", BLANK, DEFINITION, when=rule) for name, rule in (("a", "c <= 3"), ("b", "c > 3"))
    )
    with pytest.raises(ValueError, match="holds only where c <= 3"):
        sheet.step(low)
    y = sheet.branch(low, high)
    assert (y.number, y.operand_ids) == (5, ("k.c.b", "k.c.c"))


def test_a_decision_rests_on_the_conditions_up_to_the_one_that_holds(sheet):
    decision = Decision("size", BLANK, {word: Text.literal(word) for word in "SML"}, DEFINITION)
    size = sheet.decide(
        decision,
        when(sheet["a"] > 3, "L", BLANK),
        when((sheet["b"] >= 5) & True, "M", BLANK),
        when(sheet["c"] > 1, "L", BLANK),
        otherwise("S", BLANK),
    )
    assert (size.magnitude, size.assumes) == ("M", (Assumption("k.c.a", "<=", 3), Assumption("k.c.b", ">=", 5)))
    assert "k.c.size" in sheet.under(size.is_one_of("M")).step(DIFFERENCE).operand_ids


def test_the_greatest_rests_on_all(sheet):
    worst, grounds = greatest("abc", sheet.__getitem__)
    copy = sheet.under(grounds).step(Formula("y = x", BLANK, DEFINITION), x=sheet[worst])
    assert (copy.number, set(copy.operand_ids)) == (9, {"k.c.a", "k.c.b", "k.c.c"})


def test_a_solution_is_handed_its_operands_and_may_see_nothing_else(sheet):
    series = sheet.given_series(Variable("v", BLANK), (1, 2, 4), Input(Place("v.csv"), "v"))
    with pytest.raises(TypeError, match="reads only its arguments"):
        sheet.solve(X, lambda: sheet["a"].number, BLANK, DEFINITION)
    x = sheet.solve(X, lambda v, a: sum(v.numbers) * a.number, BLANK, DEFINITION, series, sheet["a"])
    assert (x.number, x.operand_ids) == (14, ("k.c.v", "k.c.a"))


def test_a_trial_knows_what_it_and_its_own_trials_have_read(sheet):
    trial = sheet.trial()
    trial.trial().part("inner").step(DIFFERENCE, b=sheet["c"])
    assert {each.id for each in trial.consulted} == {"k.c.a", "k.c.c"}
    assert sheet.get("inner.d") is None


def test_limits_and_requirements_are_kept_as_assumptions(sheet):
    sheet.require(sheet["a"] < sheet["b"], BLANK)
    assert {Assumption("k.c.a", ">", 0), Assumption("k.c.a", "<", "k.c.b")} <= set(sheet.ledger.assumptions)
    with pytest.raises(InputError, match="too small"):
        sheet.require(sheet["a"] > 2, Text("小", "too small"))
