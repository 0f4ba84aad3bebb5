"""Warnings of a check that is met because something is negative: its demand, an input, a result or a divisor."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from calcreport.calcs.custom.clauses.scope import CaseResult, Scope
from calcreport.calcs.custom.inputs.keys import OwnCheck
from calcreport.calcs.custom.text import warnings
from calcreport.common.errors import InputError
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate, holds, with_branches_taken
from calcreport.maths.expression import Binary, Negation, Node, names, starts_negative, to_text, walk
from calcreport.maths.units import ANGLE, NUMBER, unit
from calcreport.maths.variable import Variable
from calcreport.trace.substitution import numbers_in
from calcreport.trace.values import Check, Step, Value, calculation_of

_MOST_NEGATIVES = 4  # with more negative values than this, signs are the engineer's convention
_POSITIONS = (unit("m").dimension, ANGLE)  # levels, arms and directions are often negative


def negative_demand_warning(own: OwnCheck, demand: Value, capacity: Value) -> Text:
    """Return the warning for a check that is met by a demand below zero, or BLANK if there is none to give.

    A negative demand is expected of a typed minus sign (sigma >= -sigma_a), of a limit of zero or less, and between
    two levels below the datum.
    """
    if -demand.si > capacity.si > 0 and not isinstance(own.lesser_side, Negation):
        return warnings.NEGATIVE_DEMAND
    if not demand.si < min(0, capacity.si) or starts_negative(own.lesser_side):
        return BLANK
    is_level = unit(demand.unit).dimension == unit("m").dimension
    are_calculated = all(isinstance(each.origin, Step) for each in (demand, capacity))
    return warnings.SMALL_NEGATIVE_DEMAND if capacity.si > 0 or (are_calculated and not is_level) else BLANK


def _checks_met(case: CaseResult, with_demand_warning: Collection[Text]) -> list[tuple[OwnCheck, Check]]:
    """Return the checks that a case meets, and whose warning of a negative demand is one of those given."""
    values = case.scope.sheet.ledger.values
    return [
        (own, each)
        for own, each in zip(case.scope.definitions.checks, case.checks, strict=True)
        if each.passed
        and negative_demand_warning(own, values[each.demand], values[each.capacity]) in with_demand_warning
    ]


def warn_of_negative_values(sheet: Sheet, case: CaseResult) -> None:
    """Warn of each negative input that would fail a check if it were positive.

    If no input is negative, the negative results of steps are tried instead. `sheet` is the whole calculation's.
    """
    scope, values = case.scope, sheet.ledger.values
    if negatives := list(_negative_inputs(scope)):
        met = _checks_met(case, (BLANK, warnings.SMALL_NEGATIVE_DEMAND))
    else:
        negatives, met = list(_negative_results(case)), _checks_met(case, (BLANK,))
    if len(negatives) > _MOST_NEGATIVES:
        return
    for value in negatives:
        if any(each.id == f"{value.id}_negative" for each in sheet.ledger.warnings):
            continue
        is_position = unit(value.unit).dimension in _POSITIONS
        affected = [
            (own, check)
            for own, check in met
            if value.id not in (check.left, check.right)
            and (not is_position or values[check.demand].si < 0 < values[check.capacity].si)
        ]
        if affected and (failed := _first_failing_if_positive(case, value, affected)):
            key, of_case = value.id.removeprefix(sheet.scope + "."), replace(sheet, subject=scope.sheet.subject)
            of_case.warn(f"{key}_negative", warnings.MET_BY_A_SIGN, title=failed.title, value=value.equation)


def _negative_inputs(scope: Scope) -> Iterator[Value]:
    """Yield the negative inputs other than temperatures, and the negative value of any table that has only one."""
    yield from (
        each for each in scope.values_of(*scope.definitions.inputs) if each.si < 0 and not unit(each.unit).offset
    )
    for table in scope.tables.values():
        if len(found := [y for _, y in table.rows if y.si < 0]) == 1:
            yield from found


def _negative_results(case: CaseResult) -> Iterator[Value]:
    """Yield the steps' results that have turned negative from operands that are not.

    Pure numbers are left out, since a logarithm or a coefficient of suction is often negative by nature.
    """
    values = case.scope.sheet.ledger.values
    for value in case.scope.values_of(*case.steps):
        if value.si < 0 and unit(value.unit).dimension != NUMBER and isinstance(step := value.origin, Step):
            is_from_positives = all(values[key].si >= 0 for key in step.operands.values())
            if is_from_positives and not starts_negative(step.arithmetic):
                yield value


def _first_failing_if_positive(case: CaseResult, value: Value, checks: list[tuple[OwnCheck, Check]]) -> Check | None:
    """Calculate the case again with the value's sign reversed, and return the first check that then fails, if any."""

    def turned(each: Value) -> Value:
        return replace(each, magnitude=-each.number) if each.id == value.id else each

    scope, values = case.scope.sketch(), case.scope.sheet.ledger.values
    scope.values = {name: turned(each) for name, each in scope.values.items()}
    scope.tables = {
        name: replace(table, rows=[(x, turned(y)) for x, y in table.rows]) for name, table in scope.tables.items()
    }
    with suppress(InputError):  # then the value cannot have been meant as positive
        for calculate in case.steps.values():
            calculate(scope)
            if isinstance(value.origin, Step) and (found := scope.values.get(value.symbol)) and found.si < 0:
                scope.values[value.symbol] = replace(found, magnitude=-found.number)
        for own, check in checks:
            sides = []
            for side, tree, key in zip(("left", "right"), own.trees, (check.left, check.right), strict=True):
                role = Variable("S", check.title, values[key].unit, f"{own.id}.{side}")
                sides.append(scope.record_side(tree, role, check.source, own.condition.place).si)
            if not holds(sides[0], check.relation, sides[1]):
                return check
    return None


