"""What a check is given: one ship berthing on one model of fender, or that fender under a moored ship."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from calcreport.calcs.berth.fender.clauses.curve import MakersCurve, Performance
from calcreport.calcs.berth.fender.clauses.factors import FactorTables
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, Site
from calcreport.calcs.berth.fender.clauses.structure import FlexibleStructure
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.mooring.clauses.berth_interface import FenderDemand
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check, Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.report.conditions import MooredShip


@dataclass(frozen=True)
class SharedConditions:
    """The conditions that are the same for every ship and every model of fender.

    `curve` is None if no performance curve is given, `structure` if the structure's energy is not counted, and `moored`
    if no mooring analysis is asked for.
    """

    site: Site
    pattern: Value
    tables: FactorTables
    curve: MakersCurve | None
    structure: FlexibleStructure | None
    moored: "MooredShip | None"


@dataclass(frozen=True)
class OperatingPoint:
    """The deflection and the force with which the fender stops one ship.

    `f_min` and `f_max` scale the standard curve to the lower and the upper curve. `deflection` lies on the lower curve.
    The force `P` lies on the upper curve, at `P_at` per cent. Both are None if the fender is too weak.
    """

    f_min: Value
    f_max: Value
    deflection: Value | None = None
    P: Value | None = None
    P_at: float = 0.0


@dataclass(eq=False)
class Berthing:
    """One ship berthing on one model of fender.

    The fields after `shared` are results, which the checks fill in for the later checks and the report. A result is
    None where its inputs are not given. `f_min` and `E_total` are found only where the structure's energy is counted.
    `proportional_checks` are the checks made whose demand is in proportion to the fender's reaction.
    """

    ship: DesignShip
    fender: FenderParticulars
    shared: SharedConditions
    E_s: Value = field(init=False)
    R_s: Value = field(init=False)
    F_shear: Value = field(init=False)
    V_E: Value = field(init=False)
    f_min: Value | None = None
    E_total: Value | None = None
    A_required: Value | None = None
    p_hull: Value | None = None
    S_E: Value | None = None
    point: OperatingPoint | None = None
    proportional_checks: list[Check] = field(default_factory=list)

    @property
    def sheet(self) -> Sheet:
        """The ship's own sheet, on which the checks are recorded."""
        return self.ship.sheet

    @property
    def absorbed(self) -> Value:
        """The energy that the fender absorbs, together with the structure's where that is counted."""
        return self.E_total or self.E_s


@dataclass(eq=False)
class MooredFender:
    """One model of fender under a moored ship.

    `y_a` is the `allowable` deflection as a length, and `s_b` is the set-back of any small fenders. `found` is the
    result of the mooring analysis, or None if there is none. The first check fills in `deflection`.
    """

    sheet: Sheet
    curve: Performance
    tables: FactorTables
    allowable: Value
    y_a: Value
    s_b: Value | None
    found: FenderDemand | None
    deflection: Check = field(init=False)


def find_check(sheet: Sheet, key: str) -> Check | None:
    """Return the check with this key that was recorded on the sheet, or None if there is none."""
    return sheet.ledger.checks.get(f"{sheet.scope}.{key}")
