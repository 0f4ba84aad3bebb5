"""Dates as people type them. The year always comes first, so none is ambiguous."""

import re
from datetime import date

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.maths.spelling import fold

_YEAR_BEFORE_ERA = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988, "昭和": 1925, "S": 1925}
_DATE = re.compile(
    r"(?:(?P<era>令和|平成|昭和|[RHS])(?P<count>元|0?[1-9]|[1-9][0-9])|(?P<year>[0-9]{4}))"
    r"[-/.年](?P<month>[0-9]{1,2})[-/.月](?P<day>[0-9]{1,2})日?"
)
_FIRST_YEAR, _LAST_YEAR = 1870, 2200  # Japan's weather records begin in the 1870s


def read_date(typed: str, first_year: int = _FIRST_YEAR) -> date:
    """Read a date. A year before `first_year`, or far in the future, is refused as a slip."""
    day = _parse_date(typed)
    if not first_year <= day.year <= _LAST_YEAR:
        message = Text(
            "「{typed}」の年が {first} 年から {last} 年の範囲にありません。西暦 4 桁か和暦で書いてください。",
            "The year of “{typed}” is not from {first} to {last}. Write it in full, as in 2026-12-17.",
        )
        raise refusal(message, typed=typed[:40], first=first_year, last=_LAST_YEAR)
    return day


def _parse_date(typed: str) -> date:
    """Parse a date with a Western year or a Japanese era. Refuse anything else."""
    plain = re.sub(r"[ T]0?0:00(?::00)?$", "", fold(typed))  # a spreadsheet adds midnight
    plain = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", plain)
    try:
        if found := _DATE.fullmatch(plain.upper().replace(" ", "")):
            year = found["year"] or _YEAR_BEFORE_ERA[found["era"]] + int(found["count"].replace("元", "1"))
            return date(int(year), int(found["month"]), int(found["day"]))
    except ValueError:
        pass
    message = Text(
        "「{typed}」は日付として読めません。2026-12-17、2026/12/17、令和8年12月17日 のように書いてください。",
        "“{typed}” is not a date. Put the year first, as in 2026-12-17 or 2026/12/17.",
    )
    raise refusal(message, typed=typed[:40])
