"""The recorded particulars of the berth and of one model of fender, and deflections as a share or a length."""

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
class Site:
    """The berth's recorded inputs, under their symbols. One that is not given is None."""

    structure: Value
    s: Value | None
    R_f: Value | None
    C: Value | None
    service_life: Value | None
    n_c: Value | None
    R_fb: Value | None
    s_b: Value | None
    H_small: Value | None

    @classmethod
    def on(cls, sheet: Sheet) -> "Site":
        """Read the values from a sheet on which the berth's conditions are already recorded."""
        keys = "s", "R_f", "C", "service_life", "n_c", "R_fb", "s_b", "H_small"
        return cls(sheet["structure"], *map(sheet.get, keys))

    @property
    def has_small_fenders(self) -> bool:
        """Whether fenders for small ships stand between the main ones."""
        return bool(self.s_b or self.H_small)

    @property
    def is_sensitive(self) -> Condition:
        """Whether the fender's reaction matters to the structure, §9.2.4 (2)."""
        return self.structure.is_one_of("piled-pier", "dolphin", "detached-pier")


@dataclass(frozen=True)
class FenderParticulars:
    """The height, ratings and face of one model of fender. One that is not given is None."""

    H: Value
    E_cat: Value
    R_cat: Value
    delta_r: Value | None
    A_p: Value | None
    b_f: Value | None

    @classmethod
    def on(cls, sheet: Sheet) -> "FenderParticulars":
        """Read the particulars from a sheet on which they are recorded, from the project file or a catalogue."""
        b_f = sheet.get("b_f") if sheet.get("L_f") else None  # a catalogue may give a width and no length
        return cls(sheet["H"], sheet["E_cat"], sheet["R_cat"], sheet.get("delta_r"), sheet.get("A_p"), b_f)


def is_illustrative(name: str) -> bool:
    """Return whether a model's name shows that its figures are only an example."""
    return bool(re.search(r"^sample\b|illustrative|サンプル|例示", name, re.IGNORECASE))


def share_of_height(deflection: Value, H: Value) -> float:
    """Return a deflection as a fraction of the height `H`, whether it is in per cent or a length."""
    return deflection.si if deflection.unit == "%" else deflection.si / H.si


def convert_to_length(sheet: Sheet, deflection: Value, symbol: str, title: Text, formula: Formula = AS_LENGTH) -> Value:
    """Return a deflection as a length. One in per cent is converted by a step recorded as `symbol`."""
    return sheet.step(formula, symbol=symbol, title=title, delta=deflection) if deflection.unit == "%" else deflection


def is_within(sheet: Sheet, deflection: Value, limit: Value) -> Condition:
    """Return the condition that a deflection is at most the limit. Each may be in per cent or a length."""

    def length(each: Value) -> Value:
        symbol = f"y_{each.symbol}"
        return sheet.get(symbol) or convert_to_length(sheet.unprinted(), each, symbol, each.title, _AS_EXACT_LENGTH)

    return deflection <= limit if deflection.unit == limit.unit else length(deflection) <= length(limit)
