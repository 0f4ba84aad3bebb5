"""What is found for a design ship, as the fender's design and the chapter read it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcreport.calcs.nilim.curves import VelocityCurves
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Velocity:
    """`curves` are those that it was taken from or compared with, and `size` is the ship's in their measure."""

    V_b: Value
    coverage: Value | None = None
    curves: VelocityCurves | None = None
    size: Value | None = None


@dataclass(frozen=True)
class Approach:
    """How the ship meets the fenders, in the standard's method."""

    B: Value
    s: Value
    theta: Value
    alpha: Value
    k: Value
    lever: Value


@dataclass(frozen=True)
class Energy:
    E_f: Value
    C_m: Value | None = None
    C_e: Value | None = None
    approach: Approach | None = None


@dataclass(frozen=True)
class Distribution:
    """Of ln V. It has `xi`, and `ln_alpha`, `beta` and `X`, or else `mu_v`."""

    origin: Text
    operands: Mapping[str, Value]


@dataclass(frozen=True)
class Exposure:
    """What the risk is found from. There is no `distribution` where no curve or study holds for the ship."""

    distribution: Distribution | None
    N_b: Value | None
    p_lim: Value | None


@dataclass(frozen=True, eq=False)
class DesignShip:
    """`sheet` is the ship's own. What is None was not given, or is no part of the ship's method."""

    sheet: Sheet
    method: Value
    M_s: Value
    L_pp: Value
    velocity: Velocity
    energy: Energy
    theta: Value | None = None
    alpha: Value | None = None
    p_a: Value | None = None
    R_B: Value | None = None
    other_energies: Mapping[str, float] = field(default_factory=dict)  # in kJ, by the warning that tells of each
    exposure: Exposure | None = None

    @property
    def name(self) -> Text:
        return self.sheet.subject

    @property
    def V_b(self) -> Value:
        return self.velocity.V_b

    @property
    def E_f(self) -> Value:
        return self.energy.E_f

    @property
    def is_simplified(self) -> bool:
        """Its energy is then for comparison only."""
        return self.method.magnitude == "simplified"
