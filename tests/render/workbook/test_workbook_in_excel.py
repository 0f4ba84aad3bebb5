"""The workbook's formulas under Excel's rules, which LibreOffice is too forgiving to show.

Excel is not run. The small calculator here follows ECMA-376: a minus sign binds more tightly than ^, powers group from
the left, and 0^0 is an error. Like Excel within a formula, it keeps the noise of binary arithmetic.
"""

import math
import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcreport import InputError
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import names
from calcreport.maths.parsing import parse
from calcreport.render.workbook.cells import AuxiliarySheet, Term
from calcreport.render.workbook.expressions import ExpressionWriter
from tests.support import trees


def power(base, exponent):
    if base == exponent == 0:
        raise ValueError("#NUM!")
    return math.pow(base, exponent)


def rounded(number, places):
    return float(Decimal(f"{number:.15g}").quantize(Decimal(1).scaleb(-int(places)), ROUND_HALF_UP, Context(prec=999)))


LEVELS = [
    {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
    {"^": power},
]
FUNCTIONS = {"ABS": abs, "MIN": min, "MAX": max, "INT": math.floor, "ROUND": rounded, "LN": math.log}
FUNCTIONS |= {"AND": lambda *each: all(each), "PI": lambda: math.pi, "ATAN2": lambda x, y: math.atan2(y, x)}


def excel(formula, cells):
    tokens = [*re.findall(r"[0-9.]+(?:E[-+]?[0-9]+)?|[\w!]+|<>|[<>]=|.", formula), ""]

    def chain(level=0):
        if level == len(LEVELS):
            return operand()
        left = chain(level + 1)
        while tokens[0] in LEVELS[level]:
            left = applied(LEVELS[level][tokens.pop(0)], left, chain(level + 1))
        return left

    def applied(function, *parts):
        return lambda: function(*(each() for each in parts))

    def enclosed():
        parts = []
        while tokens.pop(0) != ")":
            parts += [chain()] if tokens[0] != ")" else []
        return parts

    def operand():
        if tokens[0] == "(":
            return enclosed()[0]
        if (token := tokens.pop(0)) == "-":
            return applied(operator.neg, operand())
        if token == "IF":
            test, then, otherwise = enclosed()
            return lambda: then() if test() else otherwise()
        if tokens[0] == "(":
            return applied(FUNCTIONS.get(token) or getattr(math, token.lower()), *enclosed())
        return lambda: excel(cells[token], cells) if token in cells else float(token)

    return chain()()


def in_excel(tree, values, edited=None):
    auxiliary = AuxiliarySheet("Aux", 0)
    term = ExpressionWriter("y", {name: Term(name, each) for name, each in values.items()}, auxiliary, []).write(tree)
    cells = {name: repr(float(each)).upper() for name, each in (values | (edited or {})).items()}
    return excel(term.text, cells | {f"Aux!B{row}": terms[0].text for row, (_, terms) in auxiliary.rows.items()})


@pytest.mark.parametrize(
    ("formula", "a", "b", "expected"),  # worked by hand
    [
        ("2 * a^b", 0, 0, 2),
        ("a^0 + 0^b + (a - b)^(a * b)", 0, 0, 3),
        ("-a^2", 3, 0, -9),
        ("-2^a", 2, 0, -4),
        ("b - -a^2", 3, 1, 10),
        ("exp(-a^2)", 1, 0, 1 / math.e),
        ("a^b^2", 2, 3, 512),
        ("a^-b^2", 2, 2, 1 / 16),
        ("a^b", -2, 3, -8),
        ("ceil(a) + 10 * floor(a)", -2.5, 0, -32),
        ("round(a) + round(b, -1)", -2.5, -15, -23),
        ("round(a - b, 1)", 1.15, 1.1, 0.1),
        ("ceil(a) + floor(-a) * 10", 1e-11, 0, -9),
        ("ceil(a * b)", 1.1, 3e6, 3.3e6),
        ("atan2(a, b)", 1, -1, 0.75 * math.pi),
        ("sqrt(a - b - 0.2)", 0.3, 0.1, 0),
        ("(a - b - 0.2)^0.5", 0.3, 0.1, 0),
        ("sqrt(cos(a))", 1.5 * math.pi, 0, 0),
        ("if(a - b - 0.2 >= 0, 1, 2)", 0.3, 0.1, 1),
        ("if(a * cos(90°) > 0, 1, 2)", 5, 0, 2),
    ],
)
def test_excel_gives_what_the_engine_does(formula, a, b, expected):
    tree, values = parse(formula), {"a": a, "b": b}
    assert [evaluate(tree, values), in_excel(tree, values)] == pytest.approx([expected] * 2, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("formula", "a", "b", "expected"),
    [("a^b", 0, 0, 1), ("if(a - b - 0.2 = 0, 1, 2)", 0.3, 0.1, 1), ("round(a - b, 1)", 1.15, 1.1, 0.1)],
)
def test_excel_gives_what_the_engine_does_after_an_edit(formula, a, b, expected):
    assert in_excel(parse(formula), {"a": 7, "b": 2}, {"a": a, "b": b}) == expected


@given(trees(), st.lists(st.sampled_from([0, 1, -1, 2, -3, 0.5]), min_size=4, max_size=4))
def test_any_expression_that_the_engine_evaluates_has_the_same_value_in_excel(tree, numbers):
    values = dict(zip(names(tree), map(float, numbers), strict=False))
    try:
        expected = evaluate(tree, values)
    except InputError:
        return
    assert in_excel(tree, values) == pytest.approx(expected, rel=1e-9)
