"""Works out the new ids of results after a key of the project file is renamed."""

from dataclasses import dataclass

from calcreport.app.authoring.keys import field_at, item_at
from calcreport.inputs.project_file.toml import KeyPath, TomlTable
from calcreport.workbench.outline import is_collection

# An id may leave out the key of a collection. The members of these then stand under those of another:
# a line under each case, and a deck under each cargo.
_CROSSED = ("lines", "decks")
_LEADING = ("cases", "cargo")


@dataclass(frozen=True)
class Renaming:
    """The renaming of the last key of `path` to `key`. `document` already has the new key."""

    document: TomlTable
    path: KeyPath
    key: str

    def moved(self, result_id: str) -> str:
        """Return the id that a result has after the renaming, which is the same id if it is not affected."""
        parts = result_id.strip().split(".")
        if len(self.path) < 2 or tuple(parts[:1]) != self.path[:1]:
            return result_id
        if self.path[0] == "custom" and self.path[2:3] in (("inputs",), ("cases",)):
            new = self._of_own_equations(parts)
        elif is_collection(field_at(self.path[:-1])):
            new = [self.key if self._is_named_at(parts, index) else each for index, each in enumerate(parts)]
        else:
            new = parts
        return result_id if new == parts else ".".join(new)

    def _is_named_at(self, parts: list[str], index: int) -> bool:
        """Return whether the part of an id at `index` is the old name of the renamed entry."""
        *holder, collection, old = self.path
        if parts[index] != old or index < len(holder) or parts[: len(holder)] != holder:
            return False
        if not holder:
            return index == 1
        if index > len(holder) and is_collection(field_at((*holder, parts[index - 1]))):
            return parts[index - 1] == collection
        if index == len(holder):
            return collection in _LEADING or not self._has_namesake()
        return collection in _CROSSED and index < len(parts) - 1

    def _has_namesake(self) -> bool:
        """Return whether a case or a cargo has the old name too. Its ids must then be left alone."""
        return any(item_at(self.document, (*self.path[:-2], each, self.path[-1])) is not None for each in _LEADING)

    def _of_own_equations(self, parts: list[str]) -> list[str]:
        """Return the parts of an id after a case or an input of `custom` is renamed.

        The members of a list are renamed with it: if `W` becomes `P`, then `W_1` becomes `P_1`.
        """
        *scope, old = (*self.path[:2], *self.path[3:])
        if len(parts) <= len(scope) or parts[: len(scope)] != scope:
            return parts
        name, *rest = parts[len(scope) :]
        is_case = self.path[2:-1] == ("cases",)
        stem, _, number = name.rpartition("_")
        is_member = number.isdigit() and stem == old and self._is_list()
        if is_case != bool(rest) or not (name == old or is_member):
            return parts
        return [*parts[: len(scope)], self.key + name.removeprefix(str(old)), *rest]

    def _is_list(self) -> bool:
        """Return whether the renamed input holds a list, either directly or under its key `value`."""
        paths = (*self.path[:-1], self.key), (*self.path[:-1], self.key, "value")
        return any(isinstance(item_at(self.document, each), list) for each in paths)