def warn_of_negative_divisors(case: CaseResult) -> None:
    """Warn of each check that is met although a divisor behind it is below zero, unless its demand is warned of.

    An effective width, or 1 − N/N_cr, turns negative where its formula stops applying. A sum, `abs` or `max` can then
    hide the sign from the check.
    """
    sheet, values = case.scope.sheet, case.scope.sheet.ledger.values
    for own, check in _checks_met(case, (BLANK,)):
        behind = _values_behind((check.demand, check.capacity), values)
        if first := next(((value, divisor) for value in behind for divisor in _negative_divisors(value, values)), None):
            fields = {"title": check.title, "symbol": Text.symbol(first[0].symbol), "divisor": to_text(first[1])}
            sheet.warn(f"{own.id}_divisor", warnings.NEGATIVE_DIVISOR, **fields)


def _values_behind(ids: Iterable[str], values: Mapping[str, Value]) -> Iterator[Value]:
    """Yield the values with these ids, and all values of the same calculation that they rest on."""
    waiting, seen = list(ids), set[str]()
    while waiting:
        if (key := waiting.pop()) in values and key not in seen:
            seen.add(key)
            yield values[key]
            waiting += (each for each in values[key].operand_ids if calculation_of(each) == calculation_of(key))


def _negative_divisors(value: Value, values: Mapping[str, Value]) -> Iterator[Node]:
    """Yield each divisor in a step that turns a positive number negative, unless it rests on a negative input."""
    if not isinstance(step := value.origin, Step) or step.table or "/" not in step.expression:
        return
    numbers = numbers_in(step, values)
    for node in walk(with_branches_taken(step.arithmetic, numbers)):
        if not (isinstance(node, Binary) and node.operator == "/") or starts_negative(node.right):
            continue
        if evaluate(node.right, numbers) < 0 < evaluate(node.left, numbers):
            sources = _values_behind((step.operands[name] for name in names(node.right)), values)
            if not any(each.si < 0 for each in sources if not isinstance(each.origin, Step)):
                yield node.right
