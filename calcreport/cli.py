"""The command line. Each command's module is imported only when it is run."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from calcreport.commands.arguments import parse
from calcreport.commands.console import replace_unprintable_characters
from calcreport.commands.process import collect_garbage_rarely, run_with_shortcuts, start_layout_worker
from calcreport.commands.signals import stop_cleanly_on_signals


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command inside the calling program, with no quicker start or exit. Return the exit status."""
    return _run_command(_parse(argv))


def _parse(argv: Sequence[str] | None) -> Namespace:
    replace_unprintable_characters()
    return parse(argv)


def _run_command(arguments: Namespace) -> int:
    """Run the parsed command and return its exit status. Any error is printed, and not raised."""
    try:
        return int(import_module(f"calcreport.commands.{arguments.command}").run(arguments))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as head, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        from calcreport.commands.terminal import explain_failure

        status, error_message = explain_failure(error)
        print(error_message, file=sys.stderr)
        return status


def run() -> NoReturn:
    """Run the command line as a process of its own, and exit with the command's status."""
    arguments = _parse(None)
    stop_cleanly_on_signals()
    if arguments.command == "check":
        collect_garbage_rarely()
    if arguments.command == "build" and len(arguments.projects) == 1:  # several share the cores already
        start_layout_worker(is_for_one_report=not arguments.watch)
    sys.exit(run_with_shortcuts(lambda: _run_command(arguments)))
