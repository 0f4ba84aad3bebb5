"""Units, known by a canonical spelling such as `kN/m^2`, and defined in a small pint registry of our own."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pint

from calcreport.common.text import Text
from calcreport.maths.numbers import superscript

_DEFINITIONS = Path(__file__).with_name("units.txt")

DIFFERENCES = {"degC": "K", "degF": "degR"}  # of each scale of temperature
SHARES = ("%", "permille")
_PRINTED = {
    "degC": "°C",
    "degF": "°F",
    "degR": "°R",
    "deg": "°",
    "hour": "h",
    "year": "yr",
    "permille": "‰",
    "um": "μm",
}


class Dimension(NamedTuple):
    """The exponents of the base quantities. An angle counts as one of them."""

    mass: Fraction = Fraction(0)
    length: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    temperature: Fraction = Fraction(0)
    angle: Fraction = Fraction(0)

    def times(self, other: "Dimension") -> "Dimension":
        """Return the dimension of a product."""
        return Dimension(*(mine + theirs if theirs else mine for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: Fraction | int) -> "Dimension":
        """Return this dimension raised to a power."""
        return Dimension(*(mine and mine * exponent for mine in self))

    @property
    def is_fractional(self) -> bool:
        """Whether any exponent is not a whole number."""
        return any(each.denominator != 1 for each in self)


NUMBER = Dimension()
ANGLE = Dimension(angle=Fraction(1))


@dataclass(frozen=True)
class Unit:
    """The size and dimension of a unit. A magnitude in it is `magnitude * factor + offset` in SI."""

    factor: float
    offset: float
    dimension: Dimension

    def to_si(self, magnitude: float) -> float:
        """Convert a magnitude in this unit to SI base units."""
        return magnitude * self.factor + self.offset

    def from_si(self, si: float) -> float:
        """Convert a magnitude in SI base units to this unit."""
        return (si - self.offset) / self.factor


@cache
def _registry() -> "pint.UnitRegistry[float]":
    return pint.UnitRegistry(str(_DEFINITIONS))


@cache
def unit_names() -> tuple[str, ...]:
    """Return the canonical name of every unit in the registry."""
    names = re.findall(r"^(\w+) =", _DEFINITIONS.read_text("utf-8"), re.MULTILINE)
    return tuple(name.replace("percent", "%") for name in names)


@cache
def unit(spelling: str) -> Unit:
    """Return the unit with this canonical spelling."""
    registry = _registry()
    zero = registry.Quantity(0.0, spelling).to_root_units()
    offset = float(zero.magnitude)
    step = DIFFERENCES.get(spelling, spelling)
    factor = float(registry.Quantity(1.0, step).to_root_units().magnitude)
    exponents = (Fraction(str(zero.dimensionality[f"[{base}]"])).limit_denominator(1000) for base in Dimension._fields)
    return Unit(factor, offset, Dimension(*exponents))


def convert(magnitude: float, source: str, target: str) -> float:
    """Convert a magnitude from the unit `source` to the unit `target`, and remove floating-point noise."""
    if source == target:
        return magnitude
    # 1200 mm must give 1.2 m, not its neighbour in binary.
    return float(f"{unit(target).from_si(unit(source).to_si(magnitude)):.14g}")


def spell(powers: list[tuple[str, Fraction]]) -> str:
    """Return the canonical spelling of a product of units, each given by its name and its exponent."""

    def term(name: str, exponent: Fraction) -> str:
        return name if exponent == 1 else f"{name}^{float(exponent):.12g}"

    above = "*".join(term(name, exponent) for name, exponent in powers if exponent > 0)
    below = "".join("/" + term(name, -exponent) for name, exponent in powers if exponent < 0)
    return (above or "1") + below if below else above


class System(NamedTuple):
    """A consistent set of units, in which a formula also holds for the bare numbers."""

    force: str
    length: str
    mass: str

    def unit_of(self, dimension: Dimension) -> str:
        """Return the spelling of this system's unit for a dimension."""
        mass, length, time, temperature, angle = dimension
        if mass and time == -2 * mass:
            powers = [(self.force, mass), (self.length, length - mass)]
        else:
            powers = [(self.mass, mass), (self.length, length), ("s", time)]
        return spell([("rad", angle), *powers, ("K", temperature)])


SYSTEMS = (System("kN", "m", "t"), System("N", "mm", "t"), System("N", "m", "kg"))

_KINDS = {
    "": Text("無次元の数", "a pure number"),
    "m": Text("長さ", "a length"),
    "m^2": Text("面積", "an area"),
    "t": Text("質量", "a mass"),
    "s": Text("時間", "a time"),
    "m/s": Text("速度", "a velocity"),
    "kN": Text("力", "a force"),
    "kN*m": Text("エネルギーまたはモーメント", "an energy or a moment"),
    "kN/m": Text("ばね定数", "a stiffness"),
    "kN/m^2": Text("圧力", "a pressure"),
    "t/m^3": Text("密度", "a density"),
    "rad": Text("角度", "an angle"),
    "K": Text("温度", "a temperature"),
}


def describe_dimension(dimension: Dimension) -> Text:
    """Return words for a dimension, such as "a force", for use in a message."""
    spelling = SYSTEMS[0].unit_of(dimension)
    return _KINDS.get(spelling) or Text("{unit} の量", "a quantity in {unit}").format(unit=pretty(spelling))


@cache
def pretty(spelling: str) -> str:
    """Return a unit as it is printed, such as kN·m² for `kN*m^2`."""
    spelling = re.sub(r"\^(\d+)(?![.\d])", lambda power: superscript(power[1]), spelling)
    spelling = re.sub(r"\^(\d+\.\d{4,})", lambda power: f"^({Fraction(power[1]).limit_denominator(1000)})", spelling)
    return re.sub("[A-Za-z]+", lambda name: _PRINTED.get(name[0], name[0]), spelling).replace("*", "·")


def with_unit(figure: str, spelling: str) -> str:
    """Return a printed figure followed by its printed unit."""
    if spelling.startswith("1/"):
        return f"{figure} {pretty(spelling[1:])}"
    return figure + pretty(spelling) if spelling in ("", "deg") else f"{figure} {pretty(spelling)}"
