"""The section of the chapter on the layout of the fenders along the berth."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.berth.fender.clauses import layout
from calcreport.calcs.berth.fender.text import layout as text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.berth.ships.warnings.what_if import try_energy, warn_with_energy
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet

_NOTABLY_MORE = 1.005


def print_layout(sheet: Sheet, particulars: Sequence[Particulars], ships: Sequence[DesignShip]) -> list[DesignShip]:
    """Record and print the number of fenders and the estimated bow radii, where they are asked for.

    Return the ships, each with its estimated radius if it has one. The refusals of all the ships are raised together.
    """
    to_estimate = [ship for ship in ships if ship.sheet.get("L_oa") and not ship.is_simplified]
    if sheet.get("L_q") or to_estimate:
        sheet.heading(Text("防舷材の配置", "Layout of the fenders"))
    if sheet.get("L_q"):
        layout.calculate_number_of_fenders(sheet)
        _warn_of_short_berth(sheet, ships)
        for each, ship in zip(particulars, ships, strict=True):
            _warn_of_closer_spacing(each, ship)
    if to_estimate:
        sheet.say(text.BOW_IS_ESTIMATED)
    estimated, problems = {}, Problems()
    for ship in to_estimate:
        sheet.heading(ship.name, 3)
        with problems.gathered():
            estimated[ship] = replace(ship, R_B=layout.estimate_bow_radius(ship))
    problems.raise_any()
    return [estimated.get(ship, ship) for ship in ships]


def _warn_of_short_berth(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    """Warn if a berth is shorter than its longest ship. A dolphin or a detached pier may well be."""
    L_q, longest = sheet["L_q"], max(ships, key=lambda ship: ship.L_pp.si)
    if L_q < longest.L_pp and not sheet["structure"].is_one_of("dolphin", "detached-pier"):
        sheet.warn("L_q_short", text.SHORT_BERTH, L_q=L_q, ship=longest.name, L_pp=longest.L_pp)


def _warn_of_closer_spacing(particulars: Particulars, ship: DesignShip) -> None:
    """Warn if the spacing as set out gives the ship more energy than the stated one, as it can where k > 0.5."""
    s, s_a = ship.sheet["s"], ship.sheet["s_actual"]
    closer = {"s": s_a.si}
    if ship.energy.approach and (other := try_energy(particulars, closer)) and other.si > _NOTABLY_MORE * ship.E_f.si:
        warn_with_energy(particulars, "s_actual", text.CLOSER_GIVES_MORE.format(s_a=s_a, s=s), closer)
