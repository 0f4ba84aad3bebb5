"""Checks, verdicts and links between units. Expected values are worked by hand."""

from dataclasses import replace

import pytest

from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK
from calcreport.engine.decisions import least
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.check_figures import relation_sign
from calcreport.trace.conditions import Assumption
from calcreport.trace.record import Trace
from calcreport.trace.values import verdict_of
from tests.support import HEADER, ROOT, run


@pytest.fixture
def sheet():
    sheet = Sheet(Ledger(), "k.c", BLANK)
    for symbol, digits, spelling in (("short", "500", "mm"), ("long", "2", "m")):
        sheet.given(Variable(symbol, BLANK, spelling).default(digits, BLANK))
    return sheet


@pytest.mark.parametrize(
    ("relation", "passed", "ratio", "sign"),
    [("<=", True, 0.25, "≤"), ("<", True, 0.25, "<"), (">=", False, 4, "<"), (">", False, 4, "≤")],
)
def test_a_check_compares_across_units(relation, passed, ratio, sign, sheet):
    check = sheet.check("c", BLANK, sheet["short"], relation, sheet["long"], DEFINITION)
    assert (check.passed, check.ratio, relation_sign(check)) == (passed, ratio, sign)


def test_a_condition_compares_across_units_and_assumes_what_it_found(sheet):
    condition = sheet["long"] <= sheet["short"]
    assert (bool(condition), condition.assumptions) == (False, (Assumption("k.c.long", ">", "k.c.short"),))
    assert least(["long", "short"], sheet.__getitem__)[0] == "short"


def test_the_verdict_is_the_worst_of_the_required_checks(sheet):
    optional, unmade = (sheet.not_checked(str(flag), BLANK, BLANK, DEFINITION, required=flag) for flag in (False, True))
    passed = sheet.check("c", BLANK, sheet["short"], "<=", sheet["long"], DEFINITION)
    failed = sheet.failed("f", BLANK, BLANK, DEFINITION)
    verdicts = map(verdict_of, ([optional], [optional, passed], [passed, unmade], [passed, unmade, failed]))
    assert list(verdicts) == ["none", "pass", "incomplete", "fail"]


@pytest.mark.parametrize(("digits", "count"), [("0.9", 1), ("1", 0), ("3", 0), ("3.1", 1)])
def test_a_value_outside_its_usual_range_is_warned_of(digits, count, sheet):
    sheet.given(Variable("x", BLANK, usual=(1, 3)).default(digits, BLANK))
    assert len(sheet.ledger.warnings) == count


def test_a_linked_value_is_converted_to_the_unit_of_the_input_that_takes_it():
    pile = """[pile.p]
    load = { from = "custom.c.P" }
    height = "20 m"
    seabed_deflection = "45 mm"
    seabed_slope = "0.006 rad"
    rigidity = "7.0e7 kN*m^2"
    """
    assert run(HEADER + '[custom.c]\ninputs = { P = "1.5 MN" }\n' + pile).values["pile.p.P"].number == 1500


def test_the_highest_ratio_among_checks_of_one_name_governs(sheet):
    for name, limit in (("a", "long"), ("b", "short")):
        sheet.part(name).check("fit", BLANK, sheet["short"], "<=", sheet[limit], DEFINITION)
    trace = run(HEADER + "[custom.c]\ninputs = { a = 1 }\n")
    assert replace(trace, checks=sheet.ledger.checks).governing == {"k.c.b.fit"}


def test_a_trace_of_format_1_is_migrated_and_does_not_claim_a_complete_graph():
    trace = Trace.from_json((ROOT / "tests" / "fixtures" / "format-1" / "trace.json").read_bytes())
    assert (trace.format, trace.is_graph_complete, trace.verdict) == (2, False, "pass")
    assert Trace.from_json(trace.to_json()) == trace
