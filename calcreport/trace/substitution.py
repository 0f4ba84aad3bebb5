"""Puts the numbers into a step's formula, with such units and digits that a calculator gives the printed result."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from calcreport.common.errors import InputError
from calcreport.maths.evaluation import evaluate, with_branches_taken
from calcreport.maths.expression import Call, Name, Node, Number, map_children, names, replace_names, to_text
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.numbers import (
    MOST_FIGURES,
    as_a_result,
    figures_in,
    last_place,
    read_figure,
    shortest,
    significant,
)
from calcreport.maths.units import SYSTEMS, System, convert, unit
from calcreport.trace.values import Step, Value

_RELATIVE_TOLERANCE = 0.0005  # half of the 0.1 % that the report promises


@dataclass(frozen=True)
class Substitution:
    """A formula with numbers in place of its symbols, and its result.

    `results` ends with the value as it is printed. The same result in the substituted units may stand before it.
    """

    tree: Node
    results: tuple[Number, ...]


@dataclass(slots=True)
class _Operand:
    value: Value
    unit: str
    figure: str

    @classmethod
    def of(cls, value: Value, spelling: str) -> "_Operand":
        """Return a value as an operand in the unit `spelling`. Its figure is worked out again if the unit changes."""
        if spelling == value.unit:
            return cls(value, spelling, value.figure)
        is_exact = math.isclose(read_figure(value.figure), value.number)
        return cls(value, spelling, (shortest if is_exact else significant)(value.to(spelling), 4))

    @property
    def exact(self) -> float:
        """The unrounded number, in the unit in which the operand is substituted."""
        return self.value.to(self.unit)

    def longer(self) -> str | None:
        """Return the figure with enough more digits to change it, or None if it is exact already."""
        for figures in range(figures_in(self.figure) + 1, MOST_FIGURES + 1):
            figure = as_a_result(self.exact, figures)
            if read_figure(figure) != read_figure(self.figure):
                return figure
        return None


def numbers_in(step: Step, values: Mapping[str, Value]) -> dict[str, float]:
    """Return the number for each operand of a step: its value in SI, or the bare number of an empirical formula."""
    if step.taken_in:
        return {name: values[key].to(step.taken_in.get(name, "")) for name, key in step.operands.items()}
    return {name: values[key].si for name, key in step.operands.items()}


def substitute(value: Value, values: Mapping[str, Value], stepwise: bool = False) -> Substitution:
    """Put the numbers into the formula that gave a value. Where it has an `if`, only the branch taken is kept."""
    assert isinstance(value.origin, Step)
    tree = with_branches_taken(value.origin.arithmetic, numbers_in(value.origin, values))
    return substitute_in(tree, value, values, stepwise)


def substitute_in(tree: Node, value: Value, values: Mapping[str, Value], stepwise: bool = False) -> Substitution:
    """Put the operands of the value's step into `tree`, which has no `if` and evaluates to that value."""
    assert isinstance(value.origin, Step)
    step = value.origin
    known = {name: values[step.operands[name]] for name in names(tree)}
    if step.taken_in:
        operands = {name: _Operand.of(each, step.taken_in.get(name, "")) for name, each in known.items()}
        calculator = _Calculator(tree, value.unit, bare=True)
    else:
        tree = _with_constants_named(tree, known, value)
        if value.unit != "deg":
            tree = _with_arcs_in_radians(tree, known)
        calculator, operands = _coherent(tree, value, known)
    _add_digits(calculator, operands, value, stepwise)

    def number(name: str) -> Number:
        operand = operands[name]
        return Number(operand.figure, "" if step.taken_in else operand.unit, operand.value.id)

    results = [Number(value.figure, value.unit)]
    if calculator.unit != value.unit:
        figure = significant(
            convert(read_figure(value.figure), value.unit, calculator.unit), figures_in(value.figure) + 1
        )
        results.insert(0, Number(figure, calculator.unit))
    return Substitution(replace_names(tree, number), tuple(results))


def _with_constants_named(node: Node, known: dict[str, Value], like: Value) -> Node:
    """Return the tree with a name in place of each constant that has a unit, and add those names to `known`.

    Such a constant may need converting to another unit, as an operand does.
    """
    if isinstance(node, Number) and node.unit not in ("", "deg", "%"):
        known[to_text(node)] = replace(
            like, id="", magnitude=read_figure(node.figure), unit=node.unit, figure=node.figure
        )
        return Name(to_text(node))
    return map_children(node, lambda child: _with_constants_named(child, known, like))


def _understood(spelling: str) -> float:
    """Return the factor that a reader applies without being told: 0.01 for per cent, π/180 for degrees, or else 1."""
    return (0.01 if "%" in spelling else 1) * (math.pi / 180 if re.match(r"deg\b", spelling) else 1)


