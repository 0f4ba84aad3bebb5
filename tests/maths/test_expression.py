"""Parsing, printing and evaluating expressions. Expected values are properties, or worked by hand."""

import math

import pytest
from hypothesis import given

from calcreport.maths.evaluation import evaluate, holds
from calcreport.maths.expression import to_text
from calcreport.maths.parsing import parse
from calcreport.maths.roots import roots_between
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
def test_an_expression_gives_its_number(text, expected):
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
    ("text", "cause"),
    [
        ("__import__('os')", "“_” has no meaning"),
        ("a.b", "“.” has no meaning"),
        ("a[0]", "no operator between “a” and “[”"),
        ("a if b else c", "no operator between “a” and “if”"),
        ("2 a", "write 2 * a"),
        ("2(a + b)", "A product needs *"),
        ("2 1/s", "2 [1/s]"),
        ("a // b", "must follow “/”"),
        ("* a", "must come before “*”"),
        ("max(a, 1,500)", "thousands separator"),
        ("1,5 * a", "point for decimals"),
        ("", "empty"),
        ("(a + b", "“(” has no “)”"),
        ("{a + b)", "“{” has no “}”"),
        ("a + b)", "“)” closes nothing"),
        ("sin a", "sin(x)"),
        ("sin²(a)", "sin(x)^2"),
        ("|a|", "abs(x)"),
        ("a <= b", "if(condition, a, b)"),
        ("if(a, b, c)", "“a” is not a condition"),
        ("if(a < b, c)", "has 2"),
        ("if(a < b & b < c, 1, 2)", "Write and"),
        ("IF(AND(a < b, b < c), 1, 2)", "a < b and c < d"),
        ("ATAN2(a, b)", "other way round"),
        ("sqrt(a, b)", "takes 1 argument"),
        ("1e999", "too large"),
    ],
)
def test_text_that_does_not_parse_is_refused_with_its_cause(text, cause):
    assert cause in refusal_of(parse, text)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("√(a・b)", "sqrt(a * b)"),
        ("√2 * a", "sqrt(2) * a"),
        ("{a + [b - c]} ÷ 2", "(a + (b - c)) / 2"),
        ("f′_c + f’c", "f'_c + f'c"),
        ("10% * a", "10 % * a"),
        ("9.8m/s²*t", "9.8 m/s^2 * t"),
        ("2.0×10^5 N/mm2", "200000 N/mm^2"),
        ("5 kN/n + 50 mm/2", "5 kN / n + 50 mm / 2"),
        ("360°/N", "360° / N"),
        ("2 [1/s] * a", "2 [1/s] * a"),
        ("a - -5 ℃", "a - (-5 degC)"),
        ("IF(a<>b, MAX(a, b), PI())", "if(a != b, max(a, b), pi)"),
        ("if(1 ≦ a < 3 or b = 2, 1, 0)", "if((1 <= a and a < 3) or b == 2, 1, 0)"),
        ("mean(a, b)", "(a + b) / 2"),
        ("if * or", "if * or"),
    ],
)
def test_typed_signs_parse_as_their_plain_forms(typed, plain):
    assert to_text(parse(typed)).replace("1E+5", "100000") == plain
    assert parse(plain) == parse(typed)


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda x: x * x - 2, [-math.sqrt(2), math.sqrt(2)]),
        (lambda x: (x - 1.2341) * (x - 1.2342), [1.2341, 1.2342]),
        (lambda x: (x - math.e) ** 2, [math.e]),
        (lambda x: (x - 1e-4) * (x - 3e-4) * (x - 5), [1e-4, 3e-4, 5]),
        (lambda x: math.sqrt(x - 1.01) - 0.01 if x >= 1.01 else math.nan, [1.0101]),
        (lambda x: 1 / (x - math.pi) if x != math.pi else math.nan, []),
        (lambda x: 1 if x < math.pi else -1, []),
        (lambda x: x * x + 1e-6, []),
        (lambda x: x - 10, [10]),
    ],
)
def test_every_root_is_found_and_no_pole_or_jump(function, expected):
    assert roots_between(function, -10, 10) == pytest.approx(expected, rel=1e-6)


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
        ("round(2.5) + round(-0.5) + round(2.675, 2) + round(1250, -2)", 3 - 1 + 2.68 + 1300),
        ("cot(30°)", math.sqrt(3)),
        ("atan2(1, -1)", 3 * math.pi / 4),
        ("sinh(ln(2)) + 10 * cosh(ln(2)) + 100 * tanh(ln(2))", 0.75 + 12.5 + 60),
        ("if(1 > 2 and 1 / 0 > 1, 1 / 0, if(1 < 2 or 1 / 0 > 1, 7, 1 / 0))", 7),
        ("min(3, 1, 2) - max(3, 1, 2) * abs(-2)", -5),
        ("Phi(1.959964)", 0.975),  # from a table of the normal distribution
        ("Phi_inv(0.95)", 1.644854),
        ("(1.0000000001 - 1) * 1e10", 1),
    ],
)
def test_each_function_gives_its_known_value(text, expected):
    assert evaluate(parse(text), {}) == pytest.approx(expected)
