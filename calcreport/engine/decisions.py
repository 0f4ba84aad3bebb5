"""Choices among a few words, and the worst of several cases, recorded with what decided them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.trace.conditions import Condition, all_of
from calcreport.trace.values import Value

Item = TypeVar("Item")


@dataclass(frozen=True)
class Decision:
    """A choice among a few words, for `Sheet.decide`. `words` gives the printed wording of each possible outcome."""

    key: str
    title: Text
    words: Mapping[str, Text]
    source: Source


@dataclass(frozen=True)
class DecisionBranch:
    """One outcome of a decision: the word that is chosen if the condition is true, and the printed reason."""

    condition: Condition | bool
    word: str
    reason: Text


def when(condition: Condition | bool, word: str, reason: Text) -> DecisionBranch:
    """Make a branch of a decision, which is taken if the condition is true and no earlier branch is."""
    return DecisionBranch(condition, word, reason)


def otherwise(word: str, reason: Text) -> DecisionBranch:
    """Make the last branch of a decision, which is taken if no other is."""
    return DecisionBranch(True, word, reason)


def greatest(items: Iterable[Item], value_of: Callable[[Item], Value]) -> tuple[Item, Condition]:
    """Return the first item with the greatest value, and the condition that it is so, to pass to `Sheet.under`."""
    items = list(items)
    found = max(items, key=lambda item: value_of(item).si)
    return found, all_of(value_of(found) >= value_of(item) for item in items if item is not found)


def least(items: Iterable[Item], value_of: Callable[[Item], Value]) -> tuple[Item, Condition]:
    """Return the first item with the least value, and the condition that it is so, to pass to `Sheet.under`."""
    items = list(items)
    found = min(items, key=lambda item: value_of(item).si)
    return found, all_of(value_of(found) <= value_of(item) for item in items if item is not found)
