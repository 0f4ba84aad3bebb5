"""A single pile that absorbs the berthing energy by bending, §9.2.4 (4) ③."""

from pathlib import Path

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.kind import Kind
from calcreport.calcs.pile.procedure import Pile, analyse_pile
from calcreport.common.text import Text

KIND = Kind(
    Text("杭の変形と吸収エネルギー", "Deflection and energy of a pile"),
    Pile,
    analyse_pile,
    (PORT_STANDARD,),
    Path(__file__).with_name("starter"),
)
