"""A step that is one of the engineer's own formulas, and the unit of its result."""

from dataclasses import replace

from calcreport.calcs.custom.clauses.scope import PreparedStep, Scope
from calcreport.calcs.custom.inputs.keys import OwnStep
from calcreport.calcs.custom.text import refusals, sentences, warnings
from calcreport.calcs.custom.warnings import unit_conversions
from calcreport.common.errors import located, refusal
from calcreport.common.text import Text
from calcreport.maths.ambiguous_units import require_metric_tons, require_one_meaning
from calcreport.maths.dimensions import require_unit
from calcreport.maths.expression import Call, Node, names
from calcreport.maths.lists import for_member, length_of
from calcreport.maths.spelling import fold
from calcreport.maths.tokens import plain_name
from calcreport.maths.typed_units import COUNTERS, read_unit
from calcreport.maths.units import pretty, unit
from calcreport.maths.variable import Variable


def prepare_formula(scope: Scope, step: OwnStep) -> PreparedStep:
    """Settle a formula's units, and return the function that calculates it, for each member if it gives a list.

    Units that disagree are refused here, and conversions written by hand are warned of. The returned function records
    and prints the step, and adds the result to the scope that it is given. Of a list, it prints the first member's
    working and a table of all.
    """
    (tree,), taken_in = step.trees, read_taken_in(scope, step)
    length = length_of(tree, scope.lengths)
    trees = [for_member(tree, scope.lengths, number) for number in range(1, length + 1)] or [tree]
    spelling, formulas = _unit_of_result(scope, step, trees[0], taken_in), []
    is_rounded = isinstance(tree, Call) and tree.function in ("ceil", "floor", "round") and not step.digits
    for symbol, each in zip(scope.declare(step.symbol, length), trees, strict=True):
        formula = scope.formula(Variable(symbol, step.printed_title, spelling), each, step.cited_source, taken_in)
        formulas.append(replace(formula, why=step.note, figures=step.figures, whole=is_rounded))

    def calculate(on: Scope) -> None:
        for index, formula in enumerate(formulas):
            on.values[formula.symbol] = on.apply(formula, on.sheet.unprinted() if index else on.sheet)
        if length > 1:  # only the first member is worked in print, so a table shows them all
            lists = [name for name in (*step.names, step.symbol) if on.lengths.get(name) == length]
            rows = [(str(number), *row) for number, row in enumerate(zip(*map(on.values_of, lists), strict=True), 1)]
            columns = Text("番号", "Row"), *map(Text.symbol, lists)
            on.sheet.table(step.printed_title, columns, rows, sentences.EACH_MEMBER)

    return calculate


def _unit_of_result(scope: Scope, step: OwnStep, tree: Node, taken_in: dict[str, str]) -> str:
    """Return the unit of a formula's result. Refuse units that disagree, and warn of conversions written by hand."""
    if taken_in:
        unit_conversions.require_bare_numbers(scope, step.symbol, tree, taken_in)
        return read_result_unit(step, None)
    found, symbol = scope.measure(tree), Text.symbol(step.symbol)
    spelling = read_result_unit(step, scope.unit_for(tree, found))
    require_unit(found, spelling, step.symbol)
    unit_conversions.require_clear_units(scope, step.symbol, spelling, tree)
    unit_conversions.warn_of_factor(scope, step.symbol, symbol, spelling, tree)
    if step.unit is None and unit(spelling).dimension.is_fractional:
        scope.warn_of_formula(f"{step.symbol}_unit", warnings.FRACTIONAL_UNIT, symbol=symbol, unit=pretty(spelling))
    return spelling


def read_result_unit(step: OwnStep, natural: str | None) -> str:
    """Return the unit that a step states, or else `natural`. Refuse a unit that is unknown or ambiguous.

    `natural` is the unit that the operands give. It is None for an empirical formula, whose result then has no unit
    unless one is stated.
    """
    if step.unit is None:
        return natural or ""
    with located(step.unit.place):
        spelling = "" if step.unit in COUNTERS else read_unit(fold(step.unit), natural)
        require_metric_tons(fold(step.unit))
        if natural is None or unit(spelling).dimension != unit(natural).dimension:
            require_one_meaning(fold(step.unit))
        return spelling


def read_taken_in(scope: Scope, step: OwnStep) -> dict[str, str]:
    """Return the unit in which an empirical formula takes each operand or list member. Other formulas give `{}`.

    A name that is not in the formula is refused, and so is an empirical formula that states no unit for its result.
    """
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
