"""What the lashing chapter prints, and what it leaves out. The expectations are properties of a submission."""

import re

import pytest

from calcreport.common.origins import Default, Input
from calcreport.trace.blocks import Conditions, Figure, Paragraph, Working
from calcreport.trace.open_items import OpenItems, open_items
from tests.support import PROJECTS, run, warnings_of
from tests.support.lashing import CROSS, SHIP, deck, group, lashed, table_of

PARTICULARS = 'ship_name = { ja = "例示丸", en = "Reiji" }\ngt = 13000\nroute = "A to B"\nloading_condition = "Full"\n'


def other(name, *groups, mass=25):
    return (
        f'[lashing.s.cargo.{name}]\nmass = "{mass} t"\ncontact = "rubber"\nwidth = "2.4 m"\ncg_height = "2 m"\n'
        f"lashings = [{', '.join(groups)}]\n"
    )


def blocks_of(trace, kind):
    return [each for each in trace.chapters[0].blocks if isinstance(each, kind)]


def worked(trace):
    return [each.id.removeprefix("lashing.s.") for each in blocks_of(trace, Working)]


def mixed(ship=SHIP):
    more = other("e", group(4), CROSS) + other("f", group(2), mass=30) + deck()
    return lashed(group(), ship=ship, more=more)


def test_the_particulars_and_the_flow_open_the_chapter_and_change_no_check():
    trace = mixed(PARTICULARS + SHIP)
    particulars, flow = blocks_of(trace, Conditions | Figure)[:2]
    assert particulars.ids == tuple(f"lashing.s.{key}" for key in ("ship_name", "GT", "route", "loading_condition"))
    assert trace.values["lashing.s.ship_name"].wording.en == "Reiji"
    assert "Flow" in flow.caption.en
    assert trace.checks == mixed().checks


@pytest.mark.parametrize(("gt", "warned"), [(1300, True), (7900, False), (45000, False), (130000, True)])
def test_a_tonnage_out_of_proportion_to_the_hull_is_warned_of(gt, warned):
    assert ("lashing.s.GT_proportion" in warnings_of(lashed(group(), ship=f"gt = {gt}\n{SHIP}"))) == warned


def test_cargoes_stand_side_by_side_and_every_input_is_printed():
    trace = mixed(PARTICULARS + SHIP)
    tables = blocks_of(trace, Conditions)
    assert [[name.en for name, _ in each.cases] for each in tables if each.cases[1:]] == [["c", "e", "f"], ["c", "f"]]
    given = {key for key, each in trace.values.items() if isinstance(each.origin, Input | Default)}
    assert given <= {key for each in tables for key in each.ids}


def test_nothing_is_copied_or_worked_twice():
    steps = [each.rpartition(".")[2] for each in worked(mixed(f'working = "all"\n{SHIP}'))]
    assert not {"y_1", "b", "l", "H_d"} & set(steps)
    assert [steps.count(key) for key in ("p_1", "p_2", "T_a1", "T_a2")] == [1, 1, 1, 0]


def test_each_arrangement_has_its_tensions_worked():
    steps = worked(mixed())
    assert [each for each in steps if each.endswith(".T_1_sliding")] == ["f.d.T_1_sliding", "e.d.T_1_sliding"]
    assert [each for each in steps if each.endswith(".F_y")] == ["f.d.F_y"]


def test_advice_is_given_only_where_it_applies():
    sound, weak = lashed(group(), more=deck()), lashed(group(2), mass="30 t")
    for words in ("Any one remedy", "yardstick"):
        assert [words in table_of(each, "breaking load needed").remark.en for each in (sound, weak)] == [False, True]
    assert "two groups" not in table_of(sound, "Lashings needed").remark.en


def test_a_cargos_notes_and_warnings_are_printed():
    paragraphs = blocks_of(lashed(group(), contact="steel", notes="On dunnage."), Paragraph)
    assert [sum(words in each.text.en for each in paragraphs) for words in ("On dunnage.", "twistlocks")] == [1, 1]


@pytest.mark.parametrize("sample", ["ferry-decks", "ferry-lashing"])
def test_a_sample_leaves_nothing_open(sample):
    trace = run((PROJECTS / sample / "project.toml").read_text("utf-8"))
    assert open_items(trace) == OpenItems((), (), (), ())
    assert all(key in trace.bases for key, each in trace.values.items() if isinstance(each.origin, Input))


def test_a_number_found_by_search_is_confirmed_by_its_tensions():
    # By hand, for four side lashings: eq. (21) gives 32.8 kN, and the elastic share of the added one 27.9 kN.
    trace = run((PROJECTS / "ferry-decks" / "project.toml").read_text("utf-8"))
    (said,) = (each.text.en for each in blocks_of(trace, Paragraph) if "greatest tensions" in each.text.en)
    assert [float(each) for each in re.findall(r"([\d.]+) kN", said)] == pytest.approx([32.8, 27.9], abs=0.05)
