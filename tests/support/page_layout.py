"""Gives tests the boxes that WeasyPrint lays out, so that they can see where lines and pages break."""

from weasyprint.formatting_structure.boxes import TextBox

from calcreport.render.drawing import Drawing
from calcreport.render.html.report import report_page
from calcreport.render.pdf import writer
from calcreport.render.pdf.lean import parsing


def laid_out(trace, monkeypatch):
    """Lay out a trace's report, and return the box of each page."""
    return boxes_of(report_page(trace, {}), monkeypatch)


def boxes_of(page, monkeypatch):
    """Lay out a rendered document, and return the box of each page with all its text still in it.

    The tests in test_lean.py show that the text is painted where these boxes have it.
    """
    pages = []

    def kept_whole(given, cells):
        pages.extend(given)
        return [Drawing(0, 0, ())] * len(given)

    monkeypatch.setattr(parsing, "empty_cells", lambda root: {})
    monkeypatch.setattr(writer, "take_drawings", kept_whole)
    writer.to_pdf(page)
    return [each._page_box for each in pages]


def texts_in(box):
    """Return the visible text boxes inside a box."""
    return [
        each
        for each in box.descendants(placeholders=True)
        if isinstance(each, TextBox) and each.text.strip() and each.style["visibility"] == "visible"
    ]
