"""What would help a mooring whose lines fail."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.mooring.clauses.checks import CaseOutcome
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.numerics.layout import Layout, Triple
from calcreport.calcs.mooring.text import calculation as words
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text, in_a_sentence
from calcreport.engine.decisions import greatest
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import shown_as
from calcreport.maths.numbers import fixed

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
    _tabulate_breaking_loads(sheet, rig, outcomes, sorted({at for _, at, _ in failed}))
    added, do_fenders_hold = _lines_to_add(rig, outcomes)
    if added and do_fenders_hold:
        more = (words.SO_MANY_MORE.format(line=rig.groups[at].name, count=count) for at, count in sorted(added.items()))
        sheet.say(words.ADD_LINES, more=in_a_sentence(more))
    elif added:
        sheet.say(words.LINES_ARE_NOT_ENOUGH)
    if any(each.case.keys.moves for _, _, each in failed):
        sheet.say(words.AGAINST_MOTION)


def _tabulate_breaking_loads(sheet: Sheet, rig: Rig, outcomes: Sequence[CaseOutcome], failing: Sequence[int]) -> None:
    """Each failing group's need in its worst case. It is rounded up, so that a line of that strength passes."""
    rows = []
    for index in failing:
        group = rig.groups[index]
        T, is_worst = greatest((each.tensions[index] for each in outcomes if each.tensions), lambda each: each)
        needed = group.sheet.unprinted().under(is_worst).step(BREAKING_LOAD_NEEDED, T=T)
        rows.append((group.name, group.T_B, T, shown_as(needed, fixed(math.ceil(round(needed.number, 9)), 0))))
    columns = Text("係留索", "Line"), *map(Text.symbol, ("T_B", "T", "T_req"))
    sheet.table(BREAKING_LOAD_NEEDED.title, columns, rows, words.EVERY_FAILING_LINE)


def _lines_to_add(rig: Rig, outcomes: Sequence[CaseOutcome]) -> tuple[Counter[int], bool]:
    """The lines to add to each group for the steady loads, and whether the fenders are then within their limits.

    Each goes to the group that is then the worst. Its pretension presses the ship harder on the fenders.
    """
    import numpy as np

    from calcreport.calcs.mooring.numerics.statics import come_to_rest

    loads, added = dict[Layout, list[Triple]](), Counter[int]()
    for each in outcomes:
        loads.setdefault(rig.risen_by(each.case.rise).layout, []).extend(each.case.loads())
    for _ in range(_MOST_ADDED + 1):
        ropes = tuple(replace(each, count=each.count + added[index]) for index, each in enumerate(rig.layout.ropes))
        rests = [come_to_rest(replace(layout, ropes=ropes), its) for layout, its in loads.items()]
        if any(fault for each in rests for fault in each.faults):
            break
        shares = np.hstack([each.shares(rig.limits) for each in rests]).max(axis=1).round(9)
        if shares[:-2].max() <= 1:
            return added, bool(shares.max() <= 1)
        added[int(shares[:-2].argmax())] += 1
    return Counter(), False
