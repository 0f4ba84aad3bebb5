"""Ways of writing that are right in a spreadsheet or on paper, and would give a wrong number here."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import permutations

from calcreport.calcs.custom import refusals, words
from calcreport.calcs.custom.scope import Scope, lookups_in
from calcreport.common.errors import InputError, refusal
from calcreport.common.origins import Default, Input
from calcreport.common.text import BLANK, Text
from calcreport.maths.conversion_factors import converted_by_hand
from calcreport.maths.dimensions import measure, require_comparable, require_unit
from calcreport.maths.double_conversions import require_converted_once, require_rpm_converted_once, share_unit
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import (
    Call,
    Comparison,
    Conditional,
    Equality,
    Name,
    Node,
    Number,
    comparisons_in,
    names,
    replace_names,
    to_text,
    walk,
    with_lookups_named,
)
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.lists import at
from calcreport.maths.numbers import digits_of, read, shortest
from calcreport.maths.parsing import parse_as_products
from calcreport.maths.tokens import symbol_after_number
from calcreport.maths.units import convert, pretty, unit, with_unit
from calcreport.trace.values import Step, Value

_COLDEST = 173.15  # K. No design temperature is under −100 °C, so a smaller number of kelvins is a difference


def guard(scope: Scope, key: str, spelling: str, *sides: Node) -> None:
    """Of one expression whose result is in `spelling`, or of two that are compared."""
    trees = [scope.in_full(each) for each in sides]
    for tree in trees:
        units, numbers = scope.operands_of(tree)
        for part in (tree, *(each.argument for each in lookups_in(tree))):
            plain = with_lookups_named(replace_names(part, lambda name: _factor(scope.values[name]) or Name(name)))
            require_converted_once(plain, spelling if part is tree else "", units, numbers)
    for one, other in (*permutations(trees, 2), *(pair for tree in trees for pair in _compared_in(scope, tree))):
        _guard_shares(scope, key, one, other)


def guard_factors(scope: Scope, key: str, name: Text, spelling: str, tree: Node) -> bool:
    """Warn of a factor that looks like a conversion to the unit `spelling`, and return whether there is one.

    `name` is what the warning calls the formula.
    """
    tree = scope.in_full(tree)
    plain, (units, numbers) = with_lookups_named(tree), scope.operands_of(tree)
    if spelling == "rpm":
        require_rpm_converted_once(plain, units)
    if factor := converted_by_hand(plain, spelling, units, numbers):
        scope.warn(f"{key}_factor", words.CONVERTED_BY_HAND, symbol=name, factor=to_text(factor))
    return factor is not None


def guard_factors_of_sides(scope: Scope, key: str, name: Text, left: Node, right: Node) -> None:
    """Warn of a factor on one side of a check or an equation that looks like a conversion to the other's unit."""
    for side, other in ((left, right), (right, left)):
        if guard_factors(scope, key, name, scope.unit_for(other, scope.measured(other)), side):
            return


def _factor(value: Value) -> Number | None:
    """For a symbol that only holds the factor between degrees and radians."""
    is_fixed = isinstance(value.origin, Input | Default) or (
        isinstance(value.origin, Step) and not value.origin.operands
    )
    is_factor = any(math.isclose(value.number, each, rel_tol=0.003) for each in (math.pi / 180, 180 / math.pi))
    return Number(value.figure) if is_fixed and is_factor and not value.unit else None


def _compared_in(scope: Scope, tree: Node) -> Iterator[tuple[Node, ...]]:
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


def _guard_shares(scope: Scope, key: str, share: Node, bare: Node) -> None:
    """A bare 1.0 may well be 100 %, so it is only warned of. A greater one is refused where the reading matters."""
    value = scope.values[bare.name] if isinstance(bare, Name) else None
    if isinstance(bare, Number) and not bare.unit:
        number = read(bare.figure)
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
    scope.warn(f"{key}_share", words.BARE_BESIDE_SHARE, **fields)


def guard_empirical(scope: Scope, symbol: str, tree: Node, taken_in: Mapping[str, str]) -> None:
    tree = scope.in_full(tree)
    constants = (each for each in walk(tree) if isinstance(each, Number) and each.unit not in ("", "deg", "%"))
    if part := next(constants, None) or next(iter(lookups_in(tree)), None):
        raise refusal(refusals.EMPIRICAL_IS_BARE, part=to_text(part))
    for name in (each for each in names(tree) if each in taken_in):
        _guard_temperature(scope, symbol, scope.values[name], taken_in[name])
    units = {name: "rad" if taken_in.get(name) == "rad" else "" for name in names(tree)}
    for each in walk(tree):
        if isinstance(each, Call) and FUNCTIONS[each.function].rule == "of angle":
            require_converted_once(each.arguments[0], "", units, dict.fromkeys(units, 1.0))


def _guard_temperature(scope: Scope, symbol: str, value: Value, spelling: str) -> None:
    if unit(value.unit).dimension != unit(spelling).dimension:
        return
    if unit(spelling).offset and not unit(value.unit).offset and (value.si < _COLDEST or _is_difference(scope, value)):
        taken = with_unit(shortest(value.to(spelling)), spelling)
        raise refusal(
            refusals.DIFFERENCE_ON_A_SCALE, name=value.symbol, value=value, unit=pretty(spelling), taken=taken
        )
    if unit(value.unit).offset and not unit(spelling).offset:
        fields = {"symbol": Text.symbol(symbol), "name": Text.symbol(value.symbol)}
        scope.warn(f"{symbol}_temperature", words.TAKEN_AS_ABSOLUTE, **fields)


def _is_difference(scope: Scope, value: Value) -> bool:
    if not isinstance(step := value.origin, Step) or step.taken_in or step.table or "-" not in step.expression:
        return False
    operands = {name: scope.sheet.ledger.values[key] for name, key in step.operands.items()}
    with suppress(KeyError):  # of a look-up that was not made
        units, numbers = ({name: getattr(each, part) for name, each in operands.items()} for part in ("unit", "si"))
        return not measure(step.arithmetic, units, numbers).celsius
    return False


def unit_or_symbol(scope: Scope, text: str) -> Text:
    """The doubt, where a word after a number is a unit and one of the engineer's symbols too."""
    if not (found := symbol_after_number(text, scope.definitions.symbols)):
        return BLANK
    return refusals.UNIT_OR_SYMBOL.format(name=found[0], figure=digits_of(found[1].figure), unit=found[1].unit)


def require_one_reading(scope: Scope, text: str, spelling: str | None = None, is_step: bool = False) -> None:
    """Refuses `2 m` if nothing else uses the input m, or if the units would agree for twice m too.

    A step's result is in any `spelling` stated.
    """
    if not (doubt := unit_or_symbol(scope, text)):
        return
    if symbol_after_number(text, scope.definitions.inputs.keys() - scope.definitions.used):
        raise refusal(doubt)
    trial = scope.on(scope.sheet.trial())
    try:
        other = parse_as_products(text, scope.definitions.symbols)
        assert isinstance(other, Comparison | Equality)
        found = trial.measured(at(other.right, scope.lengths, 1))
        if not is_step:
            require_comparable("", trial.measured(other.left), found)
        elif spelling is not None:
            require_unit(found, spelling, "")
    except InputError:
        return
    raise refusal(doubt)
