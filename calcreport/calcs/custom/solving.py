"""An implicit equation: its one root within a range, and both its sides there."""

import math
from dataclasses import replace

from calcreport.calcs.custom import habits, refusals, words
from calcreport.calcs.custom.model import OwnStep
from calcreport.calcs.custom.scope import Scope
from calcreport.calcs.custom.steps import Recipe, figures_of, source_of, stated_unit, title_of, units_taken
from calcreport.common.errors import InputError, refusal
from calcreport.common.origins import Default
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.maths.dimensions import require_comparable, require_unit
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import Binary, Equality, Name, Negation, Node, Number, condition_text, names
from calcreport.maths.lists import indexed
from calcreport.maths.numbers import read, significant
from calcreport.maths.roots import INTERVALS, Residual, roots_between
from calcreport.maths.units import ANGLE, convert, unit, with_unit
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_SIDES = (("f_L", "left", words.LEFT_SIDE), ("f_R", "right", words.RIGHT_SIDE))
_MOST_LISTED = 5  # of several roots
_REACH = 10  # times the range, in the search for a root outside it


def recipe_of_equation(scope: Scope, step: OwnStep) -> Recipe:
    if len(step.between) != 2:
        raise refusal(refusals.TWO_ENDS, step.place_of("between"))
    left, right, *ends = step.trees
    if step.symbol not in (*names(left), *names(right)):
        raise refusal(refusals.UNKNOWN_ABSENT, name=step.symbol)
    unknown = Variable(step.symbol, title_of(step), _unit_of_unknown(scope, step, ends), figures=figures_of(step))
    compared = _without_a_zero(left, right)
    scope.values[step.symbol] = Value("", step.symbol, BLANK, 1.0, unknown.unit or "", "1", Default(BLANK))
    try:
        sides = _formulas(scope, step, compared)
    finally:
        del scope.values[step.symbol]
    equation = condition_text(Equality(indexed(left, scope.lengths), "==", indexed(right, scope.lengths)))
    source = source_of(step)

    def work(on: Scope) -> None:
        roles = (("min", words.LOWER_END), ("max", words.UPPER_END))
        low, high = (
            on.side(
                tree, Variable(f"{step.symbol}_{end}", title, unknown.unit, f"{step.symbol}.{end}"), source, typed.place
            )
            for tree, typed, (end, title) in zip(ends, step.between, roles, strict=True)
        )
        on.sheet.require(low < high, refusals.TWO_ENDS, step.place_of("between"))
        operands = [on.values[name] for each in sides for name in each.operand_names if name != step.symbol]
        operands += [cell for each in sides for name in each.tables for row in on.tables[name].rows for cell in row]
        method = step.note + words.ROOT.format(low=low, high=high, count=INTERVALS)
        residual, causes = _residual(on, unknown, sides, low)
        root = _only_root(residual, causes, unknown, low, high)
        on.values[step.symbol] = on.sheet.solved(unknown, root, method, source, *operands, low, high, root_of=equation)
        if not on.sheet.ledger.is_sketch:
            one, other = (_at_the_root(on, each) for each in sides)
            moved = BLANK if compared == (left, right) else words.TERM_MOVED
            on.sheet.say(moved + words.BOTH_SIDES.format(left=one, right=other))
            _tell_of_positive_root(on, residual, on.values[step.symbol], low, high)

    return work


def _unit_of_unknown(scope: Scope, step: OwnStep, ends: list[Node]) -> str:
    low, high = map(scope.measured, ends)
    spelling = stated_unit(step, scope.unit_for(ends[not high.is_zero], low if high.is_zero else high))
    for each in (low, high):
        try:
            require_unit(each, spelling, step.symbol)
        except InputError:
            raise refusal(refusals.UNLIKE_ENDS, step.place_of("between"), symbol=step.symbol) from None
    return spelling


def _without_a_zero(left: Node, right: Node) -> tuple[Node, Node]:
    """a − b = 0 is shown as a = b. What rounding leaves of a − b would tell a checker nothing."""
    for zero, other in ((right, left), (left, right)):
        if isinstance(zero, Number) and not read(zero.figure) and isinstance(other, Binary) and other.operator in "+-":
            return other.left, other.right if other.operator == "-" else Negation(other.right)
    return left, right


