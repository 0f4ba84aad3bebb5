"""Run a project's calculations, in dependency order."""

from calcreport.app.runs.failures import Failures
from calcreport.app.runs.reading import ReadCalculation, ReadProject
from calcreport.app.runs.rounding import changes_by_rounding
from calcreport.app.runs.tables_read import table_warnings
from calcreport.common.errors import refusal, suggestion
from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.engine.simulations import Simulations
from calcreport.maths.ordering import CircularError, in_dependency_order
from calcreport.trace.blocks import Chapter
from calcreport.trace.values import calculation_of


def run_calculations(
    project: ReadProject, failures: Failures, simulations: Simulations
) -> tuple[Ledger, dict[str, Chapter]]:
    """The results and the chapters of those that succeed."""
    ordered = _in_order(project, failures)
    ledger, chapters = _run(ordered, Ledger(project.stepwise, simulations=simulations), failures)
    if project.stepwise:
        full, chapters_at_full = _run(
            [each for each in ordered if each.id in chapters], Ledger(simulations=simulations), failures
        )
        ledger.warnings += changes_by_rounding(ledger, full)
        chapters = {key: chapters[key] for key in chapters_at_full}
    return _only_of(chapters, ledger) if failures.found else ledger, _printed_together(ordered, ledger, chapters)


def _printed_together(
    ordered: list[ReadCalculation], ledger: Ledger, chapters: dict[str, Chapter]
) -> dict[str, Chapter]:
    """A chapter that a kind adds comes after all the calculations."""
    printed = dict(chapters)
    for together in dict.fromkeys(each.kind.together for each in ordered):
        own = [chapters[each.id] for each in ordered if each.kind.together is together and each.id in chapters]
        if together and len(own) > 1:
            printed |= {each.id: each for each in together(ledger, own)}
    return printed


def _in_order(project: ReadProject, failures: Failures) -> list[ReadCalculation]:
    """Without those that refer to nothing, or in a circle."""
    valid = {each.id: each for each in project.calculations.values() if each}
    for each in list(valid.values()):
        for need, place in each.needs.items():
            if need not in project.calculations and not failures.are_too_many:
                valid.pop(each.id, None)
                message = Text("「{id}」という計算はありません。{hint}", "There is no calculation “{id}”. {hint}")
                with failures.of(each.id):
                    raise refusal(message, place, id=need, hint=suggestion(need, project.calculations))
    while not failures.are_too_many:
        try:
            return [valid[key] for key in in_dependency_order({each.id: each.needs for each in valid.values()})]
        except CircularError as error:
            with failures.of(error.cycle[0]):
                raise refusal(error.message, valid.pop(error.cycle[0]).needs[error.cycle[1]]) from None
    return []


def _run(ordered: list[ReadCalculation], ledger: Ledger, failures: Failures) -> tuple[Ledger, dict[str, Chapter]]:
    chapters: dict[str, Chapter] = {}
    ledger.taken = {each.id: each.targets for each in ordered}
    for each in ordered:
        if lacking := next((need for need in each.needs if need not in chapters), None):
            failures.hold_up(each.id, lacking, each.needs[lacking])
        elif not failures.are_too_many:
            with failures.of(each.id, each.inputs.place):
                chapters[each.id] = _chapter(each, ledger)
    return ledger, chapters


def _chapter(calculation: ReadCalculation, ledger: Ledger) -> Chapter:
    name = calculation.inputs.name_or(calculation.id.partition(".")[2])
    sheet = Sheet(ledger, calculation.id, name)
    ledger.warnings += table_warnings(calculation, name)  # they cite lines, so they stay out of the chapter
    sheet.warn_of_namesake()
    calculation.kind.run(sheet, calculation.inputs)
    if calculation.inputs.comparison:
        calculation.inputs.comparison.tabulate(sheet)
    title = Text("{name}　{kind}", "{name}: {kind}").format(name=name, kind=calculation.kind.title)
    return Chapter(
        calculation.id,
        title if calculation.kind.title else name,
        tuple(sheet.body),
        tuple(sheet.conclusion),
        tuple(sheet.appendix),
        tuple(sheet.manual),
    )


def _only_of(chapters: dict[str, Chapter], ledger: Ledger) -> Ledger:
    """A calculation that fails part of the way has recorded values, which must not pass for results."""
    return Ledger(
        ledger.stepwise,
        values={key: each for key, each in ledger.values.items() if calculation_of(key) in chapters},
        series={key: each for key, each in ledger.series.items() if calculation_of(key) in chapters},
        checks={key: each for key, each in ledger.checks.items() if calculation_of(key) in chapters},
        warnings=[each for each in ledger.warnings if calculation_of(each.id) in chapters],
    )
