"""Reads the English manual as a deck officer would: only what is printed, rounded as it is printed."""

import math
import re
from dataclasses import dataclass

from calcreport.document.inline import characters_of
from calcreport.document.manual import compose_manual
from calcreport.document.model import PlottedFigure, PrintedTable, Prose
from tests.support import printed_number

NUMBER = r"−?\d[\d,]*(?:\.\d+)?"


def number_in(text):
    return float(printed_number(re.search(NUMBER, text)[0]))


def plain(line):
    return " ".join(characters_of(line).split())


@dataclass(frozen=True)
class Allowed:
    """A printed figure, and the `side` on which the page lets the real one lie: -1 under it, 1 over it, 0 neither."""

    figure: float
    side: int

    @classmethod
    def of(cls, cell, heading=""):
        words = f"{heading} {cell}"
        return cls(number_in(cell), 0 if "only" in cell else ("at least" in words) - ("up to" in words))

    def pick(self, random):
        """Most often the limit itself, where a fault is likeliest to show."""
        return self.figure * random.choice([*[1] * 12, 1.02, random.uniform(1, 2), 8]) ** self.side


@dataclass(frozen=True)
class Page:
    blocks: tuple

    @property
    def prose(self):
        return " ".join(plain(each.text) for each in self.blocks if isinstance(each, Prose))

    def table(self, caption):
        """Its rows, each by the headings of its columns. There are none if the page has no such table."""
        tables = (each for each in self.blocks if isinstance(each, PrintedTable))
        return [
            {plain(column): plain(cell.content) for column, cell in zip(table.columns, row.cells, strict=True)}
            for table in tables
            if caption in plain(table.caption.text) + plain(table.caption.label)
            for row in table.rows
        ]

    def limit(self, name):
        """What a sentence allows of the thing with this name, if it speaks of it."""
        found = re.search(rf"{name} ((?:up to|at least) {NUMBER})", self.prose)
        return found and Allowed.of(found[1])

    def zone(self, name):
        """The distances across and along, each as (from, to), of a zone on the plan."""
        (panel,) = next(each for each in self.blocks if isinstance(each, PlottedFigure)).plot.panels
        along, across = (
            [number_in(each.text.en) for each in panel.labels if each.side == side] for side in ("below", "left")
        )
        column, row = "ABCDEF".index(name[0]), int(name[1]) - 1
        return across[row : row + 2], along[column : column + 2]


def pages_of(trace):
    return [Page(each.blocks) for each in compose_manual(trace).pages]


def under(row, heading):
    """What a row of a table allows in the column whose heading begins so."""
    ((column, cell),) = (each for each in row.items() if each[0].startswith(heading))
    return Allowed.of(cell, column)


def angles_of(front):
    """The roll and pitch in radians for each label in a column of weather."""
    roll, pitch = (re.search(rf"{name} ({NUMBER})°", front.prose) for name in ("roll", "pitch"))
    degrees = {"Standard": (float(roll[1]), float(pitch[1]) if pitch else 0)}
    for row in front.table("Levels of weather"):
        _, height, *angles = row.values()
        degrees[f"Waves ≤ {height} m"] = (*map(number_in, angles), 0)[:2]
    return {label: tuple(map(math.radians, each)) for label, each in degrees.items()}
