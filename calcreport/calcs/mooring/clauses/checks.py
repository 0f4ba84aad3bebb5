"""The checks of one case on its lines and on the structure. The berth makes those on the fender itself."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.motion import Peak, Shaken
from calcreport.calcs.mooring.clauses.steady_load import Held
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.numerics.layout import UPPER, Fault
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.common.sources import OWN_METHOD, Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check, Value

_STRENGTH, _REACTION = Text("係留索の張力", "Line tension"), Text("係留時の反力", "Reaction when moored")


@dataclass(frozen=True)
class CaseOutcome:
    """Without `held` there is no equilibrium. `lacking` says why a result is missing, and `strengths` are by group."""

    case: LoadCase
    held: Held | None
    shaken: Shaken | None = None
    fault: Fault = ""
    lacking: Text = BLANK
    strengths: Sequence[Check] = ()

    @property
    def tensions(self) -> Sequence[Value]:
        """Those that are checked."""
        return [each.mean for each in self.shaken.tensions] if self.shaken else self.held.tensions if self.held else ()

    @property
    def reaction(self) -> Value | None:
        """The one that is checked."""
        return self.shaken.reaction.mean if self.shaken else self.held.R_max if self.held else None

    def is_within_limits(self, rig: Rig) -> bool:
        """Whether the case has all its results, and they are within every limit that the berth sets."""
        if self.lacking or not self.held or self.held.rest.shares(rig.limits).max() > 1:
            return False
        return not self.shaken or (
            all(each.passed for each in self.strengths)
            and self.shaken.deflection.mean.number <= rig.per_cent(rig.limits.deflection)
            and self.shaken.reaction.mean.number <= rig.limits.reaction
        )


def check_case(rig: Rig, case: LoadCase, held: Held, shaken: Shaken | None, lacking: Text) -> list[Check]:
    """Gives the checks of the lines, of which the worst is printed and all are tabulated."""
    sheet, peaks = case.sheet, shaken.tensions if shaken else [None] * len(rig.groups)
    own = [
        sheet.unprinted().part(each.id, words.LINE_IN_CASE.format(case=case.name, line=each.name))
        for each in rig.groups
    ]
    checks = [
        _check(on, "strength", _STRENGTH, T, peak, group.T_a, OWN_METHOD, lacking)
        for on, group, T, peak in zip(own, rig.groups, held.tensions, peaks, strict=True)
    ]
    values = [held.directions, held.tensions, [each.mean for each in peaks if each], [each.T_a for each in rig.groups]]
    values = [each for each in values if each]
    sheet.table(
        Text("係留索の照査", "Checks of the lines").of(case.name),
        (Text("係留索", "Line"), *(Text.symbol(each[0].symbol) for each in values), Text("比・判定", "Ratio")),
        zip((each.name for each in rig.groups), *values, checks, strict=True),
        (words.WORST_DIRECTION if case.swept else words.GREATER_OF_TWO) + (words.PEAK_IS_A_MEAN if shaken else BLANK),
    )
    worst = max(range(len(checks)), key=lambda index: round(checks[index].ratio or 0, 9))
    sheet.say(words.GOVERNING_LINE, line=rig.groups[worst].name)
    for index, on in enumerate(own):
        sheet.include(on.written[index != worst :])
    if R_f := rig.fendering.R_f:
        source = PORT_STANDARD.equation("9.2.7").adapted
        peak, why = (shaken.reaction, words.MEAN_OF_MAXIMA) if shaken else (None, _hardest_direction(case, held))
        _check(sheet, "reaction", _REACTION, held.R_max, peak, R_f, source, lacking, why)
    return checks


def _hardest_direction(case: LoadCase, held: Held) -> Text:
    """It is seldom the direction that is worked, which is mostly the worst for a line."""
    if not (case.swept and held.R_max.number):
        return BLANK
    hardest = int(held.rest.reaction[:, UPPER].round(6).argmax())
    return words.HARDEST_DIRECTION.format(direction=case.coming_from(hardest))


def _check(
    sheet: Sheet,
    key: str,
    title: Text,
    steady: Value,
    peak: Peak | None,
    limit: Value,
    source: Source,
    lacking: Text,
    why: Text = BLANK,
) -> Check:
    """With no result of the motion, only a failure is known."""
    if lacking and sheet.assume(steady <= limit):
        return sheet.not_checked(key, title, lacking, source, required=True)
    check = sheet.check(key, title, peak.mean if peak else steady, "<=", limit, source, why)
    if peak and check.passed and peak.greatest.si > limit.si:
        sheet.warn(f"{key}_extreme", doubts.ONE_RECORD_EXCEEDS, title=title, greatest=peak.greatest, limit=limit)
    return check
