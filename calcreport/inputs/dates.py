"""Dates as people type them. The year always comes first, so none is ambiguous."""

import re
from datetime import date

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.maths.spelling import fold

_YEAR_BEFORE_ERA = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988, "昭和": 1925, "S": 1925}
_DATE = re.compile(
    r"(?:(?P<era>令和|平成|昭和|[RHS])(?P<count>元|[0-9]{1,2})|(?P<year>[0-9]{4}))"
    r"[-/.年](?P<month>[0-9]{1,2})[-/.月](?P<day>[0-9]{1,2})日?"
)


def read_date(typed: str) -> date:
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
