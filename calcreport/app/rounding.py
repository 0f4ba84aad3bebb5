"""What stepwise rounding changes, beyond the last digits."""

from collections.abc import Iterator

from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.trace.check_figures import outcome
from calcreport.trace.values import Caution


def changes_by_rounding(rounded: Ledger, full: Ledger) -> Iterator[Caution]:
    for check in rounded.checks.values():
        if (other := full.checks.get(check.id)) and other.passed != check.passed:
            message = Text(
                "{title}の判定は逐次丸めでは {rounded} であるが、丸めずに計算すると {full} となる。",
                "{title} is {rounded} with stepwise rounding, but {full} at full precision.",
            )
            yield Caution(
                check.id, check.subject, message.format(title=check.title, rounded=outcome(check), full=outcome(other))
            )
    for value in rounded.values.values():
        if value.wording and (same := full.values.get(value.id)) and same.magnitude != value.magnitude:
            message = Text(
                "{title}は逐次丸めでは「{rounded}」であるが、丸めずに計算すると「{full}」となる。",
                "{title} is “{rounded}” with stepwise rounding, but “{full}” at full precision.",
            )
            yield Caution(
                value.id, value.title, message.format(title=value.title, rounded=value.wording, full=same.wording)
            )
