"""A ship's berthing energy by each method, and what the trace keeps of how it was found.

Expected values are from the publication that a test names, or worked by hand as it shows.
"""

import math

import pytest

from calcreport.trace.conditions import Assumption
from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.ships import AT_95, PIANC, SHIP, SIMPLIFIED, berth, found, prose_of


def test_the_japanese_method_gives_the_energy_worked_by_hand():
    C_m, C_e = 1 + math.pi / 2, 1 / (1 + (14.77212 / 20.5) ** 2)  # l = 15 cos 10°
    expected = {"C_b": 0.5, "C_m": C_m, "r": 20.5, "C_e": C_e, "E_f": 206 * C_m * C_e * 0.9 * 0.8}
    numbers = found(softness_factor=0.9, configuration_factor=0.8)
    assert {key: numbers[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(("k", "along"), [(0.2, 20 - 2), (0.5, 20 - 5), (0.7, 20 + 3)])
def test_the_lever_follows_the_place_of_contact(k, along):
    assert found(contact_ratio=k)["l"] == pytest.approx(along * math.cos(math.radians(10)))


def test_fenders_farther_apart_than_the_parallel_side_are_warned_of():
    assert warnings_of(berth({"fender_spacing": "40 m"})) == ""
    assert "farther apart" in warnings_of(berth({"fender_spacing": "41 m"}))


def test_an_impossible_hull_is_refused_and_unusual_inputs_are_warned_of():
    message = refusal_of(berth, draught="4.99 m")
    assert "cannot exceed 1" in message
    assert "ship.displacement" in message
    for draught in ("5 m", "14.5 m"):
        assert "usual range of 0.35 to 0.95" in warnings_of(berth(draught=draught))
    assert "outside the usual range" in warnings_of(berth(velocity="10 m/s"))
    assert "outside the usual range" in warnings_of(berth(dwt=12))


def test_the_pianc_eccentricity_matches_the_shibatafenderteam_manual():
    dimensions = {"displacement": "125000 t", "lpp": "236 m", "beam": "43 m", "draught": "15.1 m", "angle": "5 deg"}
    numbers = found({"water_density": "1.025 t/m^3"}, **PIANC | dimensions | {"contact_from_bow": 0.33333})
    assert [numbers[key] for key in ("C_b", "r", "R", "gamma", "C_e")] == pytest.approx(
        [0.796, 61.7, 44.8, 56.3, 0.761], rel=0.002
    )


@pytest.mark.parametrize(
    ("keys", "C_m"),
    [
        ({"keel_clearance": "0.5 m"}, 1.8),
        ({"keel_clearance": "3 m"}, 1.65),
        ({"keel_clearance": "9 m"}, 1.5),
        ({"added_mass": "vasco-costa", "keel_clearance": None}, 2),
        ({"added_mass": "ueda", "keel_clearance": None}, 1 + math.pi / 2),
    ],
)
def test_each_pianc_form_of_virtual_mass_gives_its_factor_and_energy(keys, C_m):
    numbers = found(**PIANC | keys)
    E_N = 206 * C_m * numbers["C_e"]
    assert [numbers[key] for key in ("C_m", "E_N", "E_f")] == pytest.approx([C_m, E_N, 1.5 * E_N])


def test_the_simplified_method_gives_the_energies_worked_by_hand():
    """The ship's own kinetic energy is 206 kJ, and the pier is three times as heavy."""
    trace = berth({"pier_mass": "30900 t"}, deflection="0.4 m", **SIMPLIFIED)
    numbers = numbers_of(trace, SHIP)
    added = 7853.98 * 10 / numbers["g"]
    expected = {"M_added": added, "E": 206 + 0.02 * added, "E_f": 41.2, "P": 412, "V_1": 0.05, "E_pier": 20.6}
    assert {key: numbers[key] for key in expected} == pytest.approx(expected)
    assert "by the simplified method, for comparison only" in prose_of(trace)
    assert found(contact="alongside", **SIMPLIFIED)["E_f"] == pytest.approx(82.4)


@pytest.mark.parametrize(
    ("ship", "key", "selectors"),
    [
        ({}, "E_f", ["method"]),
        ({}, "beta", ["type"]),
        ({"displacement": None}, "M_s", ["type"]),
        ({"velocity": AT_95}, "a_P", ["type", "velocity_curve", "coverage"]),
        ({"velocity": {"coverage": "97 %"}}, "xi", ["type", "velocity_curve", "coverage"]),
        (PIANC, "C_m", ["added_mass"]),
        (SIMPLIFIED, "E_f", ["contact"]),
    ],
)
def test_a_value_names_what_selected_it(ship, key, selectors):
    assert {f"{SHIP}.{each}" for each in selectors} <= set(berth(**ship).values[f"{SHIP}.{key}"].operand_ids)


@pytest.mark.parametrize("velocity", ["0.2 m/s", AT_95])
def test_the_limits_that_the_working_relies_on_are_recorded(velocity):
    limits = {Assumption(f"{SHIP}.DWT", "<=", 43000), Assumption(f"{SHIP}.C_b", "<=", 1)}
    assert limits <= set(berth(velocity=velocity).assumptions)
