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
