"""What comes before the calculations: the cover, the revision history, the summary and the standards."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

from calcreport.common.text import BLANK, Text, quoted
from calcreport.document import checks, responses, text
from calcreport.document.context import Context, PartCounter
from calcreport.document.inline import GAP, Line, Words, literal
from calcreport.document.model import Content, CoverPage, History, Part, PrintedTable, Prose, TableCell, TableRow
from calcreport.document.printed_chapters import is_decisive, opening_tables
from calcreport.document.tables import data_table
from calcreport.trace.blocks import Chapter, Paragraph

_MOST_IN_FULL = 100  # if a calculation has more checks, the summary gives terse rows to those not decisive


def cover_page(context: Context) -> CoverPage:
    """Compose the cover. An entry that the project leaves blank is left out."""
    say, cover = context.say, context.trace.cover
    particulars = (
        (text.DOCUMENT_NUMBER, Text.literal(cover.number)),
        (text.CLIENT, cover.client),
        (text.DATE_MADE, text.long_date(cover.current.date)),
        (text.REVISION, Text.literal(cover.current.revision)),
        (text.FORM, text.SHORT if context.trace.detail == "short" else BLANK),
    )
    seals = zip(text.SEALS, (cover.prepared_by, cover.checked_by, cover.approved_by), strict=True)
    return CoverPage(
        number=cover.number,
        facility=say(cover.facility),
        title=say(cover.title),
        particulars=tuple((say(label), say(entry)) for label, entry in particulars if say(entry)),
        logo=cover.logo,
        company=say(cover.company),
        seals=tuple((say(label), say(name)) for label, name in seals),
    )


def reference(context: Context) -> Line:
    """Return the document's number and revision, for the head of each page."""
    cover = context.trace.cover
    if not cover.current.revision:
        return literal(cover.number)
    return context.say(text.NUMBER_AND_REVISION, number=cover.number, revision=cover.current.revision)


def history(context: Context) -> History | None:
    """Compose the revision history, or return None if the report has one revision and it has no name."""
    say, cover = context.say, context.trace.cover
    if not cover.current.revision and len(cover.revisions) == 1:
        return None
    rows = []
    for each in cover.revisions:
        mark, date = TableCell(literal(each.revision), "centre"), TableCell(say(text.long_date(each.date)), "centre")
        rows.append(TableRow((mark, date, TableCell(say(each.reason) or literal("–")))))
    return History(say(text.HISTORY), PrintedTable("revisions", tuple(map(say, text.HISTORY_COLUMNS)), tuple(rows)))


def summary(context: Context) -> Part:
    """Compose chapter 1: the verdict, what the designs settle, every check, the main results and the warnings."""
    say, trace, counter = context.say, context.trace, PartCounter(1, context.say)
    blocks: list[Content] = [checks.verdict_box(context, trace.checks.values(), text.OVERALL_VERDICT)]
    if trace.detail == "short":
        blocks.append(Prose(say(text.SHORT_FORM)))
    blocks += _opening_tables(context, counter)
    if trace.checks:
        label, caption = counter.next_table(text.ALL_CHECKS)
        blocks.append(Prose(say(text.ALL_CHECKS_LEAD.format(label=label) + _shared_mark_sentence(context)), "lead"))
        blocks.append(checks.check_table(context, _all_checks(context), caption))
    for chapter in trace.chapters:
        if found := findings(chapter):
            number = context.numbering.chapters[chapter.id]
            blocks.append(Prose(say(text.MAIN_RESULTS, number=number, title=chapter.title), "run-in"))
            blocks += [Prose(say(responses.answer_caveats(context, each)), "item") for each in found]
    for title, items in ((text.WARNINGS, responses.warnings), (text.UNMADE, responses.unmade_checks)):
        if listed := list(responses.numbered_items(context, items(context))):
            blocks += [Prose(say(title), "run-in"), *listed]
    return Part(counter.next_heading(text.SUMMARY), tuple(blocks))


