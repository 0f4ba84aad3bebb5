"""All that tunes a command's own process for speed. Nothing here is reached through `import calcreport`.

Each measure is kept only because it saves over a tenth of the time. The gains were measured on `container-pier`.
"""

import gc
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module

from calcreport.calcs.registry import extension_names
from calcreport.common.errors import InputError


def run_with_shortcuts(command: Callable[[], int]) -> int:
    """Run the command that is the last thing this process does, with a quicker start and exit. Return its status.

    Neither shortcut is taken while an extension is installed, which must find Python and pint as in any program.
    """
    if extension_names():
        return command()
    _load_pint_without_numpy()
    status = command()
    gc.freeze()  # skips the search for garbage at exit, and so some finalisers: 14 % of a `check`
    return status


def _load_pint_without_numpy() -> None:
    """Import pint with NumPy and SciPy hidden, since we give it only floats. This saves 15 % of a `check`."""
    hidden = {name: None for name in ("numpy", "scipy") if name not in sys.modules}
    sys.modules.update(hidden)  # type: ignore[arg-type]
    try:
        import_module("pint")
    finally:
        for name in hidden:
            del sys.modules[name]


def collect_garbage_rarely() -> None:
    """Search for garbage less often, which saves 13 % of a `check`. A `build` would gain under a tenth."""
    gc.set_threshold(500_000)


def start_layout_worker(is_for_one_report: bool) -> None:
    """Start the process that loads WeasyPrint while this one calculates. On two cores, a `build` ends 25 % sooner."""
    from calcreport.render.worker import FIGURES, LAYOUT

    FIGURES.is_for_one_report = is_for_one_report
    with suppress(InputError):  # it is reported when the PDF is wanted
        LAYOUT.start()


def switch_threads_often() -> None:
    """Let a server's other requests run while one thread calculates.

    After each call to the system, a thread waits one interval for a busy thread to give way. Beside an endless
    calculation, the first requests for another project take 7 s, against 50 s at Python's usual 5 ms.
    """
    sys.setswitchinterval(0.0002)


def lower_priority() -> None:
    """Make a server's worker give way to the server, where the system allows it.

    When the two must share a core, an edit is then answered a third sooner.
    """
    if hasattr(os, "nice"):
        os.nice(5)
