"""The crew's numbers, weather, wet decks, points, cross lashings and containers.

Expected values are from eqs. (3) to (5), (8) and (18) worked here, or from a project that has the remedy typed in.
"""

import math

import pytest

from calcreport.trace.blocks import Table
from tests.support import numbers_of, refusal_of, warnings_of
from tests.support.lashing import CROSS, SHIP, G, deck, group, lashed, table_of
from tests.support.lashing_rules import BASIS, ON_DECK, english_text_of, forces, lashings_needed, weather_level
from tests.support.moves import has_moved, reachable

CORNERS = [(b, ell) for ell in (66, 46, 26, 14, 34, 54) for b in (3.5, 10.5)]


def crew_rows(trace):
    table = next(each for each in trace.chapters[0].manual if isinstance(each, Table) and "EACH" in each.caption.en)
    return [[getattr(cell, "figure", getattr(cell, "en", cell)) for cell in row[1:]] for row in table.rows]


def expected_row(roll, pitch, fewest=2, most=4):
    numbers = [lashings_needed(*corner, roll, pitch) for corner in CORNERS] + [
        lashings_needed(10.5, 66, roll, pitch, mu=0.3)
    ]
    return [str(max(math.ceil(each), fewest)) if each <= most else "×" for each in numbers]


@pytest.mark.parametrize(("keys", "most", "fewest"), [("", 4, 2), ("min_lashings = 3", 5, 3)])
def test_the_crews_numbers_hold_at_each_level_and_a_zone_that_needs_more_is_closed(keys, most, fewest):
    more = deck() + weather_level("calm", 1, "10 deg", "2 deg") + weather_level("storm", 7, "33 deg", "7 deg")
    trace = lashed(group(), ship=f"{SHIP}\n{keys}", more=more, max_lashings=most * (most > 4), **ON_DECK)
    calm, storm = expected_row(10, 2, fewest, most), expected_row(33, 7, fewest, most)
    assert crew_rows(trace) == [["Waves ≤ 1 m", *calm], ["Waves ≤ 7 m", *storm]]
    assert "×" in storm
    assert trace.values["lashing.s.c.d.weather.calm.D_centre.n_required"].number == 1
    assert "above 7 m have not been evaluated" in english_text_of(trace.chapters[0].manual)
    assert (trace.verdict, trace.checks) == ("pass", lashed(group(), more=deck(), **ON_DECK).checks)


def test_above_calm_levels_the_crew_is_sent_to_the_statutory_numbers():
    trace = lashed(group(), more=deck() + weather_level(), **ON_DECK)
    assert crew_rows(trace)[-1] == ["Standard", *expected_row(25, 5)]
    assert "Above 3 m, or in doubt, use “Standard”" in english_text_of(trace.chapters[0].manual)


def test_a_cargo_at_its_own_position_has_its_numbers_too():
    trace = lashed(group(), more=weather_level(), deck_height="17 m")
    assert [row[:2] for row in crew_rows(trace)] == [
        ["Waves ≤ 3 m", str(math.ceil(lashings_needed(10, 70, 18, 3)))],
        ["Standard", str(math.ceil(lashings_needed(10, 70)))],
    ]


def test_a_level_at_the_statutory_angles_repeats_the_standard_with_two_groups():
    level_row, standard = crew_rows(
        lashed(group(), CROSS, more=deck() + weather_level("a", 4, "25 deg", "5 deg"), **ON_DECK)
    )
    assert level_row[1:] == standard[1:]


