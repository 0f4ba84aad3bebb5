"""All the steps and checks, worked once or for one case."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from calcreport.calcs.custom import habits, typed_text
from calcreport.calcs.custom.checks import make_check
from calcreport.calcs.custom.scope import Scope
from calcreport.calcs.custom.solving import recipe_of_equation
from calcreport.calcs.custom.steps import Recipe, recipe_of_formula
from calcreport.common.errors import InputError, Problem, Problems
from calcreport.inputs.project_file.toml import Typed
from calcreport.trace.blocks import Block
from calcreport.trace.values import Check


@dataclass
class Worked:
    """Its blocks are kept apart until it is known which case is to be printed."""

    scope: Scope
    recipes: dict[str, Recipe] = field(default_factory=dict)  # by symbol, in the order worked
    checks: list[Check] = field(default_factory=list)
    step_blocks: tuple[Block, ...] = ()
    check_blocks: tuple[Block, ...] = ()


def work(scope: Scope) -> Worked:
    worked, problems, definitions = Worked(scope.on(scope.sheet.unprinted())), Problems(), scope.definitions
    scope, refused = worked.scope, set[str]()
    for step in definitions.steps_in_order():
        refused.add(step.symbol)
        if refused.isdisjoint(map(definitions.owner, step.names)):
            with _gathered(problems, scope, step.text):
                recipe = (recipe_of_formula if step.formula else recipe_of_equation)(scope, step)
                recipe(scope)
                worked.recipes[step.symbol] = recipe
                refused.remove(step.symbol)
    for step in (each for each in definitions.steps.values() if each.symbol not in refused):
        with problems.gathered(step.text.place):  # now that every symbol has its unit
            spelling = None if step.unit is None else scope.values[scope.members_of(step.symbol)[0]].unit
            habits.require_one_reading(scope, step.text, spelling, is_step=bool(step.formula))
            typed_text.guard_text(scope, step.symbol, step.text, step.unit is not None or not step.formula)
    worked.step_blocks, scope.sheet = scope.sheet.written, scope.sheet.unprinted()
    for check in (each for each in definitions.checks if refused.isdisjoint(map(definitions.owner, each.names))):
        with _gathered(problems, scope, check.condition):
            worked.checks.append(make_check(scope, check))
    worked.check_blocks = scope.sheet.written
    problems.raise_any()
    return worked


@contextmanager
def _gathered(problems: Problems, scope: Scope, text: Typed) -> Iterator[None]:
    """A symbol that was taken for a unit, or a fraction before a unit, may be the real cause."""
    with problems.gathered(text.place):
        try:
            yield
        except InputError as error:
            doubt = habits.unit_or_symbol(scope, text) or typed_text.fraction_or_divisor(text)
            told = (
                each if each.message == doubt else Problem(each.message + doubt, each.place) for each in error.problems
            )
            raise InputError(*told) from None
