"""Expected values are from NILIM Technical Note 864, or worked by hand as each test shows."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcreport.calcs.nilim.curves import CURVES
from tests.support import edited, numbers_of, refusal_of, sample, warnings_of

PIER, QUAY = "container-pier", "caisson-quay-fails"
STATED = 'velocity = "12 cm/s"'


def cargo(*edits, **options):
    return numbers_of(edited(QUAY, *edits, **options), "berth.quay.cargo")


@settings(max_examples=15)
@given(
    st.sampled_from(['"258000 mm"', '"25800 cm"', '"0.258 km"']),
    st.sampled_from(['"69000000 kg"', '"69000 t"']),
    st.sampled_from(['"10 cm/s"', '"6 m/min"', '"0.36 km/h"']),
    st.sampled_from(['"0.753 MJ"', '"753 kN*m"', '"753000 J"']),
    st.sampled_from([f'"{math.radians(6)} rad"', '"6 deg"']),
)
def test_a_change_of_input_units_changes_no_result(length, mass, velocity, energy, angle):
    typed = (length, mass, velocity, energy, angle)
    originals = ('"258 m"', '"69000 t"', '"0.10 m/s"', '"753 kJ"', '"6 deg"')
    converted = numbers_of(edited(PIER, *zip(originals, typed, strict=True)), "berth.pier")
    assert converted == pytest.approx(numbers_of(sample(PIER), "berth.pier"), rel=1e-12)


@pytest.mark.parametrize("curve", CURVES.values(), ids=CURVES)
def test_printed_coefficients_follow_from_table_b1(curve):
    """Equation (8) with table 18. The printed figures are rounded to three places."""
    for S, printed in zip((0, 0.674, 1.282, 1.645, 2.054, 2.326), curve.printed.split(), strict=True):
        derived = math.exp(float(curve.ln_alpha) + S * float(curve.xi))
        assert abs(float(printed) - derived) <= 0.0005 * (1 + S + float(curve.xi)) * derived + 0.0005


def test_the_shipped_measurements_are_the_legible_records():
    counts = {key: len(curve.measurements()) for key, curve in CURVES.items()}
    assert counts == {
        "container": 132,
        "cargo": 128,
        "bulk": 138,
        "tanker": 20,
        "ferry": 71,
        "car-carrier": 30,
        "all": 549,
    }


def test_velocity_at_a_tabulated_coverage_uses_equation_19():
    assert cargo((STATED, 'velocity = { coverage = "95 %" }'))["V_b"] == pytest.approx(1.328 * 10000**-0.260)


def test_velocity_between_coverages_uses_table_b1():
    expected = math.exp(-0.575 + 1.880794 * 0.522) * 10000**-0.260  # S at 97 %, from a normal table
    assert cargo((STATED, "velocity = { coverage = 0.97 }"))["V_b"] == pytest.approx(expected, rel=1e-6)


def test_the_all_ships_curve_is_used_only_on_request_and_with_a_warning():
    roro = ('type = "cargo"', 'type = "roro"\ndisplacement = "12000 t"')
    assert "no velocity curve" in refusal_of(cargo, roro, (STATED, 'velocity = { coverage = "90 %" }'))
    trace = edited(QUAY, roro, (STATED, 'velocity = { coverage = "90 %", curve = "all" }'))
    assert trace.values["berth.quay.cargo.V_b"].number == pytest.approx(0.319 * 10000**-0.102)  # (57)
    assert "for reference only" in warnings_of(trace)


def test_outside_a_curves_range():
    small = ("dwt = 10000", 'dwt = 1500\ndisplacement = "11000 t"')
    assert "1,904 to 43,000 DWT" in refusal_of(cargo, small, (STATED, 'velocity = { coverage = "95 %" }'))
    assert "extrapolated" in warnings_of(
        edited(QUAY, small, (STATED, 'velocity = { coverage = "95 %", extrapolate = true }'))
    )
    assert "coverage" not in cargo(small)


def test_low_coverage_is_warned_of_whether_stated_or_chosen():
    for velocity in ('"8 cm/s"', '{ coverage = "75 %" }'):
        assert "under 90 %" in warnings_of(edited(QUAY, ('"12 cm/s"', velocity)))
    assert "under 90 %" not in warnings_of(edited(QUAY, ('"12 cm/s"', '{ coverage = "90 %" }')))


@pytest.mark.parametrize(
    ("ship", "displacement"),
    [
        ('"bulk"\ndwt = 10000', 11390),
        ('"tanker"\ndwt = 10000', 11380),
        ('"lng"\ngt = 10000', 10150),
        ('"ferry"\ngt = 10000', 10520),
        ('"ferry"\ndwt = 5000', 1.052 * 2.146 * 5000),
        ('"cargo"\ngt = 5290', 11390),
    ],
)
def test_displacement_by_table_10(ship, displacement):
    trace = edited(QUAY, ('"cargo"\ndwt = 10000', ship))
    assert trace.values["berth.quay.cargo.M_s"].number == pytest.approx(displacement)
    assert "may be low" in warnings_of(trace)
    assert ("medium-distance" in warnings_of(trace)) == ("ferry" in ship)


@pytest.mark.parametrize("ship_type", ["car-carrier", "roro", "lpg", "passenger", "other"])
def test_other_types_need_a_displacement(ship_type):
    assert "Give displacement" in refusal_of(cargo, ('type = "cargo"', f'type = "{ship_type}"'))


@pytest.mark.parametrize(("k", "along"), [(0.2, 30.75 - 2), (0.5, 30.75 - 5), (0.7, 30.75 + 3)])
def test_the_lever_follows_the_place_of_contact(k, along):
    """Half the parallel side is 30.75 m, and the fenders are 10 m apart."""
    assert cargo(append=f"contact_ratio = {k}")["l"] == pytest.approx(along * math.cos(math.radians(10)))


def test_the_impossible_is_refused_and_the_implausible_warned_of():
    assert "cannot exceed 1" in refusal_of(cargo, ('"8.1 m"', '"3 m"'))
    assert "outside the usual range" in warnings_of(edited(QUAY, ('"12 cm/s"', '"10 m/s"')))
    assert "Deadweight tonnage, 12," in warnings_of(edited(QUAY, ("dwt = 10000", "dwt = 12")))


def test_pattern_a_holds_down_to_a_hull_limit_of_700():
    assert edited(QUAY, append='allowable_hull_pressure = "700 kPa"').values["berth.quay.pattern"].magnitude == "A"
    message = refusal_of(edited, QUAY, append='allowable_hull_pressure = "699 kPa"')
    assert all(f"factors.{name}" in message for name in ("angle", "velocity", "temperature"))


def test_pattern_b_may_be_asked_for_and_pattern_a_may_not():
    no_limits = [('"250 kN/m^2"', '"800 kPa"'), ('"400 kN/m^2"', '"800 kPa"')]
    assert "not used in pattern A" in warnings_of(edited(PIER, ('"piled-pier"', '"gravity"'), *no_limits))
    asked = edited(PIER, ('"piled-pier"', '"gravity"\npattern = "B"'), *no_limits)
    assert asked.values["berth.pier.pattern"].magnitude == "B"
    assert "Pattern A cannot be used" in refusal_of(edited, PIER, ('"piled-pier"', '"piled-pier"\npattern = "A"'))


def test_an_angle_factor_above_one_is_cut_and_ageing_defaults():
    trace = edited(PIER, ("0.97, reaction = 1.0", "0.97, reaction = 1.2"), ("ageing = {", "# {"))
    assert trace.values["berth.pier.large.R_s"].number == pytest.approx(1.1 * 1152 * 1.08 * 1.07)
    assert "cut to 1.0" in warnings_of(trace)
    assert "ageing factor is taken as 1.0" in warnings_of(trace)


@pytest.mark.parametrize(("key", "check"), [("allowable_reaction", "reaction"), ("panel_area", "hull_pressure")])
def test_a_required_check_without_its_input_is_incomplete(key, check):
    trace = edited(PIER, (f"{key} =", "#"))
    assert trace.checks[f"berth.pier.large.{check}"].passed is None
    assert trace.verdict == "incomplete"


def test_shear_is_checked_where_its_limit_is_given():
    trace = edited(PIER, ("friction = 0.3", 'allowable_shear = "500 kN"'))
    assert trace.checks["berth.pier.large.shear"].ratio == pytest.approx(0.4 * 1.1 * 1152 * 1.08 * 1.07 / 500)
    assert trace.verdict == "fail"


def test_the_ship_with_the_highest_ratio_governs():
    assert "berth.pier.large.energy" in sample(PIER).governing
    assert "berth.pier.feeder.energy" not in sample(PIER).governing


def test_operating_point_on_a_straight_curve():
    """With R proportional to δ, energy goes with δ²."""
    trace = edited(PIER, files={"../data/sample-cone-curve.csv": "deflection [%],reaction [%]\n0,0\n70,100\n"})
    found = numbers_of(trace, "berth.pier.large")
    assert found["deflection"] == pytest.approx(70 * math.sqrt(found["E_f"] / found["E_s"]))
    assert found["P"] == pytest.approx(found["R_s"] * math.sqrt(found["E_f"] / (753 * found["R_s"] / 1152)))
    assert "more than 15 %" in warnings_of(trace)


def test_a_fender_that_is_too_small_has_no_operating_point():
    trace = edited(PIER, ('"0.10 m/s"', '"0.15 m/s"'))
    assert "berth.pier.large.deflection" not in trace.values
    assert "no operating point" in warnings_of(trace)
