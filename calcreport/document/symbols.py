"""The list of symbols at the end of a report."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.document import text
from calcreport.document.context import Context
from calcreport.document.inline import characters_of, literal
from calcreport.document.model import Definition, SymbolList
from calcreport.document.numbering import blocks_of, explained_operands, listed_in
from calcreport.maths.symbols import Symbol, split_symbol
from calcreport.maths.units import pretty
from calcreport.trace.blocks import Conditions, Heading, Table, Working
from calcreport.trace.values import Value

_Section = tuple[int, int]  # the number of a chapter, and of a section in it
_Meanings = Mapping[Definition, set[_Section]]  # of one symbol, each with where it is used


def symbol_list(context: Context) -> SymbolList:
    """Compose the list of symbols, in alphabetical order. A symbol with several meanings has an entry for each."""
    say = context.say
    used: dict[tuple[str, Text], set[_Section]] = defaultdict(set)
    units: dict[tuple[str, Text], str] = {}
    for value, section, is_explained in _values_shown(context):
        used[value.symbol, value.title].add(section)
        if value.symbol and is_explained:
            units[value.symbol, value.title] = pretty(value.unit)
    sides = (key for check in context.trace.checks.values() for key in (check.left, check.right) if key)
    explained = {name for name, _ in units}
    for value in map(context.trace.values.__getitem__, sides):  # the summary shows them, even if no step does
        if value.symbol and value.symbol not in explained:
            explained.add(value.symbol)
            units[value.symbol, value.title] = pretty(value.unit)
    symbols: dict[Symbol, dict[Definition, set[_Section]]] = defaultdict(lambda: defaultdict(set))
    for (name, title), unit in units.items():
        symbols[split_symbol(name)][Definition(split_symbol(name), say(title), literal(unit))] |= used[name, title]
    meanings = (_merge_meanings(symbols[symbol]) for symbol in sorted(symbols, key=_alphabetical))
    definitions = (definition for each in meanings for definition in _with_places(context, each))
    opening, closing = map(say, text.BRACKETS)
    return SymbolList(tuple(definitions), (opening, closing))


def _values_shown(context: Context) -> Iterator[tuple[Value, _Section, bool]]:
    """Yield each printed value, its section, and whether it is explained there. A table of results explains none."""
    values, introduced = context.trace.values, set(context.numbering.introduced)
    for chapter in context.trace.chapters:
        section = context.numbering.chapters[chapter.id], 0
        for block in blocks_of(chapter):
            if isinstance(block, Heading) and block.level == 2:
                section = section[0], section[1] + 1
            elif isinstance(block, Conditions):
                yield from ((values[key], section, True) for key in block.ids)
            elif isinstance(block, Table):
                yield from ((values[key], section, False) for key in listed_in(block))
            elif isinstance(block, Working):
                yield values[block.id], section, True
                for name, key in explained_operands(values[block.id]).items():
                    if values[key].symbol == name or key in introduced:
                        yield values[key], section, True


def _merge_meanings(meanings: _Meanings) -> _Meanings:
    """Merge each title into a shorter one that it contains, as “Velocity at this coverage” into “Velocity”."""

    def words(definition: Definition) -> str:
        return characters_of(definition.meaning).casefold()

    merged: dict[Definition, set[_Section]] = defaultdict(set)
    for each, sections in meanings.items():
        plainer = (other for other in meanings if other.unit == each.unit and words(other) in words(each))
        merged[min(plainer, key=lambda other: len(words(other)))] |= sections
    return merged


def _with_places(context: Context, meanings: _Meanings) -> list[Definition]:
    """Return a symbol's definitions, each with the numbers of the chapters in which it has that meaning.

    If all have the same chapters, section numbers are given instead. If those are the same too, nothing is added.
    """
    for depth, form in ((1, text.IN_CHAPTER), (2, text.IN_SECTION)):
        places = [sorted({section[:depth] for section in sections}) for sections in meanings.values()]
        if any(each != places[0] for each in places):
            numbers = (Text.listed(Text.literal(".".join(map(str, at))) for at in each) for each in places)
            return [
                replace(definition, meaning=context.say(form, numbers=where) + definition.meaning)
                for definition, where in zip(meanings, numbers, strict=True)
            ]
    return list(meanings)


def _alphabetical(symbol: Symbol) -> tuple[str, ...]:
    """Return a symbol's sort key: its base without regard to case, and then its subscript, with 2 before 10."""
    return unicodedata.normalize("NFKC", symbol.base).lower(), symbol.base, symbol.subscript.rjust(8)
