"""Writes a line as Word's runs, with the bookmarks that its cross-references lead to."""

from collections.abc import Iterator

from calcreport.document.inline import CrossReference, Line, Outcome
from calcreport.maths.numbers import from_superscript
from calcreport.maths.symbols import RAISED, Symbol
from calcreport.render.layout.markup import with_fixed_spaces
from calcreport.render.word.elements import Xml, element, run


class RunWriter:
    """Writes the lines of one document, and gives each anchor the same bookmark wherever it is used."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def bookmark_of(self, anchor: str) -> str:
        """Return the name of an anchor's bookmark.

        It is a number, because Word allows only 40 characters. The underscore at its start hides it from the user.
        """
        return f"_Ref{self._numbers.setdefault(anchor, len(self._numbers)) + 1:09}"

    def runs(self, line: Line, anchor: str = "", is_in_table: bool = False) -> list[Xml]:
        """Return the runs of a line, after a bookmark if `anchor` is given."""
        content = list(self._runs(line, is_in_table))
        if not anchor:
            return content
        name = self.bookmark_of(anchor)
        number = self._numbers[anchor]
        return [element("w:bookmarkStart", id=number, name=name), element("w:bookmarkEnd", id=number), *content]

    def _runs(self, line: Line, is_in_table: bool) -> Iterator[Xml]:
        """Yield Word's runs and hyperlinks for a line. Within a table, the outcome OK gets a plainer style."""
        for each in line:
            match each:
                case Symbol():
                    yield from _symbol(each)
                case Outcome(text, "waived"):
                    yield run(text)
                case Outcome(text, "ok") if is_in_table:  # a column of boxes would hide an NG
                    yield run(f"\u00a0{text}\u00a0", "Label")
                case Outcome(text, state):
                    yield run(f"\u00a0{text}\u00a0", f"Outcome{state.title()}")
                case CrossReference(content, anchor):
                    yield element("w:hyperlink", *self._runs(content, is_in_table), anchor=self.bookmark_of(anchor))
                case _:
                    yield from _characters(each.text)


def _characters(characters: str) -> Iterator[Xml]:
    """Yield the runs for plain characters. A character such as ² becomes a superscript run."""
    for index, part in enumerate(RAISED.split(with_fixed_spaces(characters))):
        if index % 2:
            yield run(from_superscript(part).replace("-", "−"), position="superscript")
        elif part:
            yield run(part)


def _symbol(symbol: Symbol) -> Iterator[Xml]:
    """Yield the runs for a symbol's prefix, base, subscript and superscript."""
    if symbol.prefix:
        yield run(symbol.prefix.replace(" ", "\u00a0"), "Upright")
    yield run(symbol.base + symbol.mark, "Variable" if symbol.is_italic else "Upright")
    if symbol.subscript:
        yield run(symbol.subscript, "Variable" if symbol.has_italic_subscript else "Upright", "subscript")
    if symbol.superscript:
        yield run(symbol.superscript, "Upright", "superscript")
