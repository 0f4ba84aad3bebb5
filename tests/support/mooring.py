"""A ferry moored at a simple berth, and the pieces from which tests make its lines and load cases."""

from tests.support import numbers_of
from tests.support.fender import LOWER, design

SLOW_LOWER_SCALE = LOWER / 1.1  # the lower curve, less its gain from the berthing speed
LINE = {"axial_stiffness": "5000 kN", "breaking_load": "700 kN"}
WINDAGE = {"loa": "140 m", "frontal_area": "500 m^2", "side_area": "2000 m^2", "wind_coefficients": "ferry"}
GUSTY = {"gust_factor": 1.25}
SHORT = {"duration": "60 s", "run_in": "20 s", "records": 2}  # the settings of a quick simulation
WAVES = {"waves": {"height": "0.2 m", "period": "5 s", "forces": "w.csv"}}
FORCES = "period [s],sway [kN/m],sway phase [deg]\n2,500,0\n10,3000,20"  # the contents of w.csv


def metres(*numbers):
    """Return each number as a length, typed as in a project file."""
    return [f"{each} m" for each in numbers]


def line(on_ship, on_quay, **more):
    """Return the keys of a mooring line between two points, which are in metres."""
    return LINE | {"on_ship": metres(*on_ship), "on_quay": metres(*on_quay)} | more


BREASTS = {name: line((x, -10, 3), (x, -30, 3)) for name, x in (("fore", 50), ("aft", -50))}
SPRINGS = {name: line((x, -10, 3), (x / 4, -12, 3)) for name, x in (("fs", 40), ("as", -40))}
LINES = BREASTS | SPRINGS


def wind(speed, direction):
    """Return a load case with a wind, from its speed in m/s and its direction in degrees or "all"."""
    return {"wind": {"speed": f"{speed} m/s", "direction": direction if direction == "all" else f"{direction} deg"}}


def beam_wind_force(speed):
    """Return the force in kN of a wind on the ferry's side, calculated separately as ½ ρ U² A_L C_t."""
    return 0.5 * 1.23e-3 * speed**2 * 2000 * 0.9


def moor(case, lines=BREASTS, keys=(), **berth):
    """Calculate a berth with one load case, `c`, and return its trace. `keys` are added to its mooring."""
    mooring = {"fenders_at": metres(-20, 20), "safety_factor": 2, "lines": lines, "cases": {"c": case}}
    mooring |= WINDAGE if "wind" in case else {}
    mooring |= {"midship_coefficient": 0.95} if case.keys() - {"wind"} else {}
    return design(**{"water_depth": "8 m", "mooring": mooring | dict(keys)} | berth)


def case_numbers(*arguments, **named):
    """Calculate a berth as `moor` does, and return the numbers of its load case by their keys."""
    return numbers_of(moor(*arguments, **named), "berth.q.mooring.c")
