"""The parts of a project that have a form each: the cover, each calculation, and what it holds under ids.

A table that holds such things, as a mooring holds lines and cases, is a part too.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

from calcreport.app.authoring.keys import field_at
from calcreport.common.text import Language
from calcreport.inputs.keys.description import FieldDescription
from calcreport.inputs.project_file.toml import KeyPath, TomlTable, dotted
from calcreport.workbench.field_text import text_of

COVER: KeyPath = ("project",)


@dataclass(frozen=True)
class OutlinePart:
    """One part of the project that has its own form, with the parts and collections inside it."""

    path: KeyPath
    name: str
    field: FieldDescription
    inner: tuple["Collection | OutlinePart", ...] = ()

    @property
    def key(self) -> str:
        """The part's dotted path in the project file."""
        return dotted(self.path)

    @property
    def has_id(self) -> bool:
        """Return whether the user chose the part's key, as for a ship, so that it can be renamed and copied."""
        return not self.field.key

    @property
    def scopes(self) -> tuple[str, ...]:
        """The prefixes with which the ids of the part's own results may begin."""
        return tuple(f"{dotted(each)}." for each in scopes_of(self.path))

    def is_named_in(self, result_id: str) -> bool:
        """Return whether a result belongs to this part.

        That includes a result whose id has this part's key under another part, such as a mooring line's tension under
        each load case.
        """
        holder = f"{dotted(self.path[:-2])}."
        is_crossed = self.has_id and result_id.startswith(holder)
        return result_id.startswith(self.scopes) or (
            is_crossed and self.path[-1] in result_id.removeprefix(holder).split(".")[:-1]
        )

    def with_inner(self) -> Iterator["OutlinePart"]:
        """Yield this part and all the parts inside it, at any depth."""
        yield self
        for each in self.inner:
            for part in each.parts if isinstance(each, Collection) else (each,):
                yield from part.with_inner()


@dataclass(frozen=True)
class Collection:
    """A key that holds parts under ids that the user chooses, such as a berth's `ships`."""

    path: KeyPath
    field: FieldDescription
    parts: tuple[OutlinePart, ...]


def is_collection(field: FieldDescription | None) -> bool:
    """Return whether the field holds tables under ids that the user chooses."""
    return field is not None and field.nesting == ("named",) and field.kind == "table"


def scopes_of(path: KeyPath) -> tuple[KeyPath, ...]:
    """Return the paths that can begin the ids of a part's results. An id may leave out a key such as `ships`."""
    is_held = len(path) > 2 and is_collection(field_at(path[:-1]))
    return (path, (*path[:-2], path[-1])) if is_held else (path,)


def free_id(stem: str, taken: Any) -> str:
    """Return the stem followed by the lowest number that gives an id not in `taken`."""
    stem = stem.rstrip("0123456789")
    return next(each for number in count(1) if (each := f"{stem}{number}") not in (taken or ()))


def outline_of(document: TomlTable, language: Language) -> list[OutlinePart]:
    """Return the top-level parts of a project: the cover, and then each calculation."""
    cover = field_at(COVER)
    assert cover
    calculations = [part for kind, tables in document.items() for part in _parts((kind,), tables, language)]
    return [OutlinePart(COVER, cover.title.plain(language), cover), *calculations]


def part_with(key: str, outline: list[OutlinePart]) -> OutlinePart:
    """Return the innermost part that holds a dotted key of the project file, or the cover if none does."""
    holding = (part for each in outline for part in each.with_inner() if f"{key}.".startswith(f"{part.key}."))
    return max(holding, key=lambda part: len(part.path), default=outline[0])


def _parts(path: KeyPath, tables: Any, language: Language) -> Iterator[OutlinePart]:
    """Yield a part for each table in the collection at `path`. Yield nothing if the path is no collection."""
    for key, table in tables.items() if is_collection(field_at(path)) and isinstance(tables, dict) else ():
        if isinstance(table, dict) and (field := field_at((*path, key))):
            name = text_of(table.get("name"), field, language) or key
            yield OutlinePart((*path, key), name, field, tuple(_inner((*path, key), field, table, language)))


def _inner(
    path: KeyPath, holder: FieldDescription, typed: dict[str, Any], language: Language
) -> Iterator[Collection | OutlinePart]:
    """Yield the collections in a part, and then a part for each inner table that has collections of its own."""
    assert holder.table
    for field in sorted(holder.table.fields.values(), key=is_collection, reverse=True):
        own, item = (*path, field.key), typed.get(field.key, {})
        if is_collection(field):
            yield Collection(own, field, tuple(_parts(own, item, language)))
        elif field.kind == "table" and not field.nesting and isinstance(item, dict):
            is_offered = field.key in typed or field.applies_when.holds(holder.table.model, typed)
            if is_offered and field.table and any(map(is_collection, field.table.fields.values())):
                yield OutlinePart(own, field.title.plain(language), field, tuple(_inner(own, field, item, language)))
