"""The command `calcreport issue`, which archives the current revision."""

from argparse import Namespace

from calcreport.app.reports.disclosure import attachment_notices
from calcreport.app.reports.issuing import issue
from calcreport.app.runs.project import locate, run_at
from calcreport.commands import Status
from calcreport.commands.progress import progress
from calcreport.commands.terminal import print_checks, print_open_items, status_of
from calcreport.common.text import Text


def run(arguments: Namespace) -> Status:
    """Archive the current revision, and return the exit status for its verdict.

    Prints its open items, its checks, any notices about attachments, the SHA-256 of its PDF, and its folder.
    """
    project, _ = locate(arguments.project)
    done = run_at(arguments.project, arguments.lang)
    trace, files = done.trace, done.files
    with progress(str(arguments.project)):
        folder, sha256 = issue(project, trace, files.contents, arguments.allow_failing)
    print_open_items(trace)
    print_checks(trace)
    for notice in attachment_notices(files, trace.language):
        print(notice)
    keep = Text(
        "report.pdf の SHA-256（verify --sha256 で照合できます。計算書とは別に控えてください）: {digest}",
        "SHA-256 of report.pdf, for verify --sha256 (keep it apart from the report): {digest}",
    )
    print(keep.format(digest=sha256).plain(trace.language))
    print(folder)
    return status_of(trace)
