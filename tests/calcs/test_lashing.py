"""Expected values are from the guideline, or from its equilibrium equations solved here by NumPy."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcreport.trace.blocks import Working
from tests.support import HEADER, edited, numbers_of, refusal_of, run, sample, warnings_of

G = 9.80665
SHIP = 'lpp = "180 m"\nbeam = "27 m"\ngm = "1.8 m"\nkg = "11.6 m"\nkb = "3.8 m"'
CARGO = {"mass": "25 t", "contact": "rubber", "width": "2.4 m", "cg_height": "2.0 m"}
CARGO |= {"deck_height": "17.5 m", "transverse": "10 m", "longitudinal": "70 m"}


def group(count=4, px=1.0, py=1.0, pz=1.0, more=""):
    return f'{{ count = {count}, px = "{px} m", py = "{py} m", pz = "{pz} m", breaking_load = "16 tf"{more} }}'


def lashed(*groups, ship=SHIP, **changes):
    cargo = "\n".join(f'{key} = "{each}"' for key, each in (CARGO | changes).items() if each)
    return run(f"{HEADER}[lashing.s]\n{ship}\n[lashing.s.cargo.c]\n{cargo}\nlashings = [{', '.join(groups)}]")


def cargo(*groups, **changes):
    return numbers_of(lashed(*groups or [group()], **changes), "lashing.s.c")


spans = st.integers(2, 30).map(lambda tenths: tenths / 10)
groups = st.tuples(st.integers(1, 5), spans, spans, spans, st.integers(1000, 20000))


@settings(max_examples=30)
@given(groups, groups, st.booleans())
def test_two_groups_against_equilibrium(first, second, two_materials):
    found = cargo(
        *(group(*each[:4], f', axial_stiffness = "{each[4]} kN"' * two_materials) for each in (first, second))
    )
    n, px, py, pz, EA = np.array([first, second], dtype=float).T
    p, EA = np.sqrt(px**2 + py**2 + pz**2), EA if two_materials else np.ones(2)
    modes = {
        "tipping": (pz, n * (2.4 + py[0]) * pz / p, found["M_R"]),  # (9), with (10) to (12)
        "sliding": (py, n * (0.4 * pz + py) / p, found["F_y"] - 0.4 * found["F_z"]),  # (19), with (20)
    }
    for mode, (span, resistance, action) in modes.items():
        for suffix, count in (("", n), ("_elastic", 1)):
            share = count * EA * span / p**2
            tensions = np.linalg.solve([resistance, [share[1], -share[0]]], [action, 0])
            assert [found[f"T_{index}_{mode}{suffix}"] for index in (1, 2)] == pytest.approx(tensions)
    assert (found["M_A"], found["F_A"]) == pytest.approx((found["M_R"], found["F_y"]))
    assert found["T_1_sliding_from_T_2"] == pytest.approx(found["T_1_sliding"])


@pytest.mark.parametrize("mode", ["tipping", "sliding"])
def test_identical_groups_reduce_to_one(mode):
    T, even, uneven = cargo()[f"T_1_{mode}"], cargo(group(2), group(2)), cargo(group(3), group(1))
    assert (even[f"T_1_{mode}"], even[f"T_2_{mode}"]) == pytest.approx((T, T))
    assert (uneven[f"T_1_{mode}"], uneven[f"T_2_{mode}"]) == pytest.approx((1.2 * T, 0.4 * T))
    assert (uneven[f"T_1_{mode}_elastic"], uneven[f"T_2_{mode}_elastic"]) == pytest.approx((T, T))


def test_the_guidelines_yardstick_of_eight_lashings():
    assert [cargo(mass=mass)["n_required"] for mass in ("25 t", "28 t")] == [4, 4]


@pytest.mark.parametrize(("area", "roll"), [("limited-coastal", 10), ("平水", 5)])
def test_relaxed_areas_have_less_roll_and_no_pitch(area, roll):
    found = cargo(ship=f'area = "{area}"\nroll_period = "12 s"\ndepth = "16 m"\ndraught = "7 m"')
    theta, omega = math.radians(roll), math.tau / 12
    assert found["F_y"] == pytest.approx(25 * (G * math.sin(theta) + omega**2 * (19.5 - 7.5) * theta))
    assert found["F_z"] == pytest.approx(25 * (G * math.cos(theta) - omega**2 * 10 * theta))


@pytest.mark.parametrize(
    ("kind", "mass"),
    [("truck", 25), ("chassis", 28), ("chassis-relaxed", 36), ("container-10ft", 10), ("container-20ft", 24)],
)
def test_the_mass_defaults_to_the_guidelines_maximum(kind, mass):
    trace = lashed(group(), mass="", type=kind)
    assert (trace.values["lashing.s.c.w"].number, trace.values["lashing.s.c.w"].origin.kind) == (mass, "default")
    assert ("twistlocks" in warnings_of(trace)) == ("container" in kind)


@pytest.mark.parametrize("others", [(), (group(1, 0.5, 3.3, 1.1),)])
def test_each_remedy_just_passes(others):
    found = cargo(group(2), *others, mass="36 t")
    count, mass = round(found["n_required"]), found["w_max"]
    assert [lashed(group(each), *others, mass="36 t").verdict for each in (count - 1, count)] == ["fail", "pass"]
    assert [lashed(group(2), *others, mass=f"{mass * each} t").verdict for each in (1.001, 0.999)] == ["fail", "pass"]
    assert found["BL_1_required"] == pytest.approx(4 * max(found["T_1_tipping"], found["T_1_sliding"]))


def test_a_hook_on_a_cloverleaf_halves_the_strength_and_fails():
    trace = lashed(group(12, more=', fitting = "hook-on-cloverleaf"'))
    assert trace.values["lashing.s.c.T_a1"].to("tf") == pytest.approx(2)
    assert [key for key, check in trace.checks.items() if not check.passed] == ["lashing.s.c.fitting_1"]


def test_warnings():
    assert "lift off" in warnings_of(lashed(group(), longitudinal="-105 m"))
    assert "one line on the deck" in warnings_of(lashed(group(), group(1, py=3.5)))
    assert "elastic share" in warnings_of(lashed(group(4), group(1, 0.5, 3.3, 1.1), mass="55 t"))
    assert "outside the hull" in warnings_of(lashed(group(), transverse="14 m"))
    assert warnings_of(lashed(group())) == ""


@pytest.mark.parametrize(
    ("groups", "changes", "cause"),
    [
        ((), {}, "no lashings"),
        ((group(),) * 3, {}, "one group of lashings, or two"),
        ((group(pz=0),), {}, "cannot stop the cargo tipping"),
        ((group(py=0),), {"contact": "steel"}, "nothing stops the cargo sliding"),
        ((group(py=0), group(py=0)), {}, "cannot share the load"),
        ((group(), group(more=', axial_stiffness = "9 MN"')), {}, "for both groups"),
        ((group(),), {"ship": SHIP.replace("1.8 m", "0 m")}, "Metacentric height is “0 m”"),
        ((group(),), {"ship": SHIP + "\nsafety_factor = 3"}, "at least 4"),
        ((group(),), {"deck_height": "", "transverse": "", "longitudinal": ""}, "has no place"),
    ],
)
def test_what_cannot_hold_is_refused(groups, changes, cause):
    assert cause in refusal_of(lashed, *groups, **changes)


def test_a_deck_is_checked_at_its_farthest_corner_and_each_zone_at_its_own():
    ship = 'lpp = "160 m"\nbeam = "26 m"\ngm = "1.6 m"\ndepth = "17 m"\ndraught = "6.8 m"'
    found = numbers_of(sample("ferry-decks"), "lashing.roro.truck.upper")
    corner = cargo(ship=ship, deck_height="17 m", transverse="10.5 m", longitudinal="-66 m")
    inner = cargo(ship=ship, deck_height="17 m", transverse="3.5 m", longitudinal="14 m")
    assert found["T_1_sliding"] == pytest.approx(corner["T_1_sliding"])
    assert (found["D_centre.w_max"], found["D_centre.n_required"]) == pytest.approx(
        (inner["w_max"], inner["n_required"])
    )
    assert min(mass for key, mass in found.items() if key.endswith(".w_max")) == pytest.approx(corner["w_max"])


def test_many_cases_get_one_working_unless_all_are_asked_for():
    def worked(trace):
        return [
            block.id for block in trace.chapters[0].blocks if isinstance(block, Working) and block.id.endswith(".F_y")
        ]

    assert worked(sample("ferry-decks")) == ["lashing.roro.chassis.upper.F_y"]
    assert len(worked(edited("ferry-decks", ('area = "open-sea"', 'working = "all"')))) == 5


def test_a_centre_of_buoyancy_above_the_centre_of_gravity_gets_a_warning():
    assert "lashing.s.KB" in warnings_of(lashed(group(), ship=SHIP.replace("3.8", "13.8")))
    assert "not used in this calculation: depth" in warnings_of(lashed(group(), ship=SHIP + '\ndepth = "15 m"'))


def test_the_breaking_load_needed_covers_the_elastic_share():
    found = numbers_of(sample("ferry-lashing"), "lashing.ferry.chassis")
    assert found["BL_2_required"] == pytest.approx(4 * found["T_2_sliding_elastic"])


def test_a_remedy_names_only_the_group_that_fails():
    trace = lashed(group(4, 0.8, 0.9, 1.1), group(1, 0.5, 3.3, 1.1).replace("16 tf", "60 tf"), mass="40 t")
    remedy = trace.chapters[0].conclusion[-1].text.en
    assert "(side lashings)" in remedy and "added" not in remedy
