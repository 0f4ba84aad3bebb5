"""Steps that are printed for one of several lines, fenders or ships."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.trace.blocks import Block, Working


def introduced(blocks: Sequence[Block], whose: Text) -> list[Block]:
    """The first step says `whose` they are. As a paragraph of its own, that could end a page."""
    first = next(each for each in blocks if isinstance(each, Working))
    return [replace(first, why=whose + first.why if first.why else whose) if each is first else each for each in blocks]
