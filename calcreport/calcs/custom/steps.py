"""One of the engineer's own formulas, and the unit of its result."""

from collections.abc import Callable
from dataclasses import replace

from calcreport.calcs.custom import habits, refusals, words
from calcreport.calcs.custom.model import OwnStep
from calcreport.calcs.custom.scope import Scope
from calcreport.common.errors import located, refusal
from calcreport.common.origins import Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.maths.ambiguous_units import require_metric_tons, require_one_meaning
from calcreport.maths.dimensions import require_unit
from calcreport.maths.expression import Call, Node, names
from calcreport.maths.lists import at, length_of
from calcreport.maths.numbers import SIGNIFICANT_FIGURES
from calcreport.maths.spelling import fold
from calcreport.maths.tokens import plain_name
from calcreport.maths.typed_units import COUNTERS, read_unit
from calcreport.maths.units import pretty, unit

Recipe = Callable[[Scope], None]  # a step whose units are settled, to be worked on any values in those units


def recipe_of_formula(scope: Scope, step: OwnStep) -> Recipe:
    (tree,), taken_in = step.trees, units_taken(scope, step)
    length = length_of(tree, scope.lengths)
    trees = [at(tree, scope.lengths, number) for number in range(1, length + 1)] or [tree]
    spelling, formulas = _unit_of_result(scope, step, trees[0], taken_in), []
    is_rounded = isinstance(tree, Call) and tree.function in ("ceil", "floor", "round") and not step.digits
    for symbol, each in zip(scope.declare(step.symbol, length), trees, strict=True):
        formula = scope.formula(symbol, each, title_of(step), source_of(step), spelling)
        own = {name: taken_in[name] for name in formula.operand_names if name in taken_in}
        formulas.append(replace(formula, why=step.note, taken_in=own, figures=figures_of(step), whole=is_rounded))

    def work(on: Scope) -> None:
        for index, formula in enumerate(formulas):
            on.values[formula.symbol] = on.apply(formula, on.sheet.unprinted() if index else on.sheet)
        if length > 1:
            _tabulate(on, step, length)

    return work


def _tabulate(scope: Scope, step: OwnStep, length: int) -> None:
    lists = [name for name in (*step.names, step.symbol) if scope.lengths.get(name) == length]
    columns = [[scope.values[each] for each in scope.members_of(name)] for name in lists]
    rows = [(str(number), *row) for number, row in enumerate(zip(*columns, strict=True), 1)]
    scope.sheet.table(title_of(step), (Text("番号", "Row"), *map(Text.symbol, lists)), rows, words.EACH_MEMBER)


def _unit_of_result(scope: Scope, step: OwnStep, tree: Node, taken_in: dict[str, str]) -> str:
    if taken_in:
        habits.guard_empirical(scope, step.symbol, tree, taken_in)
        return stated_unit(step, None)
    found = scope.measured(tree)
    spelling = stated_unit(step, scope.unit_for(tree, found))
    require_unit(found, spelling, step.symbol)
    habits.guard(scope, step.symbol, spelling, tree)
    habits.guard_factors(scope, step.symbol, Text.symbol(step.symbol), spelling, tree)
    if step.unit is None and unit(spelling).dimension.is_fractional:
        scope.warn(f"{step.symbol}_unit", words.FRACTIONAL_UNIT, symbol=Text.symbol(step.symbol), unit=pretty(spelling))
    return spelling


def stated_unit(step: OwnStep, natural: str | None) -> str:
    if step.unit is None:
        return natural or ""
    with located(step.unit.place):
        spelling = "" if step.unit in COUNTERS else read_unit(fold(step.unit), natural)
        require_metric_tons(fold(step.unit))
        if natural is None or unit(spelling).dimension != unit(natural).dimension:
            require_one_meaning(fold(step.unit))
        return spelling


def units_taken(scope: Scope, step: OwnStep) -> dict[str, str]:
    """By the symbol of each operand, or of each member of one that is a list."""
    taken_in = {}
    for typed_name, typed in step.taken_in.items():
        with located(typed.place):
            if (name := plain_name(typed_name)) not in (each for tree in step.trees[:2] for each in names(tree)):
                raise refusal(refusals.NOT_IN_FORMULA, name=typed_name)
            require_metric_tons(fold(typed))
            for each in scope.members_of(name):
                taken_in[each] = read_unit(fold(typed), scope.values[each].unit if each in scope.values else None)
    if taken_in and step.unit is None:
        raise refusal(refusals.EMPIRICAL_NEEDS_UNIT)
    return taken_in


def title_of(step: OwnStep) -> Text:
    return step.title or words.VALUE


def source_of(step: OwnStep) -> Source:
    return Source(step.source or words.OWN_SOURCE)


def figures_of(step: OwnStep) -> int:
    if step.digits and isinstance(step.digits.origin, Link):
        raise refusal(refusals.DIGITS_ARE_TYPED, step.digits.origin.place)
    return int(step.digits.magnitude) if step.digits else SIGNIFICANT_FIGURES
