"""The part of a sheet that writes the chapter: words, tables and figures."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Self

from calcreport.common.text import BLANK, Text
from calcreport.engine.ledger import Ledger
from calcreport.maths.numbers import significant
from calcreport.trace import blocks
from calcreport.trace.plots import Panel
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Caution, Check, Value

Entry = Value | Check | blocks.Reference | Text | str | None  # of a table; a str is a figure that is not traced


def shown_as(value: Value, figure: str) -> blocks.Reference:
    """A cell that prints a value its own way, as when a limit is rounded to the safe side. `figure` has no unit."""
    return blocks.Reference(value.id, figure=figure)


def cells_of(series: DataSeries, printed: Callable[[float], str] = significant) -> list[blocks.Reference]:
    return [blocks.Reference(series.id, "series", index, printed(each)) for index, each in enumerate(series.numbers)]


@dataclass(eq=False)
class Writer:
    """Records under the id `scope`."""

    ledger: Ledger
    scope: str
    subject: Text
    body: list[blocks.Block] = field(default_factory=list)
    conclusion: list[blocks.Block] = field(default_factory=list)
    appendix: list[blocks.Block] = field(default_factory=list)

    def unprinted(self) -> Self:
        """Traces its steps, and leaves them out of the chapter."""
        return replace(self, body=[])

    def in_conclusion(self) -> Self:
        return replace(self, body=self.conclusion)

    def in_appendix(self) -> Self:
        return replace(self, body=self.appendix)

    def heading(self, text: Text, level: int = 2) -> None:
        self.body.append(blocks.Heading(text, level))

    def say(self, text: Text, /, **fields: object) -> None:
        self.body.append(blocks.Paragraph(text.format(**fields) if fields else text))

    def item(self, text: Text, /, **fields: object) -> None:
        self.body.append(blocks.Paragraph(text.format(**fields) if fields else text, "item"))

    def warn(self, key: str, text: Text, /, **fields: object) -> None:
        message = text.format(**fields) if fields else text
        self.ledger.warnings.append(Caution(f"{self.scope}.{key}", self.subject, message))
        self.body.append(blocks.Paragraph(message, "warning"))

    def note_on_source(self, text: Text) -> None:
        """For the appendix: where a source is wrong or silent, and what is done about it."""
        self.ledger.source_notes.append(text)

    def table(
        self, caption: Text, columns: Iterable[Text], rows: Iterable[Iterable[Entry]], remark: Text = BLANK
    ) -> None:
        """Where a column's values share a unit, it is printed in the heading."""
        cells = tuple(tuple(map(_cell, row)) for row in rows)
        self.body.append(blocks.Table(caption, tuple(columns), cells, remark))

    def values_table(self, caption: Text, values: Iterable[Value], remark: Text = BLANK) -> None:
        columns = Text("項目", "Item"), Text("記号", "Symbol"), Text("値", "Value")
        self.table(caption, columns, [(each.title, Text.symbol(each.symbol), each) for each in values], remark)

    def figure(self, caption: Text, *panels: Panel, remark: Text = BLANK, height_mm: float = 68) -> None:
        self.body.append(blocks.Figure(caption, panels, remark, height_mm))


def _cell(content: Entry) -> blocks.Cell:
    if isinstance(content, Value | Check):
        return blocks.Reference(content.id, "value" if isinstance(content, Value) else "check")
    return "–" if content is None else content
