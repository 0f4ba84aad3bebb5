"""Writes the blocks of a report as Word's paragraphs and tables."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest

from docx.oxml.ns import qn

from calcreport.document import model
from calcreport.document.inline import GAP, Line, Outcome, Words, characters_of
from calcreport.render.drawing import TEXT_WIDTH, ImageFiles
from calcreport.render.layout.widths import line_width
from calcreport.render.word import equations
from calcreport.render.word.elements import Xml, element, field, paragraph, run, twips
from calcreport.render.word.images import ImageWriter
from calcreport.render.word.inline import RunWriter
from calcreport.render.word.tables import cell, printed_table, row, table

_TAB = Words("\t")
_PROSE_STYLES = {
    "lead": "Lead",
    "run-in": "RunIn",
    "item": "Item",
    "numbered": "Item",
    "warning": "Warning",
    "response": "Response",
}
_TEXT_SIZE, _SOURCE_SIZE, _TALLEST_IMAGE = 9.5, 8.0, 425.0  # points
_UNDER_A_FIGURE = twips(10)
# With Word's own names (Table, Figure, 表, 図), pasted captions would renumber those of the document around them.
_TABLES, _FIGURES = "CalcreportTable", "CalcreportFigure"


class BlockWriter:
    """Writes the blocks of one report. `pictures` are the images of its plotted figures, in order."""

    def __init__(self, inline: RunWriter, images: ImageWriter, pictures: Iterable[ImageFiles]) -> None:
        self._runs, self._inline, self._images, self._pictures = inline.runs, inline, images, iter(pictures)

    def write(self, blocks: Iterable[model.Content]) -> list[Xml]:
        """Return the paragraphs and tables for these blocks. Their images are added to the document."""
        parts: list[Xml] = []
        previous = None
        for block in blocks:
            if isinstance(block, model.Prose) and block.role == "response":
                parts[-1].pPr.keepNext_val = True
                if isinstance(previous, model.Prose) and previous.role == "warning":
                    block = replace(block, role="warning")  # so that the warning's side bar continues
            parts += self._block(block)
            previous = block
            if parts and parts[-1].tag == qn("w:tbl"):  # two tables with nothing between them become one
                parts.append(paragraph("Gap"))
        return parts

    def _block(self, block: model.Content) -> Iterator[Xml]:
        """Yield the paragraphs and tables for one block. A figure's image is also added to the document."""
        match block:
            case model.NumberedHeading(level, number, text, anchor):
                yield paragraph(f"Heading{level}", self._runs((*number, GAP, *text), anchor))
            case model.Prose():
                yield self._prose(block)
            case model.WorkedStep():
                yield from self._step(block)
            case model.DecidedStep() | model.CheckLine():
                yield from self._lead(block)
                yield paragraph("Result", self._runs(_with_gap_before_outcome(block.result)))
            case model.PrintedTable():
                if block.caption:
                    yield self._caption(block.caption, _TABLES, element("w:keepNext"))
                yield printed_table(block, self._inline)
            case model.PlottedFigure(_, caption):
                yield paragraph("Figure", [self._images.figure(next(self._pictures), characters_of(caption.text))])
                yield self._caption(caption, _FIGURES, element("w:spacing", after=_UNDER_A_FIGURE))
            case model.Illustration(uri, caption):
                image = self._images.from_uri(uri, TEXT_WIDTH, _TALLEST_IMAGE, characters_of(caption.text))
                yield paragraph("Figure", [image])
                yield self._caption(caption, _FIGURES, element("w:spacing", after=_UNDER_A_FIGURE))
            case model.VerdictBox(_, label, outcome, text):
                yield paragraph("Verdict", self._runs((*label, GAP, outcome, GAP, *text) if outcome else text))
            case model.SymbolList(definitions) if definitions:
                yield self._symbols(block)

    def _symbols(self, symbols: model.SymbolList) -> Xml:
        """Return the list of symbols as a table, with two entries in each row."""
        (opening, closing), half, entries = symbols.brackets, TEXT_WIDTH / 2, []
        for each in symbols.definitions:
            unit = (*opening, *each.unit, *closing) if each.unit else ()
            entries.append(paragraph("SymbolEntry", self._runs((each.symbol, _TAB, *each.meaning, *unit), each.anchor)))
        pairs = zip_longest(entries[::2], entries[1::2], fillvalue=paragraph("SymbolEntry"))
        return table("Layout", (half, half), (row(*(cell(half, [each]) for each in pair)) for pair in pairs))

    def _prose(self, prose: model.Prose) -> Xml:
        """Return a paragraph in the style of its role, after its label, or after a bullet for an unlabelled item."""
        style = _PROSE_STYLES.get(prose.role, "BodyText")
        if style == "Item":
            return paragraph(style, self._runs((*(prose.label or (Words("•"),)), _TAB, *prose.text)))
        label = [run(characters_of((*prose.label, GAP)), "Label")] if prose.label else []
        return paragraph(style, [*label, *self._runs(prose.text)])

    def _lead(self, block: model.SourcedBlock) -> Iterator[Xml]:
        """Yield the opening sentence, with the source at the end of its line if it fits, or else on a line below."""
        lead, source = self._runs(block.lead, block.anchor), characters_of(block.source)
        if line_width((*block.lead, GAP), _TEXT_SIZE) + line_width(block.source, _SOURCE_SIZE) < TEXT_WIDTH:
            yield paragraph("Lead", [*lead, run(f"\t{source}", "Citation")])
        else:
            yield paragraph("Lead", lead)
            yield from [paragraph("Source", [run(source, "Citation")])] if source else ()

    def _step(self, step: model.WorkedStep) -> Iterator[Xml]:
        """Yield a step's opening sentence and source, and then the table with its equation and definitions."""
        yield from self._lead(step)
        definitions = []
        for index, each in enumerate(step.definitions):
            line: Line = (*(() if index else step.where), _TAB, each.symbol, _TAB, *step.colon, *each.meaning)
            definitions.append(paragraph("Where", self._runs(line, each.anchor)))
        yield equations.equation_table(step.equation, definitions)

    def _caption(self, caption: model.Caption, sequence: str, *properties: Xml) -> Xml:
        """Return a caption's paragraph, whose last number is a Word SEQ field named `sequence`.

        The field is fixed at the number in the PDF. References to it are plain characters and not fields, so they stay
        true when only a part of the report is pasted.
        """
        label = characters_of(caption.label)
        runs = [run(label)]
        if parts := re.fullmatch(r"(.*?)(\d+)", label):
            before, count = parts.groups()
            runs = [run(before), *field(rf"SEQ {sequence} \* ARABIC \r {count}", count)]
        return paragraph("Caption", [*runs, *self._runs((GAP, *caption.text))], *properties)


def _with_gap_before_outcome(result: Line) -> Line:
    return (*result[:-1], GAP, result[-1]) if len(result) > 1 and isinstance(result[-1], Outcome) else result
