"""The workbook's formulas, recalculated by LibreOffice: a second implementation of the arithmetic.

Expected numbers are worked by hand, or are the engine's for the same edit. tests/test_graph.py moves the samples.
"""

import io
import re
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from calcreport.common.errors import Place
from calcreport.common.origins import Constant, Input
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Ledger
from calcreport.engine.lookup import extreme_up_to, look_up
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.render.workbook.writer import to_workbook
from tests.support import HEADER, run
from tests.support.spreadsheet import disagreements, recalculated

WORDS, SOURCE, STALE = Text.literal("x"), Source(Text.literal("Test")), "out of date"


def custom(inputs, *formulas, condition="a <= 100", header=""):
    steps = "".join(f'[[custom.c.steps]]\nformula = "{each}"\n' for each in formulas)
    listed = "".join(f"{name} = {typed!r}\n" for name, typed in inputs.items())
    check = f'[[custom.c.checks]]\nid = "k"\ncondition = "{condition}"\n'
    return run(f"{HEADER}{header}\n[custom.c.inputs]\n{listed}{steps}{check}")


def traced(procedure):
    ledger = Ledger()
    procedure(Sheet(ledger, "t.t", WORDS))
    recorded = {"values": ledger.values, "series": ledger.series, "checks": ledger.checks}
    return replace(custom({"a": 1}), chapters=(), assumptions=tuple(ledger.assumptions), **recorded)


def typed(sheet, name, number, unit="", **limits):
    origin = Input(Place("project.toml", key=name), str(number))
    return sheet.given(Given(Variable(name, WORDS, unit, **limits), float(number), unit, str(number), origin))


def step(sheet, equation, **options):
    return sheet.step(Formula(equation, WORDS, SOURCE, **options))


def solved(sheet, name, *operands):
    return sheet.solve(Variable(name, WORDS), lambda *_: 5, WORDS, SOURCE, *operands)


def every_node(sheet):
    _, b, c, d, e, f, g, _, _ = (typed(sheet, name, 2) for name in "abcdefghi")
    typed(sheet, "n", 2, whole=True, at_least=1)
    limit, constant = typed(sheet, "limit", 10), sheet.given(Variable("K", WORDS).constant("3", SOURCE))
    word = sheet.word("word", WORDS, "steel", Text.literal("Steel"), Input(Place("project.toml"), "steel"))
    series = sheet.given_series(Variable("s", WORDS), [1, 2, 3], Constant(SOURCE))
    solved(sheet, "aside", b, constant)
    step(sheet, "beyond = 2 * aside")
    solved(sheet, "fit", sheet.solve_series(Variable("r", WORDS), lambda s: s.numbers, WORDS, SOURCE, series), word)
    step(sheet.under(d < 3), "assumed = 2 * d")
    step(sheet.under(e), "selected = 2 * a")
    step(sheet, "branch = 2 * h", when="h < 3")
    step(sheet, "inverse = 1 / i")
    sheet.assume(f >= g)
    sheet.check("live", WORDS, step(sheet, "clamped = a - 1", zero_if_negative=WORDS), "<=", limit, SOURCE)
    sheet.check("fixed", WORDS, solved(sheet, "root", c), "<=", limit, SOURCE)
    sheet.under(typed(sheet, "j", 2)).not_checked("unmade", WORDS, WORDS, SOURCE, required=False)


CHECKS = "live fixed unmade"
# An edit, the overall verdict, and all that is then out of date.
EDITS = [
    ({}, "OK", ""),
    ({"a": 0.5}, "OK", ""),
    ({"a": 12}, "NG", ""),
    ({"b": 3}, "OK", "aside beyond"),
    ({"K": 4}, "OK", "aside beyond"),
    ({"c": 3}, STALE, "root fixed"),
    ({"d": 2.5}, "OK", ""),
    ({"d": 3}, "OK", "assumed"),
    ({"e": 3}, "OK", "selected"),
    ({"h": 3}, "OK", "branch"),
    ({"j": 3}, STALE, "unmade"),
    ({"n": 3}, "OK", ""),
    ({"n": 0}, STALE, CHECKS),
    ({"n": 2.5}, STALE, CHECKS),
    ({"f": 1}, STALE, CHECKS),
    ({"i": 0}, STALE, f"inverse {CHECKS}"),
    ({"b": ""}, STALE, f"b aside beyond {CHECKS}"),
    ({"a": "2 m"}, STALE, f"a clamped selected {CHECKS}"),
    ({"word": "Rubber"}, STALE, f"word fit {CHECKS}"),
    ({"root": 4}, STALE, f"root {CHECKS}"),
]


