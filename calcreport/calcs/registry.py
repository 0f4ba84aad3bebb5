"""The kinds of calculation, built in or from extensions. A kind is imported only when a project uses it."""

from importlib import import_module
from importlib.metadata import entry_points
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # it loads pint, and this module is consulted before that
    from calcreport.calcs.kind import Kind

ENTRY_POINT_GROUP = "calcreport.kinds"

_BUILT_IN = ("berth", "velocity", "lashing", "pile", "rubber_elements", "custom")


def extension_names() -> list[str]:
    """Return the names of the kinds that other packages have registered, without importing them."""
    return sorted(entry_points(group=ENTRY_POINT_GROUP).names)


def kind_names() -> list[str]:
    """Return the names of all kinds, with the built-in ones first."""
    return list(dict.fromkeys([*_BUILT_IN, *extension_names()]))


def all_kinds() -> "dict[str, Kind]":
    """Import every kind, and return them by name."""
    return {name: kind for name in kind_names() if (kind := find_kind(name))}


def find_kind(name: str) -> "Kind | None":
    """Import and return the kind with this name, or None if there is none. A broken extension raises ExtensionError."""
    kind: Kind | None = None
    if name in _BUILT_IN:
        kind = import_module(f"calcreport.calcs.{name}").KIND
    else:
        from calcreport.calcs.extension_loading import load_extension  # it loads pint too

        for entry in entry_points(group=ENTRY_POINT_GROUP, name=name):
            kind = load_extension(entry)
    return kind
