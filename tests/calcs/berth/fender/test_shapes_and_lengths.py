"""Shapes, rows, the choice of a length, and the levels advised. Expected values are worked by hand, as each shows."""

import pytest

from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.inputs.keys.description import describe
from tests.support import HEADER, conclusion_of, numbers_of, refusal_of, run, warnings_of
from tests.support.fender import UPPER, design, inline, table
from tests.support.moves import reachable

HEADING = "name,height [mm],energy [kJ/m],reaction [kN/m]"
ROWS = ["V-300H,300,22.1,221", "V-400H,400,39.2,294", "V-500H,500,61.3,368", "V-600H,600,88.2,441"]
QUAY = {"structure": "gravity", "crown_level": "3 m", "tide": {"high": "1.8 m", "low": "0 m"}, "fender_spacing": "5 m"}
# The large ship brings 74.56 kJ. Its lowest deck is at 1.9 m and its highest keel at −1.2 m.
LARGE = {"dwt": 5000, "lpp": "100 m", "beam": "16.4 m", "draught": "6.5 m", "light_draught": "3 m", "depth": "8.4 m"}
LARGE |= {"type": "cargo", "velocity": "0.16 m/s", "angle": "6 deg", "parallel_ratio": 0.5}
# The small ship brings 18.45 kJ. Its lowest deck is at 0.8 m and its highest keel at 0.2 m.
SMALL = {"dwt": 700, "lpp": "50 m", "beam": "9.4 m", "draught": "3.6 m", "light_draught": "1.6 m", "depth": "4.4 m"}
SMALL |= {"type": "cargo", "velocity": "0.2 m/s", "angle": "10 deg", "parallel_ratio": 0.5}

UPRIGHT = {"shape": "v", "mounting": "vertical", "levels": {"top": "2.5 m"}}
CHOICE = UPRIGHT | {"catalogue": "m.csv", "lengths": ["1.5 m", "2.0 m", "2.5 m"]}
MODEL = {"height": "0.5 m", "rated_energy": "61.3 kJ/m", "rated_reaction": "368 kN/m", "length": "2 m"}
TWO_ROWS = MODEL | {"shape": "v", "mounting": "horizontal", "rows": 2, "row_spacing": "1.2 m", "face_width": "0.4 m"}
TWO_ROWS |= {"levels": {"top": "1.8 m", "bottom": "1.4 m"}}
PNEUMATIC = {"shape": "pneumatic", "height": "1.5 m", "rated_energy": "153 kJ", "rated_reaction": "579 kN"}
PNEUMATIC |= {"length": "3 m", "rated_deflection": "60 %", "rated_pressure": "132 kPa"}
CONE = {"shape": "cone", "height": "0.7 m", "rated_energy": "150 kJ", "rated_reaction": "400 kN", "panel_area": "2 m^2"}
LIMIT = {"allowable_hull_pressure": "1100 kPa"}


def quay(fender, ship=(), rows=ROWS, heading=HEADING, **berth):
    ships = {"large": LARGE | dict(ship), "small": SMALL | dict(ship)}
    toml = f"{HEADER}[berth]\nq = {inline(QUAY | berth | {'fender': fender, 'ships': ships})}\n"
    return run(toml, {"m.csv": "\n".join([heading, *rows])})


def chosen(trace):
    return trace.values["berth.q.fender"].magnitude, trace.values["berth.q.L_f"].number


def grid(trace):
    rows = table(trace, "Governing ratio").rows
    return [[getattr(cell, "figure", None) or getattr(cell, "en", cell) for cell in row] for row in rows]


def moved(fender, top):
    levels = {key: float(level.split()[0]) for key, level in fender["levels"].items()}
    return fender | {"levels": {key: f"{level + top - levels['top']:.2f} m" for key, level in levels.items()}}


