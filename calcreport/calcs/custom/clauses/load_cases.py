"""Load cases: the inputs of each, the same steps and checks for all, and the case that governs."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from calcreport.calcs.custom.clauses.checks import record_check
from calcreport.calcs.custom.clauses.equations import prepare_equation
from calcreport.calcs.custom.clauses.scope import CaseResult, Scope
from calcreport.calcs.custom.clauses.steps import prepare_formula
from calcreport.calcs.custom.text import refusals, warnings
from calcreport.calcs.custom.warnings import ambiguous_typing
from calcreport.common.errors import InputError, Problem, Problems
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.project_file.toml import Typed
from calcreport.trace.values import Check


def record_case_inputs(common: Scope) -> list[Scope]:
    """Record and tabulate the inputs of each load case, and return a scope for each.

    A case's input must have the dimension of the common input, or else of the first case's.

    An input that is a percentage in one case and a bare number in another is warned of. With no load cases, the list is
    empty.
    """
    definitions, scopes = common.definitions, list[Scope]()
    for case_id, case in definitions.cases.items():
        scope = common.on(common.sheet.part(case_id, case.name))
        for name, entry in case.inputs.items():
            first = next((value for each in (common, *scopes) for value in each.values_of(name)), None)
            entry = entry.replacing(definitions.inputs[name])
            scope.record_input(name, replace(entry, unit=first.unit).titled(first.title) if first else entry)
        scopes.append(scope)
    ambiguous_typing.warn_of_mixed_shares(common, scopes)
    if definitions.case_inputs:
        columns = [(each.sheet.subject, each.values_of(*definitions.case_inputs)) for each in scopes]
        common.sheet.side_by_side(Text("ケースごとの入力値", "Inputs of each case"), columns)
    return scopes


def calculate_case(scope: Scope) -> CaseResult:
    """Calculate all steps and checks on one case's inputs, without printing them. All problems are raised at once.

    The steps and checks are recorded, and their blocks are kept in the result to be printed later. Ambiguous typing is
    warned of.
    """
    case, problems, definitions = CaseResult(scope.on(scope.sheet.unprinted())), Problems(), scope.definitions
    scope, refused = case.scope, set[str]()
    for step in definitions.steps_in_order():
        refused.add(step.symbol)
        if refused.isdisjoint(map(definitions.owner, step.names)):
            with _gathered_with_hint(problems, scope, step.text):
                case.steps[step.symbol] = (prepare_formula if step.formula else prepare_equation)(scope, step)
                case.steps[step.symbol](scope)
                refused.remove(step.symbol)
    for step in (each for each in definitions.steps.values() if each.symbol not in refused):
        with problems.gathered(step.text.place):  # only now does every symbol have its unit
            spelling = None if step.unit is None else scope.values_of(step.symbol)[0].unit
            has_known_unit = step.unit is not None or not step.formula
            ambiguous_typing.refuse_symbol_read_as_unit(scope, step.text, spelling, is_formula=bool(step.formula))
            ambiguous_typing.warn_of_ambiguous_numbers(scope, step.symbol, step.text, has_known_unit)
    case.step_blocks, scope.sheet = scope.sheet.written, scope.sheet.unprinted()
    for own in (each for each in definitions.checks if refused.isdisjoint(map(definitions.owner, each.names))):
        with _gathered_with_hint(problems, scope, own.condition):
            case.checks.append(record_check(scope, own))
    case.check_blocks = scope.sheet.written
    if definitions.cases:
        where = refusals.IN_CASE.format(case=scope.sheet.subject)
        problems.found = [Problem(each.message + where, each.place) for each in problems.found]
    problems.raise_any()
    return case


@contextmanager
def _gathered_with_hint(problems: Problems, scope: Scope, text: Typed) -> Iterator[None]:
    """Gather the problems of one formula. If it can be read in two ways, say so too: that may be their real cause."""
    try:
        yield
    except InputError as error:
        hint = ambiguous_typing.explain_ambiguity(scope, text)
        for each in error.problems:
            problems.add(each.message if each.message == hint else each.message + hint, each.place or text.place)


def severity(check: Check) -> tuple[bool, float]:
    """Return the key that sorts checks from the best to the worst: by verdict, and then by ratio."""
    return not check.passed, float(f"{check.ratio or 0:.9g}")


def governing_case(cases: Sequence[CaseResult]) -> CaseResult:
    """Return the case that has the worst check, or the first case if there are no checks."""
    return max(cases, key=lambda case: max(map(severity, case.checks), default=(False, 0.0)))


def restrict_lesser_demands(sheet: Sheet, cases: Sequence[CaseResult]) -> None:
    """Arrange a warning for any calculation that takes a check's demand from a case where it is not the greatest."""
    for checks in zip(*(each.checks for each in cases), strict=True):
        demands = [(each.subject, sheet.ledger.values[each.demand]) for each in checks]
        worst, most = max(demands, key=lambda each: abs(each[1].si))
        for name, demand in demands:
            if abs(demand.si) < abs(most.si) and demand.id not in sheet.ledger.restrictions:
                objection = warnings.NOT_THE_GREATEST.format(case=name, worst=worst, value=most.equation)
                sheet.restrict(demand, "case", objection)
