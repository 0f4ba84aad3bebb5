"""Limits on the use of a value, which are passed on to whatever rests on that value."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from calcreport.common.text import Text
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value


class KnownValues(Protocol):
    """The part of a sheet that an objection may use."""

    def get(self, key: str) -> Value | None:
        """Return the value with this key, or None if there is none."""


# Given the sheet that takes a value, and the value as taken, it returns what is wrong with that use, or BLANK.
Objection = Callable[[KnownValues, Value], Text]


@dataclass(frozen=True)
class Restriction:
    """A limit on the use of the value whose id is `on`. `name` ends the id of each warning that it causes."""

    on: str
    name: str
    objection: Text | Objection


def restrictions_behind(
    ids: Iterable[str],
    restrictions: Mapping[str, Sequence[Restriction]],
    values: Mapping[str, Value],
    series: Mapping[str, DataSeries],
) -> Iterator[Restriction]:
    """Yield the restrictions on the given values, and on all that they rest on. The nearest come first."""
    for key in ids_behind(ids if restrictions else (), values, series):
        yield from restrictions.get(key, ())


def ids_behind(ids: Iterable[str], values: Mapping[str, Value], series: Mapping[str, DataSeries]) -> Iterator[str]:
    """Yield the ids, and those of all the values and series that they rest on. The nearest come first."""
    queue = list(ids)
    seen = set(queue)
    for key in queue:
        yield key
        if node := values.get(key) or series.get(key):
            queue += (each for each in node.operand_ids if each not in seen)
            seen.update(node.operand_ids)
