"""A report in one language, with every number and sentence settled. It says nothing of sizes or formats.

An `anchor` names a place that a cross-reference may lead to, and is empty where there is none.
A `hint` is the file and line of an input. It is for a screen, and is never printed.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from calcreport.common.text import Language
from calcreport.document.inline import Line, Outcome
from calcreport.document.notation import Notation, notation_of
from calcreport.maths.expression import Node
from calcreport.maths.symbols import Symbol
from calcreport.trace.blocks import Figure
from calcreport.trace.values import Verdict


@dataclass(frozen=True, slots=True)
class NumberedHeading:
    """A heading with its number. Level 1 is that of a chapter or an appendix."""

    level: int
    number: Line
    text: Line
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Prose:
    """A paragraph.

    A `lead` stays with the block that it introduces, and a `run-in` is an unnumbered heading.

    The `label` stands out before the text of a warning, a numbered paragraph or the engineer's response.
    """

    text: Line
    role: Literal["plain", "text", "lead", "run-in", "item", "numbered", "warning", "response"] = "plain"
    label: Line = ()


@dataclass(frozen=True, slots=True)
class Equation:
    """A displayed equation: `symbol = sides[0] = sides[1] …`.

    The first side is in symbols if `is_formula`, and the others are in numbers. `root_of` is the equation that was
    solved to find the value, and is printed above. `grounds` are the comparisons that chose a branch, and are printed
    under the first side.
    """

    symbol: str
    sides: tuple[Node, ...]
    number: str = ""  # empty where it only copies a value or changes its sign
    beside: str = ""  # the result in another unit
    is_formula: bool = True
    language: Language = "en"
    grounds: tuple[Notation, ...] = ()
    root_of: Notation = ()

    @property
    def notations(self) -> tuple[Notation, ...]:
        """The sides as they are written, with their brackets, fraction bars and product signs."""
        first_with_numbers = 1 if self.is_formula else 0
        return tuple(notation_of(side, at >= first_with_numbers, self.language) for at, side in enumerate(self.sides))


@dataclass(frozen=True, slots=True)
class Definition:
    """The meaning of a symbol, under an equation or in the list of symbols."""

    symbol: Symbol
    meaning: Line
    unit: Line = ()
    anchor: str = ""
    hint: str = ""


@dataclass(frozen=True, slots=True)
class SourcedBlock:
    """A step or a check. It opens with the sentence `lead`, and has its `source` at the right margin."""

    lead: Line
    source: Line
    anchor: str


@dataclass(frozen=True, slots=True)
class WorkedStep(SourcedBlock):
    """A calculated step, with its equation and the symbols that are new in it.

    `where` is the word before the definitions, and `colon` stands between each symbol and its meaning.
    """

    equation: Equation
    definitions: tuple[Definition, ...]
    where: Line
    colon: Line


@dataclass(frozen=True, slots=True)
class DecidedStep(SourcedBlock):
    """A step that chooses a word. Its `lead` is the reason, and its `result` is the choice."""

    result: Line


@dataclass(frozen=True, slots=True)
class CheckLine(SourcedBlock):
    """A check as its chapter prints it. The `result` has both sides, their ratio and the outcome."""

    result: Line


@dataclass(frozen=True, slots=True)
class Caption:
    """The label, such as "Table 3.1", and the title of a table or a figure."""

    label: Line
    text: Line
    continued: Line = ()  # what heads a table on each later page


@dataclass(frozen=True, slots=True)
class TableCell:
    """A cell of a table.

    A `number` and a `value` are both set to the right, but only a `value` may wrap. A `remark` is set small.
    """

    content: Line
    role: Literal["words", "number", "value", "centre", "remark", "digest"] = "words"
    anchor: str = ""
    span: int = 1
    hint: str = ""


@dataclass(frozen=True, slots=True)
class TableRow:
    """A row of a table, below the column headings."""

    cells: tuple[TableCell, ...]
    is_group: bool = False  # it heads the rows that follow


TablePurpose = Literal[
    "data", "conditions", "checks", "standards", "defaults", "digests", "revisions", "compared", "changes"
]


@dataclass(frozen=True, slots=True)
class PrintedTable:
    """A table of the report. Each format chooses the widths and the type size by its `purpose`.

    A table that `stays_whole` is not split between two pages of the PDF, even if it has many rows.
    """

    purpose: TablePurpose
    columns: tuple[Line, ...]
    rows: tuple[TableRow, ...]
    caption: Caption | None = None
    stays_whole: bool = False


@dataclass(frozen=True, slots=True)
class PlottedFigure:
    """A figure that is still to be plotted. Its words are drawn in the report's language."""

    plot: Figure
    caption: Caption


