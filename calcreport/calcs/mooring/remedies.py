"""What would help a mooring whose lines fail."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.mooring import words
from calcreport.calcs.mooring.checks import CaseOutcome
from calcreport.calcs.mooring.rig import Rig
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet

_MOST_ADDED = 12

BREAKING_LOAD_NEEDED = Formula(
    "T_req = F_s * T", Text("必要な破断荷重", "Breaking load needed"), DEFINITION, "kN", why=words.SAME_STIFFNESS
)


def advise(sheet: Sheet, rig: Rig, outcomes: Sequence[CaseOutcome]) -> None:
    failed = [
        (check.ratio or 0, index, outcome)
        for outcome in outcomes
        for index, check in enumerate(outcome.strengths)
        if check.passed is False
    ]
    is_lost = any(each.fault in ("adrift", "yaw") for each in outcomes)
    if failed or is_lost:
        sheet.heading(Text("係留の改善策", "What would help"), 3)
    if is_lost:
        sheet.say(words.LEAD_MORE_LINES)
    if not failed:
        return
    _, index, outcome = max(failed, key=lambda each: each[0])
    sheet.say(words.LINE_GOVERNS, line=rig.groups[index].name, case=outcome.case.name)
    sheet.under(outcome.tensions[index]).step(BREAKING_LOAD_NEEDED, T=outcome.tensions[index])
    if added := _lines_to_add(rig, outcomes):
        more = (words.SO_MANY_MORE.format(line=rig.groups[at].name, count=count) for at, count in sorted(added.items()))
        sheet.say(words.ADD_LINES, more=words.in_a_sentence(more))
    if any(each.case.keys.moves for _, _, each in failed):
        sheet.say(words.AGAINST_MOTION)


def _lines_to_add(rig: Rig, outcomes: Sequence[CaseOutcome]) -> Counter[int]:
    """By group, for the steady loads. Each goes to the group that is then the worst."""
    from calcreport.calcs.mooring.numerics.statics import Limits, come_to_rest

    loads, added = [load for each in outcomes for load in each.case.loads()], Counter[int]()
    for _ in range(_MOST_ADDED + 1):
        ropes = tuple(replace(each, count=each.count + added[index]) for index, each in enumerate(rig.layout.ropes))
        rest = come_to_rest(replace(rig.layout, ropes=ropes), loads)
        if any(rest.faults):
            break
        shares = Limits(*rig.limits).shares(rest)[:-2].max(axis=1).round(9)
        if shares.max() <= 1:
            return added
        added[int(shares.argmax())] += 1
    return Counter()
