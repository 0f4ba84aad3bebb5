"""A stored trace of an earlier format, to the present one."""

from collections.abc import Callable
from typing import Any

Stored = dict[str, Any]


def _to_format_2(stored: Stored) -> Stored:
    """Format 1 has no series, assumptions or ids for notes. Its solutions name only some of what they read."""
    notes = [{"id": f"note.{number}", "text": text} for number, text in enumerate(stored["source_notes"], 1)]
    return stored | {"source_notes": notes, "series": {}, "assumptions": [], "is_graph_complete": False}


_FROM: dict[int, Callable[[Stored], Stored]] = {1: _to_format_2}

FORMAT = max(_FROM) + 1


def migrated(stored: Stored) -> Stored:
    while stored["format"] < FORMAT:
        stored = _FROM[stored["format"]](stored) | {"format": stored["format"] + 1}
    return stored
