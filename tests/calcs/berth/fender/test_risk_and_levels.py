"""Risk, mounting level and neighbouring fenders. Expected values are worked by hand, as each test shows."""

import math
from statistics import NormalDist

import pytest

from tests.support import numbers_of, overridden, refusal_of, sample, warnings_of
from tests.support.fender import FROM_CATALOGUE, LOWER, MODELS, UPPER, design, numbers, passed, prose

RISK = {"berthings_per_year": 100, "limit": "1 %"}
TIDE = {"high": "2 m", "low": "0 m"}
HULL = {"depth": "7.6 m", "light_draught": "4 m", "allowable_hull_pressure": "400 kN/m^2"}
PANEL = {"panel_area": "6 m^2", "levels": {"top": "3 m", "bottom": "1 m"}}


def test_at_the_limiting_velocity_the_energy_is_just_used_up():
    V_E = numbers()["a.V_E"]
    assert design(ship={"velocity": f"{V_E} m/s"}).checks["berth.q.a.energy"].ratio == pytest.approx(1)


def test_the_structure_counts_in_the_limiting_velocity():
    V_E = numbers(stiffness="5000 kN/m")["a.V_E"]
    trace = design(stiffness="5000 kN/m", ship={"velocity": f"{V_E} m/s"})
    assert trace.checks["berth.q.a.energy"].ratio == pytest.approx(1)


def test_under_pianc_the_abnormal_factor_is_part_of_the_margin():
    ship = {"method": "pianc-2002", "contact_from_bow": 0.25, "keel_clearance": "1 m", "parallel_ratio": None}
    one, other = (numbers(ship=ship | {"abnormal_factor": each})["a.V_E"] for each in (1.25, 2.0))
    assert one == pytest.approx(other)


def test_the_chance_is_what_the_coverage_of_the_limiting_velocity_leaves():
    found = numbers(ship={"risk": RISK}, fender={"rated_energy": "300 kJ"})
    coverage = numbers(ship={"velocity": f"{found['a.V_E']} m/s"})["a.coverage"]
    assert found["a.p_exceed"] == pytest.approx(100 - coverage)
    assert found["a.p_year"] == pytest.approx(100 * (1 - (coverage / 100) ** 100))


@pytest.mark.parametrize(("share", "expected"), [(1.01, True), (0.99, False)])
def test_the_limit_on_the_risk_applies_to_one_berthing(share, expected):
    p = numbers(ship={"risk": RISK})["a.p_exceed"]
    assert passed("a.risk", ship={"risk": RISK | {"limit": f"{p * share:.12f} %"}}) is expected


def test_a_remote_chance_keeps_its_digits_and_is_called_extrapolated():
    trace = design(ship={"risk": RISK, "displacement": "5000 t"}, fender={"rated_energy": "4400 kJ", "height": "10 m"})
    found = numbers_of(trace, "berth.q.a")
    assert found["p_exceed"] == pytest.approx(50 * math.erfc(found["S_E"] / 2**0.5), rel=1e-9)
    assert found["p_year"] == pytest.approx(100 * found["p_exceed"], rel=1e-4)
    assert "extrapolating" in prose(trace)


def test_a_study_gives_its_own_distribution():
    trace = overridden("bulk-dolphin", {"berth.dolphin.ships.panamax.risk": {"berthings_per_year": 10}})
    study, ship = numbers_of(trace, "velocity.site"), numbers_of(trace, "berth.dolphin.panamax")
    logarithm = NormalDist(math.log(study["alpha"] * 90000 ** study["beta"]), study["xi"])
    assert ship["p_exceed"] == pytest.approx(100 * (1 - logarithm.cdf(math.log(ship["V_E"]))))


def test_a_limit_that_cannot_be_checked_is_no_pass():
    assert design(ship={"type": "lng", "risk": RISK}).verdict == "incomplete"
    assert "0.5 %" in refusal_of(design, ship={"risk": {"limit": 0.1}})


@pytest.mark.parametrize(
    ("top", "bottom", "h"),  # the side's top is at 2.0 to 5.6 m, and the keel at −5.6 to −2.0 m
    [(3, 1, 1), (1.5, -0.5, 2), (0, -3, 2), (4.5, 2, 0), (5, 3, 0), (-2.5, -4, 0)],
)
def test_the_height_in_contact_is_the_least_overlap_of_the_four_states(top, bottom, h):
    levels = {"top": f"{top} m", "bottom": f"{bottom} m"}
    trace = design(tide=TIDE, ship=HULL, fender=PANEL | {"levels": levels})
    found = numbers_of(trace, "berth.q.a")
    assert found["h_contact"] == pytest.approx(h)
    assert trace.checks["berth.q.a.contact"].passed is (h > 0)
    assert found.get("p_contact") == (pytest.approx(800 * UPPER / (6 * h / (top - bottom))) if h else None)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"ship": HULL | {"depth": "2 m"}}, "not the freeboard"),
        ({"ship": HULL | {"light_draught": "6 m"}}, "more than the full-load"),
        ({"ship": HULL | {"light_draught": None}}, "light_draught"),
        ({"fender": PANEL | {"levels": {"top": "1 m", "bottom": "3 m"}}}, "not below its top"),
        ({"tide": None}, "tide"),
    ],
)
def test_impossible_levels_are_refused(keys, cause):
    assert cause in refusal_of(design, **{"tide": TIDE, "ship": HULL, "fender": PANEL} | keys)


def test_levels_without_a_ships_depth_cannot_pass_and_a_depth_without_levels_is_warned_of():
    assert design(tide=TIDE, fender=PANEL).verdict == "incomplete"
    assert "not used" in warnings_of(design(tide=TIDE, ship=HULL))


