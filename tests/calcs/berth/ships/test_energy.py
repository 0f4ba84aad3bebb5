"""Expected values are from the publication that a test names, or worked by hand as it shows."""

import math

import pytest

from calcreport.calcs.nilim.curves import CURVES
from calcreport.trace.blocks import Figure, Table
from calcreport.trace.conditions import Assumption
from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.ships import AT_95, PIANC, SHIP, SIMPLIFIED, berth, blocks_of, found, prose_of

# Size


@pytest.mark.parametrize(
    ("ship", "displacement"),
    [
        ({"type": "bulk"}, 11390),
        ({"type": "tanker"}, 11380),
        ({"type": "container"}, 13440),
        ({"type": "cargo", "gt": 9000}, 11390),
        ({"type": "cargo", "dwt": None, "gt": 5290}, 11390),
        ({"type": "lng", "dwt": 3000, "gt": 10000}, 10150),
        ({"type": "lng"}, 1.015 * 13700),
        ({"type": "ferry", "gt": 10000}, 10520),
        ({"type": "ferry", "dwt": 5000}, 1.052 * 2.146 * 5000),
    ],
)
def test_displacement_by_table_10_of_nilim_864(ship, displacement):
    trace = berth(displacement=None, **ship)
    assert numbers_of(trace, SHIP)["M_s"] == pytest.approx(displacement)
    assert "may be low" in warnings_of(trace)
    assert ("medium-distance" in warnings_of(trace)) == (ship["type"] == "ferry")


@pytest.mark.parametrize("ship_type", ["car-carrier", "roro", "lpg", "passenger", "other"])
def test_other_types_need_a_displacement(ship_type):
    assert "Give displacement" in refusal_of(berth, type=ship_type, displacement=None)


def test_a_displacement_under_the_deadweight_is_warned_of():
    assert warnings_of(berth(dwt=10300)) == ""
    assert "less than the deadweight" in warnings_of(berth(dwt=10301))


# Velocity, by NILIM 864


@pytest.mark.parametrize("curve", CURVES.values(), ids=CURVES)
def test_printed_coefficients_follow_from_table_b1(curve):
    """Equation (8) with table 18. The printed figures are rounded to three places."""
    for S, printed in zip((0, 0.674, 1.282, 1.645, 2.054, 2.326), curve.printed.split(), strict=True):
        derived = math.exp(float(curve.ln_alpha) + S * float(curve.xi))
        assert abs(float(printed) - derived) <= 0.0005 * (1 + S + float(curve.xi)) * derived + 0.0005


def test_the_shipped_measurements_are_the_legible_records():
    counts = {key: len(curve.measurements()) for key, curve in CURVES.items()}
    expected = {"container": 132, "cargo": 128, "bulk": 138, "tanker": 20, "ferry": 71, "car-carrier": 30, "all": 549}
    assert counts == expected
    assert "all 128 records" in CURVES["cargo"].describe_measurements().en
    assert "20 of the 56 records" in CURVES["tanker"].describe_measurements().en


def test_velocity_at_a_tabulated_coverage_uses_equation_19():
    V_b = berth(velocity=AT_95).values[f"{SHIP}.V_b"]
    assert V_b.number == pytest.approx(1.328 * 10000**-0.260)
    assert "(19)" in V_b.source.label.en


def test_velocity_between_coverages_uses_table_b1():
    expected = math.exp(-0.575 + 1.880794 * 0.522) * 10000**-0.260  # S at 97 %, from a normal table
    assert found(velocity={"coverage": 0.97})["V_b"] == pytest.approx(expected, rel=1e-6)


def test_a_stated_velocity_has_its_coverage():
    """One deviation above the regression line covers 84.134 %."""
    velocity = math.exp(-0.575 + 0.522) * 10000**-0.260
    assert found(velocity=f"{velocity} m/s")["coverage"] == pytest.approx(84.134, abs=0.001)


@pytest.mark.parametrize(
    ("ship", "cause"),
    [
        ({"type": "roro"}, "no curve"),
        ({"dwt": None, "type": "car-carrier"}, "GT is not given"),
        ({"dwt": 1903}, "1,904 to 43,000 DWT"),
    ],
)
def test_the_report_says_why_a_coverage_is_not_assessed(ship, cause):
    trace = berth(**ship)
    assert "coverage" not in numbers_of(trace, SHIP)
    assert cause in prose_of(trace)


