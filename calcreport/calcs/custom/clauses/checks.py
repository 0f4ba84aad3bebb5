"""One of the engineer's own conditions, as a check of a demand against a capacity."""

from dataclasses import replace

from calcreport.calcs.custom.clauses.scope import Scope
from calcreport.calcs.custom.inputs.keys import OwnCheck
from calcreport.calcs.custom.text import refusals, sentences, warnings
from calcreport.calcs.custom.warnings import ambiguous_typing, unit_conversions
from calcreport.calcs.custom.warnings.signs import negative_demand_warning
from calcreport.common.errors import refusal
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.maths.expression import starts_negative
from calcreport.maths.variable import Variable
from calcreport.trace.values import Check

_DEMAND = Variable("S_d", Text("照査する値", "Demand"), key="demand")
_CAPACITY = Variable("R_d", Text("限界値", "Capacity"), key="capacity")
_LEFT = Variable("S_L", Text("照査式の左辺", "Left side of the condition"))
_RIGHT = Variable("S_R", Text("照査式の右辺", "Right side of the condition"))


def record_check(scope: Scope, own: OwnCheck) -> Check:
    """Calculate both sides of a condition, warn of likely mistakes in it, and record and print the check.

    A condition is refused if it names no symbol, or if its units disagree or are ambiguous.
    """
    if not own.names:
        raise refusal(refusals.COMPARES_NOTHING)
    (left, right), relation = own.trees, own.comparison.relation
    title, source = own.title or Text.literal(own.id), Source(own.source or sentences.OWN_SOURCE)
    if left == right:
        scope.sheet.warn(f"{own.id}_same", warnings.SAME_ON_BOTH_SIDES, title=title)
    spelling = scope.unit_for_sides(str(own.condition), left, right)
    unit_conversions.require_clear_units(scope, own.id, "", left, right)
    ambiguous_typing.refuse_symbol_read_as_unit(scope, own.condition)
    ambiguous_typing.warn_of_ambiguous_numbers(scope, own.id, own.condition, has_known_unit=True)
    unit_conversions.warn_of_factor_in_sides(scope, own.id, title, left, right)
    on_left, on_right = (
        scope.record_side(tree, replace(role, unit=spelling, key=f"{own.id}.{role.key}"), source, own.condition.place)
        for tree, role in zip(own.trees, _roles(own), strict=True)
    )
    demand, capacity = (on_left, on_right) if "<" in relation else (on_right, on_left)
    if warning := negative_demand_warning(own, demand, capacity):
        scope.sheet.warn(f"{own.id}_sign", warning, title=title, demand=demand, capacity=capacity)
    return scope.sheet.check(str(own.id), title, on_left, relation, on_right, source)


def _roles(own: OwnCheck) -> tuple[Variable, Variable]:
    """Return the variables that name the left and the right side: as a rule, the demand and the capacity.

    A lesser side with a minus sign may be either of those, so then both sides get neutral names.
    """
    left, right = (_DEMAND, _CAPACITY) if "<" in own.comparison.relation else (_CAPACITY, _DEMAND)
    if starts_negative(own.lesser_side):
        return replace(_LEFT, key=left.key), replace(_RIGHT, key=right.key)
    return left, right
