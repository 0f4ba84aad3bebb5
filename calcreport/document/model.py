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
    level: int
    number: Line
    text: Line
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Prose:
    """A `lead` stays with the block that it introduces, and a `run-in` is an unnumbered heading.

    The `label` of a warning, a numbered paragraph or the engineer's `response` to either stands out before its text.
    """

    text: Line
    role: Literal["plain", "text", "lead", "run-in", "item", "numbered", "warning", "response"] = "plain"
    label: Line = ()


@dataclass(frozen=True, slots=True)
class Equation:
    """`symbol = sides[0] = sides[1] …`, the first being in symbols if `is_formula`.

    The equation that it is the `root_of` stands above it, and the `grounds` of a branch under its first side.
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
        return tuple(
            notation_of(side, bool(index) or not self.is_formula, self.language)
            for index, side in enumerate(self.sides)
        )


@dataclass(frozen=True, slots=True)
class Definition:
    symbol: Symbol
    meaning: Line
    unit: Line = ()
    anchor: str = ""
    hint: str = ""


@dataclass(frozen=True, slots=True)
class WorkedStep:
    """`where` opens its definitions, and `colon` stands between each symbol and its meaning."""

    lead: Line
    source: Line
    equation: Equation
    definitions: tuple[Definition, ...]
    where: Line
    colon: Line
    anchor: str


@dataclass(frozen=True, slots=True)
class DecidedStep:
    """A choice between words, after its reason."""

    lead: Line
    source: Line
    result: Line
    anchor: str


@dataclass(frozen=True, slots=True)
class CheckLine:
    """`result` is both sides, their ratio and the outcome."""

    lead: Line
    source: Line
    result: Line
    anchor: str


@dataclass(frozen=True, slots=True)
class Caption:
    label: Line
    text: Line
    continued: Line = ()  # what heads a table on each later page


@dataclass(frozen=True, slots=True)
class TableCell:
    """A `number` is never broken, and a `value` may be; both are set to the right. A `remark` is set small."""

    content: Line
    role: Literal["words", "number", "value", "centre", "remark", "digest"] = "words"
    anchor: str = ""
    span: int = 1
    hint: str = ""


@dataclass(frozen=True, slots=True)
class TableRow:
    cells: tuple[TableCell, ...]
    is_group: bool = False  # it heads the rows that follow


TablePurpose = Literal[
    "data", "conditions", "checks", "standards", "defaults", "digests", "revisions", "compared", "changes"
]


@dataclass(frozen=True, slots=True)
class PrintedTable:
    purpose: TablePurpose
    columns: tuple[Line, ...]
    rows: tuple[TableRow, ...]
    caption: Caption | None = None


@dataclass(frozen=True, slots=True)
class PlottedFigure:
    """The words of `plot` are drawn in the report's language."""

    plot: Figure
    caption: Caption


@dataclass(frozen=True, slots=True)
class Illustration:
    uri: str  # a data URI
    caption: Caption


@dataclass(frozen=True, slots=True)
class VerdictBox:
    """Where there is no check, it has only its `text`."""

    state: Verdict
    label: Line
    outcome: Outcome | None
    text: Line


@dataclass(frozen=True, slots=True)
class SymbolList:
    """`brackets` go round each unit."""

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
    """What stands under one top-level heading."""

    heading: NumberedHeading
    blocks: tuple[Content, ...]

    def __iter__(self) -> Iterator[Content]:
        yield from (self.heading, *self.blocks)


@dataclass(frozen=True, slots=True)
class CalculationPart(Part):
    """After its working in `blocks` come its `judgement`, with the verdict, and its own `conclusion`."""

    id: str
    judgement: tuple[Content, ...]
    conclusion: tuple[Content, ...]

    def __iter__(self) -> Iterator[Content]:
        yield from (self.heading, *self.blocks, *self.judgement, *self.conclusion)


@dataclass(frozen=True, slots=True)
class CoverPage:
    """`particulars` and `seals` are each a label with its entry."""

    number: str
    facility: Line
    title: Line
    particulars: tuple[tuple[Line, Line], ...]
    logo: str  # a data URI
    company: Line
    seals: tuple[tuple[Line, Line], ...]


@dataclass(frozen=True, slots=True)
class Contents:
    title: Line
    entries: tuple[NumberedHeading, ...]


@dataclass(frozen=True, slots=True)
class History:
    title: Line
    table: PrintedTable


@dataclass(frozen=True, slots=True)
class Body:
    summary: Part
    standards: Part
    chapters: tuple[CalculationPart, ...]
    defaults: Part
    source_notes: Part | None
    symbols: Part
    records: tuple[Part, ...]
    colophon: Part

    def __iter__(self) -> Iterator[Content]:
        """Every block, in reading order."""
        appendices = (self.defaults, self.source_notes, self.symbols, *self.records, self.colophon)
        for part in (self.summary, self.standards, *self.chapters, *appendices):
            yield from part or ()


@dataclass(frozen=True, slots=True)
class Report:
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
class ChangeReport:
    """The comparison table (新旧対照表) that goes with a resubmission."""

    language: Language
    iso_date: str
    number: str
    title: Line
    subject: Line  # the title of the report compared
    blocks: tuple[Content, ...]


@dataclass(frozen=True, slots=True)
class ManualPage:
    title: Line
    blocks: tuple[Content, ...]


@dataclass(frozen=True, slots=True)
class Manual:
    """Sheets for those who do the work. `standing` is on every page, since one may be posted alone."""

    language: Language
    iso_date: str
    subject: Line  # the title of its report
    reference: Line
    standing: Line
    pages: tuple[ManualPage, ...]
