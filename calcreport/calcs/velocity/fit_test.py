"""One test of fit, with its critical values."""

from dataclasses import dataclass

from calcreport.common.text import BLANK, Text
from calcreport.trace.values import Value


def critical_title(level: int) -> Text:
    return Text(f"有意水準 {level} % の棄却限界値", f"Critical value at {level} %")


@dataclass(frozen=True)
class FitTest:
    name: Text
    statistic: Value
    at_1: Value
    at_5: Value
    is_papers: bool = True
    is_exact: bool = True
    caveat: Text = BLANK

    def rejects(self, critical: Value) -> bool:
        return self.statistic.number >= critical.number
