"""No slip of a ship's input, or of the berth's own, turns a narrow failure into a silent pass."""

import pytest

from tests.support import HEADER, run
from tests.support.ships import AT_95, CARGO, PIANC, toml_lines
from tests.support.slips import silent_slips

FERRY = {"type": "ferry", "dwt": None, "gt": 7000, "draught": "6 m", "lpp": "130 m"}
SHIPS = {
    "stated": {"gt": 5300, "contact_ratio": 0.5, "softness_factor": 1, "configuration_factor": 1},
    "no curve": {"type": "roro", "dwt": 5000, "velocity": "0.15 m/s"},
    "curve": {"velocity": AT_95, "displacement": None},
    "wind": FERRY | {"velocity": {"wind": "12 m/s", "area_ratio": 0.9}},
    "factors": {"eccentricity": 0.5, "virtual_mass": 2.6, "parallel_ratio": None},
    "kds": {
        "type": "car-carrier",
        "dwt": None,
        "gt": 9000,
        "velocity": AT_95,
        "displacement": {"regression": "kds-64", "international_gt": 16_000},
    },
    "pianc": PIANC | {"keel_clearance": "1.5 m"},
}
# A smaller angle lowers a PIANC energy, and large ships do berth almost parallel.
NO_GUARD = {"berth.b.ships.s.angle ÷10", "berth.b.ships.s.angle ÷1000"}


def project(ship, rated_energy):
    berth = {"structure": "gravity", "fender_spacing": "10 m", "water_density": "1.03 t/m^3"}
    fender = {"height": "1 m", "rated_energy": f"{rated_energy} kJ", "rated_reaction": f"{2 * rated_energy} kN"}
    tables = {"berth.b": berth, "berth.b.fender": fender, "berth.b.ships.s": CARGO | ship}
    return HEADER + "".join(f"[{name}]\n" + "\n".join(toml_lines(keys)) + "\n" for name, keys in tables.items())


@pytest.mark.parametrize("ship", SHIPS.values(), ids=SHIPS)
def test_no_slip_of_a_ships_input_passes_without_a_warning(ship):
    energy = run(project(ship, 300)).values["berth.b.s.E_f"].number
    slips = silent_slips(project(ship, round(energy, 1)))  # the tolerance makes the ratio 1.11
    assert {each for each in slips if ".fender." not in each} <= NO_GUARD
