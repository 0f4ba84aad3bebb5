"""The engineer's own words about the inputs and the results: the basis of a value, and a response."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pydantic import BaseModel

from calcreport.common.errors import Place, refusal
from calcreport.common.origins import Chosen, Default
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.fields import OwnWords, Reader
from calcreport.inputs.keys.section import BASIS, ReadingContext, unknown_key, wrong_kind
from calcreport.inputs.project_file.toml import TomlTable
from calcreport.maths.variable import Given

_WORDS = OwnWords(BLANK)


def _is_words(item: Any) -> bool:
    return not isinstance(item, TomlTable) or set(item) == {"ja", "en"}


def _entries(table: TomlTable, context: ReadingContext) -> Iterator[tuple[str, Text, Place]]:
    """By their dotted paths, which TOML makes into nested tables unless they are quoted."""
    for key, item in table.items():
        if _is_words(item):
            with context.problems.gathered(table.key_places[key]):
                if words := _WORDS.read(item, context):
                    yield key, words, table.key_places[key]
        else:
            yield from ((f"{key}.{rest}", words, place) for rest, words, place in _entries(item, context))


def read_basis(section: BaseModel, table: TomlTable, context: ReadingContext) -> None:
    """Plain words are the basis of the whole table. That of a key left to its default becomes the default's reason."""
    if _is_words(table[BASIS]):
        with context.problems.gathered(table.key_places[BASIS]):
            context.bases[table.place.key] = _WORDS.read(table[BASIS], context)
        return
    for path, words, place in _entries(table[BASIS], context):
        key = re.split(r"[.\[]", path)[0]
        held = getattr(section, key, None)
        if key not in type(section).model_fields:
            context.problems.add(unknown_key(key, type(section).model_fields), place)
        elif key not in table and isinstance(held, Given | Chosen) and isinstance(held.origin, Default):
            vars(section)[key] = replace(held, origin=Default(words))
        else:
            context.bases[f"{table.place.key}.{path}"] = words


def covering_paths(key: str) -> Iterator[str]:
    """The key, then each list and table that holds it."""
    while key:
        yield key
        key = re.sub(r"(^|\.)[^.\[]*$|\[[^\[]*$", "", key)


def basis_of(key: str, bases: Mapping[str, Text]) -> Text:
    return next((bases[path] for path in covering_paths(key) if bases.get(path)), BLANK)


@dataclass(frozen=True)
class WordsById(Reader):
    """Gives a dictionary of `Text`."""

    title: Text

    def read(self, item: Any, context: ReadingContext) -> dict[str, Text]:
        if not isinstance(item, TomlTable):
            raise refusal(wrong_kind(item, Text('"ID" = "文章" を並べた表', 'a table of "id" = "words"')))
        return {path: words for path, words, _ in _entries(item, context)}
