"""Changing values in a project file, and leaving its comments, order, encoding and line ends as they are."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, InlineTable

from calcreport.common.errors import InputError, Place, Problems, refusal, suggestion
from calcreport.common.text import Text
from calcreport.inputs.files import decode, encode_like
from calcreport.inputs.project_file.python_values import toml_item
from calcreport.inputs.project_file.toml import KeyPath, TomlTable, dotted, read_toml, spans_of_key

_NAME = r'"[^"]*"|[^.\[\]"]+'
_PART = re.compile(rf"({_NAME})|\[([0-9]+)\]")
_PATH = re.compile(rf"(?:{_NAME})(?:\.(?:{_NAME})|\[[0-9]{{1,9}}\])*")


def edited(content: bytes, name: str, changes: Mapping[str, object]) -> bytes:
    """Return a project file's content with the changes made in turn. Raise InputError for all that cannot be made.

    A key is a path as errors give it, such as `lashing.ferry.cargo.truck.lashings[2].count`. The value None removes a
    key or an entry, and the position after a list's last adds an entry. The result is not validated as a project.
    """
    text = decode(content, name)
    problems = Problems()
    for key, value in changes.items():
        wanted = read_toml(text, name)
        with problems.gathered(Place(name, None, str(key)[:200])):
            text = changed(text, name, wanted, path_in(wanted, key, must_exist=value is None), value)
    problems.raise_any()
    return encode_like(content, name, text)


def changed(text: str, name: str, document: TomlTable, path: KeyPath, value: object, headings: int = 0) -> str:
    """Return the text with the value at one path set, or removed if `value` is None.

    `document` is the same text as `read_toml` gives it. It may be altered, so do not use it afterwards. A new table is
    written inline, except for its outer `headings` levels, which get their own `[heading]` where TOML allows one.

    Raise InputError if the value has no TOML form, or if the file's layout does not allow the change.
    """
    item = None if value is None else toml_item(value)
    if item is not None and path in document.value_spans and not isinstance(value, Mapping | list | tuple):
        start, end = document.value_spans[path]  # the usual edit, in a fifth of tomlkit's time
        return text[:start] + item.as_string() + text[end:]
    _put(document, path, None if item is None else read_toml(f"value = {item.as_string()}", name)["value"])
    if headings:
        with suppress(InputError):
            return _rewrite_with_tomlkit(text, path, _with_headings(toml_item(value), headings), document, name)
    return _rewrite_with_tomlkit(text, path, item, document, name)


def renamed(text: str, path: KeyPath, key: str) -> str:
    """Return the text with the last key of a path renamed. What the key holds stays where it is, with its comments."""
    for start, end in reversed(spans_of_key(text, path)):
        text = text[:start] + tomlkit.key(key).as_string() + text[end:]
    return text


def _with_headings(item: Any, levels: int) -> Any:
    """Return the item with its outer `levels` of inline tables turned into tables that have a `[heading]`."""
    if levels and isinstance(item, InlineTable):
        table = tomlkit.table()
        table.update({key: _with_headings(each, levels - 1) for key, each in item.items()})
        return table
    if levels and isinstance(item, Array) and item and all(isinstance(each, InlineTable) for each in item):
        return AoT([_with_headings(each, 1) for each in item])
    return item


def _rewrite_with_tomlkit(text: str, path: KeyPath, item: Any, wanted: Mapping[str, Any], name: str) -> str:
    """Make one change with tomlkit, and return the new text if it reads back as `wanted`. Otherwise refuse.

    The text is read back because an edit that landed in another table would be a wrong input.
    """
    for is_replaced_in_place in (True, False):
        try:
            document = tomlkit.parse(text)
            if not is_replaced_in_place and isinstance(path[-1], str):
                _put(document, path, None)
                document = tomlkit.parse(tomlkit.dumps(document))
            _put(document, path, item)
            rewritten = tomlkit.dumps(document)
            if _without_empty_tables(read_toml(rewritten, name), path) == _without_empty_tables(wanted, path):
                return rewritten
        except (TOMLKitError, InputError, LookupError, ValueError):
            continue
    raise refusal(
        Text(
            "この書き方のファイルでは、このキーを書き換えられません。ファイルを直接編集してください。",
            "This key cannot be changed in a file laid out in this way. Edit the file itself.",
        )
    )


def _without_empty_tables(item: Any, path: KeyPath) -> Any:
    """Return the item without the empty tables along a path, so that two documents can be compared.

    A table that has no heading of its own disappears from the text with its last key.
    """
    if len(path) < 2 or not isinstance(item, dict | list):
        return item
    entries = dict(enumerate(item)) if isinstance(item, list) else dict(item)
    if inner := _without_empty_tables(entries.pop(path[0], None), path[1:]):
        entries[path[0]] = inner
    return entries


def _put(holder: Any, path: KeyPath, item: Any) -> None:
    """Set, append or remove the item at a path. None removes it."""
    *outer, last = path
    for part in outer:
        holder = holder[part]
    if isinstance(holder, AoT) and isinstance(item, InlineTable):
        entries, item = item, tomlkit.table()
        item.update(entries)
    if item is None:
        del holder[last]
    elif last == len(holder):
        holder.append(item)
    else:
        holder[last] = item


def undotted(key: str) -> KeyPath:
    """Split a dotted key into its path. This reverses `dotted`, except for an unquoted key that has dots of its own."""
    return tuple(int(index) - 1 if index else name.strip('"') for name, index in _PART.findall(key))


def path_in(holder: Any, key: str, must_exist: bool) -> KeyPath:
    """Return the path that a dotted key names in a document. Refuse a key that leads nowhere.

    The last part of the key may be new, unless `must_exist` is true.
    """
    if not isinstance(key, str) or not _PATH.fullmatch(key):
        message = Text(
            "キーの指定として読めません。berth.pier.structure や custom.a.steps[2].unit のように書いてください。",
            "This is not the path of a key. Write it like berth.pier.structure or custom.a.steps[2].unit.",
        )
        raise refusal(message)
    parts = list(undotted(key))
    path: KeyPath = ()
    while parts:
        part = parts.pop(0)
        if isinstance(holder, dict) and part not in holder and (whole := dotted((part, *parts))) in holder:
            part, parts = whole, []  # a key with dots of its own
        _require_path_part(holder, path, part, must_exist=must_exist or bool(parts))
        path = (*path, part)
        holder = holder[part] if parts else None
    return path


def _require_path_part(holder: Any, path: KeyPath, part: str | int, must_exist: bool) -> None:
    """Refuse a key or a list index, `part`, that does not suit `holder`, which is the item at `path`.

    Unless `must_exist` is true, a new key is allowed, and so is the index just after the last entry.
    """
    fields = {"outer": dotted(path), "key": dotted((*path, part))}
    if isinstance(part, int):
        if not isinstance(holder, list):
            raise refusal(Text("「{outer}」は配列ではありません。", "“{outer}” is not a list."), **fields)
        if not 0 <= part < len(holder) + (not must_exist):
            message = Text(
                "「{key}」はありません。項目は {count} 個で、1 から数えます。",
                "There is no “{key}”. Entries count from 1, and the list has {count}.",
            )
            raise refusal(message, count=len(holder), **fields)
    elif not isinstance(holder, dict):
        raise refusal(Text("「{outer}」は表ではありません。", "“{outer}” is not a table."), **fields)
    elif must_exist and part not in holder:
        message = Text("プロジェクトファイルに「{key}」はありません。", "The project file has no “{key}”.")
        raise refusal(message.format(**fields) + suggestion(part, holder))
