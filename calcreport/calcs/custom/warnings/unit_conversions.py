"""Refusals and warnings of unit conversions that are right in a spreadsheet or on paper, but wrong here."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import permutations

from calcreport.calcs.custom.clauses.scope import Scope
from calcreport.calcs.custom.text import refusals, warnings
from calcreport.common.errors import refusal
from calcreport.common.origins import Default, Input
from calcreport.common.text import Text
from calcreport.maths.conversion_factors import find_conversion_factor
from calcreport.maths.dimensions import measure
from calcreport.maths.double_conversions import require_converted_once, require_rpm_converted_once, share_unit
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import (
    Call,
    Conditional,
    Name,
    Node,
    Number,
    comparisons_in,
    lookups_in,
    names,
    replace_names,
    to_text,
    walk,
    with_lookups_named,
)
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.numbers import read_figure, shortest
from calcreport.maths.units import convert, pretty, unit, with_unit
from calcreport.trace.values import Step, Value

_COLDEST = 173.15  # K. No design temperature is under −100 °C, so a smaller number of kelvins is a difference


def require_clear_units(scope: Scope, key: str, spelling: str, *sides: Node) -> None:
    """Refuse an angle, a percentage or a speed of rotation that is converted twice.

    `sides` are one expression whose result is in `spelling`, or two that are compared. A bare number that is compared
    with a percentage is warned of under `key`, or refused.
    """
    trees = [scope.in_full(each) for each in sides]
    for tree in trees:
        units, numbers = scope.operands_of(tree)
        for part in (tree, *(each.argument for each in lookups_in(tree))):
            plain = replace_names(part, lambda name: _as_angle_factor(scope.values[name]) or Name(name))
            require_converted_once(with_lookups_named(plain), spelling if part is tree else "", units, numbers)
    for one, other in (*permutations(trees, 2), *(pair for tree in trees for pair in _compared_pairs(scope, tree))):
        _warn_of_bare_share(scope, key, one, other)


def warn_of_factor(scope: Scope, key: str, name: Text, spelling: str, tree: Node) -> bool:
    """Warn of a factor that looks like a conversion to the unit `spelling`, and return whether there is one.

    `name` is what the warning calls the formula.
    """
    tree = scope.in_full(tree)
    plain, (units, numbers) = with_lookups_named(tree), scope.operands_of(tree)
    if spelling == "rpm":
        require_rpm_converted_once(plain, units)
    if factor := find_conversion_factor(plain, spelling, units, numbers):
        scope.warn_of_formula(f"{key}_factor", warnings.CONVERTED_BY_HAND, symbol=name, factor=to_text(factor))
    return factor is not None


def warn_of_factor_in_sides(scope: Scope, key: str, name: Text, left: Node, right: Node) -> None:
    """Warn of a factor on one side of a check or an equation that looks like a conversion to the other's unit."""
    for side, other in ((left, right), (right, left)):
        if warn_of_factor(scope, key, name, scope.unit_for(other, scope.measure(other)), side):
            return


def _as_angle_factor(value: Value) -> Number | None:
    """Return a value as a constant if it only holds the factor between degrees and radians, or else None."""
    origin = value.origin
    is_fixed = isinstance(origin, Input | Default) or (isinstance(origin, Step) and not origin.operands)
    is_factor = any(math.isclose(value.number, each, rel_tol=0.003) for each in (math.pi / 180, 180 / math.pi))
    return Number(value.figure) if is_fixed and is_factor and not value.unit else None


def _compared_pairs(scope: Scope, tree: Node) -> Iterator[tuple[Node, ...]]:
    """Yield, in both orders, the parts of an expression that are compared or can take each other's place.

    A table of bare numbers above 1 that is read at a percentage is refused.
    """
    for node in walk(tree):
        if isinstance(node, Conditional):
            for each in comparisons_in(node.test):
                yield from permutations((each.left, each.right))
            yield from permutations((node.then, node.otherwise))
        elif isinstance(node, Call) and node.function in ("min", "max"):
            yield from permutations(list(dict.fromkeys(node.arguments))[:10], 2)
    units = scope.operands_of(tree)[0]
    for lookup in lookups_in(tree):
        if (last := scope.tables[lookup.table].rows[-1][0]).unit:
            yield Number(last.figure, last.unit), lookup.argument
        elif last.number > 1 and share_unit(with_lookups_named(lookup.argument), units):
            raise refusal(refusals.BARE_TABLE, part=to_text(lookup), table=lookup.table, last=last)


