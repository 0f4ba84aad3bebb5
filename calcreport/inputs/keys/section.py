"""The base of every input model, and validation that reports all problems at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationError, ValidationInfo, model_validator
from pydantic.functional_validators import ModelWrapValidatorHandler

from calcreport.common.errors import Place, Problems
from calcreport.common.text import BLANK, Text, key_names
from calcreport.inputs.files import Files
from calcreport.inputs.keys.basis import BASIS, read_basis
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.items import (
    AT_LEAST_ONE,
    unknown_key_message,
    wrong_type_message,
)
from calcreport.inputs.keys.rules import KeyRule, OneOf
from calcreport.inputs.project_file.toml import TomlArray, TomlTable


@dataclass
class ReadingContext:
    """The state that all validators share while a project file is read.

    `links` gathers the ids that a calculation refers to, `data_files` the tables that it names, and `bases` the basis
    of its keys.
    """

    files: Files
    problems: Problems = field(default_factory=Problems)
    links: list[tuple[str, Place]] = field(default_factory=list)
    data_files: list[DataFile] = field(default_factory=list)
    bases: dict[str, Text] = field(default_factory=dict)  # by the path of a key
    folder: str = ""  # of the file being read, relative to the project file

    @contextmanager
    def reporting(self, place: Place) -> Iterator[None]:
        """Keep the problems of an InputError raised inside the `with` statement, and raise ReportedError instead."""
        before = len(self.problems.found)
        with self.problems.gathered(place):
            yield
            return
        assert len(self.problems.found) > before
        raise ReportedError


class ReportedError(ValueError):
    """An error that stops pydantic's validation of a key whose problem is already kept in the context."""


