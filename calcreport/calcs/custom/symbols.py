"""The symbols that the engineer defines: each once, and before it is used."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcreport.calcs.custom import words
from calcreport.calcs.custom.model import Custom, OwnStep, TitledInput
from calcreport.common.errors import Problems, refusal, suggestion
from calcreport.common.origins import Input, Link
from calcreport.engine.sheet import Sheet
from calcreport.maths.ordering import CircularError, in_dependency_order
from calcreport.maths.parsing import checked_name
from calcreport.maths.variable import Given


@dataclass(frozen=True)
class Symbols:
    inputs: dict[str, Given | TitledInput]
    steps: dict[str, OwnStep]

    def given(self, sheet: Sheet) -> Iterator[Given]:
        """A link with no title takes its target's, which may be the input before it. So they come one at a time."""
        for symbol, entry in self.inputs.items():
            given, title = (entry.value, entry.title) if isinstance(entry, TitledInput) else (entry, None)
            if (
                not title
                and isinstance(given.origin, Link)
                and (target := sheet.ledger.values.get(given.origin.target))
            ):
                title = target.title
            yield given.named(symbol, title)

    def steps_in_order(self) -> list[OwnStep]:
        try:
            order = in_dependency_order({symbol: step.names for symbol, step in self.steps.items()})
        except CircularError as error:
            raise refusal(error.message, self.steps[error.cycle[0]].formula.place) from None
        return [self.steps[symbol] for symbol in order]


def symbols_of(custom: Custom) -> Symbols:
    problems = Problems()
    inputs: dict[str, Given | TitledInput] = {}
    for name, each in custom.inputs.items():
        origin = (each.value if isinstance(each, TitledInput) else each).origin
        with problems.gathered(origin.place if isinstance(origin, Input | Link) else None):
            if inputs.setdefault(checked_name(name), each) is not each:
                raise refusal(words.DEFINED_TWICE, symbol=name)
    steps: dict[str, OwnStep] = {}
    for step in custom.steps:
        if step.symbol in inputs or steps.setdefault(step.symbol, step) is not step:
            problems.add(words.DEFINED_TWICE, step.formula.place, symbol=step.symbol)

    known = {*inputs, *steps}
    uses = [(step.names, step.formula.place) for step in custom.steps]
    uses += [(check.names, check.condition.place) for check in custom.checks]
    for used, place in uses:
        for name in (each for each in used if each not in known):
            problems.add(words.UNKNOWN_SYMBOL, place, name=name, hint=suggestion(name, sorted(known)))
    if not (known or problems.found):
        problems.add(words.EMPTY, custom.place)
    problems.raise_any()
    return Symbols(inputs, steps)
