"""What a berth's conclusion says of its fender."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.contact import is_contact_unknown, is_mounted
from calcreport.calcs.berth.fender.clauses.levels import misses_the_panel
from calcreport.calcs.berth.fender.clauses.particulars import is_illustrative
from calcreport.calcs.berth.fender.clauses.verification import Verified
from calcreport.calcs.berth.fender.text import checks as words
from calcreport.calcs.berth.fender.text import contact as contact_words
from calcreport.calcs.berth.fender.text import levels as level_words
from calcreport.common.text import BLANK
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@dataclass(frozen=True)
class FenderDesign:
    """`verified` is empty where no model of a catalogue passes, or every ship is by the simplified method."""

    name: Value | None
    is_selected: bool
    verified: Sequence[Verified]


def conclude_on_fender(sheet: Sheet, design: FenderDesign) -> None:
    if not design.verified:
        return
    if design.name and design.is_selected:  # an illustrative catalogue has a warning of its own
        sheet.say(words.FENDER_SELECTED, name=design.name.wording)
    elif design.name:
        caveat = words.ILLUSTRATIVE if is_illustrative(str(design.name)) else BLANK
        sheet.say(words.FENDER_CHECKED + caveat, name=design.name.wording)
    _on_contact(sheet, design.verified)
    _on_energy(sheet, design.verified)
    hardest = max(design.verified, key=lambda each: each.R_s.number)
    sheet.say(words.GREATEST_FORCES, R_s=hardest.R_s.equation, F_shear=hardest.F_shear.equation)
    if sums := [R_sum for each in design.verified if (R_sum := each.ship.sheet.get("R_sum"))]:
        sheet.say(words.GREATEST_SUM, R_sum=max(sums, key=lambda R_sum: R_sum.number).equation)
    _on_the_panel(sheet, design.verified)


def _on_contact(sheet: Sheet, verified: Sequence[Verified]) -> None:
    """Name the ships that fail on a part of a fender with no panel, or else the one that meets the least of it."""
    for ship in (each.ship for each in verified if is_contact_unknown(each.ship.sheet)):
        sheet.say(contact_words.CONTACT_UNKNOWN + contact_words.WHOLE_LENGTH_AT_MOST, ship=ship.name)
    partial = sorted((each for each in verified if _share_met(each) < 1), key=_share_met)
    for each in [each for each in partial if _lacks_energy(each)] or partial[:1]:
        own = each.ship.sheet
        if is_mounted(own, "horizontal"):
            sheet.say(contact_words.NOT_COVERED, ship=each.ship.name, h=own["h_contact"], h_p=own["h_p"])
        else:
            remedy = contact_words.MOVE_THE_FENDER if _lacks_energy(each) else BLANK
            sheet.say(contact_words.ONLY_A_PART + remedy, ship=each.ship.name, L_c=own["L_contact"], L_f=own["L_f"])


def _share_met(verified: Verified) -> float:
    L_c = verified.ship.sheet.get("L_contact")
    return round(L_c.si / verified.ship.sheet["L_f"].si, 9) if L_c else 1


def _lacks_energy(verified: Verified) -> bool:
    return bool((verified.E_total or verified.E_s) < verified.ship.E_f)


def _is_too_weak(verified: Verified) -> bool:
    """Tell whether the energy would be too little even if the hull met the whole fender."""
    share = _share_met(verified)
    return _lacks_energy(verified) and 0 < (verified.E_total or verified.E_s).si < share * verified.ship.E_f.si


def _on_energy(sheet: Sheet, verified: Sequence[Verified]) -> None:
    if any(map(_is_too_weak, verified)):
        sheet.say(words.TOO_LITTLE_ENERGY)
    helped = [(each, each.E_total) for each in verified if each.E_total and each.E_s < each.ship.E_f <= each.E_total]
    if helped:
        worst, E_total = max(helped, key=lambda each: each[0].ship.E_f.si / each[0].E_s.si)
        sentence = words.ONLY_WITH_THE_STRUCTURE + (words.SO_FOR_SEVERAL if helped[1:] else BLANK)
        energies = {"E_s": worst.E_s.equation, "E_f": worst.ship.E_f.equation, "E_total": E_total.equation}
        sheet.say(sentence, ship=worst.ship.name, count=len(helped), **energies)


def _is_bare(verified: Verified) -> bool:
    return bool(verified.ship.sheet.get("mounting")) and not verified.ship.sheet.get("A_p")


def _on_the_panel(sheet: Sheet, verified: Sequence[Verified]) -> None:
    """The area required is for a hull that meets the whole panel, so alone it would not explain a failure."""
    missing = [each.ship for each in verified if misses_the_panel(each.ship) and not _is_bare(each)]
    for ship in missing:
        sheet.say(level_words.MOVE_THE_PANEL, ship=ship.name, h=ship.sheet["h_contact"], h_p=ship.sheet["h_p"])
    if areas := [each.A_required for each in verified if each.A_required]:
        sentence = level_words.AREA_FOR_FULL_CONTACT if missing else words.AREA_REQUIRED
        sheet.say(sentence, area=max(areas, key=lambda area: area.number).equation)
