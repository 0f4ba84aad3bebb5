"""Linear interpolation in a table of traced values, never past its ends."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Literal

from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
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


@cache
def _interpolation(spelling: str, source: Source) -> Formula:
    return Formula(f"y = {INTERPOLATION}", BLANK, source, spelling)


def look_up(sheet: Sheet, symbol: str, title: Text, rows: Rows, x: Value, source: Source) -> Value:
    """`rows` are (x, y), with x rising."""
    first, last = rows[0][0], rows[-1][0]
    is_inside = (first <= x) & (x <= last)
    sheet.require(is_inside, _OUTSIDE, first.place, title=title, first=first, last=last, name=x.title, x=x)
    (x_1, y_1), (x_2, y_2) = next(pair for pair in pairwise(rows) if holds(x.si, "<=", pair[1][0].si))
    why = BLANK if sheet.ledger.is_sketch else _BETWEEN.format(x_1=x_1, y_1=y_1, x_2=x_2, y_2=y_2)
    formula = _interpolation(y_1.unit, source)
    return sheet.step(
        formula, symbol=symbol, title=title, why=why, table=(x, rows), x=x, x_1=x_1, x_2=x_2, y_1=y_1, y_2=y_2
    )


def extreme_up_to(
    sheet: Sheet, extreme: Literal["min", "max"], symbol: str, title: Text, rows: Rows, x: Value, source: Source
) -> Value:
    """The least or greatest of the table between its first row and `x`."""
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
    return sheet.step(formula, symbol=symbol, why=why.format(first=rows[0][0], x=x), table=(x, rows), bound=candidates)
