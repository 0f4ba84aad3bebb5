"""What a failing berth's conclusion opens with: each check that fails, with both its sides."""

from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.check_figures import relation_sign, side_figures
from calcreport.trace.values import Check, calculation_of

_FAILS_BY = Text(
    "「{title}」の照査を満足しない（{subject}、{left} {sign} {right}）。",
    "The check “{title}” fails ({subject}): {left} {sign} {right}.",
)
_FAILS = Text("「{title}」の照査を満足しない（{subject}）。", "The check “{title}” fails ({subject}).")
_WORST_OF = Text(
    "これは、満足しない {count} ケースのうち最も厳しいものである。", "That is the worst of {count} cases that fail it."
)
_ONE_OF = Text("これを含め、{count} ケースが満足しない。", "In all, {count} cases fail it.")
_SIDE = Text("{symbol} = {figure}", "{symbol} = {figure}")


def name_failures(conclusion: Sheet) -> None:
    """One sentence for each kind of check, however many ships or lines fail it."""
    failing: dict[Text, list[Check]] = {}
    for check in conclusion.ledger.checks.values():
        if check.passed is False and calculation_of(check.id) == conclusion.scope:
            failing.setdefault(check.title, []).append(check)
    for checks in failing.values():
        worst = max(checks, key=lambda each: each.ratio or 0)
        others = (_WORST_OF if worst.left else _ONE_OF).format(count=len(checks)) if checks[1:] else BLANK
        conclusion.say(_failure(conclusion, worst) + others)


def _failure(sheet: Sheet, check: Check) -> Text:
    if not check.left:
        return _FAILS.format(title=check.title, subject=check.subject) + check.reason
    values = sheet.ledger.values
    left, right = (
        _SIDE.format(symbol=Text.symbol(values[key].symbol), figure=figure)
        for key, figure in side_figures(check, values).items()
    )
    return _FAILS_BY.format(title=check.title, subject=check.subject, left=left, sign=relation_sign(check), right=right)
