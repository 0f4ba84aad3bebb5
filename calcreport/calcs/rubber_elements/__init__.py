"""A fender of hollow rubber cylinders, as Haruta (1955) designed it, and measured compression curves."""

from pathlib import Path

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.kind import Kind
from calcreport.calcs.rubber_elements.inputs import RubberElements
from calcreport.calcs.rubber_elements.report import write_chapter
from calcreport.common.text import Text

KIND = Kind(
    Text("ゴム防舷材の設計", "Design of rubber elements"),
    RubberElements,
    write_chapter,
    (HARUTA_1955,),
    Path(__file__).with_name("starter"),
)
