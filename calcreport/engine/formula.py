"""A formula, written once, with its source and the unit of its result."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from calcreport.common.errors import refusal
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.maths.dimensions import exponent_names, measure, require_radians, require_unit
from calcreport.maths.evaluation import evaluate, holds
from calcreport.maths.expression import Name, Node, names, replace_names, to_text
from calcreport.maths.numbers import SIGNIFICANT_FIGURES
from calcreport.maths.parsing import parse_comparison, parse_equation
from calcreport.maths.units import NUMBER, describe, pretty, unit
from calcreport.trace.values import Step, Value


@dataclass(frozen=True, eq=False)
class Formula:
    """An empirical formula gives `taken_in`: the unit in which each operand enters as a bare number."""

    equation: str
    title: Text
    source: Source
    unit: str = ""
    why: Text = BLANK
    taken_in: Mapping[str, str] = field(default_factory=dict)
    when: str = ""  # for one branch of a rule: the condition under which it holds
    key: str = ""  # the last part of the result's id, where that is not the symbol
    figures: int = SIGNIFICANT_FIGURES
    whole: bool = False
    zero_if_negative: Text = BLANK  # for a result that cannot be negative: what to say where the equation is

    @cached_property
    def symbol(self) -> str:
        return parse_equation(self.equation)[0]

    @cached_property
    def tree(self) -> Node:
        return parse_equation(self.equation)[1]

    @cached_property
    def operand_names(self) -> tuple[str, ...]:
        if not self.when:
            return names(self.tree)
        condition = parse_comparison(self.when)
        return tuple(dict.fromkeys(names(self.tree) + names(condition.left) + names(condition.right)))

    @cached_property
    def clamped(self) -> "Formula":
        return replace(self, equation=f"{self.symbol} = max({to_text(self.tree)}, 0)")

    def only_where(self, condition: str) -> "Formula":
        return replace(self, when=condition)

    def applies_to(self, operands: Mapping[str, Value]) -> bool:
        if not self.when:
            return True
        condition, numbers = parse_comparison(self.when), {name: value.si for name, value in operands.items()}
        return holds(evaluate(condition.left, numbers), condition.relation, evaluate(condition.right, numbers))

    @cached_property
    def _exponent_names(self) -> tuple[str, ...]:
        return exponent_names(self.tree)

    def calculate(self, operands: Mapping[str, Value]) -> float:
        """The result in the formula's unit, once the dimensions are found to agree."""
        if self.taken_in:
            numbers = {name: self._bare(name, operands[name]) for name in names(self.tree)}
            require_radians(self.tree, self.taken_in, self.unit)
            return evaluate(self.tree, numbers)
        values = {name: value.si for name, value in operands.items()}
        _check_dimensions(
            self,
            tuple((name, value.unit) for name, value in operands.items()),
            tuple((name, values[name]) for name in self._exponent_names),
        )
        return unit(self.unit).from_si(evaluate(self.tree, values))

    def origin(self, operands: Mapping[str, Value]) -> Step:
        """The step as it is traced: in the operands' own symbols, where those are distinct."""
        symbols = {name: value.symbol or name for name, value in operands.items()}
        if len(set(symbols.values())) < len(symbols):
            symbols = {name: name for name in operands}
        expression, when = _renamed(self, tuple(symbols.items()))
        return Step(
            expression,
            {symbols[name]: value.id for name, value in operands.items()},
            self.source,
            {symbols[name]: spelling for name, spelling in self.taken_in.items()},
            when,
            is_never_negative=bool(self.zero_if_negative),
        )

    def _bare(self, name: str, value: Value) -> float:
        spelling = self.taken_in.get(name, "")
        if unit(spelling).dimension != unit(value.unit).dimension:
            message = Text(
                "経験式の {name} は{found}ですが、代入する単位（taken_in）は{wanted}です。",
                "In an empirical formula {name} is {found}, but the unit it is taken in (taken_in) is {wanted}.",
            )
            wanted = Text.literal(pretty(spelling)) if spelling else describe(NUMBER)
            raise refusal(message, name=name, found=describe(unit(value.unit).dimension), wanted=wanted)
        return value.to(spelling)


@lru_cache(maxsize=4096)
def _check_dimensions(
    formula: Formula, units: tuple[tuple[str, str], ...], exponents: tuple[tuple[str, float], ...]
) -> None:
    require_unit(measure(formula.tree, dict(units), dict(exponents)), formula.unit, formula.symbol)


@lru_cache(maxsize=4096)
def _renamed(formula: Formula, symbols: tuple[tuple[str, str], ...]) -> tuple[str, str]:
    def written(tree: Node) -> str:
        return to_text(replace_names(tree, lambda name: Name(dict(symbols)[name])))

    if not formula.when:
        return written(formula.tree), ""
    condition = parse_comparison(formula.when)
    return written(formula.tree), f"{written(condition.left)} {condition.relation} {written(condition.right)}"