def _formulas(scope: Scope, step: OwnStep, sides: tuple[Node, Node]) -> list[Formula]:
    if taken_in := units_taken(scope, step):
        taken_in, spelling = {step.symbol: scope.values[step.symbol].unit} | taken_in, ""
        for each in sides:
            habits.guard_empirical(scope, step.symbol, each, taken_in)
    else:
        left, right = map(scope.measured, sides)
        common = replace(left, dimension=require_comparable(str(step.text), left, right))
        spelling = scope.unit_for(sides[0] if names(sides[0]) else sides[1], common)
        habits.guard(scope, step.symbol, "", *sides)
        habits.guard_factors_of_sides(scope, step.symbol, Text.symbol(step.symbol), *sides)
    formulas = []
    for tree, (symbol, key, title) in zip(sides, _SIDES, strict=True):
        formula = scope.formula(symbol, tree, title, source_of(step), spelling, key=f"{step.symbol}.{key}")
        formulas.append(
            replace(formula, taken_in={name: taken_in[name] for name in formula.operand_names if name in taken_in})
        )
    return formulas


def _at_the_root(scope: Scope, side: Formula) -> Value:
    return scope.values[side.tree.name] if isinstance(side.tree, Name) and not side.taken_in else scope.apply(side)


def _residual(scope: Scope, unknown: Variable, sides: list[Formula], low: Value) -> tuple[Residual, list[InputError]]:
    """Of the unknown in its own unit, with a list that holds why it was last undefined."""
    spelling, symbol = unknown.unit or "", unknown.symbol
    known = scope.values | {symbol: replace(low, magnitude=low.to(spelling), unit=spelling)}
    numbers = [each.numbers({name: known[name] for name in each.operand_names}) for each in sides]
    is_bare = any(each.taken_in for each in sides)
    taken = next((each.taken_in[symbol] for each in sides if symbol in each.taken_in), "")
    causes: list[InputError] = []

    def residual(x: float) -> float:
        at_x = {symbol: convert(x, spelling, taken) if is_bare else unit(spelling).to_si(x)}
        try:
            left, right = (
                evaluate(each.in_full, its | at_x, lambda lookup, argument: scope.tables[lookup.table].at(argument))
                for each, its in zip(sides, numbers, strict=True)
            )
        except InputError as error:
            causes[:] = [error]
            return math.nan
        return 0.0 if math.isclose(left, right, rel_tol=1e-15) else left - right

    return residual, causes


def _only_root(residual: Residual, causes: list[InputError], unknown: Variable, low: Value, high: Value) -> float:
    spelling, symbol = unknown.unit or "", unknown.symbol
    roots = roots_between(residual, low.to(spelling), high.to(spelling))
    fields = {"symbol": symbol, "low": low, "high": high}
    if not roots:
        undefined = refusals.PARTLY_UNDEFINED + causes[0].problems[0].message if causes else BLANK
        raise refusal(refusals.NO_ROOT.format(**fields) + undefined)
    if len(roots) > 1:
        listed = [with_unit(significant(each), spelling) for each in roots[:_MOST_LISTED]]
        raise refusal(refusals.SEVERAL_ROOTS, roots=", ".join(listed + ["…"] * (len(roots) > _MOST_LISTED)), **fields)
    return roots[0]


def _tell_of_positive_root(scope: Scope, residual: Residual, root: Value, low: Value, high: Value) -> None:
    """A depth or a force is seldom the negative one of two roots, so that is warned of.

    To choose between two positive ones is what a range is for, so the other is only named.
    An angle has a root in every turn.
    """
    its_unit = unit(root.unit)
    if its_unit.offset or its_unit.dimension == ANGLE:
        return
    start, end = low.to(root.unit), high.to(root.unit)
    outside = [(0, start)] * (start > 0) + [(max(end, 0), _REACH * max(end, -start))]
    found = (each for ends in outside for each in roots_between(residual, *ends))
    if others := [each for each in found if each > 0 and not math.isclose(each, root.number, rel_tol=1e-6)]:
        other = with_unit(significant(min(others, key=lambda each: abs(each - root.number))), root.unit)
        if root.number < 0:
            symbol = Text.symbol(root.symbol)
            scope.sheet.warn(f"{root.symbol}_root", words.POSITIVE_ROOT, symbol=symbol, root=root, other=other)
        else:
            scope.sheet.say(words.ROOT_OUTSIDE, other=other)
