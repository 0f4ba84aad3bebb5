"""How checks are printed: as a line in a chapter, as a row of a table, and as a verdict on several.

`verify` reads these back from the pages of every release, so their form and order must not change.
"""

from collections.abc import Collection, Iterable

from calcreport.common.text import Text
from calcreport.document import text
from calcreport.document.context import Context
from calcreport.document.inline import GAP, Amount, Line, Outcome, State, Words, linked, symbol_of
from calcreport.document.model import Caption, CheckLine, PrintedTable, TableCell, TableRow, VerdictBox
from calcreport.document.numbering import anchor_name
from calcreport.document.phrasing import in_brackets
from calcreport.document.printed_chapters import is_decisive
from calcreport.trace.blocks import Verification
from calcreport.trace.check_figures import (
    has_negative_side,
    outcome,
    ratio_figure,
    relation_sign,
    side_figures,
    verdict_sentence,
)
from calcreport.trace.values import Check, Verdict, verdict_of

_STATES: dict[Verdict, State] = {"pass": "ok", "fail": "ng", "incomplete": "open"}


def check_line(context: Context, block: Verification) -> CheckLine:
    """Compose a check as its chapter prints it: both sides, the ratio and the outcome, or why it was not made."""
    say, check = context.say, context.trace.checks[block.id]
    result: Line = ()
    if check.left:
        lead = text.CHECKED.format(title=check.title) + block.why
        result = _inequality(context, check, GAP)
        if check.ratio is not None:
            result += (GAP, GAP, *say(text.RATIO), Words("\u00a0"), Amount(ratio_figure(check)))
    else:
        lead = text.NOT_CHECKED.format(title=check.title, reason=check.reason)
    return CheckLine(say(lead), say(check.source.label), anchor_of(check), (*result, outcome_of(context, check)))


def check_row(context: Context, check: Check, is_terse: bool = False) -> TableRow:
    """Compose a check's row for a table of checks.

    With `is_terse`, the sides have no symbols or hyperlinks, so that hundreds of rows take fewer pages.
    """
    say = context.say
    figures = [TableCell(say(check.reason), "remark", span=3)]
    if has_negative_side(check, context.trace.values):
        inequality = _inequality(context, check, Words(" "))
        figures = [TableCell(inequality, "centre", span=2), TableCell((Amount(ratio_figure(check)),), "number")]
    elif check.left:
        sides = _bare_sides(context, check) if is_terse else _sides(context, check, "\n")
        mark = (Words("◆\u00a0"),) if check.id in context.trace.governing else ()
        lines = sides[check.demand], sides[check.capacity], (*mark, Amount(ratio_figure(check)))
        figures = [TableCell(line, "number") for line in lines]
    is_shown = check.id in context.numbering.verified or check.id in context.numbering.tabulated
    names = TableCell(say(check.subject)), TableCell(linked(say(check.title), anchor_of(check) if is_shown else ""))
    return TableRow((*names, *figures, TableCell((outcome_of(context, check),), "centre")))


def check_table(context: Context, rows: Iterable[TableRow], caption: Caption | None = None) -> PrintedTable:
    """Put rows of checks under the usual column headings."""
    return PrintedTable("checks", tuple(map(context.say, text.CHECK_COLUMNS)), tuple(rows), caption)


def check_cell(context: Context, check: Check) -> TableCell:
    """Compose a check's ratio and outcome as one cell. It has the anchor if the check has no line of its own."""
    anchor = "" if check.id in context.numbering.verified else anchor_of(check)
    return TableCell((Amount(ratio_figure(check)), Words(" "), outcome_of(context, check)), "number", anchor)


def decisive_checks(context: Context, checks: Iterable[Check]) -> list[Check]:
    """Return the checks that govern, fail or were not made."""
    return [check for check in checks if is_decisive(context.trace, check)]


def verdict_box(context: Context, checks: Collection[Check], label: Text) -> VerdictBox:
    """Compose the box that gives the verdict on these checks. If there is no verdict, it has only a sentence."""
    say, verdict = context.say, verdict_of(checks)
    sentence = say(verdict_sentence(checks))
    if verdict == "none":
        return VerdictBox(verdict, (), None, sentence)
    word = text.VERDICTS[verdict].plain(say.language)
    return VerdictBox(verdict, say(label), Outcome(word, _STATES[verdict]), sentence)


def anchor_of(check: Check) -> str:
    """Return the name of the anchor that hyperlinks to this check lead to."""
    return anchor_name("c", check.id)


def outcome_of(context: Context, check: Check) -> Outcome:
    """Return a check's outcome (OK, NG, or the words for a check not made) in the report's language."""
    states: dict[bool | None, State] = {True: "ok", False: "ng", None: "open" if check.required else "waived"}
    return Outcome(outcome(check).plain(context.say.language), states[check.passed])


def _inequality(context: Context, check: Check, gap: Words) -> Line:
    """Return a check's two sides with the sign that truly stands between them, and `gap` around that sign."""
    sides = _sides(context, check, " ")
    return (*sides[check.left], gap, Words(relation_sign(check)), gap, *sides[check.right])


def _bare_sides(context: Context, check: Check) -> dict[str, Line]:
    """Return a check's two sides by their ids, each as only a number with its unit."""
    return {key: (Amount(figure, key),) for key, figure in side_figures(check, context.trace.values).items()}


def _sides(context: Context, check: Check, before_tonnes_force: str) -> dict[str, Line]:
    """Return a check's two sides by their ids, each as "symbol = amount" with a hyperlink to the value.

    Any amount in tonnes-force follows in brackets, after the separator `before_tonnes_force`.
    """
    sides = {}
    for value_id, figure in side_figures(check, context.trace.values).items():
        value = context.trace.values[value_id]
        sides[value_id] = (
            *((*symbol_of(value.symbol), Words(" = ")) if value.symbol else ()),
            *linked((Amount(figure, value_id),), context.numbering.anchor_of(value_id)),
            *in_brackets(context.say.in_tonnes_force(value), before_tonnes_force),
        )
    return sides
