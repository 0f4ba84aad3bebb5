"""The checks of one load case on its lines and on the structure. The berth makes the checks on the fender itself."""

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.results import CaseResult, Peak, StaticResult
from calcreport.calcs.mooring.clauses.system import MooringSystem
from calcreport.calcs.mooring.numerics.layout import UPPER
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Verification
from calcreport.trace.values import Check, Value

_CHECKS = {  # the title and the source of each, by its key
    "strength": (Text("係留索の張力", "Line tension"), OWN_METHOD),
    "reaction": (Text("係留時の反力", "Reaction when moored"), PORT_STANDARD.equation("9.2.7").adapted),
}


def check_lines(system: MooringSystem, result: CaseResult, static: StaticResult) -> list[Check]:
    """Check the tension of each group of lines, and return the checks. Only the one with the worst ratio is printed.

    A passing check is warned of if one simulated record exceeds the limit. If the motion's result is missing, a steady
    tension within the limit is recorded as not checked.
    """
    case, groups = result.case, system.groups
    peaks = result.motion.tensions if result.motion else [None] * len(groups)
    sheets = [
        case.sheet.unprinted().part(each.id, text.LINE_IN_CASE.format(case=case.name, line=each.name))
        for each in groups
    ]
    checks = [
        _check(sheet, "strength", T, peak, group.T_a, result.why_missing)
        for sheet, group, T, peak in zip(sheets, groups, static.tensions, peaks, strict=True)
    ]
    worst = max(range(len(checks)), key=lambda index: round(checks[index].ratio or 0, 9))
    case.sheet.say(text.GOVERNING_LINE, line=groups[worst].name)
    for index, sheet in enumerate(sheets):
        case.sheet.include(each for each in sheet.written if index == worst or not isinstance(each, Verification))
    return checks


def check_reaction(system: MooringSystem, result: CaseResult, static: StaticResult) -> None:
    """Check the greatest reaction against the structure's allowable reaction, if the berth gives one."""
    if not (R_f := system.fendering.R_f):
        return
    case, peak, why = result.case, None, BLANK
    if result.motion:
        peak, why = result.motion.reaction, text.MEAN_OF_MAXIMA
    elif case.tries_all_directions and static.R_max.number:
        # The direction whose steps are printed is mostly the worst for a line, and seldom the worst for the reaction.
        combination = int(static.equilibria.reaction[:, UPPER].round(6).argmax())
        why = text.DIRECTION_OF_THE_REACTION.format(direction=case.describe_direction(combination))
    _check(case.sheet, "reaction", static.R_max, peak, R_f, result.why_missing, why)


def _check(
    sheet: Sheet, key: str, steady: Value, peak: Peak | None, limit: Value, why_missing: Text, why: Text = BLANK
) -> Check:
    """Check the simulated peak, or else the steady value, against the limit. Warn if one record exceeds it.

    If the motion's result is missing, the steady value can show only a failure. A pass is recorded as not checked.
    """
    title, source = _CHECKS[key]
    if why_missing and sheet.assume(steady <= limit):
        return sheet.not_checked(key, title, why_missing, source, required=True)
    check = sheet.check(key, title, peak.mean if peak else steady, "<=", limit, source, why)
    if peak and check.passed and peak.greatest.si > limit.si:
        sheet.warn(f"{key}_extreme", text.ONE_RECORD_EXCEEDS, title=title, greatest=peak.greatest, limit=limit)
    return check