def test_height_and_length_are_chosen_together_with_the_bottom_following():
    """At 2.5 m the bottom is at 0, so the ships meet 1.9 and 0.8 m. V-400H gives 0.9 × 39.2 × 1.9 = 67 kJ, too few.

    At 2 m the small ship meets 0.3 m, on which V-500H gives 16.6 kJ. At 1.5 m it misses the fender.
    """
    trace = quay(CHOICE)
    found = numbers_of(trace, "berth.q")
    assert (chosen(trace), trace.verdict) == (("V-500H", 2.5), "pass")
    expected = {"z_b": 0, "large.h_contact": 1.9, "small.h_contact": 0.8, "large.E_f": 74.5574, "small.E_f": 18.4536}
    expected |= {"large.E_s": 104.823, "small.E_s": 44.136, "large.R_s": 1012, "small.R_s": 1012}
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-5)
    assert grid(trace)[2] == ["V-500H", "0.500", "No contact, NG", "1.11 NG", "0.71 (selected)"]
    assert grid(trace)[3][3] == "0.77 OK"  # 18.45 / (0.9 × 88.2 × 0.3)
    for key in ("small.depth", "z_t", "L_1"):
        assert "berth.q.fender" in reachable(trace, [f"berth.q.{key}"])


@pytest.mark.parametrize("limit", ["700 kN", "1000 kN", "1100 kN"])
@pytest.mark.parametrize("top", ["1.6 m", "2.4 m"])
def test_the_selection_is_the_first_candidate_that_passes_when_checked_alone(top, limit):
    def passes(row, length):
        _, height, energy, reaction = row.split(",")
        model = {"height": f"{height} mm", "rated_energy": f"{energy} kJ/m", "rated_reaction": f"{reaction} kN/m"}
        return quay(UPRIGHT | levels | model | {"length": f"{length} m"}, allowable_reaction=limit).verdict == "pass"

    levels = {"levels": {"top": top}}
    first = next(((row[:6], length) for row in ROWS for length in (1.5, 2, 2.5) if passes(row, length)), None)
    trace = quay(CHOICE | levels, allowable_reaction=limit)
    assert chosen(trace) == first if first else trace.verdict == "fail"


def test_a_catalogues_own_lengths_move_the_bottom_too():
    rows = [f"{row},{length}" for row in ROWS for length in (2, 2.5)]
    trace = quay(CHOICE | {"lengths": None}, rows=rows, heading=f"{HEADING},length [m]")
    assert chosen(trace) == ("V-500H 2.5 m", 2.5)


def test_grades_are_chosen_with_the_lengths_and_make_the_columns_where_the_length_is_fixed():
    rows, heading = ["V,400,39.2,294,soft", "V,400,47,353,hard", "W,500,61.3,368,soft"], f"{HEADING},grade"
    assert chosen(quay(CHOICE, rows=rows, heading=heading)) == ("V hard", 2.5)  # 0.9 × 47 × 1.9 = 80.4 kJ
    trace = quay(CHOICE | {"lengths": None, "length": "2.5 m"}, rows=rows, heading=heading)
    assert grid(trace) == [["V", "0.400", "1.11 NG", "0.93 (selected)"], ["W soft", "0.500", "0.71 OK", "–"]]


@pytest.mark.parametrize(("rule", "expected"), [("price", ("V-600H", 2)), ("size", ("V-500H", 2.5))])
def test_the_cheapest_is_selected_on_request(rule, expected):  # 2 m × 120,000 is less than 2.5 m × 100,000
    rows = [f'{row},"{price}"' for row, price in zip(ROWS, ("1", "2", "100,000", "¥120,000"), strict=True)]
    trace = quay(CHOICE | {"select_by": rule}, rows=rows, heading=f"{HEADING},価格 [円/m]")
    assert chosen(trace) == expected
    assert "価格" not in warnings_of(trace)


def test_prices_are_needed_and_read_only_on_request():
    unpriced = {"rows": [f"{row},ask" for row in ROWS], "heading": f"{HEADING},price"}
    assert quay(CHOICE, **unpriced).verdict == "pass"
    assert "“ask” cannot be read" in refusal_of(quay, CHOICE | {"select_by": "price"}, **unpriced)
    assert "price" in refusal_of(quay, CHOICE | {"select_by": "price"})


