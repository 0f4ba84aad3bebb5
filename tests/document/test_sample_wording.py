"""What the samples' pages say. Expected outcomes are properties of a submitted report."""

from collections import Counter

import pytest

from calcreport.document.compose import compose
from calcreport.document.inline import characters_of
from calcreport.document.model import PrintedTable, Prose, SymbolList
from tests.document.test_compose import all_of
from tests.document.test_submission import cells
from tests.support import sample


def sentences(trace):
    return [characters_of(each.text) for each in all_of(Prose, compose(trace))]


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_symbol_is_not_listed_again_for_a_qualified_name(language):
    *_, listed = all_of(SymbolList, compose(sample("container-pier", language)))
    counts = Counter(each.symbol.name for each in listed.definitions)
    assert counts["P_c"] == counts["V_b"] == 1


@pytest.mark.parametrize("name", ["bulk-dolphin", "container-pier", "other-methods"])
def test_a_standard_that_a_warning_cites_is_listed(name):
    trace = sample(name)
    is_cited = any("KDS" in each.message.en for each in trace.warnings)
    assert not is_cited or any("KDS" in each.short_name.en for each in trace.documents)


@pytest.mark.parametrize("name", ["soft-dolphin", "nilim-velocity"])
def test_data_files_are_named_only_in_the_last_appendix_with_their_chapters(name):
    trace = sample(name, "en")
    assert not [each for each in sentences(trace) if ".csv" in each]
    *_, tables_read = all_of(PrintedTable, compose(trace))
    assert all(chapter[:1].isdigit() and ".csv" in file for chapter, file, *_ in cells(tables_read))


def test_checks_that_share_a_mark_are_named():
    assert any("count as one check: “Tipping”" in each for each in sentences(sample("ferry-decks", "en")))


def test_a_mirrored_end_has_the_figures_of_the_one_typed():
    values = sample("ferry-decks").values
    ends = [(each, values[key[:-1] + "2"]) for key, each in values.items() if key.endswith(".y_1")]
    assert ends
    assert all(first.figure[1:] == last.figure for first, last in ends)
