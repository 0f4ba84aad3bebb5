"""Tensions, checks and refusals. Expected values are from the guideline, or its equations solved here by NumPy."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcreport.trace.blocks import Figure, Reference, Working
from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.lashing import CROSS, SHIP, G, deck, group, lashed, table_of
from tests.support.moves import has_moved, reachable


def cargo(*groups, **changes):
    return numbers_of(lashed(*groups or [group()], **changes), "lashing.s.c")


spans = st.integers(2, 30).map(lambda tenths: tenths / 10)
groups = st.tuples(st.integers(1, 5), spans, spans, spans, st.integers(1000, 20000))


@settings(max_examples=30)
@given(groups, groups, st.booleans())
def test_tensions_of_two_groups_satisfy_equilibrium(first, second, two_materials):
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


def test_a_heavy_vehicle_needs_the_guidelines_eight_lashings():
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
    assert [key for key, check in trace.checks.items() if check.passed is False] == ["lashing.s.c.fitting_1"]


def test_unsafe_positions_and_arrangements_are_warned_of_and_sound_ones_are_not():
    assert "lift off" in warnings_of(lashed(group(), longitudinal="-105 m"))
    assert "one line on the deck" in warnings_of(lashed(group(), group(1, py=3.5)))
    assert "elastic share" in warnings_of(lashed(group(4), group(1, 0.5, 3.3, 1.1), mass="55 t"))
    assert "outside the hull" in warnings_of(lashed(group(), transverse="14 m"))
    assert "lashing.s.c.l:" in warnings_of(lashed(group(), longitudinal="109 m"))
    assert "below the centre of rotation" in warnings_of(lashed(group(), deck_height="5 m"))
    assert "one material" in warnings_of(lashed(group(), CROSS.replace("16 tf", "20 tf")))
    assert warnings_of(lashed(group())) == warnings_of(lashed(group(), CROSS)) == ""


@pytest.mark.parametrize(
    ("groups", "changes", "cause"),
    [
        ((), {}, "no lashings"),
        ((group(),) * 3, {}, "one group of lashings, or two"),
        ((group(pz=0),), {}, "cannot stop the cargo tipping"),
        ((group(py=0),), {"contact": "steel"}, "nothing stops the cargo sliding"),
        ((group(), group(py=0, pz=0)), {}, "holds nothing across"),
        ((group(py=0), group(py=0)), {}, "cannot share the load"),
        ((group(), group(more=', axial_stiffness = "9 MN"')), {}, "for both groups"),
        ((group(),), {"ship": SHIP.replace("1.8 m", "0 m")}, "Metacentric height is “0 m”"),
        ((group(),), {"ship": SHIP + "\nsafety_factor = 3"}, "at least 4"),
        ((group(),), {"deck_height": "", "transverse": "", "longitudinal": ""}, "has no place"),
    ],
)
def test_what_cannot_hold_is_refused(groups, changes, cause):
    assert cause in refusal_of(lashed, *groups, **changes)


@pytest.mark.parametrize("groups", [(group(),), (group(2), CROSS)])
def test_a_deck_is_checked_at_its_farthest_corner_and_each_zone_at_its_own(groups):
    found = numbers_of(lashed(*groups, more=deck()), "lashing.s.c.d")
    corner = cargo(*groups, deck_height="17 m", transverse="10.5 m", longitudinal="-66 m")
    inner = cargo(*groups, deck_height="17 m", transverse="3.5 m", longitudinal="14 m")
    assert found["T_1_sliding"] == pytest.approx(corner["T_1_sliding"])
    for key in ("w_max", "n_required"):
        assert (found[f"D_centre.{key}"], found[f"A_sides.{key}"]) == pytest.approx((inner[key], corner[key]))


def test_a_lopsided_deck_has_three_strips_with_boundaries_to_a_tenth_of_a_metre():
    found = numbers_of(lashed(group(), more=deck(along='"50 m"', across='["-11 m", "6 m"]')), "lashing.s.c.d")
    assert (found["b"], found["l"]) == (11, 50)
    for strip, b in {"port": 11, "centre": 5.3, "starboard": 6}.items():
        expected = cargo(deck_height="17 m", transverse=f"{b} m", longitudinal="33.3 m")
        assert found[f"B_{strip}.w_max"] == pytest.approx(expected["w_max"])


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("c.n_1", {"side": group(1)}),
        ("c.BL_2", {"added": CROSS.replace("16 tf", "2 tf")}),
        ("c.fitting_1", {"side": group(more=', fitting = "hook-on-cloverleaf"')}),
        ("c.contact", {"contact": "steel"}),
        ("c.type", {"type": "chassis"}),
        ("area", {"ship": SHIP + '\narea = "smooth-water"'}),
        ("decks.d.x_2", {"more": deck(along='["-66 m", "30 m"]')}),
        ("decks.d.y_2", {"more": deck(across='"6 m"')}),
        ("decks.d.H_d", {"more": deck(height=12)}),
    ],
)
def test_every_value_that_an_input_moves_is_traced_to_it(key, changes):
    def trace(side=group(), added=CROSS, **changes):  # noqa: B008 - it is a string
        return lashed(side, added, **{"mass": "", "type": "truck", "more": deck()} | changes)

    before, after = trace(), trace(**changes).values
    moved = {each for each, value in before.values.items() if each in after and has_moved(value, after[each])}
    assert any("_centre" in each for each in moved)
    assert moved <= reachable(before, [f"lashing.s.{key}"])


def test_many_cases_get_one_working_unless_all_are_asked_for():
    def worked(heights, ship=SHIP):
        trace = lashed(group(), ship=ship, more="".join(deck(f"d{each}", each) for each in heights))
        return [each.id for each in trace.chapters[0].blocks if isinstance(each, Working) and each.id.endswith(".F_y")]

    assert len(worked((10, 25))) == 3
    assert worked((10, 25, 12)) == ["lashing.s.c.d25.F_y"]
    assert len(worked((10, 25, 12), SHIP + '\nworking = "all"')) == 4


def test_one_group_matches_the_guidelines_equations():
    found = cargo(group(3, 0.6, 0.9, 1.2), transverse="-10 m")
    roll, pitch, p = math.radians(25), math.radians(5), math.hypot(0.6, 0.9, 1.2)
    rolling = roll * (math.tau / (0.7 * 27 / math.sqrt(1.8))) ** 2
    pitching = pitch * (math.tau / (0.5 * math.sqrt(180))) ** 2
    F_y = 25 * (G * math.sin(roll) + (17.5 + 2 - 7.7) * rolling)
    F_z = 25 * (G * math.cos(roll) - 10 * rolling - 70 * pitching)
    M_R = 2 * F_y - 1.2 * F_z
    expected = {"F_y": F_y, "F_z": F_z, "M_R": M_R, "M_A": M_R, "F_A": F_y, "T_a1": 4 * G}
    expected |= {"T_1_tipping": M_R * p / (3 * 3.3 * 1.2), "T_1_sliding": (F_y - 0.4 * F_z) * p / (3 * 1.38)}
    assert {key: found[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize("groups", [(group(),), (group(), CROSS)])
def test_a_slack_lashing_is_clamped_by_its_formula_and_sets_no_limit(groups):
    taut, slack = lashed(*groups), lashed(*groups, ship=SHIP + '\narea = "smooth-water"', more=deck())
    for key in ("lashing.s.c.T_1_tipping", "lashing.s.c.T_1_sliding"):
        assert taut.values[key].origin.is_never_negative
        assert slack.values[key].number == 0
    found = numbers_of(slack, "lashing.s.c")
    assert (found["n_required"], found["d.A_sides.n_required"]) == (1, 1)
    assert not {"w_max", "d.A_sides.w_max", "M_A", "F_A"} & found.keys()
    assert table_of(slack, "breaking load needed").rows[0][-1] == Reference("lashing.s.c.w")


def test_remedies_are_traced_and_rounded_to_the_safe_side():
    trace = lashed(group(2))
    *_, load, mass = table_of(trace, "breaking load needed").rows[0]
    BL, w_max = (trace.values[f"lashing.s.c.{key}"] for key in ("BL_1_required", "w_max"))
    kN, tf = (math.ceil(each * 10) / 10 for each in (BL.number, BL.number / G))
    assert load == Reference(BL.id, figure=f"{kN} ({tf} tf)")
    assert mass == Reference(w_max.id, figure=str(math.floor(w_max.number * 10) / 10))


def test_no_number_is_offered_where_none_passes():
    trace = lashed(group(py=0), group(1, 0.5, 2.4, 1.1), mass="40 t")  # only the added lashing resists sliding
    assert "lashing.s.c.n_required" not in trace.values
    assert "To remedy it, use a breaking load" in trace.chapters[0].conclusion[-1].text.en


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"more": deck(along='["5 m", "5 m"]')}, "[lesser, greater]"),
        ({"more": deck(across='"-5 m"')}, "[lesser, greater]"),
        ({"more": deck(along='["1 m", "2 m", "3 m"]')}, "two ends"),
        ({"more": deck(more='cargo = ["x"]')}, "no cargo “x”"),
        ({"mass": ""}, "mass"),
        ({"transverse": ""}, "transverse"),
        *(({"ship": SHIP.replace(f"{key} =", "#")}, key) for key in ("lpp", "beam", "gm", "kb")),
        ({"ship": 'roll_period = "12 s"\npitch_period = "6 s"\ndepth = "16 m"'}, "draught"),
    ],
)
def test_what_is_missing_or_out_of_order_is_refused(changes, cause):
    assert cause in refusal_of(lashed, group(), **changes)


@pytest.mark.parametrize(
    ("ship", "warning"),
    [
        (SHIP.replace("3.8", "11.6"), "lashing.s.KB"),
        (SHIP + '\ndraught = "3.5 m"', "lashing.s.KB"),
        (SHIP + '\ndepth = "15 m"', "not used in this calculation: depth"),
        (SHIP + '\nroll_period = "15 s"', "not used in this calculation: gm"),
        (SHIP + '\npitch_period = "6 s"\narea = "平水"', "not used in this calculation: pitch_period"),
    ],
)
def test_doubtful_particulars_of_the_ship_get_a_warning(ship, warning):
    assert warning in warnings_of(lashed(group(), ship=ship))


def test_the_breaking_load_needed_covers_the_elastic_share():
    found = cargo(group(3), CROSS)
    assert found["BL_2_required"] == pytest.approx(4 * found["T_2_sliding_elastic"])


def test_a_remedy_names_only_the_group_that_fails():
    trace = lashed(group(4, 0.8, 0.9, 1.1), group(1, 0.5, 3.3, 1.1).replace("16 tf", "60 tf"), mass="40 t")
    remedy = trace.chapters[0].conclusion[-1].text.en
    assert "(side lashings)" in remedy and "added" not in remedy


def test_each_group_is_checked_against_its_own_allowable_load():
    trace = lashed(group(6), CROSS.replace("16 tf", "0.6 tf"))
    assert trace.checks["lashing.s.c.sliding_1"].passed and not trace.checks["lashing.s.c.sliding_2"].passed
    count = round(trace.values["lashing.s.c.n_required"].number)
    traces = [lashed(group(each), CROSS.replace("16 tf", "0.6 tf")) for each in (count - 1, count)]
    assert ["elastic share" in warnings_of(each) for each in traces] == [True, False]
    assert traces[1].verdict == "pass"


def test_an_upright_added_lashing_takes_none_of_the_sliding():
    assert cargo(group(), group(1, py=0))["T_2_sliding"] == 0


def test_the_area_selects_the_normal_force_and_the_count_rests_on_its_search():
    values = lashed(group(), CROSS).values
    assert values["lashing.s.c.F_z"].selected_by == ("lashing.s.area",)
    assert {"lashing.s.c.F_y", "lashing.s.c.n_2", "lashing.s.c.T_a2"} <= set(
        values["lashing.s.c.n_required"].operand_ids
    )


def test_the_governing_case_is_named_and_its_plan_marks_the_zones_that_fall_short():
    chapter = lashed(group(3), more=deck("high", 25)).chapters[0]
    assert "governing case is “c, high”" in chapter.conclusion[0].text.en
    plan = [each for each in chapter.blocks if isinstance(each, Figure)][-1]
    notes = [each.text.en.split()[1:] for each in plan.panels[0].labels if ": " in each.text.en]
    assert {(int(each[0]) > 3, "×" in each) for each in notes} == {(True, True), (False, False)}
