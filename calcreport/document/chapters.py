"""A calculation's chapter, and its appendix of records."""

from collections.abc import Iterable, Iterator

from calcreport.common.text import BLANK, Text
from calcreport.document import checks, wording
from calcreport.document.context import Context, Outline
from calcreport.document.model import CalculationPart, Caption, Content, Illustration, Part, PlottedFigure, Prose
from calcreport.document.steps import Steps
from calcreport.document.tables import conditions_table, data_table
from calcreport.trace import blocks
from calcreport.trace.blocks import Chapter


def calculation_part(context: Context, chapter: Chapter) -> CalculationPart:
    composer = _Composer(context, context.numbering.chapters[chapter.id])
    return CalculationPart(
        heading=composer.outline.heading(chapter.title),
        blocks=composer.composed(chapter.blocks),
        id=chapter.id,
        judgement=tuple(_judgement(context, chapter, composer.outline)),
        conclusion=composer.composed(chapter.conclusion),
    )


def records_part(context: Context, chapter: Chapter, letter: str) -> Part:
    composer = _Composer(context, letter)
    return Part(composer.outline.heading(wording.RECORDS.of(chapter.title)), composer.composed(chapter.appendix))


def _judgement(context: Context, chapter: Chapter, outline: Outline) -> Iterator[Content]:
    own = context.trace.checks_of(chapter)
    if chapter.conclusion or own:
        yield outline.heading(wording.CONCLUSION, 2)
    if (verdict := checks.verdict_box(context, own, wording.VERDICT)).outcome:
        yield verdict
    if decisive := checks.decisive(context, own):
        yield Prose(context.say(wording.DECISIVE_LEAD), "lead")
        yield checks.check_table(context, (checks.check_row(context, check) for check in decisive))


class _Composer:
    def __init__(self, context: Context, number: int | str) -> None:
        self.outline = Outline(number, context.say)
        self._context, self._steps = context, Steps(context)

    def composed(self, traced: Iterable[blocks.Block]) -> tuple[Content, ...]:
        return tuple(content for block in traced for content in self._contents(block))

    def _contents(self, block: blocks.Block) -> tuple[Content, ...]:
        context = self._context
        match block:
            case blocks.Heading(text, level):
                return (self.outline.heading(text, level),)
            case blocks.Paragraph(text, role):
                return (Prose(context.say(text), role, context.say(wording.WARNING) if role == "warning" else ()),)
            case blocks.Working():
                return (self._steps.composed(block),)
            case blocks.Verification():
                return (checks.check_line(context, block),)
            case blocks.Conditions():
                lead, caption = self._introduced(wording.TABLE, block.caption)
                return lead, conditions_table(context, block, caption)
            case blocks.Table():
                lead, caption = self._introduced(wording.TABLE, block.caption, block.remark)
                return lead, data_table(context, block, caption)
            case blocks.Figure():
                lead, caption = self._introduced(wording.FIGURE, block.caption, block.remark)
                return lead, PlottedFigure(block, caption)
            case blocks.Picture():
                lead, caption = self._introduced(wording.FIGURE, block.caption)
                return lead, Illustration(block.uri, caption)

    def _introduced(self, series: Text, caption: Text, remark: Text = BLANK) -> tuple[Prose, Caption]:
        say, label = self._context.say, self.outline.label(series)
        sentence = say(wording.SHOWN_IN.format(caption=caption, label=label) + remark)
        return Prose(sentence, "lead" if series == wording.TABLE else "plain"), Caption(say(label), say(caption))
