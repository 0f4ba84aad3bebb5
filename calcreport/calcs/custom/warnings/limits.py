"""Warnings about the limits in checks: one on the wrong side, one far too generous, or one that no check uses."""

import re
from collections.abc import Sequence

from calcreport.calcs.custom.clauses.scope import CaseResult, Scope
from calcreport.calcs.custom.text import warnings
from calcreport.common.origins import Default
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.symbols import split_symbol
from calcreport.maths.units import NUMBER, unit
from calcreport.trace.values import Value

_GREAT_MARGIN = 50  # what a check that fails by up to 2 shows after a slip of 100
_ALLOWABLE = re.compile("許容|allowable|permissible", re.IGNORECASE)
_A_MINIMUM = re.compile("最小|最低|下限|minimum|least|lowest", re.IGNORECASE)


def warn_of_doubtful_limits(common: Scope, cases: Sequence[CaseResult]) -> None:
    """Warn of each check that all cases meet, if its inequality looks reversed or its margin is very great."""
    values = common.sheet.ledger.values
    for own, *checks in zip(common.definitions.checks, *(each.checks for each in cases), strict=True):
        if not all(each.passed for each in checks):
            continue
        worst = max(checks, key=lambda each: each.ratio or 0)
        demand, capacity = values[worst.demand], values[worst.capacity]
        fields = {"title": worst.title, "demand": demand, "capacity": capacity}
        if _is_limit_of(demand, capacity):
            common.sheet.warn(f"{own.id}_reversed", warnings.REVERSED, **fields)
        elif all(each.ratio is not None for each in checks) and 0 < (worst.ratio or 0) < 1 / _GREAT_MARGIN:
            common.sheet.warn(f"{own.id}_margin", warnings.GREAT_MARGIN, times=_GREAT_MARGIN, **fields)


def warn_of_unused_values(sheet: Sheet, scope: Scope) -> None:
    """Warn of an input that nothing uses, and of a calculated limit that no check uses, as both look accounted for.

    `scope` holds the values of one case. A calculation without checks gets no such warning.
    """
    definitions, used, own = scope.definitions, scope.definitions.used, f"{sheet.scope}."
    if not definitions.checks:
        return
    taken = {each.rpartition(".")[2] for ids in sheet.ledger.taken.values() for each in ids if each.startswith(own)}
    for name in (each for each in (*definitions.inputs, *definitions.steps) if each not in used):
        values = scope.values_of(name)
        if not values or isinstance(values[0].origin, Default) or not taken.isdisjoint(scope.members_of(name)):
            continue
        if name in definitions.inputs:
            sheet.warn(f"{name}_unused", warnings.UNUSED_INPUT, name=Text.symbol(name))
        elif _is_limit_of_any(values[0], scope):
            sheet.warn(f"{name}_unchecked", warnings.UNCHECKED_LIMIT, name=Text.symbol(name))


def _is_limit_of_any(value: Value, scope: Scope) -> bool:
    """Return whether the value looks like the allowable maximum of another value of the same dimension."""
    alike = (each for each in scope.values.values() if unit(each.unit).dimension == unit(value.unit).dimension)
    return any(_is_limit_of(value, each) for each in alike if each is not value)


def _is_limit_of(limit: Value, value: Value) -> bool:
    """Return whether `limit` looks like the allowable maximum of `value`, by its title or its symbol, as T_a is of T.

    A pure number never does, as it may be a factor of safety, whose allowable value is a minimum.
    """
    if not (limit.symbol and value.symbol):  # a constant
        return False
    if unit(limit.unit).dimension == NUMBER or _A_MINIMUM.search(f"{limit.title.ja} {limit.title.en}"):
        return False
    if _is_allowable(limit) or _is_allowable(value):
        return not _is_allowable(value)
    one, other = split_symbol(limit.symbol), split_symbol(value.symbol)
    return one.base == other.base and one.subscript in (other.subscript + end for end in ("a", "allow"))


def _is_allowable(value: Value) -> bool:
    """Return whether the value's title calls it an allowable value, and not a minimum."""
    title = f"{value.title.ja} {value.title.en}"
    return bool(_ALLOWABLE.search(title)) and not _A_MINIMUM.search(title)
