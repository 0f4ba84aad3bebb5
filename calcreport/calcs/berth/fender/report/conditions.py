"""Records and prints what the fender's checks rest on: its particulars, the structure, temperatures and factors."""

from collections.abc import Sequence

from calcreport.calcs.berth.declared_inputs import list_inputs
from calcreport.calcs.berth.fender.clauses import catalogue, factors, moored_ship, temperature, verification
from calcreport.calcs.berth.fender.clauses.cases import SharedConditions
from calcreport.calcs.berth.fender.clauses.curve import record_curve
from calcreport.calcs.berth.fender.clauses.particulars import Site, is_illustrative
from calcreport.calcs.berth.fender.clauses.pattern import choose_pattern
from calcreport.calcs.berth.fender.clauses.structure import (
    FlexibleStructure,
    Spring,
    record_load_curve,
    require_flexible,
)
from calcreport.calcs.berth.fender.inputs.berth import Temperature
from calcreport.calcs.berth.fender.inputs.fender import FENDER_NAME, Fender
from calcreport.calcs.berth.fender.report import figures, tables
from calcreport.calcs.berth.fender.text import checks, curves
from calcreport.calcs.berth.fender.text import factors as factor_text
from calcreport.calcs.berth.fender.warnings import mounting, shape
from calcreport.calcs.berth.fender.warnings.temperature_records import warn_of_records
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.errors import Problems, refusal
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet

_DRY_RUBBER_FRICTION = 0.3


def record_fender(sheet: Sheet, fender: Fender) -> None:
    """Record and print the fender's inputs. Refuse those that conflict, and warn of unlikely ones."""
    if fender.name and fender.catalogue:
        raise refusal(checks.NAMED_BY_CATALOGUE, fender.place_of("name"))
    name = None
    if fender.name:
        typed = fender.name.plain("en")
        name = sheet.word("fender", FENDER_NAME, typed, fender.name, Input(fender.place_of("name"), typed))
    shape.require_keys_to_fit(fender)
    mounting.require_length_to_match(fender)
    inputs = list_inputs(fender, ["factors"], {"levels": ["length", "mounting", "rows", "row_spacing", "tolerance"]})
    inputs += (each.named(f"L_{number}") for number, each in enumerate(fender.lengths, 1))
    sheet.conditions(Text("防舷材の諸元", "Particulars of the fender"), (name, *inputs))
    shape.require_rows_to_be_placed(sheet, fender)
    mounting.warn_of_length(sheet, fender)
    if fender.ratings_per_metre and not fender.catalogue:
        catalogue.calculate_whole_ratings(sheet)
    if fender.levels:
        mounting.warn_of_face_levels(sheet)
    if name and is_illustrative(str(name)):
        sheet.say(checks.ILLUSTRATIVE)
    if (mu := sheet["mu"]) < _DRY_RUBBER_FRICTION:
        sheet.say(checks.LOW_FRICTION, mu=mu.equation)


def record_flexible_structure(sheet: Sheet, berth: Berth) -> FlexibleStructure | None:
    """Return the structure whose energy is counted, printing any curve. Return None if it is not."""
    site, table = Site.on(sheet), berth.load_deflection
    if site.C or table:
        require_flexible(sheet, berth, site)
    if not table:
        return Spring(site.C) if site.C else None
    curve = record_load_curve(sheet, table, site.R_f)
    tables.print_load_curve(sheet, table, curve, curve.record_energy_at_each_point(sheet))
    return curve


def record_temperatures(sheet: Sheet, given: Temperature) -> temperature.Temperatures:
    """Record, print and return the design temperatures, whether stated or found from records.

    A stated low temperature above the high one is refused. Records are drawn, and warned of if they are doubtful.
    """
    title = Text("設計に用いる気温", "Design temperatures")
    sheet.heading(title, 3)
    if not (means := given.records):
        sheet.say(factor_text.TEMPERATURES_STATED)
        sheet.conditions(title, list_inputs(given))
        low, high = sheet["T_low"], sheet["T_high"]
        sheet.require(low <= high, factor_text.LOW_ABOVE_HIGH, given.place, low=low, high=high)
        return temperature.Temperatures(low, high)
    records = temperature.count_days(sheet, means)
    sheet.values_table(Text("気温の記録の日数", "Days in the temperature records"), records.counts, records.origin)
    found = temperature.calculate_temperatures(sheet, records)
    warn_of_records(sheet, means, found.T_low, found.T_high)
    figures.draw_temperatures(sheet, means.days.values(), found)
    return found


def record_shared_conditions(
    sheet: Sheet, berth: Berth, fender: Fender, structure: FlexibleStructure | None, ships: Sequence[DesignShip]
) -> SharedConditions:
    """Record and print the pattern, tolerance, temperatures and factors that all the ships share.

    The maker's curve and any moored ship are recorded too. Unused factors or temperatures are warned of, and pattern C
    without a curve is refused.
    """
    site = Site.on(sheet)
    pattern = choose_pattern(sheet, berth, site, ships)
    sheet.step(verification.LOWER_TOLERANCE)
    sheet.step(verification.UPPER_TOLERANCE)
    temperatures = record_temperatures(sheet, berth.temperature) if berth.temperature else None
    factor_tables: factors.FactorTables = {}
    if not sheet.assume(pattern.is_one_of("A")):
        factor_tables = _record_factors(sheet, berth, fender, site, temperatures)
    elif fender.factors:
        sheet.warn("factors", factor_text.FACTORS_UNUSED)
    if temperatures and factors.TEMPERATURE not in factor_tables:
        sheet.warn("T_low", factor_text.TEMPERATURES_UNUSED)
    if not fender.curve:
        sheet.require(~pattern.is_one_of("C"), curves.CURVE_NEEDED_WHEN_MOORED, fender.place_of("curve"))
    curve = record_curve(sheet, fender.curve) if fender.curve else None
    moored = moored_ship.record_moored_ship(sheet, berth.mooring, ships)
    return SharedConditions(site, pattern, factor_tables, curve, structure, moored)


def _record_factors(
    sheet: Sheet, berth: Berth, fender: Fender, site: Site, temperatures: temperature.Temperatures | None
) -> factors.FactorTables:
    """Record and print the factors that are the same for every ship, and return the maker's tables.

    Factors that are missing or badly tabulated are refused. Ignored ageing and a capped angle factor are warned of.
    """
    sheet.heading(Text("影響係数", "Factors"), 3)
    given = factors.collect_factors(berth, fender)
    if numbers := factors.list_single_factors(given):
        sheet.conditions(Text("防舷材の性能の影響係数", "Factors on the fender's performance"), numbers)
    factors.apply_single_factors(sheet, site, given)
    found, problems = {}, Problems()
    for influence, factor in given.items():
        if factor.at:
            with problems.gathered():
                found[influence] = factors.record_table(sheet, influence, factor)
                tables.print_makers_factors(sheet, influence, found[influence])
    problems.raise_any()
    if temperatures and factors.TEMPERATURE in found:
        factors.record_temperature_factors(sheet, found[factors.TEMPERATURE], temperatures)
    if site.service_life and factors.AGEING in found:
        factors.record_worst_factors(sheet, factors.AGEING, found[factors.AGEING], site.service_life)
    return found