@pytest.mark.parametrize("heading", ["面圧 [kPa]", "hull pressure [kPa]", "pressure"])
def test_a_column_of_other_pressures_is_not_read_as_the_rated_pressure(heading):
    trace = quay(CHOICE, rows=[f"{row},n/a" for row in ROWS], heading=f"{HEADING},{heading}")
    assert trace.verdict == "pass" and "berth.q.p_cat" not in trace.values


def test_a_pneumatic_fender_is_selected_by_its_own_pressure_and_diameter():  # 1.1 × 1,100 kPa is over the limit
    heading = "name,diameter [m],energy [kJ],reaction [kN],rated_pressure [kPa]"
    rows = ["weak,1,45,257,122", "hard,1.2,90,400,1100", "fit,1.5,153,579,132", "tall,2,308,875,128"]
    trace = quay({"shape": "pneumatic", "catalogue": "m.csv"}, LIMIT, rows, heading)
    assert [row[2] for row in grid(trace)] == ["1.84 NG", "1.10 NG", "0.54 (selected)", "1.25 NG"]


def test_the_grid_of_a_long_catalogue_is_cut_down_around_the_selection():
    rows = [f"M{i},{300 + 5 * i},{20 + i},{300 + 5 * i}" for i in range(60)]
    cells = grid(quay(CHOICE | {"lengths": [f"{1 + i / 4} m" for i in range(8)]}, rows=rows))
    assert (len(cells), len(cells[0])) == (9, 2 + 5)
    assert any("selected" in cell for cell in cells[4])


def test_where_none_passes_the_nearest_is_named_with_what_stops_it():  # 1.1 × 441 × 2 = 970 kN, against 950
    said = conclusion_of(quay(CHOICE, allowable_reaction="950 kN"))
    assert "nearest is V-600H × 2.0 m" in said and "“Reaction”" in said and "1.02" in said


@pytest.mark.parametrize(
    ("ship", "cause"),
    [({"depth": "3 m"}, "not more than the draught"), ({"bow_radius": "2 m"}, "passes between")],
)
def test_an_input_error_in_a_trial_is_reported_as_that_error(ship, cause):
    assert cause in refusal_of(quay, CHOICE | {"rated_deflection": "45 %"}, ship, rows=ROWS[:1])


def test_two_horizontal_rows():
    """The faces are from 1.8 to 1.4 m and from 0.6 to 0.2 m. The large ship always covers both.

    The small one covers only the lower when laden at low water, and both at high water.
    """
    trace = quay(TWO_ROWS, LIMIT)
    found = numbers_of(trace, "berth.q")
    expected = {"z_t2": 0.6, "z_b2": 0.2, "large.rows_covered": 2, "small.rows_covered": 1, "small.rows_met": 2}
    expected |= {"large.E_s": 0.9 * 61.3 * 4, "small.E_s": 0.9 * 61.3 * 2, "small.R_s": 1.1 * 368 * 4}
    expected |= {"small.p_hull": 1.1 * 368 / 0.4, "large.F_shear": 0.4 * 1.1 * 368 * 4}
    assert {key: found[key] for key in expected} == pytest.approx(expected)
    assert trace.verdict == "pass"
    assert "berth.q.small.R_s" in reachable(trace, ["berth.q.n_rows"])


def test_a_row_that_is_partly_covered_gives_reaction_but_no_energy():  # the lower face is from 0.9 to 0.5 m
    trace = quay(moved(TWO_ROWS, 2.1))
    found = numbers_of(trace, "berth.q")
    assert [found[key] for key in ("small.E_s", "large.E_s", "large.R_s")] == pytest.approx([0, 110.34, 1619.2])
    assert trace.checks["berth.q.small.contact"].passed is False


