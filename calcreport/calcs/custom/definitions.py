"""What the engineer defines, with any shared steps: each symbol once, and all that is used."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from calcreport.calcs.custom import refusals
from calcreport.calcs.custom.inputs import EnteredInput, entry_of, shared_entry
from calcreport.calcs.custom.model import Custom, OwnCheck, OwnPlot, OwnStep, OwnTable, OwnWorking
from calcreport.common.errors import InputError, Place, Problems, did_you_mean, refusal, suggestion
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.fields import WORDED_KEYS, bad_id
from calcreport.maths.expression import Lookup, Name, Node, Number, walk
from calcreport.maths.ordering import CircularError, in_dependency_order
from calcreport.maths.parsing import CALLABLE, checked_name, require_functions
from calcreport.maths.parsing_text import USE_SOLVE
from calcreport.maths.symbols import split
from calcreport.maths.typed_units import read_unit


@dataclass(frozen=True)
class NamedInputs:
    name: Text
    inputs: dict[str, EnteredInput]


@dataclass
class Definitions:
    """An input that has only been declared, or that only the cases give, has an entry with no value."""

    inputs: dict[str, EnteredInput] = field(default_factory=dict)
    cases: dict[str, NamedInputs] = field(default_factory=dict)
    tables: dict[str, OwnTable] = field(default_factory=dict)
    steps: dict[str, OwnStep] = field(default_factory=dict)
    checks: list[OwnCheck] = field(default_factory=list)
    plots: list[OwnPlot] = field(default_factory=list)

    @property
    def symbols(self) -> set[str]:
        return {*self.inputs, *self.steps}

    @property
    def used(self) -> set[str]:
        by_steps = (name for step in self.steps.values() for name in step.names)
        return set(map(self.owner, (*by_steps, *(name for check in self.checks for name in check.names))))

    def owner(self, name: str) -> str:
        """The list, for the name of one of its members."""
        return name if name in self.inputs or name in self.steps else re.sub(r"_[0-9]+$", "", name)

    def steps_in_order(self) -> list[OwnStep]:
        try:
            order = in_dependency_order({key: list(map(self.owner, each.names)) for key, each in self.steps.items()})
        except CircularError as error:
            raise refusal(
                refusals.CIRCULAR.format(cause=error.message, remedy=USE_SOLVE), self.steps[error.cycle[0]].text.place
            ) from None
        return [self.steps[symbol] for symbol in order]

    def behind(self, names: Collection[str]) -> set[str]:
        """These symbols, and all that they rest on."""
        found = set(map(self.owner, names))
        for step in reversed(self.steps_in_order()):
            if step.symbol in found:
                found.update(map(self.owner, step.names))
        return found

    def argument_of(self, table: str) -> str:
        """The symbol that every look-up of a table passes, or else a free one. Its rows are that with a number."""
        trees = [tree for step in self.steps.values() for tree in step.trees]
        trees += [tree for each in self.checks for tree in (each.comparison.left, each.comparison.right)]
        passed = {each.argument for tree in trees for each in _lookups(tree) if each.table == table}
        numbered = {re.sub(r"_?[0-9]+$", "", name) for name in (*self.symbols, *self.tables) if name[-1].isdigit()}
        if len(passed) == 1 and isinstance(only := passed.pop(), Name):
            entries = (self.inputs, *(case.inputs for case in self.cases.values()))
            behind = self.behind([only.name])
            may_be_a_list = any(each[name].is_list for each in entries for name in behind if name in each)
            if not may_be_a_list and only.name not in numbered:
                return only.name
        return next((each for each in "xXzZ" if each not in {*self.symbols, *self.tables, *numbered}), "x")


def definitions_of(custom: Custom) -> Definitions:
    found, problems = Definitions(), Problems()
    stated = _gather_inputs(custom, found, problems)
    problems.raise_any()  # or an input that is refused would also be called missing wherever it is used
    for working in filter(None, (custom.use, custom)):
        _gather_working(working, found, problems)
    _require_distinct(found, problems)
    used = found.used
    _require_defined(found, problems)
    for name, place in stated:
        if name not in used:
            problems.add(refusals.UNUSED, place, name=name, hint=_hint(name, used))
    _require_given(custom, found, used, problems)
    if not (found.symbols or problems.found):
        problems.add(refusals.EMPTY, custom.place)
    problems.raise_any()
    return found


def _gather_inputs(custom: Custom, found: Definitions, problems: Problems) -> list[tuple[str, Place]]:
    """Gives those that replace another value. Misspelt, they would leave that one in force."""
    shared = _entries(custom.use.inputs if custom.use else {}, problems, is_shared=True)
    own = _entries(custom.inputs, problems)
    found.inputs = shared | {name: each.replacing(shared.get(name)) for name, each in own.items()}
    stated = [(name, each.place) for name, each in own.items() if custom.use]
    for case_id, table in custom.cases.items():
        if error := bad_id(case_id):
            problems.add(error.problems[0].message, custom.place_of("cases"))
        name = table.get("name")
        inputs = _entries({key: each for key, each in table.items() if key not in WORDED_KEYS}, problems)
        found.cases[case_id] = NamedInputs(name if isinstance(name, Text) and name else Text.literal(case_id), inputs)
        stated += [(symbol, each.place) for symbol, each in inputs.items()]
    for case in found.cases.values():
        for symbol, each in case.inputs.items():
            found.inputs[symbol] = found.inputs.get(symbol, EnteredInput(each.place)).titled(each.title)
    return stated


def _entries(table: Mapping[str, object], problems: Problems, is_shared: bool = False) -> dict[str, EnteredInput]:
    entries: dict[str, EnteredInput] = {}
    for name, stated in table.items():
        with problems.gathered():
            entry = shared_entry(stated) if is_shared else entry_of(stated)
            with problems.gathered(entry.place):
                if entries.setdefault(checked_name(name), entry) is not entry:
                    raise refusal(refusals.DEFINED_TWICE, symbol=name)
    return entries


def _gather_working(working: OwnWorking, found: Definitions, problems: Problems) -> None:
    for name, table in working.tables.items():
        with problems.gathered(table.place):
            if checked_name(name) in found.symbols or found.tables.setdefault(checked_name(name), table) is not table:
                raise refusal(refusals.DEFINED_TWICE, symbol=name)
            if name in CALLABLE:
                raise refusal(refusals.IS_A_FUNCTION, name=name)
    for step in working.steps:
        is_taken = step.symbol in found.inputs or step.symbol in found.tables
        if is_taken or found.steps.setdefault(step.symbol, step) is not step:
            problems.add(refusals.DEFINED_TWICE, step.text.place, symbol=step.symbol)
    found.checks += working.checks
    found.plots += working.plots


def _require_distinct(found: Definitions, problems: Problems) -> None:
    places = {name: each.place for name, each in found.inputs.items()}
    places |= {name: each.place for name, each in found.tables.items()}
    printed: dict[object, str] = {}
    for name, place in (places | {name: each.text.place for name, each in found.steps.items()}).items():
        if (first := printed.setdefault(split(name), name)) != name:
            problems.add(refusals.PRINTS_ALIKE, place, one=first, other=name)


def _require_defined(found: Definitions, problems: Problems) -> None:
    known = found.symbols
    uses = [(step.names, step.trees, step.text.place) for step in found.steps.values()]
    uses += [(each.names, (each.comparison.left, each.comparison.right), each.condition.place) for each in found.checks]
    for names, trees, place in uses:
        for name in dict.fromkeys(each for each in names if found.owner(each) not in known):
            hint = _unit_hint(name, trees) or _hint(name, known)
            problems.add(
                refusals.IS_A_TABLE if name in found.tables else refusals.UNKNOWN_SYMBOL, place, name=name, hint=hint
            )
        for tree in trees:
            with problems.gathered(place):
                if name := next((each.table for each in _lookups(tree) if each.table in known), ""):
                    raise refusal(refusals.IS_NO_TABLE, name=name)
                require_functions(tree, found.tables)


def _lookups(tree: Node) -> Iterator[Lookup]:
    return (each for each in walk(tree) if isinstance(each, Lookup))


def _require_given(custom: Custom, found: Definitions, used: set[str], problems: Problems) -> None:
    for name in (name for name, each in found.inputs.items() if name in used and not each.givens):
        if not found.cases:
            problems.add(refusals.NOT_GIVEN, custom.place_of("inputs"), name=name)
        for case_id in (key for key, case in found.cases.items() if name not in case.inputs):
            problems.add(refusals.NOT_IN_CASE, custom.place_of("cases"), case=case_id, name=name)


def _hint(name: str, known: Collection[str]) -> Text:
    return did_you_mean([each for each in sorted(known) if split(each) == split(name)]) or suggestion(
        name, sorted(known)
    )


def _unit_hint(name: str, trees: Collection[Node]) -> Text:
    if any(isinstance(each, Number) and each.unit not in ("", "deg") for tree in trees for each in walk(tree)):
        with suppress(InputError):
            read_unit(name, None)
            return refusals.SPACED_UNIT
    return BLANK
