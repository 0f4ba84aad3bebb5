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
from calcreport.inputs.keys.annotations import Described
from calcreport.inputs.keys.annotations import Flag as Flag
from calcreport.inputs.keys.annotations import Titled as Titled
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.items import (
    AT_LEAST_ONE,
    printable,
    read_words,
    require_typed,
    wrong_kind,
)
from calcreport.inputs.keys.section import ReadingContext, ReportedError, Section
from calcreport.inputs.project_file.toml import Array, TomlTable, Typed
from calcreport.inputs.typed.dates import read_date
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.variable import Given, Variable

WORDED_KEYS = ("name", BASIS)


class Reader(Described):
    """An annotation that reads one key, and reports to the context what it cannot read."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        raise NotImplementedError

    def _validate(self, item: Any, info: ValidationInfo) -> Any:
        if isinstance(item, bool):  # it knows no place, so pydantic must say where it is
            raise PydanticKnownError("string_type")
        assert isinstance(info.context, ReadingContext)
        with info.context.reporting(item.place):
            return self.read(item, info.context)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._validate)


@dataclass(frozen=True)
class Quantity(Variable, Reader):
    """A number with its unit, or `{ from = "<id>" }`. Gives a `Given`."""

    def read(self, item: Any, context: ReadingContext) -> Given:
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
        return getattr(self.plain, "title", BLANK)

    def read(self, item: Any, context: ReadingContext) -> Any:
        if isinstance(item, TomlTable) and "from" not in item:
            return self.model.model_validate(item, context=context)
        return self.plain.read(item, context)


@dataclass(frozen=True)
class Several(Reader):
    """A list, or a single entry without brackets. Gives a tuple."""

    each: Reader

    @property
    def title(self) -> Text:
        return getattr(self.each, "title", BLANK)

    def read(self, item: Any, context: ReadingContext) -> tuple[Any, ...]:
        if isinstance(item, Array) and not item:
            raise refusal(wrong_kind("[]", AT_LEAST_ONE))
        entries = item if isinstance(item, Array) else [item]
        read = []
        for entry in entries:
            with context.problems.gathered(getattr(entry, "place", item.place)):
                read.append(self.each.read(entry, context))
        if len(read) < len(entries):
            raise ReportedError
        return tuple(read)


@dataclass(frozen=True)
class OrName(Reader):
    """An entry of a table whose keys are the user's own, but for the table's `name` and `basis`."""

    other: Reader

    def read(self, item: Any, context: ReadingContext) -> Any:
        table, _, key = item.place.key.rpartition(".")
        if key not in WORDED_KEYS:
            return self.other.read(item, context)
        words = NAME.read(item, context)
        if key == BASIS:
            context.bases[table] = words
        return words


@dataclass(frozen=True)
class OwnWords(Reader):
    """The user's own words, or `{ ja = "…", en = "…" }`. Gives a `Text`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> Text:
        return read_words(item)


@dataclass(frozen=True)
class Characters(Reader):
    """A code, an id or an expression. Gives a `Typed`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> Typed:
        return Typed.at(printable(require_typed(item)), item.place)


@dataclass(frozen=True)
class Parsed(Characters):
    """Refused with the file's other errors if it does not parse."""

    parser: Callable[[str], object]

    def read(self, item: Any, context: ReadingContext) -> Typed:
        text = super().read(item, context)
        self.parser(str(text))
        return text


class Mathematics(Parsed):
    """An equation or a comparison, which a form typesets."""


@dataclass(frozen=True)
class CalculationId(Characters):
    """Names another calculation of one kind, which is then run first. Gives its whole id."""

    kind: str

    def read(self, item: Any, context: ReadingContext) -> Typed:
        target = Typed.at(f"{self.kind}.{require_typed(item).strip().removeprefix(self.kind + '.')}", item.place)
        if error := bad_id(target.partition(".")[2]):
            raise error
        context.links.append((target, item.place))
        return target


@dataclass(frozen=True)
class Day(Reader):
    """Gives an ISO 8601 string."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> str:
        return read_date(require_typed(item)).isoformat()


def bad_id(name: str) -> InputError | None:
    if re.fullmatch(r"[\w-]{1,60}", name):
        return None
    message = Text(
        "「{name}」は ID に使えません。文字・数字・_・- だけの 60 文字以内とします。",
        "“{name}” cannot be an id. Use up to 60 letters, digits, _ and -.",
    )
    return refusal(message, name=name[:80])


@dataclass(frozen=True)
class Named(Titled):
    """Annotates a table of tables whose keys become parts of ids."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        def check(table: Any, info: ValidationInfo) -> Any:
            assert isinstance(info.context, ReadingContext)
            if isinstance(table, TomlTable):
                if not table:
                    info.context.problems.add(wrong_kind("{}", AT_LEAST_ONE), table.place)
                for name in table:
                    if error := bad_id(name):
                        info.context.problems.add(error.problems[0].message, table.key_places[name])
            return table

        return core_schema.with_info_before_validator_function(check, handler(source))


NAME = OwnWords(Text("名称", "Name"), help=Text("計算書に表示する名称。", "The name that the report shows."))
NameField = Annotated[Text, NAME]
