"""Edits to a project's text. What is expected is the file as a person would have typed it."""

import tomllib

import pytest

from calcreport.inputs.files import Files, encode_like
from calcreport.workbench.creating import standalone_files
from calcreport.workbench.draft import Draft, Edit
from calcreport.workbench.renaming import Renaming
from tests.support import PROJECTS, SAMPLES, calculated, contents_of, refusal_of, sample

TEXT = """format = 1
[project]
title = { ja = "題", en = "Title" }
[project.responses]
"berth.q.a.M_s" = "seen"

[berth.q]  # the quay
structure = "gravity"
basis = "drawing"

[berth.q.ships.a]  # the first
name = "A"
lpp = "100 m"  # measured
velocity = { coverage = "95 %", study = "site" }

[velocity.site]

[custom.c.inputs]
F = { from = "berth.q.a.E_f" }
n = 2.0
"""
SHIP = ("berth", "q", "ships", "a")


def after(*edits, text=TEXT):
    draft = Draft(text)
    for op, path, typed, *more in edits:
        draft.apply(Edit(op=op, path=path, text=typed, **dict(more)))
    return draft.text


def read(*edits):
    return tomllib.loads(after(*edits))


@pytest.mark.parametrize(
    ("key", "typed", "written"),
    [
        ("beam", "32.3", '"32.3 m"'),
        ("beam", "３２．３", '"32.3 m"'),
        ("beam", "3230 cm", '"3230 cm"'),
        ("displacement", "6.9万", '"6.9万 t"'),
        ("angle", "6", '"6 deg"'),
        ("angle", "10°30′", '"10°30′"'),
        ("parallel_ratio", "0.40", "0.40"),
        ("dwt", "50,000", '"50,000"'),
        ("beam", "= custom.c.B", '{from = "custom.c.B"}'),
        ("beam", '{ from = "x" }', '{from = "x"}'),
        ("beam", 'a"b\\', '"a\\"b\\\\"'),
    ],
)
def test_what_is_typed_adds_one_line(key, typed, written):
    lines = after(("type", (*SHIP, key), typed)).splitlines()
    lines.remove(f"{key} = {written}")
    assert lines == TEXT.splitlines()


def test_a_value_keeps_its_comment_and_an_emptied_table_goes():
    assert after(("type", (*SHIP, "lpp"), "101")) == TEXT.replace('"100 m"', '"101 m"')
    low = ("berth", "q", "temperature", "low")
    assert read(("type", low, "-2"))["berth"]["q"]["temperature"] == {"low": "-2 degC"}
    assert read(("type", low, "-2"), ("type", low, "")) == tomllib.loads(TEXT)


def test_lists_of_numbers_and_of_notes_are_stored_as_typed():
    at = ("berth", "q", "fender", "factors", "angle", "at")
    assert read(("type", at, "0; 5、10"))["berth"]["q"]["fender"]["factors"]["angle"]["at"] == [
        "0 deg",
        "5 deg",
        "10 deg",
    ]
    notes = (*SHIP, "notes")
    edits = ("type", notes, "one"), ("type", (*notes, 1), "two"), ("type", (*notes, 0), "")
    assert read(*edits)["berth"]["q"]["ships"]["a"]["notes"] == ["", "two"]


def test_a_text_is_edited_in_either_of_two_languages():
    title, english = ("project", "title"), (("language", "en"), ("is_translation", True))
    assert read(("type", title, "新", ("language", "ja")))["project"]["title"] == {"ja": "新", "en": "Title"}
    assert read(("type", title, "", *english))["project"]["title"] == "題"
    assert read(("type", (*SHIP, "name"), "B", *english))["berth"]["q"]["ships"]["a"]["name"] == {"ja": "A", "en": "B"}


def test_one_key_gets_a_basis_and_the_others_keep_the_tables():
    basis = read(("type", ("berth", "q", "basis", "structure"), "survey"))["berth"]["q"]["basis"]
    assert basis == {"structure": "survey", "ships": "drawing"}


def test_renaming_keeps_the_layout_and_carries_references_along():
    assert after(("rename", SHIP, "大型")) == TEXT.replace("ships.a", 'ships."大型"').replace("q.a.", "q.大型.")
    assert after(("rename", ("berth", "q"), "r")) == TEXT.replace("berth.q", "berth.r")
    assert after(("rename", ("velocity", "site"), "port")) == TEXT.replace("site", "port")


MOORED = """[berth.q.ships.a]
[berth.q.mooring]
ship = "a"
[berth.q.mooring.lines.head]
[berth.q.mooring.lines.twin]
[berth.q.mooring.cases.gale]
[berth.q.mooring.cases.twin]
[custom.c.inputs]
P = { from = "berth.q.mooring.lines.head.pull" }
T = { from = "berth.q.mooring.gale.R_max" }
R = { from = "berth.q.mooring.twin.R_max" }
U = { from = "berth.q.mooring.gale.head.T" }
V = { from = "berth.q.mooring.gale.lower.head.T" }
W = { from = "berth.q.mooring.twin.twin.T" }
"""


