"""The section that checks every case, and prints the working of all of them or of the governing one."""

from collections.abc import Collection, Sequence

from calcreport.calcs.lashing.clauses import motion, remedies, strength
from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.report import conditions, figures
from calcreport.calcs.lashing.text import calculation as text
from calcreport.calcs.lashing.warnings.contradictions import warn_if_outside_the_hull
from calcreport.common.text import Text
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet

MOST_WORKED_IN_FULL = 3


def check_cases(
    sheet: Sheet, given: Lashing, cargoes: Collection[CargoCase], cases: Sequence[CargoCase]
) -> list[CargoResult]:
    """Check every case and return the results. Of many cases, only the governing one is printed by default.

    The lashings' lengths and allowable loads are printed first. Lashing points with no breaking load are recorded as
    not checked.
    """
    in_full = given.working.word == "all" or len(cases) <= MOST_WORKED_IN_FULL
    printed = cases if in_full else [max(cases, key=CargoCase.preview_utilisation)]
    conditions.print_lengths_and_loads(sheet, cargoes, [case.cargo for case in printed])
    sheet.heading(Text("固縛装置の強度評価", "Strength of the lashings"))
    strength.note_unchecked_points(sheet, [(case.sheet.subject, case.cargo) for case in cargoes])
    if not in_full:
        sheet.say(text.ONLY_GOVERNING_WORKED, count=len(cases))
    # The cross-checks are shown for the first printed case with one group, and for the first with two.
    first = {case.cargo.arrangement.group_count: case for case in reversed(printed)}.values()
    results = [_check_case(case, case in printed, case in first) for case in cases]
    if not in_full:
        sheet.assume(greatest(results, lambda each: each.u)[1])  # only that case has cross-checks
        _print_other_equations(sheet, results, printed[0])
    return results


def _print_other_equations(sheet: Sheet, results: Collection[CargoResult], printed: CargoCase) -> None:
    """Print the tensions of the worst case of each other arrangement, so that every equation is seen once."""
    for arrangement in dict.fromkeys(each.cargo.arrangement for each in results):
        if arrangement != printed.cargo.arrangement:
            alike = (each for each in results if each.cargo.arrangement == arrangement)
            worst = max(alike, key=lambda each: each.u.number)
            sheet.heading(worst.subject, 3)
            sheet.say(text.OTHER_EQUATIONS, F_y=worst.forces.F_y.equation, F_z=worst.forces.F_z.equation)
            sheet.include(worst.tension_steps)


def _check_case(case: CargoCase, is_printed: bool, is_first: bool) -> CargoResult:
    """Check one case, find its remedies, record the notes on its sources, and warn if it is outside the hull.

    With `is_printed`, the working and the cargo's section are printed. The remedies are printed only if the case fails
    or `is_first`, which marks the first printed case with its number of groups. That case also has the cross-checks.
    """
    sheet, arrangement = case.sheet if is_printed else case.sheet.unprinted(), case.cargo.arrangement
    sheet.heading(sheet.subject, 3)
    position = case.locate(sheet)
    forces = motion.calculate_forces(sheet, case.ship)
    if is_printed:
        figures.draw_section(sheet, case.cargo, forces)
    if arrangement.has_two_groups:
        sheet.note_on_source(text.ON_SHARING, "lashing_share")
        if is_first:
            sheet.say(text.ELASTIC_SHARE_SHOWN)
    else:
        sheet.note_on_source(text.ON_EQUATION_8, "lashing_length")
    with sheet.held_back() as tension_steps:
        checked = strength.check_strength(sheet, arrangement, case.T_a, is_first)
    sheet.include(tension_steps)
    if not is_first and all(check.passed for each in checked.values() for check in each.checks.values()):
        sheet = sheet.unprinted()  # it needs no remedy
    u = sheet.step(strength.utilisation(arrangement.group_count))
    n_req = remedies.find_number_needed(sheet, arrangement, case.T_a)
    if is_printed and n_req and arrangement.has_two_groups:
        remedies.print_tensions_with_number(sheet, arrangement, n_req)
    w_max = remedies.calculate_greatest_mass(sheet, u)
    mass_held = remedies.round_mass_down(sheet, w_max, case.ship, arrangement, case.T_a)
    BL_req = remedies.calculate_breaking_loads_needed(sheet, arrangement)
    sheet.note_on_source(text.ON_SUBSCRIPTS, "lashing_symbols")
    warn_if_outside_the_hull(sheet.unprinted(), case.ship, position)
    return CargoResult(case, position, forces, checked, u, n_req, mass_held, BL_req, tuple(tension_steps))
