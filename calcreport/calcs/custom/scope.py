"""The symbols that have values in a calculation, or in one of its cases, and formulas applied to them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcreport.calcs.custom import refusals, words
from calcreport.calcs.custom.definitions import Definitions
from calcreport.calcs.custom.inputs import EnteredInput, recorded
from calcreport.calcs.custom.tables import RecordedTable
from calcreport.common.errors import InputError, Place, located, refusal
from calcreport.common.origins import Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.lookup import look_up
from calcreport.engine.sheet import Sheet
from calcreport.maths.dimensions import Measure, exponent_names, measure, require_comparable
from calcreport.maths.evaluation import evaluate
from calcreport.maths.expression import Lookup, Name, Negation, Node, Number, names, to_text, walk, with_lookups_named
from calcreport.maths.lists import length_of, member, written_out
from calcreport.maths.numbers import read
from calcreport.maths.symbols import split
from calcreport.maths.units import describe
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value, calculation_of


@dataclass
class Scope:
    """`values` are by symbol, and by the text of each look-up that has been made."""

    sheet: Sheet
    definitions: Definitions
    values: dict[str, Value] = field(default_factory=dict)
    lengths: dict[str, int] = field(default_factory=dict)
    tables: dict[str, RecordedTable] = field(default_factory=dict)

    def on(self, sheet: Sheet) -> "Scope":
        """Begins with what is known here, and adds nothing to it."""
        return replace(self, sheet=sheet, values=dict(self.values), lengths=dict(self.lengths))

    def has(self, name: str) -> bool:
        return name in self.values or name in self.lengths

    def members_of(self, name: str) -> list[str]:
        return [member(name, number) for number in range(1, self.lengths[name] + 1)] if name in self.lengths else [name]

    def declare(self, name: str, length: int) -> list[str]:
        """A list of that length, or with 0 one value. Gives the symbols that are then to have values."""
        for each in self.members_of(name):
            self.values.pop(each, None)
        self.lengths.pop(name, None)
        if length:
            self.lengths[name] = length
            printed = set(map(split, self.members_of(name)))
            if taken := next((each for each in sorted(self.definitions.symbols) if split(each) in printed), None):
                raise refusal(refusals.MEMBER_DEFINED, symbol=taken, name=name)
        return self.members_of(name)

    def record(self, name: str, entry: EnteredInput) -> list[Value]:
        """A link with no title takes its target's, which may be the input before it."""
        origin = entry.givens[0].origin
        target = self.sheet.ledger.values.get(origin.target) if isinstance(origin, Link) else None
        title = entry.title or (target.title if target and not entry.is_list else None)
        with located(entry.place):
            symbols = self.declare(name, len(entry.givens) * entry.is_list)
            titles = entry.titles or [title] * len(symbols)
            named = [each.named(symbol, its) for each, symbol, its in zip(entry.givens, symbols, titles, strict=True)]
            values = list(recorded(self.sheet, named, entry.unit))
        self.values |= zip(symbols, values, strict=True)
        return values

    def warn(self, key: str, text: Text, /, **fields: object) -> None:
        """Of a formula, and so once for all the cases."""
        whole = self.sheet.parent if self.definitions.cases and self.sheet.parent else self.sheet
        replace(self.sheet, scope=calculation_of(self.sheet.scope), subject=whole.subject).warn(key, text, **fields)

    def in_full(self, tree: Node) -> Node:
        """Of an expression that must give one value."""
        if length_of(tree, self.lengths):
            raise refusal(refusals.ONE_VALUE, part=to_text(tree))
        tree = written_out(tree, self.lengths)
        if absent := next((name for name in names(tree) if name not in self.values), None):
            raise refusal(refusals.NO_MEMBER, name=absent)
        return tree

    def operands_of(self, tree: Node) -> tuple[dict[str, str], dict[str, float]]:
        """The units and numbers of an expression in full. A table's first row stands in for what it will give."""
        known = {name: self.values[name] for name in names(tree)}
        known |= {to_text(each): self.tables[each.table].rows[0][1] for each in lookups_in(tree)}
        return {name: each.unit for name, each in known.items()}, {name: each.si for name, each in known.items()}

    def measured(self, tree: Node) -> Measure:
        """In `L**k` the dimension is only right for this `k`, which is therefore assumed."""
        tree = self.in_full(tree)
        units, numbers = self.operands_of(tree)
        for each in lookups_in(tree):
            argument = measure(with_lookups_named(each.argument), units, numbers)
            wanted = measure(Number("1", self.tables[each.table].rows[0][0].unit), {}, {})
            if not argument.fits(wanted.dimension):
                kinds = {"found": describe(argument.dimension), "wanted": describe(wanted.dimension)}
                raise refusal(refusals.UNLIKE_ARGUMENT, part=to_text(each), table=each.table, **kinds)
            require_comparable(to_text(each), argument, wanted)
        tree = with_lookups_named(tree)
        found = measure(tree, units, numbers)
        for name in dict.fromkeys(each for each in exponent_names(tree) if each in self.values):
            if not _has_dimension(found, tree, units, numbers | {name: numbers[name] + 1}):
                exponent = self.values[name]
                self.sheet.assume((exponent >= exponent.number) & (exponent <= exponent.number))
        return found

    def unit_for(self, tree: Node, found: Measure) -> str:
        tree = self.in_full(tree)
        constants = (each.unit for each in walk(tree) if isinstance(each, Number) and each.unit)
        return found.unit_like((*self.operands_of(tree)[0].values(), *constants))

    def formula(self, symbol: str, tree: Node, title: Text, source: Source, spelling: str, **more: Any) -> Formula:
        lists = {name: self.lengths[name] for name in names(tree) if name in self.lengths}
        tables = tuple(dict.fromkeys(each.table for each in lookups_in(tree)))
        return Formula(f"{symbol} = {to_text(tree)}", title, source, spelling, lists=lists, tables=tables, **more)

    def apply(self, formula: Formula, sheet: Sheet | None = None) -> Value:
        """After a step for each look-up on the branches that it takes."""
        sheet = sheet or self.sheet
        bound = {name: self.values[name] for name in formula.operand_names}

        def read_table(lookup: Lookup, _: float) -> float:
            bound[to_text(lookup)] = value = self._looked_up(lookup, formula, sheet)
            return value.si

        if formula.tables:
            evaluate(formula.in_full, formula.numbers(bound), read_table)
        return sheet.step(formula, bound=bound)

    def side(self, tree: Node, role: Variable, source: Source, place: Place) -> Value:
        """One side of a check or an end of a range, as a value under the `role`'s key and unit."""
        spelling = role.unit or ""
        if isinstance(tree, Name):
            return self.values[tree.name]
        if isinstance(tree, Negation) and isinstance(size := tree.operand, Number) and read(size.figure) > 0:
            tree = Number("−" + size.figure, size.unit)
        if isinstance(tree, Number):
            number, origin = read(tree.figure), Input(place, to_text(tree))
            its_unit = tree.unit or ("" if number else spelling)  # a bare zero suits any unit
            return self.sheet.given(Given(replace(role, symbol=""), number, its_unit, tree.figure, origin))
        return self.apply(self.formula(role.symbol, tree, role.title, source, spelling, key=role.key))

    def _looked_up(self, lookup: Lookup, reader: Formula, sheet: Sheet) -> Value:
        if (text := to_text(lookup)) not in self.values:
            table, argument = self.tables[lookup.table], lookup.argument
            if isinstance(argument, Name):
                key, x = f"{lookup.table}.{argument.name}", self.values[argument.name]
            else:
                key = f"{lookup.table}.for_{reader.key or reader.symbol}_{lookups_in(reader.in_full).index(lookup) + 1}"
                title, spelling = words.READ_AT.format(table=Text.symbol(lookup.table)), table.rows[0][0].unit
                x = self.apply(
                    self.formula(table.argument, argument, title, reader.source, spelling, key=f"{key}_x"), sheet
                )
            self.values[text] = look_up(
                sheet, lookup.table, table.title, table.rows, x, table.source, key=key, row=table.row
            )
        return self.values[text]


def lookups_in(tree: Node) -> list[Lookup]:
    return list(dict.fromkeys(each for each in walk(tree) if isinstance(each, Lookup)))


def _has_dimension(wanted: Measure, tree: Node, units: Mapping[str, str], numbers: Mapping[str, float]) -> bool:
    try:
        return measure(tree, units, numbers).dimension == wanted.dimension
    except InputError:
        return False
