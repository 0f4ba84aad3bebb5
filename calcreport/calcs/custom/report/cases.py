"""The sections on load cases other than the governing one: the checks that they govern, and a table of all cases."""

import math
from collections.abc import Iterator, Sequence

from calcreport.calcs.custom.clauses.load_cases import severity
from calcreport.calcs.custom.clauses.scope import CaseResult
from calcreport.calcs.custom.text import sentences
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.trace.blocks import Block, Verification, Working
from calcreport.trace.values import Check

_CASES_IN_A_TABLE = 4


def print_other_governing_cases(sheet: Sheet, cases: Sequence[CaseResult], main: CaseResult) -> None:
    """Print each check that a case other than `main` governs, with the steps that differ in that case."""
    governed: dict[int, list[Check]] = {}
    for checks in zip(main.checks, *(each.checks for each in cases), strict=True):
        if (worst := max(checks, key=severity)) is not checks[0]:
            governed.setdefault(checks.index(worst) - 1, []).append(worst)
    for index, its_checks in sorted(governed.items()):
        name = cases[index].scope.sheet.subject
        sheet.heading(sentences.CHECKS.of(name))
        sheet.say(sentences.ALSO_GOVERNS, case=name)
        sheet.include(_blocks_leading_to(its_checks, cases[index], main))


def _blocks_leading_to(checks: Sequence[Check], case: CaseResult, main: CaseResult) -> Iterator[Block]:
    """Yield the blocks of these checks, and of the steps behind them whose results differ from those of `main`."""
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


def print_table_of_cases(sheet: Sheet, cases: Sequence[CaseResult]) -> None:
    """Print, with a column for each case, every check and the steps that rest on a case's own inputs."""
    definitions, steps = cases[0].scope.definitions, cases[0].steps
    varied = set(definitions.case_inputs)
    for symbol in steps:
        if not varied.isdisjoint(map(definitions.owner, definitions.steps[symbol].names)):
            varied.add(symbol)
    members = [key for name in steps if name in varied for each in cases for key in each.scope.members_of(name)]
    count, title = math.ceil(len(cases) / _CASES_IN_A_TABLE), sentences.CASE_RESULTS
    for part in range(count):
        shown = cases[math.ceil(len(cases) * part / count) : math.ceil(len(cases) * (part + 1) / count)]
        rows: list[tuple[Entry, ...]] = []
        for key in dict.fromkeys(members):
            values = [each.scope.values.get(key) for each in shown]
            if first := next(filter(None, values), None):
                rows.append((first.title, Text.symbol(key), *values))
        rows += [(checks[0].title, BLANK, *checks) for checks in zip(*(each.checks for each in shown), strict=True)]
        columns = Text("項目", "Item"), Text("記号", "Symbol"), *(each.scope.sheet.subject for each in shown)
        caption = title.of(Text.literal(f"{part + 1}/{count}")) if count > 1 else title
        if rows:
            sheet.table(caption, columns, rows, sentences.CASE_RESULTS_REMARK if cases[0].checks else BLANK)
