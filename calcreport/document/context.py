"""What every part of a report is composed from, and the numbers that run through one part."""

from collections import Counter
from dataclasses import dataclass

from calcreport.common.origins import Default, Input, Link
from calcreport.common.text import Text
from calcreport.document import wording
from calcreport.document.model import NumberedHeading
from calcreport.document.numbering import Numbering
from calcreport.document.phrasing import Phrasing
from calcreport.trace.record import Trace
from calcreport.trace.values import Value


@dataclass(frozen=True)
class Context:
    trace: Trace
    numbering: Numbering
    say: Phrasing

    @classmethod
    def of(cls, trace: Trace) -> "Context":
        return cls(trace, Numbering.of(trace), Phrasing(trace.language, trace.force_unit == "tf"))

    def origin(self, value: Value) -> Text:
        match value.origin:
            case Input(place):
                return wording.FROM_INPUT.format(file=place.file.rpartition("/")[2], line=place.line)
            case Link(target=target) if target in self.numbering.equations:
                return wording.FROM_EQUATION.format(number=self.numbering.equations[target])
            case Link(target=target):
                return wording.FROM_VALUE.format(id=target)
            case Default():
                return wording.BY_DEFAULT
        return value.origin.source.label


class Outline:
    """Counts the headings, tables and figures of the chapter or appendix `number`, as they are composed."""

    def __init__(self, number: int | str, say: Phrasing) -> None:
        self._number, self._say = str(number), say
        self._counts: Counter[int | Text] = Counter()

    def heading(self, text: Text, level: int = 1) -> NumberedHeading:
        self._counts[level] += 1
        self._counts[level + 1] = 0
        number = self._number + "".join(f".{self._counts[each]}" for each in range(2, level + 1))
        label = wording.APPENDIX.format(number=number) if number.isalpha() else Text.literal(number)
        return NumberedHeading(level, self._say(label), self._say(text), f"section-{number}")

    def label(self, series: Text) -> Text:
        """The next in a series, which is `wording.TABLE` or `wording.FIGURE`."""
        self._counts[series] += 1
        return series.format(number=f"{self._number}.{self._counts[series]}")