def in_scope(edit, scope="t.t"):
    return {f"{scope}.{key}": each for key, each in edit.items()}


def table_of(count):
    """y falls from 1000 to a least value at the middle row, and rises again. x is in mm, and is looked up in m."""

    def procedure(sheet):
        rows = [
            (typed(sheet, f"x_{row}", 1000 * row, "mm"), typed(sheet, f"y_{row}", 1000 + abs(row - count // 2)))
            for row in range(count)
        ]
        x = typed(sheet, "x", 0.5, "m")
        look_up(sheet, "y", WORDS, rows, x, SOURCE)
        extreme_up_to(sheet, "min", "least", WORDS, rows, x, SOURCE)
        solved(sheet, "all", *(y for _, y in rows))

    return traced(procedure)


def extremes(a):
    return custom(
        {"a": a, "b": 3},
        "w=max(" + "b," * 1993 + "a,b)",
        "x=" + "abs(" * 99 + "a" + ")" * 99,
        "y=" + "ceil(" * 98 + "a/2" + ")" * 98,
        "z=" + "+".join(["min(" + "a," * 15 + "b*b)"] * 95),
    )


def edges(a):
    """With a = 0.3, each is at the edge where a spreadsheet could differ from the engine."""
    formulas = (
        "d = a - 0.1 - 0.2",
        "p = (a - 0.3)^(a - 0.3)",
        "q = if(a - 0.1 - 0.2 > 0, 1, 2)",
        "r = round(1.45 - a - 1.1, 1)",
    )
    return custom({"a": a}, *formulas, "s = ceil(1e-11 * a) + round(d * a)")


def stepwise(a):
    formulas = "x = a / 7", "y = x * 12345", "z = (x - 1) / 1e7"
    return custom({"a": a}, *formulas, header='rounding = "stepwise"')


UNDEFINED = {"t": 90, "a": -8, "p": 0.3, "T": -300}


def undefined():
    inputs = {"a": 8, "t": "60 deg", "p": 0.5, "T": "20 degC"}
    return custom(inputs, "x = 1 / (2 * cos(t))", "y = a ** (1 / 3)", "z = 1 / (p - 0.1 - 0.2)")


@pytest.fixture(scope="module")
def readings():
    nodes = traced(every_node)
    books = {
        "nodes": (nodes, [in_scope(edit) for edit, _, _ in EDITS]),
        "series": (nodes, [{("t.t.s", 1): 2.5}, {("t.t.s", 1): ""}, None]),
        "format 1": (replace(nodes, is_graph_complete=False), [{}, {"t.t.a": 3}]),
        "table": (table_of(301), [in_scope(each) for each in ({"x": 200.25}, {"x": 300}, {"x": 301}, {"x_2": 500})]),
        "extremes": (extremes(2), [{"custom.c.a": 7}, None]),
        "edges": (edges(2), [{"custom.c.a": 0.3}, None]),
        "stepwise": (stepwise(2), [{"custom.c.a": 93.7}, None]),
        "undefined": (undefined(), [in_scope({k: v}, "custom.c") for k, v in UNDEFINED.items()]),
    }
    return dict(zip(books, recalculated(*books.values()), strict=True))


@pytest.mark.parametrize("index", range(len(EDITS)), ids=[str(each[0]) for each in EDITS])
def test_an_edit_puts_out_of_date_what_cannot_follow_it_and_no_more(readings, index):
    reading, (_, overall, stale) = readings["nodes"][index], EDITS[index]
    assert (reading.overall, reading.stale) == (overall, {f"t.t.{key}" for key in stale.split()})


def test_a_step_that_is_never_negative_is_clamped(readings):
    assert [each.shown["t.t.clamped"] for each in readings["nodes"][:3]] == [1, 0, 11]


def test_an_overwritten_series_is_a_change(readings):
    assert [each.kinds["t.t.fit"] for each in readings["series"]] == [*["Fixed: out of date"] * 2, "Fixed"]


def test_without_a_complete_graph_any_edit_puts_the_fixed_values_and_the_verdict_out_of_date(readings):
    untouched, edited = readings["format 1"]
    assert (untouched.overall, untouched.stale) == ("OK", set())
    assert (edited.overall, edited.shown["t.t.clamped"]) == (STALE, 2)
    assert {"t.t.aside", "t.t.fit", "t.t.root"} <= edited.stale


def test_a_look_up_crosses_the_rows_of_a_long_table_and_stops_at_its_end(readings):
    within, at_end, beyond, disordered = readings["table"]
    assert [(each.shown["t.t.y"], each.shown["t.t.least"]) for each in (within, at_end)] == [
        (1050.25, 1000),
        (1150, 1000),
    ]
    assert within.stale == at_end.stale == set()
    for reading in (beyond, disordered):
        assert reading.overall == STALE
        assert {"t.t.y", "t.t.least"} <= reading.stale
    assert beyond.shown["t.t.y"] == ""


@pytest.mark.parametrize(
    ("name", "project", "number"), [("extremes", extremes, 7), ("stepwise", stepwise, 93.7), ("edges", edges, 0.3)]
)
def test_formulas_with_auxiliary_cells_or_rounding_follow_an_edit(readings, name, project, number):
    for reading, after in zip(readings[name], (project(number), project(2)), strict=True):
        assert reading.stale == set()
        assert list(disagreements(after, reading, after)) == []


def test_what_the_engine_refuses_is_out_of_date_though_a_spreadsheet_has_a_number_for_it(readings):
    for reading, key in zip(readings["undefined"], "xyzT", strict=True):
        assert (reading.overall, reading.stale) == (STALE, {f"custom.c.{key}", "custom.c.k"})


def test_the_workbook_stores_the_right_results_before_any_recalculation():
    trace = traced(every_node).in_language("ja")
    workbook = openpyxl.load_workbook(io.BytesIO(to_workbook(trace)), data_only=True)
    checks, values, series = ({row[0]: row for row in each.values} for each in workbook.worksheets[:3])
    assert (workbook.sheetnames[:3], workbook["照査"]["B2"].value) == (["照査", "計算", "系列"], "OK")
    assert [checks[f"t.t.{key}"][6] for key in CHECKS.split()] == ["OK", "OK", "未照査"]
    shown = [(values[f"t.t.{key}"][3], values[f"t.t.{key}"][7]) for key in ("a", "root", "beyond")]
    assert shown == [(2, "入力"), (5, "固定値"), (10, "計算式")]
    assert series["t.t.s"][7] == "定数"


def assert_within_excels_limits(trace):
    workbook = openpyxl.load_workbook(io.BytesIO(to_workbook(trace)))
    formulas = [cell.value for sheet in workbook for row in sheet for cell in row if cell.data_type == "f"]
    assert len(formulas) > len(trace.values)
    for formula in formulas:
        assert len(formula) <= 8192
        arguments = []
        for sign in re.findall(r"[(),]", re.sub(r'"[^"]*"', "", formula)):
            if sign == "(":
                arguments.append(1)
                assert len(arguments) <= 64
            elif sign == ",":
                arguments[-1] += 1
            else:
                assert arguments.pop() <= 255


WRAPPERS = ["abs({})", "floor({})", "-({})", "a/(2+{})", "max(a,{})", "tan(atan({}))", "abs({})**a", "1/cos(atan({}))"]


@settings(max_examples=20)
@given(st.lists(st.sampled_from(WRAPPERS), min_size=1, max_size=3), st.integers(0, 32), st.integers(1, 1700))
@example(["floor({})", "abs({})", "max(a,{})"], 98, 1600)
def test_no_expression_passes_excels_limits(wrappers, depth, width):
    expression = "max(" + "a," * width + "a)"
    for wrapper in (wrappers * depth)[:depth]:
        expression = wrapper.format(expression)
    # A cell in per cent has the longer reference, with its conversion.
    assert_within_excels_limits(custom({"a": "100 %"}, f"x={expression}", condition="a <= 200 %"))


@pytest.mark.parametrize("count", [2, 121, 600])
def test_no_table_or_number_of_operands_passes_excels_limits(count):
    assert_within_excels_limits(table_of(count))


def test_the_parsers_largest_expressions_are_within_excels_limits():
    assert_within_excels_limits(extremes(2))
