"""The order and headings of the engineer's own chapter."""

from calcreport.calcs.custom import words
from calcreport.calcs.custom.checks import make_check
from calcreport.calcs.custom.model import Custom
from calcreport.calcs.custom.steps import calculate_step
from calcreport.calcs.custom.symbols import symbols_of
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet


def write_chapter(sheet: Sheet, custom: Custom) -> None:
    symbols, problems = symbols_of(custom), Problems()

    sheet.heading(Text("計算条件", "Conditions"))
    custom.annotate(sheet)
    if symbols.inputs:
        sheet.conditions(Text("入力値", "Inputs"), symbols.given(sheet))

    if custom.steps:
        sheet.heading(Text("計算", "Calculation"))
    for step in symbols.steps_in_order():
        if all(map(sheet.get, step.names)):  # otherwise an earlier step has been refused
            with problems.gathered(step.formula.place):
                calculate_step(sheet, step)

    if custom.checks:
        sheet.heading(Text("照査", "Checks"))
    for check in custom.checks:
        if all(map(sheet.get, check.names)):
            with problems.gathered(check.condition.place):
                make_check(sheet, check)
    problems.raise_any()

    if custom.steps and not custom.checks:
        last = sheet[custom.steps[-1].symbol]
        sheet.in_conclusion().say(words.CONCLUSION, title=last.title, value=last.equation)
