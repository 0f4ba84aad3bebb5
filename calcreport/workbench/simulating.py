"""Runs simulations on request, since they are too slow to run at each keystroke."""

from collections.abc import Sequence
from concurrent.futures import Future
from typing import Any

from calcreport.engine.simulations import Simulations, Task
from calcreport.workbench.queues import start_thread

_MOST_KEPT = 16


class Simulator:
    """The runner of one project's simulations, which keeps their results."""

    def __init__(self) -> None:
        self._kept: dict[Task, Any] = {}
        self._running: Future[None] | None = None
        self._share = 0.0

    def deferred(self) -> Simulations:
        """Return the simulations for a run that uses the kept results, and only notes any others as wanted."""
        return Simulations(True, self._kept)

    def start(self, tasks: Sequence[Task]) -> None:
        """Start the simulations in a thread, unless some are running already."""
        if self.progress() is None:
            self._share, self._running = 0.0, start_thread(self._run, tasks)

    def progress(self) -> float | None:
        """Return the share of the work that is done, or None if nothing is running. Raise any error that it met."""
        if self._running and self._running.done():
            finished, self._running = self._running, None
            finished.result()
        return self._share if self._running else None

    def _run(self, tasks: Sequence[Task]) -> None:
        """Run the simulations in turn, keep their results and update the progress. Drop the oldest if too many."""
        for done, (simulate, problem) in enumerate(tasks):

            def report(share: float, done: int = done) -> None:
                self._share = (done + share) / len(tasks)

            self._kept[simulate, problem] = simulate(problem, report)
        for task in list(self._kept)[: -max(_MOST_KEPT, 4 * len(tasks))]:
            del self._kept[task]
