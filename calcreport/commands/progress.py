"""Shows on a terminal that work is going on."""

import logging
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from calcreport.engine.simulations import PROGRESS


@contextmanager
def progress(activity: str) -> Iterator[None]:
    """Show the time taken, and how far a simulation or the layout has got. Show nothing if stderr is no terminal."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn("line"), TextColumn("{task.description}", markup=False), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as display:
        task = display.add_task(activity)

        class Counter(logging.Handler):
            def emit(self, record: logging.LogRecord) -> None:
                if record.name == PROGRESS.name:
                    display.update(task, description=f"{activity}  動揺計算 / motion {record.getMessage()}")
                elif page := re.search(r"Page (\d+)", record.getMessage()):
                    display.update(task, description=f"{activity}  p. {page[1]}")

        loggers, counter = (logging.getLogger("weasyprint.progress"), PROGRESS), Counter()
        for logger in loggers:
            logger.setLevel(logging.INFO)
            logger.addHandler(counter)
        try:
            yield
        finally:
            for logger in loggers:
                logger.removeHandler(counter)
