"""Decides which of a trace's chapters and blocks a report prints, and in what order."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from calcreport.document import text
from calcreport.document.numbering import references_in
from calcreport.trace import blocks
from calcreport.trace.blocks import Block, Chapter, Heading, Paragraph, Table
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, calculation_of


def as_printed(trace: Trace) -> Trace:
    """Return the trace with its chapters in printed order, and cut down if the short form is asked for.

    Chapters that have checks come first. The studies that support them come last. Unless the report passes, the
    tables that open the summary are marked as not final.
    """
    studies = {each.id for each in trace.chapters if not trace.checks_of(each)}
    drawn_on = _chapters_used_by_others(trace) & studies if studies else set()
    chapters = sorted(trace.chapters, key=lambda each: (each.id in studies, each.id in drawn_on))
    if trace.verdict in ("fail", "incomplete"):
        chapters = [replace(each, conclusion=tuple(map(_not_final, each.conclusion))) for each in chapters]
    if trace.detail == "short":
        chapters = list(map(_ShortForm(trace, studies - drawn_on).of, chapters))
    return replace(trace, chapters=tuple(chapters))


def opening_tables(trace: Trace) -> list[tuple[Chapter, Table]]:
    """Return the tables that open the summary, each with the chapter that it concludes."""
    pairs = ((chapter, block) for chapter in trace.chapters for block in chapter.conclusion)
    return [(chapter, block) for chapter, block in pairs if isinstance(block, Table) and block.opens_summary]


def _not_final(block: Block) -> Block:
    """Return a table that opens the summary with words that mark it as not final. Any other block is unchanged."""
    if isinstance(block, Table) and block.opens_summary:
        return replace(block, caption=block.caption.of(text.NOT_FINAL), remark=text.WHY_NOT_FINAL + block.remark)
    return block


def is_decisive(trace: Trace, check: Check) -> bool:
    """Return whether a check governs, fails or was not made."""
    return check.id in trace.governing or not check.passed


def _chapters_used_by_others(trace: Trace) -> set[str]:
    """Return the ids of the chapters that another chapter takes a value from."""
    values = trace.values.values()
    uses = {(calculation_of(each.id), calculation_of(key)) for each in values for key in each.operand_ids}
    return {used for user, used in uses if used != user}


class _ShortForm:
    """Cuts chapters down to their conditions, their warnings, and the working behind each decisive check.

    A chapter that has no check and serves no other is `unranked`. No case governs it, so all its working stays.
    """

    def __init__(self, trace: Trace, unranked: set[str]) -> None:
        checks = [each for each in trace.checks.values() if is_decisive(trace, each) or each.ratio is None]
        results = [key for each in checks for key in (each.left, each.right, *each.rests_on) if key]
        results += [key for key in trace.values if calculation_of(key) in unranked]
        self._needed = {("check", each.id) for each in checks}
        self._needed |= {("value" if key in trace.values else "series", key) for key in trace.behind(results)}
        self._unranked = unranked
        printed = (block for each in trace.chapters for block in (*each.blocks, *each.appendix))
        self._shown = {shown for block in printed for shown in _shown_by(block)}

    def of(self, chapter: Chapter) -> Chapter:
        """Return the short form of a chapter. Its conclusion loses its figures, and its appendix what is not needed."""
        is_ranked = chapter.id not in self._unranked
        conclusion = [each for each in chapter.conclusion if not isinstance(each, blocks.Figure)]
        records = [each for each in chapter.appendix if self._is_needed(each, ("value", "check"))]
        return replace(
            chapter,
            blocks=_without_empty_headings(list(self._body(chapter.blocks, is_ranked))),
            conclusion=_without_empty_headings(conclusion),
            appendix=tuple(records),
        )

    def _body(self, body: Sequence[Block], is_ranked: bool) -> Iterator[Block]:
        """Yield all the headings of a chapter's body, and the blocks that are kept between them."""
        for is_heading, run in groupby(body, lambda block: isinstance(block, Heading)):
            section = list(run)
            yield from section if is_heading else self._section(section, is_ranked)

    def _section(self, section: Sequence[Block], is_ranked: bool) -> Iterator[Block]:
        """Yield the blocks that are kept between two headings.

        A paragraph is kept if the block after it is. At the end of a section, it is kept if the block before it is.
        """
        keeps_tables = not is_ranked or any(isinstance(each, blocks.Conditions) for each in section)
        waiting: list[Paragraph] = []
        is_kept = not is_ranked
        for block in section:
            if isinstance(block, Paragraph):
                waiting.append(block)
                continue
            is_kept = self._is_needed(block) or (keeps_tables and isinstance(block, Table))
            yield from (each for each in waiting if is_kept or self._is_needed(each))
            yield from [block] * is_kept
            waiting = []
        yield from (each for each in waiting if is_kept or self._is_needed(each))

    def _is_needed(self, block: Block, kinds: Sequence[str] = ("value", "check", "series")) -> bool:
        """Return whether the short form keeps a block for its own sake.

        Warnings, conditions and pictures are always kept. A step or a check is kept if it is needed, and a table if it
        shows something needed, of one of the `kinds`, that no step, check or table of conditions shows.
        """
        match block:
            case Paragraph(role=role):
                return role == "warning"
            case Table():
                cited = {(cell.to, cell.id) for cell in references_in(block)}
                return any(kind in kinds for kind, _ in (cited & self._needed) - self._shown)
            case blocks.Conditions() | blocks.Picture():
                return True
        return not self._needed.isdisjoint(_shown_by(block))


def _shown_by(block: Block) -> list[tuple[str, str]]:
    """Return ("value", id) or ("check", id) for all that a step, a check or a table of conditions shows. Else []."""
    match block:
        case blocks.Working():
            return [("value", each) for each in (block.id, *block.also)]
        case blocks.Verification():
            return [("check", each) for each in (block.id, *block.also)]
        case blocks.Conditions():
            return [("value", each) for each in block.ids]
    return []


def _without_empty_headings(body: Sequence[Block]) -> tuple[Block, ...]:
    """Return the blocks without the headings that have no content in their section or its subsections."""
    kept: list[Block] = []
    for block in reversed(body):
        is_empty_heading = isinstance(block, Heading) and (not kept or _ends_section(kept[-1], block))
        if not is_empty_heading:
            kept.append(block)
    return tuple(reversed(kept))


def _ends_section(block: Block, heading: Heading) -> bool:
    """Return whether the block is a heading of the same rank as `heading`, or a higher one."""
    return isinstance(block, Heading) and block.level <= heading.level
