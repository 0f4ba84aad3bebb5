"""The comparisons that made a step take one branch of an `if`, ready to be printed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from calcreport.maths.dimensions import measure
from calcreport.maths.evaluation import Decided, evaluate, is_met, with_branches_taken
from calcreport.maths.expression import Name, Node, Number, names
from calcreport.maths.numbers import MOST_FIGURES, SIGNIFICANT_FIGURES, read_figure, shortest
from calcreport.maths.units import unit
from calcreport.trace.check_figures import sign_of
from calcreport.trace.substitution import numbers_in, substitute_in
from calcreport.trace.values import Step, Value


@dataclass(frozen=True)
class PrintedComparison:
    """One comparison as it is printed. `sign` is how the two sides really compare.

    Each side is a chain of equal expressions: its formula, any substitution, and its value.
    """

    left: tuple[Node, ...]
    sign: str
    right: tuple[Node, ...]


def comparisons_made(value: Value, values: Mapping[str, Value]) -> Iterator[PrintedComparison]:
    """Yield each comparison that decided a branch in the value's formula, with enough digits to show the outcome."""
    step = value.origin
    assert isinstance(step, Step)
    numbers, made = numbers_in(step, values), list[Decided]()
    with_branches_taken(step.arithmetic, numbers, made)
    for test, outcome in dict.fromkeys(made):
        sides = [with_branches_taken(each, numbers) for each in (test.left, test.right)]
        spelling = "" if step.taken_in else _unit_of(sides, step, values, numbers)
        found = [unit(spelling).from_si(evaluate(each, numbers)) for each in sides]
        for count in range(SIGNIFICANT_FIGURES, MOST_FIGURES + 1):
            figures = [shortest(each, count) for each in found]
            if is_met(test, *map(read_figure, figures)) == outcome:
                break
        left, right = (
            _chain(side, replace(value, magnitude=number, unit=spelling, figure=figure), values)
            for side, number, figure in zip(sides, found, figures, strict=True)
        )
        yield PrintedComparison(left, sign_of(test.relation, outcome), right)


def _unit_of(sides: list[Node], step: Step, values: Mapping[str, Value], numbers: Mapping[str, float]) -> str:
    """Return the unit in which to print a comparison: that of a side which is one value, or one from the operands."""
    units = {name: values[key].unit for name, key in step.operands.items()}
    own = (
        units[each.name] if isinstance(each, Name) else each.unit for each in sides if isinstance(each, Name | Number)
    )
    measures = [(measure(each, units, numbers), each) for each in sides]
    found, side = min(measures, key=lambda each: each[0].is_zero or each[0].has_pi)
    alike = (each for each in own if unit(each).dimension == found.dimension)
    return next(alike, None) or found.unit_like(units[name] for name in names(side))


def _chain(side: Node, value: Value, values: Mapping[str, Value]) -> tuple[Node, ...]:
    """Return the equal expressions that are printed for one side: its formula, any substitution, and its result.

    `value` holds that side's result. A plain constant is returned alone.
    """
    result = Number(value.figure, value.unit)
    if isinstance(side, Number) and side.unit in (value.unit, ""):
        return (side,)
    if isinstance(side, Name) or not names(side):
        return side, result
    substitution = substitute_in(side, value, values)
    return side, substitution.tree, *substitution.results
