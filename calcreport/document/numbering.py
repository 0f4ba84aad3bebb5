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
    """In ASCII, as a PDF's names must sort bytewise."""
    return f"{kind}-" + re.sub(r"[^A-Za-z0-9_.-]", lambda other: f"~{ord(other[0]):x}~", traced_id)


def blocks_of(chapter: Chapter) -> Iterator[Block]:
    yield from (*chapter.blocks, *chapter.conclusion, *chapter.appendix)


@dataclass(frozen=True)
class Numbering:
    """A value's home is the one block that links lead to.

    That is its working, or else the first table to list it, or else the first step that uses it.
    """

    chapters: Mapping[str, int]  # by chapter id
    equations: Mapping[str, str]  # by value id
    homes: Mapping[str, Block]
    introduced: tuple[str, ...]  # the values whose home is a step that uses them
    verified: frozenset[str]  # the checks that are printed in full
    tabulated: frozenset[str]  # and those that a chapter's table shows

    @classmethod
    def of(cls, trace: Trace) -> "Numbering":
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
            frozenset(cell.id for block in blocks for cell in _references_in(block) if cell.to == "check"),
        )

    def anchor_of(self, value_id: str) -> str:
        """Empty for a value that the report does not show."""
        return anchor_name("v", value_id) if value_id in self.homes else ""

    def anchor_in(self, block: Block, value_id: str) -> str:
        return self.anchor_of(value_id) if self.homes.get(value_id) is block else ""


def explained_operands(value: Value) -> dict[str, str]:
    """The id of each symbol in a step's formula, in the order printed. Those of a look-up explain themselves."""
    if not isinstance(value.origin, Step) or value.origin.table:
        return {}
    step = value.origin
    return {
        member(name, "i") if name in step.lists else name: step.operands[
            member(name, 1) if name in step.lists else name
        ]
        for name in names(parse(step.expression))
    }


def is_copy(value: Value) -> bool:
    """Whether its step only repeats another value, or changes its sign."""
    if not isinstance(value.origin, Step) or value.origin.table:
        return False
    formula = parse(value.origin.expression)
    return isinstance(formula.operand if isinstance(formula, Negation) else formula, Name)


def appendix_letters() -> Iterator[str]:
    for length in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_uppercase, repeat=length))


def _equations_in(chapter: Chapter, trace: Trace) -> Iterator[str]:
    for block in blocks_of(chapter):
        if isinstance(block, Working):
            value = trace.values[block.id]
            if not (isinstance(value.origin, Choice) or is_copy(value)):
                yield block.id


def listed_in(block: Block) -> Iterator[str]:
    if isinstance(block, Conditions):
        yield from block.ids
    yield from (cell.id for cell in _references_in(block) if cell.to == "value" and not cell.figure)


def _references_in(block: Block) -> Iterator[Reference]:
    if isinstance(block, Table):
        yield from (cell for row in block.rows for cell in row if isinstance(cell, Reference))
