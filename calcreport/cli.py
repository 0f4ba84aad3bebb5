"""The command line. Each command's module is imported only when it is run."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from calcreport.commands import Status
from calcreport.commands.arguments import parse
from calcreport.commands.console import spell_plainly
from calcreport.commands.process import run_as_process, start_layout_worker


def main(argv: Sequence[str] | None = None) -> int:
    return _carry_out(_parsed(argv))


def _parsed(argv: Sequence[str] | None) -> Namespace:
    spell_plainly()
    return parse(argv)


def _carry_out(arguments: Namespace) -> int:
    try:
        return int(import_module(f"calcreport.commands.{arguments.command}").run(arguments))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as head, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Exception as error:
        from calcreport.commands.terminal import explain_failure

        status: Status
        status, complaint = explain_failure(error)
        print(complaint, file=sys.stderr)
        return status


def run() -> NoReturn:
    arguments = _parsed(None)
    if arguments.command == "build" and len(arguments.projects) == 1:  # several share the cores already
        start_layout_worker(is_for_one_report=not arguments.watch)
    run_as_process(lambda: _carry_out(arguments), has_nothing_to_clear_up=arguments.command == "check")
