"""Conditions on the keys of a table. They are data, so that a schema, a manual and a form can all follow them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from calcreport.inputs.keys.annotations import choice_word, nested_model


class KeyCondition:
    """A condition on the keys of a table. Join conditions with `&` and `|`, and negate one with `~`."""

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether the condition is true of a table as it was typed. The table need not be valid."""
        raise NotImplementedError

    def __and__(self, other: "KeyCondition") -> "KeyCondition":
        return AllOf(tuple(part for each in (self, other) for part in _operands(each, AllOf)))

    def __or__(self, other: "KeyCondition") -> "KeyCondition":
        return AnyOf(tuple(part for each in (self, other) for part in _operands(each, AnyOf)))

    def __invert__(self) -> "KeyCondition":
        return self.condition if isinstance(self, Not) else Not(self)

    def __bool__(self) -> bool:
        raise TypeError("Join conditions with &, | and ~, not with and, or and not.")


@dataclass(frozen=True)
class IsGiven(KeyCondition):
    """The condition that a key is in the file."""

    key: str

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether the table has the key."""
        _, inner, key = _follow_path(model, table, self.key)
        return key in inner


@dataclass(frozen=True)
class HasWord(KeyCondition):
    """The condition that a choice or a flag is one of some words."""

    key: str
    words: tuple[str, ...]

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether the key's value, or else its default, is one of the words."""
        owner, inner, key = _follow_path(model, table, self.key)
        return choice_word(owner.model_fields[key], inner.get(key)) in self.words


@dataclass(frozen=True)
class AnyEntry(KeyCondition):
    """The condition that some entry of a list or a table of tables meets another condition."""

    key: str
    condition: KeyCondition

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether the inner condition is true of at least one of the key's entries."""
        owner, inner, key = _follow_path(model, table, self.key)
        found = inner.get(key)
        entries = found.values() if isinstance(found, dict) else found if isinstance(found, list) else ()
        entry_model = nested_model(owner, key)
        return any(isinstance(entry, dict) and self.condition.holds(entry_model, entry) for entry in entries)


@dataclass(frozen=True)
class Not(KeyCondition):
    """The opposite of a condition."""

    condition: KeyCondition

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether the inner condition is false."""
        return not self.condition.holds(model, table)


@dataclass(frozen=True)
class AllOf(KeyCondition):
    """The condition that several conditions are all true."""

    conditions: tuple[KeyCondition, ...]

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether every condition is true. With no conditions, the answer is yes."""
        return all(each.holds(model, table) for each in self.conditions)


@dataclass(frozen=True)
class AnyOf(KeyCondition):
    """The condition that at least one of several conditions is true."""

    conditions: tuple[KeyCondition, ...]

    def holds(self, model: type[BaseModel], table: Mapping[str, Any]) -> bool:
        """Tell whether any condition is true. With no conditions, the answer is no."""
        return any(each.holds(model, table) for each in self.conditions)


ALWAYS = AllOf(())
NEVER = AnyOf(())


def given(*keys: str) -> KeyCondition:
    """Make the condition that at least one of the keys is in the file."""
    return IsGiven(keys[0]) if len(keys) == 1 else AnyOf(tuple(map(IsGiven, keys)))


def not_given(*keys: str) -> KeyCondition:
    """Make the condition that none of the keys is in the file."""
    return ~given(*keys) if keys else ALWAYS


def has(key: str, *words: str) -> KeyCondition:
    """Make the condition that a key, or else its default, is one of the words.

    A `Flag` has the words "true" and "false".
    """
    return HasWord(key, words)


def any_entry(key: str, condition: KeyCondition) -> KeyCondition:
    """Make the condition that some entry of a list or a table of tables meets `condition`."""
    return AnyEntry(key, condition)


def _operands(condition: KeyCondition, junction: type[AllOf] | type[AnyOf]) -> tuple[KeyCondition, ...]:
    """Return the parts of a condition that is itself a `junction`, or else the condition alone.

    This keeps `a & b & c` as one flat `AllOf`.
    """
    return condition.conditions if isinstance(condition, junction) else (condition,)


def _follow_path(
    model: type[BaseModel], table: Mapping[str, Any], path: str
) -> tuple[type[BaseModel], Mapping[str, Any], str]:
    """Return the model and the table that hold the last key of a dotted path, and that key.

    A table that is absent from the file counts as empty.
    """
    *outer, key = path.split(".")
    for part in outer:
        inner = table.get(part)
        model, table = nested_model(model, part), inner if isinstance(inner, dict) else {}
    if key not in model.model_fields:
        raise TypeError(f"A rule names {key!r}, which is no key of {model.__name__}.")
    return model, table, key
