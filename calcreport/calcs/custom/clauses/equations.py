"""A step that is an equation to solve: its only root within a range, and both its sides at that root."""

import math

from calcreport.calcs.custom.clauses.scope import PreparedStep, Scope
from calcreport.calcs.custom.clauses.steps import read_result_unit, read_taken_in
from calcreport.calcs.custom.inputs.keys import OwnStep
from calcreport.calcs.custom.text import refusals, sentences, warnings
from calcreport.calcs.custom.warnings import unit_conversions
from calcreport.common.errors import InputError, refusal
from calcreport.common.origins import Default
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.dimensions import require_unit
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import Binary, Equality, Name, Negation, Node, Number, condition_text, names
from calcreport.maths.lists import indexed
from calcreport.maths.numbers import read_figure, significant
from calcreport.maths.roots import INTERVALS, Residual, roots_between
from calcreport.maths.units import ANGLE, convert, unit, with_unit
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_SIDES = (("f_L", "left", sentences.LEFT_SIDE), ("f_R", "right", sentences.RIGHT_SIDE))
_ENDS = (("min", sentences.LOWER_END), ("max", sentences.UPPER_END))
_MOST_LISTED = 5  # roots, in the refusal of an equation with several
_REACH = 10  # the search for a root outside the range goes this many times as far


def prepare_equation(scope: Scope, step: OwnStep) -> PreparedStep:
    """Settle an equation's units, and return the function that finds, records and prints its root.

    An equation is refused if it lacks the unknown, or if its range does not have two ends. The returned function adds
    the root to the scope that it is given, refuses a range with no root or several, and may warn of a root outside it.
    """
    if len(step.between) != 2:
        raise refusal(refusals.TWO_ENDS, step.place_of("between"))
    symbol, source, (left, right, *ends) = step.symbol, step.cited_source, step.trees
    if symbol not in (*names(left), *names(right)):
        raise refusal(refusals.UNKNOWN_ABSENT, name=symbol)
    spelling = _unit_of_unknown(scope, step, ends)
    unknown = Variable(symbol, step.printed_title, spelling, figures=step.figures)
    compared, with_unknown = _without_a_zero(left, right), scope.on(scope.sheet)
    with_unknown.values[symbol] = Value("", symbol, BLANK, 1.0, spelling, "1", Default(BLANK))  # only its unit matters
    sides = _formulas_of_sides(with_unknown, step, compared)
    equation = condition_text(Equality(indexed(left, scope.lengths), "==", indexed(right, scope.lengths)))

    def solve(on: Scope) -> None:
        low, high = (
            on.record_side(tree, Variable(f"{symbol}_{end}", title, spelling, f"{symbol}.{end}"), source, typed.place)
            for tree, typed, (end, title) in zip(ends, step.between, _ENDS, strict=True)
        )
        on.sheet.require(low < high, refusals.TWO_ENDS, step.place_of("between"))
        operands = [on.values[name] for each in sides for name in each.operand_names if name != symbol]
        operands += [cell for each in sides for name in each.tables for row in on.tables[name].rows for cell in row]
        method = step.note + sentences.ROOT.format(low=low, high=high, count=INTERVALS)
        residual, causes = _residual(on, with_unknown.values[symbol], sides)
        root = _only_root(residual, causes, unknown, low, high)
        on.values[symbol] = on.sheet.solved(unknown, root, method, source, *operands, low, high, root_of=equation)
        if not on.sheet.ledger.is_sketch:
            one, other = (_side_at_root(on, each) for each in sides)
            moved = BLANK if compared == (left, right) else sentences.TERM_MOVED
            on.sheet.say(moved + sentences.BOTH_SIDES.format(left=one, right=other))
            _mention_other_root(on.sheet, residual, on.values[symbol], low, high)

    return solve


def _unit_of_unknown(scope: Scope, step: OwnStep, ends: list[Node]) -> str:
    """Return the unknown's unit: the stated one, or else that of the range. Refuse ends that do not fit it."""
    low, high = map(scope.measure, ends)
    spelling = read_result_unit(step, scope.unit_for(ends[not high.is_zero], low if high.is_zero else high))
    for each in (low, high):
        try:
            require_unit(each, spelling, step.symbol)
        except InputError:
            raise refusal(refusals.UNLIKE_ENDS, step.place_of("between"), symbol=step.symbol) from None
    return spelling


