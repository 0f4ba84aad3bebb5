"""A single pile that absorbs the berthing energy by bending, §9.2.4 (4) ③.

It is written as an extension would be, with `calcreport.extension` and nothing else.
"""

from pathlib import Path

from calcreport.extension import PORT_STANDARD, Kind, Text

from .inputs import Pile
from .report import write_chapter

_TITLE = Text("杭の変形と吸収エネルギー", "Deflection and energy of a pile")

KIND = Kind(_TITLE, Pile, write_chapter, (PORT_STANDARD,), starter=Path(__file__).with_name("starter"))
