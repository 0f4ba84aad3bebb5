"""A sign of life on a terminal while work goes on."""

import logging
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def progress(activity: str) -> Iterator[None]:
    """Shows the time taken, and the page being laid out. Silent where the output is not a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn("line"), TextColumn("{task.description}", markup=False), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as display:
        task = display.add_task(activity)

        class PageCounter(logging.Handler):
            def emit(self, record: logging.LogRecord) -> None:
                if page := re.search(r"Page (\d+)", record.getMessage()):
                    display.update(task, description=f"{activity}  p. {page[1]}")

        logger, counter = logging.getLogger("weasyprint.progress"), PageCounter()
        logger.setLevel(logging.INFO)
        logger.addHandler(counter)
        try:
            yield
        finally:
            logger.removeHandler(counter)
