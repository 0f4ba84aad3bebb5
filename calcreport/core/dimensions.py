"""Whether an expression makes sense in its units, and what it measures."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from calcreport.core.errors import refusal
from calcreport.core.evaluation import evaluate
from calcreport.core.expression import Binary, Call, Name, Negation, Node, Number, Pi, names, to_text, walk
from calcreport.core.functions import FUNCTIONS
from calcreport.core.numbers import read
from calcreport.core.text import Text
from calcreport.core.units import ANGLE, NUMBER, SYSTEMS, Dimension, describe, pretty, unit

_MISMATCH = Text(
    "{part} で次元の異なる量（{left}と{right}）を加減または比較しています。",
    "{part} adds or compares {left} and {right}.",
)
_WRONG_ARGUMENT = Text("{part} には{wanted}が必要ですが、{found}です。", "{part} needs {wanted}, but has {found}.")
_SCALED_CELSIUS = Text(
    "{part} で °C の温度をそのまま使っています。温度差は K で与えるか、二つの温度の差をとってください。",
    "{part} uses a temperature in °C as if it were a difference. Give a difference in K, or subtract two temperatures.",
)


@dataclass(frozen=True, slots=True)
class Measure:
    dimension: Dimension
    celsius: Fraction = Fraction(0)  # how many times the offset of °C is in it
    is_zero: bool = False  # a literal 0 goes with any dimension
    has_pi: bool = False  # pi / 6 may stand for an angle

    def fits(self, other: Dimension) -> bool:
        if self.is_zero or self.dimension == other or (self.has_pi and (self.dimension, other) == (NUMBER, ANGLE)):
            return True
        # A radius times an angle is a length, but an angle is not a pure number.
        return self.dimension[:-1] == other[:-1] and any(other[:-1])

    @property
    def natural_unit(self) -> str:
        if self.celsius:
            return "degC"
        return "deg" if self.dimension == ANGLE else SYSTEMS[0].unit_of(self.dimension)


def measure(node: Node, units: Mapping[str, str], values: Mapping[str, float]) -> Measure:
    """`values` are needed only for names in an exponent."""
    match node:
        case Number(figure, spelling):
            return Measure(unit(spelling).dimension, is_zero=not read(figure))
        case Name(name):
            return Measure(unit(units[name]).dimension, Fraction(bool(unit(units[name]).offset)))
        case Pi():
            return Measure(NUMBER, has_pi=True)
        case Negation(operand):
            inner = measure(operand, units, values)
            return Measure(inner.dimension, -inner.celsius, inner.is_zero, inner.has_pi)
        case Binary():
            return _binary(node, measure(node.left, units, values), measure(node.right, units, values), values)
        case Call():
            return _call(node, [measure(argument, units, values) for argument in node.arguments])


def exponent_names(node: Node) -> tuple[str, ...]:
    powers = (each for each in walk(node) if isinstance(each, Binary) and each.operator == "**")
    return tuple(name for power in powers for name in names(power.right))


def require_unit(found: Measure, spelling: str, symbol: str) -> None:
    wanted = unit(spelling)
    is_slope = (found.dimension, spelling) == (NUMBER, "rad")
    if not (found.fits(wanted.dimension) or is_slope):
        message = Text(
            "{symbol} の式の結果は{found}ですが、結果の単位「{unit}」は{wanted}です。",
            "The formula for {symbol} gives {found}, but its unit “{unit}” is {wanted}.",
        )
        raise refusal(
            message,
            symbol=symbol,
            found=describe(found.dimension),
            unit=pretty(spelling),
            wanted=describe(wanted.dimension),
        )
    if wanted.offset and found.celsius == 0:
        message = Text(
            "{symbol} は温度差です。単位を K としてください。", "{symbol} is a difference: give its unit as K."
        )
        raise refusal(message, symbol=symbol)
    if found.celsius not in (0, 1):
        raise refusal(_SCALED_CELSIUS, part=symbol)


def common(part: str, left: Measure, right: Measure) -> Dimension:
    """The dimension of two things that are added or compared."""
    if right.fits(left.dimension) and not (left.is_zero and not right.is_zero):
        return left.dimension
    if left.fits(right.dimension):
        return right.dimension
    raise refusal(_MISMATCH, part=part, left=describe(left.dimension), right=describe(right.dimension))


def require_comparable(part: str, left: Measure, right: Measure) -> Dimension:
    dimension = common(part, left, right)
    if left.celsius != right.celsius:
        raise refusal(_SCALED_CELSIUS, part=part)
    return dimension


def _binary(node: Binary, left: Measure, right: Measure, values: Mapping[str, float]) -> Measure:
    has_pi = left.has_pi or right.has_pi
    if node.operator in ("+", "-"):
        celsius = left.celsius + right.celsius if node.operator == "+" else left.celsius - right.celsius
        return Measure(common(to_text(node), left, right), celsius, has_pi=left.has_pi and right.has_pi)
    if left.celsius or right.celsius:
        return _scaled_temperature(node, left, right)
    if node.operator == "**":
        _require(node, right, NUMBER)
        if left.dimension == NUMBER:
            return Measure(NUMBER)
        return Measure(left.dimension.power(Fraction(evaluate(node.right, values)).limit_denominator(1000)))
    return Measure(left.dimension.times(right.dimension.power(1 if node.operator == "*" else -1)), has_pi=has_pi)


def _scaled_temperature(node: Binary, left: Measure, right: Measure) -> Measure:
    """Only a literal may scale a temperature, as in a mean."""
    temperature, factor = (left, node.right) if left.celsius else (right, node.left)
    if isinstance(factor, Number) and not factor.unit and read(factor.figure):
        scale = Fraction(read(factor.figure)).limit_denominator(10**6)
        if node.operator == "*":
            return Measure(temperature.dimension, temperature.celsius * scale)
        if node.operator == "/" and left.celsius and scale:
            return Measure(temperature.dimension, temperature.celsius / scale)
    raise refusal(_SCALED_CELSIUS, part=to_text(node))


def _call(node: Call, arguments: list[Measure]) -> Measure:
    rule, first = FUNCTIONS[node.function].rule, arguments[0]
    if first.celsius and not FUNCTIONS[node.function].variadic:
        raise refusal(_SCALED_CELSIUS, part=to_text(node))
    if rule == "same":
        for other in arguments[1:]:
            dimension = require_comparable(to_text(node), first, other)
            first = Measure(dimension, first.celsius, is_zero=first.is_zero and other.is_zero)
        return first
    if rule == "root":
        return Measure(first.dimension.power(Fraction(1, 2)))
    _require(node, first, ANGLE if rule == "of angle" else NUMBER)
    return Measure(ANGLE if rule == "to angle" else NUMBER)


def _require(node: Node, found: Measure, wanted: Dimension) -> None:
    if not found.fits(wanted):
        raise refusal(_WRONG_ARGUMENT, part=to_text(node), wanted=describe(wanted), found=describe(found.dimension))
