"""A choice among a few words, and a "worst of", as nodes that name what decided them."""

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
    """`words` gives the wording of each outcome."""

    key: str
    title: Text
    words: Mapping[str, Text]
    source: Source


@dataclass(frozen=True)
class DecisionBranch:
    condition: Condition | bool
    word: str
    reason: Text


def when(condition: Condition | bool, word: str, reason: Text) -> DecisionBranch:
    return DecisionBranch(condition, word, reason)


def otherwise(word: str, reason: Text) -> DecisionBranch:
    return DecisionBranch(True, word, reason)


def greatest(items: Iterable[Item], value_of: Callable[[Item], Value]) -> tuple[Item, Condition]:
    """The first such item, and the grounds to pass to `Sheet.under`."""
    items = list(items)
    found = max(items, key=lambda item: value_of(item).si)
    return found, all_of(value_of(found) >= value_of(item) for item in items if item is not found)


def least(items: Iterable[Item], value_of: Callable[[Item], Value]) -> tuple[Item, Condition]:
    items = list(items)
    found = min(items, key=lambda item: value_of(item).si)
    return found, all_of(value_of(found) <= value_of(item) for item in items if item is not found)
