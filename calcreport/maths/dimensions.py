"""Dimensional analysis: the dimension of an expression, and refusals of one whose units disagree."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from calcreport.common.errors import InputError, refusal
from calcreport.common.text import Text, with_keys
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import (
    Binary,
    Call,
    Conditional,
    Name,
    Negation,
    Node,
    Number,
    Pi,
    comparisons_in,
    condition_text,
    names,
    replace_names,
    to_text,
    walk,
)
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.numbers import read_figure
from calcreport.maths.units import ANGLE, NUMBER, SHARES, SYSTEMS, Dimension, describe_dimension, pretty, unit

_HIGHEST_POWER = 24  # of a unit. Far higher, its factor would overflow

_TOO_HIGH = Text(
    "{part} の単位の次数が高すぎます。指数を確認してください。", "{part} raises a unit too high. Check the exponent."
)
_MISMATCH = Text(
    "{part} で次元の異なる量（{left}と{right}）を加減または比較しています。",
    "{part} adds or compares {left} and {right}.",
)
_WRONG_RESULT = Text(
    "{symbol} の式の結果は{found}ですが、結果の単位「{unit}」は{wanted}です。",
    "The formula for {symbol} gives {found}, but its unit “{unit}” is {wanted}.",
)
_WRONG_ARGUMENT = Text("{part} には{wanted}が必要ですが、{found}です。", "{part} needs {wanted}, but has {found}.")
_AS_AN_ANGLE = Text(
    '角度は "30 deg" のように単位を付けて与えます。βx や ωt の形では、係数の単位を rad/m や rad/s とし、'
    '別の式で求める場合は unit = "rad" としてください。',
    'Give an angle its unit, as in "30 deg". In a form such as βx or ωt, give the coefficient in rad/m or rad/s; '
    'a step that finds such an angle takes unit = "rad".',
)
_IN_STEPS_OF = Text(
    "単位のある量は、ceil(L / 10 mm) * 10 mm のように、刻みで割ってから丸めてください。",
    "To round a quantity, divide it by the step first, as in ceil(L / 10 mm) * 10 mm.",
)
_GIVE_UNITS = Text("定数には 50 mm のように単位を付けられます。", "A constant may have a unit, as in 50 mm.")
_IN_RADIANS = Text(
    "角度の定数には 45° のように単位を付けます。角度を rad 単位の数値として使うには theta / 1 rad と書きます。",
    "Give a constant angle its unit, as in 45°. To use an angle as a number of radians, write theta / 1 rad.",
)
_IF_EMPIRICAL = with_keys(
    '経験式であれば、代入する単位を taken_in = {{ f_ck = "N/mm2" }} のように、結果の単位を `unit` で指定してください。',
    'If the formula is empirical, name the units that it takes, as in taken_in = {{ f_ck = "N/mm2" }}, '
    "and that of its result as `unit`.",
).format()
_SLOPE = Text(
    'こう配を角度にするには atan(x) とするか、微小角として unit = "rad" としてください。',
    'For the angle of a slope, write atan(x), or take it as a small angle with unit = "rad".',
)
_WEIGHT = Text(
    "t と kg は質量です（lb も同じ）。重量や応力は tf、kgf/cm2、lbf、kN などで与えるか、"
    "9.8 m/s^2 のように単位を付けた重力加速度を掛けてください。",
    "t and kg are masses, and so is lb. Give a weight or a stress with a force in its unit, as in tf, kgf/cm2, lbf "
    "or kN, or multiply by gravity with its unit, as in 9.8 m/s^2.",
)
_SCALED_CELSIUS = Text(
    "{part} で °C の温度をそのまま使っています。温度差は K で与えるか、二つの温度の差をとってください。",
    "{part} uses a temperature in °C as if it were a difference. Give a difference in K, or subtract two temperatures.",
)
_A_DIFFERENCE = Text(
    "{symbol} は温度差です。単位を K としてください。", "{symbol} is a difference: give its unit as K."
)
_CYCLES_AS_RADIANS = Text(
    "{part} で Hz と rad/s を同じものとして扱っています。2 * pi で換算してください。",
    "{part} takes Hz and rad/s to be the same. Convert with 2 * pi.",
)
_TURNS_AS_RADIANS = Text(
    "{part} で、rpm と、角度を含まない量とを同じものとして扱っています。1/s は毎秒 1 回転とも 1 rad とも読め、"
    "2π 倍の差が生じます。1 回転は 360° と書いてください（n = 360° / T、n = 360° * v / (pi * D)、T = 360° / n）。"
    "角速度であれば 1 rad を掛けます（n = 1 rad * v / r）。",
    "{part} mixes rpm with a quantity that has no angle in it. 1/s could be one turn or one radian a second, "
    "which differ by 2π. Write a turn as 360°: n = 360° / T, n = 360° * v / (pi * D), T = 360° / n. "
    "For radians, multiply by 1 rad: n = 1 rad * v / r.",
)
_BARE_ANGLE = with_keys(
    "経験式では、三角関数の角度と 30° のような角度は rad 単位の数値になります。"
    '角度は `taken_in` と `unit` で "rad" とするか、別の式で求めてください。',
    "In an empirical formula, trigonometric functions and angles such as 30° work in radians. "
    'Give the angle as "rad" in `taken_in` and `unit`, or find it in a step of its own.',
)


@dataclass(frozen=True)
class Measure:
    """The dimension of an expression, with what is needed to catch slips in temperatures, angles and rotations."""

    dimension: Dimension
    celsius: Fraction = Fraction(0)  # how many times the offset of °C is in it
    is_zero: bool = False  # a literal 0 goes with any dimension
    has_pi: bool = False  # pi / 6 may stand for an angle
    in_cycles: bool = False  # from Hz, and not yet multiplied by pi
    in_turns: bool = False  # from rpm, whose angle has not cancelled
    pi_power: int = 0  # of a product: 1 for 2 * pi / T, and −1 for v / (pi * D)

    def fits(self, other: Dimension) -> bool:
        """Return whether the expression can stand where a quantity of the dimension `other` is wanted."""
        if self.is_zero or self.dimension == other or (self.has_pi and (self.dimension, other) == (NUMBER, ANGLE)):
            return True
        # A radius times an angle is a length, but an angle is not a pure number.
        return self.dimension[:-1] == other[:-1] and any(other[:-1])

    def unit_like(self, spellings: Iterable[str]) -> str:
        """Return a unit for this dimension: the first of `spellings` that has it, or else one made of kN, m, t and s.

        Given the operands' units, it makes millimetres give millimetres. A percentage is never chosen.
        """
        if self.celsius:
            return "degC"
        mass, length, *_, angle = self.dimension
        # A radius times an angle is a length. A curvature keeps its rad/m, and a stiffness its kN·m/rad.
        is_arc = (angle > 0 and (length > 0 or mass)) or (angle < 0 < length and not mass)
        found = self.dimension._replace(angle=Fraction(0)) if is_arc else self.dimension
        alike = (each for each in spellings if unit(each).dimension == found and each not in SHARES)
        natural = "deg" if found == ANGLE else SYSTEMS[0].unit_of(found)
        return next((each for each in alike if not unit(each).offset), natural)


def measure(node: Node, units: Mapping[str, str], values: Mapping[str, float]) -> Measure:
    """Return the dimension of an expression, and refuse one whose units disagree.

    `units` has the unit of each name. `values` are needed only for names in an exponent.
    """
    match node:
        case Number(figure, spelling):
            return replace(_measure_unit(spelling), is_zero=not read_figure(figure) and spelling in ("", "deg"))
        case Name(name):
            return _measure_unit(units[name])
        case Pi():
            return Measure(NUMBER, has_pi=True, pi_power=1)
        case Negation(operand):
            inner = measure(operand, units, values)
            return replace(inner, celsius=-inner.celsius)
        case Binary():
            found = _measure_binary(node, measure(node.left, units, values), measure(node.right, units, values), values)
            if max(map(abs, found.dimension)) > _HIGHEST_POWER:
                raise refusal(_TOO_HIGH, part=to_text(node))
            return found
        case Call():
            arguments = [measure(argument, units, values) for argument in node.arguments]
            # Measuring an angle again would double the time at each level of nesting.
            lacks_angle = FUNCTIONS[node.function].rule == "of angle" and not arguments[0].fits(ANGLE)
            if lacks_angle and _is_ratio(node.arguments[0], units, values):
                arguments = [Measure(ANGLE)]
            return _measure_call(node, arguments)
        case Conditional(test, then, otherwise):
            for each in comparisons_in(test):
                sides = (measure(side, units, values) for side in (each.left, each.right))
                require_comparable(condition_text(each), *sides)
            return _measure_any_of(to_text(node), [measure(each, units, values) for each in (then, otherwise)])
    raise TypeError("lists are written out, and look-ups named, before this")


def _is_ratio(node: Node, units: Mapping[str, str], values: Mapping[str, float]) -> bool:
    """Return whether an expression is a ratio of quantities whose units cancel, such as βx or s/2r.

    Such a ratio is an angle in radians. With a large bare factor it may be in degrees, and does not count.
    """
    if isinstance(node, Binary) and node.operator in ("+", "-"):
        sides = [(each, measure(each, units, values)) for each in (node.left, node.right)]
        return all(found.fits(ANGLE) or _is_ratio(each, units, values) for each, found in sides)
    whole, leaves = measure(node, units, values), [each for each in walk(node) if isinstance(each, Name | Number)]
    quantities = [each for each in leaves if measure(each, units, values).dimension != NUMBER]
    is_small = all(
        each in quantities or (isinstance(each, Number) and read_figure(each.figure) <= 4) for each in leaves
    )
    is_plain = all(each.function == "sqrt" for each in walk(node) if isinstance(each, Call))
    return whole.dimension == NUMBER and not whole.in_cycles and bool(quantities) and is_small and is_plain


def _measure_unit(spelling: str) -> Measure:
    """Return the `Measure` of a value in this unit: its dimension, and whether it has an offset, Hz or rpm in it."""
    celsius = Fraction(bool(unit(spelling).offset))
    return Measure(unit(spelling).dimension, celsius, in_cycles="Hz" in spelling, in_turns="rpm" in spelling)


def require_radians(node: Node, taken_in: Mapping[str, str], spelling: str) -> None:
    """Refuse an empirical formula in which a bare number of degrees would be taken for a number of radians."""
    bare = replace_names(node, lambda name: Pi() if taken_in.get(name) == "rad" else Number("1"))
    try:
        found = measure(bare, {}, {})
    except InputError:
        raise refusal(_BARE_ANGLE) from None
    if found.dimension.angle and not found.has_pi and unit(spelling).dimension.angle and spelling != "rad":
        raise refusal(_BARE_ANGLE)


def exponent_names(node: Node) -> tuple[str, ...]:
    """Return the names that appear in an exponent, whose values can change the expression's dimension."""
    powers = (each for each in walk(node) if isinstance(each, Binary) and each.operator == "**")
    return tuple(name for power in powers for name in names(power.right))


