"""Warnings that compare a ship's displacement and velocity with the estimates of other sources."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses import kds
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.warnings.what_if import add_energy_to_warning
from calcreport.calcs.nilim.past_designs import PastDesigns, warn_if_slow
from calcreport.calcs.nilim.ships import ShipSize
from calcreport.maths.numbers import significant
from calcreport.trace.values import Value


def warn_of_low_displacement(ship: Particulars, M_s: Value) -> None:
    """Warn that a displacement from table 10 may be low, or that another one is less than the deadweight."""
    if not ship.inputs.displacement:
        estimated = text.FERRY_DISPLACEMENT_ESTIMATED if ship.type.is_one_of("ferry") else text.DISPLACEMENT_ESTIMATED
        ship.sheet.warn("M_s", estimated, M_s=M_s)
    elif (DWT := ship.sizes.get("DWT")) and M_s < DWT.number:
        ship.sheet.warn("M_s", text.LIGHTER_THAN_DEADWEIGHT, M_s=M_s, DWT=DWT)


def add_kds_estimate(ship: Particulars) -> None:
    """Add the Korean standard's displacement, and its energy, to the warning about a displacement from table 10."""
    given = ShipSize(str(ship.type), {measure: size.number for measure, size in ship.sizes.items()})
    if not ship.inputs.displacement and (M_s := kds.estimate_displacement(given)):
        ship.sheet.add_to_warning("M_s", text.KDS_GIVES.format(source=kds.SOURCE.label, M_s=f"{significant(M_s)} t"))
        add_energy_to_warning(ship, "M_s", {"M_s": M_s})


def compare_with_past_designs(ship: Particulars, V_b: Value) -> tuple[str, float] | None:
    """Print how the velocity compares with past designs, and warn if it is lower.

    Return the key of the warning and the least past velocity in m/s, or None if there is no warning.
    """
    practice = PastDesigns(ShipSize.on(ship.sheet))
    ship.sheet.say(practice.describe(V_b))
    if least := warn_if_slow(ship.sheet, V_b):
        return "V_b_slow", least
    least = practice.warn_if_below(ship.sheet, V_b)
    return ("V_b_below_practice", least) if least else None


def add_past_velocity(ship: Particulars, key: str, V_b: float) -> None:
    """Add to the warning `key` what the energy would be at the velocity of past designs, `V_b` in m/s."""
    ship.sheet.add_to_warning(key, text.AT_PAST_VELOCITY.format(V_b=f"{V_b:.2f} m/s"))
    add_energy_to_warning(ship, key, {"V_b": V_b})
