"""The report's PDF, which is its archive: it carries its inputs, its trace, and the digest of its manual.

A worker may run this while the calculation starts, so it loads nothing of the calculation's.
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
    this_program()  # which loads WeasyPrint


def archived(
    page: Page, trace: Future[bytes], inputs: Mapping[str, bytes], manual: Future[bytes] | None, date: str
) -> bytes:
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
