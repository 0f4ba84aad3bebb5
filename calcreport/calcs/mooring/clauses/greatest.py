"""The greatest of several values, as a step that names them all."""

from collections.abc import Sequence
from functools import cache

from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value


def greatest_of(sheet: Sheet, variable: Variable, values: Sequence[Value]) -> Value:
    """Unprinted, as a table shows them."""
    formula = _greatest(variable.symbol, variable.title, variable.unit or "", len(values))
    bound = dict(zip(formula.operand_names, values, strict=True))
    return sheet.unprinted().step(formula, key=variable.key, bound=bound)


@cache
def _greatest(symbol: str, title: Text, spelling: str, count: int) -> Formula:
    members = ", ".join(f"a_{number}" for number in range(1, count + 1))
    return Formula(f"{symbol} = max({members})" if count > 1 else f"{symbol} = a_1", title, DEFINITION, spelling)
