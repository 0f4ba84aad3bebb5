"""The store for all that the sheets of one project have recorded."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Protocol

from calcreport.common.text import Text
from calcreport.engine.restrictions import Restriction
from calcreport.engine.simulations import Simulations
from calcreport.trace.conditions import Assumption
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, SourceNote, TracedWarning, Value


class ValueGroup(Protocol):
    """A group of traced values that holds nothing else, such as a fender's curve. It can be an operand as a whole."""

    @property
    def operands(self) -> Iterable["Operand"]:
        """The values, series and further groups that this group is made of."""


Operand = Value | DataSeries | ValueGroup | None


def ids_of(operands: Iterable[Operand]) -> tuple[str, ...]:
    """Return the ids of the operands, each once. Groups are opened, and None is skipped."""

    def each_id(items: Iterable[Operand]) -> Iterator[str]:
        for item in items:
            if isinstance(item, Value | DataSeries):
                yield item.id
            elif item is not None:
                yield from each_id(item.operands)

    return tuple(dict.fromkeys(each_id(operands)))


@dataclass
class Ledger:
    """All the values, series, checks and warnings that have been recorded, by their ids.

    A trial has a ledger of its own. There, `real` is the project's ledger, and `consulted` gathers the ids of all that
    the trial reads.
    """

    stepwise: bool = False
    values: dict[str, Value] = field(default_factory=dict)
    series: dict[str, DataSeries] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    assumptions: list[Assumption] = field(default_factory=list)
    warnings: list[TracedWarning] = field(default_factory=list)
    source_notes: list[SourceNote] = field(default_factory=list)
    subjects: dict[str, Text] = field(default_factory=dict)  # the names of ships and the like, by id
    real: "Ledger | None" = None
    consulted: dict[str, None] = field(default_factory=dict)
    is_sketch: bool = False
    restrictions: dict[str, list[Restriction]] = field(default_factory=dict)  # by the id of the value
    no_pass: dict[str, Text] = field(default_factory=dict)  # why no check may pass on a value, by the value's id
    passed_on: set[tuple[str, Restriction]] = field(default_factory=set)  # each with a calculation that has been told
    taken: dict[str, frozenset[str]] = field(default_factory=dict)  # the ids that each calculation takes by `from`
    governing: dict[str, tuple[Value, Text]] = field(default_factory=dict)  # by the id of a value mistakable for it
    names: dict[tuple[str, str], str] = field(default_factory=dict)  # the first id with each name, in each scope
    simulations: Simulations = field(default_factory=Simulations)

    def for_trial(self, is_sketch: bool = False) -> "Ledger":
        """Return an empty ledger for a trial. A trial within a trial shares the outer trial's `consulted` ids."""
        consulted = self.consulted if self.real else {}
        return Ledger(self.stepwise, real=self.real or self, consulted=consulted, is_sketch=is_sketch)

    def note(self, ids: Iterable[str]) -> None:
        """Remember that a trial has read these ids. Outside a trial this does nothing."""
        if self.real:
            for each in ids:
                self.consulted[each] = None
