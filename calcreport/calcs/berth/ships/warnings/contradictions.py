"""Warnings of particulars that do not fit each other. The limits are ours, and allow for the scatter of real ships."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses import kds
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import Velocity
from calcreport.calcs.berth.ships.warnings.what_if import warn_with_energy
from calcreport.calcs.nilim.ships import ShipSize, SizeMeasure, usual_measure
from calcreport.maths.numbers import significant

# The least and greatest plausible size, as multiples of what a regression gives.
_WIDE = 0.5, 2.0
_DISPLACEMENT_BY_DEADWEIGHT = 0.8, 1.6
_DOMESTIC_TONNAGE = 0.5, 1.5
_LEAST_DISPLACEMENT_PER_DOMESTIC_TON = 0.9  # a tenth over the deadweight of table 10
_MOST_DISPLACEMENT_PER_DEADWEIGHT = 8

_PROPORTIONS = {("L_pp", "B"): (2.5, 11.0), ("B", "d"): (1.6, 7.0), ("L_pp", "d"): (6.0, 50.0)}
_LEAST_SPACING_PER_LENGTH = 0.015


def warn_of_contradictions(ship: Particulars, velocity: Velocity) -> None:
    """Warn where a ship's tonnages, displacement and dimensions do not fit each other."""
    _warn_of_tonnages(ship, velocity)
    _warn_of_displacement(ship)
    _warn_of_dimensions(ship)


def _size_by(ship: Particulars, measure: SizeMeasure) -> ShipSize:
    """Return the ship as if only its size in this one measure were known."""
    return ShipSize(str(ship.type), {measure: ship.sizes[measure].number})


def _warn_of_tonnages(ship: Particulars, velocity: Velocity) -> None:
    """Warn of a gross tonnage that does not fit the deadweight or, for a car carrier, the displacement."""
    GT, DWT, M_s = ship.sizes.get("GT"), ship.sizes.get("DWT"), ship.sizes.get("DT")
    is_domestic = ship.type.is_one_of("car-carrier")
    if GT and DWT and (expected := _size_by(ship, "DWT").measured_in("GT")):
        low, high = _DOMESTIC_TONNAGE if is_domestic else _WIDE
        if low <= GT.number / expected <= high:
            return
        message = text.TONNAGES_DISAGREE.format(GT=GT, DWT=DWT, expected=significant(expected))
        if is_domestic:
            message += text.DOMESTIC_TONNAGE
        safer = {}
        if ship.coverage and (curves := velocity.curves) and velocity.size in (GT, DWT):
            size = _size_by(ship, "DWT" if curves.measure == "GT" else "GT").measured_in(curves.measure)
            assert size and velocity.size, "table 10 goes both ways"
            safer["V_b"] = velocity.V_b.si * curves.velocity_ratio(velocity.size.number, size)
            message += text.CURVE_AT_OTHER_SIZE.format(size=f"{significant(size)} {curves.measure}")
        warn_with_energy(ship, "GT_against_DWT", message, safer)
    elif is_domestic and GT and M_s and M_s < _LEAST_DISPLACEMENT_PER_DOMESTIC_TON * GT.number:
        ship.sheet.warn("GT_against_M_s", text.TONNAGE_TOO_GREAT.format(GT=GT, M_s=M_s) + text.DOMESTIC_TONNAGE)


def _warn_of_displacement(ship: Particulars) -> None:
    """Warn of a given displacement that is far from what the deadweight or the gross tonnage implies."""
    if not (M_s := ship.sizes.get("DT")):
        return
    measures: tuple[SizeMeasure, ...] = ("DWT", "GT")
    for measure in (each for each in measures if each in ship.sizes):
        size, alone = ship.sizes[measure], _size_by(ship, measure)
        key, fields = f"M_s_against_{measure}", {"M_s": M_s, "size": f"{size} {measure}"}
        if expected := alone.measured_in("DT") or kds.estimate_displacement(alone):
            low, high = _DISPLACEMENT_BY_DEADWEIGHT if measure == usual_measure(alone.type) == "DWT" else _WIDE
            if not low <= M_s.number / expected <= high:
                message = text.DISPLACEMENT_DISAGREES.format(expected=f"{significant(expected)} t", **fields)
                warn_with_energy(ship, key, message, {"M_s": expected})
        elif measure == "DWT" and M_s > _MOST_DISPLACEMENT_PER_DEADWEIGHT * size.number:
            ship.sheet.warn(key, text.DISPLACEMENT_TOO_GREAT.format(**fields))


def _warn_of_dimensions(ship: Particulars) -> None:
    """Warn of dimensions that are out of proportion to each other, and of fenders very close for the ship's length."""
    sheet, L_pp = ship.sheet, ship.L_pp
    for symbols, (low, high) in _PROPORTIONS.items():
        one, other = map(sheet.get, symbols)
        is_implied = symbols == ("L_pp", "d") and sheet.get("B")
        if one and other and not is_implied and not low <= (ratio := one.si / other.si) <= high:
            message = text.OUT_OF_PROPORTION.format(
                one=one.equation, other=other.equation, ratio=significant(ratio, 3), low=f"{low:g}", high=f"{high:g}"
            )
            sheet.warn("_against_".join(symbols), message)
    if (s := sheet.get("s")) and s.si < _LEAST_SPACING_PER_LENGTH * L_pp.si:
        sheet.warn("s_against_L_pp", text.FENDERS_CLOSE, s=s, L_pp=L_pp)
