"""A fender with no panel, which the hull meets in part. Expected values are worked by hand, as each test shows."""

import pytest

from tests.support import conclusion_of, numbers_of, refusal_of, warnings_of
from tests.support.fender import LOWER, UPPER, design, prose
from tests.support.moves import reachable

# The side's top is at 2.0 m at its lowest, and the keel at −2.0 m at its highest.
SITE = {"tide": {"high": "2 m", "low": "0 m"}}
HULL = {"depth": "7.6 m", "light_draught": "4 m"}
PER_METRE = {"rated_energy": "220 kN*m/m", "rated_reaction": "400 kN/m", "length": "2 m"}  # 440 kJ and 800 kN in all
RISK = {"berthings_per_year": 100, "limit": "1 %"}
CATALOGUE = dict.fromkeys(("height", "rated_energy", "rated_reaction")) | {"catalogue": "m.csv"}
MODELS = "name,height [mm],energy [kJ/m],reaction [kN/m]\nlow,1000,220,400\nhigh,1500,495,600"
LENGTHS = (
    "name,height [mm],length [m],energy [kJ/m],reaction [kN/m]\nV,1000,2,220,400\nV,1000,3,220,400\nW,1500,3,495,600"
)


def quay(top=None, bottom=None, fender=(), ship=(), **keys):
    levels = {"levels": {"top": f"{top} m", "bottom": f"{bottom} m"}} if top is not None else {}
    return design(fender=PER_METRE | levels | dict(fender), ship=HULL | dict(ship), **SITE | keys)


def outcomes(trace):
    return {key.removeprefix("berth.q."): each.passed for key, each in trace.checks.items()}


def warned(trace):
    return {each.id.removeprefix("berth.q.") for each in trace.warnings}


@pytest.mark.parametrize("mounting", [None, "vertical", "縦付け"])
@pytest.mark.parametrize(("top", "met"), [(2, 2), (2.5, 1.5), (3.7, 0.3), (3.99, 0.01), (4.5, 0), (-1.5, 0.5)])
def test_an_upright_fender_absorbs_where_it_is_met_and_reacts_on_its_whole_length(top, met, mounting):
    trace = quay(top, round(top - 2, 2), {"mounting": mounting})
    found = numbers_of(trace, "berth.q.a")
    assert trace.values["berth.q.mounting"].magnitude == "vertical"
    assert (found["E_s"], found["R_s"]) == pytest.approx((LOWER * 220 * met, UPPER * 800))
    assert found["V_E"] == pytest.approx(0.2 * (LOWER * 220 * met / found["E_f"]) ** 0.5)
    assert outcomes(trace)["a.contact"] is (met > 0)
    assert outcomes(trace)["a.energy"] is (LOWER * 220 * met >= found["E_f"])


def test_each_ship_has_its_own_contact():
    trace = quay(3, 1, other=HULL | {"depth": "8.1 m"})
    assert [trace.values[f"berth.q.{ship}.E_s"].number for ship in "ab"] == pytest.approx([LOWER * 220, LOWER * 330])


@pytest.mark.parametrize("keys", [{}, {"stiffness": "5000 kN/m"}], ids=["rigid", "flexible"])
def test_a_fender_met_in_part_gives_the_energy_results_of_one_as_long_as_the_contact(keys):
    keys = keys | {"ship": {"risk": RISK, "velocity": "0.15 m/s"}, "mooring": {"deflection": "40 %"}}
    part = numbers_of(quay(2.5, 0.5, **keys), "berth.q")
    short = numbers_of(quay(fender={"length": "1.5 m"}, **keys), "berth.q")
    whole = numbers_of(quay(**keys), "berth.q")
    for key in ("a.E_s", "a.V_E", "a.p_exceed", "a.deflection", "R_b", *["a.E_total"] * ("stiffness" in keys)):
        assert part[key] == pytest.approx(short[key]), key
    for key in ("a.R_s", "a.P", "a.F_shear", "f_high"):
        assert part[key] == pytest.approx(whole[key]), key


