"""A conclusion agrees with its chapter's tables, and keeps what qualifies a pass. These are properties."""

import pytest

from calcreport.trace.blocks import Paragraph
from tests.support import HEADER, conclusion_of, run, sample, warnings_of
from tests.support.failing_designs import RUBBER
from tests.support.lashing import CROSS, deck, group, lashed, table_of


@pytest.mark.parametrize(
    ("most", "said", "cell"),
    [("", "only if 4 can be fitted", "(4)"), (3, "only 3 can be fitted", "(4)"), (4, "use 4 side lashings", "4")],
)
def test_a_number_is_a_remedy_only_where_the_tables_let_it_be_fitted(most, said, cell):
    trace = lashed(group(2), more=f"max_lashings = {most}" if most else "")
    assert said in conclusion_of(trace)
    assert ("use 4" in conclusion_of(trace)) == (cell == "4")
    assert (table_of(trace, "breaking load needed").rows[0][2].figure == "(4)") == (cell == "(4)")
    assert table_of(trace, "Lashings needed").rows[0][1].figure == cell


@pytest.mark.parametrize(("most", "is_said"), [(4, True), (9, False)])
def test_a_wet_deck_is_closed_where_its_number_cannot_be_fitted(most, is_said):
    said = conclusion_of(lashed(group(), mass="29 t", more=f"max_lashings = {most}"))
    assert ("on a wet deck" in said, "loading on a wet deck is then barred" in said) == (True, is_said)


def test_a_pass_whose_safe_number_cannot_be_fitted_closes_its_place():
    assert "may not be stowed there" in conclusion_of(lashed(group(2, 0.3, 0.3, 1.5), CROSS, mass="20 t"))


def test_gear_that_is_not_made_is_said_to_be_unusual():
    assert "of usual gear" not in conclusion_of(lashed(group(2)))
    assert all(each in conclusion_of(sample("ferry-lashing")) for each in ("of usual gear", "twistlocks"))


@pytest.mark.parametrize(("roll", "is_said"), [(20, False), (40, True)])
def test_the_conclusion_names_weather_that_the_lashings_do_not_hold(roll, is_said):
    trace = lashed(group(), more=f'[lashing.s.weather.w]\nwave_height = "6 m"\nroll = "{roll} deg"\npitch = "5 deg"')
    assert trace.verdict == "pass"
    assert [each in conclusion_of(trace) for each in ("Waves ≤ 6 m", "stowage is then barred")] == [is_said] * 2


@pytest.mark.parametrize(
    ("upper", "lower", "heights", "is_warned"),
    [
        ("Upper deck", "Lower deck", (10, 17), True),
        ("上部車両甲板", "下部車両甲板", (10, 17), True),
        ("Upper deck", "Lower deck", (17, 10), False),
        ("Upper deck", "Lower car deck", (10, 17), False),
    ],
)
def test_an_upper_deck_below_its_lower_deck_is_warned_of(upper, lower, heights, is_warned):
    decks = deck("a", heights[0], more=f'name = "{upper}"') + deck("b", heights[1], more=f'name = "{lower}"')
    assert ("decks.a.H_d_order" in warnings_of(lashed(group(), more=decks))) == is_warned


@pytest.mark.parametrize(("contact", "is_said"), [("rubber", True), ("steel", False)])
def test_the_manual_gives_the_wet_friction_that_was_calculated(contact, is_said):
    manual = lashed(group(), contact=contact).chapters[0].manual
    assert any("from 0.4 to 0.3" in each.text.en for each in manual if isinstance(each, Paragraph)) == is_said


@pytest.mark.parametrize(
    ("rule", "count", "said"), [("mean", 6, "beyond the safe"), ("mean", 8, "within the safe"), ("max", 8, "")]
)
def test_a_pass_on_the_mean_energy_says_what_the_worst_condition_does(rule, count, said):
    toml = HEADER + RUBBER.replace("count = 6", f"count = {count}") + f'stiffness = "1600 tf/m"\nenergy = "{rule}"\n'
    trace = run(toml + 'conditions.b = { displacement = "22000 t", velocity = "0.16 m/s" }')
    assert trace.verdict == "pass"
    assert said in conclusion_of(trace) if said else "safe" not in conclusion_of(trace)


def test_every_study_with_thin_classes_says_that_its_test_is_indicative():
    trace = sample("nilim-velocity")
    for index, chapter in enumerate(trace.chapters[:-1]):
        is_thin = min(trace.series[f"{chapter.id}.chi2_exact_expected"].numbers) < 5
        assert ("only indicative" in conclusion_of(trace, index)) == is_thin
        assert ("of one size" in conclusion_of(trace, index)) == (chapter.id == "velocity.lng")
