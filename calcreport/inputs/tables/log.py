"""What is done with a table while it is read, and the record and warnings that come of it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from calcreport.common.glyphs import missing_glyphs
from calcreport.common.table_use import READ_AS_SHOWN, ColumnUse, RowsPassedOver, TableUse, listed_ranges, ranges_of
from calcreport.common.text import BLANK, Text
from calcreport.inputs.tables import text
from calcreport.inputs.tables.cells import has_note_mark
from calcreport.inputs.tables.formatting import Cell, TableFormatting
from calcreport.inputs.tables.grids import Grid, Row
from calcreport.inputs.tables.header import TableHeader
from calcreport.inputs.tables.headings import OTHER_THING, Column, Fit, Names
from calcreport.inputs.tables.multipliers import Multiplier, multiplier_of_note

_LONGEST_SHOWN = 80
_MOST_CELLS_NAMED = 8
_PLAINLY_ANOTHER = re.compile("最高|最低|平年|(?:max|min)(?:imum)?temp")


@dataclass
class TableLog:
    grid: Grid
    header: TableHeader
    groups: Sequence[Names]  # of all the columns that the reader knows
    formatting: TableFormatting
    rows: Sequence[Row] = ()  # of the data
    stray_multipliers: list[tuple[int, Multiplier]] = field(default_factory=list)  # in titles and notes, by line
    numeric: set[int] = field(default_factory=set)  # the columns read as quantities
    filled: list[int] = field(default_factory=list)
    used: dict[int, Text] = field(default_factory=dict)  # what each column was read as
    dismissed: dict[int, Text] = field(default_factory=dict)
    passed_over: dict[tuple[Text, str], list[int]] = field(default_factory=dict)  # by reason and warning

    @property
    def lines_across(self) -> Sequence[int]:
        return self.grid.lines_across

    def pass_over(self, lines: Iterable[int], reason: Text, *, warning: str = "") -> None:
        if lines := list(lines):
            self.passed_over.setdefault((reason, warning), []).extend(lines)

    def note_multipliers(self, rows: Iterable[Row]) -> None:
        """Keep any multiplier that these titles or notes give, such as “単位: 千トン”."""
        found = ((line, multiplier_of_note(cell)) for line, cells in rows for cell in cells if cell)
        self.stray_multipliers += [(line, each) for line, each in found if each]

    def record(self, key: str, file: str) -> TableUse:
        lines, doubtful = self._lines_used(), self._doubtful_columns()
        columns = [each for each in self.header.columns if each.heading]
        return TableUse(
            key=key,
            file=file,
            sheet=_printable(self.grid.sheet),
            is_across=bool(self.lines_across),
            header=ranges_of(line for line, _ in self.header.rows),
            columns=tuple(
                ColumnUse(_printable(each.heading), self._read_as(each, lines))
                for each in columns
                if each.index in self.used
            ),
            columns_passed_over=tuple(
                ColumnUse(
                    _printable(each.heading),
                    self.dismissed.get(each.index, text.LOOKS_RELEVANT if each in doubtful else text.NOT_NEEDED),
                )
                for each in columns
                if each.index not in self.used
            ),
            rows=ranges_of(lines),
            rows_passed_over=tuple(
                RowsPassedOver(ranges_of(each), reason) for (reason, _), each in self.passed_over.items()
            ),
            rows_filled=ranges_of({*self.filled, *self.grid.filled_rows}.intersection(lines)),
            rows_hidden=ranges_of(self.grid.hidden_rows.intersection(lines)),
        )

    def doubts(self, file: str) -> Iterator[tuple[str, Text]]:
        """Each warning, with the end of its id."""

        def where(lines: Iterable[int]) -> Text:
            return listed_ranges(ranges_of(lines), bool(self.lines_across))

        if hidden := self.grid.hidden_rows.intersection(self._lines_used()):
            yield "hidden_rows", text.HIDDEN_ROWS.format(file=file, rows=where(hidden), count=f"{len(hidden):,}")
        if unseen := [each for each in self.header.columns if each.index in self.grid.hidden_columns and each.heading]:
            states = ((each, text.READ if each.index in self.used else text.UNREAD) for each in unseen)
            named = Text.listed(Text.literal(_printable(each.heading)).of(state) for each, state in states)
            yield "hidden_columns", text.HIDDEN_COLUMNS.format(file=file, columns=named)
        if doubtful := self._doubtful_columns():
            named = Text.listed(Text.literal(_printable(each.heading)) for each in doubtful)
            yield "unread_columns", text.UNREAD_COLUMNS.format(file=file, columns=named)
        if self.grid.is_hidden:
            yield "hidden_sheet", text.HIDDEN_SHEET.format(file=file, sheet=_printable(self.grid.sheet))
        for ending, cells in self._hints().items():
            if cells:
                yield ending, text.HINTS[ending].format(file=file, cells=self._named(cells, ending == "comments"))
        messages: dict[str, Text] = {}
        for (reason, warning), lines in self.passed_over.items():
            if warning:
                message = text.ROWS_LEFT_OUT.format(file=file, rows=where(lines), reason=reason)
                messages[warning] = messages.get(warning, BLANK) + message
        yield from messages.items()

    def _read_as(self, column: Column, lines: Sequence[int]) -> Text:
        meaning = self.used[column.index]
        if not (column.multiplier or column.has_raised_mark or self.formatting.is_reworded(lines, column.index)):
            return meaning
        return Text.listed(filter(None, (meaning, READ_AS_SHOWN)))

    def _hints(self) -> dict[str, list[Cell]]:
        """Find the cells used whose look, or a mark in whose name, may qualify them."""
        lines, marked = set(self._lines_used()), list[Cell]()
        for index in self.used.keys() - self.numeric:
            if names := set(filter(has_note_mark, {cells[index] for _, cells in self.rows})):
                marked += [(line, index) for line, cells in self.rows if cells[index] in names]
        lines |= {line for line, _ in self.header.rows}
        hints = {**self.formatting.hints(self.rows, list(self.used)), "marked_names": sorted(marked)}
        return {ending: [each for each in cells if each[0] in lines] for ending, cells in hints.items()}

    def _named(self, cells: Sequence[Cell], with_comments: bool) -> Text:
        named = []
        for cell in cells[:_MOST_CELLS_NAMED]:
            address, comment = Text.literal(self.formatting.address(*cell)), self.formatting.look(*cell).comment
            named.append(address.of(Text.literal(_printable(comment))) if with_comments else address)
        return Text.listed(named + [Text.literal("…")] * (len(cells) > _MOST_CELLS_NAMED))

    def _lines_used(self) -> list[int]:
        left_out = {line for lines in self.passed_over.values() for line in lines}
        return [line for line, _ in self.rows if line not in left_out]

    def _doubtful_columns(self) -> list[Column]:
        """Those unread that resemble a column that the reader knows, unless `columns` has settled which it is."""
        read = [each for each in self.header.columns if each.index in self.used]
        headings = {each.heading for each in read}
        unsettled = [names for names in self.groups if not any(each.fit(names) == Fit.STATED for each in read)]
        lacking = [names for names in unsettled if not any(each.is_named(names) for each in read)]
        return [
            each
            for each in self.header.columns
            if each.heading not in headings and each.index not in self.dismissed
            if not _PLAINLY_ANOTHER.search(each.name)
            if any(map(each.resembles, lacking if OTHER_THING.search(each.name) else unsettled))
        ]


def _printable(typed: str) -> str:
    """A heading that is only being listed must not stop the report by its length, or by a character."""
    shown = typed[:_LONGEST_SHOWN] + "…" * (len(typed) > _LONGEST_SHOWN)
    return shown.translate(dict.fromkeys(map(ord, missing_glyphs(set(shown))), "〓"))
