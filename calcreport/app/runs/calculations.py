"""Runs a project's calculations, each after those that it refers to."""

from calcreport.app.runs.failures import Failures
from calcreport.app.runs.reading import ValidatedCalculation, ValidatedProject
from calcreport.app.runs.rounding import rounding_warnings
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
    project: ValidatedProject, failures: Failures, simulations: Simulations
) -> tuple[Ledger, dict[str, Chapter]]:
    """Return the ledger and the chapters of the calculations that succeed, and add the others' errors to `failures`.

    With stepwise rounding the project is also run at full precision, to warn of what the rounding changes.
    """
    ordered = _in_order(project, failures)
    ledger, chapters = _run_in_order(ordered, Ledger(project.stepwise, simulations=simulations), failures)
    if project.stepwise:
        succeeded = [each for each in ordered if each.id in chapters]
        full, chapters_at_full = _run_in_order(succeeded, Ledger(simulations=simulations), failures)
        ledger.warnings += rounding_warnings(ledger, full)
        chapters = {key: chapters[key] for key in chapters_at_full}
    return _ledger_of(chapters, ledger) if failures.found else ledger, _printed_together(ordered, ledger, chapters)


def _printed_together(
    ordered: list[ValidatedCalculation], ledger: Ledger, chapters: dict[str, Chapter]
) -> dict[str, Chapter]:
    """Return the chapters, after calling `together` for each kind that has more than one calculation.

    `together` may replace that kind's chapters, or add new ones. A new chapter comes last.
    """
    printed = dict(chapters)
    for together in dict.fromkeys(each.kind.together for each in ordered):
        own = [chapters[each.id] for each in ordered if each.kind.together is together and each.id in chapters]
        if together and len(own) > 1:
            printed |= {each.id: each for each in together(ledger, own)}
    return printed


def _in_order(project: ValidatedProject, failures: Failures) -> list[ValidatedCalculation]:
    """Return the valid calculations, each after those that it refers to.

    One with a missing or circular reference is left out, and its problem is added to `failures`.
    """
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


def _run_in_order(
    ordered: list[ValidatedCalculation], ledger: Ledger, failures: Failures
) -> tuple[Ledger, dict[str, Chapter]]:
    """Run the calculations into the ledger. Return the ledger, and the chapters of those that succeed, by id.

    Errors are added to `failures`. A calculation that refers to a failed one is skipped, and noted there too.
    """
    chapters: dict[str, Chapter] = {}
    ledger.taken = {each.id: each.targets for each in ordered}
    for each in ordered:
        if missing := next((need for need in each.needs if need not in chapters), None):
            failures.add_blocked(each.id, missing, each.needs[missing])
        elif not failures.are_too_many:
            with failures.of(each.id, each.inputs.place):
                chapters[each.id] = _run_one(each, ledger)
    return ledger, chapters


def _run_one(calculation: ValidatedCalculation, ledger: Ledger) -> Chapter:
    """Run one calculation, record its results and warnings in the ledger, and return its chapter.

    Raises InputError if the procedure refuses the inputs.
    """
    name = calculation.inputs.name_or(calculation.id.partition(".")[2])
    sheet = Sheet(ledger, calculation.id, name)
    ledger.warnings += table_warnings(calculation, name)  # they cite lines, so they stay out of the chapter
    sheet.warn_of_namesake()
    calculation.kind.run(sheet, calculation.inputs)
    if calculation.inputs.comparison:
        calculation.inputs.comparison.tabulate(sheet)
    title = Text("{name}　{kind}", "{name}: {kind}").format(name=name, kind=calculation.kind.title)
    parts = map(tuple, (sheet.body, sheet.conclusion, sheet.appendix, sheet.manual))
    return Chapter(calculation.id, title if calculation.kind.title else name, *parts)


def _ledger_of(chapters: dict[str, Chapter], ledger: Ledger) -> Ledger:
    """Return a ledger with only these chapters' results, since a failed calculation may have recorded some values."""
    return Ledger(
        ledger.stepwise,
        values={key: each for key, each in ledger.values.items() if calculation_of(key) in chapters},
        series={key: each for key, each in ledger.series.items() if calculation_of(key) in chapters},
        checks={key: each for key, each in ledger.checks.items() if calculation_of(key) in chapters},
        warnings=[each for each in ledger.warnings if calculation_of(each.id) in chapters],
    )
