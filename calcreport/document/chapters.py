"""A calculation's chapter, and its appendix of records."""

from collections.abc import Iterable, Iterator

from calcreport.common.text import BLANK, Text, columns_taken
from calcreport.document import checks, responses
from calcreport.document import text as wording
from calcreport.document.conditions import grids_of
from calcreport.document.context import Context, Outline
from calcreport.document.model import (
    CalculationPart,
    Caption,
    Content,
    Illustration,
    Part,
    PlottedFigure,
    PrintedTable,
    Prose,
)
from calcreport.document.steps import Steps
from calcreport.document.tables import data_table
from calcreport.trace import blocks
from calcreport.trace.blocks import Chapter

_LINE = 84  # the narrow characters that fit beside the label of a response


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
    decisive = checks.decisive(context, own)
    if decisive and 2 * len(decisive) > len(context.trace.checks):  # it would all but repeat the summary's table
        yield Prose(context.say(wording.SEE_SUMMARY, label=wording.TABLE.format(number="1.1")))
    elif decisive:
        label, caption = outline.table(wording.DECISIVE)
        lead = wording.GOVERNING_LEAD if all(check.passed for check in decisive) else wording.DECISIVE_LEAD
        yield Prose(context.say(lead, label=label), "lead")
        yield checks.check_table(context, (checks.check_row(context, check) for check in decisive), caption)


class _Composer:
    def __init__(self, context: Context, number: int | str) -> None:
        self.outline = Outline(number, context.say)
        self._context, self._steps = context, Steps(context)
        self._responded: set[Text] = set()

    def composed(self, traced: Iterable[blocks.Block]) -> tuple[Content, ...]:
        return tuple(content for block in traced for content in self._contents(block))

    def _contents(self, block: blocks.Block) -> tuple[Content, ...]:
        context = self._context
        match block:
            case blocks.Heading(text, level):
                return (self.outline.heading(text, level),)
            case blocks.Paragraph(text, "warning", about):
                return Prose(context.say(text), "warning", context.say(wording.WARNING)), *self._response(about)
            case blocks.Paragraph(text, role):
                return (Prose(context.say(responses.with_caveats_answered(context, text)), role),)
            case blocks.Working():
                return (self._steps.composed(block),)
            case blocks.Verification():
                is_made = context.trace.checks[block.id].passed is not None
                return checks.check_line(context, block), *(() if is_made else self._response(block.id))
            case blocks.Conditions():
                return tuple(self._conditions(block))
            case blocks.Table():
                label, caption = self.outline.table(block.caption)
                lead = self._lead(block.caption, label, block.remark + context.basis_of_table(block))
                return lead, data_table(context, block, caption)
            case blocks.Figure():
                lead, caption = self._figure(block.caption, block.remark)
                return lead, PlottedFigure(block, caption)
            case blocks.Picture():
                lead, caption = self._figure(block.caption)
                return lead, Illustration(block.uri, caption)

    def _response(self, raised_id: str) -> tuple[Prose, ...]:
        """In full once a chapter, unless it takes one line, as the reference to it would."""
        response = responses.response_to(self._context, raised_id)
        if response in self._responded and columns_taken(response.plain(self._context.say.language)) > _LINE:
            response = wording.AS_BEFORE
        self._responded.add(response)
        return responses.printed(self._context, response)

    def _conditions(self, block: blocks.Conditions) -> Iterator[Content]:
        labels, tables = [], []
        for title, columns, rows in grids_of(self._context, block):
            label, caption = self.outline.table(title)
            labels.append(label)
            tables.append(PrintedTable("conditions", columns, rows, caption))
        several = wording.RANGE if labels[2:] else wording.BOTH
        label = several.format(first=labels[0], last=labels[-1]) if labels[1:] else labels[0]
        yield self._lead(block.caption, label)
        yield from tables

    def _figure(self, title: Text, remark: Text = BLANK) -> tuple[Prose, Caption]:
        say, label = self._context.say, self.outline.label(wording.FIGURE)
        return self._lead(title, label, remark), Caption(say(label), say(title))

    def _lead(self, title: Text, label: Text, remark: Text = BLANK) -> Prose:
        if title.ja.endswith("$"):  # a symbol stands clear of the particle
            title = Text(f"{title.ja} ", title.en)
        sentence = wording.SHOWN_IN.format(caption=title, label=label) + remark
        return Prose(self._context.say(responses.with_caveats_answered(self._context, sentence)), "lead")
