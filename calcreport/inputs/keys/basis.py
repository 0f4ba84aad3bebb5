"""The basis of an input: the engineer's own words on where its value comes from."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from calcreport.common.errors import Place, Problems
from calcreport.common.origins import Chosen, Default
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.items import (
    is_bilingual,
    read_words,
    unknown_key_message,
)
from calcreport.inputs.project_file.toml import TomlTable
from calcreport.maths.variable import Given

BASIS = "basis"  # any table of inputs takes this key, unless its model has its own key of that name


def words_by_path(table: TomlTable, problems: Problems) -> Iterator[tuple[str, Text, Place]]:
    """Yield the dotted path, the words and the place of each entry in a table of the user's words.

    TOML makes a dotted key into nested tables unless it is quoted, so both spellings give the same path.

    Blank entries are skipped. So are those that are not words, which are added to `problems`.
    """
    for key, item in table.items():
        if _is_words(item):
            with problems.gathered(table.key_places[key]):
                if words := read_words(item):
                    yield key, words, table.key_places[key]
        else:
            yield from ((f"{key}.{rest}", words, place) for rest, words, place in words_by_path(item, problems))


def _is_words(item: Any) -> bool:
    """Tell whether an item stands for one piece of the user's words, and is not a table of further entries.

    A table `{ ja = "…", en = "…" }` is one piece.
    """
    return not isinstance(item, TomlTable) or is_bilingual(item)


def read_basis(section: BaseModel, table: TomlTable, bases: dict[str, Text], problems: Problems) -> None:
    """Read a table's `basis` key into `bases`, by the path of each key that it is for.

    Plain words are the basis of the whole table. The basis of a key that is left to its default is not added to
    `bases`, but becomes the reason for that default in `section`.

    An unknown key, or an entry that is not words, is added to `problems`.
    """
    if _is_words(table[BASIS]):
        with problems.gathered(table.key_places[BASIS]):
            bases[table.place.key] = read_words(table[BASIS])
        return
    for path, words, place in words_by_path(table[BASIS], problems):
        key = re.split(r"[.\[]", path)[0]
        value = getattr(section, key, None)
        if key not in type(section).model_fields:
            problems.add(unknown_key_message(key, type(section).model_fields), place)
        elif key not in table and isinstance(value, Given | Chosen) and isinstance(value.origin, Default):
            vars(section)[key] = replace(value, origin=Default(words))
        else:
            bases[f"{table.place.key}.{path}"] = words


def covering_paths(key: str) -> Iterator[str]:
    """Yield a key's path, and then the path of each list and table that holds it, from the inside out."""
    while key:
        yield key
        key = re.sub(r"(^|\.)[^.\[]*$|\[[^\[]*$", "", key)


def basis_of(key: str, bases: Mapping[str, Text]) -> Text:
    """Return the basis of a key, or else that of the nearest list or table around it. It is BLANK if there is none."""
    return next((bases[path] for path in covering_paths(key) if bases.get(path)), BLANK)
