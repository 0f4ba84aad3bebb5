"""Warnings of inputs and methods that may lower the berthing energy, and so need the engineer's grounds."""

from collections.abc import Iterator
from typing import NamedTuple

from calcreport.calcs.berth.fender.clauses.particulars import Site
from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.warnings.what_if import (
    OtherInputs,
    add_energy_to_warning,
    try_energy,
    warn_with_energy,
)
from calcreport.common.text import Text
from calcreport.trace.values import Value

_USUAL_PARALLEL_RATIOS = 0.33, 0.5  # a third is typed as 0.33
_MIDWAY = 0.5
_QUARTER_POINT = 0.5
_LEAST_PIANC_VIRTUAL_MASS = 1.5
_ROUNDING = 1.005  # a stated factor may be the calculated one, rounded
_TYPICAL_PARALLEL_RATIO = 0.4


class _Reduction(NamedTuple):
    """An input that may lower the energy: its warning, and the inputs that would take no reduction."""

    key: str
    message: Text
    safer: OtherInputs


def warn_of_reductions(ship: Particulars, E_f: Value) -> None:
    """Warn of each input that lowers the energy below what the usual value gives, and of all of them together.

    If there is any, `E_f` is restricted, so that a calculation that takes it is warned too.
    """
    reductions = [each for each in _possible_reductions(ship) if _lowers_energy(ship, each, E_f)]
    if reductions:
        symbols = Text.listed(Text.symbol(next(iter(each.safer))) for each in reductions)
        ship.sheet.restrict(E_f, "reduced", text.REDUCED.format(symbols=symbols))
    for each in reductions:
        warn_with_energy(ship, *each)
    if len(reductions) > 1:
        without_any = {symbol: number for each in reductions for symbol, number in each.safer.items()}
        warn_with_energy(ship, "E_f_reductions", text.ALL_REDUCTIONS.format(count=len(reductions)), without_any)


def warn_of_short_parallel_side(ship: Particulars) -> None:
    """Warn of an unusually short parallel side. It is on the safe side for the energy, but is probably a mistake."""
    if ship.alpha and ship.alpha < _USUAL_PARALLEL_RATIOS[0]:
        ship.sheet.warn("alpha", text.SHORT_PARALLEL_SIDE, alpha=ship.alpha.equation)


def warn_of_pianc_energy(ship: Particulars, has_fender: bool) -> None:
    """Warn that an energy by PIANC 2002 is not the Japanese standard's, and give the standard's beside it.

    The energy alone needs no warning, but a check on it could be taken for the standard's check. So the warning is
    given only if there is a fender, or if another calculation takes the energy.
    """
    if ship.method.is_one_of("pianc-2002"):
        ship.sheet.restrict(ship.sheet["E_N"], "not_standard", text.NOT_THE_STANDARDS)
        if has_fender:
            alpha = _TYPICAL_PARALLEL_RATIO  # PIANC's method has no parallel side among its inputs
            ship.sheet.warn("E_f", text.NOT_THE_STANDARDS + text.BY_THE_STANDARD.format(alpha=alpha))
            add_energy_to_warning(ship, "E_f", {"alpha": alpha, "k": _MIDWAY} | _assumed_spacing(ship), "japan")


def _lowers_energy(ship: Particulars, reduction: _Reduction, E_f: Value) -> bool:
    """Return whether the energy would be greater with the reduction's safer inputs. Nothing is recorded."""
    margin = _ROUNDING if reduction.key in ("C_e_stated", "C_m_stated") else 1 + 1e-9
    other = try_energy(ship, reduction.safer)
    return other is not None and other.number > E_f.number * margin


def _possible_reductions(ship: Particulars) -> Iterator[_Reduction]:
    """Yield each input that may lower the energy, with its warning and the safer inputs to try instead."""
    sheet, longest = ship.sheet, _USUAL_PARALLEL_RATIOS[1]
    if ship.alpha and ship.alpha > longest:
        yield _Reduction("alpha", text.LONG_PARALLEL_SIDE.format(alpha=ship.alpha.equation), {"alpha": longest})
    if (k := sheet.get("k")) and k.number != _MIDWAY:
        yield _Reduction("k", text.CONTACT_OFF_MIDWAY.format(k=k.equation), {"k": _MIDWAY})
    if (C_s := sheet.get("C_s")) and C_s < 1:
        yield _Reduction("C_s", text.SOFTNESS.format(C_s=C_s.equation), {"C_s": 1})
    if (C_c := sheet.get("C_c")) and C_c < 1:
        site = Site.on(sheet)
        message = text.NO_CUSHION if site.is_sensitive else text.CUSHION
        yield _Reduction("C_c", message.format(C_c=C_c.equation, structure=site.structure.wording), {"C_c": 1})
    if (K_c := sheet.get("K_c")) and K_c > sheet["d"]:
        yield _Reduction("K_c_deep", text.DEEP_WATER.format(K_c=K_c, d=sheet["d"]), {"K_c": 0})
    if C_e := ship.stated.get("C_e"):
        if ship.alpha or sheet.get("x_ratio"):
            message, safer = text.GEOMETRY_GIVES_MORE, {"C_e": None} | _assumed_spacing(ship)
        else:
            message, safer = text.UNDER_QUARTER_POINT, {"C_e": _QUARTER_POINT}
        yield _Reduction("C_e_stated", message.format(C=C_e.equation), safer)
    if C_m := ship.stated.get("C_m"):
        lacks_clearance = str(sheet.get("added_mass")) == "pianc" and not K_c
        instead = _LEAST_PIANC_VIRTUAL_MASS if lacks_clearance else None
        yield _Reduction("C_m_stated", text.FORMULA_GIVES_MORE.format(C=C_m.equation), {"C_m": instead})


def _assumed_spacing(ship: Particulars) -> dict[str, float | None]:
    """Return a fender spacing of zero, which is a continuous line of fenders, if the berth gives no spacing."""
    return {} if ship.sheet.get("s") else {"s": 0}