def test_a_row_that_no_state_meets_gives_no_reaction():  # the small ship's highest deck is at 4.6 m
    fender = TWO_ROWS | {"row_spacing": "4.4 m", "levels": {"top": "5.1 m", "bottom": "4.7 m"}}
    assert numbers_of(quay(fender), "berth.q")["small.R_s"] == pytest.approx(1.1 * 368 * 2)


@pytest.mark.parametrize(("height", "is_met"), [("1.5 m", True), ("1.7 m", False)])
def test_a_pneumatic_fender_floats_and_presses_with_its_air(height, is_met):  # the least freeboard is 0.8 m
    trace = quay(PNEUMATIC | {"height": height}, LIMIT)
    found = numbers_of(trace, "berth.q.small")
    assert [found[key] for key in ("E_s", "R_s", "p_hull")] == pytest.approx([137.7, 636.9, 145.2])
    assert trace.checks["berth.q.small.contact"].passed is is_met
    assert trace.verdict == ("pass" if is_met else "fail")
    assert not {"depth", "levels", "shape"} & {each.id.rpartition(".")[2] for each in trace.warnings}


@pytest.mark.parametrize("fender", [CHOICE, moved(TWO_ROWS, 2.1), PNEUMATIC | {"height": "2 m"}])
def test_a_shape_with_no_panel_has_no_word_of_one_or_of_a_missing_curve(fender):
    trace = quay(fender, LIMIT)
    everything = repr((trace.chapters, trace.checks, trace.values))
    assert "受衝板" not in everything and "性能曲線の入力がない" not in everything


def test_only_the_key_that_a_v_type_cannot_have_speaks_of_a_panel():
    fields = describe(Fender).fields
    assert [key for key, field in fields.items() if "受衝板" in field.title.ja + field.help.ja] == ["panel_area"]


@pytest.mark.parametrize(
    ("fender", "ship", "low", "high"),
    [
        # The ships need 74.56 / 55.17 = 1.351 m and 0.334 m: from 0.2 + 0.334, to 0.8 − 0.334 + 2.
        (MODEL | UPRIGHT, {}, 0.54, 2.46),
        # The small ship must cover one row: from 0.2 + 0.4, to 0.8 + 1.2.
        (moved(TWO_ROWS, 2.1), {}, 0.6, 2.0),
        (moved(TWO_ROWS, 2.1) | {"rows": None, "row_spacing": None}, {}, 0.6, 0.8),
        # 440 kN on a panel 1 m wide needs 0.4 m at 1,100 kPa: from 0.2 + 0.4, to 0.8 − 0.4 + 2.
        (CONE | {"levels": {"top": "2.7 m", "bottom": "0.7 m"}}, LIMIT, 0.6, 2.4),
    ],
)
def test_the_levels_advised_pass_and_those_just_outside_do_not(fender, ship, low, high):
    trace = quay(fender, ship)
    found = numbers_of(trace, "berth.q")
    assert (trace.verdict, found["z_t_min"], found["z_t_max"]) == ("fail", low, high)
    assert "gives every ship the contact" in conclusion_of(trace)
    verdicts = [quay(moved(fender, top), ship).verdict for top in (low - 0.01, low, high, high + 0.01)]
    assert verdicts == ["fail", "pass", "pass", "fail"]


def test_where_no_level_serves_the_face_that_would_is_given():  # the small ship leaves only 0.2 to 0.8 m
    fender = MODEL | {"mounting": "horizontal", "levels": {"top": "1 m", "bottom": "0.3 m"}}
    assert "no level serves all the ships" in conclusion_of(quay(fender))


def test_a_failed_selection_gives_levels_at_which_it_succeeds():
    trace = quay(moved(CHOICE, 3.4))
    assert trace.checks["berth.q.selection"].passed is False
    assert "too little is met" in conclusion_of(trace)
    for key in ("z_t_min", "z_t_max"):
        assert quay(moved(CHOICE, trace.values[f"berth.q.{key}"].number)).verdict == "pass"


