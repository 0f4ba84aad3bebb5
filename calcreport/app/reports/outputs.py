"""Makes the files of a report from a trace and its inputs."""

from collections.abc import Mapping
from concurrent.futures import Future

from calcreport.app.reports.printable import locating_missing_glyphs
from calcreport.app.reports.report_pdf import archived_pdf
from calcreport.app.runs.project import in_language, own_templates
from calcreport.document.compose import compose
from calcreport.render.html.page import Page
from calcreport.render.html.report import report_page
from calcreport.render.pdf.manual import manual_in_background
from calcreport.render.worker import FIGURES, LAYOUT, completed_future
from calcreport.trace.provenance import MANUAL_FILE, TRACE_FILE
from calcreport.trace.record import Trace


def report_files(trace: Trace, inputs: Mapping[str, bytes], xlsx: bool = False, docx: bool = False) -> dict[str, bytes]:
    """Return the content of each file of the report by its name: PDF, HTML, trace, any manual and the chosen copies.

    Raises InputError if a character is not in the fonts, a project's template fails, or Pango is missing. The figure
    worker is stopped afterwards if it was started for this report only.
    """
    with in_language(trace.language), locating_missing_glyphs(inputs):
        page = report_page(trace, own_templates(inputs))
        manual, as_json = manual_in_background(trace), trace.to_json()
        pdf = _start_pdf(page, trace, as_json, inputs, manual)
        html, others = page.to_html(), editable_copies(trace, xlsx, docx)
        others = ({MANUAL_FILE: manual.result()} if manual else {}) | others
        FIGURES.dismiss()
        return {"report.pdf": pdf.result(), "report.html": html, TRACE_FILE: as_json} | others


def files_without_pdf(trace: Trace, inputs: Mapping[str, bytes], xlsx: bool, docx: bool) -> dict[str, bytes]:
    """Return the files of the report that can be made without Pango, by name."""
    return {"report.html": report_html(trace, inputs), TRACE_FILE: trace.to_json()} | editable_copies(trace, xlsx, docx)


def editable_copies(trace: Trace, xlsx: bool, docx: bool) -> dict[str, bytes]:
    """Return the checker's workbook and the Word copy by file name, each only if it is asked for."""
    files = {}
    if xlsx:
        from calcreport.render.workbook.writer import to_workbook

        files["check.xlsx"] = to_workbook(trace)
    if docx:
        from calcreport.render.word.writer import to_docx

        files["report.docx"] = to_docx(compose(trace))
    return files


def report_html(trace: Trace, inputs: Mapping[str, bytes]) -> bytes:
    """Return the report as one HTML file. Raise InputError for a character not in the fonts, or a faulty template."""
    with in_language(trace.language), locating_missing_glyphs(inputs):
        return report_page(trace, own_templates(inputs)).to_html()


def report_pdf(trace: Trace, inputs: Mapping[str, bytes]) -> bytes:
    """Return the report's PDF, with the inputs and the trace attached."""
    page = report_page(trace, own_templates(inputs))
    return _start_pdf(page, trace, trace.to_json(), inputs, manual_in_background(trace)).result()


def manual_pdf(trace: Trace, inputs: Mapping[str, bytes]) -> bytes | None:
    """Return the manual's PDF, or None if the project has no manual."""
    with in_language(trace.language), locating_missing_glyphs(inputs):
        return manual.result() if (manual := manual_in_background(trace)) else None


def _start_pdf(
    page: Page, trace: Trace, as_json: bytes, inputs: Mapping[str, bytes], manual: Future[bytes] | None
) -> Future[bytes]:
    """Make the PDF in the layout worker if one has been started, and otherwise in this process at once."""
    # The trace is passed as a future, because the job then keeps no pickled copy of it.
    arguments = page, completed_future(as_json), dict(inputs), manual, trace.cover.current.date
    return LAYOUT.submit(archived_pdf, *arguments) if LAYOUT.is_started else completed_future(archived_pdf(*arguments))
