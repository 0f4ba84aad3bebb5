"""Issues a project's current revision into its archive."""

from collections.abc import Mapping
from pathlib import Path

from calcreport.app.reports.outputs import report_files
from calcreport.app.runs.project import in_language
from calcreport.review import archive
from calcreport.review.pdf.stored import StoredPdf
from calcreport.trace.provenance import PROVENANCE_FILE, digest
from calcreport.trace.record import Trace


def issue(project: Path, trace: Trace, inputs: Mapping[str, bytes], allow_failing: bool) -> tuple[Path, str]:
    """Write the report and its inputs to the archive. Return the revision's folder and the SHA-256 of its PDF.

    Raises InputError if the revision may not be issued, or a file cannot be made or written.
    """
    with in_language(trace.language):
        folder = archive.require_issuable(trace, project, allow_failing)
        outputs = report_files(trace, inputs)
        outputs[PROVENANCE_FILE] = StoredPdf(outputs[archive.REPORT], archive.REPORT).attachments[PROVENANCE_FILE]
        archive.write_archive(folder, trace, outputs, inputs)
    return folder, digest(outputs[archive.REPORT])
