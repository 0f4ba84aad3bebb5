"""One test of fit, with its critical values."""

from dataclasses import dataclass

from calcreport.common.text import Text
from calcreport.trace.conditions import Condition
from calcreport.trace.values import Value

PAPERS_FORM = Text("国総研資料の方法", "as in NILIM 864")


def critical_title(level: int) -> Text:
    return Text(f"有意水準 {level} % の棄却限界値", f"Critical value at {level} %")


@dataclass(frozen=True, eq=False)
class FitTest:
    name: Text
    statistic: Value
    at_1: Value
    at_5: Value
    is_papers: bool = True
    is_exact: bool = True
    freedom: Value | None = None

    def rejects(self, critical: Value) -> Condition:
        return self.statistic >= critical