def require_unit(found: Measure, spelling: str, symbol: str) -> None:
    """Refuse the formula for `symbol` unless its result, of the dimension `found`, can be given in `spelling`."""
    wanted = unit(spelling)
    is_slope = (found.dimension, spelling) == (NUMBER, "rad")
    if not (found.fits(wanted.dimension) or is_slope):
        message = _WRONG_RESULT.format(
            symbol=symbol,
            found=describe_dimension(found.dimension),
            unit=pretty(spelling),
            wanted=describe_dimension(wanted.dimension),
        )
        if (found.dimension, wanted.dimension) == (NUMBER, ANGLE):
            raise refusal(message + _SLOPE)
        raise refusal(message + (_WEIGHT if _is_weight_of(wanted.dimension, found.dimension) else _IF_EMPIRICAL))
    _require_converted(symbol, found, _measure_unit(spelling))
    if found.dimension == unit("s/rad").dimension:  # 1 / n would later pass for a time
        _require_converted(symbol, found, _measure_unit("s"))
    if wanted.offset and found.celsius == 0:
        raise refusal(_A_DIFFERENCE, symbol=symbol)
    if found.celsius not in (0, 1):
        raise refusal(_SCALED_CELSIUS, part=symbol)


def _require_converted(part: str, left: Measure, right: Measure) -> None:
    """Refuse two sides that treat Hz or rpm as if it were rad/s."""
    is_mixed = (left.in_cycles or right.in_cycles) and left.dimension.angle != right.dimension.angle
    if is_mixed and not (left.has_pi or right.has_pi):
        raise refusal(_CYCLES_AS_RADIANS, part=part)
    if (left.in_turns or right.in_turns) and _counts_turns(left, right):
        raise refusal(_TURNS_AS_RADIANS, part=part)


