"""What the samples' pages say. Expected outcomes are properties of a submitted report."""

import re
from collections import Counter
from dataclasses import replace

import pytest

from calcreport.document.compose import compose
from calcreport.document.model import PrintedTable, SymbolList
from calcreport.trace.blocks import Figure
from calcreport.trace.open_items import open_items
from tests.support import HEADER, SAMPLES, refusal_of, run, sample
from tests.support.report_model import all_of, cells, sentences


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_symbol_is_not_listed_again_for_a_qualified_name(language):
    *_, listed = all_of(SymbolList, compose(sample("container-pier", language)))
    counts = Counter(each.symbol.name for each in listed.definitions)
    assert counts["P_c"] == counts["V_b"] == 1


@pytest.mark.parametrize("name", ["container-pier", "other-methods", "nilim-velocity", "moored-ferry"])
def test_a_document_that_the_report_names_is_listed(name):
    trace = sample(name)
    listed, said = " ".join(each.short_name.en for each in trace.documents), replace(trace, documents=()).to_json()
    names = "KDS", "PIANC WG145", "PIANC 2002", "NILIM", "Bretschneider", "Davenport", "Blendermann", "UFC"
    assert {each for each in names if each.encode() in said} == {each for each in names if each in listed}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_answers_its_unmade_checks_and_has_a_place_for_the_edition(name):
    trace = sample(name)
    assert all(each.startswith("note.") for each in open_items(trace).unanswered)
    assert ("port_standard" in trace.editions) == any(each.key == "port_standard" for each in trace.documents)


def test_an_english_report_shows_no_japanese_that_was_typed():
    shown = {
        cell
        for table in all_of(PrintedTable, compose(sample("shear-chain", "en")))
        for row in cells(table)
        for cell in row
    }
    assert {"600mm = 0.6 m", "13,000 t"} <= shown
    assert not [each for each in shown if re.search("[\u3001-\uffef]", each)]


def test_the_report_leaves_out_sentences_that_do_not_apply_to_the_ship():
    for name, has_alpha in (("other-methods", False), ("container-pier", True)):
        assert (b"unrelated to the parallel side" in sample(name).to_json()) == has_alpha
    assert b"among the ships" not in sample("moored-ferry").to_json()


def test_members_of_a_list_and_lines_of_a_plot_are_each_named():
    trace = sample("fender-fittings")
    assert len({trace.values[f"custom.chain.W_{number}"].title for number in (1, 2, 3)}) == 3
    (figure,) = (each for each in trace.chapters[1].blocks if isinstance(each, Figure))
    labels = [each.label.en for each in figure.panels[0].series]
    assert labels == [
        "First peak, worn pads",
        "Early compression, At the rated deflection",
        "Allowable tension",
        "Design value",
    ]
    toml = HEADER + '[custom.a]\ninputs.W = { value = [1, 2], titles = ["One"] }\nsteps = [{ formula = "T = sum(W)" }]'
    assert "one title for each value" in refusal_of(run, toml)
    assert len(refusal_of(run, toml).splitlines()) == 1, "W is not also called unknown"


@pytest.mark.parametrize("name", ["soft-dolphin", "nilim-velocity"])
def test_data_files_are_named_only_in_the_last_appendix_with_their_chapters(name):
    trace = sample(name, "en")
    assert not [each for each in sentences(trace) if ".csv" in each]
    *_, tables_read = all_of(PrintedTable, compose(trace))
    assert all(chapter[:1].isdigit() and ".csv" in file for chapter, file, *_ in cells(tables_read))


def test_the_summary_names_checks_that_share_one_governing_mark():
    assert any("one check: “Tipping” and “Tipping (side" in each for each in sentences(sample("ferry-decks", "en")))
    said = "「並行移動」と「並行移動（側面の固縛）」は、それぞれ同じ"
    assert any(said in each for each in sentences(sample("ferry-decks", "ja")))
    assert any("「反力」と「係留時の反力」は、同じ" in each for each in sentences(sample("moored-ferry", "ja")))


def test_a_mirrored_end_has_the_figures_of_the_one_typed():
    values = sample("ferry-decks").values
    ends = [(each, values[key[:-1] + "2"]) for key, each in values.items() if key.endswith(".y_1")]
    assert ends
    assert all(first.figure[1:] == last.figure for first, last in ends)
