"""Finding the header of a table, which may have several rows and may stand under titles."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcreport.inputs.tables.cells import DITTO_MARKS, is_missing, is_numeric
from calcreport.inputs.tables.grids import Grid, Row
from calcreport.inputs.tables.header_rows import bracketed, is_multiplied_unit, is_unit_row, own_cells, symbol_rows
from calcreport.inputs.tables.headings import (
    OTHER_THING,
    Column,
    HeadingNames,
    best_fitting,
    is_number_label,
    is_symbol,
    may_be_symbol,
    plain_heading,
    split_unit,
    unit_alone,
)
from calcreport.inputs.tables.looks import PLAIN, Look
from calcreport.inputs.tables.multipliers import multiplier_in

MOST_HEADER_ROWS = 4

_SHORT = re.compile(r"[A-Za-zΑ-ω][A-Za-z0-9]?[0-9]?|[A-Za-z]?(?:max|min)|-")  # a symbol, or a dash for none


@dataclass(frozen=True)
class TableHeader:
    """The rows of a table's header, and the columns that they describe."""

    rows: Sequence[Row]
    columns: tuple[Column, ...]


@dataclass(frozen=True)
class WantedColumns:
    """The columns that a table must have.

    `groups` has the possible headings of each column. `stated` has the headings that the project file gives in
    `columns`, by column key.
    """

    groups: Sequence[HeadingNames]
    stated: Mapping[str, str]

    def lacking(self, columns: Sequence[Column]) -> list[HeadingNames]:
        """Return the names of each wanted column that is not among `columns`.

        A heading that the project file states must be there, even if another column would fit.
        """
        keys = {column.key for column in columns}
        return [
            names
            for names in self.groups
            if not any(column.is_named(names) for column in columns) or not keys.issuperset(self.keys_of(names))
        ]

    def keys_of(self, names: HeadingNames) -> list[str]:
        """Return the keys in the project file's `columns` that refer to the column with these names."""
        return [key for key in self.stated if plain_heading(key) in map(plain_heading, names)]

    def with_stated_keys(self, columns: Sequence[Column]) -> tuple[Column, ...]:
        """Return the columns, with `key` set on each one whose heading the project file states."""
        named = list(columns)
        for key, heading in self.stated.items():
            words, unit = split_unit(heading)
            exact = [each for each in columns if plain_heading(each.heading) == plain_heading(heading)]
            found = exact or best_fitting(columns, [heading])
            found = found or [each for each in columns if plain_heading(heading) in map(plain_heading, each.cells)]
            found = [each for each in found if words in each.parts] or found  # H and h are two symbols
            if not found and unit_alone(unit):  # it supplies the unit that the file lacks
                found = [replace(each, unit=unit) for each in best_fitting(columns, [words]) if not each.unit]
            for each in found:
                named[each.index] = replace(each, key=key)
        return tuple(named)


def find_header(rows: Sequence[Row], grid: Grid, wanted: WantedColumns, within: int) -> TableHeader | None:
    """Return the first header that has every wanted column and ends in the first `within` rows, or None."""
    for last in range(min(within, len(rows))):
        for first in range(last, max(last - MOST_HEADER_ROWS, -1), -1):
            if first < last and (_has_numbers(rows[last]) or _is_title(rows[first])):
                break
            below = rows[first + 1 : last + 1]
            if below and _has_numbers(rows[first]) and not any(_has_numbers_over(rows[first], row) for row in below):
                break
            if not wanted.lacking(make_header(rows[first : last + 1], grid, wanted).columns):
                while first and last - first < MOST_HEADER_ROWS - 1 and _is_group_row(rows[first - 1], rows[first]):
                    first -= 1
                return extend_header(rows[first:], last - first + 1, grid, wanted)
    return None


