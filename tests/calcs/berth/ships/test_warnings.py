"""Warnings about a ship. Expected values are worked by hand from the formulas and tables that each test names."""

import math

import pytest

from calcreport.calcs.nilim.curves import CURVES
from calcreport.calcs.nilim.past_designs import past_velocities
from tests.support import conclusion_of, refusal_of
from tests.support.ship_links import linked_calculation
from tests.support.ships import AT_95, PIANC, SHIP, SIMPLIFIED, berth, found, prose_of

FENDER = '[berth.b.fender]\nheight = "1 m"\nrated_energy = "{} kJ"\nrated_reaction = "600 kN"\n'
STUDY = '[velocity.site]\nrecords = "v.csv"\ntype = "cargo"\ndesign_size = {}\ncoverage = "{} %"\n'
ROWS = (f"{size},{2 * size**-0.3 * (0.7, 1, 1.4)[size // 1000 % 3]:.4f}\n" for size in range(2000, 42000, 1000))
RECORDS = {"v.csv": "dwt,velocity [m/s]\n" + "".join(ROWS)}
KDS = {"regression": "kds-64"}
# With C_b = 0.5, C_m = 1 + π/2. The ship's ½ M V² is 206 kJ.
AT_QUARTER_POINT = 206 * (1 + math.pi / 2) * 0.5


def warned(trace, scope=SHIP):
    own = [each for each in trace.warnings if each.id.startswith(scope + ".")]
    assert len({each.id for each in own}) == len(own)
    return {each.id.removeprefix(scope + "."): each.message.plain("en") for each in own}


@pytest.mark.parametrize(
    "ship",
    [
        {"velocity": "0.06 m/s", "dwt": None},
        {"velocity": "0.06 m/s", "type": "roro"},
        {"velocity": "0.04 m/s", "type": "tanker"},
        {"velocity": {"wind": "2 m/s", "area_ratio": 1}, "type": "passenger"},
        {"velocity": {"coverage": "10 %"}},
        {"velocity": "0.09 m/s", "type": "ferry", "dwt": None, "gt": 9000},
    ],
)
def test_a_velocity_far_below_practice_is_warned_of(ship):
    assert "The energy would then be" in warned(berth(**ship))["V_b_slow"]


@pytest.mark.parametrize("ship_type", sorted(CURVES.keys() - {"all"}))
def test_no_published_curve_at_90_per_cent_is_far_below_practice(ship_type):
    curve = CURVES[ship_type]
    size = {"dwt": None, curve.measure.lower(): curve.sizes[1]}
    assert "V_b_slow" not in warned(berth(type=ship_type, velocity={"coverage": "90 %"}, **size))


def test_past_velocities_are_found_by_type_and_size():
    row = past_velocities("cargo", 3000)
    assert (row.least, row.greatest) == (0.10, 0.30)
    assert not past_velocities("container", 20_000) and not past_velocities("car-carrier", 20_000)


def test_coverage_is_assessed_by_the_displacement_alone():
    assert found(dwt=None)["coverage"] == pytest.approx(found(dwt=10300 / 1.139)["coverage"])


@pytest.mark.parametrize(
    ("ship", "keys"),
    [
        ({"parallel_ratio": 0.33}, set()),
        ({"parallel_ratio": 0.5}, set()),
        ({"parallel_ratio": 0.3}, {"alpha"}),
        ({"parallel_ratio": 0.6}, {"alpha"}),
        ({"contact_ratio": 0.2}, {"k"}),
        ({"contact_ratio": 0.7}, {"k"}),
        ({"softness_factor": 0.95, "configuration_factor": 0.9}, {"C_s", "C_c", "E_f_reductions"}),
        ({"eccentricity": 0.5}, {"C_e_stated"}),
        ({"eccentricity": 0.9}, set()),
        ({"eccentricity": 0.5, "parallel_ratio": None}, set()),
        ({"eccentricity": 0.4, "parallel_ratio": None}, {"C_e_stated"}),
        ({"virtual_mass": 1.5}, {"C_m_stated"}),
        ({"virtual_mass": 2.57}, set()),
        (PIANC | {"virtual_mass": 1.4, "keel_clearance": None}, {"C_m_stated"}),
        (PIANC | {"eccentricity": 0.5, "contact_from_bow": None}, set()),
        ({"gt": 5290}, set()),
        ({"gt": 52900}, {"GT_against_DWT", "M_s_against_GT"}),
        ({"dwt": 5000}, {"M_s_against_DWT"}),
        ({"type": "roro", "gt": 100_000}, {"M_s_against_GT"}),
        ({"type": "car-carrier", "dwt": None, "gt": 16_000}, {"GT_against_M_s"}),
        ({"beam": "10 m", "draught": "20 m"}, {"B_against_d"}),
    ],
)
def test_inputs_that_lower_the_energy_or_contradict_each_other_are_warned_of(ship, keys):
    assert warned(berth(**ship)).keys() == keys


def test_a_reduction_says_what_the_energy_and_the_check_would_be():
    trace = berth(more=FENDER.format(280), eccentricity=0.5, parallel_ratio=None, softness_factor=0.9)
    message = warned(trace)["C_s"]
    assert trace.verdict == "pass"
    assert f"would then be {AT_QUARTER_POINT:.1f} kJ" in message
    assert f"would fail, at a ratio of {AT_QUARTER_POINT / (0.9 * 280):.2f}" in message
    assert message in prose_of(trace)
    assert f"would fail, at a ratio of {AT_QUARTER_POINT / (0.9 * 280):.2f}" in conclusion_of(trace)