@pytest.mark.parametrize(
    ("changes", "limit"), [({"type": "chassis"}, 28), ({}, 25), ({"type": "truck", "mass": "27 t"}, 27)]
)
def test_no_table_shows_a_mass_above_the_limit(changes, limit):
    trace = lashed(group(3), more=deck(), **changes, **ON_DECK)
    (row,) = table_of(trace, "Greatest mass by zone").rows
    shown = [float(cell.figure or trace.values[cell.id].figure) for cell in row[1:]]
    assert shown == [min(math.floor(250 * 3 / lashings_needed(*corner)) / 10, limit) for corner in CORNERS]


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        (weather_level("a", 4) + weather_level("b", 3), "from the lowest waves"),
        (weather_level("a", 3) + weather_level("b", 3), "from the lowest waves"),
        (weather_level("a") + weather_level("b", 4, roll="15 deg"), "whose waves are lower"),
        (weather_level("a") + weather_level("b", 4, pitch="2 deg"), "whose waves are lower"),
        (weather_level(roll="0.31 deg"), "roll"),
        (weather_level(roll="18 rad"), "roll"),
        (weather_level(pitch="0.05 deg"), "pitch"),
        (weather_level(roll="-18 deg"), "roll"),
        (weather_level(height=300), "wave_height"),
        (weather_level(pitch=""), "needs its pitch"),
    ],
)
def test_a_slip_in_the_weather_is_refused(more, cause):
    assert cause in refusal_of(lashed, group(), more=more)


def test_needless_pitch_too_few_fittings_and_high_wet_friction_are_refused():
    assert "No pitch is counted" in refusal_of(lashed, group(), ship=SHIP + '\narea = "平水"', more=weather_level())
    assert "can be fitted" in refusal_of(lashed, group(), max_lashings=3)
    assert "wet_friction" in refusal_of(lashed, group(), ship=SHIP + "\nwet_friction = 0.6")


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"more": weather_level(height=1, roll="3 deg", pitch="9 deg") + BASIS}, "weather.a.theta_p_swapped"),
        ({"more": weather_level(height=6, roll="8 deg") + BASIS}, "weather.a.theta_r_low"),
        ({"ship": SHIP + "\nmin_lashings = 5"}, "c.n_1_few"),
    ],
)
def test_a_doubtful_rule_gets_a_warning(changes, key):
    assert [each.id for each in lashed(group(), **changes).warnings] == [f"lashing.s.{key}"]


@pytest.mark.parametrize(
    ("ship", "more", "is_warned"),
    [
        ("", weather_level(), True),
        ("", weather_level(roll="25 deg", pitch="1 deg"), True),
        ("", weather_level() + 'basis = { wave_height = "Standard", roll = "Study" }', True),
        ("", weather_level() + 'basis = { roll = "Study", pitch = "Study" }', False),
        ("", weather_level(pitch="5 deg") + 'basis = { roll = "Study" }', False),
        ("", weather_level() + BASIS, False),
        ('basis = { weather = "Study" }', weather_level(), False),
        ('basis = { gm = "Booklet" }', weather_level(), True),
        ("min_lashings = 4", weather_level(), False),  # it lowers no number
        ("", weather_level(roll="30 deg", pitch="6 deg"), False),
    ],
)
def test_a_level_that_lowers_a_number_needs_a_basis(ship, more, is_warned):
    trace = lashed(group(), ship=f"{SHIP}\n{ship}", more=deck() + more, **ON_DECK)
    assert [each.id for each in trace.warnings] == ["lashing.s.weather.a.basis"] * is_warned
    assert (
        "The authority may ask for the grounds (guideline" in english_text_of(trace.chapters[0].blocks)
    ) == is_warned


def test_a_level_that_only_opens_a_wet_deck_needs_a_basis():
    trace = lashed(
        group(), ship=SHIP + "\nmin_lashings = 4\nwet_friction = 0.1", more=deck() + weather_level(), **ON_DECK
    )
    eased, standard = (row[1:] for row in crew_rows(trace))
    assert (eased, standard) == (["4"] * 13, ["4"] * 12 + ["×"])
    assert "weather.a.basis" in warnings_of(trace)


def test_a_wet_deck_is_a_sensitivity_and_no_check():
    trace = lashed(group(), more=deck(along='"80 m"'), **ON_DECK)
    assert trace.values["lashing.s.c.d.utilisation_wet"].number == pytest.approx(lashings_needed(10.5, 80, mu=0.3) / 4)
    slippery = lashed(group(), ship=SHIP + "\nwet_friction = 0.1", more=deck(), **ON_DECK)
    assert (slippery.verdict, crew_rows(slippery)[0][-1]) == ("pass", "×")
    assert "on a wet deck" in english_text_of(slippery.chapters[0].conclusion)


