"""The velocities that past designs have used (§3.2 to §3.7), and what falls far below them."""

from dataclasses import dataclass
from math import inf

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim import words
from calcreport.calcs.nilim.ships import SHIP_TYPE, ShipSize, usual_measure
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

SOURCE = NILIM_864.at(Text("§3.2～3.7", "§3.2 to §3.7"))


@dataclass(frozen=True)
class PastVelocities:
    """In m/s, for `sizes` in the usual measure of the ship's type."""

    sizes: tuple[float, float]
    least: float
    greatest: float


PAST_VELOCITIES: dict[str, tuple[PastVelocities, ...]] = {
    "container": (PastVelocities((30_000, 70_000), 0.10, 0.15), PastVelocities((70_000, 140_000), 0.10, 0.10)),
    "cargo": (
        PastVelocities((0, 5_000), 0.10, 0.30),
        PastVelocities((5_000, 35_000), 0.10, 0.15),
        PastVelocities((35_000, 55_000), 0.10, 0.10),
    ),
    "bulk": (PastVelocities((0, 150_000), 0.05, 0.15), PastVelocities((150_000, 350_000), 0.05, 0.12)),
    "tanker": (PastVelocities((0, 500_000), 0.05, 0.20),),
    "lng": (PastVelocities((90_000, 125_000), 0.10, 0.15), PastVelocities((125_000, inf), 0.15, 0.15)),
    "ferry": (PastVelocities((0, 10_000), 0.15, 0.30),),
}
_LEAST_OF_ALL = min(row.least for rows in PAST_VELOCITIES.values() for row in rows)
_LEAST_OF_MOST = 0.10  # of every type but bulk carriers and tankers
_FAR_BELOW = 2 / 3  # no published curve at 90 % falls under this share of the past designs


def past_velocities(ship_type: str, size: float) -> PastVelocities | None:
    return next((row for row in PAST_VELOCITIES.get(ship_type, ()) if row.sizes[0] <= size <= row.sizes[1]), None)


def warn_if_slow(sheet: Sheet, V_b: Value) -> float | None:
    """For the ship on `sheet`. Where it warns, it gives the least velocity of past designs, in m/s."""
    ship = ShipSize.on(sheet)
    if rows := PAST_VELOCITIES.get(ship.type):
        row = past_velocities(ship.type, ship.measured_in(usual_measure(ship.type)) or 0)
        least = row.least if row else min(each.least for each in rows)
        practice = words.PRACTICE_OF_TYPE.format(type=SHIP_TYPE.words[ship.type], least=f"{least:.2f} m/s")
    else:
        least = _LEAST_OF_MOST if ship.type else _LEAST_OF_ALL
        practice = (words.PRACTICE_OF_MOST if ship.type else words.PRACTICE_OF_ALL).format(least=f"{least:.2f} m/s")
    if V_b.si >= max(round(_FAR_BELOW * least, 3), _LEAST_OF_ALL):
        return None
    message = words.FAR_BELOW_PRACTICE.format(V_b=V_b, source=SOURCE.label) + practice
    sheet.warn("V_b_slow", message)
    sheet.restrict(V_b, "slow_velocity", message)
    return least
