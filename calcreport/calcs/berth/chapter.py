"""A berth's chapter: its conditions, the energy of each ship, then the fender."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.catalogue import ILLUSTRATIVE, is_illustrative
from calcreport.calcs.berth.fender.design import design_fender, record_fender
from calcreport.calcs.berth.fender.structure import flexibility_of
from calcreport.calcs.berth.fender.temperature import design_temperatures
from calcreport.calcs.berth.model import Berth
from calcreport.calcs.berth.ships import words
from calcreport.calcs.berth.ships.chapter import conclude_ships, describe_ships, design_ships
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet


def design_berth(sheet: Sheet, berth: Berth) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    _describe_berth(sheet, berth)
    if berth.fender:
        record_fender(sheet, berth.fender)
    particulars = describe_ships(sheet, berth.ships)
    structure = flexibility_of(sheet, berth)

    ships = design_ships(sheet, particulars)
    conclusion = sheet.in_conclusion()
    conclude_ships(conclusion, ships)

    if berth.fender:
        design_fender(sheet, berth, berth.fender, structure, [ship.sheet for ship in ships])
        _conclude_fender(conclusion, [ship.sheet for ship in ships])
    else:
        if berth.temperature:
            design_temperatures(sheet, berth.temperature)
        conclusion.say(words.ENERGIES_ONLY)


def _describe_berth(sheet: Sheet, berth: Berth) -> None:
    berth.annotate(sheet)
    given = (berth.fender_spacing, berth.allowable_reaction, berth.stiffness, berth.pier_mass, berth.service_life)
    uses_density = any(ship.method.word != "simplified" for ship in berth.ships.values())
    sheet.conditions(
        Text("係留施設の条件", "Conditions of the berth"),
        (berth.structure, *given, berth.water_density if uses_density else None),
    )
    berth.warn_of_unused(sheet, dict.fromkeys(berth.keys_not_applying(), False))


def _conclude_fender(sheet: Sheet, ships: Sequence[Sheet]) -> None:
    if verified := [ship for ship in ships if ship.get("R_s")]:
        message = Text(
            "防舷材から係留施設に作用する最大の反力は {R_s}、せん断力は {F_shear} である。",
            "The fender's greatest reaction on the structure is {R_s}, with a shear force {F_shear}.",
        )
        ship = max(verified, key=lambda ship: ship["R_s"].number)
        if name := sheet.get("fender"):
            sheet.say(Text("照査した防舷材は {name} である。", "The fender checked is {name}."), name=name.wording)
            if is_illustrative(str(name)):
                sheet.say(ILLUSTRATIVE)
        sheet.say(message, R_s=ship["R_s"].equation, F_shear=ship["F_shear"].equation)
        if areas := [area for each in verified if (area := each.get("A_required"))]:
            message = Text("必要な受衝面積は {area} である。", "The panel area required is {area}.")
            sheet.say(message, area=max(areas, key=lambda area: area.number).equation)
