"""Looks a value up in a table of traced values. A table is never read past its ends."""

from collections.abc import Sequence
from functools import cache, partial
from itertools import pairwise
from typing import Literal

from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet, TableReading
from calcreport.maths.evaluation import holds
from calcreport.maths.polyline import INTERPOLATION
from calcreport.trace.values import Value

Rows = Sequence[tuple[Value, Value]]

_OUTSIDE = Text(
    "{title}の表の範囲は {first}～{last} で、{name} {x} を含みません。表は外挿しません。",
    "The table “{title}” runs from {first} to {last}, which leaves out {x} ({name}). It is not extrapolated.",
)
_BETWEEN = Text(
    "前掲の表の {x_1}（{y_1}）と {x_2}（{y_2}）の間を直線補間する。",
    "It is interpolated between the table's rows for {x_1} ({y_1}) and {x_2} ({y_2}).",
)
_STEPPED = {
    "below": Text(
        "前掲の表で、{x} 以下の最大の行（{at}）の値をとる。", "It is the table's row for {at}, the last not above {x}."
    ),
    "above": Text(
        "前掲の表で、{x} 以上の最小の行（{at}）の値をとる。", "It is the table's row for {at}, the first not below {x}."
    ),
}


@cache
def _interpolation(spelling: str, source: Source) -> Formula:
    """Return the formula that interpolates linearly between two rows of a table, with its result in this unit."""
    return Formula(f"y = {INTERPOLATION}", BLANK, source, spelling)


@cache
def _one_row(spelling: str, source: Source) -> Formula:
    """Return the formula y = y_1, which takes the value of one row of a table as it stands."""
    return Formula("y = y_1", BLANK, source, spelling)


def look_up(
    sheet: Sheet,
    symbol: str,
    title: Text,
    rows: Rows,
    x: Value,
    source: Source,
    *,
    key: str = "",
    row: Literal["", "below", "above"] = "",
) -> Value:
    """Record, print and return the table's y at `x`. Raise InputError if `x` is outside the table.

    `rows` are (x, y), with x rising. The result is interpolated, unless `row` asks for the nearest row at or below `x`,
    or at or above it.
    """
    first, last = rows[0][0], rows[-1][0]
    is_inside = (first <= x) & (x <= last)
    sheet.require(is_inside, _OUTSIDE, first.place, title=title, first=first, last=last, name=x.title, x=x)
    step, table = partial(sheet.step, key=key, symbol=symbol, title=title), TableReading(x, rows, row)
    if row:
        at, y = rows[row_at([each.si for each, _ in rows], x.si, row)]
        return step(_one_row(y.unit, source), why=_STEPPED[row].format(x=x, at=at), table=table, y_1=y)
    (x_1, y_1), (x_2, y_2) = next(pair for pair in pairwise(rows) if holds(x.si, "<=", pair[1][0].si))
    why = BLANK if sheet.ledger.is_sketch else _BETWEEN.format(x_1=x_1, y_1=y_1, x_2=x_2, y_2=y_2)
    return step(_interpolation(y_1.unit, source), why=why, table=table, x=x, x_1=x_1, x_2=x_2, y_1=y_1, y_2=y_2)


def row_at(xs: Sequence[float], x: float, row: Literal["below", "above"]) -> int:
    """Return the index of the last of the rising `xs` at or below `x`, or of the first at or above it."""
    return sum(holds(each, "<=", x) for each in xs) - 1 if row == "below" else sum(holds(each, "<", x) for each in xs)


def extreme_up_to(
    sheet: Sheet, extreme: Literal["min", "max"], symbol: str, title: Text, rows: Rows, x: Value, source: Source
) -> Value:
    """Record, print and return the least or the greatest y of the table between its first row and `x`.

    The y at `x` is first recorded and printed as a step of its own. Raise InputError if `x` is outside the table.
    """
    at_x = look_up(
        sheet,
        f"{symbol}_{x.symbol}",
        title.of(Text("{x} での値", "at {x}").format(x=Text.symbol(x.symbol))),
        rows,
        x,
        source,
    )
    candidates = {each.symbol: each for each in (*(y for at, y in rows if at.si <= x.si), at_x)}
    formula = Formula(f"y = {extreme}({', '.join(candidates)})", title, source.adapted, at_x.unit)
    why = Text("{first} から {x} までで最も不利な値とする。", "It is the worst value between {first} and {x}.")
    return sheet.step(
        formula, symbol=symbol, why=why.format(first=rows[0][0], x=x), table=TableReading(x, rows), bound=candidates
    )
