"""A trace and its inputs, to the files of a report."""

from collections.abc import Mapping
from typing import Any

from calcreport.app.printable import glyphs_located
from calcreport.app.program import this_program
from calcreport.app.project import in_language, own_templates
from calcreport.document.compose import compose
from calcreport.render.html.page import Page
from calcreport.render.pdf.attachments import Attachment, attach, page_digests
from calcreport.render.pdf.manual import manual_in_background
from calcreport.render.pdf.writer import to_pdf
from calcreport.trace import provenance
from calcreport.trace.provenance import MANUAL_FILE, PROVENANCE_FILE, TRACE_FILE, Provenance, attachment_names, digest
from calcreport.trace.record import Trace


def report_files(trace: Trace, inputs: Mapping[str, bytes], xlsx: bool = False, docx: bool = False) -> dict[str, bytes]:
    with in_language(trace.language), glyphs_located(inputs):
        page = Page.of_report(trace, own_templates(inputs))
        pdf, companions = _pdf_and_its_companions(page, trace, inputs)
        files = {"report.pdf": pdf, "report.html": page.to_html()}
    return files | companions | copies(trace, xlsx, docx)


def files_but_the_pdf(trace: Trace, inputs: Mapping[str, bytes], xlsx: bool, docx: bool) -> dict[str, bytes]:
    """All that can be made without Pango."""
    return {"report.html": report_html(trace, inputs), TRACE_FILE: trace.to_json()} | copies(trace, xlsx, docx)


def copies(trace: Trace, xlsx: bool, docx: bool) -> dict[str, bytes]:
    files = {}
    if xlsx:
        from calcreport.render.workbook.writer import to_workbook

        files["check.xlsx"] = to_workbook(trace)
    if docx:
        from calcreport.render.word.writer import to_docx

        files["report.docx"] = to_docx(compose(trace))
    return files


def report_html(trace: Trace, inputs: Mapping[str, bytes]) -> bytes:
    with in_language(trace.language), glyphs_located(inputs):
        return Page.of_report(trace, own_templates(inputs)).to_html()


def report_pdf(trace: Trace, inputs: Mapping[str, bytes]) -> bytes:
    return _pdf_and_its_companions(Page.of_report(trace, own_templates(inputs)), trace, inputs)[0]


def manual_pdf(trace: Trace, inputs: Mapping[str, bytes]) -> bytes | None:
    with in_language(trace.language), glyphs_located(inputs):
        return manual_in_background(trace).result() if trace.has_manual else None


def _pdf_and_its_companions(page: Page, trace: Trace, inputs: Mapping[str, bytes]) -> tuple[bytes, dict[str, bytes]]:
    """The PDF is the archive: it carries its inputs, its trace, and the digest of its manual."""
    manual = manual_in_background(trace) if trace.has_manual else None
    names, as_json = attachment_names(inputs), trace.to_json()

    def finish(pdf: Any) -> None:
        attachments = [Attachment(names[name], content, name, "Source") for name, content in inputs.items()]
        attachments.append(Attachment(TRACE_FILE, as_json, "calcreport trace", "Data"))
        if inputs:  # a report written from a trace alone has nothing to be verified against
            of_manual = digest(manual.result()) if manual else ""
            record = Provenance(provenance.FORMAT, this_program(), names, page_digests(pdf), of_manual)
            attachments.append(Attachment(PROVENANCE_FILE, record.to_json(), "calcreport provenance", "Supplement"))
        attach(pdf, attachments, trace.cover.current.date)

    return to_pdf(page, finish), {TRACE_FILE: as_json} | ({MANUAL_FILE: manual.result()} if manual else {})
