"""Runs simulations: work that takes seconds, and whose results another machine may repeat only within a tolerance."""

import logging
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

Problem = TypeVar("Problem", bound=Hashable)
Result = TypeVar("Result")
Task = tuple[Callable[[Any, Callable[[float], None]], Any], Hashable]

PROGRESS = logging.getLogger("calcreport.progress")


@dataclass
class Simulations:
    """The runner and the cache for a project's simulations.

    Each result is `kept` under all that it was calculated from, so it cannot be stale. While `is_deferred`, a
    simulation that is not kept is only listed as `wanted`. `verify` gives a report's `stored` numbers by id, and those
    within their tolerance are then taken in place of this machine's.
    """

    is_deferred: bool = False
    kept: dict[Task, Any] = field(default_factory=dict)
    wanted: list[Task] = field(default_factory=list)
    stored: Mapping[str, Sequence[float]] = field(default_factory=dict)

    def run(self, simulate: Callable[[Problem, Callable[[float], None]], Result], problem: Problem) -> Result | None:
        """Return the result of `simulate` for the problem. It is run only if the result is not yet `kept`.

        While `is_deferred`, it is not run: the task is added to `wanted`, and None is returned. `simulate` is also
        handed a function, which it calls with the share of the work that is done.
        """
        task: Task = simulate, problem
        if task not in self.kept and self.is_deferred:
            self.wanted.append(task)
        elif task not in self.kept:
            self.kept[task] = simulate(problem, lambda share: PROGRESS.info("%d %%", 100 * share))
        result: Result | None = self.kept.get(task)
        return result

    def accepted(self, result_id: str, numbers: Sequence[float], tolerance: float) -> Sequence[float]:
        """Return the stored numbers for this id if all are within the tolerance of `numbers`, and else `numbers`."""
        stored = self.stored.get(result_id, ())
        is_near = len(stored) == len(numbers) and all(
            abs(one - other) <= tolerance for one, other in zip(stored, numbers, strict=True)
        )
        return stored if tolerance and is_near else numbers
