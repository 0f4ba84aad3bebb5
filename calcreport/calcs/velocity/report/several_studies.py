"""The printing of several studies in one report: each derivation once, and a further chapter that compares them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from calcreport.calcs.nilim.curves import POOLED
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.report.comparison import print_comparison
from calcreport.common.text import BLANK, Text, quoted
from calcreport.engine.ledger import Ledger
from calcreport.engine.writing import Writer
from calcreport.trace.blocks import Block, Chapter, Conditions, Heading, Paragraph, Reference, Table, Working
from calcreport.trace.values import Step

_ID = "velocity.*"  # of the comparing chapter; no calculation can have this id
_ALWAYS_WORKED = "V_P"  # other calculations cite it, and a checker calculates it first
_FEWEST_TABULATED = 2
_SAID_ONCE = (text.ONE_POPULATION, POOLED, text.REGRESSION)


def print_together(ledger: Ledger, chapters: Sequence[Chapter]) -> list[Chapter]:
    """Return the studies' chapters without repeated derivations, followed by a chapter that compares them.

    Only the printing changes: every study keeps all its values.
    """
    studies = [Study(each.id, ledger) for each in chapters]
    abridger = _Abridger(ledger)
    abridged = [abridger.abridge(chapter, study.name) for chapter, study in zip(chapters, studies, strict=True)]
    writer = Writer(ledger, _ID, text.COMPARISON)
    print_comparison(writer, studies)
    return [*abridged, Chapter(_ID, text.COMPARISON, writer.written)]


class _Abridger:
    """A memory of what earlier studies have printed, which shortens each later chapter by it."""

    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._worked_for: dict[object, Text] = {}
        self._said: set[Text] = set()

    def abridge(self, chapter: Chapter, name: Text) -> Chapter:
        """Return the chapter without the explanations and workings that an earlier one has, and remember its own."""
        shown = {key for block in chapter.blocks for key in _ids_shown_by(block)}
        body: list[Block] = []
        for _, section in groupby(chapter.blocks, lambda block: isinstance(block, Heading)):
            body += self._tabulate_repeats(list(self._drop_repeated_sentences(list(section))), name, shown)
        return replace(chapter, blocks=tuple(body))

    def _drop_repeated_sentences(self, section: Sequence[Block]) -> Iterator[Block]:
        """Yield the blocks, except standard explanations that were yielded before, in this or an earlier chapter."""
        for block in section:
            if not (isinstance(block, Paragraph) and block.text in _SAID_ONCE):
                yield block
            elif block.text not in self._said:
                self._said.add(block.text)
                yield block

    def _tabulate_repeats(self, section: list[Block], name: Text, shown: set[str]) -> list[Block]:
        """Replace the equations of a section that an earlier study has worked with a table of their results."""
        workings = [block for block in section if isinstance(block, Working)]
        earlier = {each: found for each in workings if (found := self._worked_for.get(self._equation(each)))}
        for each in workings:
            self._worked_for.setdefault(self._equation(each), name)
        repeated = [each for each in earlier if not each.id.endswith(f".{_ALWAYS_WORKED}")]
        if len(repeated) < _FEWEST_TABULATED:
            return section
        names = Text.listed(dict.fromkeys(quoted(earlier[each]) for each in repeated))
        ids = dict.fromkeys(key for each in repeated for key in (*self._unshown_operands(each, shown), each.id))
        writer = Writer(self._ledger, _ID, BLANK)
        values = [self._ledger.values[key] for key in ids]
        writer.values_table(Text("算定結果", "Results").of(name), values, text.WORKED_AS_FOR.format(names=names))
        last = section.index(workings[-1])
        before = [block for block in section[: last + 1] if block not in repeated]
        return [*before, *writer.written, *section[last + 1 :]]

    def _equation(self, working: Working) -> object:
        """Return a key that is equal for two workings of the same equation, whatever their numbers."""
        value = self._ledger.values[working.id]
        return value.symbol, value.source, value.origin.expression if isinstance(value.origin, Step) else ""

    def _unshown_operands(self, working: Working, shown: set[str]) -> list[str]:
        """Return the ids of the operands that the chapter shows nowhere but in this working."""
        origin = self._ledger.values[working.id].origin
        return [key for key in origin.operands.values() if key not in shown] if isinstance(origin, Step) else []


def _ids_shown_by(block: Block) -> Sequence[str]:
    match block:
        case Working():
            return [block.id]
        case Conditions():
            return block.ids
        case Table():
            return [cell.id for row in block.rows for cell in row if isinstance(cell, Reference)]
    return []