def extend_header(rows: Sequence[Row], count: int, grid: Grid, wanted: WantedColumns) -> TableHeader:
    """Make a header of the first `count` rows and of any rows of units, symbols or subheadings that follow them."""
    header = make_header(rows[:count], grid, wanted)
    while count < min(len(rows), MOST_HEADER_ROWS) and (
        _continues_header(rows[count - 1], rows[count], header)
        or _has_merged_numbers(rows[count], grid)
        or _lies_above_units(rows[count - 1 : count + 2])
    ):
        count += 1
        header = make_header(rows[:count], grid, wanted)
    return header


def make_header(rows: Sequence[Row], grid: Grid, wanted: WantedColumns) -> TableHeader:
    """Make a header of exactly these rows. A merged heading is spread over all the columns under it."""
    width = max(len(cells) for _, cells in rows)
    typed = [cells + [""] * (width - len(cells)) for _, cells in rows]
    symbols = symbol_rows(typed)
    _bracket_units(typed, symbols, [grid.looks.get(line, {}) for line, _ in rows])
    spread = [list(cells) for cells in typed]

    def has_words_below(level: int, index: int) -> bool:
        return any(
            is_number_label(cell) or unit_alone(cell) in (None, "DWT", "GT") or (at in symbols and may_be_symbol(cell))
            for at in range(level + 1, len(typed))
            if (cell := typed[at][index]) and not is_multiplied_unit(cell)
        )

    for level, (line, _) in enumerate(rows if len(rows) > 1 else ()):
        merged, cells = grid.spans.get(line), spread[level]
        for index in range(1, width):
            if cells[index]:
                continue
            if merged:
                is_joined = any(first < index <= last for first, last in merged)
            elif level and is_number_label(cells[index - 1]) and _are_repeated(typed[level - 1], index - 1, index):
                is_joined = True
            elif level and is_multiplied_unit(cells[index - 1]):
                is_joined = bool(spread[0][index]) and spread[0][index] == spread[0][index - 1]
            else:
                begins_group = any(above[index] for above in typed[:level])
                is_joined = not begins_group and has_words_below(level, index) and has_words_below(level, index - 1)
            cells[index] = cells[index - 1] if is_joined else ""
    columns = [Column.of(index, *cells, symbols=symbols) for index, cells in enumerate(zip(*spread, strict=True))]
    return TableHeader(rows, wanted.with_stated_keys(columns))


def _bracket_units(rows: list[list[str]], symbols: set[int], looks: Sequence[Mapping[int, Look]]) -> None:
    """Put brackets around the cells of each row of units, changing `rows` in place.

    `Column.of` then reads those cells as units, and not as symbols or labels.
    """
    for level in reversed(range(1, len(rows))):
        above, cells = rows[level - 1 : level + 1]
        own = own_cells(above, cells)
        is_sure = symbols or not all(may_be_symbol(cell) or is_missing(cell) for cell in own.values())
        if level in symbols or not is_sure or not is_unit_row(above, cells):
            continue
        for index, cell in enumerate(cells):
            is_under_its_symbol = level - 1 in symbols and not looks[level].get(index, PLAIN).is_merged_down
            if index in own or (is_under_its_symbol and may_be_symbol(cell)):
                cells[index] = bracketed(cell)


def _has_numbers(row: Row) -> bool:
    """Tell whether a row has a cell that begins as a number does, and is not a row of units such as “1000 t”."""
    return any(map(is_numeric, row[1])) and not is_unit_row([], row[1])


def _are_repeated(headings: Sequence[str], *indices: int) -> bool:
    """Tell whether the heading at each of the indices is not blank, and appears more than once in the row."""
    return all(headings[index] and headings.count(headings[index]) > 1 for index in indices)


def _has_numbers_over(above: Row, row: Row) -> bool:
    """Tell whether each number in the row above is a label merged over two or more of this row's headings."""
    upper, lower = ["", *above[1], ""], ["", *row[1], *[""] * (len(above[1]) + 1)]

    def is_merged(index: int) -> bool:
        beside = index - 1 if upper[index - 1] == upper[index] else index + 1
        return upper[beside] in ("", upper[index]) and all((lower[index], lower[beside]))

    return all(is_number_label(cell) and is_merged(index) for index, cell in enumerate(upper) if is_numeric(cell))


