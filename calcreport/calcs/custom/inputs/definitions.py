"""Gathering the engineer's symbols, with those of any shared steps, and refusing those that do not fit together."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from calcreport.calcs.custom.inputs.entries import InputEntry, read_entry, read_shared_entry
from calcreport.calcs.custom.inputs.keys import Custom, OwnCheck, OwnPlot, OwnStep, OwnTable, OwnWorking
from calcreport.calcs.custom.text import refusals
from calcreport.common.errors import InputError, Place, Problems, did_you_mean, refusal, suggestion
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.fields import WORDED_KEYS, id_error
from calcreport.maths.expression import Name, Node, Number, lookups_in, walk
from calcreport.maths.ordering import CircularError, in_dependency_order
from calcreport.maths.parsing import CALLABLE, checked_name, require_functions
from calcreport.maths.parsing_text import USE_SOLVE
from calcreport.maths.symbols import split_symbol
from calcreport.maths.typed_units import read_unit


@dataclass(frozen=True)
class LoadCase:
    """A load case: its name, and the inputs that are its own."""

    name: Text
    inputs: dict[str, InputEntry]


@dataclass
class Definitions:
    """All the inputs, cases, tables, steps, checks and plots of one calculation, with nothing calculated yet.

    An input that is only declared, or that only the cases give, has an entry with no value.
    """

    inputs: dict[str, InputEntry] = field(default_factory=dict)
    cases: dict[str, LoadCase] = field(default_factory=dict)
    tables: dict[str, OwnTable] = field(default_factory=dict)
    steps: dict[str, OwnStep] = field(default_factory=dict)
    checks: list[OwnCheck] = field(default_factory=list)
    plots: list[OwnPlot] = field(default_factory=list)

    @property
    def symbols(self) -> set[str]:
        """The symbols of all inputs and steps."""
        return {*self.inputs, *self.steps}

    @property
    def used(self) -> set[str]:
        """The symbols that some step or check reads."""
        return {self.owner(name) for each in self.formulas for name in each.names}

    @property
    def formulas(self) -> list[OwnStep | OwnCheck]:
        """The steps, and then the checks."""
        return [*self.steps.values(), *self.checks]

    @property
    def case_inputs(self) -> list[str]:
        """The symbols of the inputs that at least one load case gives."""
        return list(dict.fromkeys(name for case in self.cases.values() for name in case.inputs))

    def owner(self, name: str) -> str:
        """Return the symbol that defines a name: W for the list member W_1, and otherwise the name itself."""
        return name if name in self.inputs or name in self.steps else re.sub(r"_[0-9]+$", "", name)

    def steps_in_order(self) -> list[OwnStep]:
        """Return the steps, each after those that it needs. Refuse a circular reference."""
        try:
            order = in_dependency_order({key: list(map(self.owner, each.names)) for key, each in self.steps.items()})
        except CircularError as error:
            place = self.steps[error.cycle[0]].text.place
            raise refusal(refusals.CIRCULAR, place, cause=error.message, remedy=USE_SOLVE) from None
        return [self.steps[symbol] for symbol in order]

    def behind(self, names: Collection[str]) -> set[str]:
        """Return the given symbols, and all the inputs and steps that they rest on."""
        found = set(map(self.owner, names))
        for step in reversed(self.steps_in_order()):
            if step.symbol in found:
                found.update(map(self.owner, step.names))
        return found

    def argument_of(self, table: str) -> str:
        """Return the symbol to print for a table's x: the one that every look-up passes, or else an unused letter.

        The rows are printed as that symbol with a number, so it must not clash with a list or a numbered symbol.
        """
        trees = [tree for each in self.formulas for tree in each.trees]
        passed = {each.argument for tree in trees for each in lookups_in(tree) if each.table == table}
        numbered = {re.sub(r"_?[0-9]+$", "", name) for name in (*self.symbols, *self.tables) if name[-1].isdigit()}
        if len(passed) == 1 and isinstance(only := passed.pop(), Name):
            entries = (self.inputs, *(case.inputs for case in self.cases.values()))
            behind = self.behind([only.name])
            may_be_a_list = any(each[name].is_list for each in entries for name in behind if name in each)
            if not may_be_a_list and only.name not in numbered:
                return only.name
        return next((each for each in "xXzZ" if each not in {*self.symbols, *self.tables, *numbered}), "x")


def gather_definitions(custom: Custom) -> Definitions:
    """Gather a calculation's definitions. Refuse symbols that are missing, defined twice or given to no purpose."""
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
    """Add the inputs and cases to `found`, and return the name and place of each input that may replace another.

    The caller refuses those that are unused, as a misspelt one would leave the other value in force.
    """
    shared = _read_entries(custom.use.inputs if custom.use else {}, problems, is_shared=True)
    own = _read_entries(custom.inputs, problems)
    found.inputs = shared | {name: each.replacing(shared.get(name)) for name, each in own.items()}
    stated = [(name, each.place) for name, each in own.items() if custom.use]
    for case_id, table in custom.cases.items():
        if error := id_error(case_id):
            problems.add(error.problems[0].message, custom.place_of("cases"))
        name = table.get("name")
        inputs = _read_entries({key: each for key, each in table.items() if key not in WORDED_KEYS}, problems)
        found.cases[case_id] = LoadCase(name if isinstance(name, Text) and name else Text.literal(case_id), inputs)
        stated += [(symbol, each.place) for symbol, each in inputs.items()]
    for case in found.cases.values():
        for symbol, each in case.inputs.items():
            found.inputs[symbol] = found.inputs.get(symbol, InputEntry(each.place)).titled(each.title)
    return stated


