"""An open table: its columns found by name, and its cells read as quantities. What is read is logged."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice

from calcreport.common.errors import InputError, Place, Problems, located, refusal
from calcreport.common.table_use import column_letters
from calcreport.common.text import BLANK, Text
from calcreport.inputs.tables import text
from calcreport.inputs.tables.cell_numbers import find_powers, is_power_of_ten, number_text
from calcreport.inputs.tables.cells import is_bare_number
from calcreport.inputs.tables.grids import Row
from calcreport.inputs.tables.headings import Column, best_fitting, may_measure_same
from calcreport.inputs.tables.log import TableLog
from calcreport.inputs.typed.quantities import CellContext, read_quantity
from calcreport.maths.typed_units import read_unit
from calcreport.maths.variable import Given, Variable

_MOST_UNREADABLE = 20  # listed for one column
_DECIMAL_COMMA = re.compile(r"-?(?:[0-9.]+,(?:[0-9]{1,2}|[0-9]{4,})|0,[0-9]+)")


@dataclass(frozen=True)
class DataTable:
    """An open table, whose columns are found by name and whose cells are read as quantities.

    `rows` has only the rows of data, and `preamble` the rows above the header. In a table laid across the page, a
    row's number is that of its column in the file.
    """

    file: str
    header_line: int
    columns: tuple[Column, ...]
    rows: Sequence[Row]
    preamble: Sequence[Row]
    log: TableLog

    def find_all(self, *names: str) -> list[Column]:
        """Return the columns that fit the names best, such as all under one merged heading.

        They are not yet logged as used.
        """
        return best_fitting(self.columns, names)

    def find(self, *names: str) -> Column | None:
        """Return the one column that fits the names and log it as used, or return None.

        Refuse several that fit equally.
        """
        found = self.find_all(*names)
        if len(found) > 1:
            headings = ", ".join(column.heading for column in found)
            raise refusal(text.AMBIGUOUS, self.header_place(), headings=headings, key=names[0])
        return self.mark_used(found[0]) if found else None

    def column(self, *names: str, place: Place | None = None) -> Column:
        """Return the one column that fits the names, as `find` does.

        If there is none, refuse at `place` or at the header.
        """
        if column := self.find(*names):
            return column
        known = ", ".join(column.heading for column in self.columns if column.heading)
        raise refusal(text.NO_COLUMN, place or self.header_place(), file=self.file, name=names[0], known=known)

    def mark_used(self, column: Column, meaning: Text = BLANK) -> Column:
        """Log that a column is read, and return it. Refuse it if formatting cancels or hides any of its cells."""
        problems = Problems()
        for row, reason in islice(self.log.formatting.unreadable_cells(self.rows, column), _MOST_UNREADABLE):
            problems.add(reason, self.place(row, column))
        problems.raise_any()
        self.log.used[column.index] = meaning or self.log.used.get(column.index, BLANK)
        return column

    def mark_unused(self, column: Column, reason: Text) -> None:
        """Log that a column is left unread on purpose, so that there is no warning that it looks relevant."""
        self.log.used.pop(column.index, None)
        self.log.unused[column.index] = reason

    def warn_if_unread(self, *names: str) -> None:
        """Have the calculation warn of any unread column with one of these names, since it would matter."""
        self.log.groups = (*self.log.groups, names)

    def pass_over(self, lines: Iterable[int], reason: Text, *, warning: str = "") -> None:
        """Log rows that are left out, with the reason. They are not removed from `rows`.

        If `warning` is given, the rows are also listed in a warning, whose id ends with that string.
        """
        self.log.pass_over(lines, reason, warning=warning)

    def header_place(self, heading: str = "") -> Place:
        """Return the place of the header, or of one heading in it."""
        return Place(self.file, self.header_line, heading)

    def place(self, row: Row, column: Column) -> Place:
        """Return the place of one cell in the file."""
        if lines := self.log.grid.lines_across:
            return Place(self.file, lines[column.index], f"{column.heading} [{column_letters(row[0])}]")
        return Place(self.file, row[0], column.heading)

    def cell_context(self, column: Column) -> CellContext:
        """Return what `read_quantity` must know about a column: its unit, and any use of decimal commas."""
        return CellContext(column.unit, self._may_have_decimal_commas, column.index in self._decimal_comma_columns)

    def reader(self, column: Column, variable: Variable) -> Callable[[Row], Given]:
        """Log a column as used, and return a function that reads its cell in a row. An empty cell is refused."""
        read_text = self.text_reader(self.mark_used(column, variable.title), variable)

        def read(row: Row) -> Given:
            place = self.place(row, column)
            if not row[1][column.index]:
                raise refusal(Text("空欄です。", "The cell is empty."), place)
            with located(place):
                return read_text(row[1][column.index], place)

        return read

    def text_reader(self, column: Column, variable: Variable) -> Callable[[str, Place], Given]:
        """Return a function that reads a string as a cell of the column, with the heading's unit and multiplier.

        The column is logged as numeric, but not as used. An unclear multiplier is refused at once.
        """
        context, exponent = self.cell_context(column), self._exponent_of(column)
        powers = cache(lambda: find_powers(cells[column.index] for _, cells in self.rows))
        self.log.numeric.add(column.index)

        def read(cell: str, place: Place) -> Given:
            is_power = is_power_of_ten(cell) and cell in powers()
            return read_quantity(number_text(cell, exponent, is_power), variable, place, context)

        return read

    def _exponent_of(self, column: Column) -> int:
        """Return the power of ten in a column's heading. Refuse a multiplier whose meaning or columns are unclear."""
        if column.exponent is None:
            raise refusal(text.UNCLEAR_MULTIPLIER, self.header_place(column.heading), multiplier=column.multiplier)
        in_headings = {each.exponent for each in self.columns}
        for line, stray in self.log.stray_multipliers:
            may_apply = not (stray.unit and column.unit) or may_measure_same(stray.unit, column.unit)
            if may_apply and not column.multiplier and stray.exponent not in in_headings:
                raise refusal(text.STRAY_MULTIPLIER, Place(self.file, line), multiplier=stray.typed)
        return column.exponent

    def require_unit(self, column: Column, variable: Variable) -> None:
        """Refuse a column of bare numbers whose heading has no fitting unit.

        This gives one error for the column, where reading the cells would give one for each row.
        """
        bare = next((cells[column.index] for _, cells in self.rows if is_bare_number(cells[column.index])), None)
        if bare is None or not variable.unit:
            return
        place = self.header_place(column.heading)
        try:
            with located(place):
                variable.unit_for(read_unit(column.unit, variable.unit), f"{bare} {column.unit}")
        except InputError:
            if column.unit:
                raise
            raise refusal(text.NO_UNIT, place, heading=column.heading, unit=variable.unit) from None

    def quantities(self, column: Column, variable: Variable, problems: Problems) -> list[Given]:
        """Log a column as used, and return its cells as values of the variable.

        A cell that cannot be read is left out, and its problem is added to `problems`. If the heading has no fitting
        unit, that is the one problem and the list is empty. Raise InputError if the problems become too many, or if
        `reader` refuses the column.
        """
        read, found = self.reader(column, variable), list[Given]()
        try:
            self.require_unit(column, variable)
        except InputError as error:
            problems.found += error.problems
            return found
        for row in self.rows:
            if problems.are_too_many:
                problems.raise_any()
            with problems.gathered():
                found.append(read(row))
        return found

    @cached_property
    def _may_have_decimal_commas(self) -> bool:
        """Whether the table may use decimal commas, so that 1.300 could be thirteen hundred.

        That is so if a cell has one, or if semicolons separate the cells and no cell plainly has a decimal point.
        """
        if self.log.grid.delimiter != ";" or self._decimal_comma_columns:
            return bool(self._decimal_comma_columns)
        return not any(
            _DECIMAL_COMMA.fullmatch(cell.replace(".", ",")) for _, cells in self.rows for cell in cells if "." in cell
        )

    @cached_property
    def _decimal_comma_columns(self) -> set[int]:
        """The indices of the columns that have a cell whose comma can only be a decimal comma, as in 1,5."""
        return {
            index
            for _, cells in self.rows
            if "," in "".join(cells)
            for index, cell in enumerate(cells)
            if "," in cell and _DECIMAL_COMMA.fullmatch(cell)
        }
