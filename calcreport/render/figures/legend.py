"""The legend under a figure, and what else must be known about a figure before matplotlib is loaded."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from calcreport.common.glyphs import require_glyphs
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
    """The entries of a figure's legend, by their words, and the widths of its columns in points."""

    entries: dict[str, Series]
    column_widths: list[float]

    @classmethod
    def of(cls, figure: Figure, language: Language) -> "Legend":
        """Lay out a figure's legend in as many columns as fit across the page."""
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
        """The height of the legend, in points."""
        return math.ceil(len(self.entries) / len(self.column_widths)) * ROW_HEIGHT

    def places(self) -> Iterator[tuple[str, Series, float, float]]:
        """Yield each entry's words and series, with the x of its key's left end and the y of its middle."""
        left = (TEXT_WIDTH - sum(self.column_widths) + _COLUMN_GAP) / 2
        for index, (words, series) in enumerate(self.entries.items()):
            row, column = divmod(index, len(self.column_widths))
            yield words, series, left + sum(self.column_widths[:column]), self.height - (row + 0.5) * ROW_HEIGHT


def _fitted(text: Text, language: Language) -> str:
    """Return an entry's words on one line, cut short with "…" if they are wider than the page."""
    words = " ".join(text.markup(language).split())
    plain = " ".join(text.plain(language).split())[:200]
    while label(words, SIZE).width > TEXT_WIDTH - KEY_WIDTH - _COLUMN_GAP:
        plain = plain[:-2]
        words = Text.literal(plain + "…").markup(language)
    return words


def figure_height(figure: Figure, language: Language) -> float:
    """Return the height of a figure with its legend, in points."""
    return figure.height_mm * 72 / 25.4 + Legend.of(figure, language).height


def require_figure_glyphs(figures: Iterable[Figure], language: Language) -> None:
    """Raise MissingGlyphError if the figures have a character that our fonts lack."""
    texts = []
    for figure in figures:
        texts += [each.text for panel in figure.panels for each in panel.labels]
        texts += [axis.label for panel in figure.panels for axis in (panel.x, panel.y) if axis]
        texts += [text for panel in figure.panels for each in panel.series for text in (each.label, each.end_label)]
    require_glyphs("".join(text.plain(language) for text in texts))
