"""The chapter of one calculation, and its appendix of data."""

from collections.abc import Iterable, Iterator

from calcreport.common.text import BLANK, Text, columns_taken
from calcreport.document import checks, responses, text
from calcreport.document.conditions import condition_tables
from calcreport.document.context import Context, PartCounter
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
from calcreport.document.printed_chapters import opening_tables
from calcreport.document.steps import StepComposer
from calcreport.document.tables import data_table
from calcreport.trace import blocks
from calcreport.trace.blocks import Chapter

_LINE = 84  # the narrow characters that fit beside the label of a response


def calculation_part(context: Context, chapter: Chapter) -> CalculationPart:
    """Compose a calculation's chapter: its working, its verdict and its conclusion."""
    composer = _ChapterComposer(context, context.numbering.chapters[chapter.id])
    return CalculationPart(
        heading=composer.counter.next_heading(chapter.title),
        blocks=composer.compose(chapter.blocks),
        id=chapter.id,
        judgement=tuple(_judgement(context, chapter, composer.counter)),
        conclusion=composer.compose(chapter.conclusion),
    )


def records_part(context: Context, chapter: Chapter, letter: str) -> Part:
    """Compose the appendix that lists a calculation's data. `letter` is the appendix's letter."""
    composer = _ChapterComposer(context, letter)
    return Part(composer.counter.next_heading(text.RECORDS.of(chapter.title)), composer.compose(chapter.appendix))


def _judgement(context: Context, chapter: Chapter, counter: PartCounter) -> Iterator[Content]:
    """Yield the heading of the conclusion, the chapter's verdict, and the table of its decisive checks."""
    own = context.trace.checks_of(chapter)
    if chapter.conclusion or own:
        yield counter.next_heading(text.CONCLUSION, 2)
    if (verdict := checks.verdict_box(context, own, text.VERDICT)).outcome:
        yield verdict
    decisive = checks.decisive_checks(context, own)
    if decisive and 2 * len(decisive) > len(context.trace.checks):  # a table would nearly repeat the summary's
        number = f"1.{len(opening_tables(context.trace)) + 1}"
        yield Prose(context.say(text.SEE_SUMMARY, label=text.TABLE.format(number=number)))
    elif decisive:
        label, caption = counter.next_table(text.DECISIVE)
        lead = text.GOVERNING_LEAD if all(check.passed for check in decisive) else text.DECISIVE_LEAD
        yield Prose(context.say(lead, label=label), "lead")
        yield checks.check_table(context, (checks.check_row(context, check) for check in decisive), caption)


class _ChapterComposer:
    """Turns the traced blocks of one chapter or appendix into numbered content, in order."""

    def __init__(self, context: Context, number: int | str) -> None:
        self.counter = PartCounter(number, context.say)
        self._context, self._steps = context, StepComposer(context)
        self._responded: set[Text] = set()

    def compose(self, traced: Iterable[blocks.Block]) -> tuple[Content, ...]:
        """Return the content for these blocks. The numbering goes on from any earlier call."""
        return tuple(content for block in traced for content in self._contents(block))

    def _contents(self, block: blocks.Block) -> tuple[Content, ...]:
        """Return the content for one block, with any sentence that introduces it or response that follows it.

        A heading, table or figure takes the next number.
        """
        context = self._context
        match block:
            case blocks.Heading(title, level):
                return (self.counter.next_heading(title, level),)
            case blocks.Paragraph(words, "warning", about):
                return Prose(context.say(words), "warning", context.say(text.WARNING)), *self._response(about)
            case blocks.Paragraph(words, role):
                return (Prose(context.say(responses.answer_caveats(context, words)), role),)
            case blocks.Working():
                return (self._steps.compose(block),)
            case blocks.Verification():
                is_made = context.trace.checks[block.id].passed is not None
                return checks.check_line(context, block), *(() if is_made else self._response(block.id))
            case blocks.Conditions():
                return tuple(self._conditions(block))
            case blocks.Table():
                label, caption = self.counter.next_table(block.caption)
                lead = self._lead(block.caption, label, block.remark + context.basis_of_table(block))
                return lead, data_table(context, block, caption)
            case blocks.Figure():
                lead, caption = self._figure(block.caption, block.remark)
                return lead, PlottedFigure(block, caption)
            case blocks.Picture():
                lead, caption = self._figure(block.caption)
                return lead, Illustration(block.uri, caption)

    def _response(self, raised_id: str) -> tuple[Prose, ...]:
        """Return the engineer's response to a warning or to a check that was not made.

        A response longer than one line is printed once in a chapter. After that, a reference takes its place.
        """
        response = responses.response_to(self._context, raised_id)
        if response in self._responded and columns_taken(response.plain(self._context.say.language)) > _LINE:
            response = text.AS_BEFORE
        self._responded.add(response)
        return responses.response_paragraphs(self._context, response)

    def _conditions(self, block: blocks.Conditions) -> Iterator[Content]:
        """Yield one introducing sentence, and then each numbered table that a block of conditions needs."""
        labels, tables = [], []
        for title, columns, rows in condition_tables(self._context, block):
            label, caption = self.counter.next_table(title)
            labels.append(label)
            tables.append(PrintedTable("conditions", columns, rows, caption))
        several = text.RANGE if labels[2:] else text.BOTH
        label = several.format(first=labels[0], last=labels[-1]) if labels[1:] else labels[0]
        yield self._lead(block.caption, label)
        yield from tables

    def _figure(self, title: Text, remark: Text = BLANK) -> tuple[Prose, Caption]:
        """Take the next figure number. Return the sentence that introduces the figure, and its caption."""
        say, label = self._context.say, self.counter.next_label(text.FIGURE)
        return self._lead(title, label, remark), Caption(say(label), say(title))

    def _lead(self, title: Text, label: Text, remark: Text = BLANK) -> Prose:
        """Return the paragraph that introduces a table or a figure by its label and title, followed by `remark`."""
        if title.ja.endswith("$"):  # put a space between a symbol and the particle that follows it
            title = Text(f"{title.ja} ", title.en)
        sentence = text.SHOWN_IN.format(caption=title, label=label) + remark
        return Prose(self._context.say(responses.answer_caveats(self._context, sentence)), "lead")
