"""The introduction of steps that are printed for only one of several lines, fenders or ships."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.trace.blocks import Block, Working


def with_introduction(blocks: Sequence[Block], whose: Text) -> list[Block]:
    """Return the blocks with the sentence `whose` added at the start of the first step's explanation.

    As a separate paragraph, the sentence could be left alone at the end of a page.
    """
    first = next(each for each in blocks if isinstance(each, Working))
    return [replace(first, why=whose + first.why if first.why else whose) if each is first else each for each in blocks]
