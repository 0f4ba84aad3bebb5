"""A run of blocks in a chapter, in the order in which they are printed."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from calcreport.trace.blocks import Block


class Passage:
    """Blocks in printing order. It has no positions: to print something earlier, reserve a place for it."""

    def __init__(self) -> None:
        self._items: list[Block | Passage] = []

    def __iter__(self) -> Iterator[Block]:
        return _flattened(self._items)

    def append(self, block: Block) -> None:
        """Add a block at the end."""
        self._items.append(block)

    def extend(self, blocks: Iterable[Block]) -> None:
        """Add blocks at the end."""
        self._items += tuple(blocks)

    def reserve(self) -> "Passage":
        """Reserve a place at the present end of this passage, and return it as an empty passage.

        Blocks that are added to it later are printed at that place.
        """
        self._items.append(reserved := Passage())
        return reserved

    @contextmanager
    def held_back(self) -> Iterator[list[Block]]:
        """Take the blocks that are added inside the `with` statement out of this passage.

        They are put in the list that the statement gives, which stays empty until the statement ends.
        """
        start = len(self._items)
        held: list[Block] = []
        yield held
        held += _flattened(self._items[start:])
        del self._items[start:]

    def revise(self, revised: Callable[[Block], Block]) -> None:
        """Replace each block with what `revised` returns for it."""
        for index, item in enumerate(self._items):
            if isinstance(item, Passage):
                item.revise(revised)
            else:
                self._items[index] = revised(item)


def _flattened(items: Iterable[Block | Passage]) -> Iterator[Block]:
    for item in items:
        yield from item if isinstance(item, Passage) else (item,)
