"""Which of a berth's ships is moored, and what the analysis needs of it."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from calcreport.calcs.berth.ships import text as words
from calcreport.calcs.berth.ships.clauses.japan import RADIUS_OF_GYRATION
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.nilim.ships import conversion
from calcreport.common.errors import refusal
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.report.conditions import Moored


def moored_ship(sheet: Sheet, keys: Analysis | None, ships: Sequence[DesignShip]) -> "Moored | None":
    """None where no analysis is asked for."""
    if not (keys and keys.lines):
        return None
    from calcreport.calcs.mooring.report.conditions import record_mooring  # most berths have none, and start sooner

    by_id, place = {each.sheet.scope.rpartition(".")[2]: each for each in ships}, keys.place_of("ship")
    if not (ship := by_id.get(str(keys.ship)) if keys.ship or len(ships) > 1 else ships[0]):
        raise refusal(words.WHICH_IS_MOORED, place, ids=", ".join(by_id))
    own = ship.sheet.unprinted()
    if ship.is_simplified or not ship.energy.C_m:
        raise refusal(words.SIMPLIFIED_IS_NOT_MOORED, place)
    r = own.get("r") or own.step(RADIUS_OF_GYRATION)
    GT = _gross_tonnage(own)
    hull = Hull(own.scope, ship.name, ship.M_s, ship.L_pp, own["B"], own["d"], ship.energy.C_m, r, ship.alpha, GT)
    return record_mooring(sheet, keys, hull)


def _gross_tonnage(ship: Sheet) -> Value | None:
    if given := ship.get("GT"):
        return given
    formula, DWT = conversion(str(ship["type"]), "DWT", "GT"), ship.get("DWT")
    return ship.under(ship["type"]).step(formula, DWT=DWT) if formula and DWT else None
