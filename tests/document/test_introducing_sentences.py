"""Sentences that depend on what they introduce. Expected words are read off the project of each test."""

from dataclasses import replace

import pytest

from calcreport.common.text import Text
from calcreport.document.context import Context
from calcreport.document.inline import characters_of
from calcreport.document.responses import numbered_items
from calcreport.trace.check_figures import verdict_sentence
from tests.support import HEADER, run, sample
from tests.support.lashing import deck, group, lashed
from tests.support.report_model import sentences


def test_every_verdict_counts_what_was_not_checked():
    checks = sample("ferry-lashing").checks.values()
    passed, failed, unmade = ([each for each in checks if each.passed is state] for state in (True, False, None))
    required = replace(unmade[0], required=True)
    assert verdict_sentence(passed + failed).en == "One or more checks are not satisfied."
    assert verdict_sentence(failed + unmade).en.endswith("not satisfied (and 1 not checked).")
    assert verdict_sentence([*passed, *unmade, required]).en.endswith("could not be made (2 not checked in all).")


@pytest.mark.parametrize(("demand", "rest"), [(1, "."), (9, ", and every check that is not OK.")])
def test_the_conclusion_mentions_checks_that_are_not_ok_only_if_there_are_some(demand, rest):
    chapter = '[custom.{}]\ninputs = {{ a = {}, b = 2 }}\nchecks = [{{ id = "k", condition = "a <= b" }}]\n'
    trace = run(HEADER + chapter.format("c", demand) + chapter.format("d", 1))
    assert f"Table 3.2 gives the governing case of each check (◆){rest}" in sentences(trace)


@pytest.mark.parametrize(("count", "lead"), [(2, "On (1) and (2): Yes"), (3, "On (1) to (3): Yes")])
def test_a_shared_response_names_two_items_with_and_but_three_as_a_range(count, lead):
    *_, response = numbered_items(
        Context.of(sample("ferry-lashing", "en")), [(Text.literal("A"), Text.literal("Yes"))] * count
    )
    assert characters_of(response.text) == lead


def test_two_tables_are_named_with_and_not_as_a_range():
    trace = lashed(group(), more="".join(deck(name) for name in "defgh"))
    assert any(each.startswith("Conditions of the decks") and " and Table" in each for each in sentences(trace))


@pytest.mark.parametrize(
    ("language", "reference"), [("ja", "第1章に記したとおりである。"), ("en", "As given in chapter 1.")]
)
def test_a_repeated_response_becomes_a_reference_only_if_it_is_longer_than_a_line(language, reference):
    trace = sample("caisson-quay-fails", language)
    for length, is_referred_to in ((40, False), (43, True)):
        responses = dict.fromkeys(trace.responses, Text("あ" * length, "ab" * length))
        assert (reference in sentences(replace(trace, responses=responses))) == is_referred_to
