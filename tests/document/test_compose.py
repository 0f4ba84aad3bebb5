"""The report as a model. Expected outcomes are properties, or are read off the project that the test writes."""

import re
from dataclasses import is_dataclass
from types import MappingProxyType

import pytest

from calcreport.document.compose import compose
from calcreport.document.inline import Amount, CrossReference, Outcome, characters_of
from calcreport.document.model import Caption, CheckLine, WorkedStep
from calcreport.document.notation import Applied, Bracketed, Comma, Fraction, Infix, Minus, Power, Root, notation_of
from calcreport.document.numbering import appendix_letters
from calcreport.maths.parsing import parse
from calcreport.maths.symbols import split_symbol
from tests.support import HEADER, ROOT, SAMPLES, run, sample
from tests.support.report_model import all_of, everything_in

BAR = """
[custom.bar]
inputs = { k = "3 kN", F_a = "5 kN" }
steps = [
  { formula = "E = 2 * k", unit = "kN", title = { ja = "ヤング率", en = "Young's modulus" } },
  { formula = "F = E + k", unit = "kN" },
]
checks = [{ id = "load", condition = "F <= F_a", title = { ja = "オイラー荷重", en = "Euler load" } }]
"""
a, b, c = map(split_symbol, "abc")


def test_a_title_keeps_its_capital_in_a_sentence():
    report = compose(run(HEADER + BAR))
    assert characters_of(all_of(WorkedStep, report)[0].lead) == "Young's modulus, E, is found as follows."
    assert characters_of(all_of(CheckLine, report)[0].lead) == "Check: Euler load."


def test_a_check_gives_both_sides_as_they_compare_with_the_ratio_and_the_outcome():
    (line,) = all_of(CheckLine, compose(run(HEADER + BAR)))
    assert characters_of(line.result[:-1]).split() == "F = 9.000 kN > F_a = 5 kN Ratio 1.80".split()
    assert line.result[-1] == Outcome("NG", "ng")


def test_equations_are_numbered_by_chapter_and_a_symbol_is_explained_once_in_each():
    steps = all_of(WorkedStep, compose(run(HEADER + BAR + BAR.replace("custom.bar", "custom.rod"))))
    assert [step.equation.number for step in steps] == ["(3.1)", "(3.2)", "(4.1)", "(4.2)"]
    assert [[each.symbol.name for each in step.definitions] for step in steps] == [["k"], [], ["k"], []]
    formula, substitution, result = steps[0].equation.notations
    assert formula == (Amount("2"), Infix(""), split_symbol("k"))
    assert substitution == (Amount("2"), Infix("×"), Amount("3 kN", "custom.bar.k"))
    assert result == (Amount("6.000 kN"),)


def test_appendices_go_on_past_z():
    assert [letter for _, letter in zip(range(28), appendix_letters(), strict=False)][25:] == ["Z", "AA", "AB"]


@pytest.mark.parametrize("name", SAMPLES)
def test_a_report_is_frozen_and_every_reference_in_it_leads_to_one_place(name):
    report = compose(sample(name))
    items = list(everything_in(report.body))
    assert all(item.__dataclass_params__.frozen for item in items if is_dataclass(item))
    assert not any(isinstance(item, list | dict | set) for item in items)
    assert isinstance(report.anchors, MappingProxyType)
    places = [item.anchor for item in items if getattr(item, "anchor", "") and not isinstance(item, CrossReference)]
    assert len(places) == len(set(places))
    assert {item.anchor for item in items if isinstance(item, CrossReference)} <= set(places)
    assert set(report.anchors.values()) <= set(places)
    labels = [item.label for item in items if isinstance(item, Caption)]
    assert len(labels) == len(set(labels))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(a + b) / c", (Fraction((a, Infix("+"), b), (c,)),)),
        ("a - (b - c)", (a, Infix("−"), Bracketed((b, Infix("−"), c)))),
        ("a ** (b / c)", (Power((a,), (b, Infix("/"), c)),)),
        ("(-a) ** b", (Power((Bracketed((Minus(), a)),), (b,)),)),
        ("sin(a) * b", (Applied("sin", (a,)), Infix("·"), b)),
        ("sqrt(abs(a))", (Root((Bracketed((a,), "||"),)),)),
        ("max(a, b)", (Applied("max", (Bracketed((a, Comma(), b)),)),)),
    ],
)
def test_an_expression_is_written_as_a_textbook_writes_it(text, expected):
    assert notation_of(parse(text)) == expected


def test_the_templates_hold_no_wording():
    for path in (ROOT / "templates").iterdir():
        assert not re.search(r'[ぁ-ヶ一-龥]|\bt\("', path.read_text("utf-8")), path.name
