"""Conversions written by hand, as in a spreadsheet, of values that carry their units already."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from calcreport.common.errors import InputError, refusal
from calcreport.common.text import Text
from calcreport.maths.dimensions import measure
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import (
    Binary,
    Call,
    Name,
    Negation,
    Node,
    Number,
    Pi,
    children,
    map_children,
    names,
    to_text,
    walk,
)
from calcreport.maths.numbers import read
from calcreport.maths.units import SHARES, unit

_Factor = tuple[Node, int]  # with its power, 1 or −1

_GRAVITY = 9.8
_CONVERSIONS = (_GRAVITY, 10, 100, 1e3, 1e4, 1e6, 1e9, 60, 3600, 3.6)

_DEGREES = Text(
    "{part} は角度を二重に換算しています。角度は単位を持っているため、pi / 180 や 180 / pi は不要です。"
    'cos(theta) や r * theta と書き、結果は unit = "deg" で度にします。一周に対する割合は theta / 360° と書きます。',
    "{part} converts an angle twice. An angle carries its unit, so leave out pi / 180 and 180 / pi: write cos(theta) "
    'or r * theta, and unit = "deg" for a result in degrees. A share of a full turn is theta / 360°.',
)
_TURNS = Text(
    "{part} は回転数を二重に換算しています。rpm は角速度（1 rpm = 2π/60 rad/s）として扱うため、"
    "pi や 60 は不要です。周速は r * n と書きます。",
    "{part} converts a speed of rotation twice. rpm is an angular velocity (1 rpm = 2π/60 rad/s), "
    "so leave out pi and 60. The speed of a rim is r * n.",
)
_PER_CENT = Text(
    "{part} は百分率を二重に換算しています。40 % は 0.4 として計算するため、100 は不要です。"
    '1 - p のように書き、結果は unit = "%" で百分率にします。',
    "{part} converts a percentage twice. 40 % counts as 0.4, so leave out the 100: "
    'write 1 - p, say, and unit = "%" for a result in per cent.',
)


def require_converted_once(tree: Node, spelling: str, units: Mapping[str, str], values: Mapping[str, float]) -> None:
    """`spelling` is the unit of the result. The dimensions are known to agree."""
    if spelling in SHARES and _has(list(_factors(tree)), _whole_of(spelling), 1):
        raise refusal(_PER_CENT, part=to_text(tree))
    _search(tree, units, values)


def converted_by_hand(tree: Node, spelling: str, units: Mapping[str, str], values: Mapping[str, float]) -> Node | None:
    """A bare factor that does just what converting the operands to `spelling` does, or that stands for gravity.

    It may yet be meant, as in a limit of L / 1000.
    """
    factors = [each for each in walk(tree) if _is_conversion(each)]
    weighs = not {"t", "kg", "tf", "kgf"}.isdisjoint(re.findall(r"\w+", " ".join(units.values())))
    if weighs and (gravity := next((each for each in factors if _is_near(each, _GRAVITY)), None)):
        return gravity
    if factors and not any(unit(each).offset for each in (spelling, *units.values())):
        with suppress(InputError):
            as_typed = evaluate(tree, {name: values[name] / unit(units[name]).to_si(1) for name in units})
            without = evaluate(_without_conversions(tree), values)
            is_converted = math.isclose(unit(spelling).to_si(as_typed), without, rel_tol=0.003)
            if is_converted and not math.isclose(evaluate(tree, values), without, rel_tol=0.003):
                return factors[0]
    return None


def _is_conversion(node: Node) -> bool:
    if isinstance(node, Binary) and node.operator == "**" and node.left == Number("10"):
        return not names(node.right)
    return any(_is_near(node, each) or _is_near(node, 1 / each) for each in _CONVERSIONS)


def _without_conversions(node: Node) -> Node:
    return Number("1") if _is_conversion(node) else map_children(node, _without_conversions)


def share_unit(node: Node, units: Mapping[str, str]) -> str:
    """% or ‰, where the expression is in one, or is only multiples and sums of such."""
    match node:
        case Name() | Number():
            spelling = units[node.name] if isinstance(node, Name) else node.unit
            return spelling if spelling in SHARES else ""
        case Negation() | Binary("+" | "-") | Call("abs" | "min" | "max"):
            found = [share_unit(each, units) for each in children(node)]
            return found[0] if all(found) else ""
        case Binary("*" | "/", share, Number(unit="")) | Binary("*", Number(unit=""), share):
            return share_unit(share, units)
    return ""


def _whole_of(spelling: str) -> int:
    return 100 if spelling == "%" else 1000


def _search(node: Node, units: Mapping[str, str], values: Mapping[str, float]) -> None:
    factors = list(_factors(node))
    if len(factors) > 1:
        if cause := _cause(factors, units, values):
            raise refusal(cause, part=to_text(node))
    elif isinstance(node, Binary) and node.operator in ("+", "-"):
        for one, other in ((node.left, node.right), (node.right, node.left)):
            if (
                isinstance(one, Number)
                and (share := share_unit(other, units))
                and _has([(one, 1)], _whole_of(share), 1)
            ):
                raise refusal(_PER_CENT, part=to_text(node))
    for factor, _ in factors:
        for child in children(factor) if len(factors) == 1 else (factor,):
            _search(child, units, values)


def _cause(factors: list[_Factor], units: Mapping[str, str], values: Mapping[str, float]) -> Text | None:
    pi_power = sum(power for each, power in factors if isinstance(each, Pi) or _is_near(each, math.pi))
    for factor, power in factors:
        if isinstance(factor, Name) and units[factor.name] == "rpm":
            if pi_power == power or _has(factors, 60, -power):
                return _TURNS
        elif (share := share_unit(factor, units)) and not isinstance(factor, Number):
            if _has(factors, _whole_of(share), -power) or _has(factors, 1 / _whole_of(share), power):
                return _PER_CENT
        elif _converts_degrees(factors, power, pi_power) and measure(factor, units, values).dimension.angle == 1:
            return _DEGREES
    return None


def _converts_degrees(factors: list[_Factor], power: int, pi_power: int) -> bool:
    if any(_is_near(each, math.pi / 180) or _is_near(each, 180 / math.pi) for each, _ in factors):
        return True
    return any(_has(factors, turn, -power) or (pi_power and _has(factors, turn, power)) for turn in (180, 360))


def _factors(node: Node, power: int = 1) -> Iterator[_Factor]:
    match node:
        case Binary("*" | "/" as operator, left, right):
            yield from _factors(left, power)
            yield from _factors(right, power if operator == "*" else -power)
        case Negation(operand):
            yield from _factors(operand, power)
        case _:
            yield node, power


def _has(factors: list[_Factor], number: float, power: int) -> bool:
    return any(its == power and _is_near(each, number, 1e-9) for each, its in factors)


def _is_near(node: Node, number: float, within: float = 0.003) -> bool:
    return isinstance(node, Number) and not node.unit and math.isclose(read(node.figure), number, rel_tol=within)
