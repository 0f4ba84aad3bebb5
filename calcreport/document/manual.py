"""Turns a trace into its manual. If the report does not pass, one notice takes the place of all the pages."""

from collections.abc import Iterator
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.document import front_matter, text
from calcreport.document.context import Context
from calcreport.document.model import Caption, Content, Manual, ManualPage, PlottedFigure, Prose
from calcreport.document.tables import data_table
from calcreport.trace import blocks
from calcreport.trace.open_items import open_items
from calcreport.trace.record import Trace

_MOST_LISTED = 20


def compose_manual(trace: Trace) -> Manual:
    """Compose the manual, or the notice "Not for use" if a check fails or a required one was not made."""
    # The manual's links must lead to its own pages, not to the report's.
    own = replace(trace, chapters=tuple(blocks.Chapter(each.id, each.title, each.manual) for each in trace.chapters))
    context = Context(own)
    is_withheld = trace.verdict in ("fail", "incomplete")
    return Manual(
        language=trace.language,
        iso_date=trace.cover.current.date,
        subject=context.say(trace.cover.title),
        reference=front_matter.reference(context),
        standing=context.say(text.NOT_FOR_USE if is_withheld else _status(trace)),
        pages=(_notice(context),) if is_withheld else tuple(_pages(context)),
    )


def _status(trace: Trace) -> Text:
    """Return the sentence for the foot of each page.

    The manual is a draft while any warning has no response, because a slip in the input could change every figure.
    """
    unanswered = {each.id for each in trace.warnings}.intersection(open_items(trace).unanswered)
    return text.DRAFT.format(count=len(unanswered)) if unanswered else text.RESTS_ON_REPORT


def _notice(context: Context) -> ManualPage:
    """Return the page "Not for use", which lists the required checks that failed or were not made."""
    say = context.say
    unmet = [each.title.of(each.subject) for each in context.trace.checks.values() if each.required and not each.passed]
    if len(unmet) > _MOST_LISTED:
        unmet[_MOST_LISTED:] = [text.AND_MORE.format(count=len(unmet) - _MOST_LISTED)]
    warning = Prose(say(text.WITHHELD), "warning", say(text.WARNING))
    items = (Prose(say(each), "item") for each in unmet)
    return ManualPage(say(text.NOT_FOR_USE), (warning, Prose(say(text.UNMET), "text"), *items))


def _pages(context: Context) -> Iterator[ManualPage]:
    """Yield the manual's pages. Each chapter and each heading of level 1 starts one, and empty ones are left out."""
    for chapter in context.trace.chapters:
        pages: list[tuple[Text, list[Content]]] = [(chapter.title, [])]
        for block in chapter.blocks:
            if isinstance(block, blocks.Heading) and block.level == 1:
                pages.append((block.text, []))
            else:
                pages[-1][1].extend(_contents(context, block))
        yield from (ManualPage(context.say(title), tuple(contents)) for title, contents in pages if contents)


def _contents(context: Context, block: blocks.Block) -> Iterator[Content]:
    """Yield the content for one block. Nothing is numbered, because no page refers to another.

    Raise TypeError for anything but a heading, paragraph, table or figure.
    """
    say = context.say
    match block:
        case blocks.Heading(words):
            yield Prose(say(words), "run-in")
        case blocks.Paragraph(words, role):
            yield Prose(say(words), role)
        case blocks.Table() | blocks.Figure():
            caption = Caption(say(block.caption), ())
            yield data_table(context, block, caption) if block.kind == "table" else PlottedFigure(block, caption)
            if block.remark:
                yield Prose(say(block.remark), "text")
        case _:
            raise TypeError(f"a manual holds no {block.kind}")
