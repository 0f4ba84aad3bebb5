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
from calcreport.inputs.tables.cell_numbers import is_power_of_ten, number_in, powers_among
from calcreport.inputs.tables.cells import is_bare_number
from calcreport.inputs.tables.grids import Row
from calcreport.inputs.tables.headings import Column, best_fitting, measure_alike
from calcreport.inputs.tables.log import TableLog
from calcreport.inputs.typed.quantities import CellContext, read_quantity
from calcreport.maths.typed_units import read_unit
from calcreport.maths.variable import Given, Variable

_MOST_FAULTS = 20  # listed for one column
_DECIMAL_COMMA = re.compile(r"-?(?:[0-9.]+,(?:[0-9]{1,2}|[0-9]{4,})|0,[0-9]+)")


@dataclass(frozen=True)
class DataTable:
    """`rows` are the data alone. In a table laid across the page, they are numbered by their column."""

    file: str
    header_line: int
    columns: tuple[Column, ...]
    rows: Sequence[Row]
    preamble: Sequence[Row]
    delimiter: str
    log: TableLog

    def find_all(self, *names: str) -> list[Column]:
        """Those that fit best, such as all under one merged heading. Reading one, or `use`, logs it."""
        return best_fitting(self.columns, names)

    def find(self, *names: str) -> Column | None:
        found = self.find_all(*names)
        if len(found) > 1:
            headings = ", ".join(column.heading for column in found)
            raise refusal(text.AMBIGUOUS, Place(self.file, self.header_line), headings=headings, key=names[0])
        return self.use(found[0]) if found else None

    def column(self, *names: str, place: Place | None = None) -> Column:
        if column := self.find(*names):
            return column
        known = ", ".join(column.heading for column in self.columns if column.heading)
        place = place or Place(self.file, self.header_line)
        raise refusal(text.NO_COLUMN, place, file=self.file, name=names[0], known=known)

    def use(self, column: Column, meaning: Text = BLANK) -> Column:
        """Log that a column is read. Refuse it if formatting cancels or hides any of its cells."""
        problems = Problems()
        for row, reason in islice(self.log.formatting.faults(self.rows, column), _MOST_FAULTS):
            problems.add(reason, self.place(row, column))
        problems.raise_any()
        self.log.used[column.index] = meaning or self.log.used.get(column.index, BLANK)
        return column

    def dismiss(self, column: Column, reason: Text) -> None:
        """It is knowingly left unread, so there is no warning that it looks relevant."""
        self.log.used.pop(column.index, None)
        self.log.dismissed[column.index] = reason

    def watch_for(self, *names: str) -> None:
        """Such a column would matter, and is not read: if there is one, the calculation warns of it."""
        self.log.groups = (*self.log.groups, names)

    def pass_over(self, lines: Iterable[int], reason: Text, *, warning: str = "") -> None:
        """Rows that the reader leaves out. With a `warning`, which ends its id, the calculation warns of them."""
        self.log.pass_over(lines, reason, warning=warning)

    def place(self, row: Row, column: Column) -> Place:
        if lines := self.log.lines_across:
            return Place(self.file, lines[column.index], f"{column.heading} [{column_letters(row[0])}]")
        return Place(self.file, row[0], column.heading)

    def context_of(self, column: Column) -> CellContext:
        return CellContext(column.unit, self._may_have_decimal_commas, column.index in self._decimal_comma_columns)

    def reader(self, column: Column, variable: Variable) -> Callable[[Row], Given]:
        """Reads that column's cell in a row."""
        read_text = self.text_reader(self.use(column, variable.title), variable)

        def read(row: Row) -> Given:
            place = self.place(row, column)
            if not row[1][column.index]:
                raise refusal(Text("空欄です。", "The cell is empty."), place)
            with located(place):
                return read_text(row[1][column.index], place)

        return read

    def text_reader(self, column: Column, variable: Variable) -> Callable[[str, Place], Given]:
        """Give a function that reads text as a cell of the column, with the heading's unit and multiplier."""
        context, exponent = self.context_of(column), self._exponent_of(column)
        powers = cache(lambda: powers_among(cells[column.index] for _, cells in self.rows))
        self.log.numeric.add(column.index)

        def read(text: str, place: Place) -> Given:
            is_power = is_power_of_ten(text) and text in powers()
            return read_quantity(number_in(text, exponent, is_power), variable, place, context)

        return read

    def _exponent_of(self, column: Column) -> int:
        """Give the power of ten in a column's heading. Refuse a multiplier whose sense or reach is unclear."""
        if column.exponent is None:
            place = Place(self.file, self.header_line, column.heading)
            raise refusal(text.UNCLEAR_MULTIPLIER, place, multiplier=column.multiplier)
        in_headings = {each.exponent for each in self.columns}
        for line, stray in self.log.stray_multipliers:
            may_apply = not (stray.unit and column.unit) or measure_alike(stray.unit, column.unit)
            if may_apply and not column.multiplier and stray.exponent not in in_headings:
                raise refusal(text.STRAY_MULTIPLIER, Place(self.file, line), multiplier=stray.typed)
        return column.exponent

    def require_unit(self, column: Column, variable: Variable) -> None:
        """Bare numbers need a fitting unit in the heading. That is said once, and not for every row."""
        bare = next((cells[column.index] for _, cells in self.rows if is_bare_number(cells[column.index])), None)
        if bare is None or not variable.unit:
            return
        place = Place(self.file, self.header_line, column.heading)
        try:
            with located(place):
                variable.unit_for(read_unit(column.unit, variable.unit), f"{bare} {column.unit}")
        except InputError:
            if column.unit:
                raise
            raise refusal(text.NO_UNIT, place, heading=column.heading, unit=variable.unit) from None

    def quantities(self, column: Column, variable: Variable, problems: Problems) -> list[Given]:
        """A whole column, in which every cell must be readable."""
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
        """Where spreadsheets separate cells by semicolons, 1.300 is thirteen hundred."""
        if self.delimiter != ";" or self._decimal_comma_columns:
            return bool(self._decimal_comma_columns)
        return not any(
            _DECIMAL_COMMA.fullmatch(cell.replace(".", ",")) for _, cells in self.rows for cell in cells if "." in cell
        )

    @cached_property
    def _decimal_comma_columns(self) -> set[int]:
        return {
            index
            for _, cells in self.rows
            if "," in "".join(cells)
            for index, cell in enumerate(cells)
            if "," in cell and _DECIMAL_COMMA.fullmatch(cell)
        }
