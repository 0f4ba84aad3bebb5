"""Reads the blocks, tables and sentences of a composed report, and the text of its pages."""

import io
from dataclasses import fields, is_dataclass

from pypdf import PdfReader

from calcreport.document.compose import compose
from calcreport.document.inline import characters_of
from calcreport.document.model import PrintedTable, Prose
from calcreport.render.html.report import report_page
from calcreport.render.pdf.writer import to_pdf


def everything_in(item):
    """Yield a piece of a report, and every piece inside it at any depth."""
    yield item
    children = [getattr(item, field.name) for field in fields(item)] if is_dataclass(item) else item
    if isinstance(children, list | tuple):
        for child in children:
            yield from everything_in(child)


def all_of(kind, report):
    """Return the report's blocks of one class, in order."""
    return [block for block in report.body if isinstance(block, kind)]


def cells(table):
    """Return the plain text of a table's cells, row by row."""
    return [[characters_of(cell.content) for cell in row.cells] for row in table.rows]


def conditions(trace):
    """Return the report's tables of conditions."""
    return tables(trace, "conditions")


def pages_of(trace):
    """Make the report's PDF, and return the text of each page."""
    return [page.extract_text() for page in PdfReader(io.BytesIO(to_pdf(report_page(trace, {})))).pages]


def sentences(trace):
    """Return the plain text of each of the report's paragraphs."""
    return [characters_of(each.text) for each in all_of(Prose, compose(trace))]


def tables(trace, purpose):
    """Return the report's tables that have this purpose."""
    return [each for each in all_of(PrintedTable, compose(trace)) if each.purpose == purpose]