@dataclass(frozen=True, slots=True)
class Illustration:
    """An image that the user supplied, with its caption."""

    uri: str  # a data URI
    caption: Caption


@dataclass(frozen=True, slots=True)
class VerdictBox:
    """The verdict on a chapter or on the whole report. If there is no check, it has only its `text`."""

    state: Verdict
    label: Line
    outcome: Outcome | None
    text: Line


@dataclass(frozen=True, slots=True)
class SymbolList:
    """The list of all the report's symbols. The `brackets` go round each unit."""

    definitions: tuple[Definition, ...]
    brackets: tuple[Line, Line]


Content = (
    NumberedHeading
    | Prose
    | WorkedStep
    | DecidedStep
    | CheckLine
    | PrintedTable
    | PlottedFigure
    | Illustration
    | VerdictBox
    | SymbolList
)


@dataclass(frozen=True, slots=True)
class Part:
    """A chapter or an appendix. Iterating over it gives its heading and then its blocks."""

    heading: NumberedHeading
    blocks: tuple[Content, ...]

    def __iter__(self) -> Iterator[Content]:
        yield from (self.heading, *self.blocks)


@dataclass(frozen=True, slots=True)
class CalculationPart(Part):
    """The chapter of a calculation.

    After the working in `blocks` come the `judgement`, which has the verdict, and then the calculation's own
    `conclusion`.
    """

    id: str
    judgement: tuple[Content, ...]
    conclusion: tuple[Content, ...]

    def __iter__(self) -> Iterator[Content]:
        yield from (self.heading, *self.blocks, *self.judgement, *self.conclusion)


@dataclass(frozen=True, slots=True)
class CoverPage:
    """The cover. Each item of `particulars` and of `seals` is a label with its entry."""

    number: str
    facility: Line
    title: Line
    particulars: tuple[tuple[Line, Line], ...]
    logo: str  # a data URI
    company: Line
    seals: tuple[tuple[Line, Line], ...]


@dataclass(frozen=True, slots=True)
class Contents:
    """The table of contents. Each format finds the page numbers by itself."""

    title: Line
    entries: tuple[NumberedHeading, ...]


@dataclass(frozen=True, slots=True)
class History:
    """The table of the report's revisions, with its title."""

    title: Line
    table: PrintedTable


@dataclass(frozen=True, slots=True)
class Body:
    """All the chapters and appendices of a report."""

    summary: Part
    standards: Part
    chapters: tuple[CalculationPart, ...]
    defaults: Part
    source_notes: Part | None
    symbols: Part
    records: tuple[Part, ...]
    colophon: Part

    def __iter__(self) -> Iterator[Content]:
        """Yield every block, in reading order."""
        appendices = (self.defaults, self.source_notes, self.symbols, *self.records, self.colophon)
        for part in (self.summary, self.standards, *self.chapters, *appendices):
            yield from part or ()


@dataclass(frozen=True, slots=True)
class Report:
    """A whole report, ready to be written in any format."""

    language: Language
    program: str
    iso_date: str
    reference: Line  # its number and revision, for the head of each page
    cover: CoverPage
    contents: Contents
    history: History | None
    body: Body
    anchors: Mapping[str, str]  # where each value is shown, by its id


@dataclass(frozen=True, slots=True)
class RevisionComparison:
    """The comparison of two revisions (新旧対照表), which goes with a resubmission."""

    language: Language
    iso_date: str
    number: str
    title: Line
    subject: Line  # the title of the report compared
    blocks: tuple[Content, ...]


@dataclass(frozen=True, slots=True)
class ManualPage:
    """A titled section of the manual, which starts on a new page."""

    title: Line
    blocks: tuple[Content, ...]


@dataclass(frozen=True, slots=True)
class Manual:
    """The instructions for the people who do the work on site.

    `standing` says whether the manual may be used. It is on every page, because a page may be posted alone.
    """

    language: Language
    iso_date: str
    subject: Line  # the title of its report
    reference: Line
    standing: Line
    pages: tuple[ManualPage, ...]