def _counts_turns(left: Measure, right: Measure) -> bool:
    """Return whether two sides confuse turns with radians, as n = 1 / T does with n in rpm.

    That is so if they are rates, periods or flows, only one has an angle in it, and the other has no π to make up for
    it. A radius or a torque times an angle is always in radians, so those are not tested.
    """
    one, other = left.dimension, right.dimension
    is_per_turn = one[:-1] == other[:-1] and one.time and not one.mass and one.length in (0, 3)
    return bool(is_per_turn) and one.angle != other.angle and one.angle + left.pi_power != other.angle + right.pi_power


def _is_weight_of(weight: Dimension, mass: Dimension) -> bool:
    """Return whether the dimension `weight` is the dimension `mass` times an acceleration, as kN/m is of t/m."""
    return bool(mass.mass) and mass.times(unit("m/s^2").dimension) == weight


def _common_dimension(part: str, left: Measure, right: Measure) -> Dimension:
    """Return the dimension of two things that are added or compared, and refuse two that differ."""
    _require_converted(part, left, right)
    if right.fits(left.dimension) and not (left.is_zero and not right.is_zero):
        return left.dimension
    if left.fits(right.dimension):
        return right.dimension
    message = _MISMATCH.format(
        part=part, left=describe_dimension(left.dimension), right=describe_dimension(right.dimension)
    )
    if left.dimension.is_fractional or right.dimension.is_fractional:
        raise refusal(message + _IF_EMPIRICAL)
    if _is_weight_of(left.dimension, right.dimension) or _is_weight_of(right.dimension, left.dimension):
        raise refusal(message + _WEIGHT)
    if {left.dimension, right.dimension} == {ANGLE, NUMBER}:
        raise refusal(message + _IN_RADIANS)
    raise refusal(message + _GIVE_UNITS if NUMBER in (left.dimension, right.dimension) else message)


