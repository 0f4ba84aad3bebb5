"""What follows the calculations: defaults, notes on the sources, symbols, and how the report was made."""

from collections.abc import Iterator, Mapping

from calcreport.common.origins import Default
from calcreport.common.text import BLANK, Text
from calcreport.document import responses
from calcreport.document import text as wording
from calcreport.document.context import Context, Outline
from calcreport.document.inline import characters_of, literal, symbol_of
from calcreport.document.model import Content, Part, PrintedTable, Prose, TableCell, TableRow
from calcreport.document.numbering import blocks_of
from calcreport.document.symbols import symbol_list
from calcreport.trace.blocks import Conditions
from calcreport.trace.provenance import digest

_Cases = dict[str, list[tuple[Text, int]]]


def defaults(context: Context, letter: str) -> Part:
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
            key = tuple(characters_of(cell.content) for cell in cells)  # once for all ships
            owners.setdefault(key, []).extend(cases.get(value.id) or scopes.get(_scope_of(value.id), [(BLANK, 0)]))
            title = TableCell(say(_with_owners(value.title, owners[key], holders.get((chapter, value.title), set()))))
            rows[key] = TableRow((cells[0], title, *cells[2:]))
    if not rows:
        return _appendix(context, letter, wording.DEFAULTS, Prose(say(wording.NO_DEFAULTS)))
    label, caption = Outline(letter, say).table(wording.DEFAULTS)
    in_order = tuple(rows[key] for key in sorted(rows, key=lambda key: int(key[0])))
    table = PrintedTable("defaults", tuple(map(say, wording.DEFAULT_COLUMNS)), in_order, caption)
    return _appendix(context, letter, wording.DEFAULTS, Prose(say(wording.DEFAULTS_LEAD, label=label), "lead"), table)


def _cases_of_values(context: Context) -> _Cases:
    """The ships or cargoes under which each value is tabulated, with the number that stand side by side there."""
    found: _Cases = {}
    for chapter in context.trace.chapters:
        for block in blocks_of(chapter):
            if isinstance(block, Conditions):
                for name, ids in block.cases:
                    for key in ids:
                        found.setdefault(key, []).append((name, len(block.cases)))
    return found


def _cases_of_scopes(cases: _Cases) -> _Cases:
    """A value that no table lists belongs to the case whose other values, and no others', share its scope."""
    found: _Cases = {}
    for key, owners in cases.items():
        found.setdefault(_scope_of(key), []).extend(owners)
    return {scope: owners for scope, owners in found.items() if len({name for name, _ in owners}) == 1}


def _scope_of(value_id: str) -> str:
    return value_id.rpartition(".")[0]


def _cases_of_titles(context: Context, cases: _Cases) -> dict[tuple[int, Text], set[Text]]:
    """All in a chapter that have a value of one title, as cargoes and containers have a mass, in separate tables."""
    found: dict[tuple[int, Text], set[Text]] = {}
    for key, owners in cases.items():
        titled = context.chapter_of(key), context.trace.values[key].title
        found.setdefault(titled, set()).update(name for name, _ in owners)
    return found


def _with_owners(title: Text, owners: list[tuple[Text, int]], holders: set[Text]) -> Text:
    """Names them unless the default is common to all."""
    names = dict.fromkeys(name for name, _ in owners)
    everyone = max(len(holders), *(count for _, count in owners))
    return title.of(Text.listed(names)) if all(names) and len(names) < everyone else title


def source_notes(context: Context, letter: str) -> Part:
    notes = responses.numbered(context, responses.source_notes(context))
    return _appendix(context, letter, wording.SOURCE_NOTES, *notes)


def symbols(context: Context, letter: str) -> Part:
    return _appendix(context, letter, wording.SYMBOLS, symbol_list(context))


def colophon(context: Context, letter: str) -> Part:
    say, files = context.say, context.trace.files
    digests = [*((literal(name), each) for name, each in files.items()), (say(wording.ALL_INPUTS), digest_of(files))]
    rows = tuple(TableRow((TableCell(name), TableCell(literal(each), "digest"))) for name, each in digests)
    outline = Outline(letter, say)
    label, caption = outline.table(wording.DIGESTS)
    return _appendix(
        context,
        letter,
        wording.COLOPHON,
        Prose(say(wording.MADE_BY + wording.HOW_TO_VERIFY, program=context.trace.program, label=label), "lead"),
        PrintedTable("digests", tuple(map(say, wording.DIGEST_COLUMNS)), rows, caption),
        *_tables_read(context, outline),
    )


def _tables_read(context: Context, outline: Outline) -> Iterator[Content]:
    say = context.say
    entries: dict[tuple[Text, ...], set[int]] = {}  # once, where several calculations read a table alike
    for each in context.trace.tables:
        entry = Text.literal(each.name), each.used, Text.listed(each.passed_over) or Text("なし", "Nothing")
        entries.setdefault(entry, set()).update(
            number for key, number in context.numbering.chapters.items() if each.key.startswith(f"{key}.")
        )
    if entries:
        rows = tuple(
            TableRow(
                (
                    TableCell(literal(", ".join(map(str, sorted(chapters)))), "centre"),
                    *(TableCell(say(cell)) for cell in entry),
                )
            )
            for entry, chapters in sorted(entries.items(), key=lambda each: sorted(each[1]))
        )
        label, caption = outline.table(wording.TABLES_READ_CAPTION)
        yield Prose(say(wording.TABLES_READ, label=label), "lead")
        yield PrintedTable("data", tuple(map(say, wording.TABLES_READ_COLUMNS)), rows, caption)


def digest_of(files: Mapping[str, str]) -> str:
    """Of the list that `sha256sum` would print for them."""
    return digest("".join(f"{files[name]}  {name}\n" for name in sorted(files)).encode())


def _appendix(context: Context, letter: str, title: Text, *blocks: Content) -> Part:
    return Part(Outline(letter, context.say).heading(title), blocks)
