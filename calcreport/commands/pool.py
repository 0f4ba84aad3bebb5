"""Worker processes that end, and leave no files, however their parent ends."""

import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager

from calcreport.common.storage import using_temporary_files


@contextmanager
def process_pool(size: int) -> Iterator[ProcessPoolExecutor]:
    with using_temporary_files():
        scratch = tempfile.TemporaryDirectory(prefix="calcreport-", ignore_cleanup_errors=True)
    others = set(multiprocessing.active_children())
    with scratch, ProcessPoolExecutor(size, initializer=_start_worker, initargs=(scratch.name,)) as pool:
        try:
            yield pool
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            raise


def _start_worker(scratch: str) -> None:
    tempfile.tempdir = scratch
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True).start()


def _end_with_parent(scratch: str) -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)