@pytest.mark.parametrize(
    ("fender", "cause"),
    [
        (CHOICE | {"lengths": ["1500 m"]}, "at most 20 m"),
        (CHOICE | {"lengths": ["1.5 mm"]}, "at least 0.1 m"),
        (CHOICE | {"lengths": ["2 m", "2000 mm"]}, "all differ"),
        (CHOICE | {"length": "2 m"}, "either"),
        (CHOICE | {"mounting": None}, "bottom"),
        (CHOICE | {"mounting": "horizontal"}, "bottom"),
        (CHOICE | {"panel_area": "2 m^2"}, "does not belong"),
        (CHOICE | {"levels": {"top": "2.5 m", "bottom": "0.7 m"}}, "has that length"),
        (CHOICE | {"rows": 2, "row_spacing": "1 m"}, "only for horizontal"),
        (MODEL | UPRIGHT | {"length": None, "lengths": ["2 m"]}, "selecting from"),
        (MODEL | {"shape": "cone", "length": None}, "rated as a whole"),
        (MODEL | {"rated_pressure": "130 kPa"}, "only for a pneumatic"),
        (CONE | {"mounting": "vertical"}, "does not belong"),
        (CONE | {"shape": "v", "panel_area": None}, "give the fender's length"),
        (PNEUMATIC | {"levels": {"top": "2 m", "bottom": "0 m"}}, "does not belong"),
        (PNEUMATIC | {"rated_pressure": "0.13 kPa"}, "at least 10"),
        (TWO_ROWS | {"row_spacing": "0.3 m"}, "overlap"),
        (TWO_ROWS | {"levels": {"top": "1.8 m", "bottom": "0.2 m"}}, "overlap"),
        (TWO_ROWS | {"levels": {"top": "1.4 m", "bottom": "1.8 m"}}, "not below its top"),
        (TWO_ROWS | {"row_spacing": "1200 m"}, "at most 10 m"),
        (TWO_ROWS | {"row_spacing": None}, "two or more rows"),
        (TWO_ROWS | {"levels": None}, "two or more rows"),
        (TWO_ROWS | {"rows": 1}, "number of rows"),
    ],
)
def test_slips_are_refused(fender, cause):
    assert cause in refusal_of(quay, fender)


def test_lengths_are_refused_for_a_catalogue_of_whole_fenders():
    assert "rated per metre" in refusal_of(quay, CHOICE, heading=HEADING.replace("/m", ""))


@pytest.mark.parametrize(
    ("fender", "key"),
    [
        (moved(MODEL | UPRIGHT, -2.5), "z_t_low"),
        (moved(MODEL | UPRIGHT, -2.5), "z_b_low"),
        (moved(MODEL | UPRIGHT, 3.2), "z_t_above_crown"),
        (TWO_ROWS | {"row_spacing": "0.45 m"}, "s_r_small"),
        (PNEUMATIC | {"rated_energy": "400 kJ"}, "shape"),
        (PNEUMATIC | {"height": "2.5 m"}, "H_above_crown"),
    ],
)
def test_doubtful_inputs_are_warned_of(fender, key):
    assert f"berth.q.{key}" in {each.id for each in quay(fender).warnings}


def test_the_what_if_on_a_factor_covers_every_check_that_follows_the_reaction():
    """With an ageing factor of 0.8 two fenders give 1,739 kN. With 1 they give 2,173 kN, over the block's 2,000."""
    keys = {"fenders_in_contact": 2, "factors": {"ageing": {"energy": 0.99, "reaction": 0.8}}}
    trace = design(allowable_block_reaction="2000 kN", **keys)
    assert trace.values["berth.q.a.R_sum"].number == pytest.approx(1600 * UPPER * 0.8 / 1.02)
    assert "Summed reaction" in warnings_of(trace)
    assert "Summed reaction" not in warnings_of(design(allowable_block_reaction="2200 kN", **keys))


