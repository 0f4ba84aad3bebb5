"""Makes a command stop cleanly when it is told to."""

import signal
import sys
import threading


def stop_cleanly_on_signals() -> None:
    """Make SIGTERM raise SystemExit, so that temporary files are removed, and let no signal to stop be lost."""
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    sys.unraisablehook = _repeat_lost_signal


def _repeat_lost_signal(unraisable: "sys.UnraisableHookArgs") -> None:
    """Send a signal to stop again if it arrived during a finaliser, where Python drops the exception."""
    if number := {SystemExit: signal.SIGTERM, KeyboardInterrupt: signal.SIGINT}.get(unraisable.exc_type):
        threading.Timer(0.05, signal.raise_signal, [number]).start()
    else:
        sys.__unraisablehook__(unraisable)
