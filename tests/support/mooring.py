from tests.support import numbers_of
from tests.support.fender import LOWER, design

SLOW = LOWER / 1.1  # the lower curve, less its gain from the berthing speed
LINE = {"axial_stiffness": "5000 kN", "breaking_load": "700 kN"}
WINDAGE = {"loa": "140 m", "frontal_area": "500 m^2", "side_area": "2000 m^2", "wind_coefficients": "ferry"}


def metres(*numbers):
    return [f"{each} m" for each in numbers]


def line(on_ship, on_quay, **more):
    return LINE | {"on_ship": metres(*on_ship), "on_quay": metres(*on_quay)} | more


BREASTS = {name: line((x, -10, 3), (x, -30, 3)) for name, x in (("fore", 50), ("aft", -50))}
SPRINGS = {name: line((x, -10, 3), (x / 4, -12, 3)) for name, x in (("fs", 40), ("as", -40))}


def wind(speed, direction):
    return {"wind": {"speed": f"{speed} m/s", "direction": direction if direction == "all" else f"{direction} deg"}}


def beam_wind(speed):
    return 0.5 * 1.23e-3 * speed**2 * 2000 * 0.9


def moor(case, lines=BREASTS, keys=(), **berth):
    mooring = {"fenders_at": metres(-20, 20), "safety_factor": 2, "lines": lines, "cases": {"c": case}}
    mooring |= WINDAGE if "wind" in case else {}
    mooring |= {"midship_coefficient": 0.95} if case.keys() - {"wind"} else {}
    return design(**{"water_depth": "8 m", "mooring": mooring | dict(keys)} | berth)


def results(*arguments, **named):
    return numbers_of(moor(*arguments, **named), "berth.q.mooring.c")
