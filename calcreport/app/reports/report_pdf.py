"""Makes the report's PDF, with its inputs, its trace and the digest of its manual attached.

A worker may import this while the calculation starts, so it imports none of the calculation's modules.
"""

from collections.abc import Mapping
from concurrent.futures import Future
from typing import Any

from calcreport.app.reports.program import this_program
from calcreport.render.html.page import Page
from calcreport.render.pdf.attachments import Attachment, attach, page_digests
from calcreport.render.pdf.writer import to_pdf
from calcreport.trace import provenance
from calcreport.trace.provenance import PROVENANCE_FILE, TRACE_FILE, Provenance, attachment_names, digest


def prepare() -> None:
    """Load WeasyPrint and identify the program. The layout worker calls this while it waits for its first job."""
    this_program()


def archived_pdf(
    page: Page, trace: Future[bytes], inputs: Mapping[str, bytes], manual: Future[bytes] | None, date: str
) -> bytes:
    """Lay out the page as a PDF, and attach the inputs, the trace's JSON and the provenance."""
    names = attachment_names(inputs)

    def finish(pdf: Any) -> None:
        attachments = [Attachment(names[name], content, name, "Source") for name, content in inputs.items()]
        attachments.append(Attachment(TRACE_FILE, trace.result(), "calcreport trace", "Data"))
        if inputs:  # a report written from a trace alone has nothing to be verified against
            of_manual = digest(manual.result()) if manual else ""
            record = Provenance(provenance.FORMAT, this_program(), names, page_digests(pdf), of_manual)
            attachments.append(Attachment(PROVENANCE_FILE, record.to_json(), "calcreport provenance", "Supplement"))
        attach(pdf, attachments, date)

    return to_pdf(page, finish)
