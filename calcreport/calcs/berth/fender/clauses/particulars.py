"""The particulars of one model of fender, and its deflections as a share or as a length."""

import re
from dataclasses import dataclass, replace

from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.conditions import Condition
from calcreport.trace.values import Value

AS_LENGTH = Formula("y = delta * H", Text("変形量", "Deflection"), DEFINITION, "m")
# Rounded to the usual figures, two equal deflections could come out unequal.
_AS_EXACT_LENGTH = replace(AS_LENGTH, figures=7)


@dataclass(frozen=True)
class FenderParticulars:
    H: Value
    E_cat: Value
    R_cat: Value
    delta_r: Value | None
    A_p: Value | None
    b_f: Value | None

    @classmethod
    def on(cls, sheet: Sheet) -> "FenderParticulars":
        """Once they are recorded, whether from the project file or from a catalogue."""
        b_f = sheet.get("b_f") if sheet.get("L_f") else None  # a catalogue may give a width and no length
        return cls(sheet["H"], sheet["E_cat"], sheet["R_cat"], sheet.get("delta_r"), sheet.get("A_p"), b_f)


def is_illustrative(name: str) -> bool:
    return bool(re.search(r"^sample\b|illustrative|サンプル|例示", name, re.IGNORECASE))


def share_of_height(deflection: Value, H: Value) -> float:
    return deflection.si if deflection.unit == "%" else deflection.si / H.si


def as_length(sheet: Sheet, deflection: Value, symbol: str, title: Text, formula: Formula = AS_LENGTH) -> Value:
    return sheet.step(formula, symbol=symbol, title=title, delta=deflection) if deflection.unit == "%" else deflection


def is_within(sheet: Sheet, deflection: Value, limit: Value) -> Condition:
    """Either may be a share of the height, or a length."""

    def length(each: Value) -> Value:
        symbol = f"y_{each.symbol}"
        return sheet.get(symbol) or as_length(sheet.unprinted(), each, symbol, each.title, _AS_EXACT_LENGTH)

    return deflection <= limit if deflection.unit == limit.unit else length(deflection) <= length(limit)
