"""Tables of design conditions: each value with its basis, for one case or for several side by side."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from calcreport.common.origins import Link
from calcreport.common.text import Text
from calcreport.document import text
from calcreport.document.context import Context, place_of
from calcreport.document.inline import Line, Words, linked, literal, symbol_of
from calcreport.document.model import TableCell, TableRow
from calcreport.maths.units import pretty
from calcreport.trace.blocks import Conditions
from calcreport.trace.values import Value

_MARKS = "①②③④"  # of the cases in one table, which has room for no more

_Case = tuple[Text, tuple[str, ...]]
_Quantity = dict[int, Value]  # by the column of each case that has it
TableParts = tuple[Text, tuple[Line, ...], tuple[TableRow, ...]]  # caption, columns and rows


def condition_tables(context: Context, block: Conditions) -> Iterator[TableParts]:
    """Yield the caption, columns and rows of each table that a block needs. A table holds up to four cases."""
    maker, cases = _ConditionTables(context, block), [case for case in block.cases if case[1]]
    if len(cases) < 2:
        yield maker.single(block.caption.of(cases[0][0]) if cases else block.caption)
        return
    count = math.ceil(len(cases) / len(_MARKS))
    for index in range(count):
        caption = block.caption.of(text.PART.format(number=index + 1, count=count)) if count > 1 else block.caption
        start, end = (math.ceil(len(cases) * each / count) for each in (index, index + 1))
        yield maker.side_by_side(caption, cases[start:end])


class _ConditionTables:
    """Builds the tables for one block of conditions."""

    def __init__(self, context: Context, block: Conditions) -> None:
        self._context, self._block = context, block
        self._anchored: set[str] = set()  # cases may share a value

    def single(self, caption: Text) -> TableParts:
        """Return the caption, columns and rows of a table that has one value in each row."""
        say = self._context.say
        rows = tuple(
            TableRow((*self._names(each), self._value(each), TableCell(self._basis(each), "remark")))
            for each in map(self._context.trace.values.__getitem__, self._block.ids)
        )
        return caption, tuple(map(say, text.CONDITION_COLUMNS)), rows

    def side_by_side(self, caption: Text, cases: Sequence[_Case]) -> TableParts:
        """Return the caption, columns and rows of a table that has a column for each case."""
        say, quantities = self._context.say, self._quantities(cases)
        is_marked = any(len(self._bases(each)) > 1 for each in quantities)
        names = (literal(f"{mark} " * is_marked) + say(name) for mark, (name, _) in zip(_MARKS, cases, strict=False))
        columns = (*map(say, (text.ITEM, text.SYMBOL, text.UNIT)), *names, say(text.BASIS))
        return caption, columns, tuple(self._row(each, len(cases)) for each in quantities)

    def _quantities(self, cases: Sequence[_Case]) -> list[_Quantity]:
        """Return the values of each row, by the index of their case's column.

        The rows are in the first case's order. If a later case has an extra value, its row is inserted after the row of
        the value that comes before it in that case.
        """
        found: dict[tuple[str, Text, int], _Quantity] = defaultdict(dict)
        order: list[tuple[str, Text, int]] = []
        for column, (_, ids) in enumerate(cases):
            position, repeats = 0, Counter[tuple[str, Text]]()
            for value in map(self._context.trace.values.__getitem__, ids):
                repeats[value.symbol, value.title] += 1
                key = value.symbol, value.title, repeats[value.symbol, value.title]
                if key not in found:
                    order.insert(position, key)
                found[key][column], position = value, order.index(key) + 1
        return [found[key] for key in order]

    def _row(self, quantity: _Quantity, width: int) -> TableRow:
        """Return one quantity's row: title, symbol, unit, a value or a dash for each of `width` cases, and bases."""
        units = {each.unit for each in quantity.values() if not each.wording}
        unit = units.pop() if len(units) == 1 else ""
        values = (
            self._value(quantity[column], bool(unit)) if column in quantity else TableCell(literal("–"), "value")
            for column in range(width)
        )
        bases = self._bases(quantity)
        basis = next(iter(bases))
        if len(bases) > 1:
            basis = tuple(run for line, marks in bases.items() for run in (Words("\n"), Words(f"{marks} "), *line))[1:]
        names = self._names(next(iter(quantity.values())))
        return TableRow((*names, TableCell(literal(pretty(unit)), "centre"), *values, TableCell(basis, "remark")))

    def _bases(self, quantity: _Quantity) -> dict[Line, str]:
        """Return each different basis in a row, with the marks (①, ②…) of the cases that have it."""
        marks: dict[Line, str] = defaultdict(str)
        for column, value in quantity.items():
            marks[self._basis(value)] += _MARKS[column]
        return marks

    def _names(self, value: Value) -> tuple[TableCell, TableCell]:
        """Return the cells for a value's title and its symbol."""
        return TableCell(self._context.say(value.title)), TableCell(symbol_of(value.symbol), "centre")

    def _value(self, value: Value, is_unit_given: bool = False) -> TableCell:
        """Return a value's cell, and remember it, so that only the value's first cell can get its anchor.

        `is_unit_given` means that another column shows the unit, so it is left out here.
        """
        anchor = "" if value.id in self._anchored else self._context.numbering.anchor_in(self._block, value.id)
        self._anchored.add(value.id)
        say = self._context.say
        line = say.without_unit(value) if is_unit_given and not value.wording else say.as_entered(value)
        return TableCell(line, "value", anchor, hint=place_of(value))

    def _basis(self, value: Value) -> Line:
        """Return a value's entry in the Basis column. For a link, it is a hyperlink to the value that is taken."""
        target = self._context.numbering.anchor_of(value.origin.target) if isinstance(value.origin, Link) else ""
        return linked(self._context.say(self._context.basis(value)), target)
