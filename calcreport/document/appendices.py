"""The appendices of a report: the defaults used, notes on the sources, the symbols, and how the report was made."""

from collections.abc import Iterator, Mapping

from calcreport.common.origins import Default
from calcreport.common.text import BLANK, Text
from calcreport.document import responses, text
from calcreport.document.context import Context, PartCounter
from calcreport.document.inline import characters_of, literal, symbol_of
from calcreport.document.model import Content, Part, PrintedTable, Prose, TableCell, TableRow
from calcreport.document.numbering import blocks_of
from calcreport.document.symbols import symbol_list
from calcreport.trace.blocks import Conditions
from calcreport.trace.provenance import digest

_Cases = dict[str, list[tuple[Text, int]]]


def defaults(context: Context, letter: str) -> Part:
    """Compose the appendix that lists each default used. `letter` is the appendix's letter."""
    say, rows, cases = context.say, {}, _cases_of_values(context)
    scopes, holders = _cases_of_scopes(cases), _cases_of_titles(context, cases)
    owners: dict[tuple[str, ...], list[tuple[Text, int]]] = {}
    for value in context.trace.values.values():
        if isinstance(value.origin, Default):
            chapter = context.chapter_of(value.id)
            cells = (
                TableCell(literal(str(chapter)), "centre"),
                TableCell(say(value.title)),
                TableCell(symbol_of(value.symbol), "centre"),
                TableCell(say.value(value), "value"),
                TableCell(say(value.origin.reason.of(value.source.label) if value.source else value.origin.reason)),
            )
            key = tuple(
                characters_of(cell.content) for cell in cells
            )  # a default that several ships share gets one row
            owners.setdefault(key, []).extend(cases.get(value.id) or scopes.get(_scope_of(value.id), [(BLANK, 0)]))
            title = TableCell(
                say(_title_with_cases(value.title, owners[key], holders.get((chapter, value.title), set())))
            )
            rows[key] = TableRow((cells[0], title, *cells[2:]))
    if not rows:
        return _appendix(context, letter, text.DEFAULTS, Prose(say(text.NO_DEFAULTS)))
    label, caption = PartCounter(letter, say).next_table(text.DEFAULTS)
    in_order = tuple(rows[key] for key in sorted(rows, key=lambda key: int(key[0])))
    table = PrintedTable("defaults", tuple(map(say, text.DEFAULT_COLUMNS)), in_order, caption)
    return _appendix(context, letter, text.DEFAULTS, Prose(say(text.DEFAULTS_LEAD, label=label), "lead"), table)


def _cases_of_values(context: Context) -> _Cases:
    """Return, for each value, the ships or cargoes whose column lists it, and how many cases that table has."""
    found: _Cases = {}
    for chapter in context.trace.chapters:
        for block in blocks_of(chapter):
            if isinstance(block, Conditions):
                for name, ids in block.cases:
                    for key in ids:
                        found.setdefault(key, []).append((name, len(block.cases)))
    return found


def _cases_of_scopes(cases: _Cases) -> _Cases:
    """Return the case of each scope whose tabulated values all belong to one case.

    This finds the case of a value that no table lists.
    """
    found: _Cases = {}
    for key, owners in cases.items():
        found.setdefault(_scope_of(key), []).extend(owners)
    return {scope: owners for scope, owners in found.items() if len({name for name, _ in owners}) == 1}


def _scope_of(value_id: str) -> str:
    """Return a value's id without its last part: `berth.pier.large` for `berth.pier.large.E_f`."""
    return value_id.rpartition(".")[0]


def _cases_of_titles(context: Context, cases: _Cases) -> dict[tuple[int, Text], set[Text]]:
    """Return, for each chapter and title, all the cases that have a value with that title.

    They may be in separate tables: both cargoes and containers have a mass.
    """
    found: dict[tuple[int, Text], set[Text]] = {}
    for key, owners in cases.items():
        titled = context.chapter_of(key), context.trace.values[key].title
        found.setdefault(titled, set()).update(name for name, _ in owners)
    return found


def _title_with_cases(title: Text, owners: list[tuple[Text, int]], holders: set[Text]) -> Text:
    """Add to a default's title the names of the cases that use it, unless all the cases do."""
    names = dict.fromkeys(name for name, _ in owners)
    everyone = max(len(holders), *(count for _, count in owners))
    return title.of(Text.listed(names)) if all(names) and len(names) < everyone else title


def source_notes(context: Context, letter: str) -> Part:
    """Compose the appendix of notes on the sources, with the engineer's responses."""
    notes = responses.numbered_items(context, responses.source_notes(context))
    return _appendix(context, letter, text.SOURCE_NOTES, *notes)


def symbols(context: Context, letter: str) -> Part:
    """Compose the appendix that lists the symbols."""
    return _appendix(context, letter, text.SYMBOLS, symbol_list(context))


def colophon(context: Context, letter: str) -> Part:
    """Compose the last appendix, which names the program, the input files and the tables that were read."""
    say, files = context.say, context.trace.files
    digests = [*((literal(name), each) for name, each in files.items()), (say(text.ALL_INPUTS), combined_digest(files))]
    rows = tuple(TableRow((TableCell(name), TableCell(literal(each), "digest"))) for name, each in digests)
    counter = PartCounter(letter, say)
    label, caption = counter.next_table(text.DIGESTS)
    lead = Prose(say(text.MADE_BY + text.HOW_TO_VERIFY, program=context.trace.program, label=label), "lead")
    table = PrintedTable("digests", tuple(map(say, text.DIGEST_COLUMNS)), rows, caption)
    return _appendix(context, letter, text.COLOPHON, lead, table, *_tables_read(context, counter))


def _tables_read(context: Context, counter: PartCounter) -> Iterator[Content]:
    """Yield a sentence and a numbered table of what was used and passed over in each data file, if any was read."""
    say = context.say
    entries: dict[tuple[Text, Text, Text], set[int]] = {}  # calculations that read a table alike share a row
    for each in context.trace.tables:
        entry = Text.literal(each.name), each.used, Text.listed(each.passed_over) or text.NOTHING
        entries.setdefault(entry, set()).update(
            number for key, number in context.numbering.chapters.items() if each.key.startswith(f"{key}.")
        )
    if entries:
        rows = []
        for entry, chapters in sorted(entries.items(), key=lambda each: sorted(each[1])):
            numbers = TableCell(literal(", ".join(map(str, sorted(chapters)))), "centre")
            rows.append(TableRow((numbers, *(TableCell(say(cell)) for cell in entry))))
        label, caption = counter.next_table(text.TABLES_READ_CAPTION)
        yield Prose(say(text.TABLES_READ, label=label), "lead")
        yield PrintedTable("data", tuple(map(say, text.TABLES_READ_COLUMNS)), tuple(rows), caption)


def combined_digest(files: Mapping[str, str]) -> str:
    """Return one SHA-256 for all the input files: that of the list which `sha256sum` would print for them."""
    return digest("".join(f"{files[name]}  {name}\n" for name in sorted(files)).encode())


def _appendix(context: Context, letter: str, title: Text, *blocks: Content) -> Part:
    """Return an appendix with these blocks, under a heading that has its letter and title."""
    return Part(PartCounter(letter, context.say).next_heading(title), blocks)
