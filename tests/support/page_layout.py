from weasyprint.formatting_structure.boxes import TextBox

from calcreport.render.drawing import Drawing
from calcreport.render.html.report import report_page
from calcreport.render.pdf import writer
from calcreport.render.pdf.lean import parsing as lean


def laid_out(trace, monkeypatch):
    return boxes_of(report_page(trace, {}), monkeypatch)


def boxes_of(page, monkeypatch):
    """With all their text. test_lean.py shows that it is painted where they have it."""
    pages = []

    def kept_whole(given, cells):
        pages.extend(given)
        return [Drawing(0, 0, ())] * len(given)

    monkeypatch.setattr(lean, "empty_cells", lambda root: {})
    monkeypatch.setattr(writer, "take_drawings", kept_whole)
    writer.to_pdf(page)
    return [each._page_box for each in pages]


def texts_in(box):
    return [
        each
        for each in box.descendants(placeholders=True)
        if isinstance(each, TextBox) and each.text.strip() and each.style["visibility"] == "visible"
    ]