def _opening_tables(context: Context, counter: PartCounter) -> Iterator[Content]:
    """Yield each table that a chapter has marked to open the summary, after a sentence that introduces it."""
    for chapter, table in opening_tables(context.trace):
        number = context.numbering.chapters[chapter.id]
        label, caption = counter.next_table(table.caption)
        lead = text.OUTCOME_LEAD.format(number=number, title=chapter.title, caption=table.caption, label=label)
        yield Prose(context.say(lead + table.remark), "lead")
        yield data_table(context, replace(table), caption)  # a copy is no value's home, so links lead to the chapter


def _shared_mark_sentence(context: Context) -> Text:
    """Return the sentence that names the checks which share one ◆ though their titles differ, or blank.

    An example is the same check with one group of lashings and with two.
    """
    titles: dict[tuple[str, ...], dict[Text, None]] = {}
    for check in context.trace.checks.values():
        if check.ratio is not None:
            kind, calculation, *_, name = check.id.split(".")
            titles.setdefault((kind, calculation, name), {})[check.title] = None
    groups = dict.fromkeys(tuple(each) for each in titles.values() if len(each) > 1)
    sets = [reduce(_both, map(quoted, group)) for group in groups]
    sentence = text.EACH_COMPARED_AS_ONE if sets[1:] else text.COMPARED_AS_ONE
    return sentence.format(titles=Text.listed(sets, "; ")) if sets else BLANK


def _both(first: Text, second: Text) -> Text:
    """Join two texts with "and"."""
    return Text(f"{first.ja}と{second.ja}", f"{first.en} and {second.en}")


def findings(chapter: Chapter) -> list[Text]:
    """Return the paragraphs of a chapter's conclusion that the summary repeats."""
    return [block.text for block in chapter.conclusion if isinstance(block, Paragraph) and block.role == "text"]


def _all_checks(context: Context) -> Iterator[TableRow]:
    """Yield the rows of the summary's table: for each chapter that has checks, its title and then those checks.

    In a chapter with many checks, those that are not decisive get terse rows.
    """
    for chapter in context.trace.chapters:
        if own := context.trace.checks_of(chapter):
            title = (Words(str(context.numbering.chapters[chapter.id])), GAP, *context.say(chapter.title))
            yield TableRow((TableCell(title, span=len(text.CHECK_COLUMNS)),), is_group=True)
            is_long = len(own) > _MOST_IN_FULL
            for check in own:
                yield checks.check_row(context, check, is_terse=is_long and not is_decisive(context.trace, check))


def standards(context: Context) -> Part:
    """Compose chapter 2: the documents followed, and how numbers are rounded."""
    say, trace, counter = context.say, context.trace, PartCounter(2, context.say)
    blocks = [*_references(context, counter), Prose(say(text.ROUNDING[trace.rounding]))]
    if say.with_tonnes_force:
        blocks.append(Prose(say(text.TONNES_FORCE)))
    return Part(counter.next_heading(text.STANDARDS), tuple(blocks))


def _references(context: Context, counter: PartCounter) -> tuple[Content, ...]:
    """Return a sentence and the numbered table of cited documents, or only a sentence if none is cited."""
    say, trace, rows = context.say, context.trace, []
    if not trace.documents:
        return (Prose(say(text.NO_REFERENCES)),)
    for document in trace.documents:
        citation = responses.answer_caveats(context, document.citation)
        if edition := trace.editions.get(document.key):
            citation = text.WITH_EDITION.format(citation=citation, edition=edition)
        rows.append(TableRow((TableCell(say(document.short_name)), TableCell(say(citation)))))
    (label, caption), columns = counter.next_table(text.REFERENCES), tuple(map(say, text.REFERENCE_COLUMNS))
    lead = Prose(say(text.REFERENCES_LEAD, label=label), "lead")
    return lead, PrintedTable("standards", columns, tuple(rows), caption)
