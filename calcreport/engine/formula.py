"""A formula, written once, with its source and the unit of its result."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from calcreport.common.errors import refusal
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text, with_keys
from calcreport.maths.dimensions import exponent_names, measure, require_radians, require_unit
from calcreport.maths.evaluation import evaluate, holds, with_branches_taken
from calcreport.maths.expression import Conditional, Name, Node, names, replace_names, to_text, walk, with_lookups_named
from calcreport.maths.lists import written_out
from calcreport.maths.numbers import SIGNIFICANT_FIGURES
from calcreport.maths.parsing import STORED_LENGTH, parse_comparison, parse_equation, require_functions
from calcreport.maths.units import NUMBER, describe_dimension, pretty, unit
from calcreport.trace.values import Step, Value


@dataclass(frozen=True, eq=False)
class Formula:
    """An equation such as "E = m * v**2 / 2", with its title, its source and the unit of its result.

    An empirical formula gives `taken_in`: the unit in which each operand enters as a bare number.
    """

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
    lists: Mapping[str, int] = field(default_factory=dict)  # the length of each that it names
    tables: tuple[str, ...] = ()  # those that it reads. What each look-up gave is bound under the look-up's text

    @cached_property
    def symbol(self) -> str:
        """The symbol on the left of the equation."""
        return parse_equation(self.equation, STORED_LENGTH)[0]

    @cached_property
    def tree(self) -> Node:
        """The parsed expression on the right of the equation."""
        tree = parse_equation(self.equation, STORED_LENGTH)[1]
        require_functions(tree, self.tables)
        return tree

    @cached_property
    def in_full(self) -> Node:
        """The parsed expression, with each list written out member by member."""
        return written_out(self.tree, self.lists)

    @cached_property
    def _arithmetic(self) -> Node:
        """The expression tree that is evaluated, with lists written out and each table look-up replaced by a name.

        The name is the look-up as it is written, such as "K(theta)", so its result is passed in like any operand.
        """
        return with_lookups_named(self.in_full)

    @cached_property
    def _has_branches(self) -> bool:
        """Whether the expression has an `if` in it. This has nothing to do with `when`."""
        return any(isinstance(each, Conditional) for each in walk(self.tree))

    @cached_property
    def operand_names(self) -> tuple[str, ...]:
        """The names of all the values that the expression and its `when` condition read."""
        if not self.when:
            return names(self.in_full)
        condition = parse_comparison(self.when)
        return tuple(dict.fromkeys(names(self.in_full) + names(condition.left) + names(condition.right)))

    @cached_property
    def clamped(self) -> "Formula":
        """This formula wrapped in max(…, 0), for printing where it would give a negative result."""
        return replace(self, equation=f"{self.symbol} = max({to_text(self.tree)}, 0)")

    def applies_to(self, operands: Mapping[str, Value]) -> bool:
        """Return whether the `when` condition holds for these operands. A formula without one always applies."""
        if not self.when:
            return True
        condition, numbers = parse_comparison(self.when), {name: value.si for name, value in operands.items()}
        return holds(evaluate(condition.left, numbers), condition.relation, evaluate(condition.right, numbers))

    @cached_property
    def _exponent_names(self) -> tuple[str, ...]:
        return exponent_names(self._arithmetic)

    def numbers(self, operands: Mapping[str, Value]) -> dict[str, float]:
        """Return the number for each operand: its value in SI, or the bare number of an empirical formula."""
        if self.taken_in:
            return {name: self._bare(name, operands[name]) for name in names(self.in_full)}
        return {name: value.si for name, value in operands.items()}

    def calculate(self, operands: Mapping[str, Value]) -> float:
        """Return the result in the formula's unit. Raise InputError if the dimensions disagree or it is undefined."""
        tree, values = self._arithmetic, self.numbers(operands)
        if self.taken_in:
            require_radians(tree, self.taken_in, self.unit)
            return evaluate(tree, values)
        if self.tables and self._has_branches:  # a table that only the other branch reads has given no value
            tree = with_branches_taken(tree, values)
        _check_dimensions(
            self,
            None if tree is self._arithmetic else tree,
            tuple((name, value.unit) for name, value in operands.items()),
            tuple((name, values[name]) for name in self._exponent_names if name in values),
        )
        return unit(self.unit).from_si(evaluate(tree, values))

    def origin(self, operands: Mapping[str, Value]) -> Step:
        """Return the step to keep in the trace. It is written in the operands' own symbols, if those all differ."""
        symbols = {name: value.symbol or name for name, value in operands.items()}
        if len(set(symbols.values())) < len(symbols) or self.lists or self.tables:
            symbols = {name: name for name in operands}
        expression, when = _renamed(self, tuple(symbols.items()))
        return Step(
            expression,
            {symbols[name]: value.id for name, value in operands.items()},
            self.source,
            {symbols[name]: spelling for name, spelling in self.taken_in.items()},
            when,
            is_never_negative=bool(self.zero_if_negative),
            lists=dict(self.lists),
        )

    def _bare(self, name: str, value: Value) -> float:
        """Return an operand's number in its `taken_in` unit. Raise InputError if that unit has another dimension."""
        spelling = self.taken_in.get(name, "")
        if unit(spelling).dimension != unit(value.unit).dimension:
            message = with_keys(
                "経験式の {name} は{found}ですが、代入する単位（`taken_in`）は{wanted}です。",
                "In an empirical formula {name} is {found}, but the unit it is taken in (`taken_in`) is {wanted}.",
            )
            wanted = Text.literal(pretty(spelling)) if spelling else describe_dimension(NUMBER)
            raise refusal(message, name=name, found=describe_dimension(unit(value.unit).dimension), wanted=wanted)
        return value.to(spelling)


@lru_cache(maxsize=4096)
def _check_dimensions(
    formula: Formula, branch: Node | None, units: tuple[tuple[str, str], ...], exponents: tuple[tuple[str, float], ...]
) -> None:
    """Raise InputError if the formula's dimensions disagree with each other, or with the unit of its result.

    `branch` is the expression with each `if` replaced by the branch taken, or None to check the whole formula. `units`
    and `exponents` are pairs by operand name, and not dictionaries, so that the call can be cached.
    """
    found = measure(branch or formula._arithmetic, dict(units), dict(exponents))
    require_unit(found, formula.unit, formula.symbol)


@lru_cache(maxsize=4096)
def _renamed(formula: Formula, symbols: tuple[tuple[str, str], ...]) -> tuple[str, str]:
    """Return the expression and the `when` condition as strings, with each operand's name replaced by its symbol.

    `symbols` has (name, symbol) pairs. The condition is "" if the formula has none.
    """
    renamed = dict(symbols)

    def written(tree: Node) -> str:
        return to_text(replace_names(tree, lambda name: Name(renamed.get(name, name))))

    if not formula.when:
        return written(formula.tree), ""
    condition = parse_comparison(formula.when)
    return written(formula.tree), f"{written(condition.left)} {condition.relation} {written(condition.right)}"
