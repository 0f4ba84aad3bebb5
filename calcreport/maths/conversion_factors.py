"""The search for a bare factor, such as 1000 or 1/360, that looks like a unit conversion copied from a book."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from itertools import chain, combinations

from calcreport.common.errors import InputError
from calcreport.maths.double_conversions import factors_of
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import Binary, Name, Node, Number, children, map_children, names, walk
from calcreport.maths.numbers import read_figure
from calcreport.maths.units import NUMBER, unit

_WITHIN = 0.003  # so that 9.8, 9.81 and 9.80665 are one factor
_MOST_TRIED, _MOST_TOGETHER = 8, 3  # of a formula's numbers, in the search for those that convert it

_GRAVITY = 9.8
_POWERS_OF_TEN = tuple(10.0**power for power in range(3, 13))
# Factors that are seldom anything else, by the units that they convert. Each stands for its inverse too.
_KNOWN_FACTORS = {
    r"\w": (*_POWERS_OF_TEN, _GRAVITY, 980, 9800, 25.4, 304.8, 0.3048, 4.448, 6.895, 0.4536),
    r"\b(?:s|min|hour|day|year|knot|Hz)\b": (60, 3600, 86400, 3.6, 360, 3.6e6, 1.852, 1852, 0.5144),
    r"\b(?:ft|inch|psi|ksi)\b": (144, 1728, 12000),
}
_INCHES_IN_A_FOOT = 12


def find_conversion_factor(
    tree: Node, spelling: str, units: Mapping[str, str], values: Mapping[str, float]
) -> Node | None:
    """Return a bare factor that looks like a conversion of units, or None if the expression has none.

    `spelling` is the unit of the result. The factor may yet be meant, so it is a reason to warn and not to refuse.
    """
    converting = _converting_factors(tree, spelling, units, values)
    return next(chain(_gravity_factors(tree, units), converting, _known_factors_in(tree, units)), None)


def _gravity_factors(tree: Node, units: Mapping[str, str]) -> Iterator[Node]:
    """Yield each bare 9.8 in an expression that has tonnes or kilograms in it."""
    if re.search(r"\b(?:t|kg|tf|kgf)\b", " ".join(units.values())):
        yield from (each for each in walk(tree) if math.isclose(_bare_value(each), _GRAVITY, rel_tol=_WITHIN))


def _converting_factors(
    tree: Node, spelling: str, units: Mapping[str, str], values: Mapping[str, float]
) -> Iterator[Node]:
    """Yield the bare factors that convert the result by hand from the operands' own units to `spelling`, if any do.

    An example is the 1000 in `F * L / 1000`, with F in kN, L in mm and the result in kN·m.
    """
    if any(unit(each).offset for each in (spelling, *units.values())):
        return
    # A symbol may hold the factor, but a count of 10 or 12 is no conversion.
    held = (Name(name) for name in names(tree) if not units[name] and _is_among(values[name], _KNOWN_FACTORS[r"\w"]))
    numbers = list(dict.fromkeys((*_bare_numbers(tree), *held)))[:_MOST_TRIED]
    # The test is repeated with other values, since among many numbers some would fit by chance.
    moved = {name: values[name] * (1 + bool(units[name]) / (7 + index)) for index, name in enumerate(units)}

    def is_as_typed(expression: Node, at: Mapping[str, float]) -> bool:
        as_typed = evaluate(tree, {name: at[name] / unit(units[name]).to_si(1) for name in units})
        return math.isclose(evaluate(expression, at), unit(spelling).to_si(as_typed), rel_tol=_WITHIN)

    with suppress(InputError):
        if is_as_typed(tree, values):
            return
        for group in (each for count in range(1, _MOST_TOGETHER + 1) for each in combinations(numbers, count)):
            with suppress(InputError):
                if all(is_as_typed(_without(tree, group), each) for each in (values, moved)):
                    yield from group
                    return


def _bare_numbers(node: Node) -> Iterator[Node]:
    """Yield the numbers that multiply or divide something."""
    for each in walk(node):
        if isinstance(each, Binary) and each.operator in ("*", "/"):
            yield from (side for side in children(each) if _bare_value(side) not in (0, 1))


def _without(node: Node, factors: Collection[Node]) -> Node:
    """Return the expression with the given factors replaced by 1. Exponents are left as they are."""
    if node in factors:
        return Number("1")
    if isinstance(node, Binary) and node.operator == "**":
        return Binary("**", _without(node.left, factors), node.right)
    return map_children(node, lambda child: _without(child, factors))


def _known_factors_in(node: Node, units: Mapping[str, str]) -> Iterator[Node]:
    """Yield each bare factor that is a well-known conversion for a unit in the same product, as 3600 is for a time."""
    factors = list(factors_of(node))
    quantities = [(each, power) for each, power in factors if _units_in(each, units)]
    spellings = " ".join(spelling for each, _ in quantities for spelling in _units_in(each, units))
    known = [
        number for pattern, numbers in _KNOWN_FACTORS.items() if re.search(pattern, spellings) for number in numbers
    ]
    is_of_feet = re.search(r"(?<!/)\bft\b", spellings) and all(power == 1 for _, power in quantities)
    for index, (factor, power) in enumerate(factors):
        if not (size := _bare_value(factor) ** power if _bare_value(factor) else 0):
            continue
        has_mantissa = isinstance(factor, Binary) and index and _is_mantissa(factors[index - 1], power)
        is_share = size < 1 and _is_one_length(quantities, units) and _is_among(size, _POWERS_OF_TEN)
        if (_is_among(size, known) and not (has_mantissa or is_share)) or (is_of_feet and size == _INCHES_IN_A_FOOT):
            yield factor
    for factor, _ in factors:
        for child in children(factor):
            yield from _known_factors_in(child, units)


def _is_mantissa(before: tuple[Node, int], power: int) -> bool:
    """Return whether the factor before a power of ten makes one number with it, as in 1.2 * 10^-5."""
    return before[1] == power and _bare_value(before[0]) > 1


def _is_one_length(quantities: Collection[tuple[Node, int]], units: Mapping[str, str]) -> bool:
    """Return whether a product is a multiple of one length, as a limit of L / 1000 is."""
    dimensions = {unit(spelling).dimension for each, _ in quantities for spelling in _units_in(each, units)}
    return len(quantities) == 1 and dimensions == {unit("m").dimension}


def _units_in(node: Node, units: Mapping[str, str]) -> list[str]:
    """Return the units of the names and constants in an expression, without those of pure numbers and angles."""
    leaves = (each for each in walk(node) if isinstance(each, Name | Number))
    spellings = (units[each.name] if isinstance(each, Name) else each.unit for each in leaves)
    return [each for each in spellings if unit(each).dimension[:-1] != NUMBER[:-1]]


def _bare_value(node: Node) -> float:
    """Return the value of a number with no unit, or of a power of ten. For anything else it is 0."""
    if isinstance(node, Number):
        return 0 if node.unit else read_figure(node.figure)
    if isinstance(node, Binary) and node.operator == "**" and node.left == Number("10") and not names(node.right):
        with suppress(InputError):
            return evaluate(node, {})
    return 0


def _is_among(size: float, factors: Collection[float]) -> bool:
    """Return whether a number or its inverse is close to one of the factors."""
    return any(
        math.isclose(size, each, rel_tol=_WITHIN) or math.isclose(size * each, 1, rel_tol=_WITHIN) for each in factors
    )
