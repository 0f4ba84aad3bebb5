"""A ship's inputs as traced values."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcreport.calcs.berth.ships.inputs.ship import Ship
from calcreport.calcs.nilim.ships import SIZE_SYMBOLS, SizeMeasure
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Particulars:
    """The recorded inputs of a ship that decide something or are handed on. None means not given.

    A formula finds its other operands on `sheet`.
    """

    sheet: Sheet
    inputs: Ship
    type: Value
    method: Value
    sizes: Mapping[SizeMeasure, Value]  # only those given
    L_pp: Value
    V_b: Value | None
    coverage: Value | None
    theta: Value | None
    alpha: Value | None
    p_a: Value | None
    R_B: Value | None
    stated: Mapping[str, Value]  # C_m and C_e, where they are given and not calculated
    other_energies: dict[str, float] = field(default_factory=dict)  # in kJ, by the key of the warning that gives each


def read_particulars(sheet: Sheet, ship: Ship) -> Particulars:
    """Collect a ship's particulars from its sheet, on which its inputs must already be recorded."""
    return Particulars(
        sheet,
        ship,
        type=sheet["type"],
        method=sheet["method"],
        sizes={measure: size for measure, symbol in SIZE_SYMBOLS.items() if (size := sheet.get(symbol))},
        L_pp=sheet["L_pp"],
        V_b=sheet.get("V_b"),
        coverage=sheet.get("coverage"),
        theta=sheet.get("theta"),
        alpha=sheet.get("alpha"),
        p_a=sheet.get("p_a"),
        R_B=sheet.get("R_B"),
        stated={symbol: factor for symbol in ("C_m", "C_e") if (factor := sheet.get(symbol))},
    )