def _read_entries(table: Mapping[str, object], problems: Problems, is_shared: bool = False) -> dict[str, InputEntry]:
    """Return a table's inputs by name. Any that is invalid or defined twice is added to `problems` instead."""
    entries: dict[str, InputEntry] = {}
    for name, stated in table.items():
        with problems.gathered():
            entry = read_shared_entry(stated) if is_shared else read_entry(stated)
            with problems.gathered(entry.place):
                if entries.setdefault(checked_name(name), entry) is not entry:
                    raise refusal(refusals.DEFINED_TWICE, symbol=name)
    return entries


def _gather_working(working: OwnWorking, found: Definitions, problems: Problems) -> None:
    """Add the tables, steps, checks and plots to `found`. A name that is already taken is added to `problems`."""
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
    """Add a problem for each symbol that would be printed just like another."""
    places = {name: each.place for name, each in found.inputs.items()}
    places |= {name: each.place for name, each in found.tables.items()}
    printed: dict[object, str] = {}
    for name, place in (places | {name: each.text.place for name, each in found.steps.items()}).items():
        if (first := printed.setdefault(split_symbol(name), name)) != name:
            problems.add(refusals.PRINTS_ALIKE, place, one=first, other=name)


def _require_defined(found: Definitions, problems: Problems) -> None:
    """Add a problem for each symbol, table or function that a formula names and nothing defines."""
    known = found.symbols
    for formula in found.formulas:
        place = (formula.text if isinstance(formula, OwnStep) else formula.condition).place
        for name in dict.fromkeys(each for each in formula.names if found.owner(each) not in known):
            message = refusals.IS_A_TABLE if name in found.tables else refusals.UNKNOWN_SYMBOL
            problems.add(message, place, name=name, hint=_unit_hint(name, formula.trees) or _hint(name, known))
        for tree in formula.trees:
            with problems.gathered(place):
                if name := next((each.table for each in lookups_in(tree) if each.table in known), ""):
                    raise refusal(refusals.IS_NO_TABLE, name=name)
                require_functions(tree, found.tables)


def _require_given(custom: Custom, found: Definitions, used: set[str], problems: Problems) -> None:
    """Add a problem for each input that is used, but lacks a value in the calculation or in one of its cases."""
    for name in (name for name, each in found.inputs.items() if name in used and not each.givens):
        if not found.cases:
            problems.add(refusals.NOT_GIVEN, custom.place_of("inputs"), name=name)
        for case_id in (key for key, case in found.cases.items() if name not in case.inputs):
            problems.add(refusals.NOT_IN_CASE, custom.place_of("cases"), case=case_id, name=name)


def _hint(name: str, known: Collection[str]) -> Text:
    """Return a “did you mean” sentence for an unknown symbol, or BLANK. Symbols that print alike come first."""
    printed_alike = [each for each in sorted(known) if split_symbol(each) == split_symbol(name)]
    return did_you_mean(printed_alike) or suggestion(name, sorted(known))


def _unit_hint(name: str, trees: Collection[Node]) -> Text:
    """Return a hint if an unknown symbol may be part of a constant's unit, as the s of `9.8 m / s^2` is."""
    if any(isinstance(each, Number) and each.unit not in ("", "deg") for tree in trees for each in walk(tree)):
        with suppress(InputError):
            read_unit(name, None)
            return refusals.SPACED_UNIT
    return BLANK
