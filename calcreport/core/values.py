"""Traced values, where each came from, and the checks made on them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from calcreport.core.errors import Place
from calcreport.core.expression import Relation
from calcreport.core.sources import Source
from calcreport.core.text import BLANK, Text
from calcreport.core.units import convert, unit, with_unit


@dataclass(frozen=True, slots=True)
class Input:
    place: Place
    typed: str
    kind: Literal["input"] = "input"


@dataclass(frozen=True, slots=True)
class Link:
    """An input that takes the result of another calculation."""

    place: Place
    target: str
    kind: Literal["link"] = "link"


@dataclass(frozen=True, slots=True)
class Default:
    reason: Text
    source: Source | None = None
    kind: Literal["default"] = "default"


@dataclass(frozen=True, slots=True)
class Constant:
    source: Source
    kind: Literal["constant"] = "constant"


@dataclass(frozen=True, slots=True)
class Step:
    """`operands` maps each name in the expression to a value's id."""

    expression: str
    operands: dict[str, str]
    source: Source
    taken_in: dict[str, str] = field(default_factory=dict)  # the units of an empirical formula
    when: str = ""  # the condition under which this branch of a rule holds
    table: tuple[tuple[str, str], ...] = ()  # a look-up: the ids of every row, as (x, y)
    argument: str = ""  # and the id of the value looked up
    kind: Literal["step"] = "step"


@dataclass(frozen=True, slots=True)
class Solution:
    """Found numerically, or from a file of records."""

    method: Text
    operands: tuple[str, ...]
    source: Source
    kind: Literal["solution"] = "solution"


@dataclass(frozen=True, slots=True)
class Choice:
    reason: Text
    operands: tuple[str, ...]
    source: Source
    kind: Literal["choice"] = "choice"


Origin = Input | Link | Default | Constant | Step | Solution | Choice


@dataclass(frozen=True, slots=True)
class Value:
    """`magnitude` is unrounded and `figure` is how it is printed. A word has `wording` instead."""

    id: str
    symbol: str
    title: Text
    magnitude: float | str
    unit: str
    figure: str
    origin: Origin
    wording: Text = BLANK

    @property
    def number(self) -> float:
        if isinstance(self.magnitude, str):
            raise TypeError(f"{self.id} is a word, not a number")
        return self.magnitude

    @property
    def si(self) -> float:
        return unit(self.unit).to_si(self.number)

    def to(self, spelling: str) -> float:
        return convert(self.number, self.unit, spelling)

    @property
    def place(self) -> Place | None:
        return self.origin.place if isinstance(self.origin, Input | Link) else None

    @property
    def source(self) -> Source | None:
        return None if isinstance(self.origin, Input | Link) else self.origin.source

    @property
    def operand_ids(self) -> tuple[str, ...]:
        match self.origin:
            case Step(operands=operands):
                return tuple(dict.fromkeys(operands.values()))
            case Solution(operands=ids) | Choice(operands=ids):
                return ids
            case Link(target=target):
                return (target,)
        return ()

    @property
    def equation(self) -> Text:
        """As in a sentence or a label: the symbol equal to the printed value."""
        return Text("{symbol} = {value}", "{symbol} = {value}").format(symbol=Text.symbol(self.symbol), value=self)

    def __str__(self) -> str:
        return self.magnitude if isinstance(self.magnitude, str) else with_unit(self.figure, self.unit)


@dataclass(frozen=True, slots=True)
class Check:
    """`left` and `right` are ids. A check that was not made has neither, and gives its `reason`."""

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

    @property
    def demand(self) -> str:
        return self.left if "<" in self.relation else self.right

    @property
    def capacity(self) -> str:
        return self.right if "<" in self.relation else self.left


Verdict = Literal["pass", "fail", "incomplete", "none"]


def verdict_of(checks: Iterable[Check]) -> Verdict:
    outcomes = {check.passed for check in checks if check.required}
    if False in outcomes:
        return "fail"
    if None in outcomes:
        return "incomplete"
    return "pass" if outcomes else "none"


@dataclass(frozen=True, slots=True)
class Caution:
    """A warning about the value or the part of a calculation named by `id`."""

    id: str
    subject: Text
    message: Text
