"""Expected values are properties, or worked by hand."""

import math

import pytest
from hypothesis import given

from calcreport.maths.evaluation import evaluate, holds
from calcreport.maths.expression import to_text
from calcreport.maths.parsing import parse
from tests.support import refusal_of, trees


@given(trees())
def test_a_printed_expression_reads_back_as_the_same_tree(tree):
    assert parse(to_text(tree)) == tree


@pytest.mark.parametrize(
    "text", ["a - (b - c)", "a * (b + c)", "(-a)**2", "-a**2", "a / (b * c)", "(a**b)**c", "a - (-b)"]
)
def test_brackets_come_from_precedence(text):
    assert to_text(parse(f"(({text}))")) == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2**3**2", 512),
        ("-2**2", -4),
        ("2^3", 8),
        ("３×２²", 12),
        ("sin(30°)", 0.5),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("2 * π", math.tau),
    ],
)
def test_evaluation(text, expected):
    assert evaluate(parse(text), {}) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 / (0.3 - 0.1 - 0.2)", "Division by zero"),
        ("1 / cos(90°)", "Division by zero"),
        ("tan(90°)", "Division by zero"),
        ("9**9**9", "too large"),
        ("1e300 * 1e300", "too large"),
        ("sqrt(-1)", "not defined"),
        ("(-8)**0.5", "not defined"),
        ("ln(0)", "not defined"),
    ],
)
def test_impossible_arithmetic_is_refused(text, cause):
    assert cause in refusal_of(evaluate, parse(text), {})


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "a.b",
        "a[0]",
        "a if b else c",
        "2 a",
        "a // b",
        "open(a)",
        "max(a)",
        "max(a, 1,500)",
        "",
        "()",
    ],
)
def test_only_arithmetic_parses(text):
    assert refusal_of(parse, text)


def test_comparison_forgives_noise_and_nothing_more():
    assert holds(0.1 + 0.2, "<=", 0.3)
    assert not holds(0.3, "<", 0.1 + 0.2)
    assert not holds(0.3 * (1 + 1e-9), "<=", 0.3)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("log10(1000)", 3),
        ("ln(exp(2))", 2),
        ("acos(0.5)", math.pi / 3),
        ("asin(0.5)", math.pi / 6),
        ("atan(1)", math.pi / 4),
        ("tan(60°)", math.sqrt(3)),
        ("floor(2.9) + floor(-0.1)", 1),
        ("ceil(2.1)", 3),
        ("min(3, 1, 2) - max(3, 1, 2) * abs(-2)", -5),
        ("Phi(1.959964)", 0.975),  # from a table of the normal distribution
        ("Phi_inv(0.95)", 1.644854),
        ("(1.0000000001 - 1) * 1e10", 1),
    ],
)
def test_each_function(text, expected):
    assert evaluate(parse(text), {}) == pytest.approx(expected)
