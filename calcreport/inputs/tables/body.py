"""Sorting the rows under a header into data, totals, notes and later headers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain, filterfalse
from typing import Any

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import Text
from calcreport.inputs.tables import text
from calcreport.inputs.tables.cells import DITTO_MARKS, is_bare_number, is_numeric
from calcreport.inputs.tables.grids import Grid, Row
from calcreport.inputs.tables.header import MOST_HEADER_ROWS, TableHeader, WantedColumns, extend_header, make_header
from calcreport.inputs.tables.header_rows import is_multiplied_unit
from calcreport.inputs.tables.headings import Column, plain_heading, split_unit, unit_alone
from calcreport.inputs.tables.log import TableLog
from calcreport.maths.spelling import fold

_WIDEST_PADDED = 20  # columns. The short rows of a wider table are not padded
_MOST_EXAMINED = 20_000  # cells of rows without a number, each of which may be a heading

_DIGITS = re.compile(r"[-0-9.,/: ]*")
_SUMMARY = re.compile(
    r"[\[(【<]?(?:.{0,12}(?:平 ?均|合 ?計|小 ?計|総 ?計|累計|標準偏差|変動係数|[最中][大小高低央頻]値)値?"
    r"|(?:.{0,12}[ 月年船])?(?:計|最 ?[大小高低])|分散|偏差|総?(?:件|個|隻|回|総|データ|標本|サンプル)数|σ"
    r"|(?:(?:grand|sub|overall|annual|monthly)[- ]?)?(?:totals?|sum|mean|average|ave|avg|median|max(?:imum)?"
    r"|min(?:imum)?|count|variance|s\.?d|std\.? ?(?:dev)?|st\.? ?dev(?:\.?[sp])?|standard deviation)\.?(?: value)?"
    r"|n(?= ?=))[\])】>]? ?(?:\(.*\)|[:=].*)?",
    re.IGNORECASE,
)
_NOTE = re.compile(r"[※*＊#†]|[(（]?(?:注|備考|出典|出所|資料|凡例)|(?:notes?|source|remarks?)\b", re.IGNORECASE)
_MARKED_NUMBER = re.compile(r"[※*＊#†(（]* ?[-+]?[\d.,]+ ?[※*＊†)）]*\d?")
_MENTIONS_UNITS = re.compile(r"単位|\bunits?\b", re.IGNORECASE)


@dataclass
class TableBody:
    """The rows under a header, from which the rows of data are picked out.

    `points` is true for the points of a curve, where a label such as “max” may stand on a real row of data.
    """

    file: str
    grid: Grid
    header: TableHeader
    wanted: WantedColumns
    log: TableLog
    points: bool
    _examined: int = 0
    _sources: list[tuple[int, str]] = field(default_factory=list)  # each column's index and unit under a later header

    def __post_init__(self) -> None:
        columns, groups = self.header.columns, self.wanted.groups
        self._required = [column.index for column in columns if any(map(column.is_named, groups))]

    def data_rows(self, rows: Sequence[Row]) -> list[Row]:
        """Return the rows of data, fitted to the header's columns and with ditto marks filled in.

        Totals, notes and later headers are logged as passed over. A later header that does not match the first is
        refused.

        Totals, notes on units and rows of words among the data also cause warnings. A row with cells beyond the
        header's last column is refused.
        """
        distinct = set(chain.from_iterable(cells for _, cells in rows))
        worded = list(filterfalse(_DIGITS.fullmatch, distinct))
        labels = {cell for cell in worded if len(cell) < 40 and _SUMMARY.fullmatch(fold(cell))}
        has_dittos, required, width = not DITTO_MARKS.isdisjoint(distinct), self._required, len(self.header.columns)
        data: list[Row] = []
        notes: list[Row] = []  # since the last row of data
        resume, top = 0, self.header.rows[0][1]
        for position, row in enumerate(rows):
            line, cells = row
            if position < resume:
                continue
            if labels and not labels.isdisjoint(cells) and self._is_summary(cells, labels):
                self.log.pass_over([line], text.SUMMARY, warning="summary_rows")
                continue
            if len(cells) <= required[-1] or not is_numeric(cells[required[-1]]) or cells == top:
                if (cells == top or not any(map(is_numeric, cells))) and (
                    count := self._follow_later_header(rows, position)
                ):
                    resume = position + count
                    continue
                if self._is_note(cells, is_apart=bool(notes or (data and line > rows[position - 1][0] + 1))):
                    notes.append(row)
                    continue
            if notes:
                self._pass_over_labels(notes)
                notes = []
            if self._sources:
                self.log.formatting.moved[line] = [index for index, _ in self._sources]
                row = self._rearranged(row)
            if len(row[1]) != width:
                row = _fit_to_width(row, width, self.file)
            if has_dittos and not DITTO_MARKS.isdisjoint(cells):
                row = self._without_dittos(row, data[-1][1] if data else None)
            data.append(row)
        self.log.keep_stray_multipliers(notes)
        for line, cells in notes:
            if _MENTIONS_UNITS.search(" ".join(cells)):
                self.log.pass_over([line], text.NOTE_ON_UNITS, warning="note_on_units")
            else:
                self.log.pass_over([line], text.NOTE)
        return data

    def _is_summary(self, cells: list[str], labels: set[str]) -> bool:
        """Tell whether a row is a total, a mean or the like.

        The label of such a row comes before its numbers. After them, it is only a remark on a row of data.
        """
        at = next(index for index, cell in enumerate(cells) if cell in labels)
        figures = [index for index in self._required if index < len(cells) and is_numeric(cells[index]) and index != at]
        if self.points and len(figures) == len(self._required):
            return False
        is_remark = at < len(self.header.columns) and _NOTE.match(self.header.columns[at].heading)
        return not any(index < at for index in figures) and not (is_remark and any(cells[:at]))

    def _is_note(self, cells: list[str], is_apart: bool) -> bool:
        """Tell whether a row is a note. `is_apart` means that it follows a blank line or another note."""
        filled = [cell for cell in cells if cell]
        if _NOTE.match(filled[0]) and not filled[0].startswith(("#N/A", "#VALUE", "#DIV", "#REF")):
            under = [cells[index] for index in self._required if index < len(cells)]
            return (
                not any(map(is_bare_number, under)) and sum(bool(_MARKED_NUMBER.fullmatch(each)) for each in under) < 2
            )
        if any(map(is_numeric, filled)) or not DITTO_MARKS.isdisjoint(filled):
            return False
        if len(filled) > 1:
            return is_apart and not any(cells[index] for index in self._required[-1:] if index < len(cells))
        # A lone K1000 or R2.4.1 is a row whose numbers are missing.
        is_key = cells.index(filled[0]) in self._required and re.fullmatch(r"\S{0,8}\d\S{0,6}", filled[0])
        return not is_key and cells.index(filled[0]) <= self._required[0]

    def _pass_over_labels(self, rows: Sequence[Row]) -> None:
        """Log rows of words that stand between rows of data as passed over, with a warning.

        Any multiplier in them is kept in the log. Refuse a row that gives units for the rows after it.
        """
        for line, cells in rows:
            filled = [cell for cell in cells if cell]
            gives_units = _MENTIONS_UNITS.search(" ".join(cells)) or unit_alone(split_unit(filled[0])[1])
            if gives_units or any(map(is_multiplied_unit, filled)):
                raise self._other_header_error(line)
        self.log.keep_stray_multipliers(rows)
        self.log.pass_over([line for line, _ in rows], text.LABEL, warning="label_rows")

    def _follow_later_header(self, rows: Sequence[Row], position: int) -> int:
        """Return the number of rows in a later header that begins at `position`, or 0 if none begins there.

        Such a header is logged as passed over, and `_sources` is set so that the rows after it are read by its columns.
        Refuse a header that does not match the first, and a table with too many rows that have no number.
        """
        line, cells = rows[position]
        self._examined += len(cells)
        if self._examined > _MOST_EXAMINED and cells != self.header.rows[0][1]:
            raise refusal(text.TOO_MANY_WORDS, Place(self.file, line))
        if sum(map(bool, cells)) == 1 and cells[0]:
            return 0
        later = extend_header(rows[position : position + MOST_HEADER_ROWS], 1, self.grid, self.wanted)
        if self.wanted.lacking(later.columns) and cells == self.header.rows[0][1]:
            later = make_header(rows[position : position + len(self.header.rows)], self.grid, self.wanted)
        if self.wanted.lacking(later.columns):
            own = make_header([rows[position]], self.grid, self.wanted).columns
            under = [own[index] for index in self._required if index < len(own)]
            is_header = len(self.wanted.lacking(own)) < len(self.wanted.groups)
            if is_header or any(unit_alone(each.unit) or unit_alone(each.heading) or each.multiplier for each in under):
                raise self._other_header_error(line)
            return 0
        self._sources = self._match_columns(later)
        self.log.pass_over([each for each, _ in later.rows], text.LATER_HEADER)
        return len(later.rows)

    def _match_columns(self, later: TableHeader) -> list[tuple[int, str]]:
        """Return, for each column of the first header, its index under a later header and its unit if that differs.

        The list is empty if the two headers are alike. Headers that cannot be matched are refused.
        """

        def identity(column: Column) -> str:
            return column.name if unit_alone(column.unit) is not None else plain_heading(column.heading)

        unused, sources = list(later.columns), []
        for column in self.header.columns:
            same = next((each for each in unused if identity(each) == identity(column)), None)
            if same:
                unused.remove(same)
            if column.heading and (not same or (column.unit and not same.unit) or same.exponent != column.exponent):
                raise self._other_header_error(later.rows[0][0])
            sources.append((same.index, same.unit if same.unit != column.unit else "") if same else (-1, ""))
        if any(each.heading for each in unused):
            raise self._other_header_error(later.rows[0][0])
        return [] if sources == [(index, "") for index in range(len(sources))] else sources

    def _other_header_error(self, line: int) -> InputError:
        return refusal(text.OTHER_HEADER, Place(self.file, line), first=self.header.rows[0][0])

    def _rearranged(self, row: Row) -> Row:
        """Put a row that is under a later header into the first header's order, with any other unit in its cells."""
        line, cells = _fit_to_width(row, max(index for index, _ in self._sources) + 1, self.file)
        moved = ((cells[index] if index >= 0 else "", unit) for index, unit in self._sources)
        return line, [f"{cell} {unit}" if unit and is_bare_number(cell) else cell for cell, unit in moved]

    def _without_dittos(self, row: Row, above: list[str] | None) -> Row:
        """Return the row with each ditto mark replaced by the cell above it, and log the row as filled.

        `above` is None for the first row of data, which is returned unchanged.
        """
        line, cells = row
        if above is None:
            return row
        self.log.filled.append(line)
        return line, type(cells)(above[index] if cell in DITTO_MARKS else cell for index, cell in enumerate(cells))


class _ShortRow(list[str]):
    """A row that reads as blank past its end. Padding a million rows to a wide header would take gigabytes."""

    __slots__ = ()

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return (self + [""] * ((index.stop or 0) - len(self)))[index]
        return list.__getitem__(self, index) if index < len(self) else ""


def _fit_to_width(row: Row, width: int, file: str) -> Row:
    """Pad or trim a row to the header's width. Refuse a row that has something beyond the last column."""
    line, cells = row
    if len(cells) == width:
        return row
    if len(cells) < width:
        return line, cells + [""] * (width - len(cells)) if width <= _WIDEST_PADDED else _ShortRow(cells)
    if any(cells[width:]):
        message = Text(
            "見出しは {width} 列ですが、この行は {found} 列あります。"
            "引用符のない桁区切りや小数のカンマがないか確認してください。",
            "The header has {width} columns and this row has {found}. Look for a comma inside a number without quotes.",
        )
        raise refusal(message, Place(file, line), width=width, found=len(cells))
    return line, cells[:width]
