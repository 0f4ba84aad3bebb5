"""Inputs that lower the berthing energy, and so need grounds."""

from collections.abc import Iterator

from calcreport.calcs.berth.fender.clauses.site import Site
from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.warnings.what_if import Doubt, energy_with
from calcreport.trace.values import Value

_USUAL_PARALLEL_RATIOS = 0.33, 0.5  # a third is typed as 0.33
_MIDWAY = 0.5
_QUARTER_POINT = 0.5
_LEAST_PIANC_VIRTUAL_MASS = 1.5
_ROUNDING = 1.005  # a stated factor may be the calculated one, rounded
TYPICAL_PARALLEL_RATIO = 0.4


def reductions(ship: Particulars, E_f: Value) -> Iterator[Doubt]:
    for doubt in _candidates(ship):
        is_stated = doubt.key in ("C_e_stated", "C_m_stated")
        other = energy_with(ship, doubt.instead)
        if other and other.number > E_f.number * (_ROUNDING if is_stated else 1 + 1e-9):
            yield doubt


def short_parallel_side(ship: Particulars) -> Iterator[Doubt]:
    """It is on the safe side for the energy, and as likely a slip."""
    if ship.alpha and ship.alpha < _USUAL_PARALLEL_RATIOS[0]:
        yield Doubt("alpha", text.SHORT_PARALLEL_SIDE.format(alpha=ship.alpha.equation))


def standard_energy(ship: Particulars) -> Value | None:
    """For a ship by PIANC, which has no parallel side among its inputs."""
    return energy_with(ship, {"alpha": TYPICAL_PARALLEL_RATIO, "k": _MIDWAY} | _spacing(ship), "japan")


def _candidates(ship: Particulars) -> Iterator[Doubt]:
    sheet, longest = ship.sheet, _USUAL_PARALLEL_RATIOS[1]
    if ship.alpha and ship.alpha > longest:
        yield Doubt("alpha", text.LONG_PARALLEL_SIDE.format(alpha=ship.alpha.equation), {"alpha": longest})
    if (k := sheet.get("k")) and k.number != _MIDWAY:
        yield Doubt("k", text.CONTACT_OFF_MIDWAY.format(k=k.equation), {"k": _MIDWAY})
    if (C_s := sheet.get("C_s")) and C_s < 1:
        yield Doubt("C_s", text.SOFTNESS.format(C_s=C_s.equation), {"C_s": 1})
    if (C_c := sheet.get("C_c")) and C_c < 1:
        site = Site.on(sheet)
        message = text.NO_CUSHION if site.is_sensitive else text.CUSHION
        yield Doubt("C_c", message.format(C_c=C_c.equation, structure=site.structure.wording), {"C_c": 1})
    if (K_c := sheet.get("K_c")) and K_c > sheet["d"]:
        yield Doubt("K_c_deep", text.DEEP_WATER.format(K_c=K_c, d=sheet["d"]), {"K_c": 0})
    if C_e := ship.stated.get("C_e"):
        if ship.alpha or sheet.get("x_ratio"):
            yield Doubt("C_e_stated", text.GEOMETRY_GIVES_MORE.format(C=C_e.equation), {"C_e": None} | _spacing(ship))
        else:
            yield Doubt("C_e_stated", text.UNDER_QUARTER_POINT.format(C=C_e.equation), {"C_e": _QUARTER_POINT})
    if C_m := ship.stated.get("C_m"):
        lacks_clearance = str(sheet.get("added_mass")) == "pianc" and not K_c
        instead = _LEAST_PIANC_VIRTUAL_MASS if lacks_clearance else None
        yield Doubt("C_m_stated", text.FORMULA_GIVES_MORE.format(C=C_m.equation), {"C_m": instead})


def _spacing(ship: Particulars) -> dict[str, float | None]:
    """Where none is given, a continuous fender line stands in."""
    return {} if ship.sheet.get("s") else {"s": 0}
