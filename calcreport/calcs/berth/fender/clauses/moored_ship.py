"""Chooses which of a berth's ships is moored, and hands its hull to the mooring analysis."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.japan import RADIUS_OF_GYRATION
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.nilim.ships import conversion
from calcreport.common.errors import refusal
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.report.conditions import MooredShip


def record_moored_ship(sheet: Sheet, keys: Analysis | None, ships: Sequence[DesignShip]) -> "MooredShip | None":
    """Record the moored ship and its lines and load cases. Return None if no lines are given.

    A ship that is unknown, or whose energy is by the simplified method, is refused.
    """
    if not (keys and keys.lines):
        return None
    from calcreport.calcs.mooring.report.conditions import record_mooring  # most berths have none, and start sooner

    by_id, place = {each.sheet.scope.rpartition(".")[2]: each for each in ships}, keys.place_of("ship")
    if not (ship := by_id.get(str(keys.ship)) if keys.ship or len(ships) > 1 else ships[0]):
        raise refusal(text.WHICH_IS_MOORED, place, ids=", ".join(by_id))
    own = ship.sheet.unprinted()
    if ship.is_simplified or not ship.energy.C_m:
        raise refusal(text.SIMPLIFIED_IS_NOT_MOORED, place)
    r = own.get("r") or own.step(RADIUS_OF_GYRATION)
    GT = _gross_tonnage(own)
    hull = Hull(own.scope, ship.name, ship.M_s, ship.L_pp, own["B"], own["d"], ship.energy.C_m, r, ship.alpha, GT)
    return record_mooring(sheet, keys, hull)


def _gross_tonnage(ship: Sheet) -> Value | None:
    """Return the gross tonnage: as given, or converted from the deadweight and recorded. None if neither can be."""
    if given := ship.get("GT"):
        return given
    formula, DWT = conversion(str(ship["type"]), "DWT", "GT"), ship.get("DWT")
    return ship.under(ship["type"]).step(formula, DWT=DWT) if formula and DWT else None