def test_the_what_if_on_a_factor_covers_the_pressure_at_the_least_contact():
    """Half of the 6 m² is met. That gives 290 kPa with the factor of 0.8, and 362 kPa with 1."""
    trace = design(
        tide={"high": "2 m", "low": "0 m"},
        fender={"panel_area": "6 m^2", "levels": {"top": "3 m", "bottom": "1 m"}},
        ship={"depth": "7.6 m", "light_draught": "4 m", "allowable_hull_pressure": "300 kPa"},
        factors={"ageing": {"energy": 0.99, "reaction": 0.8}},
    )
    assert trace.verdict == "pass" and "Hull pressure at the least contact" in warnings_of(trace)


def small_ship_on_rows(high, **fender):
    """The small ship, 4.4 m deep, whose keel rises from −3.6 m to 1.6 m below high water."""
    berth = QUAY | {"crown_level": "7 m", "tide": {"high": high, "low": "0 m"}, "ships": {"small": SMALL}}
    return run(f"{HEADER}[berth]\nq = {inline(berth | {'fender': TWO_ROWS | fender})}\n")


def test_the_fewest_rows_are_counted_between_the_four_states_too():
    # Rows at 4.2 to 4.6 m, 2.0 to 2.4 m, −0.2 to 0.2 m and −2.4 to −2.0 m. The four keels, −3.6, −1.6, −0.6 and 1.4 m,
    # each have two rows within 4.4 m above them. A keel at −2.2 m has only the third.
    rows = {"rows": 4, "row_spacing": "2.2 m", "levels": {"top": "4.6 m", "bottom": "4.2 m"}}
    found = numbers_of(small_ship_on_rows("3 m", **rows), "berth.q.small")
    assert [found[f"rows_covered_{number}"] for number in (1, 2, 3, 4)] == [2, 2, 2, 2]
    assert (found["rows_covered"], found["E_s"]) == (1, pytest.approx(0.9 * 61.3 * 2))


def test_contact_fails_where_the_hull_passes_between_two_rows():
    # Rows at 4.4 to 4.8 m and −0.4 to 0 m. The four keels, −3.6, −1.6, 0.9 and 2.9 m, each cover one. At 0 m, none.
    rows = {"row_spacing": "4.8 m", "levels": {"top": "4.8 m", "bottom": "4.4 m"}}
    trace = small_ship_on_rows("4.5 m", **rows)
    assert numbers_of(trace, "berth.q.small")["h_contact"] == pytest.approx(0.4)
    assert [trace.checks[f"berth.q.small.{key}"].passed for key in ("contact", "energy")] == [False, False]


def test_a_horizontal_fender_is_held_to_its_levels_and_spacing():
    assert "only 0.4000 m apart" in refusal_of(quay, TWO_ROWS | {"face_width": "0.8 m"})
    assert "would overlap" in refusal_of(quay, TWO_ROWS, fender_spacing="1.9 m")
    thin = TWO_ROWS | {"face_width": None, "levels": {"top": "1.8 m", "bottom": "1.79 m"}}
    assert "little for the face" in warnings_of(quay(thin))
    assert "only assumed to meet" in warnings_of(quay(MODEL | {"shape": "v", "mounting": "horizontal"}))
    assert "hardly above" in warnings_of(quay(TWO_ROWS, tide={"high": "1.8 mm", "low": "0 m"}))


@pytest.mark.parametrize(("factor", "is_warned"), [(1.0, True), (0.6, False)])
def test_an_angle_factor_answers_for_uneven_compression_only_if_it_reduces_the_energy(factor, is_warned):
    # 2 m × tan 10° = 0.35 m, which is more than half the height.
    plain = {"energy": 1.0, "reaction": 1.0}
    factors = {"angle": plain | {"energy": factor}, "velocity": plain, "temperature": plain}
    assert ("small.theta_uneven" in warnings_of(quay(TWO_ROWS | {"factors": factors}, pattern="B"))) == is_warned
