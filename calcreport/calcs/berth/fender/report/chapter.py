"""The fender's part of a berth's chapter, in the order in which it is printed: §9.2 for all the ships."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.checks import Stage, record_checks
from calcreport.calcs.berth.fender.clauses import catalogue, contact, levels, mooring, selection
from calcreport.calcs.berth.fender.clauses.cases import SharedConditions
from calcreport.calcs.berth.fender.clauses.curve import record_column
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, is_illustrative
from calcreport.calcs.berth.fender.clauses.shape import list_rows
from calcreport.calcs.berth.fender.clauses.structure import FlexibleStructure
from calcreport.calcs.berth.fender.clauses.verification import leave_energy_unchecked
from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.calcs.berth.fender.report import advice, conclusion, tables
from calcreport.calcs.berth.fender.report.conditions import record_shared_conditions
from calcreport.calcs.berth.fender.report.drawings.printing import print_drawings
from calcreport.calcs.berth.fender.report.greatest_velocity import print_greatest_velocities
from calcreport.calcs.berth.fender.report.level_range import describe_top_range, print_serving_levels
from calcreport.calcs.berth.fender.report.specification import specify_fender
from calcreport.calcs.berth.fender.report.verification import MOORED_CONDITIONS, list_moored_inputs, verify_fender
from calcreport.calcs.berth.fender.text import checks
from calcreport.calcs.berth.fender.text import levels as level_text
from calcreport.calcs.berth.fender.text import selection as selection_text
from calcreport.calcs.berth.fender.warnings import limits, mounting, rating
from calcreport.calcs.berth.fender.warnings.factors import warn_of_factors
from calcreport.calcs.berth.fender.warnings.shape import warn_of_shape
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.errors import Problems
from calcreport.common.origins import Link
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value


def design_fender(
    sheet: Sheet, berth: Berth, fender: Fender, structure: FlexibleStructure | None, ships: Sequence[DesignShip]
) -> None:
    """Select the fender if a catalogue is given, check it for every ship, and print the advice and the conclusion."""
    designed = [ship for ship in ships if not ship.is_simplified]
    lengths = catalogue.record_lengths(sheet, fender)
    contacts = [] if fender.is_bottom_selected else _print_levels(sheet, fender, lengths, designed)
    sheet.heading(Text("防舷材の性能", "Performance of the fender"))
    shared = record_shared_conditions(sheet, berth, fender, structure, ships)
    name, berthings = sheet.get("fender"), []
    if fender.catalogue and designed:
        name = _print_selection(sheet, berth, lengths, shared, designed)
    if name or not fender.catalogue:
        if name and fender.is_bottom_selected:
            contacts = _print_levels(sheet.under(name), fender, lengths, designed)
        particulars = FenderParticulars.on(sheet)
        warn_of_shape(sheet, particulars)
        rating.warn_of_rating(sheet, particulars, shared.curve)
        limits.warn_of_neighbours(sheet, shared.site, particulars)
        mounting.warn_of_horizontal_fender(sheet, particulars)
        if fender.levels:
            mounting.warn_of_panel_width(sheet)
            mounting.warn_of_assumed_panel(sheet, designed)
        if designed:
            berthings = verify_fender(sheet, particulars, shared, designed, berth.mooring)
            mounting.warn_of_uneven_compression(sheet, particulars, designed)
            serving_levels = sheet.reserve()
            print_greatest_velocities(sheet, ships, berthings)
            limits.warn_of_wide_margins(sheet, designed, particulars.H, shared.site.s)
            conclusion.conclude_on_fender(sheet.in_conclusion(), name, bool(fender.catalogue), berthings)
            print_serving_levels(serving_levels, berthings)
    warn_of_factors(sheet, shared.tables, berthings)
    for ship in (each for each in ships if each.is_simplified):
        leave_energy_unchecked(ship)
    advice.print_advice(sheet, shared.site, ships, berthings)
    print_drawings(sheet, contacts, berthings)
    specify_fender(sheet, berthings)


def _print_levels(
    sheet: Sheet, fender: Fender, lengths: DataSeries | None, ships: Sequence[DesignShip]
) -> list[levels.Contact]:
    """Record, check and return where each hull meets the fender. Without levels, warn of what is assumed."""
    contacts, problems = list[levels.Contact](), Problems()
    if not fender.levels:
        if ships:
            mounting.warn_of_assumed_contact(sheet, fender)
        for ship in (each for each in ships if each.sheet.get("depth") and not fender.has_shape("pneumatic")):
            ship.sheet.warn("depth", level_text.LEVELS_UNUSED)
    elif ships:
        sheet.heading(Text("防舷材の取付け高", "Mounting level of the fender"))
        sheet.say(level_text.INTRODUCTION)
        levels.record_face(sheet)
        if not fender.levels.bottom or fender.row_spacing:
            mounting.warn_of_low_bottom(sheet, list_rows(sheet)[-1][1])
        contact.decide_mounting(sheet, fender, lengths)
        for ship in ships:
            ship.sheet.heading(ship.name, 3)
            with problems.gathered():
                contacts += filter(None, [levels.record_contact(ship, is_first=not contacts)])
                record_checks(ship, Stage.LEVELS)
        problems.raise_any()
    return contacts


def _print_selection(
    sheet: Sheet, berth: Berth, lengths: DataSeries | None, shared: SharedConditions, ships: Sequence[DesignShip]
) -> Value | None:
    """Select a model from the catalogue and print it, with its rivals. Return its name, or None."""
    fender = berth.fender
    assert fender and fender.catalogue
    sheet.heading(selection.TITLE, 3)
    rule = sheet.get("select_by")
    prices = fender.catalogue.read_prices() if rule and sheet.assume(rule.is_one_of("price")) else None
    models, delta_r = catalogue.list_models(fender.catalogue, fender, sheet.get("L_f"), prices), sheet.get("delta_r")
    # A link to a result of the model selected cannot take part in selecting it.
    known = [
        each
        for each in list_moored_inputs(berth.mooring)
        if not isinstance(each.origin, Link) or each.origin.target in sheet.ledger.values
    ]
    moored = [sheet.given(each) for each in known]
    if delta_r and (delta_a := sheet.get("delta_a")) and delta_a.unit == delta_r.unit:
        mooring.choose_allowable_deflection(sheet, delta_r, delta_a)  # it refuses what no choice of model could mend
    columns = [*catalogue.record_columns(sheet, fender.catalogue), *filter(None, [lengths])]
    columns += [record_column(sheet, "catalogue_price", prices.cells)] if prices else []
    found = selection.select_model(sheet.under(rule) if rule else sheet, models, columns, shared, ships)
    if found.name and found.model:
        found.model.tabulate(sheet.under(found.name), checks.SELECTED_PARTICULARS)
    elif moored:
        sheet.conditions(MOORED_CONDITIONS, moored)
    if found.grid:
        tables.print_grid(sheet, found.grid, found, len(models))
    if found.nearest:
        tables.print_rejected_models(sheet, found)
    if found.nearest and not found.model:
        _print_nearest(sheet, found)
    if found.runners_up and not found.grid:
        tables.print_runners_up(sheet, found)
    others = {each.name: each for each in models if not found.model or each.name != found.model.name}
    rating.warn_of_other_models(sheet, list(others.values()), delta_r, shared.curve)
    if any(map(is_illustrative, fender.catalogue.names)):
        sheet.warn("fender", checks.ILLUSTRATIVE)
    return found.name


def _print_nearest(sheet: Sheet, found: selection.Selection) -> None:
    """Say in the conclusion which candidate is nearest and what stops it, and any that would pass at other levels."""
    nearest, conclusion = found.nearest[0], sheet.in_conclusion()
    stop = BLANK if nearest.reason.en.endswith(".") else Text("。", ".")
    conclusion.say(selection_text.COMES_NEAREST + stop, name=nearest.name, reason=nearest.reason)
    if found.at_other_levels:
        model, low, high = found.at_other_levels
        conclusion.say(selection_text.WITH_CANDIDATE.format(name=model.label) + describe_top_range(sheet, low, high))
