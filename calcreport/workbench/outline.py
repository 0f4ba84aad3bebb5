"""The parts of a project that have a form each: the cover, each calculation, and its ships or cargoes."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

from calcreport.app.keys import field_at
from calcreport.common.text import Language
from calcreport.inputs.description import FieldDescription
from calcreport.inputs.toml import KeyPath, TomlTable, dotted
from calcreport.workbench.typed import shown

COVER: KeyPath = ("project",)


@dataclass(frozen=True)
class OutlinePart:
    path: KeyPath
    name: str
    field: FieldDescription
    collections: tuple["Collection", ...] = ()

    @property
    def key(self) -> str:
        return dotted(self.path)

    @property
    def scope(self) -> str:
        """How the ids of its results begin."""
        return dotted((*self.path[:2], *self.path[3:]))

    def with_inner(self) -> Iterator["OutlinePart"]:
        yield from (self, *(part for each in self.collections for part in each.parts))


@dataclass(frozen=True)
class Collection:
    path: KeyPath
    field: FieldDescription
    parts: tuple[OutlinePart, ...]


def is_collection(field: FieldDescription) -> bool:
    return field.nesting == ("named",) and field.kind == "table"


def free_id(stem: str, taken: Any) -> str:
    stem = stem.rstrip("0123456789")
    return next(each for number in count(1) if (each := f"{stem}{number}") not in (taken or ()))


def outline_of(document: TomlTable, language: Language) -> list[OutlinePart]:
    cover = field_at(COVER)
    assert cover
    calculations = [part for kind, tables in document.items() for part in _parts((kind,), tables, language)]
    return [OutlinePart(COVER, cover.title.plain(language), cover), *calculations]


def part_with(key: str, outline: list[OutlinePart]) -> OutlinePart:
    """By a key in the project file."""
    holding = (part for each in outline for part in each.with_inner() if f"{key}.".startswith(f"{part.key}."))
    return max(holding, key=lambda part: len(part.path), default=outline[0])


def _parts(path: KeyPath, tables: Any, language: Language) -> Iterator[OutlinePart]:
    holder = field_at(path)
    for key, table in tables.items() if holder and is_collection(holder) and isinstance(tables, dict) else ():
        if isinstance(table, dict) and (field := field_at((*path, key))) and field.table:
            collections = tuple(
                Collection(
                    (*path, key, each.key), each, tuple(_parts((*path, key, each.key), table.get(each.key), language))
                )
                for each in field.table.fields.values()
                if is_collection(each) and len(path) == 1
            )
            yield OutlinePart((*path, key), shown(table.get("name"), field, language) or key, field, collections)