def _has_numbers_under(header: TableHeader, own: Mapping[int, str]) -> bool:
    """Tell whether a row's numbers only tell apart columns that share a heading. A row of data has other cells too."""
    headings = [column.heading for column in header.columns] + [""] * (max(own) + 1 - len(header.columns))
    first = next((index for index, heading in enumerate(headings) if heading), 0)
    for index in range(1, len(headings)):
        headings[index] = headings[index] or headings[index - 1]
    figures = {index: cell for index, cell in own.items() if is_number_label(cell)}
    is_keyed = first in own and (first in figures or unit_alone(own[first]) is None)
    return not is_keyed and len(set(figures.values())) > 1 and _are_repeated(headings, *figures)


def _has_merged_numbers(row: Row, grid: Grid) -> bool:
    """Tell whether a workbook's row has only numbers, such as 23℃, that are each merged over several columns."""
    merged = {first for first, last in grid.spans.get(row[0], ()) if first < last}
    looks = grid.looks.get(row[0], {})
    own = [index for index, cell in enumerate(row[1]) if cell and not looks.get(index, PLAIN).is_merged_down]
    return bool(own) and all(index in merged and is_number_label(row[1][index]) for index in own)


def _is_title(row: Row) -> bool:
    """Tell whether a row has nothing after its first cell."""
    return not any(row[1][1:])


def _is_group_row(above: Row, row: Row) -> bool:
    """Tell whether the row above has merged headings that tell this row's columns apart."""
    if _is_title(above) or not _has_numbers_over(above, row) or above[0] != row[0] - 1:
        return False
    upper = above[1] + [""] * (len(row[1]) - len(above[1]))
    pairs = list(zip(upper, row[1], strict=False))
    if all(over and not is_multiplied_unit(over) and _SHORT.fullmatch(under) for over, under in pairs if under):
        return True  # names over their symbols
    is_merged = any(left and under and not right for left, (right, under) in zip(upper, pairs[1:], strict=False))
    is_merged |= _has_numbers(above)
    headings = [each for each in row[1] if each]
    is_needed = len(set(headings)) < len(headings) or any(OTHER_THING.search(each) for each in upper)
    is_needed |= any(multiplier_in(each) and not is_multiplied_unit(each) for each in upper)
    return is_merged and (is_needed or any(over and not under for over, under in pairs))


def _lies_above_units(rows: Sequence[Row]) -> bool:
    """Tell whether the second of three rows has only words, and the third holds the units."""
    return len(rows) == 3 and not _has_numbers(rows[1]) and is_unit_row(rows[1][1], rows[2][1])


def _continues_header(last: Row, row: Row, header: TableHeader) -> bool:
    """Tell whether a row holds units, symbols or subheadings, and not data."""
    upper = last[1] + [""] * (len(row[1]) - len(last[1]))
    own = own_cells(upper, row[1])
    if not own or not DITTO_MARKS.isdisjoint(own.values()):
        return False
    if is_unit_row(upper, row[1]):
        return True
    if any(map(is_numeric, own.values())):
        return _has_numbers_under(header, own)
    if all(unit_alone(cell) is not None for cell in own.values()):
        return any(map(unit_alone, own.values()))
    if all(map(is_missing, own.values())):
        return False
    if all(unit_alone(cell) is not None or is_symbol(split_unit(cell)[0]) for cell in own.values()):
        return len(own) > 1
    # A heading repeated over a value and its flags is no group: the rows of flags are left to the reader.
    if any(upper[index] and upper.count(upper[index]) > 1 and upper.index(upper[index]) not in own for index in own):
        return False
    first = next(column.index for column in header.columns if column.heading)
    divides = any(index - 1 in own and upper[index] in ("", upper[index - 1]) for index in own)
    return (divides or first not in own) and not any(is_missing(cell) for cell in own.values() if cell != "-")
