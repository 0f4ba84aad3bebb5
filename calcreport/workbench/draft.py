"""The text of a project file that is being edited, and the edits that the browser asks for."""

import tomllib
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, Literal

import tomlkit
from pydantic import BaseModel

from calcreport.app.authoring.keys import RESPONSES, field_at, item_at
from calcreport.common.errors import InputError, refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text
from calcreport.inputs.files import plain_name
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.description import BASIS_FIELD, FieldDescription
from calcreport.inputs.keys.fields import id_error
from calcreport.inputs.project_file.editing import changed, renamed
from calcreport.inputs.project_file.toml import KeyPath, TomlTable, dotted, read_toml
from calcreport.workbench.field_text import LANGUAGES, is_bilingual, is_words, value_of
from calcreport.workbench.outline import is_collection, scopes_of
from calcreport.workbench.renaming import Renaming

_GONE = Text("この項目はもうありません。画面を更新してください。", "This is no longer there. Reload the page.")


class Edit(BaseModel):
    """One change that the browser asks for, at `path`.

    `text` is what was typed, the new id, or the key to wrap a value in. With a `language`, it is that language's half
    of a text in two languages.
    """

    op: Literal["type", "remove", "add", "copy", "rename", "wrap", "unwrap", "text"]
    path: KeyPath = ()
    text: str = ""
    language: Language | None = None
    is_translation: bool = False


