"""`calcreport explain`: how one value arises."""

from argparse import Namespace

from calcreport.app.runs.project import in_language
from calcreport.commands import Status
from calcreport.commands.opening import trace_at
from calcreport.review.explain import explain


def run(arguments: Namespace) -> Status:
    trace = trace_at(arguments.project, arguments.lang)
    with in_language(trace.language):
        print(*explain(trace, arguments.id), sep="\n")
    return Status.WELL
