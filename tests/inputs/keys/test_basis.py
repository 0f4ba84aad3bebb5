"""The basis of an input, and the engineer's responses to warnings. Each test states a property."""

import pytest

from calcreport.cli import main
from calcreport.trace.open_items import open_items
from tests.support import HEADER, refusal_of, run

QUAY = """[berth.q]
structure = "gravity"
fender_spacing = "10 m"
{berth}
[berth.q.fender]
height = "1 m"
rated_energy = "480 kJ"
rated_reaction = "900 kN"
rated_deflection = "70 %"
curve = "c.csv"
[berth.q.ships.s]
type = "roro"
displacement = "20000 t"
lpp = "160 m"
beam = "25 m"
draught = "8 m"
velocity = "0.15 m/s"
angle = "6 deg"
parallel_ratio = 0.4
{ship}
"""
CURVE = {"c.csv": "deflection [%],reaction [%]\n0,0\n30,100\n70,100"}


def quay(berth="", ship="", responses=""):
    return run(HEADER + responses + "\n" + QUAY.format(berth=berth, ship=ship), CURVE)


def bases(trace):
    return {key.removeprefix("berth.q."): each.en for key, each in trace.bases.items()}


def test_a_value_takes_the_nearest_basis_and_a_files_numbers_take_the_files():
    trace = quay(
        'basis = { fender = "Maker", "fender.curve" = "Test" }',
        'basis = { velocity = { ja = "実績", en = "Records" } }',
    )
    found = bases(trace)
    assert (found["H"], found["E_cat"], found["s.V_b"], "s.L_pp" in found) == ("Maker", "Maker", "Records", False)
    assert {
        found[key.removeprefix("berth.q.")] for key, each in trace.series.items() if each.origin.kind == "input"
    } == {"Test"}


def test_a_custom_input_takes_a_basis_beside_its_value():
    trace = run(HEADER + '[custom.c]\ninputs = { h = { value = "10 m", basis = "Chart" }, basis = 2 }')
    assert ({key: each.en for key, each in trace.bases.items()}, trace.values["custom.c.basis"].number) == (
        {"custom.c.h": "Chart"},
        2,
    )


def test_a_basis_becomes_a_defaults_reason_and_is_listed_as_unused_for_an_absent_key():
    trace = quay('basis = { water_density = "Survey", allowable_reaction = "Analysis" }')
    assert trace.values["berth.q.rho"].origin.reason.en == "Survey"
    assert open_items(trace).idle_bases == ("berth.q.allowable_reaction",)


@pytest.mark.parametrize(
    ("basis", "cause"),
    [('{ velocty = "x" }', "Did you mean velocity"), ("{ lpp = [1] }", "wanted text"), ("true", "wanted text")],
)
def test_a_basis_for_an_unknown_key_or_of_the_wrong_type_is_refused(basis, cause):
    assert cause in refusal_of(quay, ship=f"basis = {basis}")


def test_inputs_that_drive_a_governing_check_are_listed_until_they_have_a_basis():
    lacking = open_items(quay()).without_basis
    assert {"berth.q.ships.s.velocity", "berth.q.fender.rated_energy"} <= set(lacking)
    assert "berth.q.fender.rated_reaction" not in lacking  # no reaction is checked
    assert open_items(quay('basis = "Brief"')).without_basis == ()


def test_responses_answer_the_open_items_and_change_no_verdict():
    before = quay()
    unanswered = open_items(before).unanswered
    assert {"berth.q.pattern", "berth.q.s.shear", "note.berthing_energy"} <= set(unanswered)
    quoted, *dotted = unanswered
    lines = [f'"{quoted}" = "a"', *(f'{each} = "a"' for each in dotted), '"berth.q.gone" = "b"']
    after = quay(responses="\n".join(["[project.responses]", *lines]))
    assert (open_items(after).unanswered, open_items(after).idle_responses) == ((), ("berth.q.gone",))
    assert (after.checks, after.warnings) == (before.checks, before.warnings)


def test_the_check_command_lists_the_open_items(tmp_path, capsys):
    (tmp_path / "project.toml").write_text(HEADER + 'responses.gone = "b"\n' + QUAY.format(berth="", ship=""))
    (tmp_path / "c.csv").write_text(CURVE["c.csv"])
    assert main(["check", str(tmp_path)]) == 0
    listed = capsys.readouterr().out.splitlines()
    assert {"  note.berthing_energy", "  berth.q.ships.s.velocity", "  gone"} <= set(listed)
