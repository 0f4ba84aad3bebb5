"""Looks up a path of keys in a project file: the item that is there, and the description of its field."""

from dataclasses import replace
from typing import Any

from calcreport.calcs.registry import find_kind
from calcreport.common.text import Text
from calcreport.inputs.keys.basis import BASIS
from calcreport.inputs.keys.description import BASIS_FIELD, FieldDescription
from calcreport.inputs.project_file.toml import KeyPath
from calcreport.inputs.project_table import Header

RESPONSES: KeyPath = ("project", "responses")


def item_at(holder: Any, path: KeyPath) -> Any:
    """Return the item at a path within nested tables and lists, or None if there is none."""
    for part in path:
        if isinstance(holder, list) and isinstance(part, int) and 0 <= part < len(holder):
            holder = holder[part]
        else:
            holder = holder.get(part) if isinstance(holder, dict) else None
    return holder


def field_at(path: KeyPath) -> FieldDescription | None:
    """Return the description of the field at a path from the top of a project file, or None for an unknown path."""
    if path[:2] == RESPONSES and len(path) > 2:
        return replace(BASIS_FIELD, title=Text("設計者の見解", "Engineer's response"))
    found = _outermost(str(path[0])) if path else None
    for part in path[1:]:
        if not found or found is BASIS_FIELD:
            break
        if found.nesting and not (found.nesting[0] == "several" and isinstance(part, str) and found.model):
            found = found.entry(part)
        elif table := found.table:
            found = table.fields.get(str(part), BASIS_FIELD if part == BASIS else None)
        else:
            found = FieldDescription(key=str(part), kind="characters") if found.kind == "file" else None
    return found


def _outermost(key: str) -> FieldDescription | None:
    """Return the description of a top-level key, which is `project` or the name of a kind. None for any other key."""
    if key == "project":
        return FieldDescription(key=key, kind="table", title=Text("表紙・図書情報", "Cover and settings"), model=Header)
    if kind := key != "format" and find_kind(key):  # a search of the extensions for "format" would be slow
        title = kind.title or Text("任意の計算式", "Own equations")
        return FieldDescription(key=key, kind="table", title=title, nesting=("named",), model=kind.model)
    return None
