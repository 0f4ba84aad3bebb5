"""The definition of a kind of calculation, and the keys that all kinds share."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from calcreport.calcs.comparison import ReferenceFigures
from calcreport.common.sources import Document
from calcreport.common.text import BLANK, Text, key_names
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.inputs.keys.fields import NameField, OwnWords, Several, Titled
from calcreport.inputs.keys.file_fields import ImagePath
from calcreport.inputs.keys.section import Section
from calcreport.trace.blocks import Chapter, Picture

_FILE = ImagePath(
    Text("画像ファイル（PNG、JPEG）", "Image file (PNG or JPEG)"),
    help=Text("プロジェクトファイルからの相対パス。", "Its path from the project file."),
)
_CAPTION = OwnWords(
    Text("図の表題", "Caption"), help=Text("図番号は自動で付きます。", "The figure's number is added for you.")
)
NOTES = OwnWords(
    Text("注記", "The engineer's own paragraphs"),
    help=Text(
        "条件の根拠など、設計条件の前に載せる文章。", "Printed before the conditions, such as where they come from."
    ),
)
_IMAGES = Titled(
    Text("図", "Images"),
    help=Text("注記の後に載せる図面や写真。", "Drawings and photographs, printed after the notes."),
)
_COMPARISON = Titled(
    Text("参照値との比較", "Figures to compare with"),
    help=Text(
        "論文や既往の計算書の値を、結果と並べて示します。判定には影響しません。",
        "Figures from a paper or an earlier report, set beside the results. They do not affect the verdict.",
    ),
)
_UNUSED = Text("入力された {keys} は、この計算では用いない。", "Given, but not used in this calculation: {keys}.")


class Image(Section):
    """A drawing or photograph of the engineer's, with its caption."""

    file: Annotated[str, _FILE]
    caption: Annotated[Text, _CAPTION]


class Subject(Section):
    """The keys of a calculation, a ship or a cargo: its name, and the engineer's notes and images."""

    name: NameField = BLANK
    notes: Annotated[tuple[Text, ...], Several(NOTES)] = ()
    images: Annotated[list[Image], _IMAGES] = []

    def name_or(self, subject_id: str) -> Text:
        """Return the name that the user gave, or else the id."""
        return self.name or Text.literal(subject_id)

    def annotate(self, sheet: Sheet) -> None:
        """Print the engineer's notes and images."""
        for note in self.notes:
            sheet.say(note)
        sheet.include(Picture(image.caption, image.file) for image in self.images)


def warn_of_unused(sheet: Sheet, table: Section, key: str = "") -> None:
    """Warn of a table's keys that are given but do not apply. The warning's id ends in `key`, or else the first."""
    if unused := table.keys_not_applying():
        sheet.warn(key or unused[0], _UNUSED, keys=key_names(*unused))


class Calculation(Subject):
    """The base of every kind's input model: one `[<kind>.<id>]` table of a project file."""

    comparison: Annotated[ReferenceFigures | None, _COMPARISON] = None


@dataclass(frozen=True)
class Starter:
    """An example to begin a project from: its name for `calcreport new`, its title, and its folder (see `Kind`)."""

    name: str
    title: Text
    folder: Path


@dataclass(frozen=True)
class Kind:
    """A kind of calculation: its title, its input model, the procedure `run`, and the documents that it follows.

    `starter` is a folder for `calcreport new`. It holds any data files, and `calculation.toml.in`, in which
    «Japanese¦English» gives the words for each language. `other_starters` are further examples, each with its own name.

    `together` takes the chapters of two or more calculations of the kind, and returns those to print instead.
    """

    title: Text
    model: type[Calculation]
    run: Callable[[Sheet, Any], None]
    documents: tuple[Document, ...] = ()
    starter: Path | None = None
    together: Callable[[Ledger, Sequence[Chapter]], Sequence[Chapter]] | None = None
    extension: str = ""  # set on loading a kind from another package: the name under which its bugs are reported
    other_starters: tuple[Starter, ...] = ()
