"""The results for a design ship, which the fender's design and the chapter read."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcreport.calcs.nilim.curves import VelocityCurves
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Velocity:
    """A ship's berthing velocity, with its coverage where that is known.

    `curves` are those that it was taken from or compared with, and `size` is the ship's size in their measure.
    """

    V_b: Value
    coverage: Value | None = None
    curves: VelocityCurves | None = None
    size: Value | None = None


@dataclass(frozen=True)
class Approach:
    """The geometry of a ship as it meets the fenders, in the Japanese standard's method."""

    B: Value
    s: Value
    theta: Value
    alpha: Value
    k: Value
    lever: Value


@dataclass(frozen=True)
class Energy:
    """A ship's berthing energy, with the factors and the geometry that its method has."""

    E_f: Value
    C_m: Value | None = None
    C_e: Value | None = None
    approach: Approach | None = None


@dataclass(frozen=True)
class Distribution:
    """The normal distribution of ln V for one ship, with a sentence that says where it comes from.

    `operands` holds `xi`, and either `ln_alpha`, `beta` and `X` (a regression on size) or `mu_v` (a plain mean).
    """

    origin: Text
    operands: Mapping[str, Value]


@dataclass(frozen=True)
class RiskInputs:
    """The inputs to the risk of exceeding the fender's energy.

    `distribution` is None if no curve or study holds for the ship.
    """

    distribution: Distribution | None
    N_b: Value | None
    p_lim: Value | None


@dataclass(frozen=True, eq=False)
class DesignShip:
    """A ship whose berthing energy has been calculated on `sheet`, which is its own.

    A value is None if it was not given, or is no part of the ship's method.
    """

    sheet: Sheet
    method: Value
    M_s: Value
    L_pp: Value
    velocity: Velocity
    energy: Energy
    theta: Value | None
    alpha: Value | None
    p_a: Value | None
    R_B: Value | None
    other_energies: Mapping[str, float]  # in kJ, by the key of the warning that gives each
    risk_inputs: RiskInputs | None

    @property
    def name(self) -> Text:
        """The ship's name in the report."""
        return self.sheet.subject

    @property
    def V_b(self) -> Value:
        """The berthing velocity."""
        return self.velocity.V_b

    @property
    def E_f(self) -> Value:
        """The berthing energy that the fender must absorb."""
        return self.energy.E_f

    @property
    def is_simplified(self) -> bool:
        """Whether the energy is by the simplified method, and so is for comparison only."""
        return self.method.magnitude == "simplified"
