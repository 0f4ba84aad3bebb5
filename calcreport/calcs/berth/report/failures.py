"""The opening of a failing berth's conclusion: each check that fails, with both of its sides."""

from calcreport.calcs.berth import text
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.check_figures import relation_sign, side_figures
from calcreport.trace.values import Check, calculation_of


def print_failures(conclusion: Sheet) -> None:
    """Print one sentence for each kind of check that fails, however many ships or lines fail it."""
    failing: dict[Text, list[Check]] = {}
    for check in conclusion.ledger.checks.values():
        if check.passed is False and calculation_of(check.id) == conclusion.scope:
            failing.setdefault(check.title, []).append(check)
    for checks in failing.values():
        worst = max(checks, key=lambda each: each.ratio or 0)
        others = (text.WORST_OF if worst.left else text.ONE_OF).format(count=len(checks)) if checks[1:] else BLANK
        conclusion.say(_failure(conclusion, worst) + others)


def _failure(sheet: Sheet, check: Check) -> Text:
    """Return the sentence on one failed check, with its two sides or else its reason."""
    if not check.left:
        return text.FAILS.format(title=check.title, subject=check.subject) + check.reason
    values = sheet.ledger.values
    left, right = (
        text.SIDE.format(symbol=Text.symbol(values[key].symbol), figure=figure)
        for key, figure in side_figures(check, values).items()
    )
    return text.FAILS_BY.format(
        title=check.title, subject=check.subject, left=left, sign=relation_sign(check), right=right
    )
