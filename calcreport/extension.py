"""The names that another package needs to add a kind of calculation. docs/extending.md says what is kept stable."""

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.flow import draw_flow
from calcreport.calcs.kind import Calculation, Kind
from calcreport.common.origins import Chosen
from calcreport.common.sources import OWN_METHOD, Document
from calcreport.common.text import Text, with_keys
from calcreport.engine.decisions import Decision, otherwise, when
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.keys.annotations import Titled as Nested
from calcreport.inputs.keys.fields import Named as NestedById
from calcreport.inputs.keys.fields import Quantity
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.section import Section as InputTable
from calcreport.maths.variable import Given
from calcreport.trace.plots import Axis, Panel, Series
from calcreport.trace.values import Value

__all__ = [
    "OWN_METHOD",
    "PORT_STANDARD",
    "Axis",
    "Calculation",
    "Chosen",
    "Decision",
    "Document",
    "Formula",
    "Given",
    "InputTable",
    "Kind",
    "Nested",
    "NestedById",
    "Options",
    "Panel",
    "Quantity",
    "Series",
    "Sheet",
    "Text",
    "Value",
    "draw_flow",
    "otherwise",
    "when",
    "with_keys",
]
