"""A second process, which plots the figures and lays out any manual while this one lays out the report.

The process is a plain child and not a multiprocessing one, which on Windows would run the
caller's script again. It stays for later reports, and ends when its input closes.
"""

import atexit
import gc
import logging
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from typing import TypeVar

from calcreport.common.errors import InputError
from calcreport.common.storage import using_temporary_files

T = TypeVar("T")


class _Worker:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._scratch = ""
        self._lock = threading.Lock()
        atexit.register(self._stop)

    def call(self, work: Callable[..., T], *arguments: object) -> T:
        with self._lock:
            if not self._process or self._process.poll() is not None:
                self._stop()
                with using_temporary_files():
                    self._scratch = tempfile.mkdtemp(prefix="calcreport-")
                self._process = _start(self._scratch)
            assert self._process.stdin and self._process.stdout
            pickle.dump((work, arguments), self._process.stdin)
            self._process.stdin.flush()
            outcome: T | InputError = pickle.load(self._process.stdout)
        if isinstance(outcome, InputError):
            raise outcome
        return outcome

    def _stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None
            shutil.rmtree(self._scratch, ignore_errors=True)  # if it was stopped while starting


def _start(scratch: str) -> "subprocess.Popen[bytes]":
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    # matplotlib must neither read a user's settings nor leave a list of fonts behind.
    environment.update(MPLCONFIGDIR=scratch, MPL_IGNORE_SYSTEM_FONTS="1")
    environment.pop("MPLBACKEND", None)  # a notebook's backend may not load here
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve({scratch!a})"]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)


_WORKER = _Worker()


def in_background(work: Callable[..., T], *arguments: object) -> Future[T]:
    """`work` is a function of a module, so that the other process can find it."""
    thread = ThreadPoolExecutor(1)
    future = thread.submit(_WORKER.call, work, *arguments)
    thread.shutdown(wait=False)
    return future


def serve(scratch: str) -> None:
    gc.disable()  # it collects between its jobs, when nobody waits
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # on a busy machine it would tell of listing its fonts
    with suppress(EOFError, pickle.UnpicklingError, KeyboardInterrupt, BrokenPipeError):
        try:
            import_module("calcreport.render.figures.plotting")
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        while True:
            work, arguments = pickle.load(sys.stdin.buffer)
            try:
                outcome = work(*arguments)
            except InputError as error:
                outcome = error
            pickle.dump(outcome, sys.stdout.buffer)
            sys.stdout.buffer.flush()
            gc.collect()
