"""What the project file says about the engineer's own calculation."""

from dataclasses import dataclass
from typing import Annotated, Any

from calcreport.calcs.kind import Calculation
from calcreport.common.text import BLANK, Text
from calcreport.inputs.fields import Characters, OrTable, Quantity, Words, bad_id
from calcreport.inputs.section import Context, Section
from calcreport.inputs.toml import Typed
from calcreport.maths.parsing import parse_comparison, parse_equation
from calcreport.maths.variable import Given

ANY_QUANTITY = Quantity("x", Text("入力値", "Input"), None)

_TITLE = Words(Text("名称", "Title"))
_SOURCE = Words(Text("出典", "Source"))
_UNIT = Characters(Text("単位", "Unit"))


@dataclass(frozen=True)
class _Parsed(Characters):
    """Refused with the file's other errors if it does not parse."""

    parser: Any

    def read(self, item: Any, context: Context) -> Typed:
        text = super().read(item, context)
        self.parser(str(text))
        return text


def _require_id(name: str) -> None:
    if error := bad_id(name):
        raise error


class TitledInput(Section):
    value: Annotated[Given, ANY_QUANTITY]
    title: Annotated[Text, _TITLE] = BLANK


class OwnStep(Section):
    formula: Annotated[Typed, _Parsed(Text("式（記号 = 式）", "Formula, as symbol = expression"), parse_equation)]
    unit: Annotated[Typed | None, _UNIT] = None
    title: Annotated[Text, _TITLE] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK
    note: Annotated[Text, Words(Text("式の前に置く説明", "A sentence before the formula"))] = BLANK
    taken_in: dict[
        str, Annotated[Typed, Characters(Text("経験式に代入する単位", "Unit in which an empirical formula takes it"))]
    ] = {}


class OwnCheck(Section):
    id: Annotated[Typed, _Parsed(Text("照査の ID", "Id of the check"), _require_id)]
    condition: Annotated[Typed, _Parsed(Text("照査式", "Condition"), parse_comparison)]
    title: Annotated[Text, _TITLE] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK


class Custom(Calculation):
    inputs: dict[str, Annotated[Given | TitledInput, OrTable(ANY_QUANTITY, TitledInput)]] = {}
    steps: list[OwnStep] = []
    checks: list[OwnCheck] = []
