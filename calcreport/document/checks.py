"""A check as a line and as a row, and the verdict on several.

Verifying reads these back from the pages of every release, so their form and order stay as they are.
"""

from collections.abc import Collection, Iterable

from calcreport.common.text import Text
from calcreport.document import text as wording
from calcreport.document.context import Context
from calcreport.document.inline import GAP, Amount, Line, Outcome, State, Words, characters_of, linked, symbol_of
from calcreport.document.model import Caption, CheckLine, PrintedTable, TableCell, TableRow, VerdictBox
from calcreport.document.numbering import anchor_name
from calcreport.document.phrasing import in_brackets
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

_VERDICTS: dict[Verdict, tuple[Text, State]] = {
    "pass": (Text.literal("OK"), "ok"),
    "fail": (Text.literal("NG"), "ng"),
    "incomplete": (wording.INCOMPLETE, "open"),
}


def check_line(context: Context, block: Verification) -> CheckLine:
    say, check = context.say, context.trace.checks[block.id]
    result: Line = ()
    if check.left:
        lead = wording.CHECKED.format(title=check.title) + block.why
        result = _inequality(context, check, GAP)
        if check.ratio is not None:
            result += (GAP, GAP, *say(wording.RATIO), Words("\u00a0"), Amount(ratio_figure(check)))
    else:
        lead = wording.NOT_CHECKED.format(title=check.title, reason=check.reason)
    return CheckLine(say(lead), say(check.source.label), (*result, outcome_of(context, check)), anchor_of(check))


def check_row(context: Context, check: Check, is_terse: bool = False) -> TableRow:
    """A terse row has its sides as bare figures, so that hundreds of rows take fewer pages."""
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
    return PrintedTable("checks", tuple(map(context.say, wording.CHECK_COLUMNS)), tuple(rows), caption)


def check_cell(context: Context, check: Check) -> TableCell:
    """For a table of results, which is the check's home if it has no line of its own."""
    anchor = "" if check.id in context.numbering.verified else anchor_of(check)
    return TableCell((Amount(ratio_figure(check)), Words(" "), outcome_of(context, check)), "number", anchor)


def decisive(context: Context, checks: Iterable[Check]) -> list[Check]:
    return [check for check in checks if check.id in context.trace.governing or not check.passed]


def verdict_box(context: Context, checks: Collection[Check], label: Text) -> VerdictBox:
    say, verdict = context.say, verdict_of(checks)
    sentence = say(verdict_sentence(checks))
    if verdict == "none":
        return VerdictBox(verdict, (), None, sentence)
    word, state = _VERDICTS[verdict]
    return VerdictBox(verdict, say(label), Outcome(characters_of(say(word)), state), sentence)


def anchor_of(check: Check) -> str:
    return anchor_name("c", check.id)


def outcome_of(context: Context, check: Check) -> Outcome:
    states: dict[bool | None, State] = {True: "ok", False: "ng", None: "open" if check.required else "waived"}
    return Outcome(outcome(check).plain(context.say.language), states[check.passed])


def _inequality(context: Context, check: Check, gap: Words) -> Line:
    sides = _sides(context, check, " ")
    return (*sides[check.left], gap, Words(relation_sign(check)), gap, *sides[check.right])


def _bare_sides(context: Context, check: Check) -> dict[str, Line]:
    return {key: (Amount(figure, key),) for key, figure in side_figures(check, context.trace.values).items()}


def _sides(context: Context, check: Check, before_tonnes_force: str) -> dict[str, Line]:
    sides = {}
    for value_id, figure in side_figures(check, context.trace.values).items():
        value = context.trace.values[value_id]
        sides[value_id] = (
            *((*symbol_of(value.symbol), Words(" = ")) if value.symbol else ()),
            *linked((Amount(figure, value_id),), context.numbering.anchor_of(value_id)),
            *in_brackets(context.say.beside(value), before_tonnes_force),
        )
    return sides
