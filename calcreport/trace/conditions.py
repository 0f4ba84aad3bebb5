"""Comparisons of traced values, which remember what they compared."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calcreport.maths.expression import Relation

OPPOSITE: dict[Relation, Relation] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


@dataclass(frozen=True)
class Assumption:
    """A comparison that holds, and that the working relies on. `right` is an id, or a number in the left's unit."""

    left: str
    relation: Relation | Literal["is whole"]
    right: str | float = 0.0

    @property
    def ids(self) -> tuple[str, ...]:
        """The ids of the one or two values that are compared."""
        return (self.left, self.right) if isinstance(self.right, str) else (self.left,)


@dataclass(frozen=True)
class Condition:
    """A truth value that remembers what decided it.

    It stays the same while its `assumptions` hold and the word values whose ids are in `words` are unchanged.
    """

    is_true: bool
    assumptions: tuple[Assumption, ...] = ()
    words: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return self.is_true

    def __invert__(self) -> "Condition":
        return Condition(not self.is_true, self.assumptions, self.words)

    def __and__(self, other: "Condition | bool") -> "Condition":
        return all_of((self, other))

    def __or__(self, other: "Condition | bool") -> "Condition":
        return any_of((self, other))


def _joined(is_true: bool, parts: Iterable[Condition | bool]) -> Condition:
    """Return a condition with this truth value, and with all the assumptions and words of the parts."""
    conditions = [each for each in parts if isinstance(each, Condition)]
    return Condition(
        is_true,
        tuple(dict.fromkeys(assumption for each in conditions for assumption in each.assumptions)),
        tuple(dict.fromkeys(word for each in conditions for word in each.words)),
    )


def all_of(parts: Iterable[Condition | bool]) -> Condition:
    """Return the condition that every part is true. A part may be a plain bool only if no value decides it."""
    parts = list(parts)
    return _joined(all(parts), parts)


def any_of(parts: Iterable[Condition | bool]) -> Condition:
    """Return the condition that at least one part is true."""
    parts = list(parts)
    return _joined(any(parts), parts)