class Section(BaseModel):
    """The base of every input model. A section is one table of a project file."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, arbitrary_types_allowed=True)

    key_rules: ClassVar[tuple[KeyRule, ...]] = ()

    _table: TomlTable = PrivateAttr()

    @property
    def place(self) -> Place:
        """The place of the table in the project file."""
        return self._table.place

    def place_of(self, key: str) -> Place:
        """Return the place of a key. For a key that was not given, the line is that of the table."""
        return self._table.key_places.get(key) or _missing_place(self._table, key)

    def applies(self, key: str) -> bool:
        """Tell whether a key has an effect, according to the section's `Applies` rules."""
        uses = (use for rule in self.all_key_rules() for use in rule.uses())
        return all(when.holds(type(self), self._table) for governed, when in uses if governed == key)

    def keys_not_applying(self) -> list[str]:
        """Return the keys that were given but have no effect, in the order of the rules."""
        governed = dict.fromkeys(key for rule in self.all_key_rules() for key, _ in rule.uses())
        return [key for key in governed if key in self._table and not self.applies(key)]

    @classmethod
    def all_key_rules(cls) -> list[KeyRule]:
        """Return the key rules of the model's bases, followed by its own."""
        return [rule for base in reversed(cls.__mro__) for rule in vars(base).get("key_rules", ())]

    @classmethod
    def describe_key(cls, key: str) -> Text:
        """Return the title of a key, or BLANK if it has none."""
        titles = [each.title for each in cls.model_fields[key].metadata if isinstance(getattr(each, "title", 0), Text)]
        return titles[0] if titles else BLANK

    @classmethod
    def missing(cls, key: str) -> Text:
        """Return the message which says that a key is missing."""
        title = cls.describe_key(key)
        name = key_names(key)
        if title:
            is_obvious = title.en.lower() == key
            name = Text("{key}（{title}）", "{key}" if is_obvious else "{key} ({title})").format(key=name, title=title)
        return Text("{name}の指定がありません。", "{name} is missing.").format(name=name)

    @classmethod
    def _check_rules(cls, table: TomlTable, problems: Problems) -> None:
        """Add a problem for keys that a rule forbids together, and for each needed key that is missing."""
        lacking: dict[str, Text] = {}
        for rule in cls.all_key_rules():
            if clash := next((pair for pair in rule.exclusions() if all(key in table for key in pair)), None):
                problems.add(_EITHER, table.key_places[clash[1]], one=key_names(clash[0]), other=key_names(clash[1]))
                continue
            for key, when in rule.needs():
                if key not in table and when.holds(cls, table):
                    lacking.setdefault(key, _alternatives_hint(rule, table))
        for key, hint in lacking.items():
            problems.add(cls.missing(key) + hint, _missing_place(table, key))

    @model_validator(mode="wrap")
    @classmethod
    def _check_keys(cls, table: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        """Build the section from a table, and add unknown or missing keys and broken rules to the context's problems.

        The section keeps the table, for the places of its keys. The table's `basis` is read into the context's `bases`.
        """
        if not isinstance(table, TomlTable):
            return handler(table)
        assert isinstance(info.context, ReadingContext)
        problems = info.context.problems
        for key in table:
            if key not in cls.model_fields and key != BASIS:
                known = () if problems.are_too_many else cls.model_fields  # finding the nearest is slow
                problems.add(unknown_key_message(key, known), table.key_places[key])
        for key, spec in cls.model_fields.items():
            if spec.is_required() and key not in table:
                problems.add(cls.missing(key), _missing_place(table, key))
        cls._check_rules(table, problems)
        section = handler({key: item for key, item in table.items() if key in cls.model_fields})
        section._table = table
        if BASIS in table and BASIS not in cls.model_fields:
            read_basis(section, table, info.context.bases, problems)
        return section


_EITHER = Text("{one} と {other} は、どちらか一方を指定してください。", "Give either {one} or {other}.")
_OR = Text("{one}、または {other}", "{one}, or {other}")


def _alternatives_hint(rule: KeyRule, table: TomlTable) -> Text:
    """Return a sentence that names the other alternatives, if no key of a `OneOf` is given. Otherwise return BLANK."""
    if not isinstance(rule, OneOf) or any(key in table for key in rule.keys):
        return BLANK
    others = [key_names(*each.needed, ja=" と ", en=" and ") for each in rule.alternatives if each is not rule.usual]
    ways = reduce(lambda one, other: _OR.format(one=one, other=other), others)
    return Text("代わりに {ways} を指定することもできます。", "Or give {ways}.").format(ways=ways)


def _missing_place(table: TomlTable, key: str) -> Place:
    """Return the place to report for a key that is not in the table: the table's line, with the key's full path."""
    return Place(table.place.file, table.place.line, f"{table.place.key}.{key}")


_A_TABLE = Text("表（[…] または {…}）", "a table")
_WANTED = {
    "model_type": _A_TABLE,
    "dict_type": _A_TABLE,
    "list_type": Text("配列 […]", "a list in […]"),
    "bool_type": Text("true または false", "true or false"),
    "bool_parsing": Text("true または false", "true or false"),
    "too_short": AT_LEAST_ONE,
}

SectionT = TypeVar("SectionT", bound=Section)


def validate(model: type[SectionT], table: Any, place: Place, context: ReadingContext) -> SectionT | None:
    """Read a table as a section of `model`. Return None if it has problems, which are then in the context."""
    before = len(context.problems.found)
    try:
        section = model.model_validate(table, context=context)
    except ValidationError as error:
        for each in error.errors():
            if each["type"] != "missing" and not isinstance(each.get("ctx", {}).get("error"), ReportedError):
                wanted = _WANTED.get(each["type"], Text("別の種類の値", "another kind of value"))
                context.problems.add(wrong_type_message(each["input"], wanted), _place_of(table, each["loc"], place))
        return None
    return section if len(context.problems.found) == before else None


def _place_of(item: Any, path: tuple[str | int, ...], place: Place) -> Place:
    """Return the place of the item that a pydantic error's `path` leads to, or the nearest known place around it."""
    for part in path:
        if isinstance(item, TomlTable) and isinstance(part, str) and part in item:
            item, place = item[part], item.key_places[part]
        elif isinstance(item, TomlArray) and isinstance(part, int):
            item = item[part]
            place = getattr(item, "place", place)
    return place
