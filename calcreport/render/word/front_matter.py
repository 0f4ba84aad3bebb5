"""Writes the cover, the contents and the revision history."""

from collections.abc import Iterator

from calcreport.common.text import Text
from calcreport.document.inline import GAP, Line, characters_of
from calcreport.document.model import Contents, CoverPage, Report
from calcreport.render.word.elements import Xml, element, field, field_end, field_start, only_for_word, paragraph, run
from calcreport.render.word.images import ImageWriter
from calcreport.render.word.inline import RunWriter
from calcreport.render.word.tables import cell, printed_table, row, table

_EDITABLE_COPY = Text(
    "本書は編集用の写しである。内容を検証できる正本は PDF 版の計算書である。",
    "This is an editable copy. The PDF of the report is the verifiable copy.",
)
_UPDATING_FIELDS = Text(
    "Word で開く際のフィールド更新の確認に「はい」と答えると、目次にページ番号が入る。",
    "When Word asks whether to update the fields, answer Yes to fill in the page numbers of the contents.",
)
# In points.
_PARTICULARS = 110.0, 230.0
_SEAL_WIDTH, _SEAL_HEIGHT = 85.0, 68.0
_LOGO = 198.0, 51.0


def front_matter(report: Report, inline: RunWriter, images: ImageWriter) -> Iterator[Xml]:
    """Yield the paragraphs and tables that come before chapter 1."""
    yield from _cover(report.cover, inline, images)
    notes = _EDITABLE_COPY, _UPDATING_FIELDS
    yield paragraph("CoverNote", [run("\n".join(each.plain(report.language) for each in notes))])
    yield from _contents(report.contents, inline)
    if report.history:
        yield paragraph("FrontHeading", inline.runs(report.history.title))
        yield printed_table(report.history.table, inline)


def _cover(cover: CoverPage, inline: RunWriter, images: ImageWriter) -> Iterator[Xml]:
    """Yield the cover's paragraphs and tables, ending with the boxes for seals. Any logo is added to the document."""

    def entry(width: float, style: str, line: Line) -> Xml:
        return cell(width, [paragraph(style, inline.runs(line))])

    yield paragraph("CoverNumber", [run(cover.number)])
    if cover.facility:
        yield paragraph("Subtitle", inline.runs(cover.facility))
    yield paragraph("Title", inline.runs(cover.title))
    if cover.particulars:
        rows = (row(*map(entry, _PARTICULARS, ("CoverText", "CoverText"), pair)) for pair in cover.particulars)
        yield table("Layout", _PARTICULARS, rows)
    logo = [images.from_uri(cover.logo, *_LOGO, characters_of(cover.company)), run("\n")] if cover.logo else []
    yield paragraph("Company", [*logo, *inline.runs(cover.company)])
    seals = [
        row(*(entry(_SEAL_WIDTH, "TableHeading", label) for label, _ in cover.seals)),
        row(*(entry(_SEAL_WIDTH, "TableCentre", ()) for _ in cover.seals), height=_SEAL_HEIGHT),
        row(*(entry(_SEAL_WIDTH, "TableCentre", name) for _, name in cover.seals)),
    ]
    yield table("ReportTable", [_SEAL_WIDTH] * len(cover.seals), seals)


def _contents(contents: Contents, inline: RunWriter) -> Iterator[Xml]:
    """Yield the table of contents.

    Its page numbers are empty fields, because only the program that opens the file knows where the pages break.

    LibreOffice fills in no field within a TOC field, so that outer field is hidden from it.
    """
    yield paragraph("TOCHeading", inline.runs(contents.title))
    for heading in contents.entries:
        bookmark = inline.bookmark_of(heading.anchor)
        text = [*inline.runs((*heading.number, GAP, *heading.text)), run("\t"), *field(rf"PAGEREF {bookmark} \h", "")]
        content = [element("w:hyperlink", *text, anchor=bookmark)]
        if heading is contents.entries[0]:
            content[:0] = map(only_for_word, field_start(r'TOC \o "1-3" \h \z'))
        if heading is contents.entries[-1]:
            content.append(only_for_word(field_end()))
        yield paragraph(f"TOC{heading.level}", content)
