"""The alternative ways to give an input, which a form offers as a choice."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from calcreport.common.text import Text
from calcreport.inputs.keys.description import TableDescription
from calcreport.inputs.keys.rules import OneOf


@dataclass(frozen=True)
class FormAlternative:
    """One way to give an input: the keys that it needs, and all the `keys` that it may use."""

    title: Text
    needed: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()
    is_usual: bool = False

    @property
    def id(self) -> str:
        """The name by which the browser remembers that this alternative was chosen."""
        return "+".join(self.needed) or "value"


STATED_VALUE = FormAlternative(Text("値を入力", "A stated value"))


def alternatives_of_rule(rule: OneOf, table: TableDescription) -> Iterator[FormAlternative]:
    """Yield the alternatives that the form offers for a rule.

    An optional key that names another calculation to take values from is offered as a separate alternative.
    """
    for each in rule.alternatives:
        drawn_on = [key for key in each.optional if table.fields[key].kind == "calculation"]
        yield FormAlternative(
            each.title, each.needed, tuple(key for key in each.keys if key not in drawn_on), each is rule.usual
        )
        yield from (FormAlternative(table.fields[key].title, (*each.needed, key), each.keys) for key in drawn_on)


def key_of_value(table: TableDescription) -> str:
    """Return "value" if the table has that key, as in `{ value = "3 m", title = "Span" }`. Otherwise return ""."""
    return "value" if "value" in table.fields else ""


def alternatives_of_table(table: TableDescription) -> list[FormAlternative]:
    """Return the alternatives to a stated value, for a field that may also be a table."""
    if table.alternatives:
        return list(alternatives_of_rule(table.alternatives[0], table))
    needed = [each for each in table.fields.values() if each.is_required]
    named = table.fields.values() if [each.key for each in needed] in ([], [key_of_value(table)]) else needed
    title = Text.listed(each.title for each in named)
    return [FormAlternative(title, tuple(each.key for each in needed) or ("table",), tuple(table.fields))]


def best_alternative(options: Sequence[FormAlternative], given: Collection[str], chosen: str | None) -> FormAlternative:
    """Return the alternative that the given keys fit best. A tie goes to the user's choice, then to the usual one."""
    return max(
        options, key=lambda option: (sum(key in given for key in option.keys), option.id == chosen, option.is_usual)
    )
