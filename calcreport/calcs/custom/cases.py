"""Load cases: the same steps for each, the governing one in full, and all in a table."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcreport.calcs.custom import refusals, words
from calcreport.calcs.custom.scope import Scope
from calcreport.calcs.custom.working import Worked, work
from calcreport.common.errors import InputError, Problem
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.units import SHARES
from calcreport.trace.blocks import Block, Verification, Working
from calcreport.trace.values import Check

_SIDE_BY_SIDE = 4  # cases in one table


def record_cases(common: Scope) -> list[Scope]:
    """A case's input must be of the same kind as the common one, or as the first case's."""
    definitions, scopes = common.definitions, list[Scope]()
    for case_id, case in definitions.cases.items():
        scope = common.on(common.sheet.part(case_id, case.name))
        for name, entry in case.inputs.items():
            first = next((each.values[each.members_of(name)[0]] for each in (common, *scopes) if each.has(name)), None)
            entry = entry.replacing(definitions.inputs[name])
            scope.record(name, replace(entry, unit=first.unit).titled(first.title) if first else entry)
        scopes.append(scope)
    _warn_of_mixed_shares(common, scopes)
    if varied := _varied(common):
        columns = [
            (
                each.sheet.subject,
                [each.values[key] for name in varied if each.has(name) for key in each.members_of(name)],
            )
            for each in scopes
        ]
        common.sheet.side_by_side(Text("ケースごとの入力値", "Inputs of each case"), columns)
    return scopes


def _warn_of_mixed_shares(common: Scope, scopes: Sequence[Scope]) -> None:
    for name in _varied(common):
        values = [each.values[each.members_of(name)[0]] for each in scopes if each.has(name)]
        bare = next((each for each in values if not each.unit and each.number), None)
        if bare and (share := next((each for each in values if each.unit in SHARES and each.number), None)):
            common.sheet.warn(f"{name}_mixed", words.SHARE_AMONG_BARE, value=share.equation, other=bare)


def restrict_lesser_demands(cases: Sequence[Worked]) -> None:
    """Another calculation that takes a checked result from one case may have missed the greatest."""
    for checks in zip(*(each.checks for each in cases), strict=True):
        sheet = cases[0].scope.sheet
        demands = [(each.subject, sheet.ledger.values[each.demand]) for each in checks]
        worst, most = max(demands, key=lambda each: abs(each[1].si))
        for name, demand in demands:
            if abs(demand.si) < abs(most.si) and demand.id not in sheet.ledger.restrictions:
                objection = words.NOT_THE_GREATEST.format(case=name, worst=worst, value=most.equation)
                sheet.restrict(demand, "case", objection)


def _varied(scope: Scope) -> list[str]:
    return list(dict.fromkeys(name for case in scope.definitions.cases.values() for name in case.inputs))


def work_case(scope: Scope) -> Worked:
    try:
        return work(scope)
    except InputError as error:
        where = refusals.IN_CASE.format(case=scope.sheet.subject)
        raise InputError(*(Problem(each.message + where, each.place) for each in error.problems)) from None


def _severity(check: Check) -> tuple[bool, float]:
    return not check.passed, float(f"{check.ratio or 0:.9g}")


def governing(cases: Sequence[Worked]) -> Worked:
    return max(cases, key=lambda case: max(map(_severity, case.checks), default=(False, 0.0)))


def write_other_governing(sheet: Sheet, cases: Sequence[Worked], main: Worked) -> None:
    """A check that another case governs is worked for that one too."""
    governed: dict[int, list[Check]] = {}
    for checks in zip(main.checks, *(each.checks for each in cases), strict=True):
        if (worst := max(checks, key=_severity)) is not checks[0]:
            governed.setdefault(checks.index(worst) - 1, []).append(worst)
    for index, its_checks in sorted(governed.items()):
        name = cases[index].scope.sheet.subject
        sheet.heading(Text("照査", "Checks").of(name))
        sheet.say(words.ALSO_GOVERNS, case=name)
        sheet.include(_leading_to(its_checks, cases[index], main))


def _leading_to(checks: Sequence[Check], case: Worked, main: Worked) -> Iterator[Block]:
    values, own, others = case.scope.sheet.ledger.values, case.scope.sheet.scope, main.scope.sheet.scope
    needed, waiting = set[str](), [side for each in checks for side in (each.left, each.right)]
    while waiting:
        key = waiting.pop()
        twin = values.get(others + key.removeprefix(own))
        if key.startswith(own + ".") and key not in needed and not (twin and twin.magnitude == values[key].magnitude):
            needed.add(key)
            waiting += values[key].operand_ids
    for block in (*case.step_blocks, *case.check_blocks):
        is_needed_step = isinstance(block, Working) and block.id in needed
        if is_needed_step or (isinstance(block, Verification) and block.id in (each.id for each in checks)):
            yield block


def tabulate_cases(sheet: Sheet, cases: Sequence[Worked]) -> None:
    """The steps that rest on a case's own inputs, and every check."""
    definitions, varied = cases[0].scope.definitions, set(_varied(cases[0].scope))
    for symbol in cases[0].recipes:
        if not varied.isdisjoint(map(definitions.owner, definitions.steps[symbol].names)):
            varied.add(symbol)
    members = [
        key for name in cases[0].recipes if name in varied for each in cases for key in each.scope.members_of(name)
    ]
    count = math.ceil(len(cases) / _SIDE_BY_SIDE)
    for part in range(count):
        shown = cases[math.ceil(len(cases) * part / count) : math.ceil(len(cases) * (part + 1) / count)]
        rows: list[tuple[Entry, ...]] = []
        for key in dict.fromkeys(members):
            values = [each.scope.values.get(key) for each in shown]
            if first := next(filter(None, values), None):
                rows.append((first.title, Text.symbol(key), *values))
        rows += [(checks[0].title, BLANK, *checks) for checks in zip(*(each.checks for each in shown), strict=True)]
        columns = Text("項目", "Item"), Text("記号", "Symbol"), *(each.scope.sheet.subject for each in shown)
        caption = words.CASE_RESULTS.of(Text.literal(f"{part + 1}/{count}")) if count > 1 else words.CASE_RESULTS
        if rows:
            sheet.table(caption, columns, rows, words.CASE_RESULTS_REMARK if cases[0].checks else BLANK)
