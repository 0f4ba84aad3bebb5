"""The engineer's own equations, with the same units, trace and typesetting."""

from pathlib import Path

from calcreport.calcs.custom.chapter import write_chapter
from calcreport.calcs.custom.model import Custom
from calcreport.calcs.kind import Kind
from calcreport.common.text import BLANK

KIND = Kind(BLANK, Custom, write_chapter, starter=Path(__file__).with_name("starter"))
