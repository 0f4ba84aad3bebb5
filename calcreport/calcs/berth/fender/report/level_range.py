"""Prints the levels that would serve all the ships, where the contact fails or limits the energy."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses import level_range
from calcreport.calcs.berth.fender.clauses.cases import Berthing, find_check
from calcreport.calcs.berth.fender.clauses.contact import is_mounted
from calcreport.calcs.berth.fender.clauses.rows import has_several_rows
from calcreport.calcs.berth.fender.text import selection as text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


def print_serving_levels(sheet: Sheet, berthings: Sequence[Berthing]) -> None:
    """Record and print the range of the top, if the contact limits any ship. A failure puts it in the conclusion."""
    limited = [each for each in berthings if _is_limited_by_contact(each)]
    if not (limited and (needs := level_range.record_needs(berthings))):
        return
    sheet.heading(text.LEVELS_HEADING, 3)
    limits = [limit for each in needs for limit in (each.lowest, each.highest)]
    low, high = level_range.record_top_range(sheet, needs, limits)
    if sheet.assume(low <= high):
        advice = describe_top_range(sheet, low, high)
    else:
        bottom = sheet.unprinted().step(level_range.HIGHEST_BOTTOM, h_all=needs[0].span)
        advice = text.NO_TOP_SERVES.format(low=low, bottom=bottom)
        advice += text.ADD_A_ROW if is_mounted(sheet, "horizontal") else BLANK
    advice += BLANK if all(each.is_enough for each in needs) else text.STILL_TOO_WEAK
    sheet.say(advice)
    sheet.table(
        Text("船舶ごとの取付け高の範囲", "Range of the top for each ship"),
        (Text("対象船舶", "Ship"), Text.symbol("h_req"), low.title, high.title),
        [(each.ship, each.h_req, each.lowest, each.highest) for each in needs],
        sum(dict.fromkeys(each.purpose for each in needs), BLANK) + text.HOW_LIMITS_ARE_FOUND,
    )
    if any(_fails(each, "contact", "contact_pressure", "energy") for each in limited):
        sheet.in_conclusion().say(advice)


def describe_top_range(sheet: Sheet, low: Value, high: Value) -> Text:
    """Return the sentence that gives the range of the top. Bare rubber is also kept below the crown."""
    crown, advice = sheet.get("crown_level"), text.TOP_RANGE.format(low=low, high=high)
    if crown and sheet.get("mounting") and crown < high:
        advice += text.WITHIN_THE_WALL.format(crown=crown)
    return advice


def _is_limited_by_contact(berthing: Berthing) -> bool:
    """Return whether the ship fails a check of its contact, or compresses only a part of a fender with no panel."""
    sheet = berthing.sheet
    if not (h_contact := sheet.get("h_contact")):
        return False
    if _fails(berthing, "contact", "contact_pressure"):
        return True
    if has_several_rows(sheet):
        return sheet.assume(sheet["rows_covered"] < sheet["n_rows"])
    return is_mounted(sheet, "vertical") and sheet.assume(h_contact < sheet["h_p"])


def _fails(berthing: Berthing, *keys: str) -> bool:
    """Return whether the ship fails any of the checks with these keys."""
    return any(check.passed is False for key in keys if (check := find_check(berthing.sheet, key)))
