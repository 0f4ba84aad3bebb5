"""What every part of a report is composed from, and the counter of one part's headings, tables and figures."""

from collections import Counter
from dataclasses import replace

from calcreport.common.origins import Default, Input, Link
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.document import text
from calcreport.document.model import Caption, NumberedHeading
from calcreport.document.numbering import Numbering, references_in
from calcreport.document.phrasing import Phrasing
from calcreport.document.printed_chapters import as_printed
from calcreport.trace.blocks import Table
from calcreport.trace.record import Trace
from calcreport.trace.values import Solution, Step, Value, calculation_of


class Context:
    """A trace, with the numbers of its chapters and equations, and `say`, which puts words into its language."""

    def __init__(self, trace: Trace) -> None:
        self.trace, self.numbering = trace, Numbering.of(trace)
        self.say = Phrasing(trace.language, trace.force_unit == "tf")

    @classmethod
    def of(cls, trace: Trace) -> "Context":
        """Return the context of a trace's report, which has only the chapters and blocks that are printed."""
        return cls(as_printed(trace))

    def basis(self, value: Value) -> Text:
        """Return the entry for a value in the Basis column: the engineer's stated basis, or where the value is from."""
        stated = self.trace.bases.get(value.id)
        match value.origin:
            case Input():
                return stated or text.DESIGN_CONDITION
            case Link(target=target):
                return stated.of(self._found_in(target)) if stated else self._found_in(target)
            case Default(source=source):
                return source.label if source else text.BY_DEFAULT
            case Step(expression=expression, operands=operands) if value.source == DEFINITION:
                if expression in operands:  # only another name for that value
                    return self.basis(self.trace.values[operands[expression]])
        return value.origin.source.label

    def basis_of_table(self, table: Table) -> Text:
        """Return the sentence that gives the stated bases of a table's inputs, or blank if they have none.

        These are the inputs whose home is this table, and the series that its columns are made from.
        """
        trace, homes = self.trace, self.numbering.homes
        ids = dict.fromkeys(cell.id for cell in references_in(table))
        shown = [key for key in ids if homes.get(key, table) is table]
        series = (trace.series[key] for key in shown if key in trace.series)
        # What our own method makes of a maker's curve is no longer the maker's.
        restated = (each for each in series if isinstance(each.origin, Solution) and each.origin.source != OWN_METHOD)
        columns = [key for each in restated for key in each.operand_ids]
        inputs = (*shown, *(key for key in columns if key in trace.series))
        bases = dict.fromkeys(trace.bases[key] for key in inputs if key in trace.bases)
        return text.BASIS_OF_TABLE.format(bases=Text.listed(bases)) if bases else BLANK

    def chapter_of(self, value_id: str) -> int:
        """Return the number of the chapter that a value belongs to."""
        return self.numbering.chapters[calculation_of(value_id)]

    def _found_in(self, value_id: str) -> Text:
        """Return the words that refer to a value by its equation's number, or by its chapter if it has no equation."""
        if number := self.numbering.equations.get(value_id):
            return text.FROM_EQUATION.format(number=number)
        return text.FROM_CHAPTER.format(number=self.chapter_of(value_id))


def place_of(value: Value) -> str:
    """Return the file and line at which a value was entered, or "" if it has none."""
    return str(replace(value.place, key="")) if value.place else ""


class PartCounter:
    """Numbers the headings, tables and figures of the chapter or appendix `number`, as they are composed."""

    def __init__(self, number: int | str, say: Phrasing) -> None:
        self._number, self._say = str(number), say
        self._counts: Counter[int | Text] = Counter()

    def next_heading(self, title: Text, level: int = 1) -> NumberedHeading:
        """Return the next heading of this level, with its number."""
        self._counts[level] += 1
        self._counts[level + 1] = 0
        number = self._number + "".join(f".{self._counts[each]}" for each in range(2, level + 1))
        label = text.APPENDIX.format(number=number) if number.isalpha() else Text.literal(number)
        return NumberedHeading(level, self._say(label), self._say(title), f"section-{number}")

    def next_label(self, series: Text) -> Text:
        """Return the next label, such as "Table 3.2". `series` is `text.TABLE` or `text.FIGURE`."""
        self._counts[series] += 1
        return series.format(number=f"{self._number}.{self._counts[series]}")

    def next_table(self, title: Text) -> tuple[Text, Caption]:
        """Return the next table's label, for the sentence that introduces it, and its caption."""
        say, label = self._say, self.next_label(text.TABLE)
        return label, Caption(say(label), say(title), say(text.CONTINUED, label=label))
