"""The sentences of a berth's conclusion that concern its fender."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.cases import Berthing, find_check
from calcreport.calcs.berth.fender.clauses.contact import is_contact_unknown, is_mounted
from calcreport.calcs.berth.fender.clauses.particulars import is_illustrative
from calcreport.calcs.berth.fender.clauses.shape import has_no_panel
from calcreport.calcs.berth.fender.report.specification import name_the_fender
from calcreport.calcs.berth.fender.text import checks as text
from calcreport.calcs.berth.fender.text import contact as contact_text
from calcreport.calcs.berth.fender.text import levels as level_text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.text import BLANK
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


def conclude_on_fender(sheet: Sheet, name: Value | None, is_selected: bool, berthings: Sequence[Berthing]) -> None:
    """Print which fender was checked or selected, its greatest forces, and what must change if it fails."""
    if name:  # an illustrative catalogue has a warning of its own
        caveat = text.ILLUSTRATIVE if is_illustrative(str(name)) and not is_selected else BLANK
        sheet.say(name_the_fender(sheet, name, is_selected) + caveat)
    _conclude_on_contact(sheet, berthings)
    _conclude_on_energy(sheet, berthings)
    hardest = max(berthings, key=lambda each: each.R_s.number)
    sheet.say(text.GREATEST_FORCES, R_s=hardest.R_s.equation, F_shear=hardest.F_shear.equation)
    if sums := [R_sum for each in berthings if (R_sum := each.sheet.get("R_sum"))]:
        sheet.say(text.GREATEST_SUM, R_sum=max(sums, key=lambda R_sum: R_sum.number).equation)
    _conclude_on_panel(sheet, berthings)


def _conclude_on_contact(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Print which ships meet only a part of a fender with no panel: those that fail, or else the worst.

    A sentence is also printed for each ship whose contact is unknown.
    """
    for ship in (each.ship for each in berthings if is_contact_unknown(each.sheet)):
        sheet.say(contact_text.CONTACT_UNKNOWN + contact_text.WHOLE_LENGTH_AT_MOST, ship=ship.name)
    partial = sorted((each for each in berthings if _share_met(each) < 1), key=_share_met)
    for each in [each for each in partial if _lacks_energy(each)] or partial[:1]:
        own = each.sheet
        if is_mounted(own, "horizontal"):
            sheet.say(contact_text.NOT_COVERED, ship=each.ship.name, h=own["h_contact"], h_p=own["h_p"])
        else:
            remedy = contact_text.MOVE_THE_FENDER if _lacks_energy(each) else BLANK
            sheet.say(contact_text.ONLY_A_PART + remedy, ship=each.ship.name, L_c=own["L_contact"], L_f=own["L_f"])


def _share_met(berthing: Berthing) -> float:
    """Return the fraction of the fender's length that the hull compresses."""
    L_c = berthing.sheet.get("L_contact")
    return round(L_c.si / berthing.sheet["L_f"].si, 9) if L_c else 1


def _lacks_energy(berthing: Berthing) -> bool:
    return bool(berthing.absorbed < berthing.ship.E_f)


def _is_too_weak(berthing: Berthing) -> bool:
    """Return whether the energy would be too little even if the hull met the whole fender."""
    share = _share_met(berthing)
    return _lacks_energy(berthing) and 0 < berthing.absorbed.si < share * berthing.ship.E_f.si


def _conclude_on_energy(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Print a sentence if the fender is too weak, and one if it passes only with the structure's energy."""
    if any(map(_is_too_weak, berthings)):
        sheet.say(text.TOO_LITTLE_ENERGY)
    helped = [(each, each.E_total) for each in berthings if each.E_total and each.E_s < each.ship.E_f <= each.E_total]
    if helped:
        worst, E_total = max(helped, key=lambda each: each[0].ship.E_f.si / each[0].E_s.si)
        sentence = text.ONLY_WITH_THE_STRUCTURE + (text.SO_FOR_SEVERAL if helped[1:] else BLANK)
        energies = {"E_s": worst.E_s.equation, "E_f": worst.ship.E_f.equation, "E_total": E_total.equation}
        sheet.say(sentence, ship=worst.ship.name, count=len(helped), **energies)


def _conclude_on_panel(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Name the ships that meet too little of the panel, and give the panel area required.

    That area is for a hull that meets the whole panel, so by itself it would not explain such a failure.
    """
    missing = [each.ship for each in berthings if not has_no_panel(each.sheet) and _misses_the_panel(each.ship)]
    for ship in missing:
        sheet.say(level_text.MOVE_THE_PANEL, ship=ship.name, h=ship.sheet["h_contact"], h_p=ship.sheet["h_p"])
    if areas := [each.A_required for each in berthings if each.A_required]:
        sentence = level_text.AREA_FOR_FULL_CONTACT if missing else text.AREA_REQUIRED
        sheet.say(sentence, area=max(areas, key=lambda area: area.number).equation)


def _misses_the_panel(ship: DesignShip) -> bool:
    """Return whether a check of the contact fails while a part of the panel is out of contact."""
    found = (find_check(ship.sheet, key) for key in ("contact", "contact_pressure"))
    return any(each and each.passed is False for each in found) and ship.sheet["h_0"].si > 0
