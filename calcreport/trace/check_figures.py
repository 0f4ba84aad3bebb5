"""The numbers and words that are printed for a check. A failure must be visible in them."""

from collections.abc import Collection, Mapping

from calcreport.common.text import Text
from calcreport.maths.evaluation import holds
from calcreport.maths.numbers import MOST_FIGURES, SIGNIFICANT_FIGURES, fixed, read_figure, shortest
from calcreport.maths.units import with_unit
from calcreport.trace.values import Check, Value, Verdict, verdict_of

_SIGNS = {"<=": "≤>", ">=": "≥<", "<": "<≥", ">": ">≤", "==": "=≠", "!=": "≠="}
_VERDICTS: dict[Verdict, Text] = {
    "pass": Text("すべての照査項目を満足する。", "All checks are satisfied."),
    "fail": Text("満足しない照査項目がある。", "One or more checks are not satisfied."),
    "incomplete": Text("必要な照査のうち、実施できていないものがある。", "A required check could not be made."),
    "none": Text("合否を判定する照査項目はない。", "There is no check to pass or fail."),
}
_WITH_UNMADE: dict[Verdict, Text] = {
    "pass": Text(
        "照査した項目はすべて満足する（未照査 {count} 項目）。", "All checks made are satisfied ({count} not checked)."
    ),
    "fail": Text(
        "満足しない照査項目がある（ほかに未照査 {count} 項目）。",
        "One or more checks are not satisfied (and {count} not checked).",
    ),
    "incomplete": Text(
        "必要な照査のうち、実施できていないものがある（未照査は計 {count} 項目）。",
        "A required check could not be made ({count} not checked in all).",
    ),
}


def verdict_sentence(checks: Collection[Check]) -> Text:
    """Return the sentence that states the verdict on these checks, and how many of them were not made."""
    verdict, unmade = verdict_of(checks), sum(check.passed is None for check in checks)
    return _WITH_UNMADE[verdict].format(count=unmade) if unmade and verdict != "none" else _VERDICTS[verdict]


def outcome(check: Check) -> Text:
    """Return "OK", "NG" or "Not checked" for a check."""
    if check.passed is None:
        return Text("未照査", "Not checked")
    return Text.literal("OK" if check.passed else "NG")


def sign_of(relation: str, is_met: bool) -> str:
    """Return the sign that truly stands between two sides: the relation's own if it is met, and else its opposite."""
    return _SIGNS[relation][not is_met]


def relation_sign(check: Check) -> str:
    """Return the sign to print between a check's two sides, which is reversed if the check fails."""
    return sign_of(check.relation, bool(check.passed))


def ratio_figure(check: Check) -> str:
    """Return a check's ratio as it is printed, or "–" if it has none.

    It has two decimals, or more where a failure would otherwise read 1.00.
    """
    if check.ratio is None:
        return "–"
    for places in range(2, MOST_FIGURES):
        figure = fixed(check.ratio, places)
        if check.passed or read_figure(figure) != 1:
            return figure
    return "1"  # equal sides fail a strict inequality


def has_negative_side(check: Check, values: Mapping[str, Value]) -> bool:
    """Return whether a check's lesser side is negative.

    That side may then be the limit, as in σ ≥ −σa, so neither side is called a demand or a capacity.
    """
    return bool(check.left) and check.ratio is None and values[check.demand].si < 0


def side_figures(check: Check, values: Mapping[str, Value]) -> dict[str, str]:
    """Return a check's two sides as printed, by id, or {} if it has no sides.

    They are in one unit, with enough digits for the printed numbers to give the check's outcome.
    """
    if not check.left:
        return {}
    left, right = values[check.left], values[check.right]
    converted = right.to(left.unit)
    pair = left.figure, right.figure if right.unit == left.unit else shortest(converted, SIGNIFICANT_FIGURES)
    for figures in range(SIGNIFICANT_FIGURES + 1, MOST_FIGURES + 1):
        if holds(read_figure(pair[0]), check.relation, read_figure(pair[1])) == check.passed:
            break
        pair = shortest(left.number, figures), shortest(converted, figures)
    return {check.left: with_unit(pair[0], left.unit), check.right: with_unit(pair[1], left.unit)}
