"""The values that the engineer's symbols have in one load case, and the applying of formulas to them."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from calcreport.calcs.custom.clauses.tables import RecordedTable
from calcreport.calcs.custom.inputs.definitions import Definitions
from calcreport.calcs.custom.inputs.entries import InputEntry, record_in_one_unit
from calcreport.calcs.custom.text import refusals, sentences
from calcreport.common.errors import InputError, Place, located, refusal
from calcreport.common.origins import Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.lookup import look_up
from calcreport.engine.sheet import Sheet
from calcreport.maths.dimensions import Measure, exponent_names, measure, require_comparable
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import (
    Lookup,
    Name,
    Negation,
    Node,
    Number,
    lookups_in,
    names,
    to_text,
    walk,
    with_lookups_named,
)
from calcreport.maths.lists import length_of, member, written_out
from calcreport.maths.numbers import read_figure
from calcreport.maths.symbols import split_symbol
from calcreport.maths.units import describe_dimension
from calcreport.maths.variable import Given, Variable
from calcreport.trace.blocks import Block
from calcreport.trace.values import Check, Value, calculation_of


@dataclass
class Scope:
    """The symbols that have values so far in a calculation, or in one of its cases.

    `values` are kept by symbol, and by the text of each table look-up that has been made. `lengths` are of the lists.
    """

    sheet: Sheet
    definitions: Definitions
    values: dict[str, Value] = field(default_factory=dict)
    lengths: dict[str, int] = field(default_factory=dict)
    tables: dict[str, RecordedTable] = field(default_factory=dict)

    def on(self, sheet: Sheet) -> "Scope":
        """Return a copy of this scope that records on another sheet. What the copy calculates is not added here."""
        return replace(self, sheet=sheet, values=dict(self.values), lengths=dict(self.lengths))

    def sketch(self) -> "Scope":
        """Return a copy for trying other values. It adds nothing to the trace, and reads each table anew."""
        values = {name: each for name, each in self.values.items() if "(" not in name}
        return replace(self, sheet=self.sheet.trial(sketch=True), values=values)

    def members_of(self, name: str) -> list[str]:
        """Return the symbols of a list's members, or just the name itself if it is no list."""
        return [member(name, number) for number in range(1, self.lengths[name] + 1)] if name in self.lengths else [name]

    def values_of(self, *symbols: str) -> list[Value]:
        """Return the values of the symbols, with every member of a list. A symbol with no value yet is skipped."""
        return [self.values[each] for name in symbols for each in self.members_of(name) if each in self.values]

    def declare(self, name: str, length: int) -> list[str]:
        """Make a name a list of this length, or a single value if it is 0. Return the symbols that now need values.

        Any values that the name had are dropped. A list is refused if a member would be printed like another symbol.
        """
        for each in self.members_of(name):
            self.values.pop(each, None)
        self.lengths.pop(name, None)
        if length:
            self.lengths[name] = length
            printed = set(map(split_symbol, self.members_of(name)))
            if taken := next(
                (each for each in sorted(self.definitions.symbols) if split_symbol(each) in printed), None
            ):
                raise refusal(refusals.MEMBER_DEFINED, symbol=taken, name=name)
        return self.members_of(name)

    def record_input(self, name: str, entry: InputEntry) -> list[Value]:
        """Record an input without printing it, and return its values. A link with no title takes its target's."""
        origin = entry.givens[0].origin
        target = self.sheet.ledger.values.get(origin.target) if isinstance(origin, Link) else None
        title = entry.title or (target.title if target and not entry.is_list else None)
        with located(entry.place):
            symbols = self.declare(name, len(entry.givens) * entry.is_list)
            titles = entry.titles or [title] * len(symbols)
            named = [each.named(symbol, its) for each, symbol, its in zip(entry.givens, symbols, titles, strict=True)]
            values = record_in_one_unit(self.sheet, named, entry.unit)
        self.values |= zip(symbols, values, strict=True)
        return values

    def warn_of_formula(self, key: str, text: Text, /, **fields: object) -> None:
        """Warn of how a formula is written. The warning is the calculation's, so it is given once for all cases."""
        whole = self.sheet.parent if self.definitions.cases and self.sheet.parent else self.sheet
        replace(self.sheet, scope=calculation_of(self.sheet.scope), subject=whole.subject).warn(key, text, **fields)

    def in_full(self, tree: Node) -> Node:
        """Return an expression with its lists written out. Refuse one that gives a list, and not a single value."""
        if length_of(tree, self.lengths):
            raise refusal(refusals.ONE_VALUE, part=to_text(tree))
        tree = written_out(tree, self.lengths)
        if absent := next((name for name in names(tree) if name not in self.values), None):
            raise refusal(refusals.NO_MEMBER, name=absent)
        return tree

    def operands_of(self, tree: Node) -> tuple[dict[str, str], dict[str, float]]:
        """Return the unit, and the number in SI, of each operand of an expression whose lists are written out.

        A table's first row stands in for what a look-up will give.
        """
        known = {name: self.values[name] for name in names(tree)}
        known |= {to_text(each): self.tables[each.table].rows[0][1] for each in lookups_in(tree)}
        return {name: each.unit for name, each in known.items()}, {name: each.si for name, each in known.items()}

    def measure(self, tree: Node) -> Measure:
        """Return the dimension of an expression, and refuse one whose units disagree.

        The dimension of `L**k` holds only for this `k`, so such an exponent is recorded as an assumption.
        """
        tree = self.in_full(tree)
        units, numbers = self.operands_of(tree)
        for each in lookups_in(tree):
            argument = measure(with_lookups_named(each.argument), units, numbers)
            wanted = measure(Number("1", self.tables[each.table].rows[0][0].unit), {}, {})
            if not argument.fits(wanted.dimension):
                kinds = {
                    "found": describe_dimension(argument.dimension),
                    "wanted": describe_dimension(wanted.dimension),
                }
                raise refusal(refusals.UNLIKE_ARGUMENT, part=to_text(each), table=each.table, **kinds)
            require_comparable(to_text(each), argument, wanted)
        tree = with_lookups_named(tree)
        found = measure(tree, units, numbers)
        for name in dict.fromkeys(each for each in exponent_names(tree) if each in self.values):
            with suppress(InputError):
                if measure(tree, units, numbers | {name: numbers[name] + 1}).dimension == found.dimension:
                    continue
            exponent = self.values[name]
            self.sheet.assume((exponent >= exponent.number) & (exponent <= exponent.number))
        return found

    def unit_for(self, tree: Node, found: Measure) -> str:
        """Return the unit for an expression's result of the dimension `found`: a like operand's, if it has one."""
        tree = self.in_full(tree)
        constants = (each.unit for each in walk(tree) if isinstance(each, Number) and each.unit)
        return found.unit_like((*self.operands_of(tree)[0].values(), *constants))

    def unit_for_sides(self, typed: str, left: Node, right: Node) -> str:
        """Return the unit in which to compare two sides. Refuse sides that cannot be compared, quoting `typed`."""
        of_left = self.measure(left)
        common = replace(of_left, dimension=require_comparable(typed, of_left, self.measure(right)))
        return self.unit_for(left if names(left) else right, common)

    def formula(self, result: Variable, tree: Node, source: Source, taken_in: Mapping[str, str] = {}) -> Formula:
        """Make the formula that calculates `result` from an expression. An empirical one is given `taken_in`."""
        lists = {name: self.lengths[name] for name in names(tree) if name in self.lengths}
        tables = tuple(dict.fromkeys(each.table for each in lookups_in(tree)))
        equation, spelling = f"{result.symbol} = {to_text(tree)}", result.unit or ""
        formula = Formula(equation, result.title, source, spelling, key=result.key, lists=lists, tables=tables)
        own = {name: taken_in[name] for name in formula.operand_names if name in taken_in}
        return replace(formula, taken_in=own) if own else formula

    def apply(self, formula: Formula, sheet: Sheet | None = None) -> Value:
        """Calculate, record and print a formula, after a step for each table look-up on the branches that it takes."""
        sheet = sheet or self.sheet
        bound = {name: self.values[name] for name in formula.operand_names}

        def read_table(lookup: Lookup, _: float) -> float:
            bound[to_text(lookup)] = value = self._look_up(lookup, formula, sheet)
            return value.si

        if formula.tables:
            evaluate(formula.in_full, formula.numbers(bound), read_table)
        return sheet.step(formula, bound=bound)

    def record_side(self, tree: Node, role: Variable, source: Source, place: Place) -> Value:
        """Return the value of one side of a check, or one end of a range.

        A lone symbol is its own value. A constant or an expression is recorded as the variable `role`.
        """
        if isinstance(tree, Name):
            return self.values[tree.name]
        if isinstance(tree, Negation) and isinstance(size := tree.operand, Number) and read_figure(size.figure) > 0:
            tree = Number("−" + size.figure, size.unit)
        if isinstance(tree, Number):
            number, origin = read_figure(tree.figure), Input(place, to_text(tree))
            its_unit = tree.unit or ("" if number else role.unit or "")  # a bare zero suits any unit
            return self.sheet.given(Given(replace(role, symbol=""), number, its_unit, tree.figure, origin))
        return self.apply(self.formula(role, tree, source))

    def _look_up(self, lookup: Lookup, reader: Formula, sheet: Sheet) -> Value:
        """Return what a table gives to the formula `reader`. The look-up is recorded the first time it is made."""
        if (text := to_text(lookup)) not in self.values:
            table, argument = self.tables[lookup.table], lookup.argument
            if isinstance(argument, Name):
                key, x = f"{lookup.table}.{argument.name}", self.values[argument.name]
            else:
                key = f"{lookup.table}.for_{reader.key or reader.symbol}_{lookups_in(reader.in_full).index(lookup) + 1}"
                title = sentences.READ_AT.format(table=Text.symbol(lookup.table))
                variable = Variable(table.argument, title, table.rows[0][0].unit, f"{key}_x")
                x = self.apply(self.formula(variable, argument, reader.source), sheet)
            self.values[text] = look_up(
                sheet, lookup.table, table.title, table.rows, x, table.source, key=key, row=table.row
            )
        return self.values[text]


PreparedStep = Callable[[Scope], None]  # a step whose units are settled: it calculates on any values in those units


@dataclass
class CaseResult:
    """The steps and checks of one load case. Its blocks are kept here until it is known which case is printed."""

    scope: Scope
    steps: dict[str, PreparedStep] = field(default_factory=dict)  # by symbol, in the order of calculation
    checks: list[Check] = field(default_factory=list)
    step_blocks: tuple[Block, ...] = ()
    check_blocks: tuple[Block, ...] = ()
