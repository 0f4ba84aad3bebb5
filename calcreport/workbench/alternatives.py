"""The ways in which something may be given, as a choice in a form."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from calcreport.common.text import Text
from calcreport.inputs.keys.description import TableDescription
from calcreport.inputs.keys.rules import OneOf


@dataclass(frozen=True)
class Way:
    title: Text
    needed: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()
    is_usual: bool = False

    @property
    def id(self) -> str:
        return "+".join(self.needed) or "value"


STATED = Way(Text("値を入力", "A stated value"))


def ways_of(rule: OneOf, table: TableDescription) -> Iterator[Way]:
    """To draw on another calculation is a way of its own."""
    for each in rule.alternatives:
        drawn_on = [key for key in each.optional if table.fields[key].kind == "calculation"]
        yield Way(each.title, each.needed, tuple(key for key in each.keys if key not in drawn_on), each is rule.usual)
        yield from (Way(table.fields[key].title, (*each.needed, key), each.keys) for key in drawn_on)


def key_of_value(table: TableDescription) -> str:
    """Where a table that only adds to the value, as a title does, holds it."""
    return "value" if "value" in table.fields else ""


def ways_of_table(table: TableDescription) -> list[Way]:
    """Those besides a stated value."""
    if table.alternatives:
        return list(ways_of(table.alternatives[0], table))
    needed = [each for each in table.fields.values() if each.is_required]
    named = table.fields.values() if [each.key for each in needed] in ([], [key_of_value(table)]) else needed
    return [
        Way(
            Text.listed(each.title for each in named),
            tuple(each.key for each in needed) or ("table",),
            tuple(table.fields),
        )
    ]


def taken(ways: Sequence[Way], given: Collection[str], chosen: str | None) -> Way:
    """The one that the given keys fit best. Among equals the user's choice decides, and then what is usual."""
    return max(ways, key=lambda way: (sum(key in given for key in way.keys), way.id == chosen, way.is_usual))
