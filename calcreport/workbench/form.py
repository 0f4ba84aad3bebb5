"""Builds the form of one part of a project, from the descriptions of its inputs and from what the draft holds."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from calcreport.app.authoring.keys import RESPONSES, field_at, item_at
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.description import FieldDescription, TableDescription
from calcreport.inputs.keys.fields import WORDED_KEYS
from calcreport.inputs.project_file.toml import KeyPath, TomlTable, dotted
from calcreport.trace.open_items import open_items
from calcreport.trace.record import Trace
from calcreport.workbench.alternatives import (
    STATED_VALUE,
    FormAlternative,
    alternatives_of_rule,
    alternatives_of_table,
    best_alternative,
    key_of_value,
)
from calcreport.workbench.draft import Edit
from calcreport.workbench.field_text import is_bilingual, is_link, is_on_one_line, is_words
from calcreport.workbench.outline import OutlinePart

_LAST = ("notes", "images", "comparison")  # every calculation has these, and few use them
_FOLDED_WHILE_EMPTY = (*_LAST, "revisions", "taken_in", "filter", "tables", "cases", "plots")
_GIVEN_AS = Text("指定方法", "Given as")
_WITH_A_BASIS = ("quantity", "choice", "file", "calculation")


@dataclass
class BasisField:
    """The box in which the basis of an input or of a table is typed."""

    path: KeyPath
    item: Any
    inherited: Any  # the basis of an enclosing table, which applies while this one is empty


@dataclass
class FormRow:
    """One field of a form, with the `item` that the draft holds for it.

    `state` is "blank" for a needed field that is empty, "unused" for one that is given but does not apply, and
    "unknown" for a key that can only be removed.
    """

    shape: ClassVar[str] = "row"
    path: KeyPath
    field: FieldDescription
    item: Any
    title: Text
    is_needed: bool = False
    basis: BasisField | None = None
    state: str = ""
    problems: list[Text] = dataclasses.field(default_factory=list)


@dataclass
class FormChoice:
    """A choice among alternative ways to give an input.

    Each option comes with the edits that switch the draft to it.
    """

    shape: ClassVar[str] = "choice"
    path: KeyPath
    id: str
    title: Text
    options: list[tuple[FormAlternative, list[Edit]]]
    chosen: FormAlternative
    problems: list[Text] = dataclasses.field(default_factory=list)


@dataclass
class FormGroup:
    """A table or a list in a form, with its fields, choices and inner groups as `members`."""

    shape: ClassVar[str] = "group"
    path: KeyPath
    field: FieldDescription
    item: Any
    title: Text
    members: list["FormRow | FormChoice | FormGroup"]
    is_open: bool = True
    basis: BasisField | None = None
    problems: list[Text] = dataclasses.field(default_factory=list)

    def with_members(self) -> Iterator["Member"]:
        """Yield this group and all its members, at any depth."""
        yield self
        for each in self.members:
            yield from each.with_members() if isinstance(each, FormGroup) else (each,)


Member = FormRow | FormChoice | FormGroup


def words_path(document: TomlTable, holder: KeyPath, key: str) -> KeyPath:
    """Return the path of a dotted key within `holder`: nested tables if the file has those, or else one quoted key."""
    nested = (*holder, *key.split("."))
    return nested if item_at(document, nested) is not None else (*holder, key)


@dataclass(frozen=True)
class Form:
    """The builder of one part's form.

    `chosen` are the alternatives that the user has picked, which the draft cannot show until something is typed.
    """

    document: TomlTable
    trace: Trace
    chosen: Mapping[str, str]
    part: OutlinePart

    def build(self) -> FormGroup:
        """Return the part's whole form. The cover's form also lists any unknown keys at the top of the file."""
        path, field = self.part.path, self.part.field
        form = self._group(path, field, Text.literal(self.part.name), self.part.has_id or len(path) == 1, path[:-1])
        if len(path) == 1:
            strays = ((key,) for key in self.document if key != "format" and not field_at((key,)))
            form.members += map(self._unknown_row, strays)
        return form

    def _at(self, path: KeyPath) -> Any:
        """Return the item that the draft holds at a path, or None if there is none."""
        return item_at(self.document, path)

    def _typed_table(self, path: KeyPath) -> dict[str, Any]:
        """Return the table that the draft holds at a path, or {} if there is no table there."""
        return item if isinstance(item := self._at(path), dict) else {}

    def _unknown_row(self, path: KeyPath) -> FormRow:
        """Return the row for a key that the form has no field for, which the user can only remove."""
        return FormRow(path, FieldDescription(key=""), self._at(path), Text.literal(str(path[-1])), state="unknown")

    def _table_members(
        self, path: KeyPath, table: TableDescription, option: FormAlternative | None = None
    ) -> Iterator[Member]:
        """Yield the rows, choices and groups for a table's keys that apply or are given, and for any unknown keys.

        `option` is the alternative that the caller has already chosen for the table's first rule. If it is None, a
        choice is yielded for that rule as for the others.
        """
        typed, apart = self._typed_table(path), {each.path for each in self.part.inner}
        choices = [
            self._choice(path, list(alternatives_of_rule(rule, table)))
            for rule in table.alternatives[option is not None :]
        ]
        options = [each.chosen for each in choices] + ([option] if option else [])
        governed = {key for rule in table.alternatives for key in rule.keys}
        left_out = governed - {key for each in options for key in each.keys}
        for each in sorted(table.fields.values(), key=lambda each: each.key in _LAST):
            for choice in [one for one in choices if any(each.key in other.keys for other, _ in one.options)]:
                choices.remove(choice)
                yield choice
            is_chosen = any(each.key in one.needed for one in options)
            applies = is_chosen or (each.key not in left_out and each.applies_when.holds(table.model, typed))
            is_needed = is_chosen or (each.key not in governed and each.needed_when.holds(table.model, typed))
            if (applies or is_needed or each.key in typed) and (*path, each.key) not in apart:
                for member in self._value_members((*path, each.key), each, each.title, is_needed, path):
                    is_unused = not (applies or is_needed)
                    yield replace(member, state="unused") if isinstance(member, FormRow) and is_unused else member
        yield from (self._unknown_row((*path, key)) for key in typed if key not in table.fields and key != BASIS)
        if is_words(typed.get(BASIS)) and (words := field_at((*path, BASIS))):
            yield FormRow((*path, BASIS), words, typed[BASIS], Text("全体の根拠", "Basis of all these"))

    def _choice(self, path: KeyPath, options: Sequence[FormAlternative]) -> FormChoice:
        """Return the choice among a table's alternatives, with the one that fits the draft best as the chosen one."""
        choice_id, typed = f"{dotted(path)}:{options[0].id}", self._typed_table(path)
        given = [key for key in typed if any(key in option.keys for option in options)]
        edits = [
            (option, [Edit(op="remove", path=(*path, key)) for key in given if key not in option.keys])
            for option in options
        ]
        chosen = best_alternative(options, given, self.chosen.get(choice_id))
        return FormChoice(path, choice_id, _GIVEN_AS, edits, chosen)

    def _value_members(
        self, path: KeyPath, field: FieldDescription, title: Text, is_needed: bool, owner: KeyPath
    ) -> Iterator[Member]:
        """Yield the members for one key of any shape. `owner` is the table that would hold its basis."""
        item, title = self._at(path), title or Text.literal(str(path[-1]))
        if path == RESPONSES:
            yield from self._idle_responses(field)
        elif field.nesting[:1] == ("several",) and not is_on_one_line(field):
            yield from self._rows_of_list(path, field, title, is_needed, owner)
        elif field.nesting and not is_on_one_line(field):
            is_open = item is not None or field.key not in _FOLDED_WHILE_EMPTY
            yield FormGroup(path, field, item, title, list(self._entry_members(path, field, owner)), is_open)
        elif field.kind == "table":
            yield self._group(path, field, title, is_needed, owner)
        elif field.table:
            yield from self._value_or_table(path, field, field.table, title, is_needed, owner)
        else:
            yield self._row(path, field, title, is_needed, owner)

    def _group(self, path: KeyPath, field: FieldDescription, title: Text, is_needed: bool, owner: KeyPath) -> FormGroup:
        """Return the group for the table at `path`. In an optional table that is absent, no row is marked as needed."""
        assert field.table
        item, members = self._at(path), list(self._table_members(path, field.table))
        if item is None and not is_needed:  # nothing is needed of a table that may be left out, until it is begun
            members = [replace(each, is_needed=False) if isinstance(each, FormRow) else each for each in members]
        is_open = item is not None or is_needed or (len(path) != 4 and field.key not in _LAST)
        has_numbers = field.key and any(each.kind != "words" for each in field.table.fields.values())
        basis = self._basis(path, owner) if has_numbers and field.key not in _LAST else None
        return FormGroup(path, field, item, title, members, is_open, basis)

    def _row(self, path: KeyPath, field: FieldDescription, title: Text, is_needed: bool, owner: KeyPath) -> FormRow:
        """Return the row for one field, with a box for its basis if it takes one."""
        basis = self._basis(path, owner) if field.kind in _WITH_A_BASIS else None
        return FormRow(path, field, self._at(path), title, is_needed, basis)

    def _basis(self, path: KeyPath, owner: KeyPath) -> BasisField | None:
        """Return the box for the basis of the key at `path`, or None if that key takes no basis of its own."""
        if path[0] == "project":
            return None
        own = words_path(self.document, (*owner, BASIS), dotted(path[len(owner) :]))
        if isinstance(self._at(own), dict) and not is_bilingual(self._at(own)):
            return None  # it holds a basis for each of the table's keys, and their rows show those
        outer = (
            self._at(
                words_path(self.document, (*path[:start], BASIS), dotted(path[start:end]))
                if end > start
                else (*path[:start], BASIS)
            )
            for end in range(len(path), 1, -1)
            for start in range(end, 1, -1)
        )
        return BasisField(own, self._at(own), next(filter(is_words, outer), None))

    def _rows_of_list(
        self, path: KeyPath, field: FieldDescription, title: Text, is_needed: bool, owner: KeyPath
    ) -> Iterator[FormRow]:
        """Yield a row for each entry of a list, and a blank one for the next entry."""
        item, entry = self._at(path), replace(field, nesting=())
        paths = [(*path, index) for index in range(len(item))] if isinstance(item, list) else [path]
        for each in paths + ([] if item is None else [(*path, len(paths))]):
            described = replace(entry, key="") if isinstance(each[-1], int) else entry
            row = self._row(each, described, title, is_needed and item is None, owner)
            yield replace(row, basis=self._basis(path, owner) if row.basis and each in paths[:1] else None)

    def _entry_members(self, path: KeyPath, field: FieldDescription, owner: KeyPath) -> Iterator[Member]:
        """Yield the members for each entry of a list, or of a table whose keys the user chooses.

        For `editions`, each document that the report cites gets a row, even if the draft has no entry for it.
        """
        item = self._at(path)
        titles: dict[str | int, Text] = {}
        if isinstance(item, list):
            titles = {index: Text.literal(str(index + 1)) for index in range(len(item))}
        elif isinstance(item, dict):
            titles = {key: Text.literal(key) for key in item}
        if path == ("project", "editions"):
            titles |= {each.key: each.short_name for each in self.trace.documents}
        for worded in (each for each in map(field.entry, WORDED_KEYS) if each.key):
            titles.pop(worded.key, None)
            yield from self._value_members((*path, worded.key), worded, worded.title, False, owner)
        for key, title in titles.items():
            entry, title = (
                replace(field.entry(key), help=BLANK),
                field.title.of(title) if isinstance(key, int) else title,
            )
            yield from self._value_members((*path, key), entry, title, False, owner)

    def _idle_responses(self, field: FieldDescription) -> Iterator[FormGroup]:
        """Yield a group of the responses that answer nothing, if any. The others are shown under what they answer."""
        if idle := open_items(self.trace).idle_responses:
            rows: list[Member] = [self._unknown_row(words_path(self.document, RESPONSES, each)) for each in idle]
            title = Text("対象のなくなった見解", "Responses with nothing to answer")
            yield FormGroup(RESPONSES, replace(field, help=BLANK), None, title, rows)

    def _value_or_table(
        self,
        path: KeyPath,
        field: FieldDescription,
        table: TableDescription,
        title: Text,
        is_needed: bool,
        owner: KeyPath,
    ) -> Iterator[Member]:
        """Yield the group for a key that takes either a stated value or a table, with the choice between them."""
        item, options, choice_id = self._at(path), alternatives_of_table(table), dotted(path)
        is_table, picked = isinstance(item, dict) and not is_link(item), self.chosen.get(choice_id, STATED_VALUE.id)
        chosen = (
            best_alternative(options, item or (), picked)
            if is_table or (item is None and picked != STATED_VALUE.id)
            else STATED_VALUE
        )
        kept = key_of_value(table)

        def edits(option: FormAlternative) -> list[Edit]:
            if is_table and option is not STATED_VALUE:
                return [Edit(op="remove", path=(*path, key)) for key in item if key not in (*option.keys, BASIS)]
            return [Edit(op=("unwrap" if is_table else "wrap") if kept else "remove", path=path, text=kept)]

        offered = [(option, [] if option is chosen else edits(option)) for option in (STATED_VALUE, *options)]
        members: list[Member] = [FormChoice(path, choice_id, _GIVEN_AS, offered, chosen)]
        if chosen is STATED_VALUE:
            help_text = field.help or (table.fields[kept].help if kept else BLANK)
            alone = replace(field, key=field.key or "value", help=help_text)
            members.append(self._row(path, alone, table.fields[kept].title if kept else field.title, is_needed, owner))
        else:
            members += self._table_members(path, table, chosen)
        basis = None if chosen is STATED_VALUE else self._basis(path, owner)
        if any(each.path == (*path, BASIS) for each in members):  # one box for the basis is enough
            basis = basis if basis and basis.item else None
            for each in members:
                if isinstance(each, FormRow) and each.basis and not each.basis.item:
                    each.basis = None
        yield FormGroup(path, replace(field, help=BLANK), item, title, members, basis=basis)
