"""Puts the parts of a report in order."""

from types import MappingProxyType

from calcreport.document import appendices, front_matter, text
from calcreport.document.chapters import calculation_part, records_part
from calcreport.document.context import Context
from calcreport.document.japanese_units import with_japanese_units
from calcreport.document.model import Body, Contents, NumberedHeading, Report
from calcreport.document.numbering import appendix_letters
from calcreport.document.recursion import deep_recursion
from calcreport.trace.record import Trace


@deep_recursion()
def compose(trace: Trace) -> Report:
    """Turn a trace into its whole report, in the trace's language."""
    context, letters = Context.of(trace), appendix_letters()
    chapters = context.trace.chapters
    body = Body(
        summary=front_matter.summary(context),
        standards=front_matter.standards(context),
        chapters=tuple(calculation_part(context, chapter) for chapter in chapters),
        defaults=appendices.defaults(context, next(letters)),
        source_notes=appendices.source_notes(context, next(letters)) if trace.source_notes else None,
        symbols=appendices.symbols(context, next(letters)),
        records=tuple(records_part(context, each, next(letters)) for each in chapters if each.appendix),
        colophon=appendices.colophon(context, next(letters)),
    )
    body = with_japanese_units(body, trace)
    headings = tuple(block for block in body if isinstance(block, NumberedHeading))
    return Report(
        language=trace.language,
        program=trace.program,
        iso_date=trace.cover.current.date,
        reference=front_matter.reference(context),
        cover=front_matter.cover_page(context),
        contents=Contents(context.say(text.CONTENTS), headings),
        history=front_matter.history(context),
        body=body,
        anchors=MappingProxyType({each: context.numbering.anchor_of(each) for each in context.numbering.homes}),
    )
