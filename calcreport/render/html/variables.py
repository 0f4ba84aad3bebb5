"""The variables that the shipped templates are given."""

from markupsafe import Markup

from calcreport.common.text import Language
from calcreport.document.inline import Line, characters_of
from calcreport.document.model import CoverPage, Manual, Report
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.html.tables import break_cell_text
from calcreport.render.html.views import View, ViewBuilder
from calcreport.render.layout.markup import to_markup
from calcreport.render.layout.widths import line_width

_TITLE_SIZE, _LONG_TITLE_SIZE, _FACILITY_SIZE = 21, 13, 14  # points, as templates/report.css has them
_LONGEST_TITLE = {"ja": 50, "en": 110}  # characters, at its full size


def report_variables(report: Report, views: ViewBuilder) -> View:
    """Return the variables for `base.html`. The report's equations and figures are collected in `views`."""
    body, history = report.body, report.history
    return {
        "language": report.language,
        "program": report.program,
        "iso_date": report.iso_date,
        "reference": characters_of(report.reference),
        "cover_page": _cover_page(report.cover, report.language),
        "contents_title": to_markup(report.contents.title),
        "contents": views.blocks(report.contents.entries),
        "history": history and {"title": to_markup(history.title), "table": views.block(history.table)},
        "summary": views.part(body.summary),
        "standards": views.part(body.standards),
        "chapters": [views.part(chapter) for chapter in body.chapters],
        "defaults": views.part(body.defaults),
        "source_notes": body.source_notes and views.part(body.source_notes),
        "symbols": views.part(body.symbols),
        "records": [views.part(each) for each in body.records],
        "colophon": views.part(body.colophon),
    }


def manual_variables(manual: Manual, views: ViewBuilder) -> View:
    """Return the variables for `manual.html`. The manual's figures are collected in `views`."""
    return {
        "language": manual.language,
        "iso_date": manual.iso_date,
        "subject": characters_of(manual.subject),
        "reference": characters_of(manual.reference),
        "standing": characters_of(manual.standing),
        "title": characters_of(manual.pages[0].title),
        "pages": [{"title": to_markup(each.title), "blocks": views.blocks(each.blocks)} for each in manual.pages],
    }


def _cover_page(cover: CoverPage, language: Language) -> View:
    """Return the view of the cover, with flags for a long title and for entries too long for their usual places."""

    def marked(pairs: tuple[tuple[Line, Line], ...]) -> list[tuple[str, str]]:
        return [(to_markup(label), to_markup(entry)) for label, entry in pairs]

    is_long = len(characters_of(cover.title)) > _LONGEST_TITLE[language]
    return {
        "number": cover.number,
        "facility": _on_the_cover(cover.facility, _FACILITY_SIZE),
        "title": _on_the_cover(cover.title, _LONG_TITLE_SIZE if is_long else _TITLE_SIZE),
        "is_long": is_long,
        "plain_title": characters_of(cover.title),
        "particulars": marked(cover.particulars),
        "logo": cover.logo,
        "company": to_markup(cover.company),
        "plain_company": characters_of(cover.company),
        "seals": marked(cover.seals),
        "is_crowded": _is_crowded(cover),
    }


def _on_the_cover(line: Line, size: float) -> Markup:
    """Return a line as HTML, with its Japanese broken between phrases to fit the page at this type size."""
    return Markup("<br>").join(break_cell_text(to_markup(line), TEXT_WIDTH / size).split("\n"))


def _is_crowded(cover: CoverPage) -> bool:
    """Return whether any entry is too long for its fixed position on the cover.

    The entries are then laid out one after another instead.
    """
    room = [(cover.title, 140), (cover.facility, 60), (cover.company, 60)]  # in ems
    room += [(entry, 30) for _, entry in cover.particulars] + [(name, 18) for _, name in cover.seals]
    return any(line_width(line, 1) > ems or characters_of(line).count("\n") > 2 for line, ems in room)
