"""The engineer's own words about the inputs and the results: the basis of a value, and a response."""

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
    unknown_key,
)
from calcreport.inputs.project_file.toml import TomlTable
from calcreport.maths.variable import Given

BASIS = "basis"  # any table of inputs takes this key, unless its model has its own key of that name


def words_by_path(table: TomlTable, problems: Problems) -> Iterator[tuple[str, Text, Place]]:
    for key, item in table.items():
        if _is_words(item):
            with problems.gathered(table.key_places[key]):
                if words := read_words(item):
                    yield key, words, table.key_places[key]
        else:
            yield from ((f"{key}.{rest}", words, place) for rest, words, place in words_by_path(item, problems))


def _is_words(item: Any) -> bool:
    return not isinstance(item, TomlTable) or is_bilingual(item)


def read_basis(section: BaseModel, table: TomlTable, bases: dict[str, Text], problems: Problems) -> None:
    if _is_words(table[BASIS]):
        with problems.gathered(table.key_places[BASIS]):
            bases[table.place.key] = read_words(table[BASIS])
        return
    for path, words, place in words_by_path(table[BASIS], problems):
        key = re.split(r"[.\[]", path)[0]
        value = getattr(section, key, None)
        if key not in type(section).model_fields:
            problems.add(unknown_key(key, type(section).model_fields), place)
        elif key not in table and isinstance(value, Given | Chosen) and isinstance(value.origin, Default):
            vars(section)[key] = replace(value, origin=Default(words))
        else:
            bases[f"{table.place.key}.{path}"] = words


def covering_paths(key: str) -> Iterator[str]:
    """The key, then each list and table that holds it."""
    while key:
        yield key
        key = re.sub(r"(^|\.)[^.\[]*$|\[[^\[]*$", "", key)


def basis_of(key: str, bases: Mapping[str, Text]) -> Text:
    return next((bases[path] for path in covering_paths(key) if bases.get(path)), BLANK)
