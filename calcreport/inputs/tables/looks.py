"""How a cell of a workbook looks, as far as that bears on what it says."""

from collections.abc import Mapping
from dataclasses import dataclass

Colour = tuple[int, int, int]  # red, green and blue, up to 255

BLACK, RED, WHITE = (0, 0, 0), (255, 0, 0), (255, 255, 255)


@dataclass(frozen=True)
class Look:
    """What a cell's formatting tells a person who reads the sheet."""

    is_struck: bool = False  # struck through, or crossed by a diagonal border
    is_crossed_only: bool = False  # by the border alone, which in a heading only divides it
    is_amended: bool = False  # a part was struck out, and the text is the rest
    is_invisible: bool = False
    is_reworded: bool = False  # the text has a superscript, or a unit or words from the number format
    is_merged_down: bool = False
    is_covered: bool = False  # a line or a shape is drawn over it
    is_undecided: bool = False  # a conditional format may cancel it, and its rule cannot be worked out here
    misleading_format: str = ""  # a number format that shows another number than the one stored
    is_grey_or_red: bool = False  # the colour of its text
    fill: Colour | None = None
    comment: str = ""


PLAIN = Look()
Looks = Mapping[int, Mapping[int, Look]]  # by line and column, for the cells that are not plain


def is_lost_in(ink: Colour, fill: Colour) -> bool:
    """Tell whether text of this colour cannot be seen on the fill."""
    return max(abs(one - other) for one, other in zip(ink, fill, strict=True)) < 24


def is_grey(colour: Colour) -> bool:
    """Tell whether a colour is a grey that stands out from both black and white."""
    return max(colour) - min(colour) < 16 and 0x70 <= min(colour) < 0xE6


def is_red(colour: Colour) -> bool:
    """Tell whether a colour is red or pink, and not orange or purple."""
    red, green, blue = colour
    return red >= 0x90 and red - max(green, blue) >= 0x28 and abs(green - blue) < 0x40


def is_pale(fill: Colour) -> bool:
    """Tell whether a fill is one of the light tints with which tables are decorated."""
    return min(fill) >= 0xC8 and not is_grey(fill) and not is_red(fill)
