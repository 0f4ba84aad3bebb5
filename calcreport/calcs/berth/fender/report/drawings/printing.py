"""Decides which drawings a berth's inputs allow, and prints them."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.levels import Contact
from calcreport.calcs.berth.fender.report.drawings.front import draw_front
from calcreport.calcs.berth.fender.report.drawings.hulls import choose_floating_hulls, choose_hulls
from calcreport.calcs.berth.fender.report.drawings.section import draw_section
from calcreport.calcs.berth.fender.report.drawings.subject import Subject
from calcreport.calcs.berth.fender.text import drawings as text
from calcreport.engine.sheet import Sheet


def print_drawings(sheet: Sheet, contacts: Sequence[Contact], berthings: Sequence[Berthing]) -> None:
    """Print the section and the front elevation, each where enough is known to draw it. No value is recorded.

    The section needs the levels, or a model of known shape. The front elevation needs a model and the spacing, with
    the berth's length or with what the section needs.
    """
    subject = Subject.on(sheet)
    has_section = bool(subject.rows or (subject.shape and subject.H))
    has_front = bool(subject.H and sheet.get("s") and (has_section or sheet.get("L_q")))
    if has_section or has_front:
        sheet.heading(text.HEADING)
    if has_section:
        hulls = (
            choose_floating_hulls(subject, berthings) if subject.floats else choose_hulls(subject, contacts, berthings)
        )
        draw_section(sheet, subject, hulls)
    if has_front:
        draw_front(sheet, subject)
