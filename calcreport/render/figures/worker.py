"""Plots in a second process, so that loading matplotlib and laying out pages overlap.

The process is a plain child and not a multiprocessing one, which on Windows would run the
caller's script again. It stays for later reports, and ends when its input closes.
"""

import atexit
import logging
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

from calcreport.common.storage import using_temporary_files
from calcreport.common.text import Language
from calcreport.render.drawing import Drawing, Picture
from calcreport.trace.blocks import Figure

T = TypeVar("T")


class _Worker:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._scratch = ""
        self._lock = threading.Lock()
        atexit.register(self._stop)

    def plot(self, figures: Mapping[str, Figure], language: Language, as_pictures: bool) -> dict[str, Any]:
        if not figures:
            return {}
        with self._lock:
            if not self._process or self._process.poll() is not None:
                self._stop()
                with using_temporary_files():
                    self._scratch = tempfile.mkdtemp(prefix="calcreport-")
                self._process = _start(self._scratch)
            assert self._process.stdin and self._process.stdout
            pickle.dump((dict(figures), language, as_pictures), self._process.stdin)
            self._process.stdin.flush()
            plotted: dict[str, Any] = pickle.load(self._process.stdout)
            return plotted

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


def plot_in_background(figures: Mapping[str, Figure], language: Language) -> Future[dict[str, Drawing]]:
    return _in_background(lambda: _WORKER.plot(figures, language, as_pictures=False))


def pictures_in_background(figures: Mapping[str, Figure], language: Language) -> Future[dict[str, Picture]]:
    return _in_background(lambda: _WORKER.plot(figures, language, as_pictures=True))


def _in_background(work: Callable[[], T]) -> Future[T]:
    thread = ThreadPoolExecutor(1)
    future = thread.submit(work)
    thread.shutdown(wait=False)
    return future


def serve(scratch: str) -> None:
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # on a busy machine it would tell of listing its fonts
    with suppress(EOFError, pickle.UnpicklingError, KeyboardInterrupt, BrokenPipeError):
        try:
            from calcreport.render.figures.pictures import picture_of
            from calcreport.render.figures.plotting import plot
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        while True:
            figures, language, as_pictures = pickle.load(sys.stdin.buffer)
            drawings = {key: plot(figure, language) for key, figure in figures.items()}
            plotted = {key: picture_of(each) if as_pictures else each for key, each in drawings.items()}
            pickle.dump(plotted, sys.stdout.buffer)
            sys.stdout.buffer.flush()
