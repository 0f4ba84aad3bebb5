"""The part of a sheet that writes the chapter: words, tables and figures."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from typing import Self

from calcreport.common.text import BLANK, Text
from calcreport.engine.ledger import Ledger
from calcreport.engine.passage import Passage
from calcreport.maths.numbers import significant
from calcreport.maths.spelling import fold
from calcreport.trace import blocks
from calcreport.trace.plots import Panel
from calcreport.trace.provenance import digest
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, SourceNote, TracedWarning, Value

Entry = Value | Check | blocks.Reference | Text | str | None  # of a table; a str is a figure that is not traced

_NAMESAKE = Text(
    "名称「{name}」が {one} と {other} で重複しており、計算書では区別できない。"
    "複写した入力の直し忘れがないか確認すること。",
    "{one} and {other} are both named “{name}”, so the report cannot tell them apart. "
    "Check that one is not an unedited copy.",
)


def shown_as(value: Value, figure: str) -> blocks.Reference:
    """Make a table cell that prints a value as `figure`, such as a limit rounded to the safe side. It has no unit."""
    return blocks.Reference(value.id, figure=figure)


def cells_of(series: DataSeries, printed: Callable[[float], str] = significant) -> list[blocks.Reference]:
    """Make one table cell for each number of a series, formatted by `printed`."""
    return [blocks.Reference(series.id, "series", index, printed(each)) for index, each in enumerate(series.numbers)]


@dataclass(eq=False)
class Writer:
    """The part of a sheet that writes blocks into a chapter. Every id that it records begins with `scope`."""

    ledger: Ledger
    scope: str
    subject: Text
    body: Passage = field(default_factory=Passage)
    conclusion: Passage = field(default_factory=Passage)
    appendix: Passage = field(default_factory=Passage)
    manual: Passage = field(default_factory=Passage)

    # Where the blocks go

    def unprinted(self) -> Self:
        """Return a sheet that traces its steps and keeps its blocks out of the chapter, until they are included."""
        return replace(self, body=Passage())

    def in_conclusion(self) -> Self:
        """Return a sheet that writes after the chapter's verdict."""
        return replace(self, body=self.conclusion)

    def in_appendix(self) -> Self:
        """Return a sheet that writes in the chapter's appendix."""
        return replace(self, body=self.appendix)

    def in_manual(self) -> Self:
        """Return a sheet that writes in the manual that goes with the report."""
        return replace(self, body=self.manual)

    def printed_with(self, other: "Writer") -> Self:
        """Return a sheet that records under this one's ids, and writes where `other` writes."""
        return replace(self, body=other.body)

    def reserve(self) -> Self:
        """Return a sheet whose blocks are printed at this point of the chapter, however much later they are written."""
        return replace(self, body=self.body.reserve())

    def held_back(self) -> AbstractContextManager[list[blocks.Block]]:
        """Keep what is written inside a `with` statement out of the chapter, and gather it in a list for `include`."""
        return self.body.held_back()

    @property
    def written(self) -> tuple[blocks.Block, ...]:
        """The blocks written so far by this sheet, and by those that write where it does."""
        return tuple(self.body)

    def include(self, written: Iterable[blocks.Block]) -> None:
        """Print blocks here that were written on an unprinted sheet, or held back."""
        self.body.extend(written)

    # What is written

    def heading(self, text: Text, level: int = 2) -> None:
        """Print a heading. Level 2 opens a section, and level 3 a subsection."""
        self.body.append(blocks.Heading(text, level))

    def say(self, text: Text, /, **fields: object) -> None:
        """Print a paragraph. The keywords fill the text's fields."""
        self.body.append(blocks.Paragraph(text.format(**fields) if fields else text))

    def item(self, text: Text, /, **fields: object) -> None:
        """Print one item of a list. The keywords fill the text's fields."""
        self.body.append(blocks.Paragraph(text.format(**fields) if fields else text, "item"))

    def warn(self, key: str, text: Text, /, **fields: object) -> None:
        """Record a warning with the id `<scope>.<key>`, and print it here. The keywords fill the text's fields."""
        message = text.format(**fields) if fields else text
        self.ledger.warnings.append(TracedWarning(f"{self.scope}.{key}", self.subject, message))
        self.body.append(blocks.Paragraph(message, "warning", f"{self.scope}.{key}"))

    def add_to_warning(self, key: str, sentence: Text) -> None:
        """Add a sentence to the last warning with this key, for what is known only later, such as a check's ratio."""
        warnings = self.ledger.warnings
        index = next(at for at in reversed(range(len(warnings))) if warnings[at].id == f"{self.scope}.{key}")
        before = warnings[index].message
        warnings[index] = replace(warnings[index], message=before + sentence)

        def revised(block: blocks.Block) -> blocks.Block:
            if isinstance(block, blocks.Paragraph) and block.text is before:
                return replace(block, text=warnings[index].message)
            return block

        self.body.revise(revised)

    def warn_of_namesake(self) -> None:
        """Warn if another ship, cargo or calculation beside this one has its name, as a reader could confuse them."""
        within = self.scope.rpartition(".")[0]
        names = ("".join(fold(name).casefold().split()) for name in (self.subject.ja, self.subject.en))
        firsts = [self.ledger.names.setdefault((within, name), self.scope) for name in names if name]
        if other := next((each for each in firsts if each != self.scope), None):
            self.warn("name", _NAMESAKE, name=self.subject, one=other, other=self.scope)

    def note_on_source(self, text: Text, key: str = "", subject: Text = BLANK) -> None:
        """Record a note for the appendix: where a source is wrong or silent, and what is done about it.

        A caveat that the engineer can lift, for example by reading the printed clause, names its `subject`.
        """
        self.ledger.source_notes.append(SourceNote(f"note.{key or digest(text.en.encode())[:6]}", text, subject))

    def table(
        self, caption: Text, columns: Iterable[Text], rows: Iterable[Iterable[Entry]], remark: Text = BLANK
    ) -> None:
        """Print a numbered table. Where the values of a column share a unit, it is printed in the heading."""
        cells = tuple(tuple(map(_cell, row)) for row in rows)
        self.body.append(blocks.Table(caption, tuple(columns), cells, remark))

    def outcome_table(
        self, caption: Text, columns: Iterable[Text], rows: Iterable[Iterable[Entry]], remark: Text = BLANK
    ) -> None:
        """Print a table of what the design has settled, in the conclusion and again at the start of the summary.

        If the report as a whole fails or is incomplete, the table is marked as not final in both places.
        """
        cells = tuple(tuple(map(_cell, row)) for row in rows)
        self.conclusion.append(blocks.Table(caption, tuple(columns), cells, remark, opens_summary=True))

    def values_table(self, caption: Text, values: Iterable[Value], remark: Text = BLANK) -> None:
        """Print a table with one row for each value: its title, its symbol and its number."""
        columns = Text("項目", "Item"), Text("記号", "Symbol"), Text("値", "Value")
        self.table(caption, columns, [(each.title, Text.symbol(each.symbol), each) for each in values], remark)

    def figure(self, caption: Text, *panels: Panel, remark: Text = BLANK, height_mm: float = 68) -> None:
        """Print a numbered figure, with its panels side by side."""
        self.body.append(blocks.Figure(caption, panels, remark, height_mm))


def _cell(content: Entry) -> blocks.Cell:
    if isinstance(content, Value | Check):
        return blocks.Reference(content.id, "value" if isinstance(content, Value) else "check")
    return "–" if content is None else content
