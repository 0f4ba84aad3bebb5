"""The form of one part, made from the descriptions of its inputs and from what the draft holds."""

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
from calcreport.workbench.alternatives import STATED, Way, key_of_value, taken, ways_of, ways_of_table
from calcreport.workbench.draft import Edit
from calcreport.workbench.field_text import is_bilingual, is_link, is_on_one_line
from calcreport.workbench.outline import OutlinePart

_LAST = ("notes", "images", "comparison")  # every calculation has these, and few use them
_FOLDED = (*_LAST, "revisions", "taken_in", "filter", "tables", "cases", "plots")  # while they are empty
_WITH_A_BASIS = ("quantity", "choice", "file", "calculation")


@dataclass
class BasisField:
    path: KeyPath
    item: Any
    inherited: Any  # the words that hold while it has none of its own


@dataclass
class FormRow:
    """A field. One that is `unused` is given although it does not apply, and an `unknown` one can only be removed."""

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
class ChoiceOfWays:
    """Each way comes with the edits that take the draft to it."""

    shape: ClassVar[str] = "choice"
    path: KeyPath
    id: str
    title: Text
    ways: list[tuple[Way, list[Edit]]]
    chosen: Way
    problems: list[Text] = dataclasses.field(default_factory=list)


@dataclass
class FormGroup:
    shape: ClassVar[str] = "group"
    path: KeyPath
    field: FieldDescription
    item: Any
    title: Text
    members: list["FormRow | ChoiceOfWays | FormGroup"]
    is_open: bool = True
    basis: BasisField | None = None
    problems: list[Text] = dataclasses.field(default_factory=list)

    def everything(self) -> Iterator["Member"]:
        yield self
        for each in self.members:
            yield from each.everything() if isinstance(each, FormGroup) else (each,)


Member = FormRow | ChoiceOfWays | FormGroup


def words_path(document: TomlTable, holder: KeyPath, key: str) -> KeyPath:
    """A dotted key may have been quoted, or left to make tables."""
    nested = (*holder, *key.split("."))
    return nested if item_at(document, nested) is not None else (*holder, key)