def test_a_size_is_converted_for_the_curve_with_a_warning():
    trace = berth(type="ferry", dwt=2000, velocity=AT_95)
    assert numbers_of(trace, SHIP)["V_b"] == pytest.approx(0.325 * 4292**-0.114)  # (37)
    assert "converted by a regression" in warnings_of(trace)
    assert warnings_of(berth(velocity=AT_95)) == ""
    assert "needs the ship's size" in refusal_of(berth, type="car-carrier", dwt=None, velocity=AT_95)


def test_the_all_ships_curve_is_used_only_on_request_and_with_a_warning():
    assert "no velocity curve" in refusal_of(berth, type="roro", velocity=AT_95)
    trace = berth(type="roro", velocity={"coverage": "90 %", "curve": "all"})
    assert numbers_of(trace, SHIP)["V_b"] == pytest.approx(0.319 * 10000**-0.102)  # (57)
    assert "for reference only" in warnings_of(trace)


@pytest.mark.parametrize(("last", "beyond"), [(1904, 1903), (43000, 43001)])
def test_a_curve_holds_to_the_ends_of_its_range(last, beyond):
    assert "extrapolated" not in warnings_of(berth(dwt=last, velocity=AT_95 | {"extrapolate": True}))
    assert "1,904 to 43,000 DWT" in refusal_of(berth, dwt=beyond, velocity=AT_95)
    assert "extrapolated" in warnings_of(berth(dwt=beyond, velocity=AT_95 | {"extrapolate": True}))


def test_low_coverage_is_warned_of_whether_stated_or_chosen():
    for velocity in ("8 cm/s", {"coverage": "89 %"}):
        assert "under 90 %" in warnings_of(berth(velocity=velocity))
    assert "under 90 %" not in warnings_of(berth(velocity={"coverage": "90 %"}))


def test_drift_in_wind():
    assert found(velocity={"wind": "20 m/s", "area_ratio": 3})["V_b"] == pytest.approx(20 / 123.207, rel=1e-5)


def test_a_study_serves_a_ship_and_one_of_another_type_is_warned_of():
    """Half the records are 5 cm/s and half 20 cm/s, so the median is 10 cm/s."""
    rows = [f"{size},{speed}" for size in range(4000, 20000, 1000) for speed in (5, 20)]
    study = {
        "more": '[velocity.s]\nrecords = "r.csv"\ntype = "cargo"',
        "files": {"r.csv": "\n".join(["dwt,velocity [cm/s]", *rows])},
        "velocity": {"coverage": "50 %", "study": "s"},
    }
    trace = berth(**study)
    assert numbers_of(trace, SHIP)["V_b"] == pytest.approx(0.1)
    assert "another type" not in warnings_of(trace)
    assert "another type" in warnings_of(berth(type="bulk", **study))
    assert "outside the curve's range" in refusal_of(berth, dwt=3000, **study)
    study["velocity"]["curve"] = "all"
    assert "either study or curve" in refusal_of(berth, **study)


def test_a_study_by_displacement_takes_the_ships_estimated_one():
    rows = [f"{size},{speed}" for size in range(4000, 20000, 1000) for speed in (5, 20)]
    trace = berth(
        more='[velocity.s]\nrecords = "r.csv"',
        files={"r.csv": "\n".join(["排水量(t),接岸速度(cm/s)", *rows])},
        velocity={"coverage": "50 %", "study": "s"},
        displacement=None,
    )
    assert f"{SHIP}.M_s" in trace.values[f"{SHIP}.V_b"].operand_ids


# Energy


def test_the_standards_method():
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


def test_the_impossible_is_refused_and_the_implausible_warned_of():
    message = refusal_of(berth, draught="4.99 m")
    assert "cannot exceed 1" in message
    assert "ship.displacement" in message
    for draught in ("5 m", "14.5 m"):
        assert "usual range of 0.35 to 0.95" in warnings_of(berth(draught=draught))
    assert "outside the usual range" in warnings_of(berth(velocity="10 m/s"))
    assert "outside the usual range" in warnings_of(berth(dwt=12))


