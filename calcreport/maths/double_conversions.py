"""Refusals of a conversion written by hand, as in a spreadsheet, of a value that carries its unit already."""

import math
from collections.abc import Iterator, Mapping

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.maths.dimensions import measure
from calcreport.maths.expression import Binary, Call, Name, Negation, Node, Number, Pi, children, to_text
from calcreport.maths.numbers import read_figure
from calcreport.maths.units import SHARES, unit

_Factor = tuple[Node, int]  # with its power, 1 or −1

_WHOLE = {"%": 100, "permille": 1000}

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
    """Refuse an expression that converts an angle, a percentage or a speed of rotation by hand.

    `spelling` is the unit of the result. The expression's dimensions must already be known to agree.
    """
    if spelling in SHARES and _has_factor(list(factors_of(tree)), _WHOLE[spelling], 1):
        raise refusal(_PER_CENT, part=to_text(tree))
    _refuse_in_any_part(tree, units, values)


def require_rpm_converted_once(tree: Node, units: Mapping[str, str]) -> None:
    """Refuse ω / 2π or 9.55 ω in an expression that gives, or is compared with, a speed in rpm."""
    factors = list(factors_of(tree))
    rates = (each for each, power in factors if power == 1 and isinstance(each, Name))
    has_rate = any(unit(units[each.name]).dimension == unit("rpm").dimension for each in rates)
    if has_rate and (_power_of_pi(factors) < 0 or any(_is_near(each, 30 / math.pi) for each, _ in factors)):
        raise refusal(_TURNS, part=to_text(tree))


def share_unit(node: Node, units: Mapping[str, str]) -> str:
    """Return "%" or "permille" if the expression only adds or scales values in that unit, and otherwise ""."""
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


def _refuse_in_any_part(node: Node, units: Mapping[str, str], values: Mapping[str, float]) -> None:
    """Refuse an expression if it, or any part of it, converts an angle, a percentage or a speed of rotation by hand."""
    factors = list(factors_of(node))
    if len(factors) > 1:
        if cause := _double_conversion_in(factors, units, values):
            raise refusal(cause, part=to_text(node))
    elif isinstance(node, Binary) and node.operator in ("+", "-"):
        for one, other in ((node.left, node.right), (node.right, node.left)):
            if (share := share_unit(other, units)) and _is_near(one, _WHOLE[share], 1e-9):
                raise refusal(_PER_CENT, part=to_text(node))
    for factor, _ in factors:
        for child in children(factor) if len(factors) == 1 else (factor,):
            _refuse_in_any_part(child, units, values)


def _double_conversion_in(factors: list[_Factor], units: Mapping[str, str], values: Mapping[str, float]) -> Text | None:
    """Return the message for a product whose factors convert one of its quantities twice, or None if they do not."""
    pi_power = _power_of_pi(factors)
    for factor, power in factors:
        if isinstance(factor, Name) and units[factor.name] == "rpm":
            if pi_power == power or _has_factor(factors, 60, -power):
                return _TURNS
        elif (share := share_unit(factor, units)) and not isinstance(factor, Number):
            if _has_factor(factors, _WHOLE[share], -power) or _has_factor(factors, 1 / _WHOLE[share], power):
                return _PER_CENT
        elif _converts_degrees(factors, power, pi_power) and measure(factor, units, values).dimension.angle == 1:
            return _DEGREES
    return None


def _power_of_pi(factors: list[_Factor]) -> int:
    """Return the net power of π in a product. A number such as 3.14 counts as π."""
    return sum(power for each, power in factors if isinstance(each, Pi) or _is_near(each, math.pi))


def _converts_degrees(factors: list[_Factor], power: int, pi_power: int) -> bool:
    """Return whether a product has a factor such as 180, 360 or 57.3 that would convert an angle in it.

    `power` is 1 if the angle multiplies and −1 if it divides. `pi_power` is the net power of π in the product.
    """
    if any(_is_near(each, math.pi / 180) or _is_near(each, 180 / math.pi) for each, _ in factors):
        return True
    return any(
        _has_factor(factors, turn, -power) or (pi_power and _has_factor(factors, turn, power)) for turn in (180, 360)
    )


def factors_of(node: Node, power: int = 1) -> Iterator[_Factor]:
    """Yield each factor of a product or quotient, with the power 1 if it multiplies and −1 if it divides."""
    match node:
        case Binary("*" | "/" as operator, left, right):
            yield from factors_of(left, power)
            yield from factors_of(right, power if operator == "*" else -power)
        case Negation(operand):
            yield from factors_of(operand, power)
        case _:
            yield node, power


def _has_factor(factors: list[_Factor], number: float, power: int) -> bool:
    """Return whether a product multiplies by this bare number (`power` is 1), or divides by it (`power` is −1)."""
    return any(its == power and _is_near(each, number, 1e-9) for each, its in factors)


def _is_near(node: Node, number: float, within: float = 0.003) -> bool:
    """Return whether the node is a number with no unit that is within that share of `number`."""
    return isinstance(node, Number) and not node.unit and math.isclose(read_figure(node.figure), number, rel_tol=within)