@pytest.mark.parametrize("levels", [(4.5, 2.5), (2.2, 1.7)], ids=["upright", "lying"])
def test_with_nothing_compressed_nothing_that_needs_energy_passes(levels):
    keys = {"stiffness": "5000 kN/m", "mooring": {"deflection": "40 %"}, "ship": {"risk": RISK}}
    trace = quay(*levels, {"tolerance": "2 %"}, **keys)
    expected = {"a.contact": False, "a.energy": False, "a.risk": False, "moored_deflection": None}
    assert expected.items() <= outcomes(trace).items()
    assert "mounting level" in conclusion_of(trace) and "another model" not in conclusion_of(trace)


@pytest.mark.parametrize("mounting", [None, "horizontal"])
@pytest.mark.parametrize(("top", "is_covered"), [(1.5, True), (2, True), (2.01, False), (-1.6, False)])
def test_a_horizontal_fender_absorbs_energy_only_if_it_is_wholly_covered(top, is_covered, mounting):
    trace = quay(top, round(top - 0.5, 2), {"mounting": mounting})
    found = numbers_of(trace, "berth.q.a")
    assert trace.values["berth.q.mounting"].magnitude == "horizontal"
    assert (found["E_s"], found["R_s"]) == pytest.approx((LOWER * 440 * is_covered, UPPER * 800))
    assert outcomes(trace)["a.contact"] is is_covered


@pytest.mark.parametrize(
    ("top", "bottom", "fender", "cause"),
    [
        (2, 0.5, {}, "contradicts its length"),
        (2, -1, {}, "contradicts its length"),
        (2, 1.5, {"mounting": "vertical"}, "contradicts its length"),
        (2, -1, {"mounting": "horizontal", "length": "3 m"}, "too far for a horizontal fender"),
        (2, 0, {"mounting": "diagonal"}, "vertical"),
        (2, 0, {"face_width": "0.5 m", "panel_area": "1 m^2"}, "face_width"),
        (2, 0, {"name": "V-1000H×1500L"}, "more than the 1.5 m that the name"),
    ],
)
def test_levels_that_contradict_the_length_or_mounting_are_refused(top, bottom, fender, cause):
    assert cause in refusal_of(quay, top, bottom, fender)


def test_a_length_short_of_the_name_is_warned_of():
    assert "L_f_against_name" in warned(quay(fender={"name": "V-1000H x 2.5m"}))
    assert "L_f_against_name" not in warned(quay(fender={"name": "V-1000H×2,000L"}))


@pytest.mark.parametrize("mounting", [None, "vertical", "horizontal"])
def test_with_no_levels_the_whole_length_is_only_assumed(mounting):
    trace = quay(fender={"mounting": mounting})
    assert "levels" in warned(trace)
    assert (trace.verdict, trace.values["berth.q.a.E_s"].number) == ("pass", pytest.approx(LOWER * 440))


@pytest.mark.parametrize(("velocity", "outcome"), [("0.15 m/s", None), ("0.4 m/s", False)])
def test_a_ship_with_no_depth_can_fail_on_the_whole_length_but_not_pass(velocity, outcome):
    unknown = {"depth": None, "light_draught": None, "velocity": velocity, "risk": RISK | {"limit": "5 %"}}
    trace = quay(2, 0, ship=unknown, other=HULL)
    found = outcomes(trace)
    assert (found["a.energy"], found["a.reaction"], found["b.energy"]) == (outcome, True, True)
    assert not found["a.risk"]
    assert "an upper limit" in conclusion_of(trace)


@pytest.mark.parametrize("keys", [{"tide": None}, {"ship": {"light_draught": None}}, {"ship": {"depth": None}}])
def test_levels_need_the_tide_and_both_of_a_ships_dimensions(keys):
    (missing,) = keys.get("ship", keys)
    assert missing in refusal_of(quay, 2, 0, **keys)


@pytest.mark.parametrize(("limit", "expected"), [("930 kPa", True), ("920 kPa", False)])
def test_the_pressure_is_the_reaction_per_metre_over_the_width(limit, expected):  # 400 × 1.3854 / 0.6 = 923.6
    trace = quay(2.5, 0.5, {"face_width": "600 mm"}, {"allowable_hull_pressure": limit})
    assert trace.values["berth.q.a.p_hull"].number == pytest.approx(400 * UPPER / 0.6)
    assert outcomes(trace)["a.hull_pressure"] is expected
    assert "a.contact_pressure" not in outcomes(trace)


