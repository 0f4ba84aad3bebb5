"""Traced values, where each came from, and the checks made on them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from calcreport.common.errors import Place
from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.maths.evaluation import holds
from calcreport.maths.expression import Node, Relation, with_lookups_named
from calcreport.maths.lists import written_out
from calcreport.maths.parsing import parse
from calcreport.maths.units import convert, unit, with_unit
from calcreport.trace.conditions import OPPOSITE, Assumption, Condition


@dataclass(frozen=True)
class Step:
    """The origin of a value that a formula gave.

    `operands` maps each name in the expression to a value's id. It also maps the text of each table look-up that was
    made to the id of its result.
    """

    expression: str
    operands: dict[str, str]
    source: Source
    taken_in: dict[str, str] = field(default_factory=dict)  # the units of an empirical formula
    when: str = ""  # the condition under which this branch of a rule holds
    table: tuple[tuple[str, str], ...] = ()  # a look-up: the ids of every row, as (x, y)
    argument: str = ""  # and the id of the value looked up
    is_never_negative: bool = False  # had the expression been negative, the value would be zero
    lists: dict[str, int] = field(default_factory=dict)  # the length of each that it names
    row: Literal["", "below", "above"] = ""  # a look-up in a stepped table takes the row at or below, or above
    kind: Literal["step"] = "step"

    @property
    def arithmetic(self) -> Node:
        """The expression as a tree of operands alone, with lists written out and look-ups replaced by their names."""
        tree = parse(self.expression)
        return with_lookups_named(written_out(tree, self.lists) if self.lists else tree)


@dataclass(frozen=True)
class Solution:
    """The origin of a value that was found numerically, or from a file of records."""

    method: Text
    operands: tuple[str, ...]
    source: Source
    equation: str = ""  # of which it is the root
    tolerance: float = 0  # in the value's unit: how far another machine's simulation may differ
    kind: Literal["solution"] = "solution"


@dataclass(frozen=True)
class Choice:
    """The origin of a word that the program chose, such as a fender's model, with the reason for it."""

    reason: Text
    operands: tuple[str, ...]
    source: Source
    kind: Literal["choice"] = "choice"


Origin = Input | Link | Default | Constant | Step | Solution | Choice


@dataclass(frozen=True, slots=True)
class Value:
    """A traced number with its unit, or a traced word.

    `magnitude` is unrounded and `figure` is how it is printed. A word is printed as its `wording`. `selected_by` and
    `assumes` hold the words and comparisons that led to this value or formula in place of another.

    Comparing a value gives a `Condition`. A plain number is then taken in the value's own unit.
    """

    id: str
    symbol: str
    title: Text
    magnitude: float | str
    unit: str
    figure: str
    origin: Origin
    wording: Text = BLANK
    selected_by: tuple[str, ...] = ()
    assumes: tuple[Assumption, ...] = ()

    @property
    def number(self) -> float:
        """The unrounded number in the value's own unit. A word raises TypeError."""
        if isinstance(self.magnitude, str):
            raise TypeError(f"{self.id} is a word, not a number")
        return self.magnitude

    @property
    def si(self) -> float:
        """The unrounded number in SI base units."""
        return unit(self.unit).to_si(self.number)

    def to(self, spelling: str) -> float:
        """Return the unrounded number converted to the unit with this spelling."""
        return convert(self.number, self.unit, spelling)

    @property
    def place(self) -> Place | None:
        """The place where the user typed the value, or None if it is no input."""
        return self.origin.place if isinstance(self.origin, Input | Link) else None

    @property
    def source(self) -> Source | None:
        """The reference for the value's formula or figure, or None if it has none, as an input does not."""
        return None if isinstance(self.origin, Input | Link) else self.origin.source

    @property
    def operand_ids(self) -> tuple[str, ...]:
        """The ids of all the values and series that could change this value directly."""
        ids: tuple[str, ...] = ()
        match self.origin:
            case Step(operands=operands, table=table, argument=argument):
                ids = (*operands.values(), *[argument] * bool(table), *(key for row in table for key in row))
            case Solution() | Choice():
                ids = self.origin.operands
            case Link(target=target):
                ids = (target,)
        return tuple(dict.fromkeys((*ids, *self.selected_by, *(key for each in self.assumes for key in each.ids))))

    def is_one_of(self, *words: str) -> Condition:
        """Return the condition that this value is one of the given words."""
        return Condition(self.magnitude in words, words=(self.id,))

    def _compared(self, relation: Relation, other: "Value | float") -> Condition:
        """Compare this value with another, or with a number in its own unit.

        The condition's assumption is the relation that holds, which is the opposite one if the comparison is false.
        """
        left, right = (self.si, other.si) if isinstance(other, Value) else (self.number, other)
        is_true, against = holds(left, relation, right), other.id if isinstance(other, Value) else float(other)
        return Condition(is_true, (Assumption(self.id, relation if is_true else OPPOSITE[relation], against),))

    def __lt__(self, other: "Value | float") -> Condition:
        return self._compared("<", other)

    def __le__(self, other: "Value | float") -> Condition:
        return self._compared("<=", other)

    def __gt__(self, other: "Value | float") -> Condition:
        return self._compared(">", other)

    def __ge__(self, other: "Value | float") -> Condition:
        return self._compared(">=", other)

    @property
    def equation(self) -> Text:
        """The text "symbol = printed value", for a sentence or a label."""
        return Text("{symbol} = {value}", "{symbol} = {value}").format(symbol=Text.symbol(self.symbol), value=self)

    def __str__(self) -> str:
        return self.magnitude if isinstance(self.magnitude, str) else with_unit(self.figure, self.unit)


@dataclass(frozen=True)
class Check:
    """The comparison of two values, whose ids are `left` and `right`.

    `passed` is None if the check was not made. A check that was not made, or that fails with nothing to compare, has no
    sides and gives its `reason`.
    """

    id: str
    title: Text
    subject: Text
    source: Source
    passed: bool | None
    left: str = ""
    relation: Relation = "<="
    right: str = ""
    ratio: float | None = None
    reason: Text = BLANK
    required: bool = True
    rests_on: tuple[str, ...] = ()  # the ids of what else decides it

    @property
    def demand(self) -> str:
        """The id of the side that must be the smaller."""
        return self.left if "<" in self.relation else self.right

    @property
    def capacity(self) -> str:
        """The id of the side that must be the greater."""
        return self.right if "<" in self.relation else self.left


Verdict = Literal["pass", "fail", "incomplete", "none"]


def verdict_of(checks: Iterable[Check]) -> Verdict:
    """Return the verdict on the required checks. A failure outranks a check that was not made."""
    outcomes = {check.passed for check in checks if check.required}
    if False in outcomes:
        return "fail"
    if None in outcomes:
        return "incomplete"
    return "pass" if outcomes else "none"


@dataclass(frozen=True)
class TracedWarning:
    """A warning about the value or the part of a calculation named by `id`."""

    id: str
    subject: Text
    message: Text


@dataclass(frozen=True)
class SourceNote:
    """A note on a place where a source is wrong or silent.

    A note with a `subject` is a caveat, which is replaced by the engineer's response to it.
    """

    id: str
    text: Text
    subject: Text = BLANK


def calculation_of(traced_id: str) -> str:
    """Return the id of the calculation, such as `berth.pier`, to which a value, check or warning belongs."""
    return ".".join(traced_id.split(".")[:2])