def _warn_of_bare_share(scope: Scope, key: str, share: Node, bare: Node) -> None:
    """Warn if `share` is a percentage and `bare` is a number with no unit, which may be meant as a percentage too.

    A bare 1.0 may well be 100 %. A greater number is refused where its two readings give different results.
    """
    value = scope.values[bare.name] if isinstance(bare, Name) else None
    if isinstance(bare, Number) and not bare.unit:
        number = read_figure(bare.figure)
    elif value and not value.unit and isinstance(value.origin, Input | Default):
        number = value.number
    else:
        return
    units, numbers = scope.operands_of(share)
    if not number or not (spelling := share_unit(with_lookups_named(share), units)):
        return
    fields = {
        "part": f"{to_text(share)} : {to_text(bare)}",
        "number": shortest(number),
        "meant": with_unit(shortest(number), spelling),
        "share": with_unit(shortest(convert(number, "", spelling)), spelling),
    }
    if number > 1 and unit(spelling).to_si(number) <= evaluate(with_lookups_named(share), numbers) <= number:
        raise refusal(refusals.BARE_BESIDE_SHARE, **fields)
    scope.warn_of_formula(f"{key}_share", warnings.BARE_BESIDE_SHARE, **fields)


def require_bare_numbers(scope: Scope, symbol: str, tree: Node, taken_in: Mapping[str, str]) -> None:
    """Refuse what cannot enter an empirical formula as a bare number.

    That is a constant with a unit, a table look-up, an angle that is converted twice, or a difference of temperature
    taken as a temperature.
    """
    tree = scope.in_full(tree)
    constants = (each for each in walk(tree) if isinstance(each, Number) and each.unit not in ("", "deg", "%"))
    if part := next(constants, None) or next(iter(lookups_in(tree)), None):
        raise refusal(refusals.EMPIRICAL_IS_BARE, part=to_text(part))
    for name in (each for each in names(tree) if each in taken_in):
        _require_same_temperature_scale(scope, symbol, scope.values[name], taken_in[name])
    units = {name: "rad" if taken_in.get(name) == "rad" else "" for name in names(tree)}
    for each in walk(tree):
        if isinstance(each, Call) and FUNCTIONS[each.function].rule == "of angle":
            require_converted_once(each.arguments[0], "", units, dict.fromkeys(units, 1.0))


def _require_same_temperature_scale(scope: Scope, symbol: str, value: Value, spelling: str) -> None:
    """Refuse a difference that is taken in °C or °F, and warn of a temperature that is taken in kelvins."""
    if unit(value.unit).dimension != unit(spelling).dimension:
        return
    if unit(spelling).offset and not unit(value.unit).offset and (value.si < _COLDEST or _is_difference(scope, value)):
        taken = with_unit(shortest(value.to(spelling)), spelling)
        message = refusals.DIFFERENCE_ON_A_SCALE
        raise refusal(message, name=value.symbol, value=value, unit=pretty(spelling), taken=taken)
    if unit(value.unit).offset and not unit(spelling).offset:
        fields = {"symbol": Text.symbol(symbol), "name": Text.symbol(value.symbol)}
        scope.warn_of_formula(f"{symbol}_temperature", warnings.TAKEN_AS_ABSOLUTE, **fields)


def _is_difference(scope: Scope, value: Value) -> bool:
    """Return whether a step found this value by subtracting two temperatures."""
    if not isinstance(step := value.origin, Step) or step.taken_in or step.table or "-" not in step.expression:
        return False
    operands = {name: scope.sheet.ledger.values[key] for name, key in step.operands.items()}
    with suppress(KeyError):  # raised by a look-up in a branch that was not taken
        units, numbers = ({name: getattr(each, part) for name, each in operands.items()} for part in ("unit", "si"))
        return not measure(step.arithmetic, units, numbers).celsius
    return False
