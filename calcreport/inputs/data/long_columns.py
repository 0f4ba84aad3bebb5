"""Reading numbers from the columns of a long table, in a bounded time."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import Text
from calcreport.inputs.tables import Column, DataTable, Row, is_blank, is_missing
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Variable

MOST_IRREGULAR = 10_000

NumberOrReason = float | Text  # a number, which is zero for a blank, or why the cell has none

_REGULAR = re.compile(
    r"((?:[1-9][0-9]{0,2}+(?:,[0-9]{3}){1,4}|[0-9]{1,15}+)(?:\.[0-9]{1,15}+)?) ?([A-Za-z][A-Za-z/]{0,9}|総?トン|)"
)
_READS_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_MISSING = Text("「{column}」が欠測である。", "“{column}” is marked as missing.")
_TOO_MANY = Text(
    "通常の数値として読めないセルが {most} 種類を超えます。列の指定と単位を確認し、セルには数値だけを書いてください。",
    "Over {most} different cells are not ordinary numbers. Check the columns and their units, and write bare numbers.",
)


@dataclass
class LongColumns:
    """A quick reader for the columns of a table with very many rows.

    Each different cell is read once. Only unusual cells go to `read_quantity`, which is fifty times slower, and a
    table with too many of them is refused.
    """

    table: DataTable
    irregular: int = 0

    def reader(self, column: Column, variable: Variable) -> Callable[[Row], NumberOrReason]:
        """Return a function that gives a row's number in the column, zero for a blank, or the reason why it has none.

        The variable must allow any positive number, because ordinary cells are not tested against its limits.

        The column is logged as used. The function raises InputError once the table has had too many unusual cells.
        """
        quickly, fully = self._quick_reader(column, variable), self.table.reader(column, variable)
        known: dict[str, NumberOrReason] = {}

        def read(row: Row) -> NumberOrReason:
            cell = row[1][column.index]
            if (found := known.get(cell)) is None:
                found = known[cell] = quickly(cell) or (0.0 if is_blank(cell) else slowly(row))
            return found

        def slowly(row: Row) -> NumberOrReason:
            if is_missing(row[1][column.index]):
                return _MISSING.format(column=column.heading)
            self.irregular += 1
            if self.irregular > MOST_IRREGULAR:
                raise refusal(_TOO_MANY, Place(self.table.file, row[0], column.heading), most=f"{MOST_IRREGULAR:,}")
            try:
                return fully(row).magnitude
            except InputError as error:
                return error.problems[0].message

        return read

    def _quick_reader(self, column: Column, variable: Variable) -> Callable[[str], float]:
        """Return a function that reads an ordinary cell quickly, as a number in the variable's unit.

        The function returns 0 for any cell that the full reader might read differently. The caller must then use the
        full reader.
        """
        context, read_text = self.table.cell_context(column), self.table.text_reader(column, variable)

        @cache
        def scale(suffix: str) -> float:
            try:
                return read_text(f"1 {suffix}".strip(), Place(self.table.file)).magnitude
            except InputError:
                return 0.0

        decimal_commas, may_be_mixed = context.column_has_decimal_commas, context.table_may_have_decimal_commas
        least, greatest = variable.usual or (0, math.inf)

        def read(cell: str) -> float:
            cell = cell if cell.isascii() else fold(cell)
            has_decimal_comma = decimal_commas and "," in cell
            if not (match := _REGULAR.fullmatch(cell.replace(",", ".") if has_decimal_comma else cell)):
                return 0.0
            digits, suffix = match.groups()
            number, factor = float(digits.replace(",", "")), scale(suffix)
            if factor != 1:
                number = float(f"{number * factor:.14g}")
            if least <= number <= greatest and (has_decimal_comma or not may_be_mixed):
                return number
            return 0.0 if _READS_TWO_WAYS.fullmatch(digits) else number

        return read
