"""The numbers of chapters and equations, and where in the report each value is shown."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from calcreport.trace.blocks import Block, Chapter, Conditions, Reference, Table, Verification, Working
from calcreport.trace.record import Trace
from calcreport.trace.values import Choice

FIRST_CHAPTER = 3  # after the summary and the standards


def anchor_name(kind: str, traced_id: str) -> str:
    """In ASCII, as a PDF's names must sort bytewise."""
    return f"{kind}-" + re.sub(r"[^A-Za-z0-9_.-]", lambda other: f"~{ord(other[0]):x}~", traced_id)


def blocks_of(chapter: Chapter) -> Iterator[Block]:
    yield from (*chapter.blocks, *chapter.conclusion, *chapter.appendix)


@dataclass
class Numbering:
    """A value's `home` is the one place that links lead to: its working, or else where it is listed."""

    equations: dict[str, str] = field(default_factory=dict)
    homes: dict[str, Block | None] = field(default_factory=dict)
    verified: set[str] = field(default_factory=set)  # the checks that are printed in full

    @classmethod
    def of(cls, trace: Trace) -> "Numbering":
        numbering = cls()
        for number, chapter in enumerate(trace.chapters, FIRST_CHAPTER):
            count = 0
            for block in blocks_of(chapter):
                if isinstance(block, Working):
                    numbering.homes[block.id] = block
                    if not isinstance(trace.values[block.id].origin, Choice):
                        count += 1
                        numbering.equations[block.id] = f"({number}.{count})"
                elif isinstance(block, Verification):
                    numbering.verified.add(block.id)
                for value_id in _listed_in(block):
                    numbering.homes.setdefault(value_id, block)
        return numbering

    def anchor_of(self, value_id: str) -> str | None:
        return anchor_name("v", value_id) if value_id in self.homes else None

    def anchor_in(self, block: Block, value_id: str) -> str | None:
        return self.anchor_of(value_id) if self.homes.get(value_id) is block else None


def _listed_in(block: Block) -> Iterator[str]:
    if isinstance(block, Conditions):
        yield from block.ids
    elif isinstance(block, Table):
        yield from (
            cell.id
            for row in block.rows
            for cell in row
            if isinstance(cell, Reference) and cell.to == "value" and not cell.figure
        )
