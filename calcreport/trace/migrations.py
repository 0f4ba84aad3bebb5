"""Converts a stored trace of an earlier format to the present format."""

from collections.abc import Callable
from typing import Any

Stored = dict[str, Any]


def _to_format_2(stored: Stored) -> Stored:
    """Add what format 1 lacks: series, assumptions and ids for notes. Its solutions name only some operands."""
    notes = [{"id": f"note.{number}", "text": text} for number, text in enumerate(stored["source_notes"], 1)]
    return stored | {"source_notes": notes, "series": {}, "assumptions": [], "is_graph_complete": False}


_FROM: dict[int, Callable[[Stored], Stored]] = {1: _to_format_2}

FORMAT = max(_FROM) + 1


def migrated(stored: Stored) -> Stored:
    """Return the JSON of a stored trace, converted step by step to the present format."""
    while stored["format"] < FORMAT:
        stored = _FROM[stored["format"]](stored) | {"format": stored["format"] + 1}
    return stored