def test_ratings_for_the_whole_fender_are_reduced_once_its_mounting_is_given():
    whole = {"rated_energy": "440 kJ", "rated_reaction": "800 kN", "length": None}
    as_a_panel, upright = quay(3, 1, whole), quay(3, 1, whole | {"mounting": "vertical", "length": "2 m"})
    assert [each.values["berth.q.a.E_s"].number for each in (as_a_panel, upright)] == pytest.approx(
        [LOWER * 440, LOWER * 220]
    )
    assert "mounting" in warned(as_a_panel) - warned(upright)
    assert "give the fender's length" in refusal_of(quay, 3, 1, whole | {"mounting": "vertical"})


def test_a_panels_area_lifts_the_reduction_only_if_the_face_is_taller_than_the_rubber():
    same, taller = (quay(3, bottom, {"panel_area": "3 m^2"}) for bottom in (1, 0))
    assert [each.values["berth.q.a.E_s"].number for each in (same, taller)] == pytest.approx([LOWER * 220, LOWER * 440])
    assert "a panel is taken to compress" in warnings_of(taller)


@pytest.mark.parametrize(
    ("angle", "structure", "is_warned"), [(20, "gravity", 1), (19, "gravity", 0), (20, "dolphin", 0)]
)
def test_a_horizontal_fender_met_at_too_great_an_angle_is_warned_of(
    angle, structure, is_warned
):  # 2 m × tan 19.3° is the stroke of 0.7 m
    trace = quay(fender={"mounting": "horizontal"}, ship={"angle": f"{angle} deg"}, structure=structure)
    assert ("a.theta_uneven" in warned(trace)) == is_warned


@pytest.mark.parametrize(("top", "name"), [(2, "low"), (3, "high"), (3.9, None)])
def test_a_selection_is_made_on_the_length_met(top, name):
    """The ship brings 200 to 300 kJ. On 1 m, the models absorb 164 and 369 kJ."""
    trace = quay(top, round(top - 2, 2), CATALOGUE, files={"m.csv": MODELS}, allowable_reaction="3000 kN")
    assert (trace.values["berth.q.fender"].magnitude if name else outcomes(trace)["selection"]) == (name or False)
    if name:
        assert "berth.q.fender" in reachable(trace, ["berth.q.a.depth"])


@pytest.mark.parametrize(("top", "bottom", "name"), [(2, 0, "V 2 m"), (2, -1, "V 3 m"), (4, 1, "W 3 m")])
def test_a_vertical_model_is_selected_only_if_its_length_matches_the_levels(top, bottom, name):
    keys = {"files": {"m.csv": LENGTHS}, "allowable_reaction": "3000 kN"}
    assert quay(top, bottom, CATALOGUE | {"length": None}, **keys).values["berth.q.fender"].magnitude == name
    assert "no model of the catalogue has that length" in refusal_of(quay, 2.5, 0, CATALOGUE | {"length": None}, **keys)


def test_a_catalogue_of_whole_fenders_with_lengths_and_no_panel_is_upright_too():
    models = "name,height [mm],length [m],energy [kJ],reaction [kN]\nV,1000,2,440,800\nW,1500,2,990,1200"
    trace = quay(3, 1, CATALOGUE | {"length": None}, files={"m.csv": models}, allowable_reaction="3000 kN")
    assert trace.values["berth.q.a.E_s"].number == pytest.approx(LOWER * 495)


def test_the_report_says_what_the_energy_rests_on_and_what_must_change():
    assert "This method is the report's own" in prose(quay(2.2, 0.2))
    said = conclusion_of(quay(3.7, 1.7))
    assert "as little as 0.3000 m" in said and "must change" in said and "another model" not in said
    assert "another model" in conclusion_of(quay(3.7, 1.7, ship={"velocity": "0.4 m/s"}))
