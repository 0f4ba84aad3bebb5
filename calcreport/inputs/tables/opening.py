"""Finding the one table in a data file, and opening it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import dropwhile, islice, zip_longest

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import Text
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.items import unknown_key_message
from calcreport.inputs.tables import text
from calcreport.inputs.tables.body import TableBody
from calcreport.inputs.tables.cells import is_numeric
from calcreport.inputs.tables.file_grids import grids_of
from calcreport.inputs.tables.formatting import TableFormatting
from calcreport.inputs.tables.grids import MAX_AREA, MAX_ROWS, Grid, Row, TooLargeError
from calcreport.inputs.tables.header import (
    MOST_HEADER_ROWS,
    TableHeader,
    WantedColumns,
    extend_header,
    find_header,
    make_header,
)
from calcreport.inputs.tables.headings import HeadingNames, split_unit
from calcreport.inputs.tables.log import TableLog
from calcreport.inputs.tables.looks import Look
from calcreport.inputs.tables.table import DataTable

HEADER_WITHIN = 50  # rows


def open_table(
    file: DataFile,
    *wanted: HeadingNames,
    optional: Sequence[HeadingNames] = (),
    most_rows: int = MAX_ROWS,
    points: bool = False,
    gaps: bool = False,
) -> DataTable:
    """Open the table under the first header that has a column for each of the `wanted` lists of names.

    Any name of a `wanted` or `optional` column is a key for that column in the file's `columns`. Set `points` for a
    curve, in which a complete row is never a total. Set `gaps` for records, in which a row is left out if one of the
    wanted quantities is struck out.

    The table's log is kept in `file.logs`. A file without exactly one such table is refused.
    """
    asked, groups = WantedColumns(wanted, file.columns), (*wanted, *optional)
    for key, heading in file.columns.items():
        if not any(key in asked.keys_of(names) for names in groups):
            raise refusal(unknown_key_message(key, [names[0] for names in groups]), heading.place)
    grid, header = _locate_table(file, asked)
    for key, heading in file.columns.items():
        if not any(column.key == key for column in header.columns):
            raise refusal(text.NO_COLUMN, heading.place, file=file.name, name=heading, known=_list_headings(header))
    first, last, width = header.rows[0][0], header.rows[-1][0], len(header.columns)
    below = dropwhile(lambda row: row[0] <= last, grid.rows())
    rows = list(islice(below, min(MAX_AREA // width, most_rows + 1)))
    if len(rows) > most_rows:
        raise refusal(text.TOO_MANY_ROWS, Place(file.name), most=f"{most_rows:,}")
    if beyond := next(below, None):
        raise TooLargeError(Place(file.name, beyond[0]))

    log = TableLog(grid, header, groups, TableFormatting(grid, header))
    preamble = [row for row in islice(grid.rows(), HEADER_WITHIN) if row[0] < first]
    log.pass_over([line for line, _ in preamble], text.TITLE)
    log.keep_stray_multipliers(preamble)
    rows = TableBody(file.name, grid, header, asked, log, points).data_rows(rows)
    if not rows:
        raise refusal(text.NO_ROWS, Place(file.name))
    log.rows = rows
    if struck := log.formatting.struck_rows(rows, wanted, groups, gaps):
        log.pass_over(sorted(struck), text.STRUCK_ROW, warning="struck_rows")
        rows = [row for row in rows if row[0] not in struck]
    file.logs[:] = [log]
    return DataTable(file.name, (grid.lines_across or [first])[0], header.columns, rows, preamble, log)


def headings_of_two_columns(file: DataFile) -> list[str]:
    """Return the headings of a table of just two columns, from left to right.

    The list is empty for any other file, and also if the columns are already headed x and y.
    """
    for grid in grids_of(file):
        rows = [[cell for cell in cells if cell] for _, cells in _first_rows(grid)]
        rows = [cells for cells in rows if len(cells) > 1]
        if rows and all(len(cells) == 2 for cells in rows) and not any(map(is_numeric, rows[0])):
            is_named = {split_unit(each)[0].lower() for each in rows[0]} == {"x", "y"}
            return [] if is_named else rows[0]
    return []


def _locate_table(file: DataFile, wanted: WantedColumns) -> tuple[Grid, TableHeader]:
    """Return the grid and the header of the wanted table. Grids are transposed only if none has it as it stands.

    Refuse a file that has no such table, or has one on several sheets.
    """
    tops = [(grid, _first_rows(grid)) for grid in grids_of(file)]
    found = list(_find_headers(tops, wanted))
    if not found:
        tops += [(transposed, _first_rows(transposed)) for grid, top in tops if (transposed := _transposed(grid, top))]
        found = list(_find_headers([each for each in tops if each[0].lines_across], wanted))
    if not found:
        raise _no_header_error(file, tops, wanted)
    if len(sheets := [grid.sheet for grid, _ in found if grid.sheet]) > 1:
        raise refusal(text.SEVERAL_SHEETS, file.place, sheets=", ".join(sheets))
    return max(found, key=lambda each: len(each[1].columns))


def _find_headers(tops: Sequence[tuple[Grid, list[Row]]], wanted: WantedColumns) -> Iterator[tuple[Grid, TableHeader]]:
    """Yield each grid that has the wanted header, with that header. `tops` has each grid with its first rows."""
    for grid, top in tops:
        if header := find_header(top, grid, wanted, MOST_HEADER_ROWS if grid.lines_across else HEADER_WITHIN):
            yield grid, header


def _first_rows(grid: Grid) -> list[Row]:
    """Return as many of a grid's first rows as may hold the header. They stop early at a row that cannot be split.

    A table that is too large is still refused.
    """
    top: list[Row] = []
    try:
        top.extend(islice(grid.rows(), HEADER_WITHIN + MOST_HEADER_ROWS))
    except TooLargeError:
        raise
    except InputError:
        pass  # a wrong delimiter may trip over quotation marks
    return top


def _transposed(grid: Grid, top: list[Row]) -> Grid | None:
    """Swap a grid's rows and columns, for a table laid across the page. Return None if it cannot be such a table.

    Titles and notes, which have only one cell, are left out.
    """
    rows = [row for row in top if sum(map(bool, row[1])) > 1]
    if len(rows) < 2 or len(top) > HEADER_WITHIN:
        return None
    with suppress(InputError):
        if len(list(grid.rows())) == len(top):
            columns = enumerate(zip_longest(*(cells for _, cells in rows), fillvalue=""), 1)
            transposed = [(number, list(cells)) for number, cells in columns if any(cells)]
            looks: dict[int, dict[int, Look]] = {}
            for index, (line, _) in enumerate(rows):
                for column, look in grid.looks.get(line, {}).items():
                    looks.setdefault(column + 1, {})[index] = look
            return Grid(
                grid.sheet,
                lambda: iter(transposed),
                grid.delimiter,
                hidden_rows=frozenset(index + 1 for index in grid.hidden_columns),
                hidden_columns=frozenset(index for index, (line, _) in enumerate(rows) if line in grid.hidden_rows),
                lines_across=[line for line, _ in rows],
                looks=looks,
                is_hidden=grid.is_hidden,
            )
    return None


def _no_header_error(file: DataFile, tops: Sequence[tuple[Grid, list[Row]]], wanted: WantedColumns) -> InputError:
    """Make the error for a file without the wanted header. It names what the likeliest row lacks."""
    candidates = [
        (grid, header)
        for grid, top in tops
        for start in range(len(top[: 1 if grid.lines_across else HEADER_WITHIN]))
        for header in (make_header(top[start : start + 1], grid, wanted), extend_header(top[start:], 1, grid, wanted))
    ]

    def likeliness(candidate: tuple[Grid, TableHeader]) -> tuple[int, bool, int]:
        grid, columns = candidate[0], candidate[1].columns
        return -len(wanted.lacking(columns)), not grid.lines_across, sum(bool(each.heading) for each in columns)

    if not candidates:
        return refusal(text.NO_HEADER, Place(file.name, 1), columns=_list_wanted(wanted.groups, wanted))
    grid, header = max(candidates, key=likeliness)
    lacking, place = wanted.lacking(header.columns), Place(file.name, (grid.lines_across or header.rows[0])[0])
    if not lacking:
        return refusal(text.UNCLEAR_HEADER, place, known=_list_headings(header))
    message = text.NO_HEADER if len(lacking) == len(wanted.groups) else text.LACKS_COLUMNS
    fields = {"columns": _list_wanted(lacking, wanted), "known": _list_headings(header), "key": lacking[0][0]}
    return refusal(message + text.FOUND_INSTEAD, place, **fields)


def _list_wanted(groups: Sequence[HeadingNames], wanted: WantedColumns) -> Text:
    """List the wanted columns for a message, each by the heading that the project file states or by its first names."""
    shown = ([wanted.stated[key] for key in wanted.keys_of(names)] or names[:4] for names in groups)
    return Text.listed(Text.literal(" / ".join(names)) for names in shown)


def _list_headings(header: TableHeader) -> str:
    """List the headings of a header for a message. Long headings, and a long list, are cut short."""
    return ", ".join([column.heading[:60] for column in header.columns if column.heading][:40])
