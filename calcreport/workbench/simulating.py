"""Simulations, which are too slow for each keystroke and so run only on request."""

from collections.abc import Sequence
from concurrent.futures import Future
from typing import Any

from calcreport.engine.simulations import Simulations, Task
from calcreport.workbench.queues import start_thread

_MOST_KEPT = 16


class Simulator:
    """Runs the simulations of one project, and keeps their results."""

    def __init__(self) -> None:
        self._kept: dict[Task, Any] = {}
        self._running: Future[None] | None = None
        self._share = 0.0

    def deferred(self) -> Simulations:
        """For a run that takes the results kept, and only notes the others as wanted."""
        return Simulations(True, self._kept)

    def start(self, tasks: Sequence[Task]) -> None:
        if self.progress() is None:
            self._share, self._running = 0.0, start_thread(self._run, tasks)

    def progress(self) -> float | None:
        """The share that is done, or None once it all is."""
        if self._running and self._running.done():
            finished, self._running = self._running, None
            finished.result()
        return self._share if self._running else None

    def _run(self, tasks: Sequence[Task]) -> None:
        for done, (simulate, problem) in enumerate(tasks):

            def report(share: float, done: int = done) -> None:
                self._share = (done + share) / len(tasks)

            self._kept[simulate, problem] = simulate(problem, report)
        for task in list(self._kept)[: -max(_MOST_KEPT, 4 * len(tasks))]:
            del self._kept[task]
