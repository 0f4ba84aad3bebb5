"""The kinds of value that a key can take, as annotations for input models."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, ValidationInfo
from pydantic_core import PydanticKnownError, core_schema

from calcreport.common.errors import InputError, refusal
from calcreport.common.origins import Link
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.annotations import Flag as Flag
from calcreport.inputs.keys.annotations import HasHelp
from calcreport.inputs.keys.annotations import Titled as Titled
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.items import (
    AT_LEAST_ONE,
    printable,
    read_words,
    require_typed,
    wrong_type_message,
)
from calcreport.inputs.keys.section import ReadingContext, ReportedError, Section
from calcreport.inputs.project_file.toml import TomlArray, TomlTable, Typed
from calcreport.inputs.typed.dates import read_date
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.variable import Given, Variable

WORDED_KEYS = ("name", BASIS)


class Reader(HasHelp):
    """An annotation that turns what was typed for one key into its value."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Return the value of an item of the project file. Raise InputError if it cannot be read."""
        raise NotImplementedError

    def _validate(self, item: Any, info: ValidationInfo) -> Any:
        """Call `read` for pydantic. The problems of an InputError are kept in the context, and ReportedError is raised.

        True and false are refused without being read.
        """
        if isinstance(item, bool):  # it knows no place, so pydantic must say where it is
            raise PydanticKnownError("string_type")
        assert isinstance(info.context, ReadingContext)
        with info.context.reporting(item.place):
            return self.read(item, info.context)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._validate)


@dataclass(frozen=True)
class Quantity(Variable, Reader):
    """A key that takes a number with its unit, or `{ from = "<id>" }` for a result of another calculation."""

    def read(self, item: Any, context: ReadingContext) -> Given:
        """Read the quantity as a `Given`. A link to another result is also added to the context's `links`.

        The `Given` for a link has no number until a sheet records it. Raise InputError for a quantity that cannot be
        read, or that breaks a limit.
        """
        if isinstance(item, TomlTable) and list(item) == ["from"]:
            target = require_typed(item["from"]).strip()
            context.links.append((target, item.place))
            return Given(self, 0.0, "", "", Link(item.place, target))
        wanted = Text('数値と単位、または { from = "…" }', 'a number with its unit, or { from = "…" }')
        return read_quantity(require_typed(item, wanted), self, item.place)


@dataclass(frozen=True)
class OrTable(Reader):
    """A key that takes a plain value, or a table of its own."""

    plain: Reader
    model: type[Section]

    @property
    def title(self) -> Text:
        """The title of the plain value."""
        return getattr(self.plain, "title", BLANK)

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read a table with `model`, and anything else, including `{ from = "<id>" }`, with `plain`."""
        if isinstance(item, TomlTable) and "from" not in item:
            return self.model.model_validate(item, context=context)
        return self.plain.read(item, context)


@dataclass(frozen=True)
class Several(Reader):
    """A key that takes a list, or a single entry without brackets."""

    each: Reader

    @property
    def title(self) -> Text:
        """The title of one entry."""
        return getattr(self.each, "title", BLANK)

    def read(self, item: Any, context: ReadingContext) -> tuple[Any, ...]:
        """Read every entry into a tuple. An empty list is refused, and all bad entries are reported together."""
        if isinstance(item, TomlArray) and not item:
            raise refusal(wrong_type_message("[]", AT_LEAST_ONE))
        entries = item if isinstance(item, TomlArray) else [item]
        read = []
        for entry in entries:
            with context.problems.gathered(getattr(entry, "place", item.place)):
                read.append(self.each.read(entry, context))
        if len(read) < len(entries):
            raise ReportedError
        return tuple(read)


@dataclass(frozen=True)
class OrName(Reader):
    """An entry of a table whose keys the user chooses, and in which `name` and `basis` keep their usual meaning."""

    other: Reader

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read `name` and `basis` as words, and any other entry with `other`. A basis is also kept in the context."""
        table, _, key = item.place.key.rpartition(".")
        if key not in WORDED_KEYS:
            return self.other.read(item, context)
        words = NAME.read(item, context)
        if key == BASIS:
            context.bases[table] = words
        return words


@dataclass(frozen=True)
class OwnWords(Reader):
    """A key that takes the user's own words, or `{ ja = "…", en = "…" }`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> Text:
        """Read the words as a `Text` with no markup."""
        return read_words(item)


@dataclass(frozen=True)
class Characters(Reader):
    """A key that takes a code, an id or an expression, which is the same in both languages."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> Typed:
        """Return the characters with their place, without control characters or outer spaces."""
        return Typed.at(printable(require_typed(item)), item.place)


@dataclass(frozen=True)
class Parsed(Characters):
    """A key that takes text which `parser` must accept. A failure is reported with the file's other errors."""

    parser: Callable[[str], object]

    def read(self, item: Any, context: ReadingContext) -> Typed:
        """Return the characters as they were typed, after the parser has accepted them."""
        text = super().read(item, context)
        self.parser(str(text))
        return text


class Mathematics(Parsed):
    """A key that takes an equation or a comparison, which a form shows typeset."""


@dataclass(frozen=True)
class CalculationId(Characters):
    """A key that names another calculation of one kind. That calculation is then run first."""

    kind: str

    def read(self, item: Any, context: ReadingContext) -> Typed:
        """Return the calculation's whole id, such as `velocity.site`, and add it to the context's `links`.

        Refuse a name that cannot be an id. Whether the calculation exists is not tested here.
        """
        target = Typed.at(f"{self.kind}.{require_typed(item).strip().removeprefix(self.kind + '.')}", item.place)
        if error := id_error(target.partition(".")[2]):
            raise error
        context.links.append((target, item.place))
        return target


@dataclass(frozen=True)
class Date(Reader):
    """A key that takes a date."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> str:
        """Read the date, and return it in ISO 8601 form."""
        return read_date(require_typed(item)).isoformat()


def id_error(name: str) -> InputError | None:
    """Return the error for a name that cannot be part of an id, or None if the name is valid."""
    if re.fullmatch(r"[\w-]{1,60}", name):
        return None
    message = Text(
        "「{name}」は ID に使えません。文字・数字・_・- だけの 60 文字以内とします。",
        "“{name}” cannot be an id. Use up to 60 letters, digits, _ and -.",
    )
    return refusal(message, name=name[:80])


@dataclass(frozen=True)
class Named(Titled):
    """The title and help of a table of tables whose keys become parts of ids. It refuses bad ids and an empty table."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        def check(table: Any, info: ValidationInfo) -> Any:
            assert isinstance(info.context, ReadingContext)
            if isinstance(table, TomlTable):
                if not table:
                    info.context.problems.add(wrong_type_message("{}", AT_LEAST_ONE), table.place)
                for name in table:
                    if error := id_error(name):
                        info.context.problems.add(error.problems[0].message, table.key_places[name])
            return table

        return core_schema.with_info_before_validator_function(check, handler(source))


NAME = OwnWords(Text("名称", "Name"), help=Text("計算書に表示する名称。", "The name that the report shows."))
NameField = Annotated[Text, NAME]
