"""Equation (9.2.3) with the three pairs of factors of table 9.2.1."""

from typing import Annotated

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.kind import Calculation
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.fields import Quantity
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value


class Pile(Calculation):
    load: Annotated[Given, Quantity("P", Text("水平方向の作用", "Horizontal load"), "kN", above=0, usual=(5, 50_000))]
    height: Annotated[
        Given, Quantity("h", Text("載荷点高さ", "Height of the load above the seabed"), "m", above=0, usual=(1, 60))
    ]
    seabed_deflection: Annotated[
        Given,
        Quantity(
            "y_0",
            Text("処女載荷時の海底面変位", "Deflection at the seabed on first loading"),
            "m",
            at_least=0,
            usual=(0, 1),
        ),
    ]
    seabed_slope: Annotated[
        Given,
        Quantity(
            "i_0",
            Text("処女載荷時の海底面たわみ角", "Slope at the seabed on first loading"),
            "rad",
            at_least=0,
            usual=(0, 0.1),
        ),
    ]
    rigidity: Annotated[
        Given,
        Quantity("EI", Text("杭の曲げ剛性", "Flexural rigidity of the pile"), "kN*m^2", above=0, usual=(1e3, 1e10)),
    ]
    berthing_energy: Annotated[
        Given | None, Quantity("E_f", Text("船舶の接岸エネルギー", "Berthing energy"), "kJ", above=0)
    ] = None


_SEABED = "A_1 * y_0 + A_2 * i_0 * h"
DEFLECTION = Formula(
    f"y_top = {_SEABED} + P * h**3 / (3 * EI)",
    Text("載荷点変位", "Deflection at the load"),
    PORT_STANDARD.equation("9.2.3"),
    "m",
)
PERMANENT_SET = Formula(
    f"y_set = {_SEABED}",
    Text("弾性たわみを除いた残留変位", "Permanent set"),
    OWN_METHOD,
    "m",
    why=Text(
        "式(9.2.3)の第 3 項は除荷すると戻るため、これを除く。",
        "It leaves out the last term of eq. (9.2.3), which springs back.",
    ),
)
ENERGY = Formula(
    "E_pile = 1 / 2 * P * y_energy",
    Text("杭の変形による吸収エネルギー", "Energy absorbed by the pile"),
    PORT_STANDARD.clause("9.2.4 (4)"),
    "kJ",
)

_TABLE_9_2_1 = {
    "y_max": (Text("最大変位", "Greatest deflection"), "1.4", "1.2"),
    "y_energy": (Text("吸収エネルギーの算定に用いる変位", "Deflection that absorbs energy"), "0.4", "0.6"),
    "y_residual": (Text("残留変位", "Residual deflection"), "0.8", "0.5"),
}


def analyse_pile(sheet: Sheet, pile: Pile) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    pile.annotate(sheet)
    given = (pile.load, pile.height, pile.seabed_deflection, pile.seabed_slope, pile.rigidity, pile.berthing_energy)
    sheet.conditions(Text("杭の条件", "Conditions of the pile"), given)

    sheet.heading(Text("繰返し載荷による変位", "Deflection under repeated loading"))
    factors = {key: _factors(sheet.part(f"for_{key}"), A_1, A_2) for key, (_, A_1, A_2) in _TABLE_9_2_1.items()}
    sheet.table(
        Text("繰返し載荷による影響係数", "Factors for repeated loading"),
        (Text("求める値", "To find"), Text.symbol("A_1"), Text.symbol("A_2")),
        [(title, *factors[key].values()) for key, (title, _, _) in _TABLE_9_2_1.items()],
        Text(
            "{source} による。各係数で求めた式(9.2.3)の載荷点変位 $y_top$ が、それぞれの変位となる。",
            "They are from {source}. With each pair, the deflection at the load, $y_top$ of eq. "
            "(9.2.3), gives that row's value.",
        ).format(source=PORT_STANDARD.table("9.2.1").label),
    )
    for key, (title, _, _) in _TABLE_9_2_1.items():
        sheet.step(DEFLECTION, symbol=key, title=title, bound=factors[key])
    sheet.step(PERMANENT_SET, bound=factors["y_residual"])
    sheet.note_on_source(
        Text(
            "基準の式(9.2.3)による残留変位は、除荷すると戻る弾性たわみを含む。"
            "この項は $y_energy$ にも含まれるため、両者の和は $y_max$ を超えることがある。"
            "基準どおりの値に、これを除いた $y_set$ を併記した。",
            "The residual deflection of the standard's eq. (9.2.3) includes the elastic term, which springs back. "
            "As $y_energy$ includes it too, their sum may exceed $y_max$. $y_set$, without it, stands beside it.",
        )
    )

    sheet.heading(Text("吸収エネルギー", "Energy absorbed"))
    E_pile = sheet.step(ENERGY)
    if E_f := sheet.get("E_f"):
        sheet.check("energy", Text("吸収エネルギー", "Energy absorption"), E_pile, ">=", E_f, ENERGY.source)
    sheet.in_conclusion().say(
        Text(
            "杭の吸収エネルギーは {E_pile}、最大変位は {y_max}、"
            "残留変位は {y_residual}（弾性たわみを除くと {y_set}）である。",
            "The pile absorbs {E_pile}, with a greatest deflection {y_max} and a residual {y_residual} ({y_set} "
            "without the elastic term).",
        ),
        **{key: sheet[key].equation for key in ("E_pile", "y_max", "y_residual", "y_set")},
    )


def _factors(sheet: Sheet, A_1: str, A_2: str) -> dict[str, Value]:
    title, source = Text("繰返し載荷による影響係数", "Factor for repeated loading"), PORT_STANDARD.table("9.2.1")
    return {
        symbol: sheet.given(Variable(symbol, title).constant(digits, source))
        for symbol, digits in (("A_1", A_1), ("A_2", A_2))
    }
