"""What is typeset reads back as the tree that was calculated. Python is the second opinion."""

import cmath
import math
import re
from collections import Counter

import pytest
from hypothesis import assume, given

from calcreport.document.model import Equation
from calcreport.maths.expression import Binary, Number, replace_names, to_text, walk
from calcreport.maths.parsing import parse
from calcreport.render.drawing import Glyphs
from calcreport.render.typesetter.equations import typeset_equation
from calcreport.render.word.equations import equation_table
from tests.support import trees
from tests.support.equation_reading import read_equation
from tests.support.omml_reading import read_sides

# Complex numbers give every root and power a value, so that every tree can be compared.
KEYS = {"sqrt": cmath.sqrt, "exp": cmath.exp, "ln": cmath.log, "sin": cmath.sin, "cos": cmath.cos, "tan": cmath.tan}
KEYS |= {"abs": abs, "pi": math.pi, "min": lambda *each: min(each, key=abs), "max": lambda *each: max(each, key=abs)}
NAMES = {"a": 1.31 + 0.2j, "b": 0.73 - 0.1j, "c_1": 1.9 + 0.3j, "theta": 0.41 + 0.15j}
FIGURES = {"a": "1.31", "b": "−0.73", "c_1": "19", "theta": "0.41"}


def worked_out(text):
    return complex(eval(re.sub(r"(?<![\w.])[0-9][0-9.]*", r"(\g<0>+1e-9j)", text.replace("−", "-")), KEYS | NAMES))


def leaves(text):
    return Counter(re.findall(r"[a-z]\w*|[0-9][0-9.]*", text))


def assert_reads_back(shown, tree):
    assert leaves(shown) == leaves(to_text(tree))
    try:
        expected = worked_out(to_text(tree))
    except (ArithmeticError, ValueError):
        return
    assert worked_out(shown) == pytest.approx(expected, rel=1e-6, abs=1e-6, nan_ok=True)


def exponent_depth(tree):
    inner = (each.right for each in walk(tree) if isinstance(each, Binary) and each.operator == "**")
    return max((1 + exponent_depth(each) for each in inner), default=0)


@given(trees(functions=("sqrt", "abs", "exp", "ln", "sin")))
def test_a_typeset_formula_and_its_substitution_read_back_as_the_same_expression(tree):
    assume(exponent_depth(tree) <= 2)  # deeper ones are all set at the smallest size
    substituted = replace_names(tree, lambda name: Number(FIGURES[name], value_id=name))
    assume(len(to_text(substituted)) < 70)  # on one line
    assert_reads_back(read_equation(typeset_equation(Equation("y", [tree]))), tree)
    assert_reads_back(read_equation(typeset_equation(Equation("y", [substituted], is_formula=False))), substituted)


def in_word(*sides):
    return read_sides(equation_table(Equation("y", sides, "")))[1:]


@given(trees(functions=("sqrt", "abs", "exp", "ln", "sin")))
def test_a_formula_and_its_substitution_read_back_from_word_as_the_same_expression(tree):
    substituted = replace_names(tree, lambda name: Number(FIGURES[name], value_id=name))
    for shown, written in zip(in_word(tree, substituted), (tree, substituted), strict=True):
        assert_reads_back(shown, written)


@pytest.mark.parametrize(
    "text",
    [
        "a / b",
        "a / b * c_1 / theta",
        "a / (b / c_1)",
        "a**(b / c_1 * theta)",
        "a**(b / (c_1 * theta))",
        "a**(sin(b) / c_1)",
        "-a**2 - (-b)**2 - (a - b)",
        "2 * (1 / a) * 3",
        "sin(a) * b * cos(theta)**2",
        "sqrt(a / b + sqrt(c_1))**3",
        "abs(abs(a) - b) * abs(c_1)",
        " + ".join(f"{index} * a * (b - c_1)" for index in range(1, 25)),
        " * ".join(["a", "c_1", "theta", "b"] * 15),
    ],
)
def test_forms_that_are_easily_typeset_wrongly_read_back_correctly(text):
    assert_reads_back(read_equation(typeset_equation(Equation("y", [parse(text)]))), parse(text))
    assert_reads_back(in_word(parse(text))[0], parse(text))


@pytest.mark.parametrize("form", ["a / ({})", "sqrt({}) * b", "max({0}, -b * ({0}))"])
def test_in_word_what_is_too_wide_is_stacked(form):
    tree = parse(form.format(" + ".join(f"{index} * a * (b - c_1)" for index in range(1, 15))))
    assert equation_table(Equation("y", (tree,), "")).xpath(".//m:eqArr")
    assert_reads_back(in_word(tree)[0], tree)


def test_a_fraction_in_brackets_gets_a_tall_pair():
    drawing = typeset_equation(Equation("y", [parse("(1 / (1 + a / b))**2")]))
    brackets = [item for item in drawing.items if isinstance(item, Glyphs) and item.text in "()"]
    assert [(each.text, each.font[:4]) for each in brackets] == [("(", "tall"), (")", "tall")]
