"""What another package needs to add a kind of calculation. docs/extending.md says what is kept stable."""

from calcreport.calcs.kind import Calculation, Kind
from calcreport.core.formula import Formula
from calcreport.core.sheet import Sheet
from calcreport.core.sources import Document
from calcreport.core.text import Text
from calcreport.core.values import Value
from calcreport.core.variable import Given
from calcreport.inputs.fields import Quantity

__all__ = ["Calculation", "Document", "Formula", "Given", "Kind", "Quantity", "Sheet", "Text", "Value"]
