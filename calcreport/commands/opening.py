"""A trace from whatever a path names: a project, an archive, a PDF or a trace file."""

from pathlib import Path

from calcreport.app.runs.project import run_at
from calcreport.common.storage import read_file
from calcreport.common.text import Language
from calcreport.review.archive import REPORT, is_archive
from calcreport.trace.record import Trace


def trace_at(path: Path, language: Language | None) -> Trace:
    """A project is calculated. Anything stored gives the trace as it was stored."""
    if is_archive(path):
        path /= REPORT
    if path.suffix.lower() == ".pdf":
        from calcreport.review.pdf.stored import StoredPdf

        trace = StoredPdf(read_file(path), str(path)).trace
    elif path.suffix.lower() == ".json":
        trace = Trace.from_json(read_file(path), str(path))
    else:
        trace = run_at(path, language).trace
    return trace.in_language(language)
