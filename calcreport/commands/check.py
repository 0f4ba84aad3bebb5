"""The command `calcreport check`, which calculates and prints. It writes nothing and loads no renderer."""

import json
from argparse import Namespace

from calcreport.app.api import Result
from calcreport.app.reports.printable import require_printable
from calcreport.app.runs.project import run_at
from calcreport.commands import Status
from calcreport.commands.progress import progress
from calcreport.commands.terminal import print_checks, print_open_items, print_tables_read, status_of


def run(arguments: Namespace) -> Status:
    """Calculate the project, and print its checks or, with `--json`, all its results. Return the exit status.

    The tables read and the open items are printed before the checks. Raises InputError for bad input, which includes a
    report that could not be printed.
    """
    with progress(str(arguments.project)):
        done = run_at(arguments.project, arguments.lang)
        trace = done.trace
        require_printable(trace, done.files.contents)
    if arguments.json:
        print(json.dumps(Result(trace, {}).to_dict(), indent=1, allow_nan=False))
    else:
        print_tables_read(trace)
        print_open_items(trace)
        print_checks(trace)
    return status_of(trace)
