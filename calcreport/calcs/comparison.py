"""Figures from elsewhere, such as a paper or an earlier report, set beside a calculation's own."""

from typing import Annotated

from calcreport.common.errors import Problems, suggestion
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.inputs.fields import Characters, Words
from calcreport.inputs.quantities import read_quantity
from calcreport.inputs.section import Section
from calcreport.inputs.toml import Typed
from calcreport.maths.variable import Variable

DIFFERENCE = Formula("Delta = ours / theirs - 1", Text("差", "Difference"), DEFINITION, "%", figures=2)


class Comparison(Section):
    source: Annotated[Text, Words(Text("比較する値の出典", "Where the figures come from"))]
    values: dict[str, Annotated[Typed, Characters(Text("比較する値", "Figure to compare with"))]]

    def tabulate(self, sheet: Sheet) -> None:
        """`values` are keyed by the ids within the calculation."""
        problems = Problems()
        rows: list[list[Entry]] = []
        for index, (key, typed) in enumerate(self.values.items(), 1):
            if not (ours := sheet.get(key)) or ours.wording:
                known = (each.removeprefix(sheet.scope + ".") for each in sheet.ledger.values)
                message = Text(
                    "この計算に「{key}」という数値はありません。{hint}",
                    "This calculation has no number “{key}”. {hint}",
                )
                problems.add(message, typed.place, key=key, hint=suggestion(key, known))
                continue
            with problems.gathered(typed.place):
                part = sheet.part(f"comparison_{index}").unprinted()
                theirs = part.given(read_quantity(typed, Variable("theirs", ours.title, ours.unit), typed.place))
                is_comparable = theirs.number and theirs.unit != "degC"
                difference = part.step(DIFFERENCE, ours=ours, theirs=theirs) if is_comparable else None
                subject = sheet.ledger.subjects.get(ours.id.rpartition(".")[0], BLANK)
                is_named = not subject or ours.title.ja.endswith(subject.ja + "）")
                title = ours.title if is_named else ours.title.of(subject)
                rows.append([title, Text.symbol(ours.symbol), ours, str(typed), difference])
        problems.raise_any()
        if rows:
            sheet.heading(Text("参照値との比較", "Comparison with figures from elsewhere"))
            sheet.table(
                Text("本計算と参照値の比較", "Results beside the figures compared"),
                (
                    Text("項目", "Item"),
                    Text("記号", "Symbol"),
                    Text("本計算", "This report"),
                    Text("参照値", "Compared with"),
                    DIFFERENCE.title,
                ),
                rows,
                Text("参照値の出典：{source}", "Their source: {source}").format(source=self.source),
            )
