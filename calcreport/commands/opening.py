"""Opens whatever a path names: a project, an archive, a PDF or a trace file."""

from pathlib import Path
from typing import TYPE_CHECKING

from calcreport.app.runs.project import run_at
from calcreport.common.storage import read_file
from calcreport.common.text import Language
from calcreport.review.archive import REPORT, is_archive
from calcreport.trace.record import Trace

if TYPE_CHECKING:
    from calcreport.review.pdf.stored import StoredPdf


def is_stored(path: Path) -> bool:
    """Return whether the path is an archive, a PDF or a trace file, and so not a project."""
    return is_archive(path) or path.suffix.lower() in (".pdf", ".json")


def trace_at(path: Path, language: Language | None) -> Trace:
    """Return the trace that is stored at the path, or calculate it if the path is a project.

    If `language` is None, the trace keeps its own. Raises InputError if it cannot be read or calculated.
    """
    if not is_stored(path):
        return run_at(path, language).trace
    pdf = _pdf_at(path)
    return (pdf.trace if pdf else Trace.from_json(read_file(path), str(path))).in_language(language)


def stored_inputs_at(path: Path) -> dict[str, bytes]:
    """Return the input files attached to a PDF or to an archive's report. Any other path has none."""
    return pdf.inputs if (pdf := _pdf_at(path)) else {}


def _pdf_at(path: Path) -> "StoredPdf | None":
    """Read the PDF at the path, or an archive's report. None for any other path; InputError if it is unreadable."""
    report = path / REPORT if is_archive(path) else path
    if report.suffix.lower() != ".pdf":
        return None
    from calcreport.review.pdf.stored import StoredPdf  # pypdf and NumPy are slow to load

    return StoredPdf(read_file(report), str(report))
