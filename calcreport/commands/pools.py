"""Pools of worker processes, for building several projects and for the workbench's slow jobs."""

import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager

from calcreport.commands.process import lower_priority
from calcreport.common.storage import using_temporary_files

_MOST_WORKERS = 8  # each takes a few hundred megabytes


@contextmanager
def process_pool(jobs: int, beside_a_server: bool = False) -> Iterator[ProcessPoolExecutor]:
    """Provide a pool for `jobs` jobs, whose workers end and leave no files however their parent ends.

    A server has threads, so its workers are not forked.
    """

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    size = min(jobs, cores, _MOST_WORKERS)
    with using_temporary_files():
        scratch = tempfile.TemporaryDirectory(prefix="calcreport-", ignore_cleanup_errors=True)
    others = set(multiprocessing.active_children())
    context = multiprocessing.get_context("spawn" if beside_a_server else None)
    with scratch, ProcessPoolExecutor(size, context, _start_worker, (scratch.name, beside_a_server)) as pool:
        try:
            yield pool
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            raise


def _start_worker(scratch: str, beside_a_server: bool) -> None:
    """Set up a new worker process: keep its temporary files in `scratch`, and make it end when its parent does.

    A server's worker also ignores Ctrl+C, and runs at a lower priority.
    """
    if beside_a_server:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then stops us
        lower_priority()
    tempfile.tempdir = scratch
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True).start()


def _end_with_parent(scratch: str) -> None:
    """Wait until the parent process has ended, then remove the pool's temporary files and exit."""

    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)
