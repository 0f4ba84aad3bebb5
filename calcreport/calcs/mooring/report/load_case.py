"""The section on one load case, in its order: the equilibrium, any simulated motion, and the checks."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses import checks, current, motion, simulation_input, spectra, steady_load
from calcreport.calcs.mooring.clauses.equilibrium import calculate_balance
from calcreport.calcs.mooring.clauses.load_cases import DIRECTIONS, LoadCase
from calcreport.calcs.mooring.clauses.results import CaseResult, StaticResult
from calcreport.calcs.mooring.clauses.simulation_input import SimulationInput
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.inputs.analysis import Analysis
from calcreport.calcs.mooring.numerics import dynamics
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Failure, portable_triple, worst_failure
from calcreport.calcs.mooring.numerics.statics import Equilibria, solve_equilibria
from calcreport.calcs.mooring.report import figures, tables
from calcreport.calcs.mooring.warnings import slips
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text, in_a_sentence
from calcreport.maths.numbers import significant
from calcreport.trace.series import DataSeries

_FLOWS = {"wind": Text("風", "Wind"), "current": Text("流れ", "Current")}


def analyse_case(system: MooringSystem, keys: Analysis, case: LoadCase, is_first: bool) -> CaseResult:
    """Calculate and check one load case, write its section on the case's sheet, and return its results.

    Only the first case that has an equilibrium prints the steps of a line's and a fender's forces.

    If there is no equilibrium, a failed check is recorded and the result has no `static`.
    """
    equilibria = solve_equilibria(system.layout, case.loads())
    if failure := worst_failure(equilibria.failures):
        reason = text.FAILURES[failure] + _describe_failing_directions(case, equilibria.failures)
        case.sheet.failed("equilibrium", text.EQUILIBRIUM_CHECK, reason, OWN_METHOD, system, case)
        _draw_greatest_winds(system, case)
        return CaseResult(case, None, failure=failure, why_missing=text.NO_EQUILIBRIUM.format(case=case.name))
    static = _record_equilibrium(system, case, equilibria, is_first)
    result = _simulate(system, keys, case, static) if case.keys.is_simulated else CaseResult(case, static)
    table = case.sheet.reserve()
    result = replace(result, line_checks=checks.check_lines(system, result, static))
    tables.print_line_checks(table, system, result, static)
    checks.check_reaction(system, result, static)
    if result.motion and result.is_within_limits(system):
        steady_load.record_greatest_winds(system, case)
    return result


def _describe_failing_directions(case: LoadCase, failures: Sequence[Failure]) -> Text:
    """Return a sentence that lists the directions with no equilibrium, or BLANK if the case has only one direction."""
    if not case.tries_all_directions:
        return BLANK
    per_direction = len(failures) // len(DIRECTIONS)
    failing = dict.fromkeys(DIRECTIONS[index // per_direction] for index, each in enumerate(failures) if each)
    return text.FROM_DIRECTIONS.format(directions=in_a_sentence(Text.literal(f"{each}°") for each in failing))


def _draw_greatest_winds(system: MooringSystem, case: LoadCase) -> DataSeries | None:
    """Record, draw and return the greatest wind held from each direction.

    Return None if the case is simulated, or does not try the wind from every direction.
    """
    if case.keys.is_simulated or not (winds := steady_load.record_greatest_winds(system, case)):
        return None
    figures.draw_polar(case.sheet, winds, case.sheet["U"], case.gust_caveat)
    return winds


def _record_equilibrium(system: MooringSystem, case: LoadCase, equilibria: Equilibria, is_first: bool) -> StaticResult:
    """Print the balance of forces in the direction with the highest ratio, and record the greatest steady results."""
    sheet, governing, direction = case.sheet, 0, BLANK
    if case.tries_all_directions:
        (columns, lines), table = steady_load.record_by_direction(system, case, equilibria), sheet.reserve()
        tables.print_by_direction(table, case, columns, lines, _draw_greatest_winds(system, case))
        governing = int(equilibria.ratios(system.limits).round(9).max(axis=0).argmax())
        direction = text.FOR_THE_DIRECTION.format(direction=case.describe_direction(governing))
    loads = [
        (_FLOWS[kind], flow.record_forces(sheet, index, system, case, *system.capacities))
        for (kind, flow), index in zip(case.flows.items(), case.combinations[governing], strict=True)
    ]
    sheet.say(text.FOUND_NUMERICALLY if is_first else text.AS_BEFORE)
    position = equilibria.position[:, governing]
    lower = calculate_balance(sheet, system, LOWER, portable_triple(*position[:, LOWER]), loads, is_first)
    upper = calculate_balance(sheet, system, UPPER, portable_triple(*position[:, UPPER]), loads, is_printed=False)
    tables.print_balances(sheet, system, lower, upper, direction, is_first)
    if case.tries_all_directions:
        return steady_load.record_all_directions(system, case, equilibria)
    return steady_load.record_one_direction(system, sheet, lower, upper, equilibria)


def _record_simulation_input(
    system: MooringSystem, keys: Analysis, case: LoadCase, static: StaticResult
) -> SimulationInput:
    """Print the masses, the damping, the gusts and the waves of a case, and return the problem that they make.

    Unlikely waves, wave forces and damping are warned of. A problem that is too large is refused.
    """
    sheet, columns = case.sheet, {}
    masses, damping = simulation_input.record_masses_and_damping(sheet, system, keys, case)
    if not case.keys.current:
        current.record_still_water(sheet, system.hull)
    if case.keys.gusts:
        spectra.calculate_gust_spectrum(sheet)
    if sea := case.keys.waves:
        columns = spectra.record_wave_columns(sheet, sea.forces)
        tables.print_wave_forces(sheet, sea.forces, columns)
        spectra.calculate_wave_spectrum(sheet, sea, columns["period"])
        slips.warn_of_breaking_waves(sheet)
        slips.warn_of_wave_forces(sheet, system.hull, columns)
    return simulation_input.build_simulation_input(system, case, static, masses, damping, columns)


def _simulate(system: MooringSystem, keys: Analysis, case: LoadCase, static: StaticResult) -> CaseResult:
    """Simulate a case and print its peaks. The result has no motion if the simulation is deferred or a record fails.

    A record fails if the ship drifts or turns too far, or crushes a fender. That is recorded as a failed check.
    """
    sheet, given = case.sheet, _record_simulation_input(system, keys, case, static)
    problem = given.problem
    interval = significant((problem.run_in + problem.duration) / problem.steps, 2)
    sheet.say(text.SIMULATION, records=problem.records, interval=interval)
    sheet.say(motion.TOLERANCE_STATEMENT)
    if not (found := sheet.ledger.simulations.run(dynamics.simulate, problem)):
        return CaseResult(case, static, why_missing=text.NOT_SIMULATED)
    if failure := worst_failure(found.failures):
        sheet.failed("motion", text.MOTION_CHECK, text.IN_SOME_RECORD + text.FAILURES[failure], OWN_METHOD, given)
        return CaseResult(case, static, failure=failure, why_missing=text.NO_MOTION.format(case=case.name))
    peaks, groups = motion.record_peaks(sheet, system, found, given), system.groups
    tables.print_peaks(sheet, system, motion.record_movements(sheet, found, given), peaks)
    line = max(range(len(groups)), key=lambda index: peaks.tensions[index].mean.si / groups[index].T_a.si)
    figures.draw_histories(sheet, system, groups[line], *motion.record_histories(sheet, system, found, line, given))
    return CaseResult(case, static, peaks)
