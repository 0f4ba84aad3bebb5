"""The command `calcreport explain`, which shows how one value or check is calculated."""

from argparse import Namespace

from calcreport.app.runs.project import in_language
from calcreport.commands import Status
from calcreport.commands.opening import trace_at
from calcreport.review.explain import explain


def run(arguments: Namespace) -> Status:
    """Print the working of the value or check, down to the inputs."""
    trace = trace_at(arguments.project, arguments.lang)
    with in_language(trace.language):
        print(*explain(trace, arguments.id), sep="\n")
    return Status.OK
