"""Titles and help for the keys of a model, and what can be read back from a key's annotation."""

from dataclasses import dataclass, field, replace
from typing import Any, Self, get_args

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from calcreport.common.text import BLANK, Text


@dataclass(frozen=True, eq=False)
class Described:
    """`help` is a sentence or two for someone filling in the key: what it is, and where to find it."""

    help: Text = field(default=BLANK, kw_only=True, compare=False, repr=False)

    def with_help(self, help: Text) -> Self:
        """For a field that several models share."""
        return replace(self, help=help)


@dataclass(frozen=True)
class Titled(Described):
    """Annotates a nested section, a list of sections, or a table with keys of the user's choosing."""

    title: Text


@dataclass(frozen=True)
class Flag(Described):
    """Annotates a `bool`."""

    title: Text


def model_in(model: type[BaseModel], key: str) -> type[BaseModel]:
    """The section that a key holds, alone or as each of its entries."""
    pending = [model.model_fields[key].annotation]
    while pending:
        annotation = pending.pop()
        if not get_args(annotation) and isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return annotation
        pending += get_args(annotation)
    raise TypeError(f"{key!r} of {model.__name__} holds no table.")


def word_of(spec: FieldInfo, item: Any) -> str | None:
    """The word that a choice or a flag stands at, where `item` is what was typed or None."""
    if spec.annotation is bool:
        try:
            return str(spec.default if item is None else TypeAdapter(bool).validate_python(item)).lower()
        except ValidationError:
            return None
    if item is None:
        return getattr(spec.default, "word", None)
    return next((each.find(item) for each in spec.metadata if hasattr(each, "find")), None)
