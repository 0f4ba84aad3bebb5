"""Writes a report as the file report.docx."""

import datetime
import io
import zipfile
from importlib.resources import files

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import XmlPart
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.shared import Mm

from calcreport.document.inline import Line, characters_of
from calcreport.document.model import PlottedFigure, Report
from calcreport.render.figures.background import images_in_background
from calcreport.render.word.blocks import BlockWriter
from calcreport.render.word.elements import Xml, element, field, paragraph, run
from calcreport.render.word.front_matter import front_matter
from calcreport.render.word.images import ImageWriter
from calcreport.render.word.inline import RunWriter
from calcreport.render.word.japanese_signs import hint_japanese_signs

_UNDATED = datetime.datetime(2000, 1, 1)
_LONGEST_PROPERTY = 255
_LONGEST_HEADER = {"ja": 36, "en": 72}  # characters of the title
_LONGEST_REFERENCE = 45
_KEPT_PARTS = (
    RELATIONSHIP_TYPE.OFFICE_DOCUMENT,
    RELATIONSHIP_TYPE.CORE_PROPERTIES,
    RELATIONSHIP_TYPE.STYLES,
    RELATIONSHIP_TYPE.SETTINGS,
    RELATIONSHIP_TYPE.THEME,  # no style of ours refers to it, but every file that Word writes has one
)


def to_docx(report: Report) -> bytes:
    """Return a report as a Word file. The same report always gives the same bytes."""
    figures = {str(index): each.plot for index, each in enumerate(report.body) if isinstance(each, PlottedFigure)}
    pictures = images_in_background(figures, report.language).result().values()
    document = _blank_document(report)
    _set_page(document, report)
    inline, images = RunWriter(), ImageWriter(document.part)
    body: Xml = document.element.body
    front, blocks = list(front_matter(report, inline, images)), BlockWriter(inline, images, pictures).write(report.body)
    blocks[0].pPr.pageBreakBefore_val = True  # a break of its own would leave a blank page after a full one
    body[:0] = [*front, *blocks]
    for part in (body, document.sections[0].header._element):
        hint_japanese_signs(part, report.language)
    saved = io.BytesIO()
    document.save(saved)
    return _without_timestamps(saved)


def _read_xml(name: str) -> Xml:
    """Parse one of the XML files that are shipped in this package."""
    return parse_xml(files(__package__).joinpath(name).read_bytes())


def _blank_document(report: Report) -> Document:
    """Return an empty document, with our styles, settings and fonts in place of those of python-docx's template."""
    document = docx.Document()
    document.styles.element[:] = _read_xml("styles.xml")
    document.settings.element[:] = _read_xml("settings.xml")
    next(document.styles.element.iter(qn("w:lang"))).set(qn("w:val"), {"ja": "en-US", "en": "en-GB"}[report.language])
    for relations in (document.part.rels, document.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype not in _KEPT_PARTS:
                del relations[key]
    name, package = PackURI("/word/fontTable.xml"), document.part.package
    fonts = XmlPart(name, CONTENT_TYPE.WML_FONT_TABLE, _read_xml("fontTable.xml"), package)
    document.part.relate_to(fonts, RELATIONSHIP_TYPE.FONT_TABLE)
    properties = document.core_properties
    properties.title = characters_of(report.cover.title)[:_LONGEST_PROPERTY]
    properties.author = characters_of(report.cover.company)[:_LONGEST_PROPERTY]
    properties.comments = report.program
    dated = datetime.datetime.fromisoformat(report.iso_date) if report.iso_date else _UNDATED
    properties.created = properties.modified = dated
    return document


def _set_page(document: Document, report: Report) -> None:
    """Give the document A4 pages with their margins, header and page numbers. The cover has no header or footer."""
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.top_margin, page.right_margin, page.bottom_margin, page.left_margin = Mm(24), Mm(20), Mm(22), Mm(25)
    page.header_distance, page.footer_distance = Mm(14), Mm(11)
    page.different_first_page_header_footer = True
    title = _shortened(report.cover.title, _LONGEST_HEADER[report.language])
    reference = _shortened(report.reference, _LONGEST_REFERENCE)
    page.header._element[:] = [paragraph("Header", [run(f"{title}\t{reference}")])]
    page.footer._element[:] = [paragraph("Footer", [*field("PAGE", "1"), run(" / "), *field("NUMPAGES", "1")])]
    for grid in page._sectPr.findall(qn("w:docGrid")):
        page._sectPr.replace(grid, element("w:docGrid", type="default"))  # lines keep their own heights


def _shortened(line: Line, longest: int) -> str:
    """Return a line as a plain string on one line, cut to `longest` characters with "…" if it is longer."""
    characters = characters_of(line).replace("\n", " ").replace("\t", " ")  # a tab would jump to the right margin
    return characters if len(characters) <= longest else characters[: longest - 1] + "…"


def _without_timestamps(saved: io.BytesIO) -> bytes:
    """Return a copy of a zip file that does not record when, or on which system, each member was written."""
    settled = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(settled, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return settled.getvalue()