def test_weak_points_set_the_allowable_load_and_the_crews_numbers():
    weak, strong = (lashed(group(more=f', point_breaking_load = "{tf} tf"'), more=deck(), **ON_DECK) for tf in (10, 20))
    found = numbers_of(weak, "lashing.s.c")
    assert (weak.verdict, strong.verdict, strong.warnings) == ("fail", "pass", ())
    assert found["T_a1"] == pytest.approx(2.5 * G)
    assert found["d.A_sides.n_required"] == math.ceil(lashings_needed(10.5, 66, allowable=2.5 * G))
    assert found["d.BL_1_required"] == pytest.approx(lashings_needed(10.5, 66, allowable=1))
    assert "BL_1p_weak" in warnings_of(weak)
    assert "BL_1p_proportion" in warnings_of(lashed(group(more=', point_breaking_load = "98 tf"')))


def test_points_that_are_not_given_leave_a_pass():
    trace = lashed(group())
    assert (trace.verdict, trace.checks["lashing.s.points"].passed) == ("pass", None)


def test_cross_lashings_are_offered_as_a_project_that_has_them_would_find():
    trace = lashed(group(3))
    for count in (1, 2):
        found = numbers_of(lashed(group(3), group(count, py=3.4)), "lashing.s.c")
        tensions = [T for key, T in found.items() if key.startswith(("T_1_", "T_2_"))]
        assert trace.values[f"lashing.s.c.utilisation_cross_{count}"].number == pytest.approx(max(tensions) / (4 * G))
    assert "cross lashing(s)" in english_text_of(trace.chapters[0].conclusion)
    assert "cross lashing(s)" not in english_text_of(lashed(group(1), mass="40 t").chapters[0].conclusion)


def test_a_cross_lashings_ratio_is_traced_to_the_width():
    before, after = lashed(group(3)), lashed(group(3), width="2 m")
    key = "lashing.s.c.utilisation_cross_1"
    assert has_moved(before.values[key], after.values[key])
    assert key in reachable(before, ["lashing.s.c.b_c"])


def run_with_container(securing, keys="", on="d"):
    table = '[lashing.s.containers.b]\ntype = "container-20ft"\nwidth = "2.26 m"\ncg_height = "1.3 m"\n'
    return lashed(group(), more=f'{deck()}{table}decks = "{on}"\nsecuring = "{securing}"\n{keys}', **ON_DECK)


def test_two_twistlocks_share_the_load_and_are_checked_only_if_rated():
    F_y, _, M_R = forces(10.5, 66, w=24, h_c=1.3, b_c=2.26)
    unrated = run_with_container("twistlocks")
    found = numbers_of(unrated, "lashing.s.containers.b.d")
    assert (found["Q"], found["P"]) == pytest.approx((F_y / 2, M_R / 4.52))
    rated = [
        run_with_container("twistlocks", f'shear_breaking_load = "{kN} kN"\ntension_breaking_load = "500 kN"')
        for kN in (2 * F_y + 1, 2 * F_y - 1)
    ]
    assert [each.verdict for each in (unrated, *rated)] == ["pass", "pass", "fail"]
    assert "all four corners" in english_text_of(unrated.chapters[0].manual)
    assert "no deck “e”" in refusal_of(run_with_container, "twistlocks", on="e")


@pytest.mark.parametrize(
    ("gap", "ship", "verdict"), [(0, "existing", "pass"), (0.1, "existing", "fail"), (0, "new", "fail")]
)
def test_block_stowage_is_for_an_existing_ship_and_leaves_no_gap(gap, ship, verdict):
    trace = run_with_container("block-stowage", f'gap = "{gap} m"\nship = "{ship}"')
    assert trace.verdict == verdict
    assert ("stopgap" in warnings_of(trace)) == (ship == "existing")