def require_comparable(part: str, left: Measure, right: Measure) -> Dimension:
    """Return the dimension of two things that are compared. Refuse unlike ones, quoting the expression `part`."""
    dimension = _common_dimension(part, left, right)
    if left.celsius != right.celsius:
        raise refusal(_SCALED_CELSIUS, part=part)
    return dimension


def _measure_binary(node: Binary, left: Measure, right: Measure, values: Mapping[str, float]) -> Measure:
    """Return the `Measure` of a sum, difference, product, quotient or power, from those of its two sides.

    Refuse a sum of unlike dimensions, an exponent that has a dimension, and a misuse of a temperature in °C.
    """
    has_pi, in_cycles = left.has_pi or right.has_pi, left.in_cycles or right.in_cycles
    in_turns = left.in_turns or right.in_turns
    if node.operator in ("+", "-"):
        celsius = left.celsius + right.celsius if node.operator == "+" else left.celsius - right.celsius
        dimension = _common_dimension(to_text(node), left, right)
        has_pi, pi_power = left.has_pi and right.has_pi, left.pi_power if left.pi_power == right.pi_power else 0
        return Measure(dimension, celsius, has_pi=has_pi, in_cycles=in_cycles, in_turns=in_turns, pi_power=pi_power)
    if left.celsius or right.celsius:
        return _measure_scaled_temperature(node, left, right)
    if node.operator == "**":
        _require_dimension(node, right, NUMBER)
        if left.dimension == NUMBER:
            return Measure(NUMBER)
        exponent = Fraction(evaluate(node.right, values)).limit_denominator(1000)
        return Measure(left.dimension.power(exponent), in_turns=in_turns, pi_power=int(left.pi_power * exponent))
    sign = 1 if node.operator == "*" else -1
    dimension = left.dimension.times(right.dimension.power(sign))
    in_cycles, in_turns = in_cycles and not has_pi, in_turns and bool(dimension.angle)
    pi_power = left.pi_power + sign * right.pi_power
    return Measure(dimension, has_pi=has_pi, in_cycles=in_cycles, in_turns=in_turns, pi_power=pi_power)