@pytest.mark.parametrize(
    ("path", "changes"),
    [
        ("ships.a", {"ships.a": "ships.new", '"a"': '"new"'}),
        ("mooring.lines.head", {"head": "new"}),
        ("mooring.cases.gale", {"gale": "new"}),
        ("mooring.lines.twin", {"lines.twin": "lines.new", "twin.T": "new.T"}),  # a case has the same id
        ("mooring.cases.twin", {"cases.twin": "cases.new", "mooring.twin": "mooring.new"}),
    ],
)
def test_references_follow_a_renaming_in_a_mooring(path, changes):
    draft, expected = Draft(MOORED), MOORED
    draft.apply(Edit(op="rename", path=("berth", "q", *path.split(".")), text="new"))
    for old, new in changes.items():
        expected = expected.replace(old, new)
    assert draft.text == expected


OWN = """[custom.c.inputs]
F = "1 kN"
W = ["1 kN", "2 kN"]
F_1 = "3 kN"
[custom.c.cases.worn]
F = "2 kN"
[custom.d.inputs]
a = { from = "custom.c.F" }
b = { from = "custom.c.worn.F" }
c = { from = "custom.c.W_2" }
d = { from = "custom.c.F_1" }
"""


@pytest.mark.parametrize(
    ("path", "links"),
    [
        ("cases.worn", ["F", "new.F", "W_2", "F_1"]),
        ("cases.worn.F", ["F", "worn.new", "W_2", "F_1"]),
        ("inputs.F", ["new", "worn.F", "W_2", "F_1"]),
        ("inputs.W", ["F", "worn.F", "new_2", "F_1"]),
    ],
)
def test_links_follow_a_renaming_in_own_equations(path, links):
    text = after(("rename", ("custom", "c", *path.split(".")), "new"), text=OWN)
    inputs = tomllib.loads(text)["custom"]["d"]["inputs"]
    assert [each["from"].removeprefix("custom.c.") for each in inputs.values()] == links


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("fender-fittings", "custom.chain.cases.worn"),
        ("ferry-decks", "lashing.roro.decks.lower"),
        ("yokoshima-1955", "rubber_elements.dolphin.conditions.laden"),
        ("yokoshima-1955", "rubber_elements.dolphin.tests.curves.round"),
    ],
)
def test_a_renamed_sample_has_each_value_where_its_links_would_go(name, path):
    draft, path = Draft(contents_of(name)["project.toml"].decode()), tuple(path.split("."))
    draft.apply(Edit(op="rename", path=path, text="new"))
    values = calculated(contents_of(name) | {"project.toml": draft.text.encode()}).values
    moved = Renaming(draft.document, path, "new").moved
    assert set(values) != set(sample(name).values)
    assert set(values) == set(map(moved, sample(name).values))


def test_a_copy_has_a_name_of_its_own_and_removing_it_restores_the_project():
    ships = read(("copy", SHIP, "b"))["berth"]["q"]["ships"]
    assert ships["b"] == ships["a"] | {"name": "A (b)"}
    assert read(("copy", SHIP, "b"), ("remove", (*SHIP[:3], "b"), "")) == tomllib.loads(TEXT)
    assert "n = 2.0" in after(("copy", ("custom", "c"), "d")).partition("n = 2.0")[2]


@pytest.mark.parametrize(("key", "said"), [("a", "already"), ("a.b", "cannot be an id"), ("", "cannot be an id")])
def test_a_bad_or_taken_id_is_refused(key, said):
    assert said in refusal_of(after, ("add", SHIP[:3], key))


def test_a_new_calculation_comes_with_what_it_must_have():
    assert read(("add", ("lashing",), "f"))["lashing"] == {"f": {"cargo": {"cargo1": {"lashings": [{}]}}}}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_copied_project_stands_alone_with_the_same_results(name):
    contents = standalone_files(Files(PROJECTS / name))
    assert not any(".." in each for each in contents)
    ratios = [{key: each.ratio for key, each in one.checks.items()} for one in (calculated(contents), sample(name))]
    assert ratios[0] == ratios[1]


@pytest.mark.parametrize("name", ["container-pier", "ferry-decks", "shear-chain", "yokoshima-1955"])
def test_a_copied_calculation_is_the_same_calculation(name):
    draft = Draft((PROJECTS / name / "project.toml").read_text("utf-8"))
    for kind in [each for each in draft.document if each not in ("format", "project")]:
        key = next(iter(draft.document[kind]))
        draft.apply(Edit(op="copy", path=(kind, key), text="twin"))
        tables = tomllib.loads(draft.text)[kind]
        assert tables["twin"] | {"name": ""} == tables[key] | {"name": ""}


def test_lines_that_are_not_edited_keep_their_bytes():
    """cp932 has two codes for 髙, and Python writes the other one."""
    original = b"# \xfb\xfc\r\na = 1\nb = 2\r\n"
    assert encode_like(original, "p", "# 髙\na = 1\nb = 3\n") == original.replace(b"2", b"3")
    assert encode_like(original, "p", "# 髙\na = 4\nb = 2\n") == original.replace(b"1", b"4")
