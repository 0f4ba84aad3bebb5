"""What is found for a design ship, as the fender's design and the chapter read it."""

from dataclasses import dataclass

from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@dataclass(frozen=True, eq=False)
class DesignShip:
    """`sheet` is the ship's own. What is None was not given, or is no part of the ship's method."""

    sheet: Sheet
    method: Value
    M_s: Value
    L_pp: Value
    V_b: Value
    E_f: Value
    theta: Value | None = None
    alpha: Value | None = None
    p_a: Value | None = None
    R_B: Value | None = None

    @property
    def name(self) -> Text:
        return self.sheet.subject

    @property
    def is_simplified(self) -> bool:
        """Its energy is then for comparison only."""
        return self.method.magnitude == "simplified"
