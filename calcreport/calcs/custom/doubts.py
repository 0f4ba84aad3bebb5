"""Checks that are met for a doubtful reason: a sign, a slip of unit, an exchange of sides, or a limit left out."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from calcreport.calcs.custom import typed_text, words
from calcreport.calcs.custom.checks import has_negative_demand, is_met_by_its_sign
from calcreport.calcs.custom.divisors import warn_of_negative_divisors
from calcreport.calcs.custom.model import OwnCheck
from calcreport.calcs.custom.scope import Scope
from calcreport.calcs.custom.working import Worked
from calcreport.common.errors import InputError
from calcreport.common.origins import Default
from calcreport.common.text import Text
from calcreport.maths.evaluation import holds
from calcreport.maths.expression import starts_negative
from calcreport.maths.symbols import split
from calcreport.maths.units import ANGLE, NUMBER, unit
from calcreport.maths.variable import Variable
from calcreport.trace.values import Check, Step, Value

_GREAT_MARGIN = 50  # a failure by up to 2, with a slip of 100
_MOST_NEGATIVES = 4  # with more, signs are the engineer's convention
_POSITIONS = (unit("m").dimension, ANGLE)  # levels, arms and directions are often negative
_ALLOWABLE = re.compile("許容|allowable|permissible", re.IGNORECASE)
_A_MINIMUM = re.compile("最小|最低|下限|minimum|least|lowest", re.IGNORECASE)


def review_checks(common: Scope, cases: Sequence[Worked]) -> None:
    values = common.sheet.ledger.values
    for own, *checks in zip(common.definitions.checks, *(each.checks for each in cases), strict=True):
        if not all(each.passed for each in checks):
            continue
        worst = max(checks, key=lambda each: each.ratio or 0)
        demand, capacity = values[worst.demand], values[worst.capacity]
        fields = {"title": worst.title, "demand": demand, "capacity": capacity}
        if _is_limit_of(demand, capacity):
            common.sheet.warn(f"{own.id}_reversed", words.REVERSED, **fields)
        elif all(each.ratio is not None for each in checks) and 0 < (worst.ratio or 0) < 1 / _GREAT_MARGIN:
            common.sheet.warn(f"{own.id}_margin", words.GREAT_MARGIN, times=_GREAT_MARGIN, **fields)
    for case in cases:
        _warn_of_signs(common, case)
        warn_of_negative_divisors(case)
    typed_text.warn_of_input_units(common, cases[0].scope)
    _warn_of_idle_values(common, cases[0].scope)


def _is_allowable(value: Value) -> bool:
    title = f"{value.title.ja} {value.title.en}"
    return bool(_ALLOWABLE.search(title)) and not _A_MINIMUM.search(title)


def _is_limit_of(limit: Value, value: Value) -> bool:
    """As T_a is of T. A pure number may be a factor of safety, whose allowable value is a minimum."""
    if not (limit.symbol and value.symbol):  # a constant
        return False
    if unit(limit.unit).dimension == NUMBER or _A_MINIMUM.search(f"{limit.title.ja} {limit.title.en}"):
        return False
    if _is_allowable(limit) or _is_allowable(value):
        return not _is_allowable(value)
    one, other = split(limit.symbol), split(value.symbol)
    return one.base == other.base and one.subscript in (other.subscript + end for end in ("a", "allow"))


def _warn_of_idle_values(common: Scope, worked: Scope) -> None:
    """A factor left out of its formula, or a limit with no check, must not look accounted for."""
    definitions, ledger = common.definitions, common.sheet.ledger
    if not definitions.checks:
        return
    own, used = f"{common.sheet.scope}.", definitions.used
    taken = {each.rpartition(".")[2] for ids in ledger.taken.values() for each in ids if each.startswith(own)}
    for name in (each for each in (*definitions.inputs, *definitions.steps) if each not in used and worked.has(each)):
        members = worked.members_of(name)
        value = worked.values[members[0]]
        if isinstance(value.origin, Default) or not taken.isdisjoint(members):
            continue
        if name in definitions.inputs:
            common.sheet.warn(f"{name}_unused", words.UNUSED_INPUT, name=Text.symbol(name))
        elif _is_unchecked_limit(value, worked):
            common.sheet.warn(f"{name}_unchecked", words.UNCHECKED_LIMIT, name=Text.symbol(name))


def _is_unchecked_limit(value: Value, scope: Scope) -> bool:
    alike = (each for each in scope.values.values() if unit(each.unit).dimension == unit(value.unit).dimension)
    return any(_is_limit_of(value, each) for each in alike if each is not value)


def _warn_of_signs(common: Scope, case: Worked) -> None:
    """Each negative input is tried as a positive one. With no such input, so is each negative result."""
    scope, values = case.scope, case.scope.sheet.ledger.values
    met = [
        (own, check)
        for own, check in zip(scope.definitions.checks, case.checks, strict=True)
        if check.passed and not is_met_by_its_sign(own, values[check.demand], values[check.capacity])
    ]
    negatives = list(_negatives(scope))
    if not negatives:
        met = [
            (own, each) for own, each in met if not has_negative_demand(own, values[each.demand], values[each.capacity])
        ]
        negatives = list(_negative_results(case))
    if not met or len(negatives) > _MOST_NEGATIVES:
        return
    for value in negatives:
        key = f"{value.id.removeprefix(common.sheet.scope + '.')}_negative"
        if any(each.id == f"{common.sheet.scope}.{key}" for each in scope.sheet.ledger.warnings):
            continue
        is_position = unit(value.unit).dimension in _POSITIONS
        doubted = [
            (own, check)
            for own, check in met
            if value.id not in (check.left, check.right)
            and (not is_position or values[check.demand].si < 0 < values[check.capacity].si)
        ]
        if doubted and (failed := next(_failed_if_positive(case, value, doubted), None)):
            sheet = replace(common.sheet, subject=scope.sheet.subject)
            sheet.warn(key, words.MET_BY_A_SIGN, title=failed.title, value=value.equation)


def _negatives(scope: Scope) -> Iterator[Value]:
    """Of the inputs, and of a table that has only one."""
    inputs = [
        scope.values[key] for name in scope.definitions.inputs if scope.has(name) for key in scope.members_of(name)
    ]
    yield from (each for each in inputs if each.si < 0 and not unit(each.unit).offset)
    for table in scope.tables.values():
        if len(found := [y for _, y in table.rows if y.si < 0]) == 1:
            yield from found


def _negative_results(case: Worked) -> Iterator[Value]:
    """Yield the steps' results that have turned negative from operands that are not.

    A pure number, such as a logarithm or a coefficient of suction, is often negative by nature.
    """
    values = case.scope.sheet.ledger.values
    for value in (case.scope.values[key] for name in case.recipes for key in case.scope.members_of(name)):
        if value.si < 0 and unit(value.unit).dimension != NUMBER and isinstance(step := value.origin, Step):
            is_from_positives = all(values[key].si >= 0 for key in step.operands.values())
            if is_from_positives and not starts_negative(step.arithmetic):
                yield value


def _failed_if_positive(case: Worked, value: Value, checks: Sequence[tuple[OwnCheck, Check]]) -> Iterator[Check]:
    def turned(each: Value) -> Value:
        return replace(each, magnitude=-each.number) if each.id == value.id else each

    scope, values = case.scope.on(case.scope.sheet.trial(sketch=True)), case.scope.sheet.ledger.values
    scope.values = {name: turned(each) for name, each in scope.values.items() if "(" not in name}
    scope.tables = {
        name: replace(table, rows=[(x, turned(y)) for x, y in table.rows]) for name, table in scope.tables.items()
    }
    with suppress(InputError):  # then it cannot have been meant as positive
        for recipe in case.recipes.values():
            recipe(scope)
            if isinstance(value.origin, Step) and (found := scope.values.get(value.symbol)) and found.si < 0:
                scope.values[value.symbol] = replace(found, magnitude=-found.number)
        for own, check in checks:
            left, right = (
                scope.side(
                    tree,
                    Variable("S", check.title, values[key].unit, f"{own.id}.{side}"),
                    check.source,
                    own.condition.place,
                )
                for side, tree, key in (
                    ("left", own.comparison.left, check.left),
                    ("right", own.comparison.right, check.right),
                )
            )
            if not holds(left.si, check.relation, right.si):
                yield check
