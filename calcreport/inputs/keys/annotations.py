"""Titles and help for the keys of a model, and what can be read back from a key's annotation."""

from dataclasses import dataclass, field, replace
from typing import Any, Self, get_args

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from calcreport.common.text import BLANK, Text


@dataclass(frozen=True, eq=False)
class HasHelp:
    """An annotation with `help`: a sentence or two that say what the key is, and where to find its value."""

    help: Text = field(default=BLANK, kw_only=True, compare=False, repr=False)

    def with_help(self, help: Text) -> Self:
        """Return a copy with other help, for a field that several models share."""
        return replace(self, help=help)


@dataclass(frozen=True)
class Titled(HasHelp):
    """The title and help of a nested section, a list of sections, or a table whose keys the user chooses."""

    title: Text


@dataclass(frozen=True)
class Flag(HasHelp):
    """The title and help of a key that is true or false."""

    title: Text


def nested_model(model: type[BaseModel], key: str) -> type[BaseModel]:
    """Return the model of the table that a key holds, either directly or as each of its entries."""
    pending = [model.model_fields[key].annotation]
    while pending:
        annotation = pending.pop()
        if not get_args(annotation) and isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return annotation
        pending += get_args(annotation)
    raise TypeError(f"{key!r} of {model.__name__} holds no table.")


def choice_word(spec: FieldInfo, item: Any) -> str | None:
    """Return the word that a choice or a flag has, or None if it has no valid one.

    `item` is what was typed. If it is None, the word of the key's default is returned.
    """
    if spec.annotation is bool:
        try:
            return str(spec.default if item is None else TypeAdapter(bool).validate_python(item)).lower()
        except ValidationError:
            return None
    if item is None:
        return getattr(spec.default, "word", None)
    return next((each.find(item) for each in spec.metadata if hasattr(each, "find")), None)
