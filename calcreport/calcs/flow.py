"""The flow of a verification, as a figure."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Label, Panel, Series, rectangle

_CAPTION = Text("照査の手順", "Flow of the verification")
_IN_A_ROW = 4
_WIDTH, _HEIGHT, _ACROSS, _DOWN = 101.0, 27.0, 18.0, 13.0  # points, at which size the figure is printed
_MARGIN = 10


def draw_flow(sheet: Sheet, steps: Sequence[Text], caption: Text = _CAPTION, remark: Text = BLANK) -> None:
    """Boxes joined by arrows, winding down the page. A step has at most two lines, of 12 kanji or 24 letters."""
    in_a_row = math.ceil(len(steps) / math.ceil(len(steps) / _IN_A_ROW))
    centres = []
    for index in range(len(steps)):
        row, column = divmod(index, in_a_row)
        centres.append(((in_a_row - 1 - column if row % 2 else column) * (_WIDTH + _ACROSS), -row * (_HEIGHT + _DOWN)))
    series = [
        Series("area", rectangle(x - _WIDTH / 2, y - _HEIGHT / 2, x + _WIDTH / 2, y + _HEIGHT / 2), shade=0.05)
        for x, y in centres
    ]
    for (x, y), (next_x, next_y) in pairwise(centres):
        across, down = (0, -_HEIGHT / 2) if x == next_x else (math.copysign(_WIDTH / 2, next_x - x), 0)
        series.append(Series("arrow", ((x + across, y + down), (next_x - across, next_y - down))))
    height = _HEIGHT - centres[-1][1] + _MARGIN
    panel = Panel(tuple(series), labels=tuple(map(Label, steps, centres)))
    sheet.figure(caption, panel, remark=remark, height_mm=round(height * 25.4 / 72, 1))
