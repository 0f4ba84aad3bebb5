"""One description of each input, from which the JSON Schema, the manual and forms are made."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from operator import and_, or_
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.annotations import HasHelp
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.conditions import ALWAYS, NEVER, KeyCondition
from calcreport.inputs.keys.fields import (
    NAME,
    WORDED_KEYS,
    CalculationId,
    Characters,
    Date,
    Mathematics,
    Named,
    OrName,
    OrTable,
    OwnWords,
    Quantity,
    Reader,
    Several,
)
from calcreport.inputs.keys.file_fields import File, ImagePath, Included
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import KeyRule, OneOf
from calcreport.inputs.keys.section import Section
from calcreport.maths.expression import Relation
from calcreport.maths.units import with_unit
from calcreport.maths.variable import Given

ValueKind = Literal[
    "quantity",
    "choice",
    "flag",
    "words",
    "characters",
    "calculation",
    "date",
    "file",
    "image",
    "included",
    "table",
    "other",
]
# What holds the values. "several" is a list or a single entry, "named" is a table whose keys are ids, and "keyed" is
# a table with any keys.
Nesting = Literal["several", "list", "named", "keyed"]

_KINDS: dict[type[Reader], ValueKind] = {OwnWords: "words", Characters: "characters", Date: "date"}
_KINDS |= {File: "file", ImagePath: "image", Included: "included"}


@dataclass(frozen=True, kw_only=True)
class FieldDescription:
    """The description of one key: its title, the values that it takes, its default and when it is needed.

    `nesting` lists the lists and tables around the values, from the outside in. If there is a `model` and `kind` is
    not "table", the key takes either a value of that kind or a table of that model.
    """

    key: str
    kind: ValueKind = "other"
    title: Text = BLANK
    help: Text = BLANK
    nesting: tuple[Nesting, ...] = ()
    model: type[BaseModel] | None = None

    symbol: str = ""
    unit: str | None = ""  # None accepts any unit
    other_unit: str | None = None
    limits: Mapping[Relation, float] = field(default_factory=dict)  # in `unit`, as is `usual`
    whole: bool = False
    is_mathematics: bool = False
    has_name: bool = False  # among the user's own keys, `name` and `basis` take words
    usual: tuple[float, float] | None = None
    choices: Mapping[str, Text] = field(default_factory=dict)
    find_choice: Callable[[object], str | None] = field(default=lambda typed: None, compare=False)  # in any spelling
    calculation_kind: str = ""  # the kind of the calculation that the key names

    default: str | bool | None = None  # as it would be typed
    needed_when: KeyCondition = NEVER
    applies_when: KeyCondition = ALWAYS
    excludes: tuple[str, ...] = ()

    @property
    def is_required(self) -> bool:
        """Whether the key must always be given."""
        return self.needed_when == ALWAYS

    def entry(self, key: str | int) -> "FieldDescription":
        """Describe one entry of this list or keyed table. The result has one level less of `nesting`, and no `key`."""
        if self.has_name and key in WORDED_KEYS and self.nesting[1:2] != ("keyed",):
            return BASIS_FIELD if key == BASIS else _describe_reader(FieldDescription(key="name"), NAME)
        return replace(self, key="", nesting=self.nesting[1:])

    @property
    def table(self) -> "TableDescription | None":
        """The description of the table that the key holds, or None.

        It is made on demand, because a model may hold itself.
        """
        return describe(self.model) if self.model else None


BASIS_FIELD = FieldDescription(key=BASIS, kind="words", title=Text("根拠", "Basis"))


@dataclass(frozen=True)
class TableDescription:
    """The description of every key of one table, with the groups of keys that are alternatives.

    To test a field's condition on a table as it was typed, call `condition.holds(description.model, table)`.
    """

    model: type[BaseModel]
    fields: Mapping[str, FieldDescription]
    alternatives: tuple[OneOf, ...]

    def field_at(self, path: str) -> FieldDescription:
        """Return the description of the key at a dotted path, which is how conditions name keys."""
        key, _, rest = path.partition(".")
        found = self.fields[key]
        return found.table.field_at(rest) if rest and found.table else found


@cache
def describe(model: type[BaseModel]) -> TableDescription:
    """Describe every key of an input model, from its annotations and its key rules."""
    if not model.__pydantic_complete__:
        model.model_rebuild()  # settles annotations that were written as strings
    rules = model.all_key_rules() if issubclass(model, Section) else []
    fields = {key: _with_rules(_describe_field(key, spec), rules) for key, spec in model.model_fields.items()}
    return TableDescription(model, fields, tuple(rule for rule in rules if isinstance(rule, OneOf)))


def _describe_field(key: str, spec: FieldInfo) -> FieldDescription:
    """Describe one key from its pydantic field: its type, and its default or that it is required."""
    found = _describe_type(FieldDescription(key=key), spec.annotation, spec.metadata)
    match default := spec.default:
        case _ if spec.is_required():
            return replace(found, needed_when=ALWAYS)
        case Given() | Chosen():
            typed = default.word if isinstance(default, Chosen) else with_unit(default.figure, default.unit)
            return replace(found, default=typed)
        case bool():
            return replace(found, default=default)
        case str() | int() | float() if default != "":
            return replace(found, default=str(default))
    return found


def _describe_type(found: FieldDescription, annotation: Any, marks: list[Any]) -> FieldDescription:
    """Return `found` with what a type annotation tells: the kind of value, its nesting, its title and its help.

    `marks` are the extra arguments of any `Annotated` around it. A `Reader` among them decides the kind.
    """
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _describe_type(found, arguments[0], [*arguments[1:], *marks])
    for mark in reversed(marks):
        found = _with_title(found, mark)
    if reader := next((mark for mark in reversed(marks) if isinstance(mark, Reader)), None):
        return _describe_reader(found, reader)
    if origin in (Union, UnionType):
        members = [each for each in arguments if each is not type(None)]
        return _describe_type(found, members[0], marks) if len(members) == 1 else found
    if origin is dict:
        keys: Nesting = "named" if any(isinstance(mark, Named) for mark in marks) else "keyed"
        return _describe_type(replace(found, nesting=(*found.nesting, keys)), arguments[1], [])
    if origin is list or (origin is tuple and arguments[1:] == (...,)):
        return _describe_type(replace(found, nesting=(*found.nesting, "list")), arguments[0], [])
    if origin is Literal:
        return replace(found, kind="choice", choices={str(each): Text.literal(str(each)) for each in arguments})
    if origin is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return replace(found, kind="table", model=annotation)
    if annotation is bool:
        return replace(found, kind="flag")
    return replace(found, kind="characters") if annotation in (str, int, float) else found


def _describe_reader(found: FieldDescription, reader: Reader) -> FieldDescription:
    """Return `found` with what a reader tells: the kind of value, title, help, and any unit, limits or choices."""
    found = _with_title(found, reader)
    match reader:
        case Several():
            return _describe_reader(replace(found, nesting=(*found.nesting, "several")), reader.each)
        case OrName():
            return _describe_reader(replace(found, has_name=True), reader.other)
        case OrTable():
            return _describe_reader(replace(found, model=reader.model), reader.plain)
        case Quantity():
            return replace(
                found,
                kind="quantity",
                symbol=reader.symbol,
                unit=reader.unit,
                other_unit=reader.other_unit,
                limits=reader.limits(reader.unit or ""),
                whole=reader.whole,
                usual=reader.usual,
            )
        case Options():
            return replace(found, kind="choice", choices=reader.words, find_choice=reader.find)
        case Mathematics():
            found = replace(found, is_mathematics=True)
        case CalculationId():
            return replace(found, kind="calculation", calculation_kind=reader.kind)
    return replace(found, kind=next((kind for base, kind in _KINDS.items() if isinstance(reader, base)), "other"))


def _with_title(found: FieldDescription, mark: Any) -> FieldDescription:
    """Add an annotation's title and help to a description, unless an outer annotation has already given them."""
    if not isinstance(mark, HasHelp):
        return found
    return replace(found, title=found.title or getattr(mark, "title", BLANK), help=found.help or mark.help)


def _with_rules(found: FieldDescription, rules: list[KeyRule]) -> FieldDescription:
    """Return `found` with `needed_when`, `applies_when` and `excludes` set from the rules that name its key."""
    needs = [when for rule in rules for key, when in rule.needs() if key == found.key]
    uses = [when for rule in rules for key, when in rule.uses() if key == found.key]
    pairs = [pair for rule in rules for pair in rule.exclusions() if found.key in pair]
    return replace(
        found,
        needed_when=reduce(or_, needs) if needs and not found.is_required else found.needed_when,
        applies_when=reduce(and_, uses) if uses else ALWAYS,
        excludes=tuple(dict.fromkeys(key for pair in pairs for key in pair if key != found.key)),
    )
