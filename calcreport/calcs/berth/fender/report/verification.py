"""The sections of the chapter that hold the fender's checks: for each ship, for the risk, and for the moored ship."""

from collections.abc import Sequence

from calcreport.calcs.berth.declared_inputs import list_inputs
from calcreport.calcs.berth.fender.checks import Stage, record_checks
from calcreport.calcs.berth.fender.clauses import factors, layout, mooring, operating_point
from calcreport.calcs.berth.fender.clauses.cases import Berthing, MooredFender, SharedConditions
from calcreport.calcs.berth.fender.clauses.curve import Performance, StandardPoints, record_points, scale_curve_to_model
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars
from calcreport.calcs.berth.fender.clauses.verification import leave_clearance_to_designer
from calcreport.calcs.berth.fender.inputs.berth import Mooring
from calcreport.calcs.berth.fender.report import figures, tables
from calcreport.calcs.berth.fender.report.common_steps import print_common_steps_first
from calcreport.calcs.berth.fender.text import checks, curves
from calcreport.calcs.berth.fender.text import risk as risk_text
from calcreport.calcs.berth.fender.warnings.rating import warn_of_mismatch
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.kind import warn_of_unused
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.worked_example import with_introduction
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given
from calcreport.trace.conditions import all_of

MOORED_CONDITIONS = Text("係留時の条件", "Conditions when moored")


def verify_fender(
    sheet: Sheet, fender: FenderParticulars, shared: SharedConditions, ships: Sequence[DesignShip], keys: Mooring | None
) -> list[Berthing]:
    """Record and print all the checks of one model, and return each ship's results. `keys` describe the mooring."""
    curve = standard = None
    if shared.curve:
        sheet.heading(Text("性能曲線", "Performance curve"), 3)
        curve = scale_curve_to_model(sheet, shared.curve, fender)
        standard = record_points(sheet, curve)
        tables.print_standard_curve(sheet, curve, standard)
        warn_of_mismatch(sheet, curve)

    sheet.heading(Text("性能照査", "Verification"))
    sheet.say(checks.REQUIREMENT)
    berthings, problems = [Berthing(ship, fender, shared) for ship in ships], Problems()
    with sheet.held_back() as section:
        for berthing in berthings:
            berthing.sheet.heading(berthing.ship.name, 3)
            with problems.gathered():
                factors.record_angle_factors(berthing.ship, shared.tables)
                record_checks(berthing, Stage.FENDER)
                layout.calculate_greatest_spacing(berthing)
                if curve:  # the method is shown for the first ship that has a point, and the others are tabulated
                    is_first = not any(each.point and each.point.P for each in berthings)
                    berthing.point = operating_point.calculate_operating_point(berthing, curve, is_printed=is_first)
                record_checks(berthing, Stage.ARRANGEMENT)
    problems.raise_any()
    print_common_steps_first(sheet, section, [ship.sheet for ship in ships])
    _print_summary_and_risk(sheet, berthings, shared, curve)
    if curve and standard and sheet.assume(shared.pattern.is_one_of("C")):
        _print_moored_ship(sheet, keys, curve, standard, berthings)
    return berthings


def _print_summary_and_risk(
    sheet: Sheet, berthings: Sequence[Berthing], shared: SharedConditions, curve: Performance | None
) -> None:
    has_risk = any(each.ship.risk_inputs for each in berthings)
    with sheet.held_back() as risk_section:  # it is calculated first, because the summary has its results
        _print_risk(sheet, berthings, has_risk)
    if len(berthings) > 1:
        sheet.heading(Text("照査のまとめ", "Summary of the verification"), 3)
    if not has_risk:
        sheet.include(risk_section)
    if curve:
        figures.draw_performance(sheet, curve, berthings)
    if len(berthings) > 1:
        tables.print_results(sheet, berthings)
    layout.calculate_spacing_for_all(sheet, [each.ship for each in berthings])
    leave_clearance_to_designer(sheet, [each.ship for each in berthings])
    if not (curve or sheet.get("shape")):
        sheet.say(curves.NO_CURVE)
    elif curve and shared.structure:
        tightest = min(berthings, key=lambda each: each.absorbed.number / each.ship.E_f.number)
        if tightest.absorbed.number:
            figures.draw_combined(sheet, tightest, curve, shared.structure)
    if has_risk:
        sheet.include(risk_section)


def _print_risk(sheet: Sheet, berthings: Sequence[Berthing], is_asked: bool) -> None:
    """Record the risk stage for every ship. If no risk is asked for, only the first ship's steps are printed."""
    if is_asked:
        sheet.heading(Text("吸収エネルギーを超える危険性", "Risk of exceeding the energy absorbed"))
        sheet.say(risk_text.METHOD_IS_OURS)
    working = []
    for each in berthings:
        with sheet.held_back() as own:
            if is_asked:
                each.sheet.heading(each.ship.name, 3)
            made = record_checks(each, Stage.RISK)
            figures.draw_distribution(each)
        if made or (each.ship.risk_inputs if is_asked else each is berthings[0]):
            working += own
    if len(berthings) > 1 and not is_asked:
        working = with_introduction(working, risk_text.WORKED_FOR.format(ship=berthings[0].ship.name))
    sheet.include(working)


def list_moored_inputs(keys: Mooring | None) -> list[Given]:
    """Return the quantities of the `mooring` table that are for the fender's checks, and not for the analysis."""
    return [each for each in list_inputs(keys, Analysis.model_fields) if isinstance(each, Given)] if keys else []


def _print_moored_ship(
    sheet: Sheet, keys: Mooring | None, curve: Performance, standard: StandardPoints, berthings: Sequence[Berthing]
) -> None:
    """Print the section of pattern C: the corrected curves, any mooring analysis, and the moored ship's checks."""
    shared = berthings[0].shared
    sheet.heading(Text("係留時の検討（係数パターンC）", "The moored ship (pattern C)"))
    if not sheet.assume(all_of(each.point.f_min > 0 for each in berthings if each.point)):
        mooring.leave_deflection_unchecked(sheet)  # there is no lower curve, and the check `contact` has failed
        return
    if shared.moored:
        sheet.heading(Text("補正後の性能曲線", "Corrected curves"), 3)
    else:
        sheet.say(curves.MOTION_ANALYSED_APART)
        if keys:
            warn_of_unused(sheet, keys, "mooring")
    if entries := list_moored_inputs(keys):  # a selection has recorded some of them already
        recorded = (sheet.get(each.variable.key or each.variable.symbol) or each for each in entries)
        sheet.conditions(MOORED_CONDITIONS, recorded)
    allowable = mooring.choose_allowable_deflection(sheet, curve.delta_r, sheet.get("delta_a"))
    corrected = mooring.record_corrected_curves(sheet, curve, standard, berthings, shared.tables)
    tables.print_corrected_curves(sheet, corrected)
    y_a, found = mooring.record_allowable_length(sheet, allowable), None
    if shared.moored:
        from calcreport.calcs.mooring.procedure import analyse_mooring

        own = next(each for each in berthings if each.sheet.scope == shared.moored.hull.id)
        found = analyse_mooring(sheet, shared.moored, mooring.gather_fendering(sheet, curve, y_a, own))
    s_b = berthings[0].sheet.get("s_b")
    record_checks(MooredFender(sheet, curve, shared.tables, allowable, y_a, s_b, found), Stage.MOORED)
