"""The numbers of chapters and equations, and where in the report each value is shown."""

import itertools
import re
import string
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import MappingProxyType

from calcreport.maths.expression import Name, Negation, names
from calcreport.maths.lists import member
from calcreport.maths.parsing import parse
from calcreport.trace.blocks import Block, Chapter, Conditions, Reference, Table, Verification, Working
from calcreport.trace.record import Trace
from calcreport.trace.values import Choice, Step, Value

FIRST_CHAPTER = 3  # after the summary and the standards


def anchor_name(kind: str, traced_id: str) -> str:
    """Return the name of a hyperlink's target. It is in ASCII, because a PDF must sort its names by their bytes."""
    return f"{kind}-" + re.sub(r"[^A-Za-z0-9_.-]", lambda other: f"~{ord(other[0]):x}~", traced_id)


def blocks_of(chapter: Chapter) -> Iterator[Block]:
    """Yield all the blocks of a chapter: its body, its conclusion and then its appendix."""
    yield from (*chapter.blocks, *chapter.conclusion, *chapter.appendix)


@dataclass(frozen=True)
class Numbering:
    """The numbers of a report's chapters and equations, and the home of each value.

    A value's home is the one block that its hyperlinks lead to. That is the step that calculates it, or else the first
    table that lists it, or else the first step that uses it.
    """

    chapters: Mapping[str, int]  # by chapter id
    equations: Mapping[str, str]  # by value id
    homes: Mapping[str, Block]
    introduced: tuple[str, ...]  # the values whose home is a step that uses them
    verified: frozenset[str]  # the checks that are printed in full
    tabulated: frozenset[str]  # the checks that a chapter's table shows

    @classmethod
    def of(cls, trace: Trace) -> "Numbering":
        """Number the chapters and equations of a trace, and find the home of each value."""
        chapters = {chapter.id: number for number, chapter in enumerate(trace.chapters, FIRST_CHAPTER)}
        equations = {
            value_id: f"({chapters[chapter.id]}.{count})"
            for chapter in trace.chapters
            for count, value_id in enumerate(_equations_in(chapter, trace), 1)
        }
        blocks = [block for chapter in trace.chapters for block in (*chapter.blocks, *chapter.conclusion)]
        blocks += [block for chapter in trace.chapters for block in chapter.appendix]
        workings = [block for block in blocks if isinstance(block, Working)]
        homes: dict[str, Block] = {block.id: block for block in workings}
        for block in blocks:
            for value_id in listed_in(block):
                homes.setdefault(value_id, block)
        introduced: dict[str, Block] = {}
        for working in workings:
            for value_id in explained_operands(trace.values[working.id]).values():
                if value_id not in homes:
                    introduced.setdefault(value_id, working)
        return cls(
            MappingProxyType(chapters),
            MappingProxyType(equations),
            MappingProxyType(homes | introduced),
            tuple(introduced),
            frozenset(block.id for block in blocks if isinstance(block, Verification)),
            frozenset(cell.id for block in blocks for cell in references_in(block) if cell.to == "check"),
        )

    def anchor_of(self, value_id: str) -> str:
        """Return the anchor at a value's home, or "" if the report does not show the value."""
        return anchor_name("v", value_id) if value_id in self.homes else ""

    def anchor_in(self, block: Block, value_id: str) -> str:
        """Return a value's anchor if this block is its home, and otherwise ""."""
        return self.anchor_of(value_id) if self.homes.get(value_id) is block else ""


def explained_operands(value: Value) -> dict[str, str]:
    """Return the id of the value behind each symbol in a step's formula, in the order printed.

    A list counts as one symbol, such as W_i. A table look-up gives none, because its operands need no explanation.
    """
    step = value.origin
    if not isinstance(step, Step) or step.table:
        return {}
    operands = {}
    for name in names(parse(step.expression)):
        printed, first = (member(name, "i"), member(name, 1)) if name in step.lists else (name, name)
        operands[printed] = step.operands[first]
    return operands


def is_copy(value: Value) -> bool:
    """Return whether a value's step only repeats another value, or changes its sign."""
    if not isinstance(value.origin, Step) or value.origin.table:
        return False
    formula = parse(value.origin.expression)
    return isinstance(formula.operand if isinstance(formula, Negation) else formula, Name)


def appendix_letters() -> Iterator[str]:
    """Yield A to Z, and then AA, AB and so on, without end."""
    for length in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_uppercase, repeat=length))


def _equations_in(chapter: Chapter, trace: Trace) -> Iterator[str]:
    """Yield the id of each step in a chapter that gets an equation number, which a choice or a mere copy does not."""
    for block in blocks_of(chapter):
        if isinstance(block, Working):
            value = trace.values[block.id]
            if not (isinstance(value.origin, Choice) or is_copy(value)):
                yield block.id


def listed_in(block: Block) -> Iterator[str]:
    """Yield the ids of the values that a table of conditions or of results prints in full."""
    if isinstance(block, Conditions):
        yield from block.ids
    yield from (cell.id for cell in references_in(block) if cell.to == "value" and not cell.figure)


def references_in(block: Block) -> Iterator[Reference]:
    """Yield the cells of a table that refer to a value, a series or a check. Any other block has none."""
    if isinstance(block, Table):
        yield from (cell for row in block.rows for cell in row if isinstance(cell, Reference))
