"""The number that an expression gives."""

import math
from collections.abc import Mapping
from functools import lru_cache

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.maths.expression import Binary, Call, Name, Negation, Node, Number, Operator, Relation, to_text
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.numbers import read
from calcreport.maths.units import unit

_CANCELLATION_NOISE = 1e-14
COMPARISON_NOISE = 1e-12

_CAUSES: dict[type, Text] = {
    ZeroDivisionError: Text("{part} でゼロによる除算が生じます。", "Division by zero in {part}."),
    OverflowError: Text("{part} の値が大きすぎて計算できません。", "{part} is too large to calculate."),
}
_UNDEFINED = Text("{part} は、この値では定義されません（定義域の外）。", "{part} is not defined for these values.")


def evaluate(node: Node, values: Mapping[str, float]) -> float:
    """With values in SI units, the result is in SI units."""
    if isinstance(node, Name):
        return values[node.name]
    try:
        if isinstance(node, Binary):
            result = _operate(node.operator, evaluate(node.left, values), evaluate(node.right, values))
        elif isinstance(node, Number):
            result = _literal(node.figure, node.unit)
        elif isinstance(node, Call):
            result = FUNCTIONS[node.function].compute(*(evaluate(each, values) for each in node.arguments))
        else:
            result = -evaluate(node.operand, values) if isinstance(node, Negation) else math.pi
        if not math.isfinite(result):
            raise OverflowError
    except (ArithmeticError, ValueError) as error:
        raise refusal(_CAUSES.get(type(error), _UNDEFINED), part=to_text(node)) from None
    return result


@lru_cache(maxsize=4096)
def _literal(figure: str, spelling: str) -> float:
    return unit(spelling).to_si(read(figure))


def _operate(operator: Operator, left: float, right: float) -> float:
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
    """Compare, allowing for floating-point noise and nothing else."""
    if math.isclose(left, right, rel_tol=COMPARISON_NOISE):
        return "=" in relation
    return left < right if "<" in relation else left > right