@dataclass(frozen=True)
class Form:
    """`chosen` are the ways that the user has picked, which the draft cannot show until something is typed."""

    document: TomlTable
    trace: Trace
    chosen: Mapping[str, str]
    part: OutlinePart

    def whole(self) -> FormGroup:
        path, held = self.part.path, self.part.field
        form = self._group(path, held, Text.literal(self.part.name), self.part.has_id or len(path) == 1, path[:-1])
        if len(path) == 1:
            strays = ((key,) for key in self.document if key != "format" and not field_at((key,)))
            form.members += map(self._unknown, strays)
        return form

    def _at(self, path: KeyPath) -> Any:
        return item_at(self.document, path)

    def _typed_table(self, path: KeyPath) -> dict[str, Any]:
        return item if isinstance(item := self._at(path), dict) else {}

    def _unknown(self, path: KeyPath) -> FormRow:
        return FormRow(path, FieldDescription(key=""), self._at(path), Text.literal(str(path[-1])), state="unknown")

    def _table(self, path: KeyPath, table: TableDescription, way: Way | None = None) -> Iterator[Member]:
        typed, apart = self._typed_table(path), {each.path for each in self.part.inner}
        choices = [self._choice(path, list(ways_of(rule, table))) for rule in table.alternatives[way is not None :]]
        ways = [each.chosen for each in choices] + ([way] if way else [])
        left_out = {key for rule in table.alternatives for key in rule.keys} - {
            key for each in ways for key in each.keys
        }
        governed = {key for rule in table.alternatives for key in rule.keys}
        for each in sorted(table.fields.values(), key=lambda each: each.key in _LAST):
            for choice in [one for one in choices if any(each.key in other.keys for other, _ in one.ways)]:
                choices.remove(choice)
                yield choice
            is_chosen = any(each.key in one.needed for one in ways)
            applies = is_chosen or (each.key not in left_out and each.applies_when.holds(table.model, typed))
            is_needed = is_chosen or (each.key not in governed and each.needed_when.holds(table.model, typed))
            if (applies or is_needed or each.key in typed) and (*path, each.key) not in apart:
                for member in self._value((*path, each.key), each, each.title, is_needed, path):
                    is_unused = isinstance(member, FormRow) and not (applies or is_needed)
                    yield replace(member, state="unused") if isinstance(member, FormRow) and is_unused else member
        yield from (self._unknown((*path, key)) for key in typed if key not in table.fields and key != BASIS)
        if (isinstance(typed.get(BASIS), str) or is_bilingual(typed.get(BASIS))) and (
            words := field_at((*path, BASIS))
        ):
            yield FormRow((*path, BASIS), words, typed[BASIS], Text("全体の根拠", "Basis of all these"))

    def _choice(self, path: KeyPath, ways: Sequence[Way]) -> ChoiceOfWays:
        choice_id, typed = f"{dotted(path)}:{ways[0].id}", self._typed_table(path)
        given = [key for key in typed if any(key in way.keys for way in ways)]
        edits = [(way, [Edit(op="remove", path=(*path, key)) for key in given if key not in way.keys]) for way in ways]
        return ChoiceOfWays(
            path, choice_id, Text("指定方法", "Given as"), edits, taken(ways, given, self.chosen.get(choice_id))
        )

    def _value(
        self, path: KeyPath, held: FieldDescription, title: Text, is_needed: bool, owner: KeyPath
    ) -> Iterator[Member]:
        """`owner` is the table that would give its basis."""
        item, title = self._at(path), title or Text.literal(str(path[-1]))
        if path == RESPONSES:
            yield from self._idle_responses(held)
        elif held.nesting[:1] == ("several",) and not is_on_one_line(held):
            yield from self._several(path, held, title, is_needed, owner)
        elif held.nesting and not is_on_one_line(held):
            is_open = item is not None or held.key not in _FOLDED
            yield FormGroup(path, held, item, title, list(self._entries(path, held, owner)), is_open)
        elif held.kind == "table":
            yield self._group(path, held, title, is_needed, owner)
        elif held.table:
            yield from self._value_or_table(path, held, held.table, title, is_needed, owner)
        else:
            yield self._row(path, held, title, is_needed, owner)

    def _group(self, path: KeyPath, held: FieldDescription, title: Text, is_needed: bool, owner: KeyPath) -> FormGroup:
        assert held.table
        item, members = self._at(path), list(self._table(path, held.table))
        if item is None and not is_needed:  # nothing is needed of a table that may be left out, until it is begun
            members = [replace(each, is_needed=False) if isinstance(each, FormRow) else each for each in members]
        is_open = item is not None or is_needed or (len(path) != 4 and held.key not in _LAST)
        has_numbers = held.key and any(each.kind != "words" for each in held.table.fields.values())
        basis = self._basis(path, owner) if has_numbers and held.key not in _LAST else None
        return FormGroup(path, held, item, title, members, is_open, basis)

    def _row(self, path: KeyPath, held: FieldDescription, title: Text, is_needed: bool, owner: KeyPath) -> FormRow:
        return FormRow(
            path,
            held,
            self._at(path),
            title,
            is_needed,
            self._basis(path, owner) if held.kind in _WITH_A_BASIS else None,
        )

    def _basis(self, path: KeyPath, owner: KeyPath) -> BasisField | None:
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
        return BasisField(
            own, self._at(own), next((each for each in outer if isinstance(each, str) or is_bilingual(each)), None)
        )

    def _several(
        self, path: KeyPath, held: FieldDescription, title: Text, is_needed: bool, owner: KeyPath
    ) -> Iterator[FormRow]:
        """A row for each entry, and a blank one for the next."""
        item, entry = self._at(path), replace(held, nesting=())
        paths = [(*path, index) for index in range(len(item))] if isinstance(item, list) else [path]
        for each in paths + ([] if item is None else [(*path, len(paths))]):
            row = self._row(
                each,
                replace(entry, key="") if isinstance(each[-1], int) else entry,
                title,
                is_needed and item is None,
                owner,
            )
            yield replace(row, basis=self._basis(path, owner) if row.basis and each in paths[:1] else None)

    def _entries(self, path: KeyPath, held: FieldDescription, owner: KeyPath) -> Iterator[Member]:
        item = self._at(path)
        titles: dict[str | int, Text] = {}
        if isinstance(item, list):
            titles = {index: Text.literal(str(index + 1)) for index in range(len(item))}
        elif isinstance(item, dict):
            titles = {key: Text.literal(key) for key in item}
        if path == ("project", "editions"):
            titles |= {each.key: each.short_name for each in self.trace.documents}
        for worded in (each for each in map(held.entry, WORDED_KEYS) if each.key):
            titles.pop(worded.key, None)
            yield from self._value((*path, worded.key), worded, worded.title, False, owner)
        for key, title in titles.items():
            entry, title = replace(held.entry(key), help=BLANK), held.title.of(title) if isinstance(key, int) else title
            yield from self._value((*path, key), entry, title, False, owner)

    def _idle_responses(self, held: FieldDescription) -> Iterator[FormGroup]:
        """The others stand under what they answer."""
        if idle := open_items(self.trace).idle_responses:
            rows: list[Member] = [self._unknown(words_path(self.document, RESPONSES, each)) for each in idle]
            yield FormGroup(
                RESPONSES,
                replace(held, help=BLANK),
                None,
                Text("対象のなくなった見解", "Responses with nothing to answer"),
                rows,
            )

    def _value_or_table(
        self,
        path: KeyPath,
        held: FieldDescription,
        table: TableDescription,
        title: Text,
        is_needed: bool,
        owner: KeyPath,
    ) -> Iterator[Member]:
        item, ways, choice_id = self._at(path), ways_of_table(table), dotted(path)
        is_table, picked = isinstance(item, dict) and not is_link(item), self.chosen.get(choice_id, STATED.id)
        chosen = taken(ways, item or (), picked) if is_table or (item is None and picked != STATED.id) else STATED
        kept = key_of_value(table)

        def edits(way: Way) -> list[Edit]:
            if is_table and way is not STATED:
                return [Edit(op="remove", path=(*path, key)) for key in item if key not in (*way.keys, BASIS)]
            return [Edit(op=("unwrap" if is_table else "wrap") if kept else "remove", path=path, text=kept)]

        offered = [(way, [] if way is chosen else edits(way)) for way in (STATED, *ways)]
        members: list[Member] = [ChoiceOfWays(path, choice_id, Text("指定方法", "Given as"), offered, chosen)]
        if chosen is STATED:
            alone = replace(
                held, key=held.key or "value", help=held.help or (table.fields[kept].help if kept else BLANK)
            )
            members.append(self._row(path, alone, table.fields[kept].title if kept else held.title, is_needed, owner))
        else:
            members += self._table(path, table, chosen)
        basis = None if chosen is STATED else self._basis(path, owner)
        if any(each.path == (*path, BASIS) for each in members):  # one box for the basis is enough
            basis = basis if basis and basis.item else None
            for each in members:
                if isinstance(each, FormRow) and each.basis and not each.basis.item:
                    each.basis = None
        yield FormGroup(path, replace(held, help=BLANK), item, title, members, basis=basis)
