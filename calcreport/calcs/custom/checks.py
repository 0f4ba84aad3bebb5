"""One of the engineer's own conditions, as a check of a demand against a capacity."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.custom import habits, refusals, typed_text, words
from calcreport.calcs.custom.model import OwnCheck
from calcreport.calcs.custom.scope import Scope
from calcreport.common.errors import refusal
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.maths.dimensions import require_comparable
from calcreport.maths.expression import Negation, Node, names, starts_negative
from calcreport.maths.units import unit
from calcreport.maths.variable import Variable
from calcreport.trace.values import Check, Step, Value

_DEMAND = Variable("S_d", Text("照査する値", "Demand"), key="demand")
_CAPACITY = Variable("R_d", Text("限界値", "Capacity"), key="capacity")
_SIDES = (
    ("S_L", Text("照査式の左辺", "Left side of the condition")),
    ("S_R", Text("照査式の右辺", "Right side of the condition")),
)


def make_check(scope: Scope, check: OwnCheck) -> Check:
    if not check.names:
        raise refusal(refusals.COMPARES_NOTHING)
    left, relation, right = check.comparison.left, check.comparison.relation, check.comparison.right
    if left == right:
        scope.sheet.warn(f"{check.id}_same", words.SAME_ON_BOTH_SIDES, title=check.title or Text.literal(check.id))
    of_left, of_right = scope.measured(left), scope.measured(right)
    common = replace(of_left, dimension=require_comparable(str(check.condition), of_left, of_right))
    habits.guard(scope, check.id, "", left, right)
    habits.require_one_reading(scope, check.condition)
    typed_text.guard_text(scope, check.id, check.condition, has_known_unit=True)
    title = check.title or Text.literal(check.id)
    habits.guard_factors_of_sides(scope, check.id, title, left, right)
    spelling = scope.unit_for(left if names(left) else right, common)
    source = Source(check.source or words.OWN_SOURCE)
    on_left, on_right = (
        scope.side(tree, replace(role, unit=spelling, key=f"{check.id}.{role.key}"), source, check.condition.place)
        for tree, role in zip((left, right), _roles(check), strict=True)
    )
    demand, capacity = (on_left, on_right) if "<" in relation else (on_right, on_left)
    if is_met_by_its_sign(check, demand, capacity):
        scope.sheet.warn(f"{check.id}_sign", words.NEGATIVE_DEMAND, title=title, demand=demand, capacity=capacity)
    elif has_negative_demand(check, demand, capacity):
        scope.sheet.warn(f"{check.id}_sign", words.SMALL_NEGATIVE_DEMAND, title=title, demand=demand)
    return scope.sheet.check(str(check.id), title, on_left, relation, on_right, source)


def is_met_by_its_sign(check: OwnCheck, demand: Value, capacity: Value) -> bool:
    """Not as in sigma >= -sigma_a, where the sign is the engineer's own."""
    return -demand.si > capacity.si > 0 and not isinstance(_lesser_side(check), Negation)


def has_negative_demand(check: OwnCheck, demand: Value, capacity: Value) -> bool:
    """Whether the check is met by a demand below zero, and the condition does not show that to be expected.

    It is expected of a typed minus sign, of a limit of zero or less, and between two levels below the datum.
    """
    if not demand.si < min(0, capacity.si) or starts_negative(_lesser_side(check)):
        return False
    is_level = unit(demand.unit).dimension == unit("m").dimension
    are_calculated = all(isinstance(each.origin, Step) for each in (demand, capacity))
    return capacity.si > 0 or (are_calculated and not is_level)


def _roles(check: OwnCheck) -> Sequence[Variable]:
    """Of the left and the right. A negative lesser side may be a limit or a demand, so then neither is called so."""
    roles = (_DEMAND, _CAPACITY)[:: 1 if "<" in check.comparison.relation else -1]
    if not starts_negative(_lesser_side(check)):
        return roles
    return [replace(role, symbol=symbol, title=title) for role, (symbol, title) in zip(roles, _SIDES, strict=True)]


def _lesser_side(check: OwnCheck) -> Node:
    comparison = check.comparison
    return comparison.left if "<" in comparison.relation else comparison.right
