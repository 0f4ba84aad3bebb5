"""The order and headings of the chapter on the engineer's own calculation."""

from collections.abc import Sequence

from calcreport.calcs.custom.clauses import load_cases
from calcreport.calcs.custom.clauses.scope import CaseResult, Scope
from calcreport.calcs.custom.clauses.tables import record_table
from calcreport.calcs.custom.inputs.definitions import gather_definitions
from calcreport.calcs.custom.inputs.keys import Custom
from calcreport.calcs.custom.report.cases import print_other_governing_cases, print_table_of_cases
from calcreport.calcs.custom.report.plots import draw_plot
from calcreport.calcs.custom.text import sentences, warnings
from calcreport.calcs.custom.warnings import ambiguous_typing, limits, signs
from calcreport.common.errors import Problems
from calcreport.common.origins import Default
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet


def write_chapter(sheet: Sheet, custom: Custom) -> None:
    """Calculate every load case, and print the conditions, the governing case in full, the others, and any plots.

    It also warns of doubtful limits, signs, units and unused values. If there are no checks, the last step's result is
    printed in the conclusion.
    """
    common = _record_conditions(sheet, custom)
    cases = [load_cases.calculate_case(scope) for scope in load_cases.record_case_inputs(common) or [common]]
    main = load_cases.governing_case(cases)
    name = main.scope.sheet.subject
    for heading, blocks in ((Text("計算", "Calculation"), main.step_blocks), (sentences.CHECKS, main.check_blocks)):
        if blocks:
            sheet.heading(heading.of(name) if custom.cases else heading)
            if len(cases) > 1 and blocks is (main.step_blocks or main.check_blocks):
                sheet.say(sentences.GOVERNS if main.checks else sentences.FIRST_CASE, case=name)
            sheet.include(blocks)
    if len(cases) > 1:
        load_cases.restrict_lesser_demands(sheet, cases)
        print_other_governing_cases(sheet, cases, main)
        sheet.heading(Text("全ケースの結果", "All the cases"))
        print_table_of_cases(sheet, cases)
    limits.warn_of_doubtful_limits(common, cases)
    for case in cases:
        signs.warn_of_negative_values(sheet, case)
        signs.warn_of_negative_divisors(case)
    ambiguous_typing.warn_of_input_units(sheet, cases[0].scope)
    limits.warn_of_unused_values(sheet, cases[0].scope)
    _draw_plots(sheet, [main, *(each for each in cases if each is not main)])
    if common.definitions.steps and not main.checks:
        for case in cases:
            _conclude_with_last_step(sheet, case.scope)


def _record_conditions(sheet: Sheet, custom: Custom) -> Scope:
    """Record and print the inputs and tables that all cases share, and return the scope that holds them.

    Faulty definitions are refused, and an input that every case replaces is warned of.
    """
    definitions, problems = gather_definitions(custom), Problems()
    scope = Scope(sheet, definitions)
    sheet.heading(Text("計算条件", "Conditions"))
    custom.annotate(sheet)
    if shared := custom.use:
        sheet.say(sentences.SHARED.format(name=shared.name) if shared.name else sentences.SHARED_UNNAMED)
        for note in shared.notes:
            sheet.say(note)
    inputs, replaced = [], []
    for name, entry in definitions.inputs.items():
        is_replaced = definitions.cases and all(name in each.inputs for each in definitions.cases.values())
        if is_replaced and any(not isinstance(each.origin, Default) for each in entry.givens):
            replaced.append(name)
        if entry.givens and not (is_replaced and custom.use):
            with problems.gathered():
                inputs += scope.record_input(name, entry)
    if inputs:
        sheet.conditions(Text("入力値", "Inputs"), inputs)
    for name in replaced:
        sheet.warn(f"{name}_replaced", warnings.REPLACED_IN_EVERY_CASE, name=Text.symbol(name))
    for name, table in definitions.tables.items():
        with problems.gathered(table.place):
            scope.tables[name] = record_table(sheet, name, table, definitions.argument_of(name))
    problems.raise_any()
    return scope


def _draw_plots(sheet: Sheet, cases: Sequence[CaseResult]) -> None:
    """Print the section of plots, if there are any. The refusals of all the plots are raised together."""
    problems, plots = Problems(), cases[0].scope.definitions.plots
    if plots:
        sheet.heading(Text("入力値による変化", "How the results vary"))
    for plot in plots:
        with problems.gathered(plot.place):
            draw_plot(sheet, plot, cases)
    problems.raise_any()


def _conclude_with_last_step(sheet: Sheet, scope: Scope) -> None:
    """Print, as one case's conclusion, the result of the step that comes last in the project file."""
    last = scope.values_of(list(scope.definitions.steps)[-1])
    sentence = sentences.CONCLUSION_OF_CASE if scope.definitions.cases else sentences.CONCLUSION
    found = Text.listed(each.equation for each in last)
    sheet.in_conclusion().say(sentence, case=scope.sheet.subject, title=last[0].title, value=found)
