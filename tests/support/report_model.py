import io
from dataclasses import fields, is_dataclass

from pypdf import PdfReader

from calcreport.document.compose import compose
from calcreport.document.inline import characters_of
from calcreport.document.model import PrintedTable, Prose
from calcreport.render.html.report import report_page
from calcreport.render.pdf.writer import to_pdf


def everything_in(item):
    yield item
    children = [getattr(item, field.name) for field in fields(item)] if is_dataclass(item) else item
    if isinstance(children, list | tuple):
        for child in children:
            yield from everything_in(child)


def all_of(kind, report):
    return [block for block in report.body if isinstance(block, kind)]


def cells(table):
    return [[characters_of(cell.content) for cell in row.cells] for row in table.rows]


def conditions(trace):
    return [each for each in all_of(PrintedTable, compose(trace)) if each.purpose == "conditions"]


def pages_of(trace):
    return [page.extract_text() for page in PdfReader(io.BytesIO(to_pdf(report_page(trace, {})))).pages]


def sentences(trace):
    return [characters_of(each.text) for each in all_of(Prose, compose(trace))]


def tables(trace, purpose):
    return [each for each in all_of(PrintedTable, compose(trace)) if each.purpose == purpose]
