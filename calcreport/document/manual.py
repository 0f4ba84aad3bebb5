"""A trace to its manual. Where the report does not pass, a notice takes the place of every sheet."""

from collections.abc import Iterator
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.document import front_matter as front
from calcreport.document import text as wording
from calcreport.document.context import Context
from calcreport.document.model import Caption, Content, Manual, ManualPage, PlottedFigure, Prose
from calcreport.document.numbering import Numbering
from calcreport.document.phrasing import Phrasing
from calcreport.document.tables import data_table
from calcreport.trace import blocks
from calcreport.trace.open_items import open_items
from calcreport.trace.record import Trace

_MOST_LISTED = 20

_NOT_FOR_USE = Text("使用禁止", "Not for use")
_WITHHELD = Text(
    "計算書の照査に、満足しない項目または未実施の項目があるため、マニュアルは作成していない。"
    "計算書に示す対策を講じ、すべての照査を満足してから作り直すこと。",
    "No manual has been made, because a check of the report fails or could not be made. "
    "Apply the remedies in the report, and build it again once every check passes.",
)
_UNMET = Text("該当する照査項目は次のとおりである。", "The checks concerned are:")
_AND_MORE = Text("ほか {count} 件", "and {count} more")
_RESTS_ON_REPORT = Text(
    "本書は上記の計算書に基づく。その計算書が承認されてから使用すること。",
    "This rests on the report named above. Use it only once that report is approved.",
)
_DRAFT = Text(
    "【案】計算書に、見解が未記入の注意事項が {count} 件ある。確認が済むまで使用しないこと。",
    "DRAFT: the report has {count} warning(s) with no response. Do not use this until they are settled.",
)


def compose_manual(trace: Trace) -> Manual:
    # Its links must lead to its own pages, not to the report's.
    own = replace(trace, chapters=tuple(blocks.Chapter(each.id, each.title, each.manual) for each in trace.chapters))
    context = Context(own, Numbering.of(own), Phrasing(trace.language, trace.force_unit == "tf"))
    is_withheld = trace.verdict in ("fail", "incomplete")
    return Manual(
        language=trace.language,
        iso_date=trace.cover.current.date,
        subject=context.say(trace.cover.title),
        reference=front.reference(context),
        standing=context.say(_NOT_FOR_USE if is_withheld else _standing(trace)),
        pages=(_notice(context),) if is_withheld else tuple(_pages(context)),
    )


def _standing(trace: Trace) -> Text:
    """A warning of a slip in the input puts every figure in doubt, until the engineer has answered it."""
    doubts = {each.id for each in trace.warnings}.intersection(open_items(trace).unanswered)
    return _DRAFT.format(count=len(doubts)) if doubts else _RESTS_ON_REPORT


def _notice(context: Context) -> ManualPage:
    say = context.say
    unmet = [each.title.of(each.subject) for each in context.trace.checks.values() if each.required and not each.passed]
    if len(unmet) > _MOST_LISTED:
        unmet[_MOST_LISTED:] = [_AND_MORE.format(count=len(unmet) - _MOST_LISTED)]
    warning = Prose(say(_WITHHELD), "warning", say(wording.WARNING))
    return ManualPage(
        say(_NOT_FOR_USE), (warning, Prose(say(_UNMET), "text"), *(Prose(say(each), "item") for each in unmet))
    )


def _pages(context: Context) -> Iterator[ManualPage]:
    for chapter in context.trace.chapters:
        pages: list[tuple[Text, list[Content]]] = [(chapter.title, [])]
        for block in chapter.blocks:
            if isinstance(block, blocks.Heading) and block.level == 1:
                pages.append((block.text, []))
            else:
                pages[-1][1].extend(_contents(context, block))
        yield from (ManualPage(context.say(title), tuple(contents)) for title, contents in pages if contents)


def _contents(context: Context, block: blocks.Block) -> Iterator[Content]:
    """Nothing is numbered, as nothing refers to another page."""
    say = context.say
    match block:
        case blocks.Heading(text):
            yield Prose(say(text), "run-in")
        case blocks.Paragraph(text, role):
            yield Prose(say(text), role)
        case blocks.Table() | blocks.Figure():
            caption = Caption(say(block.caption), ())
            yield data_table(context, block, caption) if block.kind == "table" else PlottedFigure(block, caption)
            if block.remark:
                yield Prose(say(block.remark), "text")
        case _:
            raise TypeError(f"a manual holds no {block.kind}")
