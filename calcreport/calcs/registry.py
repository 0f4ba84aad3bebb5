"""The kinds of calculation. Each is imported only when a project uses it."""

from importlib import import_module
from importlib.metadata import entry_points
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # it loads pint, and this module is consulted before that
    from calcreport.calcs.kind import Kind

ENTRY_POINT_GROUP = "calcreport.kinds"

_BUILT_IN = ("berth", "velocity", "lashing", "pile", "rubber_elements", "custom")


def extension_names() -> list[str]:
    return sorted(entry_points(group=ENTRY_POINT_GROUP).names)


def kind_names() -> list[str]:
    return list(dict.fromkeys([*_BUILT_IN, *extension_names()]))


def all_kinds() -> "dict[str, Kind]":
    return {name: kind for name in kind_names() if (kind := find_kind(name))}


def find_kind(name: str) -> "Kind | None":
    kind: Kind | None = None
    if name in _BUILT_IN:
        kind = import_module(f"calcreport.calcs.{name}").KIND
    else:
        for entry in entry_points(group=ENTRY_POINT_GROUP, name=name):
            kind = entry.load()
    return kind
