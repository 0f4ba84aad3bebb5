"""The evaluation of an expression tree to a number."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.maths.expression import (
    Binary,
    Call,
    Comparison,
    Conditional,
    Equality,
    Logical,
    Lookup,
    Name,
    Negation,
    Node,
    Number,
    Operator,
    Pi,
    Relation,
    Test,
    map_children,
    to_text,
)
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.numbers import read_figure
from calcreport.maths.units import unit

LookUp = Callable[[Lookup, float], float]  # gives a table's value, from the look-up and its argument
Decided = tuple[Comparison | Equality, bool]  # a comparison, and how it came out

_CANCELLATION_NOISE = 1e-14
COMPARISON_NOISE = 1e-12

_CAUSES: dict[type, Text] = {
    ZeroDivisionError: Text("{part} でゼロによる除算が生じます。", "Division by zero in {part}."),
    OverflowError: Text("{part} の値が大きすぎて計算できません。", "{part} is too large to calculate."),
}
_UNDEFINED = Text("{part} は、この値では定義されません（定義域の外）。", "{part} is not defined for these values.")


def evaluate(node: Node, values: Mapping[str, float], look_up: LookUp | None = None) -> float:
    """Return the number that an expression gives, and refuse one that is undefined or too large.

    The values and the result are in SI units. Only the branch that an `if` takes is evaluated.
    """
    if isinstance(node, Name):
        return values[node.name]
    try:
        if isinstance(node, Binary):
            left, right = evaluate(node.left, values, look_up), evaluate(node.right, values, look_up)
            result = _operate(node.operator, left, right)
        elif isinstance(node, Number):
            result = _literal(node.figure, node.unit)
        elif isinstance(node, Call):
            result = FUNCTIONS[node.function].compute(*(evaluate(each, values, look_up) for each in node.arguments))
        elif isinstance(node, Negation):
            result = -evaluate(node.operand, values, look_up)
        elif isinstance(node, Conditional):
            taken = node.then if _is_true(node.test, values, look_up, []) else node.otherwise
            result = evaluate(taken, values, look_up)
        elif isinstance(node, Lookup) and look_up:
            result = look_up(node, evaluate(node.argument, values, look_up))
        else:
            assert isinstance(node, Pi), "lists are written out, and tables read, before this"
            result = math.pi
        if not math.isfinite(result):
            raise OverflowError
    except (ArithmeticError, ValueError) as error:
        raise refusal(_CAUSES.get(type(error), _UNDEFINED), part=to_text(node)) from None
    return result


def with_branches_taken(node: Node, values: Mapping[str, float], made: list[Decided] | None = None) -> Node:
    """Return the expression with each `if` replaced by the branch that it takes.

    The comparisons that decide the branches are added to `made`, each with its outcome.
    """
    made = [] if made is None else made
    while isinstance(node, Conditional):
        node = node.then if _is_true(node.test, values, None, made) else node.otherwise
    return map_children(node, lambda child: with_branches_taken(child, values, made))


def _is_true(test: Test, values: Mapping[str, float], look_up: LookUp | None, made: list[Decided]) -> bool:
    """Return whether a test holds. Each comparison that is evaluated is added to `made`, with its outcome."""
    if isinstance(test, Logical):
        parts = (_is_true(each, values, look_up, made) for each in (test.left, test.right))
        return all(parts) if test.operator == "and" else any(parts)
    outcome = is_met(test, evaluate(test.left, values, look_up), evaluate(test.right, values, look_up))
    made.append((test, outcome))
    return outcome


def is_met(test: Comparison | Equality, left: float, right: float) -> bool:
    """Return whether a comparison or an equality holds for these values of its two sides."""
    if isinstance(test, Comparison):
        return holds(left, test.relation, right)
    return math.isclose(left, right, rel_tol=COMPARISON_NOISE) == (test.relation == "==")


@lru_cache(maxsize=4096)
def _literal(figure: str, spelling: str) -> float:
    """Return the value in SI of a constant with this figure and unit."""
    return unit(spelling).to_si(read_figure(figure))


def _operate(operator: Operator, left: float, right: float) -> float:
    """Apply an arithmetic operator. A sum or a difference that cancels to floating-point noise becomes exactly zero."""
    if operator == "*":
        return left * right
    if operator == "/":
        return left / right
    if operator == "**":
        return math.pow(left, right)
    total = left + right if operator == "+" else left - right
    # 0.3 − 0.1 − 0.2 must be zero, so that dividing by it is refused.
    return 0.0 if abs(total) < _CANCELLATION_NOISE * abs(left) else total


def holds(left: float, relation: Relation, right: float) -> bool:
    """Return whether `left relation right` is true, allowing for floating-point noise and nothing else."""
    if math.isclose(left, right, rel_tol=COMPARISON_NOISE):
        return "=" in relation
    return left < right if "<" in relation else left > right
