"""Warn of a check that is met although a divisor behind it has fallen below zero.

An effective width, or 1 − N/N_cr, turns negative where its formula stops applying. A sum, `abs` or `max` can then
hide the sign from the check.
"""

from collections.abc import Iterable, Iterator, Mapping

from calcreport.calcs.custom import words
from calcreport.calcs.custom.checks import has_negative_demand, is_met_by_its_sign
from calcreport.calcs.custom.working import Worked
from calcreport.common.text import Text
from calcreport.maths.evaluation import decided, evaluate
from calcreport.maths.expression import Binary, Node, names, starts_negative, to_text, walk
from calcreport.trace.substitution import numbers_in
from calcreport.trace.values import Step, Value, calculation_of


def warn_of_negative_divisors(case: Worked) -> None:
    """Give the warning `<check>_divisor` to each such check of the case, unless its demand's sign is warned of."""
    sheet = case.scope.sheet
    values = sheet.ledger.values
    for own, check in zip(case.scope.definitions.checks, case.checks, strict=True):
        sides = values[check.demand], values[check.capacity]
        if not check.passed or is_met_by_its_sign(own, *sides) or has_negative_demand(own, *sides):
            continue
        found = ((value, divisor) for value in _behind(sides, values) for divisor in _negative_divisors(value, values))
        if first := next(found, None):
            fields = {"title": check.title, "symbol": Text.symbol(first[0].symbol), "divisor": to_text(first[1])}
            sheet.warn(f"{own.id}_divisor", words.NEGATIVE_DIVISOR, **fields)


def _behind(results: Iterable[Value], values: Mapping[str, Value]) -> Iterator[Value]:
    """Yield these values, and all of the same calculation that they rest on."""
    waiting, seen = list(results), set[str]()
    while waiting:
        if (value := waiting.pop()).id not in seen:
            seen.add(value.id)
            yield value
            own = (key for key in value.operand_ids if calculation_of(key) == calculation_of(value.id))
            waiting += (values[key] for key in own if key in values)


def _negative_divisors(value: Value, values: Mapping[str, Value]) -> Iterator[Node]:
    """Yield each divisor that turns a positive number negative, unless it rests on a negative input."""
    if not isinstance(step := value.origin, Step) or step.table or "/" not in step.expression:
        return
    numbers = numbers_in(step, values)
    for node in walk(decided(step.arithmetic, numbers)):
        if not (isinstance(node, Binary) and node.operator == "/") or starts_negative(node.right):
            continue
        if evaluate(node.right, numbers) < 0 < evaluate(node.left, numbers):
            sources = _behind((values[step.operands[name]] for name in names(node.right)), values)
            if not any(each.si < 0 for each in sources if not isinstance(each.origin, Step)):
                yield node.right