def test_the_sample_passes_at_the_levels_that_it_names():
    levels = {"berth.quay.fender.levels": {"top": "2.6 m", "bottom": "-0.4 m"}}
    assert overridden("risk-and-levels", levels).verdict == "pass"


@pytest.mark.parametrize(("limit", "expected"), [("3330 kN", True), ("3320 kN", False), (None, None)])
def test_the_summed_reaction_is_checked_against_the_blocks_limit(limit, expected):  # 3 × 800 × 1.3854 = 3,325 kN
    trace = design(fenders_in_contact=3, allowable_block_reaction=limit)
    assert trace.checks["berth.q.a.block_reaction"].passed is expected
    assert (trace.verdict == "pass") is bool(expected)


def test_a_small_fender_must_stand_behind_the_deflected_one():
    y = numbers()["a.deflection"] / 100
    assert passed("a.setback", small_fender={"setback": f"{y + 0.001} m"})
    assert not passed("a.setback", small_fender={"height": f"{1 - y + 0.001} m"})
    assert not passed("a.setback", small_fender={"setback": "0.69 m"}, fender={"curve": None})  # rated, 0.7 m


@pytest.mark.parametrize(("setback", "expected"), [("0.66 m", True), ("0.64 m", False)])
def test_a_moored_ship_must_not_reach_the_small_fender_either(setback, expected):  # 65 % of 1 m
    keys = {"small_fender": {"setback": setback}, "mooring": {"deflection": "65 %"}, "ship": {"velocity": "0.1 m/s"}}
    assert passed("a.setback", **keys)
    assert passed("moored_setback", **keys) is expected


def test_a_selection_keeps_a_moored_ship_off_the_small_fender():  # they leave 0.5 and 0.8 m
    catalogue = {"m.csv": MODELS + "low,1000,440,800\nhigh,1300,570,800"}
    keys = {"small_fender": {"height": "0.5 m"}, "ship": {"velocity": "0.1 m/s"}, "fender": FROM_CATALOGUE}
    for deflection, name in (("0.45 m", "low"), ("0.55 m", "high")):
        trace = design(files=catalogue, mooring={"deflection": deflection}, **keys)
        assert trace.values["berth.q.fender"].magnitude == name


@pytest.mark.parametrize(
    ("slip", "warning"),
    [
        ({"fender.levels": {"top": "1.4 m", "bottom": "-1.6 m"}}, "z_t_low"),
        ({"fender.levels": {"top": "2.6 m", "bottom": "-4 m"}}, "z_b_low"),
        ({"tide.low": "1.5 m"}, "tide_low_high"),
        ({"ships.small.depth": "20 m"}, "small.depth_against_B"),
        ({"ships.small.allowable_hull_pressure": None}, "small.h_contact"),
        ({"fenders_in_contact": 1}, "n_c_one"),
        ({"ships.large.risk.berthings_per_year": 300}, "large.p_year"),
    ],
)
def test_a_slip_in_the_sample_is_warned_of(slip, warning):
    trace = overridden("risk-and-levels", {f"berth.quay.{key}": each for key, each in slip.items()})
    assert [each.id for each in trace.warnings] == [f"berth.quay.{warning}"]


def test_the_panel_of_a_selected_model_is_compared_with_the_levels():  # 60 m² over 2 m
    catalogue = {"m.csv": MODELS.rstrip() + ",panel_area [m^2]\nonly,1000,440,800,60"}
    trace = design(tide=TIDE, ship=HULL, fender=FROM_CATALOGUE | {"levels": PANEL["levels"]}, files=catalogue)
    assert "30.0 m wide" in warnings_of(trace)


def test_one_fender_in_contact_keeps_the_advice_on_several():
    assert ["two are contacted" in prose(design(fenders_in_contact=count)) for count in (1, 2)] == [True, False]


@pytest.mark.parametrize(
    ("name", "remedy", "count"),
    [
        ("risk-and-levels", "For “3,000 DWT cargo ship”, the height in contact falls to 1.300 m", 1),  # 1.7 m − 0.4 m
        ("caisson-quay-fails", "another model of fender is needed", 1),
        ("soft-dolphin", "another model of fender is needed", 0),  # the structure makes up the fender's shortfall
    ],
)
def test_the_conclusion_says_what_must_change(name, remedy, count):
    said = [each.text.plain("en") for each in sample(name).chapters[0].conclusion if each.kind == "paragraph"]
    assert sum(remedy in each for each in said) == count


def test_a_selection_lists_larger_rejected_models_and_the_runners_up():
    E = math.ceil(numbers()["a.E_f"] / LOWER)
    rows = [("weak", 900, E - 5, 600), ("least", 1000, E, 600), ("hard", 1100, 2 * E, 1100), ("next", 1200, 2 * E, 900)]
    catalogue = MODELS + "\n".join(",".join(map(str, row)) for row in rows)
    trace = design(fender=FROM_CATALOGUE, files={"m.csv": catalogue})
    heights = [trace.values[f"berth.q.{key}_1.H"].to("mm") for key in ("rejected", "rejected_larger", "runner_up")]
    assert trace.values["berth.q.fender"].magnitude == "least"
    assert heights == pytest.approx([900, 1100, 1200])


def test_a_selection_meets_the_limit_on_the_risk():
    catalogue = {"m.csv": MODELS + "small,1000,440,800\nlarge,1500,880,1000"}
    limit = f"{numbers(ship={'risk': RISK})['a.p_exceed'] / 2:.12f} %"
    trace = design(fender=FROM_CATALOGUE, files=catalogue, ship={"risk": {"limit": limit}})
    assert trace.values["berth.q.fender"].magnitude == "large"
