"""The order and headings of the engineer's own chapter."""

from collections.abc import Sequence

from calcreport.calcs.custom import cases, doubts, words
from calcreport.calcs.custom.definitions import definitions_of
from calcreport.calcs.custom.model import Custom
from calcreport.calcs.custom.plots import draw_plot
from calcreport.calcs.custom.scope import Scope
from calcreport.calcs.custom.tables import record_table
from calcreport.calcs.custom.working import Worked, work
from calcreport.common.errors import Problems
from calcreport.common.origins import Default
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet

_CALCULATION, _CHECKS = Text("計算", "Calculation"), Text("照査", "Checks")


def write_chapter(sheet: Sheet, custom: Custom) -> None:
    common = _conditions(sheet, custom)
    worked = list(map(cases.work_case, cases.record_cases(common))) or [work(common)]
    main = cases.governing(worked)
    name = main.scope.sheet.subject
    for heading, blocks in ((_CALCULATION, main.step_blocks), (_CHECKS, main.check_blocks)):
        if blocks:
            sheet.heading(heading.of(name) if custom.cases else heading)
            if len(worked) > 1 and blocks is (main.step_blocks or main.check_blocks):
                sheet.say(words.GOVERNS if main.checks else words.FIRST_CASE, case=name)
            sheet.include(blocks)
    if len(worked) > 1:
        cases.restrict_lesser_demands(worked)
        cases.write_other_governing(sheet, worked, main)
        sheet.heading(Text("全ケースの結果", "All the cases"))
        cases.tabulate_cases(sheet, worked)
    doubts.review_checks(common, worked)
    _plots(sheet, [main, *(each for each in worked if each is not main)])
    if common.definitions.steps and not main.checks:
        _conclude(sheet, worked)


def _conditions(sheet: Sheet, custom: Custom) -> Scope:
    definitions, problems = definitions_of(custom), Problems()
    scope = Scope(sheet, definitions)
    sheet.heading(Text("計算条件", "Conditions"))
    custom.annotate(sheet)
    if shared := custom.use:
        sheet.say(words.SHARED.format(name=shared.name) if shared.name else words.SHARED_UNNAMED)
        for note in shared.notes:
            sheet.say(note)
    inputs, idle = [], []
    for name, entry in definitions.inputs.items():
        is_replaced = definitions.cases and all(name in each.inputs for each in definitions.cases.values())
        if is_replaced and any(not isinstance(each.origin, Default) for each in entry.givens):
            idle.append(name)
        if entry.givens and not (is_replaced and custom.use):
            with problems.gathered():
                inputs += scope.record(name, entry)
    if inputs:
        sheet.conditions(Text("入力値", "Inputs"), inputs)
    for name in idle:
        sheet.warn(f"{name}_replaced", words.REPLACED_IN_EVERY_CASE, name=Text.symbol(name))
    for name, table in definitions.tables.items():
        with problems.gathered(table.place):
            scope.tables[name] = record_table(sheet, name, table, definitions.argument_of(name))
    problems.raise_any()
    return scope


def _plots(sheet: Sheet, worked: Sequence[Worked]) -> None:
    problems, plots = Problems(), worked[0].scope.definitions.plots
    if plots:
        sheet.heading(Text("入力値による変化", "How the results vary"))
    for plot in plots:
        with problems.gathered(plot.place):
            draw_plot(sheet, plot, worked)
    problems.raise_any()


def _conclude(sheet: Sheet, worked: Sequence[Worked]) -> None:
    """With the step that was written last."""
    for scope in (each.scope for each in worked):
        last = [scope.values[each] for each in scope.members_of(list(scope.definitions.steps)[-1])]
        sentence = words.CONCLUSION_OF_CASE if scope.definitions.cases else words.CONCLUSION
        found = Text.listed(each.equation for each in last)
        sheet.in_conclusion().say(sentence, case=scope.sheet.subject, title=last[0].title, value=found)
