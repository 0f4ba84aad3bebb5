"""A berth's chapter: its conditions, the energy of each ship, then the fender."""

from calcreport.calcs.berth.fender.report.chapter import (
    design_fender,
    design_temperatures,
    flexibility_of,
    record_fender,
)
from calcreport.calcs.berth.fender.report.conclusion import conclude_on_fender
from calcreport.calcs.berth.governing import name_governing
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.report.failures import name_failures
from calcreport.calcs.berth.report.flow import steps_taken
from calcreport.calcs.berth.ships import text as words
from calcreport.calcs.berth.ships.report.chapter import conclude_ships, describe_ships, design_ships
from calcreport.calcs.berth.ships.warnings.what_if import tell_ratios
from calcreport.calcs.berth.warnings import review_levels
from calcreport.calcs.flow import draw_flow
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet


def design_berth(sheet: Sheet, berth: Berth) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    _describe_berth(sheet, berth)
    flow = sheet.reserve()  # it stands first, and is known last
    if berth.fender:
        record_fender(sheet, berth.fender)
    particulars = describe_ships(sheet, berth.ships)
    structure = flexibility_of(sheet, berth)

    ships = design_ships(sheet, particulars, has_fender=bool(berth.fender))
    conclusion = sheet.in_conclusion()
    opening = conclusion.reserve()
    conclude_ships(conclusion, ships)

    if berth.fender:
        conclude_on_fender(conclusion, design_fender(sheet, berth, berth.fender, structure, ships))
        tell_ratios(ships)
    else:
        if berth.temperature:
            design_temperatures(sheet, berth.temperature)
        conclusion.say(words.ENERGIES_ONLY)
        for ship in (each for each in ships if each.exposure):
            ship.sheet.warn("risk", words.RISK_NEEDS_A_FENDER)
    name_failures(opening)
    name_governing(sheet, ships)

    caption = (
        Text("照査の手順", "Flow of the verification")
        if berth.fender
        else Text("算定の手順", "Flow of the calculation")
    )
    draw_flow(flow, list(steps_taken(sheet, berth, ships)), caption)


def _describe_berth(sheet: Sheet, berth: Berth) -> None:
    berth.annotate(sheet)
    tide = (berth.tide.high, berth.tide.low) if berth.tide else ()
    facility = (berth.structure, berth.water_depth, berth.crown_level, *tide, berth.design_life)
    small = (berth.small_fender.setback, berth.small_fender.height) if berth.small_fender else ()
    reactions = (berth.allowable_reaction, berth.fenders_in_contact, berth.allowable_block_reaction)
    given = (berth.fender_spacing, *small, *reactions, berth.stiffness, berth.pier_mass, berth.service_life)
    uses_density = any(ship.method.word != "simplified" for ship in berth.ships.values())
    sheet.conditions(
        Text("係留施設の条件", "Conditions of the berth"),
        (*facility, *given, berth.water_density if uses_density else None),
    )
    if berth.tide:
        review_levels(sheet, berth.tide.place)
    berth.warn_of_unused(sheet)
