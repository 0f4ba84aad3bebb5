"""What another package needs to add a kind of calculation. docs/extending.md says what is kept stable."""

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.flow import draw_flow
from calcreport.calcs.kind import Calculation, Kind
from calcreport.common.sources import OWN_METHOD, Document
from calcreport.common.text import Text, with_keys
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.keys.fields import Quantity
from calcreport.maths.variable import Given
from calcreport.trace.plots import Axis, Panel, Series
from calcreport.trace.values import Value

__all__ = [
    "OWN_METHOD",
    "PORT_STANDARD",
    "Axis",
    "Calculation",
    "Document",
    "Formula",
    "Given",
    "Kind",
    "Panel",
    "Quantity",
    "Series",
    "Sheet",
    "Text",
    "Value",
    "draw_flow",
    "with_keys",
]
