"""The sections that sum up all the load cases: bollards, remedies, what is left out, and the fenders."""

import math
from collections.abc import Sequence

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses import bollards, steady_load
from calcreport.calcs.mooring.clauses.lines import BREAKING_LOAD_NEEDED, LineGroup
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.results import CaseResult
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.warnings import large_results
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text, in_a_sentence, quoted
from calcreport.engine.decisions import greatest
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.maths.numbers import fixed


def print_bollards(sheet: Sheet, system: MooringSystem, results: Sequence[CaseResult]) -> Text:
    """Print each bollard's pull beside the usual tractive forces, and return a sentence on it for the conclusion.

    A pull that is over the usual tractive force is warned of.
    """
    GT = system.hull.GT
    usual = bollards.record_tractive_forces(sheet, GT)
    pulls = bollards.calculate_pulls(system.groups, [each.tensions for each in results])
    remark = text.TRACTIVE_FORCE.format(GT=GT, source=bollards.SOURCE.label) if usual else text.NO_TRACTIVE_FORCE
    columns = Text("係留索", "Lines"), Text("作用する力", "Pull"), *(each.title for each in usual)
    rows: list[list[Entry]] = [[lines, pull, *usual] for lines, pull in pulls]
    sheet.table(Text("係船柱に作用する力", "Pull on the bollards"), columns, rows, text.PULLS + remark)
    lines, pull = max(pulls, key=lambda each: each[1].si)
    sentence = text.GREATEST_PULL.format(pull=pull, lines=lines)
    if usual:
        large_results.warn_of_pulls(sheet, pulls, *usual)
        sentence += text.USUAL_PULL.format(post=usual[0], bollard=usual[1])
    return sentence


def print_remedies(sheet: Sheet, system: MooringSystem, results: Sequence[CaseResult]) -> None:
    """Print what would help, if a line fails its check or the ship drifts or turns too far."""
    failed = [
        (check.ratio or 0, index, result)
        for result in results
        for index, check in enumerate(result.line_checks)
        if check.passed is False
    ]
    is_loose = any(each.failure in ("adrift", "yaw") for each in results)
    if failed or is_loose:
        sheet.heading(Text("係留の改善策", "What would help"), 3)
    if is_loose:
        sheet.say(text.LEAD_MORE_LINES)
    if not failed:
        return
    groups, (_, index, worst) = system.groups, max(failed, key=lambda each: each[0])
    sheet.say(text.LINE_GOVERNS, line=groups[index].name, case=worst.case.name)
    sheet.under(worst.tensions[index]).step(BREAKING_LOAD_NEEDED, T=worst.tensions[index])
    _print_breaking_loads(sheet, groups, results, sorted({at for _, at, _ in failed}))
    added, do_fenders_hold = steady_load.find_lines_to_add(system, results)
    if added and do_fenders_hold:
        more = (text.SO_MANY_MORE.format(line=groups[at].name, count=count) for at, count in sorted(added.items()))
        sheet.say(text.ADD_LINES, more=in_a_sentence(more))
    elif added:
        sheet.say(text.LINES_ARE_NOT_ENOUGH)
    if any(each.case.keys.is_simulated for _, _, each in failed):
        sheet.say(text.AGAINST_MOTION)


def _print_breaking_loads(
    sheet: Sheet, groups: Sequence[LineGroup], results: Sequence[CaseResult], failing: Sequence[int]
) -> None:
    """Print the breaking load that each failing group needs in its worst case, rounded up so that it would pass."""
    rows = []
    for index in failing:
        group = groups[index]
        T, is_worst = greatest((each.tensions[index] for each in results if each.tensions), lambda each: each)
        needed = group.sheet.unprinted().under(is_worst).step(BREAKING_LOAD_NEEDED, T=T)
        rows.append((group.name, group.T_B, T, shown_as(needed, fixed(math.ceil(round(needed.number, 9)), 0))))
    columns = text.LINE, *map(Text.symbol, ("T_B", "T", "T_req"))
    sheet.table(BREAKING_LOAD_NEEDED.title, columns, rows, text.EVERY_FAILING_LINE)


def print_what_is_left_out(sheet: Sheet, cases: Sequence[LoadCase]) -> None:
    """Print the effects that the analysis does not consider, and record a note on the sources of its formulas.

    If any case is simulated, the vertical motion is also recorded as not checked.
    """
    is_simulated = any(each.keys.is_simulated for each in cases)
    sheet.heading(Text("この解析で考慮していない事項", "What this analysis leaves out"), 3)
    for item in (*text.LEFT_OUT, *(text.LEFT_OUT_OF_THE_MOTION if is_simulated else ())):
        sheet.item(item)
    if steady := [quoted(each.name) for each in cases if not each.keys.is_simulated]:
        sheet.item(text.STEADY_ONLY, cases=in_a_sentence(steady))
    if is_simulated:
        sheet.not_checked("vertical_motion", text.VERTICAL_CHECK, text.NO_VERTICAL_MOTION, OWN_METHOD, required=False)
    sheet.note_on_source(text.NOT_THE_STANDARDS, "mooring", text.MOORING_FORMULAS)


def print_fenders(sheet: Sheet, system: MooringSystem, results: Sequence[CaseResult]) -> None:
    """Print the greatest load and deflection of the fenders in each case that has an equilibrium.

    A deflection that passes on the mean of the maxima, but not in every record, is warned of.
    """
    rows: list[tuple[Entry, ...]] = [
        (each.case.name, static.F_steady, static.deflection, each.motion.deflection.mean if each.motion else None)
        for each in results
        if (static := each.static)
    ]
    if not rows:
        return
    sheet.heading(Text("防舷材の照査", "Checks of the fender"), 3)
    peaks = [each.motion.deflection for each in results if each.motion]
    symbols = ("F_steady", "delta_s", "delta_max") if peaks else ("F_steady", "delta_s")
    columns = Text("荷重ケース", "Case"), *map(Text.symbol, symbols)
    rows = [each[: len(columns)] for each in rows]
    remark = text.FENDERS_BY_CASE + (text.WORST_CASE_IN_MOTION if peaks else text.WORST_CASE)
    sheet.table(Text("ケースごとの防舷材の応答", "The fenders in each case"), columns, rows, remark)
    large_results.warn_of_extreme_deflection(sheet, system, peaks)
