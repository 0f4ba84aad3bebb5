"""The blocks that a chapter of the report is made of."""

from dataclasses import dataclass
from typing import Literal

from calcreport.common.text import BLANK, Text
from calcreport.trace.plots import Panel


@dataclass(frozen=True)
class Heading:
    """A heading within a chapter. Level 2 opens a section, and level 3 a subsection."""

    text: Text
    level: int
    kind: Literal["heading"] = "heading"


@dataclass(frozen=True)
class Paragraph:
    """A paragraph of plain text, a warning, or one item of a list."""

    text: Text
    role: Literal["text", "warning", "item"] = "text"
    about: str = ""  # the id of a warning
    kind: Literal["paragraph"] = "paragraph"


@dataclass(frozen=True)
class Conditions:
    """A table of given values with their bases. With `cases`, each case has a column, and `ids` covers them all."""

    caption: Text
    ids: tuple[str, ...]
    cases: tuple[tuple[Text, tuple[str, ...]], ...] = ()  # each with its name
    kind: Literal["conditions"] = "conditions"


@dataclass(frozen=True)
class Working:
    """The printed step for the value `id`: its equation, substitution and result, after the sentence `why`."""

    id: str
    why: Text = BLANK
    also: tuple[str, ...] = ()  # the same value of other cases, which is not worked again
    kind: Literal["working"] = "working"


@dataclass(frozen=True)
class Verification:
    """The printed line for the check `id`: its two sides, ratio and verdict, after the sentence `why`."""

    id: str
    why: Text = BLANK
    also: tuple[str, ...] = ()  # the same check of other cases
    kind: Literal["verification"] = "verification"


@dataclass(frozen=True)
class Reference:
    """A table cell that shows a value, one number of a series, or the ratio and verdict of a check."""

    id: str
    to: Literal["value", "series", "check"] = "value"
    index: int = 0  # in the series
    figure: str = ""  # as it is printed, where that is not a value's own figure


Cell = Text | Reference | str  # a str is a figure that is not traced, such as the number of a row


@dataclass(frozen=True)
class Table:
    """A numbered table. `remark` is printed with it.

    A table of a conclusion that `opens_summary` is also printed at the start of the report's summary.
    """

    caption: Text
    columns: tuple[Text, ...]
    rows: tuple[tuple[Cell, ...], ...]
    remark: Text = BLANK
    opens_summary: bool = False
    kind: Literal["table"] = "table"


@dataclass(frozen=True, slots=True)
class Figure:
    """A numbered figure of one or more panels, which stand side by side."""

    caption: Text
    panels: tuple[Panel, ...]
    remark: Text = BLANK
    height_mm: float = 68
    kind: Literal["figure"] = "figure"


@dataclass(frozen=True)
class Picture:
    """A user's image, as a data URI."""

    caption: Text
    uri: str
    kind: Literal["picture"] = "picture"


Block = Heading | Paragraph | Conditions | Working | Verification | Table | Figure | Picture


@dataclass(frozen=True)
class Chapter:
    """All that is printed for one calculation.

    `conclusion` follows the chapter's verdict, and `appendix` goes to the end of the report. `manual` is for those who
    do the work, and is printed apart. It holds headings, paragraphs, tables and figures, and each heading of level 1
    opens a page.
    """

    id: str
    title: Text
    blocks: tuple[Block, ...]
    conclusion: tuple[Block, ...] = ()
    appendix: tuple[Block, ...] = ()
    manual: tuple[Block, ...] = ()
