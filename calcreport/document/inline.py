"""What a line of the report is made of."""

from dataclasses import dataclass
from typing import Literal

from calcreport.maths.symbols import Symbol, split

State = Literal["ok", "ng", "open", "waived"]  # a check not made is open if it is required


@dataclass(frozen=True, slots=True)
class Words:
    """Literal characters. A newline breaks the line."""

    text: str


@dataclass(frozen=True, slots=True)
class Amount:
    """A rounded number as it is printed, with its unit unless a column's heading gives that."""

    text: str
    value_id: str = ""


@dataclass(frozen=True, slots=True)
class Outcome:
    """OK, NG or the like, marked so that it reads in black and white."""

    text: str
    state: State


@dataclass(frozen=True, slots=True)
class CrossReference:
    content: "Line"
    anchor: str


TextRun = Words | Symbol | Amount | Outcome | CrossReference
Line = tuple[TextRun, ...]

GAP = Words("\u3000")  # between a number and its title, in either language


def literal(characters: str) -> Line:
    return (Words(characters),) if characters else ()


def symbol_of(name: str) -> Line:
    return (split(name),) if name else ()


def linked(content: Line, anchor: str) -> Line:
    return (CrossReference(content, anchor),) if anchor else content


def characters_of(line: Line) -> str:
    """For where there can be no formatting, such as a file's properties."""
    return "".join(map(_characters, line))


def _characters(run: TextRun) -> str:
    if isinstance(run, Symbol):
        return run.name
    return characters_of(run.content) if isinstance(run, CrossReference) else run.text
