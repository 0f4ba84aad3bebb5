"""`calcreport issue`: archive the current revision."""

from argparse import Namespace

from calcreport.app.outputs import report_files
from calcreport.app.project import in_language, locate, run_at
from calcreport.commands import Status
from calcreport.commands.disclosure import attachment_notices
from calcreport.commands.progress import progress
from calcreport.commands.terminal import print_checks, print_open_items, status_of
from calcreport.common.text import Text
from calcreport.review import archive
from calcreport.review.stored import StoredPdf
from calcreport.trace.provenance import PROVENANCE_FILE, digest


def run(arguments: Namespace) -> Status:
    project, _ = locate(arguments.project)
    done = run_at(arguments.project, arguments.lang)
    trace, files = done.trace, done.files
    with in_language(trace.language):
        folder = archive.require_issuable(trace, project, arguments.allow_failing)
        with progress(str(arguments.project)):
            outputs = report_files(trace, files.contents)
        outputs[PROVENANCE_FILE] = StoredPdf(outputs[archive.REPORT], archive.REPORT).attachments[PROVENANCE_FILE]
        archive.write_archive(folder, trace, outputs, files.contents)
    print_open_items(trace)
    print_checks(trace)
    for notice in attachment_notices(files, trace.language):
        print(notice)
    keep = Text(
        "report.pdf の SHA-256（verify --sha256 で照合できます。計算書とは別に控えてください）: {digest}",
        "SHA-256 of report.pdf, for verify --sha256 (keep it apart from the report): {digest}",
    )
    print(keep.format(digest=digest(outputs[archive.REPORT])).plain(trace.language))
    print(folder)
    return status_of(trace)
