"""A restriction is found again through the graph."""

from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable

TITLE = Text.literal("Title")


def test_a_check_in_another_calculation_is_told_once():
    ledger = Ledger()
    first, second = Sheet(ledger, "kind.first", TITLE), Sheet(ledger, "kind.second", TITLE)
    x, limit = (first.given(Variable(symbol, TITLE).constant("3", OWN_METHOD)) for symbol in ("x", "limit"))
    first.restrict(x, "rough", Text.literal("It is rough."))
    first.check("own", TITLE, x, "<=", limit, OWN_METHOD)
    y = second.step(Formula("y = x / 2", TITLE, OWN_METHOD), x=x)
    checks = [second.check(key, TITLE, y, "<=", limit, OWN_METHOD) for key in ("one", "two")]

    (warning,) = ledger.warnings
    assert warning.id == "kind.second.one_demand_rough"
    assert "kind.first.x" in warning.message.en and warning.message.en.endswith("It is rough.")
    assert all(check.passed for check in checks)


def test_no_check_passes_on_a_value_that_forbids_it_even_by_way_of_a_choice():
    ledger = Ledger()
    first, second = Sheet(ledger, "kind.first", TITLE), Sheet(ledger, "kind.second", TITLE)
    x, one, two = (
        first.given(Variable(symbol, TITLE).constant(figure, OWN_METHOD)) for symbol, figure in ("x3", "a1", "b2")
    )
    first.forbid_passing_on(x, Text.literal("It is rough."))
    y = second.step(Formula("y = x / 2", TITLE, OWN_METHOD), x=x)
    second.check("met", TITLE, y, "<=", two, OWN_METHOD)
    second.check("exceeded", TITLE, y, "<=", one, OWN_METHOD)
    second.under(x > 2).check("chosen", TITLE, one, "<=", two, OWN_METHOD)
    second.check("apart", TITLE, one, "<=", two, OWN_METHOD)

    assert [check.passed for check in ledger.checks.values()] == [None, False, None, True]
    assert ledger.checks["kind.second.met"].reason.en == "It is rough."
