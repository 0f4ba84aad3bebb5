"""All that tunes the command's own process. Nothing here is reached through `import calcreport`.

An extension must find Python and every library as they are in any other program. The gains are
in processor time on `container-pier`, where a `check` took 0.9 s and a `build` 6 s.
"""

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import TYPE_CHECKING, NoReturn

from calcreport.calcs.registry import extension_names
from calcreport.common.errors import InputError

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

_MOST_WORKERS = 8  # each takes a few hundred megabytes


def run_as_process(main: Callable[[], int], has_nothing_to_clear_up: bool = False) -> NoReturn:
    # A layout keeps millions of objects, and searching them for garbage finds none. It saves a `build` 0.5 s.
    gc.set_threshold(500_000)
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that temporary files are removed
    sys.unraisablehook = _stop_all_the_same
    if extension_names():  # asking takes under 0.01 s
        sys.exit(main())
    # No code runs here but our own, so what follows can surprise nobody.
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "__all__"  # it would search every installed package again: 0.01 s
    _load_pint_without_numpy()
    status = main()
    if has_nothing_to_clear_up:
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(status)  # without taking every module apart: 0.015 s
    gc.freeze()  # skips the search on the way out, and with it some finalisers: 0.04 s
    sys.exit(status)


def _stop_all_the_same(unraisable: "sys.UnraisableHookArgs") -> None:
    """A signal to stop that lands in a finaliser is dropped by Python, so it is given again."""
    if number := {SystemExit: signal.SIGTERM, KeyboardInterrupt: signal.SIGINT}.get(unraisable.exc_type):
        threading.Timer(0.05, signal.raise_signal, [number]).start()
    else:
        sys.__unraisablehook__(unraisable)


def _load_pint_without_numpy() -> None:
    """pint imports NumPy and SciPy if it can, and we give it only floats. It saves a `check` 0.25 s."""
    hidden = {name: None for name in ("numpy", "scipy") if name not in sys.modules}
    sys.modules.update(hidden)  # type: ignore[arg-type]
    try:
        import_module("pint")
    finally:
        for name in hidden:
            del sys.modules[name]


def switch_threads_often() -> None:
    """Let a server's other requests run while one thread calculates.

    After each call to the system, a thread waits one interval for a busy thread to give way. At Python's 5 ms, the
    first requests for one project took 50 s beside another's endless calculation. They now take 7 s.
    """
    sys.setswitchinterval(0.0002)


def collect_garbage() -> None:
    """Between reports, since the raised threshold would leave one layout in memory under the next."""
    gc.collect()


def start_layout_worker(is_for_one_report: bool) -> None:
    """It loads WeasyPrint on the second core while this process calculates."""
    from calcreport.render.worker import FIGURES, LAYOUT

    FIGURES.is_for_one_report = is_for_one_report
    with suppress(InputError):  # it is reported when the PDF is wanted
        LAYOUT.start()


@contextmanager
def process_pool(jobs: int, beside_a_server: bool = False) -> Iterator["ProcessPoolExecutor"]:
    """Workers that end, and leave no files, however their parent ends.

    A server has threads, so its workers are not forked; and they give way to it, so that typing never waits.
    """
    import multiprocessing
    import tempfile
    from concurrent.futures import ProcessPoolExecutor

    from calcreport.common.storage import using_temporary_files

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


def _start_worker(scratch: str, gives_way: bool) -> None:
    import tempfile

    if gives_way:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which then stops us
        if hasattr(os, "nice"):
            os.nice(5)
    tempfile.tempdir = scratch
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True).start()


def _end_with_parent(scratch: str) -> None:
    import multiprocessing
    import shutil

    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)
