"""The analysis of a moored ship against a known fender, in the order of its sections.

Importing this module loads NumPy, so a berth imports it only when it has a moored ship to analyse.
"""

from collections.abc import Sequence

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses import steady_load
from calcreport.calcs.mooring.clauses.berth_interface import FenderDemand, Fendering
from calcreport.calcs.mooring.clauses.results import CaseResult, record_greatest
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.numerics.layout import LOWER, worst_failure
from calcreport.calcs.mooring.numerics.statics import solve_equilibria
from calcreport.calcs.mooring.report import conclusion, figures, summary
from calcreport.calcs.mooring.report.conditions import MooredShip
from calcreport.calcs.mooring.report.load_case import analyse_case
from calcreport.calcs.mooring.warnings import large_results, omissions
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable

_DESIGN_DEFLECTION = Variable("delta_m", Text("係留時の変形量の設計値", "Design deflection when moored"), "%")


def analyse_mooring(berth: Sheet, moored: MooredShip, fendering: Fendering) -> FenderDemand:
    """Calculate, check and print every load case, and return the demand on the fender for the berth to check.

    It also prints the plan, the bollards' pulls and any remedies, warns of what the cases leave out, and writes the
    mooring's part of the conclusion.
    """
    system = MooringSystem(moored.hull, moored.groups, moored.fenders_at, fendering)
    sheet, results = moored.sheet.printed_with(berth), list[CaseResult]()
    sheet.include(moored.sheet.written)
    for case in moored.cases:
        sheet.heading(case.name, 3)
        risen = system.risen_by(case.rise)
        results.append(analyse_case(risen, moored.keys, case, is_first=not any(each.static for each in results)))
        large_results.warn_of_movement(risen, results[-1])
        omissions.warn_of_mean_wind(risen, results[-1])
        sheet.include(case.sheet.written)

    sheet.heading(Text("係留索と係船柱のまとめ", "Summary of the lines and bollards"), 3)
    worst = [
        max(checks, key=lambda each: (each.passed is False, each.passed is None, each.ratio or 0))
        for checks in zip(*(each.line_checks for each in results if each.line_checks), strict=True)
    ]
    figures.draw_plan(sheet, system, worst or [None] * len(system.groups))
    on_bollards = BLANK if any(each.why_missing for each in results) else summary.print_bollards(sheet, system, results)
    sheet.not_checked("bollard_strength", text.BOLLARD_CHECK, text.BOLLARDS_LEFT_OUT, OWN_METHOD, required=False)
    summary.print_remedies(sheet, system, results)
    summary.print_what_is_left_out(sheet, moored.cases)
    resonant = omissions.warn_of_resonance(sheet, system, moored.keys, results)
    omissions.warn_of_tide(sheet, system, results)
    omissions.warn_of_no_wind_off_the_quay(sheet, moored.cases)
    conclusion.conclude_on_forces(sheet.in_conclusion(), results, worst, on_bollards)
    conclusion.conclude_on_winds(sheet.in_conclusion(), system, results, resonant)
    summary.print_fenders(sheet, system, results)
    return _record_demand(sheet, results)


def _record_demand(sheet: Sheet, results: Sequence[CaseResult]) -> FenderDemand:
    """Record the greatest load and deflection of a fender in any case, and return them with what is missing."""
    static = [each.static for each in results if each.static]
    deflections = [each.deflection for each in static]
    peaks = [each.motion.deflection.mean for each in results if each.motion]
    return FenderDemand(
        record_greatest(sheet, steady_load.LOAD, [each.F_steady for each in static]) if static else None,
        record_greatest(sheet, steady_load.DEFLECTION, deflections) if static else None,
        record_greatest(sheet, _DESIGN_DEFLECTION, [*deflections, *peaks]) if static else None,
        next((each.why_missing for each in results if each.why_missing), BLANK),
        is_steady_known=len(static) == len(results),
        is_crushed=any(each.failure == "crushed" for each in results),
        is_crushed_steadily=any(each.failure == "crushed" and not each.static for each in results),
    )


def calculate_demand_on_trial(trial: Sheet, moored: MooredShip, fendering: Fendering) -> FenderDemand:
    """Calculate the demand on a candidate fender during a selection. Only the steady loads count."""
    system = MooringSystem(moored.hull, moored.groups, moored.fenders_at, fendering)
    solved = [solve_equilibria(system.risen_by(each.rise).layout, each.loads()) for each in moored.cases]
    if failure := worst_failure([failure for each in solved for failure in each.failures]):
        is_crushed = failure == "crushed"
        return FenderDemand(None, None, None, text.FAILURES[failure], False, is_crushed, is_crushed)
    load = max(each.reaction[:, LOWER].max() for each in solved)
    deflection = system.deflection_per_cent(max(each.deflection[:, LOWER].max() for each in solved))
    sheet = trial.part("mooring")
    F_steady = sheet.solved(steady_load.LOAD, load, text.EQUILIBRIUM, OWN_METHOD, system, *moored.cases)
    delta = sheet.solved(steady_load.DEFLECTION, deflection, text.EQUILIBRIUM, OWN_METHOD, system, *moored.cases)
    return FenderDemand(F_steady, delta, delta)