def test_the_warning_of_a_water_cushion_names_an_open_structure():
    for structure, is_open in (("piled-pier", True), ("gravity", False)):
        assert ("open structure" in warned(berth({"structure": structure}, configuration_factor=0.9))["C_c"]) == is_open


def test_a_check_on_a_pianc_energy_does_not_cite_the_japanese_standard():
    trace = berth(more=FENDER.format(300), **PIANC)
    assert "9.2.4" not in trace.checks[f"{SHIP}.energy"].source.label.en
    assert f"would then be {found()['E_f']:.1f} kJ" in warned(trace)["E_f"]


def test_a_car_carriers_tonnage_is_the_domestic_one():
    trace = berth(type="car-carrier", dwt=7000, gt=20_000, velocity=AT_95)
    assert trace.values[f"{SHIP}.GT"].title.ja == "国内総トン数"
    gain = (1.241 * 7000 / 20_000) ** (2 * -0.167)
    assert f"{trace.values[f'{SHIP}.E_f'].number * gain:.1f} kJ" in warned(trace)["GT_against_DWT"]


def test_stated_factors_need_no_geometry():
    stated = {"berth_keys": {"fender_spacing": None}, "parallel_ratio": None, "eccentricity": 0.5}
    assert found(more=FENDER.format(300), **stated)["E_f"] == pytest.approx(AT_QUARTER_POINT)
    assert found(virtual_mass=2, **stated)["E_f"] == pytest.approx(206)


def test_kds_64_says_what_it_lacks_or_leaves_unused():
    assert "international_gt" in refusal_of(berth, type="car-carrier", gt=9000, displacement=KDS)
    assert "Gross tonnage" in refusal_of(berth, type="ferry", displacement=KDS)
    assert "cannot be estimated" in refusal_of(berth, type="other", displacement=KDS)
    assert warned(berth(displacement=KDS | {"route": "long"})).keys() == {"regression"}


def test_the_warning_of_an_estimated_displacement_gives_that_of_kds_64():
    stated = {"eccentricity": 0.5, "parallel_ratio": None, "virtual_mass": 2.5, "displacement": None}
    trace = berth(more=FENDER.format(320), **stated)  # 0.025 kJ a tonne, against 288 kJ
    assert trace.verdict == "pass"
    assert all(each in warned(trace)["M_s"] for each in ("11,740 t", "293.5 kJ", "would fail"))


def test_two_ships_or_calculations_of_one_name_are_warned_of():
    assert "name" in warned(berth(name="Maru 1", others={"other": {"name": "ｍａｒｕ１"}}), "berth.b.other")
    custom = '[custom.{}]\nname = "Bolt"\ninputs = {{ x = 1 }}\nsteps = [{{ formula = "y = x" }}]\n'
    trace = berth({"name": "Bolt"}, more=custom.format("one") + custom.format("two"))
    assert [each.id for each in trace.warnings] == ["custom.two.name"]


@pytest.mark.parametrize(
    ("study", "ship", "keys"),
    [
        ((10_000, 95), {}, set()),
        ((10_000, 95), {"type": "bulk"}, {"V_b_ship_type"}),
        ((30_000, 95), {}, {"V_b_ship_size"}),
        ((10_000, 95), {"dwt": 1500}, {"V_b_ship_size"}),
        ((10_000, 75), {}, {"V_b_low_coverage"}),
    ],
)
@pytest.mark.parametrize("target", ["velocity.site.V_P", "custom.c.y"])
def test_a_studys_restrictions_come_with_its_velocity(study, ship, keys, target):
    more = STUDY.format(*study) + linked_calculation("custom", "velocity.site.V_P").replace("UNIT", "m/s")
    trace = berth(more=more, files=RECORDS, velocity={"from": target}, **ship)
    assert {key for key in warned(trace) if key.startswith("V_b_")} == keys


@pytest.mark.parametrize(
    ("ship", "names"),
    [
        ({}, set()),
        (SIMPLIFIED, {"for_comparison"}),
        (PIANC, {"not_standard"}),
        ({"velocity": AT_95 | {"curve": "all"}}, {"for_reference"}),
        ({"velocity": "0.05 m/s"}, {"low_coverage", "slow_velocity"}),
        ({"softness_factor": 0.9}, {"reduced"}),
        ({"type": "tanker", "velocity": AT_95 | {"extrapolate": True}}, {"extrapolated"}),
        ({"type": "bulk", "velocity": {"from": "velocity.site.V_P"}}, {"ship_type"}),
    ],
)
def test_restrictions_reach_a_pile_by_way_of_a_custom_step(ship, names):
    more = linked_calculation("custom", f"{SHIP}.E_f").replace("UNIT", "kJ") + linked_calculation("pile", "custom.c.y")
    trace = berth(more=STUDY.format(10_000, 95) + more, files=RECORDS, **ship)
    assert {key.removeprefix("E_f_") for key in warned(trace, "pile.p") if key.startswith("E_f_")} == names
    assert trace.checks["pile.p.energy"].passed is not True or "for_comparison" not in names
