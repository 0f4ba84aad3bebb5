"""Opening a table directly, and running a berth whose fender is read from a table."""

from calcreport.common.errors import Place
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables import open_table
from tests.support import HEADER, numbers_of, run

SIZE_NAMES, VELOCITY_NAMES = ("dwt",), ("velocity", "接岸速度")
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
CATALOGUE_HEADER = "name,height [mm],energy [kJ],reaction [kN]\n"
TWO_MODELS = "K800,800,250,540\nK1000,1000,480,840\n"


def table_from(content, *wanted):
    """Open text or bytes as a table. Unless other columns are wanted, it must have a size and a velocity."""
    content = content.encode() if isinstance(content, str) else content
    return open_table(DataFile("t.csv", content, Place("p")), *(wanted or (SIZE_NAMES, VELOCITY_NAMES)))


def run_berth(content, keys='catalogue = "k.csv"'):
    """Run a berth with the given keys for its fender and with `content` as the file k.csv, and return the trace."""
    return run(BERTH + keys, {"k.csv": content})


def fender_rating(trace):
    """Return the height, the rated energy and the rated reaction of the berth's fender."""
    numbers = numbers_of(trace, "berth.q")
    return numbers["H"], numbers["E_cat"], numbers["R_cat"]


def table_warnings(trace):
    """Return the English warnings about k.csv, by their ids within the berth."""
    return {each.id.removeprefix("berth.q."): each.message.en for each in trace.warnings if "k.csv" in each.message.en}
