"""Finding the cells of a table that formatting cancels, makes unreadable or calls for a warning about."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from calcreport.common.table_use import column_letters
from calcreport.common.text import Text
from calcreport.inputs.tables import text
from calcreport.inputs.tables.cells import is_blank, is_missing, is_numeric
from calcreport.inputs.tables.grids import Grid, Row
from calcreport.inputs.tables.header import TableHeader
from calcreport.inputs.tables.headings import Column, HeadingNames
from calcreport.inputs.tables.looks import PLAIN, Colour, Look, is_pale

CellPosition = tuple[int, int]  # its line, and its column's index


@dataclass
class TableFormatting:
    """The formatting of a table's cells. A column's index is always the one that it has in the first header."""

    grid: Grid
    header: TableHeader
    moved: dict[int, Sequence[int]] = field(default_factory=dict)  # under a later header: where each column is

    def look(self, line: int, index: int) -> Look:
        """Return the look of one cell."""
        return self.grid.looks.get(line, {}).get(self._source(line, index), PLAIN)

    def address(self, line: int, index: int) -> str:
        """Name a cell as a spreadsheet does, such as B3."""
        if across := self.grid.lines_across:
            return f"{column_letters(line)}{across[self._source(line, index)]}"
        return f"{column_letters(self._source(line, index) + 1)}{line}"

    def struck_rows(
        self, rows: Sequence[Row], needed: Sequence[HeadingNames], known: Sequence[HeadingNames], gaps: bool
    ) -> set[int]:
        """Return the lines of the rows that are struck out. The set is empty if every row is struck out.

        `needed` has the names of the required columns, and `known` those of all the reader's columns. If the table may
        have `gaps`, it is enough that one of the needed quantities is struck out.
        """
        if not self.grid.looks:
            return set()
        groups = [[each.index for each in self.header.columns if each.is_named(names)] for names in needed]
        required = sorted({index for group in groups for index in group})
        named = [each.index for each in self.header.columns if any(map(each.is_named, known))]

        def count_if_all_struck(row: Row, indices: Sequence[int]) -> int:
            looks = [self.look(row[0], index) for index in indices if not is_missing(row[1][index])]
            own = [each for each in looks if each.is_struck or not each.is_merged_down]
            return len(own) if all(each.is_struck for each in own) else 0

        def is_struck(row: Row, below: Row | None) -> bool:
            if not any(each.is_struck for each in self.grid.looks.get(row[0], {}).values()):
                return False
            # A name that is left blank in the next row would be taken from the wrong row.
            if below and any(row[1][each] and not is_numeric(row[1][each]) and not below[1][each] for each in named):
                return False
            if gaps and any(count_if_all_struck(row, group) for group in groups):
                return True
            count = count_if_all_struck(row, required)
            figures = [index for index, cell in enumerate(row[1]) if is_numeric(cell)]
            return count > 1 or bool(count and count_if_all_struck(row, figures))

        struck = {row[0] for row, below in zip(rows, [*rows[1:], None], strict=False) if is_struck(row, below)}
        return struck if len(struck) < len(rows) else set()

    def unreadable_cells(self, rows: Sequence[Row], column: Column) -> Iterator[tuple[Row, Text]]:
        """Yield each row whose cell in a column is struck out, hidden or shown wrongly, with the message for it.

        A row of the header is yielded too, if the column's heading is struck out.
        """
        if not self.grid.looks:
            return
        for row in self.header.rows:
            own = max((index for index, cell in enumerate(row[1][: column.index + 1]) if cell), default=None)
            if own is not None and " ".join(row[1][own].split()) in column.cells:
                look = self.look(row[0], own)
                if look.is_struck and not look.is_crossed_only:
                    yield row, text.STRUCK_HEADING.format(cell=self.address(row[0], own))
        above = ""
        for row in rows:
            look, cell = self.look(row[0], column.index), row[1][column.index]
            # A value that repeats the one above is often made white, to look like a merged cell.
            if (reason := _why_unreadable(look, is_repeated=cell == above)) and not is_missing(cell):
                address = self.address(row[0], column.index)
                yield row, reason.format(cell=address, text=cell[:40], code=look.misleading_format)
            above = cell

    def is_reworded(self, lines: Sequence[int], index: int) -> bool:
        """Tell whether formatting has changed the text of a column's heading, or of any of its cells."""
        if not self.grid.looks:
            return False
        is_amended = any(self.look(line, index).is_amended for line, _ in self.header.rows)
        return is_amended or any(self.look(line, index).is_reworded for line in lines)

    def cells_to_warn_of(self, rows: Sequence[Row], used: Sequence[int]) -> Mapping[str, list[CellPosition]]:
        """Return the cells whose look may qualify their value, by the ending of the warning's id.

        Only the columns that are `used`, and the table's first column, are searched.
        """
        if not self.grid.looks:
            return {}
        first = next(each.index for each in self.header.columns if each.heading)
        indices = sorted({first, *used})

        def looks_in(among: Sequence[Row]) -> dict[CellPosition, Look]:
            styled = (row for row in among if row[0] in self.grid.looks)
            filled = ((line, index) for line, row in styled for index in indices if any(row[index : index + 1]))
            return {cell: self.look(*cell) for cell in filled}

        body = looks_in(rows)
        whole = looks_in(self.header.rows) | body
        return {
            "amended_cells": [cell for cell, look in whole.items() if look.is_amended],
            "comments": [cell for cell, look in whole.items() if look.comment],
            "covered_cells": [cell for cell, look in body.items() if look.is_covered],
            "struck_labels": [cell for cell, look in body.items() if look.is_struck and cell[1] not in used],
            "coloured_cells": sorted((line, index) for index in indices for line in self._lines_set_apart(rows, index)),
        }

    def _lines_set_apart(self, rows: Sequence[Row], index: int) -> set[int]:
        """Return the lines whose cell in a column stands out by grey or red characters, or by its fill.

        Decorative bands do not count, and neither does a colour that the whole column has.
        """
        looks = [self.look(line, index) for line, _ in rows]
        filled = {at for at, (_, cells) in enumerate(rows) if not is_blank(cells[index])}
        inked = {at for at in filled if looks[at].is_grey_or_red}
        # Red is also the usual colour of a negative number.
        found = {at for at in inked if not rows[at][1][index].startswith(("-", "▲"))} if inked != filled else set()
        fills = Counter(look.fill for look in looks)
        usual = None if None in fills or not fills else fills.most_common(1)[0][0]
        places: dict[Colour, list[int]] = {}
        for at, look in enumerate(looks):
            if look.fill and look.fill != usual:
                places.setdefault(look.fill, []).append(at)
        for fill, marked in places.items():
            if not _is_banding(fill, marked, len(rows)):
                found |= filled.intersection(marked)
        return {rows[at][0] for at in found}

    def _source(self, line: int, index: int) -> int:
        """Return the index that a column really has on a line, which differs under a later header."""
        return self.moved[line][index] if line in self.moved else index


def _why_unreadable(look: Look, is_repeated: bool) -> Text | None:
    """Return the message for a cell whose look stops it from being read, or None if it can be read."""
    if look.is_struck:
        return text.STRUCK_CELL
    if look.is_undecided:
        return text.UNDECIDED_CELL
    if look.misleading_format:
        return text.MISLEADING_FORMAT
    return text.INVISIBLE_CELL if look.is_invisible and not is_repeated else None


def _is_banding(fill: Colour, marked: Sequence[int], count: int) -> bool:
    """Tell whether a fill on the `marked` rows, out of `count` rows, is only decorative banding."""
    bands = [[at for _, at in band] for _, band in groupby(enumerate(marked), lambda each: each[1] - each[0])]
    if is_pale(fill) and 4 * len(marked) >= count and (len(marked) > 1 or count < 4):
        return True
    steps = {later[0] - band[0] for band, later in pairwise(bands)}
    is_regular = len(steps) == 1 and max(marked[0] + 1, count - marked[-1]) <= max(steps)
    is_by_groups = len(bands) > 1 and all(len(band) > 1 for band in bands)
    return (is_regular and (is_pale(fill) or 3 * len(marked) >= count)) or is_by_groups
