"""What a kind of calculation is, and what all kinds share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from calcreport.calcs.comparison import Comparison
from calcreport.common.sources import Document
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.fields import NameField, Several, Words
from calcreport.inputs.images import ImagePath
from calcreport.inputs.section import Section
from calcreport.trace.blocks import Picture


class Image(Section):
    file: Annotated[str, ImagePath(Text("画像ファイル（PNG、JPEG）", "Image file (PNG or JPEG)"))]
    caption: Annotated[Text, Words(Text("図の表題", "Caption"))]


class Subject(Section):
    """A calculation, a ship or a cargo: it has a name, and may have the engineer's notes and drawings."""

    name: NameField = BLANK
    notes: Annotated[tuple[Text, ...], Several(Words(Text("注記", "The engineer's own paragraphs")))] = ()
    images: list[Image] = []

    def name_or(self, subject_id: str) -> Text:
        return self.name or Text.literal(subject_id)

    def annotate(self, sheet: Sheet) -> None:
        for note in self.notes:
            sheet.say(note)
        sheet.body.extend(Picture(image.caption, image.file) for image in self.images)

    def warn_of_unused(self, sheet: Sheet, is_used: Mapping[str, object]) -> None:
        """A key that is given and changes nothing must not look accounted for."""
        if unused := [key for key, used in is_used.items() if key in self.model_fields_set and not used]:
            message = Text(
                "入力された {keys} は、この計算では用いない。", "Given, but not used in this calculation: {keys}."
            )
            sheet.warn(unused[0], message, keys=", ".join(unused))


class Calculation(Subject):
    comparison: Comparison | None = None


@dataclass(frozen=True)
class Kind:
    """`starter` is a folder for `calcreport new`: data files, and `calculation.toml.in` with «Japanese¦English»."""

    title: Text
    model: type[Calculation]
    run: Callable[[Sheet, Any], None]
    documents: tuple[Document, ...] = ()
    starter: Path | None = None