@dataclass(frozen=True)
class _Calculator:
    """A checker's pocket calculator, which takes the printed numbers and converts no unit. Its result is in `unit`."""

    tree: Node
    unit: str
    bare: bool = False

    def result(self, readings: Mapping[str, tuple[float, str]]) -> float:
        """Evaluate the formula from each operand's (number, unit). Return infinity if it cannot be evaluated."""
        numbers = {
            name: number * (1 if self.bare else _understood(spelling)) for name, (number, spelling) in readings.items()
        }
        try:
            return evaluate(self.tree, numbers) / (1 if self.bare else _understood(self.unit))
        except InputError:
            return math.inf


_ARC = " in radians"


def _with_arcs_in_radians(tree: Node, known: dict[str, Value]) -> Node:
    """Return the tree with new names for the angles that must be substituted in radians, and add those to `known`.

    The tree is returned unchanged if degrees give the same result, as they do in an interpolation.
    """
    marked = _mark_arcs(tree, known)
    in_si = {name: each.si for name, each in known.items()}
    in_degrees = in_si | {name: each.number for name, each in known.items() if name.endswith(_ARC)}
    with suppress(InputError):
        if math.isclose(evaluate(marked, in_degrees), evaluate(marked, in_si)):
            return tree
    return marked


def _mark_arcs(node: Node, known: dict[str, Value]) -> Node:
    """Return the tree with a new name for each angle outside a trigonometric function, and add those to `known`.

    Such an angle is called an arc here, and is substituted in radians.
    """
    if isinstance(node, Call) and FUNCTIONS[node.function].rule == "of angle":
        return node
    if isinstance(node, Name) and known[node.name].unit == "deg":
        known[node.name + _ARC] = known[node.name]
        return Name(node.name + _ARC)
    return map_children(node, lambda child: _mark_arcs(child, known))


def _coherent(tree: Node, value: Value, known: Mapping[str, Value]) -> tuple[_Calculator, dict[str, _Operand]]:
    """Choose units in which the printed numbers give the result with no conversion. Return calculator and operands.

    The operands keep their own units if that works. Otherwise they are all converted to one system of units.
    """

    def unit_in(system: System | None, name: str) -> str:
        own = known[name].unit
        if name.endswith(_ARC):
            return "rad"
        if system is None or own in ("", "%", "deg"):
            return own
        return "degC" if unit(own).offset else system.unit_of(unit(own).dimension)

    def attempt(system: System | None, result_unit: str) -> tuple[_Calculator, dict[str, _Operand]]:
        operands = {name: _Operand.of(known[name], unit_in(system, name)) for name in names(tree)}
        return _Calculator(tree, result_unit), operands

    true = unit(value.unit).from_si(evaluate(tree, {name: each.si for name, each in known.items()}))
    for system in (None, *SYSTEMS):
        calculator, operands = attempt(system, value.unit)
        found = calculator.result({name: (each.exact, each.unit) for name, each in operands.items()})
        if math.isclose(found, true, rel_tol=1e-7):
            return calculator, operands
    in_system = attempt(SYSTEMS[0], SYSTEMS[0].unit_of(unit(value.unit).dimension))
    found = in_system[0].result({name: (each.exact, each.unit) for name, each in in_system[1].items()})
    is_celsius = unit(value.unit).dimension == unit("K").dimension and not math.isclose(
        found, unit(value.unit).to_si(true)
    )
    return attempt(SYSTEMS[0], "degC") if is_celsius else in_system


def _add_digits(calculator: _Calculator, operands: Mapping[str, _Operand], value: Value, stepwise: bool) -> None:
    """Add digits to the figures in `operands`, until calculating with them gives the value's printed result.

    The operand whose rounding matters most is lengthened first. This stops early if all the figures are exact.
    """

    def result(**exact: float) -> float:
        readings = {name: (exact.get(name, read_figure(each.figure)), each.unit) for name, each in operands.items()}
        found = calculator.result(readings)
        return convert(found, calculator.unit, value.unit) if math.isfinite(found) else found

    printed = read_figure(value.figure)
    half_a_unit = last_place(value.figure) / 2 if "." in value.figure or abs(printed) >= 1000 else 0.0
    allowed = half_a_unit if stepwise else max(2 * half_a_unit * 0.999, _RELATIVE_TOLERANCE * abs(printed))
    while not abs((found := result()) - printed) <= allowed * (1 + 1e-9):
        longer = {name: figure for name, each in operands.items() if (figure := each.longer())}
        if not longer:
            return
        effects = {name: abs(result(**{name: operands[name].exact}) - found) for name in longer}
        name = max(longer, key=lambda name: (_or_zero(effects[name]), -figures_in(longer[name])))
        operands[name].figure = longer[name]


def _or_zero(number: float) -> float:
    """Return the number, or 0 if it is NaN."""
    return 0.0 if math.isnan(number) else number
