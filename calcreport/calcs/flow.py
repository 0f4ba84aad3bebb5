"""The figure that shows the order of a chapter's steps and checks."""

import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Label, Panel, Series, rectangle

_CAPTION = Text("照査の手順", "Flow of the verification")
_IN_A_ROW = 4
_WIDTH, _LINE, _PADDING, _ACROSS, _DOWN = 101.0, 9.6, 7.8, 18.0, 13.0  # points, at which size the figure is printed
_MARGIN = 10
_EMS_IN_A_LINE = 12
_UNBROKEN = re.compile(r"\$[^$]*\$ ?|[!-#%-~]{1,12} ?|[（「]?.[、。）」ー]?")  # a symbol, a word or a character


def draw_flow(sheet: Sheet, steps: Sequence[Text], caption: Text = _CAPTION, remark: Text = BLANK) -> None:
    """Print a flow chart of boxes and arrows that winds down the page. The boxes grow to hold a long step."""
    steps = [Text(_wrapped(step.ja), _wrapped(step.en)) for step in steps]
    box = _PADDING + _LINE * max(2, *(words.count("\n") + 1 for step in steps for words in (step.ja, step.en)))
    in_a_row = math.ceil(len(steps) / math.ceil(len(steps) / _IN_A_ROW))
    centres = []
    for index in range(len(steps)):
        row, column = divmod(index, in_a_row)
        centres.append(((in_a_row - 1 - column if row % 2 else column) * (_WIDTH + _ACROSS), -row * (box + _DOWN)))
    series = [
        Series("area", rectangle(x - _WIDTH / 2, y - box / 2, x + _WIDTH / 2, y + box / 2), shade=0.05)
        for x, y in centres
    ]
    for (x, y), (next_x, next_y) in pairwise(centres):
        across, down = (0, -box / 2) if x == next_x else (math.copysign(_WIDTH / 2, next_x - x), 0)
        series.append(Series("arrow", ((x + across, y + down), (next_x - across, next_y - down))))
    height = box - centres[-1][1] + _MARGIN
    panel = Panel(tuple(series), labels=tuple(map(Label, steps, centres)))
    sheet.figure(caption, panel, remark=remark, height_mm=round(height * 25.4 / 72, 1))


def _wrapped(markup: str) -> str:
    """Return the words with line breaks added, so that they fit the width of a box."""
    lines = []
    for typed in markup.split("\n"):
        lines.append("")
        for piece in _UNBROKEN.findall(typed):
            if lines[-1] and _ems(lines[-1] + piece.rstrip()) > _EMS_IN_A_LINE:
                lines.append("")
            lines[-1] += piece
    return "\n".join(line.strip() for line in lines)


def _ems(words: str) -> float:
    """Estimate the width of some words in ems. It is rough, because a calculation knows no fonts."""
    return sum(
        1 if unicodedata.east_asian_width(each) in "WFA" else 0.8 if each.isupper() or each in "mw" else 0.48
        for each in words.replace("$", "")
    )
