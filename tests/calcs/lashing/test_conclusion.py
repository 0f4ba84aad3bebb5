"""What the conclusion and the manual say. Expected numbers are from the equations in support/lashing_rules."""

import pytest

from calcreport.document.inline import characters_of
from calcreport.document.manual import compose_manual
from calcreport.trace.blocks import Table
from tests.support import conclusion_of, sample
from tests.support.lashing import G, deck, group, lashed, table_of
from tests.support.lashing_rules import ON_DECK, english_text_of, lashings_needed, weather_level
from tests.support.report_model import cells, tables

STORM = weather_level("storm", 7, "30 deg", "6 deg")


def on_decks(count, weather=STORM, **changes):
    return lashed(group(), more="".join(deck(f"d{each}") for each in range(count)) + weather, **ON_DECK, **changes)


def test_every_case_that_falls_short_is_named_with_its_closed_zones():
    along = dict(zip("ABCDEF", (66, 46, 26, 14, 34, 54), strict=True))
    across = {1: 10.5, 2: 3.5, 3: 10.5}
    *others, last = (
        f"{x}{y}" for x, ell in along.items() for y, b in across.items() if lashings_needed(b, ell, 30, 6) > 4
    )
    waves, wet = (each.text.en for each in on_decks(2).chapters[0].conclusion[1:])
    assert "at the level “Waves ≤ 7 m” more lashings are needed for “c, d0” and “c, d1”." in waves
    assert f"“c, d1” in {', '.join(others)} and {last}, where stowage is then barred" in waves
    assert wet.startswith("On a wet deck at the level") and "“c, d0” and “c, d1”, for which loading on a wet" in wet


def test_nothing_is_barred_where_enough_can_be_fitted():
    assert 4 < lashings_needed(10.5, 66, 30, 6) < lashings_needed(10.5, 66, 30, 6, mu=0.3) < 6
    concluded = conclusion_of(on_decks(1, max_lashings=6))
    assert concluded.count("more lashings are needed for “c, d0”.") == 2 and "barred" not in concluded


def test_a_deck_may_be_closed_throughout():
    assert lashings_needed(3.5, 14, 45, 6) > 4
    assert "“c, d0” in every zone" in conclusion_of(on_decks(1, weather_level("storm", 9, "45 deg", "6 deg")))


def test_many_cases_are_counted_and_the_most_severe_is_named():
    concluded = conclusion_of(on_decks(4, deck("top", 18) + STORM))
    assert "needed for 5 cases (the most severe is “c, top”). Of these, 5 have places where" in concluded


def test_a_wet_deck_alone_may_bar_a_cargo_and_a_calm_sea_adds_nothing():
    assert lashings_needed(10.5, 66) * 28 / 25 < 4 < lashings_needed(10.5, 66, mu=0.3) * 28 / 25
    _, wet = (each.text.en for each in on_decks(1, weather_level(), mass="28 t").chapters[0].conclusion)
    assert "on a wet deck more lashings are needed for “c, d0”. Enough cannot be fitted" in wet


def test_a_breaking_load_beyond_usual_gear_is_compared_as_a_working_load():
    """Eq. (18) gives 13.65 tf a lashing."""
    concluded = conclusion_of(sample("ferry-lashing"))
    assert "54.7 tf means a working load (a quarter of it) of about 13.7 tf" in concluded
    assert "(kN and tf each rounded up)" in concluded and "for “20 ft container on deck, 24 t”." in concluded


@pytest.mark.parametrize(
    ("typed", "printed"),
    [("16 tf", "156.9064 (16 tf)"), ("16.25 tf", "159.3580625 (16.25 tf)"), ("150.04 kN", "150.04 (15.3 tf)")],
)
def test_the_manual_asks_for_the_very_gear_that_was_evaluated(typed, printed):
    assert 15.2 < 150.04 / G < 15.3
    manual = lashed(group().replace("16 tf", typed)).chapters[0].manual
    gear = next(each for each in manual if isinstance(each, Table) and "its gear" in each.caption.en)
    assert gear.rows[0][6].figure == printed


def test_a_withheld_manual_leads_into_its_list():
    (page,) = compose_manual(sample("ferry-lashing", "en")).pages
    lead, item = (characters_of(each.text) for each in page.blocks[1:])
    assert (lead, item) == ("The checks concerned are:", "Sliding (20 ft container on deck, 24 t)")


def test_lengths_are_called_examples_only_where_some_are_left_out():
    assert "examples" in english_text_of([table_of(sample("ferry-decks"), "Length")])
    assert "shown only once" in english_text_of([table_of(sample("ferry-lashing"), "Length")])


def test_a_lone_containers_default_mass_is_not_taken_for_every_cargos():
    (defaults,) = tables(sample("ferry-decks", "en"), "defaults")
    assert cells(defaults)[-1][1] == "Mass of the cargo (20 ft container)"