class Draft:
    """The text of a project file, which edits change while keeping its comments and layout."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._read: TomlTable | None = None

    @property
    def document(self) -> TomlTable:
        """The parsed text. Raises InputError if it is not valid TOML."""
        if self._read is None:
            self._read = read_toml(self.text, PROJECT_FILE)
        return self._read

    def apply(self, edit: Edit) -> None:
        """Make one edit. Refuse one whose path no longer exists, or whose new id is bad or taken."""
        match edit.op:
            case "text":
                self.text, self._read = edit.text, None
            case _ if not edit.path or isinstance(edit.path[0], int):
                raise refusal(_GONE)
            case "type":
                self._type(edit)
            case "remove":
                self._remove(edit.path)
            case "add":
                self.add(edit.path, edit.text.strip())
            case "copy":
                self._copy(edit.path, edit.text.strip())
            case "rename":
                self._rename(edit.path, edit.text.strip())
            case "wrap":
                self.put(edit.path, {edit.text: self._value_at(edit.path)})
            case "unwrap":
                self.put(edit.path, self._value_at((*edit.path, edit.text)) or "")

    def put(self, path: KeyPath, value: object) -> None:
        """Set the value at a path, and create any tables and lists that lead to it.

        A single value on the way becomes the first entry of the new list, and a file's name becomes the key `file` of
        the new table. Raises InputError if an index is beyond the end of its list.
        """
        headed = len(path) if is_collection(field_at(path[:-1])) else 0  # a part of the outline has a heading
        while len(path) > 1:
            holder, last = item_at(self.document, path[:-1]), path[-1]
            if isinstance(last, int) and not isinstance(holder, list):  # one entry may stand without brackets
                value = [value] if holder is None else [self._value_at(path[:-1]), value]
            elif isinstance(last, str) and not isinstance(holder, dict):
                is_named_file = (field := field_at(path[:-1])) and field.kind == "file" and holder
                value = ({"file": str(holder)} if is_named_file else {}) | {last: value}
            else:
                break
            path = path[:-1]
        if isinstance(path[-1], int) and not 0 <= path[-1] <= len(item_at(self.document, path[:-1]) or ()):
            raise refusal(_GONE)
        headings = max(_heading_levels(path), headed - len(path) + 1)
        self._change(path, value, headings if isinstance(value, dict | list) else 0)

    def add(self, path: KeyPath, key: str) -> None:
        """Add an empty entry to the list or table at `path`. In a table its key is `key`.

        A new table also gets a first entry in each collection that it requires, as a berth gets a ship. Raises
        InputError if `path` holds no entries, or `key` is taken or not allowed.
        """
        if not (field := field_at(path)) or not field.nesting:
            raise refusal(_GONE)
        if field.nesting[0] == "list":
            self.put((*path, len(item_at(self.document, path) or ())), {})
            return
        self._require_free((*path, key))
        self.put((*path, key), {} if field.kind == "table" or field.nesting[1:2] == ("keyed",) else "")
        for inner in field.table.fields.values() if field.kind == "table" and field.table else ():
            if inner.is_required and inner.nesting[:1] in (("named",), ("list",)):
                self.add((*path, key, inner.key), inner.key.removesuffix("s") + "1")

    def keys_naming(self, file: str) -> list[KeyPath]:
        """Return the paths of the keys whose value is the name of this file."""
        found = []
        for path, item in _strings(self.document):
            field = field_at(path[:-1] if path[-1] == "file" and field_at(path[:-1]) else path)
            field = field_at(path) if field and field.kind == "table" else field
            with suppress(InputError):
                if field and field.kind in ("file", "image", "included") and plain_name(item) == file:
                    found.append(path)
        return found

    def _change(self, path: KeyPath, value: object, headings: int = 0) -> None:
        """Rewrite the draft with `value` at `path`. None removes the key.

        The outer `headings` levels of a new table get a `[heading]`, and the others are inline. Raises InputError if
        the change cannot be written in this file.
        """
        document, self._read = self.document, None
        self.text = changed(self.text, PROJECT_FILE, document, path, value, headings)

    def _value_at(self, path: KeyPath) -> Any:
        """Return the value at a path, with numbers as numbers that keep the digits that were typed."""
        return item_at(tomllib.loads(self.text, parse_float=tomlkit.value), path)

    def _type(self, edit: Edit) -> None:
        """Store what was typed in a field, or in one language of it. Raise InputError if the field is unknown.

        A blank field removes its key, except that an entry of a list or collection stays as "". Typing the basis of one
        key first replaces any basis of the whole table by a copy for each key.
        """
        path = edit.path
        if not (field := field_at(path)):
            raise refusal(_GONE)
        value, held = value_of(edit.text, field), item_at(self.document, path)
        if edit.language and edit.is_translation:
            other = next(each for each in LANGUAGES if each != edit.language)
            original = str(held[other] if is_bilingual(held) else held or "")
            value = dict(sorted({edit.language: value, other: original}.items(), reverse=True)) if value else original
        elif edit.language and is_bilingual(held) and value:
            path = (*path, edit.language)
        if value is None and not (_is_entry(path) and held is not None):
            self._remove(path)
            return
        if field is BASIS_FIELD and path[-2] == BASIS:
            self._spread_basis(path[:-2])
        self.put(path, "" if value is None else value)

    def _spread_basis(self, table: KeyPath) -> None:
        """Replace one basis for a whole table by a copy for each key, so that one key can then get another."""
        whole = item_at(self.document, (*table, BASIS))
        if is_words(whole):
            self.put((*table, BASIS), {key: whole for key in item_at(self.document, table) if key != BASIS})

    def _remove(self, path: KeyPath) -> None:
        """Remove a key, if it exists. Also remove any optional table that this leaves empty.

        If such a table stayed, its required keys would be reported as missing.
        """
        if item_at(self.document, path) is None:
            return
        while len(path) > 1 and len(item_at(self.document, path[:-1])) == 1 and not _is_kept(path[:-1]):
            path = path[:-1]
        self._change(path, None)

    def _require_free(self, path: KeyPath) -> None:
        """Raise InputError if the path's last key is taken, is empty, or must be an id and is not a valid one."""
        holder = field_at(path[:-1])
        must_be_id = not path[-1] or (holder and holder.nesting[:1] == ("named",))
        if must_be_id and (error := id_error(str(path[-1]))):
            raise error
        if item_at(self.document, path) is not None:
            raise refusal(Text("「{id}」は既にあります。", "There is already a “{id}”."), id=path[-1])

    def _copy(self, path: KeyPath, key: str) -> None:
        """Copy the entry at `path` to the end of its list, or to the new `key` in its table.

        A copy under a new key gets that key in brackets after its `name`. Raises InputError if the entry is gone, or
        the key is taken or not allowed.
        """
        if (value := self._value_at(path)) is None:
            raise refusal(_GONE)
        if isinstance(path[-1], int):
            self.put((*path[:-1], len(item_at(self.document, path[:-1]))), value)
            return
        self._require_free((*path[:-1], key))
        if isinstance(value, dict) and value.get("name"):  # two of one name could not be told apart in the report
            name = value["name"]
            value["name"] = (
                {each: f"{name[each]} ({key})" for each in name} if is_bilingual(name) else f"{name} ({key})"
            )
        self.put((*path[:-1], key), value)

    def _rename(self, path: KeyPath, key: str) -> None:
        """Rename a key, and update the links, references, responses and comparisons that use its name.

        Raises InputError if the new key is taken or not allowed.
        """
        if key == path[-1]:
            return
        self._require_free((*path[:-1], key))
        self._rename_key(path, key)
        moved, is_part = Renaming(self.document, path, key).moved, is_collection(field_at(path[:-1]))
        names = (path[-1], *map(dotted, scopes_of(path))) if is_part else ()
        for leaf, item in _strings(self.document):
            if leaf[-1] == "from" and moved(item) != item:
                self.put(leaf, moved(item))
            elif item in names and (field := field_at(leaf)) and _refers_to(field, leaf, path):
                self.put(leaf, key)
        self._move_keys(RESPONSES, moved)
        if len(path) > 2:  # the figures for comparison are keyed by ids within their calculation
            scope = f"{dotted(path[:2])}."
            self._move_keys((*path[:2], "comparison", "values"), lambda each: moved(scope + each).removeprefix(scope))

    def _move_keys(self, table: KeyPath, moved: Callable[[str], str]) -> None:
        """Rename each key of the table at this path to `moved(key)`, unless the table already has that key."""
        held = item_at(self.document, table)
        for old in list(held) if isinstance(held, dict) else ():
            if moved(old) not in item_at(self.document, table):
                self._rename_key((*table, old), moved(old))

    def _rename_key(self, path: KeyPath, key: str) -> None:
        """Rename the last key of `path` in the draft, without updating anything that refers to it."""
        self.text, self._read = renamed(self.text, path, key), None


