"""The kind `custom`: the engineer's own equations, with the same units, trace and typesetting as the others."""

from pathlib import Path

from calcreport.calcs.custom.inputs.keys import Custom
from calcreport.calcs.custom.report.chapter import write_chapter
from calcreport.calcs.kind import Kind
from calcreport.common.text import BLANK

KIND = Kind(BLANK, Custom, write_chapter, starter=Path(__file__).with_name("starter"))
