"""Each input of the fender's design slipped by powers of ten, in projects that fail one check narrowly."""

import pytest

from tests.support import HEADER
from tests.support.fender import (
    AGES,
    ANGLES,
    BERTH,
    CURVE,
    FACTORS,
    FENDER,
    FROM_CATALOGUE,
    LOADS,
    MODELS,
    RATES,
    SHIP,
    SPEEDS,
    inline,
)
from tests.support.slips import silent_slips

COLD = {"at": ["-20 degC", "23 degC", "40 degC"], "energy": [1.3, 1.0, 0.9], "reaction": [1.4, 1.0, 0.9]}
TIMES = {"at": ["1 s", "20 s"], "energy": [1.1, 1.0], "reaction": [1.3, 1.0], "deceleration_factor": 0.74}
WEAK = {"rated_energy": "220 kJ", "rated_reaction": "400 kN", "tolerance": "10 %"}
BARE = {"curve": None}
FILES = {"c.csv": CURVE, "s.csv": LOADS + "0.05,750\n0.1,1500", "m.csv": MODELS + "A,800,225,510\nB,1200,750,1150"}
CASES = {
    "energy": ({"fender": WEAK | BARE | {"rated_deflection": None}}, set()),
    "energy with a spring": ({"fender": WEAK, "stiffness": "15000 kN/m"}, set()),
    "energy with a load curve": ({"fender": WEAK, "load_deflection": "s.csv"}, set()),
    "selection": ({"fender": FROM_CATALOGUE | BARE}, set()),
    "reaction by numbers": ({"fender": BARE | {"tolerance": "10 %"}, "allowable_reaction": "1020 kN"}, set()),
    "reaction by tables": (
        {
            "fender": BARE | {"factors": {"angle": ANGLES, "velocity": RATES, "temperature": COLD, "ageing": AGES}},
            "temperature": {"low": "-15 degC", "high": "30 degC"},
            "service_life": "25 year",
            "allowable_reaction": "1220 kN",
        },
        {"temperature.low ÷10", "temperature.low ÷1000"},  # −1.5 °C and 0 °C are real climates
    ),
    "reaction by time": (
        {"fender": BARE | {"factors": FACTORS | {"velocity": TIMES}}, "allowable_reaction": "1050 kN"},
        set(),
    ),
    "reaction by speed": (
        {"fender": BARE | {"factors": FACTORS | {"velocity": SPEEDS}}, "allowable_reaction": "970 kN"},
        set(),
    ),
    "hull pressure": (
        {"fender": BARE | {"panel_area": "5 m^2"}, "ship": {"allowable_hull_pressure": "190 kPa"}},
        set(),
    ),
    "shear": ({"fender": BARE | {"friction": 0.3, "allowable_shear": "280 kN"}}, set()),
    "clearance": ({"fender": BARE, "ship": {"bow_radius": "50 m"}}, set()),
    "moored deflection": ({"mooring": {"deflection": "600 mm", "allowable_deflection": "50 %"}}, set()),
    "steady load": ({"mooring": {"deflection": "40 %", "steady_load": "650 kN"}}, set()),
}


@pytest.mark.parametrize("case", CASES)
def test_no_slip_passes_silently(case):
    keys, unguardable = dict(CASES[case][0]), CASES[case][1]
    fender, ship = FENDER | {"factors": FACTORS} | keys.pop("fender", {}), SHIP | keys.pop("ship", {})
    toml = f"{HEADER}[berth]\nq = {inline(BERTH | keys | {'fender': fender, 'ships': {'a': ship}})}\n"
    silent = silent_slips(toml, {name: each for name, each in FILES.items() if name in toml})
    of_the_ships_energy = tuple(f"berth.q.ships.a.{key} " for key in SHIP)
    assert {each.removeprefix("berth.q.") for each in silent if not each.startswith(of_the_ships_energy)} == unguardable