def test_pianc_against_the_shibatafenderteam_manual():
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
def test_pianc_virtual_mass_and_energy(keys, C_m):
    numbers = found(**PIANC | keys)
    E_N = 206 * C_m * numbers["C_e"]
    assert [numbers[key] for key in ("C_m", "E_N", "E_f")] == pytest.approx([C_m, E_N, 1.5 * E_N])


def test_the_simplified_method():
    """The ship's own kinetic energy is 206 kJ, and the pier is three times as heavy."""
    trace = berth({"pier_mass": "30900 t"}, deflection="0.4 m", **SIMPLIFIED)
    numbers = numbers_of(trace, SHIP)
    added = 7853.98 * 10 / numbers["g"]
    expected = {"M_added": added, "E": 206 + 0.02 * added, "E_f": 41.2, "P": 412, "V_1": 0.05, "E_pier": 20.6}
    assert {key: numbers[key] for key in expected} == pytest.approx(expected)
    assert "by the simplified method, for comparison only" in prose_of(trace)
    assert found(contact="alongside", **SIMPLIFIED)["E_f"] == pytest.approx(82.4)


# The graph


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


# Inputs and the chapter


@pytest.mark.parametrize(
    ("ship", "key"),
    [
        ({"dwt": None, "displacement": None}, "displacement"),
        ({"parallel_ratio": None}, "parallel_ratio"),
        ({"berth_keys": {"fender_spacing": None}}, "fender_spacing"),
        (PIANC | {"beam": None}, "beam"),
        (PIANC | {"keel_clearance": None}, "keel_clearance"),
        (PIANC | {"abnormal_factor": None}, "abnormal_factor"),
        ({"velocity": {"extrapolate": True}}, "coverage"),
        ({"velocity": {"wind": "20 m/s"}}, "area_ratio"),
        ({"velocity": AT_95 | {"wind": "20 m/s", "area_ratio": 3}}, "wind"),
    ],
)
def test_keys_that_are_needed_or_exclude_another(ship, key):
    assert key in refusal_of(berth, **ship)


def test_keys_that_change_nothing_are_warned_of_and_not_recorded():
    trace = berth({"pier_mass": "100 t"}, abnormal_factor=1.5)
    assert [each.id for each in trace.warnings] == ["berth.b.pier_mass", f"{SHIP}.method"]
    assert "C_ab" not in numbers_of(trace, SHIP)


def test_the_ship_of_greatest_energy_is_drawn_and_named_in_the_conclusion():
    trace = berth(others={"fast": {"velocity": "0.3 m/s"}, "slow": {"velocity": "0.15 m/s"}})
    assert blocks_of(trace, Figure)[-1].caption.en == "Plan of the berthing (fast)"
    assert "kJ (fast)." in prose_of(trace)


def test_the_figure_of_the_curves_marks_the_ship():
    (panel,) = blocks_of(berth(), Figure)[1].panels
    assert panel.series[-1].points == ((10000, 0.2),)


@pytest.mark.parametrize(("k", "fenders"), [(0.2, (18, 28)), (0.7, (23, 13))])
def test_the_figure_of_the_plan_has_the_shoulder_between_the_dimensioned_fenders(k, fenders):
    (panel,) = blocks_of(berth(contact_ratio=k, angle="0 deg"), Figure)[-1].panels
    _, spacing, _ = (each for each in panel.series if each.style == "dimension")
    assert [x for x, _ in spacing.points] == pytest.approx(fenders)


def test_the_summary_has_the_columns_that_some_ship_fills():
    def summarised(**ship):
        row, _ = blocks_of(berth(others={"twin": ship}, **ship), Table)[-1].rows
        return [cell.id.rpartition(".")[2] for cell in row[1:]]

    assert summarised() == summarised(**PIANC) == ["M_s", "V_b", "coverage", "C_m", "C_e", "E_f"]
    assert summarised(type="roro", **SIMPLIFIED) == ["M_s", "V_b", "E_f"]
