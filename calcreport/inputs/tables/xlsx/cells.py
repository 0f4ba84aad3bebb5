"""One cell of a workbook as a person sees it: its text, and its look."""

import re
from dataclasses import replace
from datetime import datetime
from functools import lru_cache
from itertools import pairwise

from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils.datetime import from_excel

from calcreport.inputs.tables.looks import RED, WHITE, Colour, Look
from calcreport.inputs.tables.xlsx.number_formats import FormattedCell, apply_number_format, apply_text_format
from calcreport.inputs.tables.xlsx.styles import CellStyle, Font, Runs, join_runs

CellContent = float | str | Runs

_NAMED_COLOURS: dict[str, Colour] = {"red": RED, "赤": RED, "white": WHITE, "白": WHITE, "color2": WHITE}
_ARROW = re.compile(r"^\s*(?:[→⇒⇨➡↓]|[-=]>)\s*|\s*[←⇐]\s*$")
_PADDING = re.compile(r"[\s0.,_]*")  # typed in white, to line up the digits


def read_cell(content: CellContent, style: CellStyle, epoch: datetime) -> tuple[str, Look]:
    """Return a cell's characters, with any unit or words that its number format adds, and the cell's look.

    A number keeps all its stored digits. The look also tells if the format hides, rewords or misrepresents the value.
    """
    code = style.number_format
    if isinstance(content, tuple):
        text, look = _read_rich_text(content, style)
    else:
        text, look = content if isinstance(content, str) else f"{content:.15g}", style.look
    if not code or not text:
        return text, look
    if not isinstance(content, float):
        shown = apply_text_format(text, code)
    elif _is_date(code):
        shown = FormattedCell(_date(content, epoch, is_timedelta_format(code)))
    else:
        shown = apply_number_format(content, code)
    if ink := _NAMED_COLOURS.get(shown.colour):
        look = replace(style, font=replace(style.font, ink=ink)).look
    if shown.is_invisible or shown.is_reworded or shown.misleading:
        look = replace(
            look,
            is_invisible=look.is_invisible or shown.is_invisible,
            is_reworded=look.is_reworded or shown.is_reworded,
            misleading_format=shown.misleading,
        )
    return shown.text, look


def _read_rich_text(typed: Runs, style: CellStyle) -> tuple[str, Look]:
    """Return the characters and the look of a cell that has several fonts.

    An old value that is struck out beside a new one is left out, and the look `is_amended`. If no clear new value
    remains, all the characters are returned, and the look `is_struck`.
    """
    runs = [(words, font or style.font) for words, font in typed if words]
    kept = _without_struck(runs)
    is_amended = any(font.is_struck and words.strip() for words, font in runs)
    had_digits = any(re.search(r"\d", words) for words, font in runs if font.is_struck)
    has_digits = any(re.search(r"(?<![A-Za-z])\d", words) for words, font in kept if not font.position)
    has_name = any(re.search(r"[A-Z]\d", words) for words, _ in kept)
    is_value = bool(re.match(r"\s*[-+▲]?\d", join_runs(runs)))
    if is_amended and (
        not join_runs(kept) or (is_value and had_digits and not (has_digits or has_name)) or _splits_number(runs)
    ):
        return join_runs(runs), replace(style.look, is_struck=True)
    legible = [(words, font) for words, font in kept if not _PADDING.fullmatch(words)] or kept
    looks = [replace(style, font=font).look for _, font in legible]
    hides_a_digit = any(  # a white 0 after 85 would make it 850
        words.strip().startswith("0") and replace(style, font=font).look.is_invisible and before.strip().isdigit()
        for (before, _), (words, font) in pairwise(kept)
    )
    return join_runs(kept), Look(
        is_struck=style.is_crossed,
        is_crossed_only=style.is_crossed,
        is_amended=is_amended,
        is_invisible=hides_a_digit or any(each.is_invisible for each in looks),
        is_reworded=join_runs(kept) != "".join(words for words, _ in runs).strip(),
        is_grey_or_red=any(each.is_grey_or_red for each in looks),
        fill=style.fill,
    )


def _without_struck(runs: list[tuple[str, Font]]) -> list[tuple[str, Font]]:
    """Return the runs that are not struck out. If any is, an arrow that led from it to the new value is removed too."""
    if not any(font.is_struck for _, font in runs):
        return runs
    return [(_ARROW.sub("", words), font) for words, font in runs if not font.is_struck]


def _splits_number(runs: list[tuple[str, Font]]) -> bool:
    """Tell whether a struck part stands between the digits of a number, which leaves its new value in doubt."""
    return bool(re.search(r"[\d.]\0+[\d.]", "".join("\0" if font.is_struck else words for words, font in runs)))


@lru_cache(maxsize=1024)
def _is_date(code: str) -> bool:
    """Tell whether a number format shows its number as a date or a time."""
    return bool(is_date_format(code))


def _date(serial: float, epoch: datetime, is_duration: bool) -> str:
    """Return Excel's serial number as a date, a time or a duration in a string, or "#VALUE!" if it is out of range."""
    try:
        return str(from_excel(serial, epoch, timedelta=is_duration))
    except (OverflowError, ValueError):
        return "#VALUE!"
