"""The order of a berth's calculation: its conditions, the energy of each ship, and then the fender."""

from collections.abc import Sequence

from calcreport.calcs.berth.declared_inputs import list_inputs
from calcreport.calcs.berth.fender.clauses.layout import DEFAULT_END_RATIO
from calcreport.calcs.berth.fender.report import conditions
from calcreport.calcs.berth.fender.report.chapter import design_fender
from calcreport.calcs.berth.fender.report.layout import print_layout
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.report.failures import print_failures
from calcreport.calcs.berth.report.flow import draw_berth_flow
from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.berth.ships.report.chapter import calculate_ships, conclude_ships, record_ships
from calcreport.calcs.berth.ships.warnings.what_if import add_check_ratios_to_warnings
from calcreport.calcs.berth.warnings import warn_of_tide_levels
from calcreport.calcs.kind import warn_of_unused
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

# Each demand, with the smaller values that could be mistaken for it: before the factors, at one deflection, or a guide.
_DEMANDS = {
    "E_f": ("E_N",),
    "R_s": ("R_cat", "R_r", "P"),
    "F_shear": ("F_10",),
    "p_hull": (),
}


def design_berth(sheet: Sheet, berth: Berth) -> None:
    """Calculate a berth and write its chapter. Without a fender, only the berthing energies are found."""
    sheet.heading(Text("設計条件", "Design conditions"))
    _describe_berth(sheet, berth)
    flow = sheet.reserve()  # the figure is printed here, but can be drawn only when all the checks are made
    if berth.fender:
        conditions.record_fender(sheet, berth.fender)
    particulars = record_ships(sheet, berth.ships)
    structure = conditions.record_flexible_structure(sheet, berth)

    ships = calculate_ships(sheet, particulars, has_fender=bool(berth.fender))
    ships = print_layout(sheet, particulars, ships)
    conclusion = sheet.in_conclusion()
    opening = conclusion.reserve()
    conclude_ships(conclusion, ships)

    if berth.fender:
        design_fender(sheet, berth, berth.fender, structure, ships)
        add_check_ratios_to_warnings(ships)
    else:
        if berth.temperature:
            conditions.record_temperatures(sheet, berth.temperature)
        conclusion.say(text.ENERGIES_ONLY)
        for ship in (each for each in ships if each.risk_inputs):
            ship.sheet.warn("risk", text.RISK_NEEDS_A_FENDER)
    print_failures(opening)
    _record_governing_values(sheet, ships)
    draw_berth_flow(flow, berth, ships)


def _describe_berth(sheet: Sheet, berth: Berth) -> None:
    """Print the engineer's notes and the table of the berth's inputs, and warn of doubtful or unused ones."""
    berth.annotate(sheet)
    leave_out = ["comparison", "temperature", "mooring", "pattern", "fender"]  # each has its own place in the chapter
    if all(ship.method.word == "simplified" for ship in berth.ships.values()):
        leave_out.append("water_density")
    inputs = list_inputs(berth, leave_out, {"fender_spacing": ["small_fender"], "service_life": ["water_density"]})
    if berth.length and not berth.end_distance:
        inputs.insert(inputs.index(berth.length) + 1, DEFAULT_END_RATIO)
    sheet.conditions(Text("係留施設の条件", "Conditions of the berth"), inputs)
    if berth.tide:
        warn_of_tide_levels(sheet, berth.tide.place)
    warn_of_unused(sheet, berth)


def _record_governing_values(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    """Mark the results that govern, so that a link to a similar but less safe result is warned of."""

    def of_each(*keys: str) -> list[tuple[Value, DesignShip]]:
        return [(value, ship) for ship in ships for key in keys if (value := ship.sheet.get(key))]

    for key, lesser in _DEMANDS.items():
        if demands := of_each(key):
            most, ship = max(demands, key=lambda each: each[0].si)
            sheet.governs(most, (value for value, _ in of_each(key, *lesser) if value.si < most.si), ship.name)
    if capacities := of_each("E_s"):
        least, ship = min(capacities, key=lambda each: each[0].si)
        sheet.governs(least, (value for value, _ in of_each("E_cat", "E_contact") if value.si > least.si), ship.name)
