"""Conditions on the keys of a table. They are data, so that a schema, a manual and a form can all follow them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from calcreport.inputs.keys.annotations import model_in, word_of


class KeyCondition:
    """Join conditions with `&` and `|`, and negate one with `~`."""

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """For the table as it was typed, which need not be valid."""
        raise NotImplementedError

    def __and__(self, other: "KeyCondition") -> "KeyCondition":
        return AllOf(tuple(part for each in (self, other) for part in _parts(each, AllOf)))

    def __or__(self, other: "KeyCondition") -> "KeyCondition":
        return AnyOf(tuple(part for each in (self, other) for part in _parts(each, AnyOf)))

    def __invert__(self) -> "KeyCondition":
        return self.condition if isinstance(self, Not) else Not(self)

    def __bool__(self) -> bool:
        raise TypeError("Join conditions with &, | and ~, not with and, or and not.")


@dataclass(frozen=True)
class IsGiven(KeyCondition):
    key: str

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        _, inner, key = _reach(model, table, self.key)
        return key in inner


@dataclass(frozen=True)
class HasWord(KeyCondition):
    key: str
    words: tuple[str, ...]

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        owner, inner, key = _reach(model, table, self.key)
        return word_of(owner.model_fields[key], inner.get(key)) in self.words


@dataclass(frozen=True)
class AnyEntry(KeyCondition):
    key: str
    condition: KeyCondition

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        owner, inner, key = _reach(model, table, self.key)
        found = inner.get(key)
        entries = found.values() if isinstance(found, dict) else found if isinstance(found, list) else ()
        entry_model = model_in(owner, key)
        return any(isinstance(entry, dict) and self.condition.holds(entry_model, entry) for entry in entries)


@dataclass(frozen=True)
class Not(KeyCondition):
    condition: KeyCondition

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        return not self.condition.holds(model, table)


@dataclass(frozen=True)
class AllOf(KeyCondition):
    conditions: tuple[KeyCondition, ...]

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        return all(each.holds(model, table) for each in self.conditions)


@dataclass(frozen=True)
class AnyOf(KeyCondition):
    conditions: tuple[KeyCondition, ...]

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        return any(each.holds(model, table) for each in self.conditions)


ALWAYS = AllOf(())
NEVER = AnyOf(())


def given(*keys: str) -> KeyCondition:
    """Any of the keys is in the file."""
    return IsGiven(keys[0]) if len(keys) == 1 else AnyOf(tuple(map(IsGiven, keys)))


def not_given(*keys: str) -> KeyCondition:
    """None of the keys is in the file."""
    return ~given(*keys) if keys else ALWAYS


def has(key: str, *words: str) -> KeyCondition:
    """The key, or else its default, is one of the words. A `Flag` has the words "true" and "false"."""
    return HasWord(key, words)


def any_entry(key: str, condition: KeyCondition) -> KeyCondition:
    """The condition holds for some entry of a table of tables, or of a list of them."""
    return AnyEntry(key, condition)


def _parts(condition: KeyCondition, joint: type[AllOf] | type[AnyOf]) -> tuple[KeyCondition, ...]:
    return condition.conditions if isinstance(condition, joint) else (condition,)


def _reach(
    model: type[BaseModel], table: Mapping[str, Any], path: str
) -> tuple[type[BaseModel], Mapping[str, Any], str]:
    """The model and the table that hold the last key of a dotted path. A table that is absent is empty."""
    *outer, key = path.split(".")
    for part in outer:
        inner = table.get(part)
        model, table = model_in(model, part), inner if isinstance(inner, dict) else {}
    if key not in model.model_fields:
        raise TypeError(f"A rule names {key!r}, which is no key of {model.__name__}.")
    return model, table, key