def _measure_scaled_temperature(node: Binary, left: Measure, right: Measure) -> Measure:
    """Return the dimension of a temperature times or over a bare constant, as in a mean. Refuse any other product."""
    temperature, factor = (left, node.right) if left.celsius else (right, node.left)
    if isinstance(factor, Number) and not factor.unit and read_figure(factor.figure):
        scale = Fraction(read_figure(factor.figure)).limit_denominator(10**6)
        if node.operator == "*":
            return Measure(temperature.dimension, temperature.celsius * scale)
        if node.operator == "/" and left.celsius and scale:
            return Measure(temperature.dimension, temperature.celsius / scale)
    raise refusal(_SCALED_CELSIUS, part=to_text(node))


def _measure_any_of(part: str, measures: list[Measure]) -> Measure:
    """Return the dimension that several expressions share, where any one of them may be the result.

    Refuse expressions whose dimensions differ, quoting `part`.
    """
    first = measures[0]
    for other in measures[1:]:
        dimension = require_comparable(part, first, other)
        is_zero, in_cycles = first.is_zero and other.is_zero, first.in_cycles or other.in_cycles
        in_turns = first.in_turns or other.in_turns
        first = Measure(dimension, first.celsius, is_zero, in_cycles=in_cycles, in_turns=in_turns)
    return first


def _measure_call(node: Call, arguments: list[Measure]) -> Measure:
    """Return the `Measure` of a function's result, from those of its arguments. Refuse unsuitable arguments."""
    rule, first = FUNCTIONS[node.function].rule, arguments[0]
    if first.celsius and node.function not in ("min", "max"):
        raise refusal(_SCALED_CELSIUS, part=to_text(node))
    if rule in ("same", "slope"):
        found = _measure_any_of(to_text(node), arguments)
        return found if rule == "same" else Measure(ANGLE)
    if rule == "root":
        return Measure(first.dimension.power(Fraction(1, 2)))
    if rule != "of radians" or first.dimension != ANGLE:
        for each in arguments:
            _require_dimension(node, each, ANGLE if rule == "of angle" else NUMBER)
    return Measure(ANGLE if rule == "to angle" else NUMBER)


def _require_dimension(node: Node, found: Measure, wanted: Dimension) -> None:
    """Refuse the function call or power `node` unless its argument, `found`, has the dimension `wanted`."""
    if found.fits(wanted):
        return
    if wanted == ANGLE and found.in_cycles:
        raise refusal(_CYCLES_AS_RADIANS, part=to_text(node))
    message = _WRONG_ARGUMENT.format(
        part=to_text(node), wanted=describe_dimension(wanted), found=describe_dimension(found.dimension)
    )
    is_rounding = isinstance(node, Call) and node.function in ("ceil", "floor", "round")
    raise refusal(message + (_AS_AN_ANGLE if wanted == ANGLE else _IN_STEPS_OF if is_rounding else _IF_EMPIRICAL))
