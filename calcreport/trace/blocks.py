"""What a chapter of the report is made of, in reading order."""

from dataclasses import dataclass
from typing import Literal

from calcreport.common.text import BLANK, Text
from calcreport.trace.plots import Panel


@dataclass(frozen=True)
class Heading:
    text: Text
    level: int
    kind: Literal["heading"] = "heading"


@dataclass(frozen=True)
class Paragraph:
    text: Text
    role: Literal["text", "warning", "item"] = "text"
    about: str = ""  # the id of a warning
    kind: Literal["paragraph"] = "paragraph"


@dataclass(frozen=True)
class Conditions:
    """A table of given values with their grounds. With `cases`, each has a column, and `ids` are those of all."""

    caption: Text
    ids: tuple[str, ...]
    cases: tuple[tuple[Text, tuple[str, ...]], ...] = ()  # each with its name
    kind: Literal["conditions"] = "conditions"


@dataclass(frozen=True)
class Working:
    """How the value `id` is found."""

    id: str
    why: Text = BLANK
    also: tuple[str, ...] = ()  # the same value of other cases, which is not worked again
    kind: Literal["working"] = "working"


@dataclass(frozen=True)
class Verification:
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
    caption: Text
    columns: tuple[Text, ...]
    rows: tuple[tuple[Cell, ...], ...]
    remark: Text = BLANK
    kind: Literal["table"] = "table"


@dataclass(frozen=True, slots=True)
class Figure:
    """Panels stand side by side."""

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
    """`conclusion` follows the chapter's verdict, and `appendix` goes to the end of the report.

    `manual` is for those who do the work, and is printed apart: headings, paragraphs, tables and figures.
    Each heading of level 1 opens a page.
    """

    id: str
    title: Text
    blocks: tuple[Block, ...]
    conclusion: tuple[Block, ...] = ()
    appendix: tuple[Block, ...] = ()
    manual: tuple[Block, ...] = ()
