"""The outline and the forms of its parts. What is expected is read from the samples' project files."""

import pytest

from calcreport.inputs.project_file.toml import dotted
from calcreport.workbench.draft import Draft
from calcreport.workbench.form import Form, FormGroup, FormRow
from calcreport.workbench.outline import outline_of, part_with
from tests.support import PROJECTS, sample

MOORING = "berth.pier.mooring"


def document_of(name):
    return Draft((PROJECTS / name / "project.toml").read_text("utf-8")).document


def parts_of(document):
    return {part.key: part for each in outline_of(document, "en") for part in each.with_inner()}


def test_a_moorings_lines_and_cases_are_parts():
    document = document_of("moored-ferry")
    typed = document["berth"]["pier"]["mooring"]
    inner = [f"{MOORING}.{holder}.{key}" for holder in ("lines", "cases") for key in typed[holder]]
    assert list(parts_of(document)) == ["project", "berth.pier", "berth.pier.ships.ferry", MOORING, *inner]
    assert part_with(f"{MOORING}.lines.head.on_ship[2]", outline_of(document, "en")).name == "Head line"


def test_a_table_that_does_not_apply_is_not_offered():
    assert MOORING not in parts_of(Draft("[berth.pier]").document)
    assert MOORING in parts_of(Draft("[berth.pier.fender]").document)


@pytest.mark.parametrize("name", ["moored-ferry", "ferry-decks", "yokoshima-1955"])
def test_each_input_is_in_the_form_of_its_own_part_alone(name):
    document, trace = document_of(name), sample(name)
    outline, keys = outline_of(document, "en"), set()
    for part in parts_of(document).values():
        members = list(Form(document, trace, {}, part).build().with_members())
        rows = {dotted(each.path) for each in members if isinstance(each, FormRow)}
        assert {part_with(key, outline).key for key in rows} == {part.key}
        keys |= rows
        bases = [each.basis.item for each in members if isinstance(each, FormRow | FormGroup) and each.basis]
        assert all(set(each) <= {"ja", "en"} for each in bases if isinstance(each, dict))
    typed = {each.place.key for each in trace.values.values() if each.place and each.place.file == "project.toml"}
    assert {key for key in typed if not {key, key.rpartition("[")[0]} & keys} == set()


@pytest.mark.parametrize(
    ("name", "check", "named"),
    [
        ("moored-ferry", f"{MOORING}.onshore.head.strength", ["pier", "mooring", "head", "onshore"]),
        ("ferry-decks", "lashing.roro.containers.box.lower.twistlock_shear", ["roro", "lower", "box"]),
    ],
)
def test_a_check_counts_for_each_part_that_its_id_names(name, check, named):
    assert check in sample(name).checks
    assert [each.path[-1] for each in parts_of(document_of(name)).values() if each.is_named_in(check)] == named
