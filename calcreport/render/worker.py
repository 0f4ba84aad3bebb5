"""Worker processes, which let the calculation, the figures and the layout load their libraries and run side by side.

A worker is a plain child process. One made by multiprocessing would, on Windows, run the caller's script again. It
stays for later reports, and ends when its input closes.
"""

import atexit
import gc
import io
import logging
import os
import pickle
import shutil
import site
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import IO, Any, TypeVar

from calcreport.common.errors import InputError
from calcreport.common.storage import using_temporary_files

T = TypeVar("T")


class Worker:
    """A child process that runs jobs one at a time. It begins by calling the function `prepare` of `module`."""

    def __init__(self, module: str) -> None:
        self._module = module
        self._process: subprocess.Popen[bytes] | None = None
        self._scratch = ""
        self._lock = threading.Lock()
        self.is_for_one_report = False
        atexit.register(self._stop)

    @property
    def is_started(self) -> bool:
        """Whether the process has been started, and not stopped since."""
        return self._process is not None

    def start(self) -> "subprocess.Popen[bytes]":
        """Start the process unless it is already running, and return it."""
        if not self._process or self._process.poll() is not None:
            self._stop()
            with using_temporary_files():
                self._scratch = tempfile.mkdtemp(prefix="calcreport-")
            self._process = _start(self._module, self._scratch)
        return self._process

    def submit(self, work: Callable[..., T], *arguments: object) -> Future[T]:
        """Run `work(*arguments)` in the process, and return a future for its result.

        `work` must be a top-level function of a module. An argument may be a future that is not done yet: the worker's
        copy of it gets the result when this one does.
        """
        job, future = _Job(work, arguments), Future[T]()

        def wait() -> None:
            try:
                future.set_result(self._call(job))
            except Exception as error:
                future.set_exception(error)

        threading.Thread(target=wait, daemon=True).start()  # a pool's thread would hold up a stop
        return future

    def dismiss(self) -> None:
        """Stop the process to free its memory, if it was started for one report only."""
        if self.is_for_one_report:
            self._stop()

    def _call(self, job: "_Job") -> Any:
        """Run a job in the process, which is started if need be, and wait for its result.

        The worker's log records are logged here meanwhile. An InputError from the job is raised here.
        """
        with self._lock:
            process = self.start()
            assert process.stdin and process.stdout
            # Another thread sends the job and its futures' results, so that we can read the worker's log meanwhile.
            threading.Thread(target=job.send, args=(process.stdin,), daemon=True).start()
            while isinstance(outcome := pickle.load(process.stdout), logging.LogRecord):
                logging.getLogger(outcome.name).log(outcome.levelno, outcome.getMessage())
        if isinstance(outcome, InputError):
            raise outcome
        return outcome

    def _stop(self) -> None:
        """Kill the process, if there is one, and delete its temporary folder."""
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None
            shutil.rmtree(self._scratch, ignore_errors=True)


def completed_future(result: T) -> Future[T]:
    """Return a future that already has its result, for work that needed no worker."""
    future = Future[T]()
    future.set_result(result)
    return future


class _Job(pickle.Pickler):
    """A pickled call. The results of any futures in its arguments are sent after it, as they become ready."""

    def __init__(self, work: Callable[..., object], arguments: tuple[object, ...]) -> None:
        self._content = io.BytesIO()
        self._futures: list[Future[object]] = []
        super().__init__(self._content)
        self.dump((work, arguments))

    def reducer_override(self, item: object) -> Any:
        """Pickle a future as a placeholder, and remember it so that `send` can send its result later."""
        if not isinstance(item, Future):
            return NotImplemented
        self._futures.append(item)
        return _awaited, ()

    def send(self, pipe: IO[bytes]) -> None:
        """Write the call to the pipe, and then wait for each future and write its outcome. Ignore a broken pipe."""
        with suppress(OSError):  # the worker has ended, which its reader will find
            pipe.write(self._content.getvalue())
            for future in self._futures:
                pipe.flush()
                pickle.dump(future.exception() or future.result(), pipe)
            pipe.flush()


def _start(module: str, scratch: str) -> "subprocess.Popen[bytes]":
    """Start a Python process that runs `serve`, with pipes for its jobs and its temporary files in `scratch`."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    # matplotlib must neither read a user's settings nor leave a list of fonts behind.
    environment.update(MPLCONFIGDIR=str(Path(scratch, "matplotlib")), MPL_IGNORE_SYSTEM_FONTS="1")
    environment.update(TMPDIR=scratch)  # so that it leaves nothing, however it is stopped
    environment.pop("MPLBACKEND", None)  # a notebook's backend may not load here
    environment.pop("PYTHONUNBUFFERED", None)  # with no buffer, a write that a signal interrupts loses its end
    flags = ["-P"] if site.ENABLE_USER_SITE else ["-P", "-s"]  # it reads the user's own packages only if we do
    command = [sys.executable, *flags, "-c", f"from {__name__} import serve; serve({module!a}, {scratch!a})"]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)


FIGURES = Worker("calcreport.render.figures.background")  # it also lays out any manual
LAYOUT = Worker("calcreport.app.reports.report_pdf")  # used only where a command has started it

# What follows runs in the worker.

_AWAITED: list[Future[object]] = []


def _awaited() -> Future[object]:
    """In the worker, return a new future that stands for one of the parent's, and add it to those awaited."""
    _AWAITED.append(Future())
    return _AWAITED[-1]


def _receive_awaited() -> None:
    """In the worker, read a result or an error from standard input for each awaited future, and set it."""
    while _AWAITED:
        future = _AWAITED.pop(0)
        try:
            outcome = pickle.load(sys.stdin.buffer)
        except (EOFError, pickle.UnpicklingError) as error:
            outcome = error
        (future.set_exception if isinstance(outcome, BaseException) else future.set_result)(outcome)


def _outcome_of_next_job() -> object:
    """In the worker, read the next job and run it. Return its result, or the InputError that it raised."""
    work, arguments = pickle.load(sys.stdin.buffer)
    receiver = threading.Thread(target=_receive_awaited, daemon=True)
    receiver.start()
    try:
        outcome = work(*arguments)
    except InputError as error:
        outcome = error
    receiver.join()
    return outcome


def _answer(item: object) -> None:
    """In the worker, send a result, an error or a log record to the parent process through standard output."""
    assert sys.__stdout__  # sys.stdout is redirected while WeasyPrint loads
    pickle.dump(item, sys.__stdout__.buffer)
    sys.__stdout__.buffer.flush()


class _Forwarder(logging.Handler):
    """Sends the worker's log records to the parent process."""

    def emit(self, record: logging.LogRecord) -> None:
        record.msg, record.args = record.getMessage(), None
        _answer(record)


def serve(module: str, scratch: str) -> None:
    """Run as the worker: do each job that arrives on standard input, and exit when that closes."""
    gc.disable()  # it collects between its jobs, when nobody waits
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # on a busy machine it would tell of listing its fonts
    logging.getLogger("weasyprint.progress").setLevel(logging.INFO)
    logging.getLogger("weasyprint.progress").addHandler(_Forwarder())
    try:
        with suppress(EOFError, pickle.UnpicklingError, KeyboardInterrupt, BrokenPipeError):
            with suppress(InputError):  # a job will raise it again, and its caller can report it
                import_module(module).prepare()
            shutil.rmtree(os.environ["MPLCONFIGDIR"], ignore_errors=True)
            while True:
                _answer(_outcome_of_next_job())
                gc.collect()
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    os._exit(0)  # a thread may still be waiting on the input