def test_many_cases_are_abridged_but_for_what_fails_or_governs():
    heights = [8 + index / 4 for index in range(23)] + [30, 31]
    more = "".join(deck(f"d{index}", height) for index, height in enumerate(heights))
    short, full = (lashed(group(), ship=SHIP + keys, more=more, **ON_DECK) for keys in ("", '\nworking = "all"'))
    failing = {each.subject for each in short.checks.values() if each.passed is False}
    assert len(failing) == 2
    assert {row[0] for row in table_of(short, "Tension in one").rows} == failing
    named = {row[at] for row in table_of(short, "Positions and forces").rows for at in (0, 4) if row[at]}
    assert len(named) == len(table_of(full, "Tension in one").rows) == 25
    zoned = [each.caption.en for each in short.chapters[0].blocks if isinstance(each, Table)]
    assert [each[-4:-1] for each in zoned if "needed by zone" in each] == ["d23", "d24"]


def test_decks_share_a_page_of_the_manual_only_if_all_on_it_is_the_same():
    more = deck("a") + deck("b", 17.01) + deck("low", 9) + deck("short", along='["-66 m", "53.9 m"]')
    manual = lashed(group(), more=more, **ON_DECK).chapters[0].manual
    titles = [each.text.en for each in manual if getattr(each, "level", 0) == 1]
    assert titles[1:] == ["s: a, b", "s: low", "s: short"]


def test_two_groups_need_in_each_zone_what_a_cargo_at_its_corner_needs():
    groups, ids = (group(), CROSS), [f"{letter}_{strip}" for letter in "ABCDEF" for strip in ("centre", "sides")]
    zones = lashed(*groups, more=deck(), mass="45 t", **ON_DECK).values
    found = [zones[f"lashing.s.c.d.{key}.n_required"].number for key in ids]
    alone = (
        lashed(*groups, mass="45 t", deck_height="17 m", transverse=f"{b} m", longitudinal=f"{ell} m")
        for b, ell in CORNERS
    )
    assert found == [each.values["lashing.s.c.n_required"].number for each in alone]
    assert len(set(found)) > 2


def test_a_container_is_barred_from_weather_that_its_twistlocks_would_not_hold():
    F_y = forces(10.5, 66, 33, 7, w=24, h_c=1.3, b_c=2.26)[0]
    levels = weather_level("calm") + weather_level("storm", 7, "33 deg", "7 deg")
    for spare in (1, -1):
        kN = round(2 * F_y) + spare
        trace = run_with_container(
            "twistlocks", f'shear_breaking_load = "{kN} kN"\ntension_breaking_load = "500 kN"\n{levels}'
        )
        assert trace.verdict == "pass"
        assert trace.values["lashing.s.containers.b.d.weather.storm.utilisation"].number == pytest.approx(2 * F_y / kN)
        assert f"at least {kN} kN in shear" in english_text_of(trace.chapters[0].manual)
        assert ("too weak for “Waves ≤ 7 m”" in english_text_of(trace.chapters[0].manual)) == (spare < 0)
        assert ("too weak at the level “Waves ≤ 7 m”" in english_text_of(trace.chapters[0].conclusion)) == (spare < 0)


@pytest.mark.parametrize(
    ("width", "centre", "extent", "key"),
    [
        (5.9, 1.3, {}, "containers.b.b_c_wide"),
        (2.26, 0.3, {}, "containers.b.h_c_low"),
        (2.26, 1.3, {"along": '["0 m", "66 m"]'}, "decks.d.x_1_origin"),
        (2.26, 1.3, {"across": '["0 m", "10.5 m"]'}, "decks.d.y_1_origin"),
    ],
)
def test_an_unlikely_container_size_or_deck_origin_is_warned_of(width, centre, extent, key):
    box = f'[lashing.s.containers.b]\ntype = "container-20ft"\nwidth = "{width} m"\ncg_height = "{centre} m"\n'
    trace = lashed(group(), more=f'{deck(**extent)}{box}decks = "d"\nsecuring = "twistlocks"', **ON_DECK)
    assert [each.id for each in trace.warnings] == [f"lashing.s.{key}"]
