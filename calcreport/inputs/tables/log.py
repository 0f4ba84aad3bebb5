"""The log of how a table is read, from which the trace's record and the warnings about the table are made."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from calcreport.common.glyphs import missing_glyphs
from calcreport.common.table_use import READ_AS_SHOWN, ColumnUse, RowsPassedOver, TableUse, listed_ranges, ranges_of
from calcreport.common.text import BLANK, Text
from calcreport.inputs.tables import text
from calcreport.inputs.tables.cells import has_note_mark
from calcreport.inputs.tables.formatting import CellPosition, TableFormatting
from calcreport.inputs.tables.grids import Grid, Row
from calcreport.inputs.tables.header import TableHeader
from calcreport.inputs.tables.headings import OTHER_THING, Column, Fit, HeadingNames
from calcreport.inputs.tables.multipliers import Multiplier, multiplier_of_note

_LONGEST_SHOWN = 80
_MOST_CELLS_NAMED = 8
_PLAINLY_ANOTHER = re.compile("最高|最低|平年|(?:max|min)(?:imum)?temp")


@dataclass
class TableLog:
    """The log of the columns and rows of one table that were used, and of those that were passed over and why."""

    grid: Grid
    header: TableHeader
    groups: Sequence[HeadingNames]  # the names of each column that the reader knows
    formatting: TableFormatting
    rows: Sequence[Row] = ()  # the rows of data
    stray_multipliers: list[tuple[int, Multiplier]] = field(default_factory=list)  # in titles and notes, by line
    numeric: set[int] = field(default_factory=set)  # the columns read as quantities
    filled: list[int] = field(default_factory=list)  # the lines that take a value from the row above
    used: dict[int, Text] = field(default_factory=dict)  # what each column was read as
    unused: dict[int, Text] = field(default_factory=dict)  # why each column was knowingly left unread
    passed_over: dict[tuple[Text, str], list[int]] = field(default_factory=dict)  # by reason and warning

    def pass_over(self, lines: Iterable[int], reason: Text, *, warning: str = "") -> None:
        """Log rows that are left out, with the reason.

        If `warning` is given, the rows are also listed in a warning, whose id ends with that string.
        """
        if lines := list(lines):
            self.passed_over.setdefault((reason, warning), []).extend(lines)

    def keep_stray_multipliers(self, rows: Iterable[Row]) -> None:
        """Keep any multiplier that these titles or notes give, such as “単位: 千トン”."""
        found = ((line, multiplier_of_note(cell)) for line, cells in rows for cell in cells if cell)
        self.stray_multipliers += [(line, each) for line, each in found if each]

    def record(self, key: str, file: str) -> TableUse:
        """Return the record of the columns and rows that were used. `key` is the key that names the file."""
        lines, similar = self._lines_used(), self._similar_unread_columns()
        columns = [each for each in self.header.columns if each.heading]
        return TableUse(
            key=key,
            file=file,
            sheet=_printable(self.grid.sheet),
            is_across=bool(self.grid.lines_across),
            header=ranges_of(line for line, _ in self.header.rows),
            columns=tuple(
                ColumnUse(_printable(each.heading), self._remark_on(each, lines))
                for each in columns
                if each.index in self.used
            ),
            columns_passed_over=tuple(
                ColumnUse(
                    _printable(each.heading),
                    self.unused.get(each.index, text.LOOKS_RELEVANT if each in similar else text.NOT_NEEDED),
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

    def warnings(self, file: str) -> Iterator[tuple[str, Text]]:
        """Yield each warning about the table as a pair: the ending of the warning's id, and its message."""

        def where(lines: Iterable[int]) -> Text:
            return listed_ranges(ranges_of(lines), bool(self.grid.lines_across))

        if hidden := self.grid.hidden_rows.intersection(self._lines_used()):
            yield "hidden_rows", text.HIDDEN_ROWS.format(file=file, rows=where(hidden), count=f"{len(hidden):,}")
        if unseen := [each for each in self.header.columns if each.index in self.grid.hidden_columns and each.heading]:
            states = ((each, text.READ if each.index in self.used else text.UNREAD) for each in unseen)
            named = Text.listed(Text.literal(_printable(each.heading)).of(state) for each, state in states)
            yield "hidden_columns", text.HIDDEN_COLUMNS.format(file=file, columns=named)
        if similar := self._similar_unread_columns():
            named = Text.listed(Text.literal(_printable(each.heading)) for each in similar)
            yield "unread_columns", text.UNREAD_COLUMNS.format(file=file, columns=named)
        if self.grid.is_hidden:
            yield "hidden_sheet", text.HIDDEN_SHEET.format(file=file, sheet=_printable(self.grid.sheet))
        for ending, cells in self._cells_to_warn_of().items():
            if cells:
                yield (
                    ending,
                    text.CELL_WARNINGS[ending].format(file=file, cells=self._list_cells(cells, ending == "comments")),
                )
        messages: dict[str, Text] = {}
        for (reason, warning), lines in self.passed_over.items():
            if warning:
                message = text.ROWS_LEFT_OUT.format(file=file, rows=where(lines), reason=reason)
                messages[warning] = messages.get(warning, BLANK) + message
        yield from messages.items()

    def _remark_on(self, column: Column, lines: Sequence[int]) -> Text:
        """Return the remark on a used column: what it was read as, and whether a multiplier or formatting applied."""
        meaning = self.used[column.index]
        if not (column.multiplier or column.has_raised_mark or self.formatting.is_reworded(lines, column.index)):
            return meaning
        return Text.listed(filter(None, (meaning, READ_AS_SHOWN)))

    def _cells_to_warn_of(self) -> dict[str, list[CellPosition]]:
        """Return the used cells whose look or footnote mark calls for a warning, by the ending of the warning's id."""
        lines, marked = set(self._lines_used()), list[CellPosition]()
        for index in self.used.keys() - self.numeric:
            if names := set(filter(has_note_mark, {cells[index] for _, cells in self.rows})):
                marked += [(line, index) for line, cells in self.rows if cells[index] in names]
        lines |= {line for line, _ in self.header.rows}
        cells_to_warn_of = {
            **self.formatting.cells_to_warn_of(self.rows, list(self.used)),
            "marked_names": sorted(marked),
        }
        return {ending: [each for each in cells if each[0] in lines] for ending, cells in cells_to_warn_of.items()}

    def _list_cells(self, cells: Sequence[CellPosition], with_comments: bool) -> Text:
        """Return the addresses of the first few cells, such as "B3, C4", each with its comment if that is asked for."""
        named = []
        for cell in cells[:_MOST_CELLS_NAMED]:
            address, comment = Text.literal(self.formatting.address(*cell)), self.formatting.look(*cell).comment
            named.append(address.of(Text.literal(_printable(comment))) if with_comments else address)
        return Text.listed(named + [Text.literal("…")] * (len(cells) > _MOST_CELLS_NAMED))

    def _lines_used(self) -> list[int]:
        """Return the lines of the rows of data that have not been passed over."""
        left_out = {line for lines in self.passed_over.values() for line in lines}
        return [line for line, _ in self.rows if line not in left_out]

    def _similar_unread_columns(self) -> list[Column]:
        """Return the unread columns that resemble a known one, unless `columns` has settled which is meant."""
        read = [each for each in self.header.columns if each.index in self.used]
        headings = {each.heading for each in read}
        unsettled = [names for names in self.groups if not any(each.fit(names) == Fit.STATED for each in read)]
        lacking = [names for names in unsettled if not any(each.is_named(names) for each in read)]
        return [
            each
            for each in self.header.columns
            if each.heading not in headings and each.index not in self.unused
            if not _PLAINLY_ANOTHER.search(each.name)
            if any(map(each.resembles, lacking if OTHER_THING.search(each.name) else unsettled))
        ]


def _printable(typed: str) -> str:
    """Shorten text and replace characters that the fonts lack, so that listing it cannot stop the report."""
    shown = typed[:_LONGEST_SHOWN] + "…" * (len(typed) > _LONGEST_SHOWN)
    return shown.translate(dict.fromkeys(map(ord, missing_glyphs(set(shown))), "〓"))