def _refers_to(field: FieldDescription, leaf: KeyPath, renamed_path: KeyPath) -> bool:
    """Return whether the field at `leaf` refers by name to things like the one that was renamed.

    Such a field names a calculation, or an entry of a collection: a deck's `cargo`, a mooring's `ship`, or a stack.
    """
    if len(renamed_path) == 2:
        return field.calculation_kind == renamed_path[0]
    holder = str(renamed_path[-2])
    is_named_so = holder in leaf[-2:] or holder.removesuffix("s") == leaf[-1]
    is_named_so |= holder == "curves" and "stack_of" in leaf[-2:]
    return field.kind == "characters" and leaf[:2] == renamed_path[:2] and is_named_so


def nested_items(item: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    """Yield an item and everything inside it at any depth, each after its path."""
    yield path, item
    if isinstance(item, dict | list):
        for part, inner in item.items() if isinstance(item, dict) else enumerate(item):
            yield from nested_items(inner, (*path, part))


def _strings(document: TomlTable) -> list[tuple[KeyPath, str]]:
    """Return every string value in the document, at any depth, each after its path."""
    return [(path, str(item)) for path, item in nested_items(document) if isinstance(item, str)]


def _is_entry(path: KeyPath) -> bool:
    """Return whether the path is an entry of a list or collection.

    Such an entry must stay when its field is emptied. Otherwise the next entry would take its place while the user is
    still typing.
    """
    field = field_at(path)
    return bool(field and not field.key and path[:2] != ("project", "editions"))


def _is_kept(path: KeyPath) -> bool:
    """Return whether the table at the path stays even when it is empty, as [project] and a calculation do."""
    field = field_at(path)
    return path == ("project",) or bool(field and not field.key and field.model and not field.nesting)


def _heading_levels(path: KeyPath) -> int:
    """Return how many levels of a new table at `path` are written under `[headings]`, and not inline: 0, 1 or 2.

    It is 2 for a collection such as `ships`, so that its entries get headings too. It is 1 for the responses and for an
    outer table, such as a calculation, one of its own tables, or a ship. It is 0 for anything else. The samples are
    laid out in this way.
    """
    field = field_at(path)
    if path == RESPONSES or not field or BASIS in path:
        return int(path == RESPONSES)
    if field.nesting[:1] == ("named",):
        return 2
    is_outer = len(path) <= 3 or (len(path) == 4 and not field.key and isinstance(path[-1], str))
    return int(is_outer and (field.kind == "table" or field.nesting[:1] == ("keyed",)))
