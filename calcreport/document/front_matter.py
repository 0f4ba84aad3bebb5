"""What comes before the calculations: the cover, the history, the summary and the standards."""

from collections.abc import Iterator

from calcreport.common.text import BLANK, Text, quoted
from calcreport.document import checks, responses
from calcreport.document import text as wording
from calcreport.document.context import Context, Outline
from calcreport.document.inline import GAP, Line, Words, literal
from calcreport.document.model import (
    Content,
    CoverPage,
    History,
    Part,
    PrintedTable,
    Prose,
    TableCell,
    TableRow,
)
from calcreport.trace.blocks import Chapter, Paragraph

_MOST_IN_FULL = 100  # checks of one calculation in the summary


def cover_page(context: Context) -> CoverPage:
    say, cover = context.say, context.trace.cover
    particulars = (
        (wording.DOCUMENT_NUMBER, Text.literal(cover.number)),
        (wording.CLIENT, cover.client),
        (wording.DATE_MADE, wording.long_date(cover.current.date)),
        (wording.REVISION, Text.literal(cover.current.revision)),
        (wording.FORM, wording.SHORT if context.trace.detail == "short" else BLANK),
    )
    seals = zip(wording.SEALS, (cover.prepared_by, cover.checked_by, cover.approved_by), strict=True)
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
    cover = context.trace.cover
    if not cover.current.revision:
        return literal(cover.number)
    return context.say(wording.NUMBER_AND_REVISION, number=cover.number, revision=cover.current.revision)


def history(context: Context) -> History | None:
    say, cover = context.say, context.trace.cover
    if not cover.current.revision and len(cover.revisions) == 1:
        return None
    rows = tuple(
        TableRow(
            (
                TableCell(literal(each.revision), "centre"),
                TableCell(say(wording.long_date(each.date)), "centre"),
                TableCell(say(each.reason) or literal("–")),
            )
        )
        for each in cover.revisions
    )
    return History(say(wording.HISTORY), PrintedTable("revisions", tuple(map(say, wording.HISTORY_COLUMNS)), rows))


def summary(context: Context) -> Part:
    say, trace, outline = context.say, context.trace, Outline(1, context.say)
    blocks: list[Content] = [checks.verdict_box(context, trace.checks.values(), wording.OVERALL_VERDICT)]
    if trace.detail == "short":
        blocks.append(Prose(say(wording.SHORT_FORM)))
    if trace.checks:
        label, caption = outline.table(wording.ALL_CHECKS)
        blocks.append(Prose(say(wording.ALL_CHECKS_LEAD.format(label=label) + _compared_as_one(context)), "lead"))
        blocks.append(checks.check_table(context, _all_checks(context), caption))
    for chapter in trace.chapters:
        if found := findings(chapter):
            number = context.numbering.chapters[chapter.id]
            blocks.append(Prose(say(wording.MAIN_RESULTS, number=number, title=chapter.title), "run-in"))
            blocks += [Prose(say(responses.with_caveats_answered(context, each)), "item") for each in found]
    for title, items in ((wording.WARNINGS, responses.warnings), (wording.UNMADE, responses.unmade_checks)):
        if listed := list(responses.numbered(context, items(context))):
            blocks += [Prose(say(title), "run-in"), *listed]
    return Part(outline.heading(wording.SUMMARY), tuple(blocks))


def _compared_as_one(context: Context) -> Text:
    """Checks of one name share one ◆, though their titles differ, as with one group of lashings and two."""
    titles: dict[tuple[str, ...], dict[Text, None]] = {}
    for check in context.trace.checks.values():
        if check.ratio is not None:
            kind, calculation, *_, name = check.id.split(".")
            titles.setdefault((kind, calculation, name), {})[check.title] = None
    groups = dict.fromkeys(tuple(each) for each in titles.values() if len(each) > 1)
    sets = [_joined(list(map(quoted, group)), "と", " and ") for group in groups]
    sentence = wording.EACH_COMPARED_AS_ONE if sets[1:] else wording.COMPARED_AS_ONE
    return sentence.format(titles=_joined(sets, "、", "; ")) if sets else BLANK


def _joined(items: list[Text], ja: str, en: str) -> Text:
    return Text(ja.join(each.ja for each in items), en.join(each.en for each in items))


def findings(chapter: Chapter) -> list[Text]:
    return [block.text for block in chapter.conclusion if isinstance(block, Paragraph) and block.role == "text"]


def _all_checks(context: Context) -> Iterator[TableRow]:
    for chapter in context.trace.chapters:
        if own := context.trace.checks_of(chapter):
            title = (Words(str(context.numbering.chapters[chapter.id])), GAP, *context.say(chapter.title))
            yield TableRow((TableCell(title, span=len(wording.CHECK_COLUMNS)),), is_group=True)
            is_long = len(own) > _MOST_IN_FULL
            for check in own:
                is_decisive = check.id in context.trace.governing or not check.passed
                yield checks.check_row(context, check, is_terse=is_long and not is_decisive)


def standards(context: Context) -> Part:
    say, trace, outline = context.say, context.trace, Outline(2, context.say)
    blocks = [*_references(context, outline), Prose(say(wording.ROUNDING[trace.rounding]))]
    if say.with_tonnes_force:
        blocks.append(Prose(say(wording.TONNES_FORCE)))
    return Part(outline.heading(wording.STANDARDS), tuple(blocks))


def _references(context: Context, outline: Outline) -> tuple[Content, ...]:
    say, trace, rows = context.say, context.trace, []
    if not trace.documents:
        return (Prose(say(wording.NO_REFERENCES)),)
    for document in trace.documents:
        citation = responses.with_caveats_answered(context, document.citation)
        if edition := trace.editions.get(document.key):
            citation = wording.WITH_EDITION.format(citation=citation, edition=edition)
        rows.append(TableRow((TableCell(say(document.short_name)), TableCell(say(citation)))))
    (label, caption), columns = outline.table(wording.REFERENCES), tuple(map(say, wording.REFERENCE_COLUMNS))
    return (
        Prose(say(wording.REFERENCES_LEAD, label=label), "lead"),
        PrintedTable("standards", columns, tuple(rows), caption),
    )
