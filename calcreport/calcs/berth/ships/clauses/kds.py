"""A ship's displacement by the regressions of the Korean port standard, KDS 64 10 10 §4.1.2.2."""

from functools import cache

from calcreport.calcs.documents import KDS_64
from calcreport.calcs.nilim.ships import DISPLACEMENT, ShipSize, SizeMeasure
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.maths.evaluation import evaluate

SOURCE = KDS_64.at(Text("第4.1.2.2項", "§4.1.2.2"))

_ROWS: dict[str, tuple[str, SizeMeasure]] = {
    "cargo": ("1.174", "DWT"),
    "bulk": ("1.174", "DWT"),
    "container": ("1.385", "DWT"),
    "tanker": ("1.235", "DWT"),
    "roro": ("1.022", "GT"),
    "car-carrier": ("0.751", "GT"),  # the international tonnage
    "lpg": ("1.400", "GT"),
    "lng": ("1.118", "GT"),
    "passenger": ("0.573", "GT"),
    "ferry": ("1.279", "GT"),
}
_LONG_DISTANCE_FERRY = "1.240"


def measure_of(ship_type: str) -> SizeMeasure | None:
    """Return the measure of size that the regression for a type takes, or None if the type has no regression."""
    return _ROWS[ship_type][1] if ship_type in _ROWS else None


@cache
def regression(ship_type: str, is_long_route: bool = False) -> Formula:
    """Return the formula for the displacement from the size X. `is_long_route` is only for a ferry."""
    coefficient = _LONG_DISTANCE_FERRY if is_long_route else _ROWS[ship_type][0]
    return Formula(f"M_s = {coefficient} * X", DISPLACEMENT.title, SOURCE, "t", taken_in={"X": ""})


def estimate_displacement(ship: ShipSize) -> float | None:
    """Return the displacement in tonnes for a warning, untraced, or None if the regression cannot be applied.

    A car carrier has none, because its `gt` is the domestic tonnage and the regression takes the international.
    """
    measure = measure_of(ship.type)
    size = ship.measured_in(measure) if measure and ship.type != "car-carrier" else None
    return evaluate(regression(ship.type).tree, {"X": size}) if size else None