def _without_a_zero(left: Node, right: Node) -> tuple[Node, Node]:
    """Return the two sides to print, with `a − b = 0` rewritten as `a = b`.

    At the root, a − b is only a rounding error, which tells a checker nothing.
    """
    for zero, other in ((right, left), (left, right)):
        if (
            isinstance(zero, Number)
            and not read_figure(zero.figure)
            and isinstance(other, Binary)
            and other.operator in "+-"
        ):
            return other.left, other.right if other.operator == "-" else Negation(other.right)
    return left, right


def _formulas_of_sides(scope: Scope, step: OwnStep, sides: tuple[Node, Node]) -> list[Formula]:
    """Return a formula for each side. Refuse units that disagree, and warn of conversions written by hand."""
    if taken_in := read_taken_in(scope, step):
        taken_in, spelling = {step.symbol: scope.values[step.symbol].unit} | taken_in, ""
        for each in sides:
            unit_conversions.require_bare_numbers(scope, step.symbol, each, taken_in)
    else:
        spelling = scope.unit_for_sides(str(step.text), *sides)
        unit_conversions.require_clear_units(scope, step.symbol, "", *sides)
        unit_conversions.warn_of_factor_in_sides(scope, step.symbol, Text.symbol(step.symbol), *sides)
    return [
        scope.formula(Variable(symbol, title, spelling, f"{step.symbol}.{key}"), tree, step.cited_source, taken_in)
        for tree, (symbol, key, title) in zip(sides, _SIDES, strict=True)
    ]


def _side_at_root(scope: Scope, side: Formula) -> Value:
    """Return one side's value at the root. Unless the side is a lone symbol, it is recorded and printed as a step."""
    return scope.values[side.tree.name] if isinstance(side.tree, Name) and not side.taken_in else scope.apply(side)


def _residual(scope: Scope, unknown: Value, sides: list[Formula]) -> tuple[Residual, list[InputError]]:
    """Return the left side minus the right, as a function of the unknown in its own unit.

    The list that comes with it holds the reason why the function was last undefined, once that has happened.
    """
    spelling, symbol = unknown.unit, unknown.symbol
    known = scope.values | {symbol: unknown}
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
    """Return the root between two ends. Refuse a range that has none, or several."""
    spelling, fields = unknown.unit or "", {"symbol": unknown.symbol, "low": low, "high": high}
    roots = roots_between(residual, low.to(spelling), high.to(spelling))
    if not roots:
        undefined = refusals.PARTLY_UNDEFINED + causes[0].problems[0].message if causes else BLANK
        raise refusal(refusals.NO_ROOT.format(**fields) + undefined)
    if len(roots) > 1:
        listed = [with_unit(significant(each), spelling) for each in roots[:_MOST_LISTED]]
        raise refusal(refusals.SEVERAL_ROOTS, roots=", ".join(listed + ["…"] * (len(roots) > _MOST_LISTED)), **fields)
    return roots[0]


def _mention_other_root(sheet: Sheet, residual: Residual, root: Value, low: Value, high: Value) -> None:
    """Print the nearest positive root outside the range, if any. If the root taken is negative, warn instead.

    A depth or a force is seldom the negative one of two roots, while choosing between two positive ones is what a range
    is for. Angles, which have a root in every turn, and temperatures are left alone.
    """
    if unit(root.unit).offset or unit(root.unit).dimension == ANGLE:
        return
    start, end = low.to(root.unit), high.to(root.unit)
    outside = [(0, start)] * (start > 0) + [(max(end, 0), _REACH * max(end, -start))]
    found = (each for ends in outside for each in roots_between(residual, *ends))
    if others := [each for each in found if each > 0 and not math.isclose(each, root.number, rel_tol=1e-6)]:
        other = with_unit(significant(min(others, key=lambda each: abs(each - root.number))), root.unit)
        if root.number < 0:
            symbol = Text.symbol(root.symbol)
            sheet.warn(f"{root.symbol}_root", warnings.POSITIVE_ROOT, symbol=symbol, root=root, other=other)
        else:
            sheet.say(sentences.ROOT_OUTSIDE, other=other)
