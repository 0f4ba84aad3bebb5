"""The comparison of a calculation's results with figures from elsewhere, such as a paper or an earlier report."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcreport.common.errors import Problems, refusal, suggestion
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, shown_as
from calcreport.inputs.keys.fields import Characters, OwnWords, Titled
from calcreport.inputs.keys.section import Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

DIFFERENCE = Formula("Delta = ours / theirs - 1", Text("差", "Difference"), DEFINITION, "%", figures=2)

_NO_SUCH_NUMBER = Text(
    "この計算に「{key}」という数値はありません。{hint}", "This calculation has no number “{key}”. {hint}"
)

_SOURCE = OwnWords(
    Text("比較する値の出典", "Where the figures come from"),
    help=Text("表の下に載せる文献名や計算書名。", "The paper or report, which is named under the table."),
)
_FIGURE = Characters(
    Text("比較する値", "Figure to compare with"),
    help=Text("出典のとおりの数値と単位。", "The number and its unit, as the source prints them."),
)
_FIGURES = Titled(
    Text("参照値", "Figures"),
    help=Text(
        "この計算の中での ID（例: laden.E）をキーとします。",
        "Each is keyed by an id within this calculation, such as laden.E.",
    ),
)


@dataclass(frozen=True)
class _Pair:
    """One result, the figure that it is compared with, and their relative difference if they have one."""

    ours: Value
    theirs: Value
    typed: Typed
    difference: Value | None

    @property
    def is_converted(self) -> bool:
        """Whether the figure is printed otherwise than it was typed, as it is after a change of unit."""
        return "".join(str(self.theirs).split()) != "".join(self.typed.split())


class ReferenceFigures(Section):
    """The key `comparison`: figures from one source, by the id of the result that each is compared with."""

    source: Annotated[Text, _SOURCE]
    values: Annotated[dict[str, Annotated[Typed, _FIGURE]], _FIGURES]

    def tabulate(self, sheet: Sheet) -> None:
        """Record the figures, and print a table of them beside the results. Refuse an id that names no number."""
        problems, pairs = Problems(), []
        for number, (key, typed) in enumerate(self.values.items(), 1):
            with problems.gathered(typed.place):
                part = sheet.part(f"comparison_{number}").unprinted()
                pairs.append(_record_pair(part, _find_number(sheet, key), typed))
        problems.raise_any()
        if pairs:
            _print_table(sheet, pairs, self.source)


def _find_number(sheet: Sheet, key: str) -> Value:
    """Return the value with this key. Refuse a key that is unknown, or that names a word and not a number."""
    if not (value := sheet.get(key)) or value.wording:
        known = (each.removeprefix(sheet.scope + ".") for each in sheet.ledger.values)
        raise refusal(_NO_SUCH_NUMBER, key=key, hint=suggestion(key, known))
    return value


def _record_pair(sheet: Sheet, ours: Value, typed: Typed) -> _Pair:
    """Record a typed figure, and its relative difference from ours unless it is zero or a temperature."""
    theirs = sheet.given(read_quantity(typed, Variable("theirs", ours.title, ours.unit), typed.place))
    has_ratio = theirs.unit != "degC" and sheet.assume((theirs > 0) | (theirs < 0))
    return _Pair(ours, theirs, typed, sheet.step(DIFFERENCE, ours=ours, theirs=theirs) if has_ratio else None)


def _print_table(sheet: Sheet, pairs: Sequence[_Pair], source: Text) -> None:
    """Print a heading, and the table of our results beside the typed figures."""

    def title(value: Value) -> Text:
        subject = sheet.ledger.subjects.get(value.id.rpartition(".")[0], BLANK)
        is_named = not subject or value.title.ja.endswith(subject.ja + "）")
        return value.title if is_named else value.title.of(subject)

    def row(pair: _Pair) -> list[Entry]:
        theirs = shown_as(pair.theirs, significant(pair.theirs.number)) if pair.is_converted else pair.theirs
        quoted = [Text.literal(pair.typed)] if quotes else []
        return [title(pair.ours), Text.symbol(pair.ours.symbol), pair.ours, theirs, *quoted, pair.difference]

    quotes = any(pair.is_converted for pair in pairs)  # a checker must find the source's own figure
    sheet.heading(Text("参照値との比較", "Comparison with figures from elsewhere"))
    ours = Text("項目", "Item"), Text("記号", "Symbol"), Text("本計算", "This report")
    theirs = Text("参照値", "Compared with"), *([Text("出典の表記", "As printed")] if quotes else [])
    caption = Text("本計算と参照値の比較", "Results beside the figures compared")
    remark = Text("参照値の出典：{source}", "Their source: {source}").format(source=source)
    sheet.table(caption, (*ours, *theirs, DIFFERENCE.title), map(row, pairs), remark)
