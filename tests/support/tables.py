import io

import openpyxl

from calcreport.common.errors import Place
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables import open_table
from tests.support import HEADER, numbers_of, run

SIZE, SPEED = ("dwt",), ("velocity", "接岸速度")
BERTH = (
    HEADER
    + """[berth.q]
structure = "gravity"
fender_spacing = "12 m"
[berth.q.ships.s]
type = "cargo"
dwt = 30000
displacement = "35000 t"
lpp = "171 m"
beam = "28.3 m"
draught = "10.5 m"
velocity = "0.12 m/s"
angle = "6 deg"
parallel_ratio = 0.4
[berth.q.fender]
"""
)  # a berthing energy between 300 and 340 kJ
ONE_MODEL = 'height = "1 m"\nrated_energy = "480 kJ"\nrated_reaction = "840 kN"\nrated_deflection = "70 %"\n'


def opened(content, *wanted):
    content = content.encode() if isinstance(content, str) else content
    return open_table(DataFile("t.csv", content, Place("p")), *(wanted or (SIZE, SPEED)))


def workbook(rows, merged=(), hidden_rows=(), hidden_columns=""):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for line in hidden_rows:
        book.active.row_dimensions[line].hidden = True
    for letter in hidden_columns:
        book.active.column_dimensions[letter].hidden = True
    book.save(content)
    return content.getvalue()


def selected(content, keys='catalogue = "k.csv"'):
    return run(BERTH + keys, {"k.csv": content})


def rating(trace):
    numbers = numbers_of(trace, "berth.q")
    return numbers["H"], numbers["E_cat"], numbers["R_cat"]


def table_warnings(trace):
    return {each.id.removeprefix("berth.q."): each.message.en for each in trace.warnings if "k.csv" in each.message.en}
