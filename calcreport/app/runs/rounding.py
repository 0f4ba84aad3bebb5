"""Warnings about what stepwise rounding changes, beyond the last digits."""

from collections.abc import Iterator

from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.trace.check_figures import outcome
from calcreport.trace.values import Check, TracedWarning, verdict_of

_CHOICE_ONLY_ROUNDED = Text(
    "{title}は逐次丸めでは「{word}」であるが、丸めずに計算すると該当するものがない。",
    "{title} is “{word}” with stepwise rounding, but there is none at full precision.",
)
_CHOICE_ONLY_FULL = Text(
    "{title}は逐次丸めでは該当するものがないが、丸めずに計算すると「{word}」となる。",
    "{title} is “{word}” at full precision, but there is none with stepwise rounding.",
)
_CHECKS_ONLY_ROUNDED = Text(
    "次の照査は逐次丸めの場合にのみ現れ、丸めずに計算すると現れない：{checks}。",
    "These checks arise with stepwise rounding, but not at full precision: {checks}.",
)
_CHECKS_ONLY_FULL = Text(
    "次の照査は丸めずに計算した場合にのみ現れ、逐次丸めでは現れない：{checks}。",
    "These checks arise at full precision, but not with stepwise rounding: {checks}.",
)
# This avoids the verdict's usual sentences, which `verify` would read back as a second verdict.
_VERDICT = Text(
    "丸め方によって全体の結論が変わる。逐次丸めでは「{rounded}」、丸めずに計算すると「{full}」である。",
    "The rounding changes the outcome of the whole project: “{rounded}” stepwise, but “{full}” at full precision.",
)
_OUTCOMES = {
    "pass": Text("合格", "pass"),
    "fail": Text("不合格", "fail"),
    "incomplete": Text("照査未了", "incomplete"),
    "none": Text("照査なし", "no checks"),
}


def rounding_warnings(rounded: Ledger, full: Ledger) -> Iterator[TracedWarning]:
    """Yield a warning for each check, choice or overall verdict that differs between the two ways of calculating."""
    yield from _different_outcomes(rounded, full)
    yield from _only_in(rounded, full, "stepwise_only", _CHOICE_ONLY_ROUNDED, _CHECKS_ONLY_ROUNDED)
    yield from _only_in(full, rounded, "full_precision_only", _CHOICE_ONLY_FULL, _CHECKS_ONLY_FULL)
    ours, theirs = verdict_of(rounded.checks.values()), verdict_of(full.checks.values())
    if ours != theirs:
        message = _VERDICT.format(rounded=_OUTCOMES[ours], full=_OUTCOMES[theirs])
        yield TracedWarning("project.rounding", Text("数値の丸め", "Rounding"), message)


def _only_in(one: Ledger, other: Ledger, suffix: str, of_choice: Text, of_checks: Text) -> Iterator[TracedWarning]:
    """Yield warnings of the choices and checks that only `one` has. The checks of one ship or case share a warning."""
    for value in one.values.values():
        if value.wording and value.id not in other.values:
            yield TracedWarning(
                f"{value.id}_{suffix}", value.title, of_choice.format(title=value.title, word=value.wording)
            )
    by_scope: dict[str, list[Check]] = {}
    for check in one.checks.values():
        if check.id not in other.checks:
            by_scope.setdefault(check.id.rpartition(".")[0], []).append(check)
    for scope, checks in by_scope.items():
        listed = Text.listed([check.title.of(outcome(check)) for check in checks])
        yield TracedWarning(f"{scope}.checks_{suffix}", checks[0].subject, of_checks.format(checks=listed))


def _different_outcomes(rounded: Ledger, full: Ledger) -> Iterator[TracedWarning]:
    """Yield a warning for each check or choice that is in both ledgers, and has a different outcome in each."""
    for check in rounded.checks.values():
        if (other := full.checks.get(check.id)) and other.passed != check.passed:
            message = Text(
                "{title}の判定は逐次丸めでは {rounded} であるが、丸めずに計算すると {full} となる。",
                "{title} is {rounded} with stepwise rounding, but {full} at full precision.",
            )
            yield TracedWarning(
                check.id, check.subject, message.format(title=check.title, rounded=outcome(check), full=outcome(other))
            )
    for value in rounded.values.values():
        if value.wording and (same := full.values.get(value.id)) and same.magnitude != value.magnitude:
            message = Text(
                "{title}は逐次丸めでは「{rounded}」であるが、丸めずに計算すると「{full}」となる。",
                "{title} is “{rounded}” with stepwise rounding, but “{full}” at full precision.",
            )
            yield TracedWarning(
                value.id, value.title, message.format(title=value.title, rounded=value.wording, full=same.wording)
            )
