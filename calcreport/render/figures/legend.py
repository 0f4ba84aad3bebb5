"""The legend under a figure. Its size is needed before matplotlib is loaded."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calcreport.common.text import Language, Text
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.typesetter.boxes import label
from calcreport.trace.blocks import Figure
from calcreport.trace.plots import Series

SIZE = 8.0
ROW_HEIGHT = 12.0
KEY_WIDTH = 26.0
_COLUMN_GAP = 14.0


@dataclass(frozen=True)
class Legend:
    entries: dict[str, Series]
    column_widths: list[float]

    @classmethod
    def of(cls, figure: Figure, language: Language) -> "Legend":
        entries: dict[str, Series] = {}
        for panel in figure.panels:
            for series in panel.series:
                if series.label:
                    entries.setdefault(_fitted(series.label, language), series)
        widths = [KEY_WIDTH + label(words, SIZE).width + _COLUMN_GAP for words in entries]
        for columns in range(len(widths), 0, -1):
            column_widths = [max(widths[column::columns]) for column in range(columns)]
            if sum(column_widths) <= TEXT_WIDTH:
                return cls(entries, column_widths)
        return cls(entries, [TEXT_WIDTH])

    @property
    def height(self) -> float:
        return math.ceil(len(self.entries) / len(self.column_widths)) * ROW_HEIGHT

    def places(self) -> Iterator[tuple[str, Series, float, float]]:
        """Each entry with the left and the middle of its key."""
        left = (TEXT_WIDTH - sum(self.column_widths) + _COLUMN_GAP) / 2
        for index, (words, series) in enumerate(self.entries.items()):
            row, column = divmod(index, len(self.column_widths))
            yield words, series, left + sum(self.column_widths[:column]), self.height - (row + 0.5) * ROW_HEIGHT


def _fitted(text: Text, language: Language) -> str:
    words = " ".join(text.markup(language).split())
    plain = " ".join(text.plain(language).split())[:200]
    while label(words, SIZE).width > TEXT_WIDTH - KEY_WIDTH - _COLUMN_GAP:
        plain = plain[:-2]
        words = Text.literal(plain + "…").markup(language)
    return words


def height_of(figure: Figure, language: Language) -> float:
    return figure.height_mm * 72 / 25.4 + Legend.of(figure, language).height


def words_in(figure: Figure, language: Language) -> str:
    texts = [each.text for panel in figure.panels for each in panel.labels]
    texts += [axis.label for panel in figure.panels for axis in (panel.x, panel.y) if axis]
    texts += [text for panel in figure.panels for series in panel.series for text in (series.label, series.end_label)]
    return "".join(text.plain(language) for text in texts)
