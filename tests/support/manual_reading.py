"""A reader of the English manual that sees what a deck officer would: only what is printed, as it is rounded."""

import math
import re
from dataclasses import dataclass

from calcreport.document.inline import characters_of
from calcreport.document.manual import compose_manual
from calcreport.document.model import PlottedFigure, PrintedTable, Prose
from tests.support import printed_number

NUMBER = r"−?\d[\d,]*(?:\.\d+)?"


def number_in(text):
    """Return the first number that is printed in the text."""
    return float(printed_number(re.search(NUMBER, text)[0]))


def plain_text(line):
    """Return the characters of a printed line, with single spaces."""
    return " ".join(characters_of(line).split())


@dataclass(frozen=True)
class Allowed:
    """A printed figure, and the `side` on which the page lets the real one lie: -1 under it, 1 over it, 0 neither."""

    figure: float
    side: int

    @classmethod
    def of(cls, cell, heading=""):
        """Read a limit from a cell and the heading of its column."""
        words = f"{heading} {cell}"
        return cls(number_in(cell), 0 if "only" in cell else ("at least" in words) - ("up to" in words))

    def pick(self, random):
        """Return a random value that is allowed. It is most often the limit itself, where a fault would show."""
        return self.figure * random.choice([*[1] * 12, 1.02, random.uniform(1, 2), 8]) ** self.side


@dataclass(frozen=True)
class Page:
    """One page of the manual."""

    blocks: tuple

    @property
    def prose(self):
        """The page's sentences, joined by spaces."""
        return " ".join(plain_text(each.text) for each in self.blocks if isinstance(each, Prose))

    def table(self, caption):
        """Return a table's rows, each by the headings of its columns, or no rows if there is no such table."""
        tables = (each for each in self.blocks if isinstance(each, PrintedTable))
        return [
            {
                plain_text(column): plain_text(cell.content)
                for column, cell in zip(table.columns, row.cells, strict=True)
            }
            for table in tables
            if caption in plain_text(table.caption.text) + plain_text(table.caption.label)
            for row in table.rows
        ]

    def limit(self, name):
        """Return the limit that a sentence sets on the thing with this name, or None if there is none."""
        found = re.search(rf"{name} ((?:up to|at least) {NUMBER})", self.prose)
        return found and Allowed.of(found[1])

    def zone(self, name):
        """Return the distances across and along, each as (from, to), of a zone on the plan."""
        (panel,) = next(each for each in self.blocks if isinstance(each, PlottedFigure)).plot.panels
        along, across = (
            [number_in(each.text.en) for each in panel.labels if each.side == side] for side in ("below", "left")
        )
        column, row = "ABCDEF".index(name[0]), int(name[1]) - 1
        return across[row : row + 2], along[column : column + 2]


def pages_of(trace):
    """Return the pages of a trace's manual."""
    return [Page(each.blocks) for each in compose_manual(trace).pages]


def allowed_in_column(row, heading):
    """Return what a row allows in the column whose heading begins with these words."""
    ((column, cell),) = (each for each in row.items() if each[0].startswith(heading))
    return Allowed.of(cell, column)


def angles_of(front):
    """Return the roll and pitch in radians for each label in a column of weather."""
    roll, pitch = (re.search(rf"{name} ({NUMBER})°", front.prose) for name in ("roll", "pitch"))
    degrees = {"Standard": (float(roll[1]), float(pitch[1]) if pitch else 0)}
    for row in front.table("Levels of weather"):
        _, height, *angles = row.values()
        degrees[f"Waves ≤ {height} m"] = (*map(number_in, angles), 0)[:2]
    return {label: tuple(map(math.radians, each)) for label, each in degrees.items()}
