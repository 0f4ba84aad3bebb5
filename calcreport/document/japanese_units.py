"""Writes in Japanese the units that are English words, such as "year"."""

import re
from dataclasses import fields, is_dataclass, replace
from typing import Any

from calcreport.document.inline import Amount, Words
from calcreport.document.model import Body
from calcreport.maths.expression import Number
from calcreport.trace.blocks import Figure
from calcreport.trace.record import Trace

_JAPANESE = {"year": "年", "yr": "年", "day": "日"}
_UNIT = re.compile(r"(?:^|(?<=\d )|(?<=[/*·(（]))(year|yr|day)(?![A-Za-z]| [A-Za-z])")


def with_japanese_units(body: Body, trace: Trace) -> Body:
    """Return the body with the units for years and days in Japanese. An English report is returned unchanged."""
    units = {each.unit for each in trace.values.values()} | {each.unit for each in trace.series.values()}
    if trace.language == "ja" and any(map(_UNIT.search, units)):
        body = _with_units_replaced(body)
    return body


def _with_units_replaced(item: Any) -> Any:
    """Return a copy of any piece of a report, with the units replaced everywhere except in plotted figures."""
    if isinstance(item, Words | Amount):
        return replace(item, text=units_in_japanese(item.text)) if _UNIT.search(item.text) else item
    if isinstance(item, Number):
        return replace(item, unit=units_in_japanese(item.unit))
    if isinstance(item, tuple):
        return tuple(map(_with_units_replaced, item))
    if is_dataclass(item) and not isinstance(item, Figure | type):
        parts = ((each.name, getattr(item, each.name)) for each in fields(item))
        return replace(
            item, **{name: _with_units_replaced(part) for name, part in parts if part and not isinstance(part, str)}
        )
    return item


def units_in_japanese(text: str) -> str:
    """Replace the units "year", "yr" and "day" in a string with 年 and 日."""
    return _UNIT.sub(lambda found: _JAPANESE[found[0]], text)
