"""The key that asks for the radius of a ship's bow to be estimated."""

from typing import Annotated

from calcreport.common.text import Text
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given

_LENGTH_OVERALL = Quantity(
    "L_oa",
    Text("全長", "Length overall"),
    "m",
    above=0,
    usual=(10, 490),
    help=Text(
        "入力すると、全長、型幅、ブロック係数から船首部の曲率半径を推定する。",
        "With it, the radius of the bow is estimated from the length, the breadth and the block coefficient.",
    ),
)


class BowEstimate(Section):
    """A bow radius to be estimated from the ship's length overall."""

    loa: Annotated[Given, _LENGTH_OVERALL]
