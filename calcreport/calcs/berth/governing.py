"""Which of a berth's results another calculation should take, of those that are easily mistaken for each other."""

from collections.abc import Sequence

from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

# Each demand, and those that fall short of it: before the factors, at one deflection, or a mere guide.
_DEMANDS = {
    "E_f": ("E_N",),
    "R_s": ("R_cat", "R_r", "P"),
    "F_shear": ("F_10",),
    "p_hull": (),
}


def name_governing(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    def of_each(*keys: str) -> list[tuple[Value, DesignShip]]:
        return [(value, ship) for ship in ships for key in keys if (value := ship.sheet.get(key))]

    for key, lesser in _DEMANDS.items():
        if demands := of_each(key):
            most, ship = max(demands, key=lambda each: each[0].si)
            sheet.governs(most, (value for value, _ in of_each(key, *lesser) if value.si < most.si), ship.name)
    if capacities := of_each("E_s"):
        least, ship = min(capacities, key=lambda each: each[0].si)
        sheet.governs(least, (value for value, _ in of_each("E_cat", "E_contact") if value.si > least.si), ship.name)
