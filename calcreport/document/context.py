"""What every part of a report is composed from, and the numbers that run through one part."""

from collections import Counter
from dataclasses import dataclass, replace

from calcreport.common.origins import Default, Input, Link
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.document import text as wording
from calcreport.document.model import Caption, NumberedHeading
from calcreport.document.numbering import Numbering
from calcreport.document.phrasing import Phrasing
from calcreport.document.printed_chapters import as_printed
from calcreport.trace.blocks import Reference, Table
from calcreport.trace.record import Trace
from calcreport.trace.values import Solution, Step, Value, calculation_of


@dataclass(frozen=True)
class Context:
    trace: Trace
    numbering: Numbering
    say: Phrasing

    @classmethod
    def of(cls, trace: Trace) -> "Context":
        trace = as_printed(trace)
        return cls(trace, Numbering.of(trace), Phrasing(trace.language, trace.force_unit == "tf"))

    def basis(self, value: Value) -> Text:
        stated = self.trace.bases.get(value.id)
        match value.origin:
            case Input():
                return stated or wording.DESIGN_CONDITION
            case Link(target=target):
                return stated.of(self._found_in(target)) if stated else self._found_in(target)
            case Default(source=source):
                return source.label if source else wording.BY_DEFAULT
            case Step(expression=expression, operands=operands) if value.source == DEFINITION:
                if expression in operands:  # only another name for that value
                    return self.basis(self.trace.values[operands[expression]])
        return value.origin.source.label

    def basis_of_table(self, table: Table) -> Text:
        """That of the inputs whose home it is, and of those that its columns are made from."""
        trace, homes = self.trace, self.numbering.homes
        ids = dict.fromkeys(cell.id for row in table.rows for cell in row if isinstance(cell, Reference))
        shown = [key for key in ids if homes.get(key, table) is table]
        series = (trace.series[key] for key in shown if key in trace.series)
        # What our own method makes of a maker's curve is no longer the maker's.
        restated = (each for each in series if isinstance(each.origin, Solution) and each.origin.source != OWN_METHOD)
        columns = [key for each in restated for key in each.operand_ids]
        inputs = (*shown, *(key for key in columns if key in trace.series))
        bases = dict.fromkeys(trace.bases[key] for key in inputs if key in trace.bases)
        return wording.BASIS_OF_TABLE.format(bases=Text.listed(bases)) if bases else BLANK

    def chapter_of(self, value_id: str) -> int:
        return self.numbering.chapters[calculation_of(value_id)]

    def _found_in(self, value_id: str) -> Text:
        if number := self.numbering.equations.get(value_id):
            return wording.FROM_EQUATION.format(number=number)
        return wording.FROM_CHAPTER.format(number=self.chapter_of(value_id))


def place_of(value: Value) -> str:
    return str(replace(value.place, key="")) if value.place else ""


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

    def table(self, title: Text) -> tuple[Text, Caption]:
        """The label of the next table, for the sentence that introduces it, and its caption."""
        say, label = self._say, self.label(wording.TABLE)
        return label, Caption(say(label), say(title), say(wording.CONTINUED, label=label))
