"""What a berth's conclusion says of its fender."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.levels import misses_the_panel
from calcreport.calcs.berth.fender.particulars import is_illustrative
from calcreport.calcs.berth.fender.verification import Verified
from calcreport.calcs.berth.fender.words import checks as words
from calcreport.calcs.berth.fender.words import levels as level_words
from calcreport.common.frozen import frozen
from calcreport.common.text import BLANK
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


@frozen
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
    _on_energy(sheet, design.verified)
    hardest = max(design.verified, key=lambda each: each.R_s.number)
    sheet.say(words.GREATEST_FORCES, R_s=hardest.R_s.equation, F_shear=hardest.F_shear.equation)
    if sums := [R_sum for each in design.verified if (R_sum := each.ship.sheet.get("R_sum"))]:
        sheet.say(words.GREATEST_SUM, R_sum=max(sums, key=lambda R_sum: R_sum.number).equation)
    _on_the_panel(sheet, design.verified)


def _on_energy(sheet: Sheet, verified: Sequence[Verified]) -> None:
    if any((each.E_total or each.E_s) < each.ship.E_f for each in verified):
        sheet.say(words.TOO_LITTLE_ENERGY)
    helped = [(each, each.E_total) for each in verified if each.E_total and each.E_s < each.ship.E_f <= each.E_total]
    if helped:
        worst, E_total = max(helped, key=lambda each: each[0].ship.E_f.si / each[0].E_s.si)
        sentence = words.ONLY_WITH_THE_STRUCTURE + (words.SO_FOR_SEVERAL if helped[1:] else BLANK)
        energies = {"E_s": worst.E_s.equation, "E_f": worst.ship.E_f.equation, "E_total": E_total.equation}
        sheet.say(sentence, ship=worst.ship.name, count=len(helped), **energies)


def _on_the_panel(sheet: Sheet, verified: Sequence[Verified]) -> None:
    """The area required is for a hull that meets the whole panel, so alone it would not explain a failure."""
    missing = [each.ship for each in verified if misses_the_panel(each.ship)]
    for ship in missing:
        sheet.say(level_words.MOVE_THE_PANEL, ship=ship.name, h=ship.sheet["h_contact"], h_p=ship.sheet["h_p"])
    if areas := [each.A_required for each in verified if each.A_required]:
        sentence = level_words.AREA_FOR_FULL_CONTACT if missing else words.AREA_REQUIRED
        sheet.say(sentence, area=max(areas, key=lambda area: area.number).equation)
