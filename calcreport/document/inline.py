"""The pieces that a line of the report is made of: words, symbols, amounts, outcomes and links."""

from dataclasses import dataclass
from typing import Literal

from calcreport.maths.symbols import Symbol, split_symbol

State = Literal["ok", "ng", "open", "waived"]  # a check not made is open if it is required


@dataclass(frozen=True, slots=True)
class Words:
    """Characters that are printed as they are. A newline breaks the line."""

    text: str


@dataclass(frozen=True, slots=True)
class Amount:
    """A rounded number as it is printed, with its unit unless a column's heading gives that."""

    text: str
    value_id: str = ""


@dataclass(frozen=True, slots=True)
class Outcome:
    """The word OK, NG or the like, which is marked so that it can be read in black and white."""

    text: str
    state: State


@dataclass(frozen=True, slots=True)
class CrossReference:
    """A piece of a line that is a hyperlink to `anchor`."""

    content: "Line"
    anchor: str


TextRun = Words | Symbol | Amount | Outcome | CrossReference
Line = tuple[TextRun, ...]

GAP = Words("\u3000")  # between a number and its title, in either language


def literal(characters: str) -> Line:
    """Return a line of just these characters, or an empty line if there are none."""
    return (Words(characters),) if characters else ()


def symbol_of(name: str) -> Line:
    """Return a line of just this symbol, or an empty line if the name is empty."""
    return (split_symbol(name),) if name else ()


def linked(content: Line, anchor: str) -> Line:
    """Make a line into a hyperlink to `anchor`. If `anchor` is empty, return the line unchanged."""
    return (CrossReference(content, anchor),) if anchor else content


def characters_of(line: Line) -> str:
    """Return a line as a plain string, for uses that allow no formatting, such as a file's properties."""
    return "".join(map(_characters, line))


def _characters(run: TextRun) -> str:
    if isinstance(run, Symbol):
        return run.name
    return characters_of(run.content) if isinstance(run, CrossReference) else run.text
