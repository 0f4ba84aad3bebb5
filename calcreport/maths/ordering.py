"""The order in which to calculate things that refer to one another."""

from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter

from calcreport.common.text import Text


class CircularError(Exception):
    """A circular reference. In `cycle`, each name needs the next."""

    def __init__(self, cycle: list[str]) -> None:
        super().__init__(cycle)
        self.cycle = cycle
        self.message = Text("循環参照です: {cycle}", "A circular reference: {cycle}").format(cycle=" → ".join(cycle))


def in_dependency_order(needs: Mapping[str, Collection[str]]) -> list[str]:
    """Return the keys in their own order, except that each comes after those that it needs.

    A need that is not a key is ignored. A circular reference raises CircularError.
    """
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        raise CircularError(error.args[1][::-1]) from None
    ordered: dict[str, None] = {}
    waiting = list(reversed(list(needs)))
    while waiting:
        if first := next((need for need in needs[waiting[-1]] if need in needs and need not in ordered), None):
            waiting.append(first)
        else:
            ordered[waiting.pop()] = None
    return list(ordered)
