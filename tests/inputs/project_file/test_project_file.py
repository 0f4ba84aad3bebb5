"""Reading a project file, and the errors for a bad one. Expected lines are counted in the text of each test."""

import pytest

from calcreport.inputs.project_file.toml import read_toml
from tests.support import HEADER, PROJECTS, overridden, refusal_of, run

BAD = """format = 1
[project]
title = "T"
[berth.quay]
structure = "gravty"
fender_spacing = 10
[berth.quay.ships.a]
type = "cargo"
displacement = "-5 t"
lpp = "123 kN"
beem = "20 m"
draught = true
velocity = { coverage = "150 %", extrapolate = "perhaps" }
angle = "nan deg"
parallel_ratio = 0.5
"""


def test_all_errors_come_at_once_with_file_line_and_key():
    message = refusal_of(run, BAD)
    for expected in (
        "project.toml:5: berth.quay.structure: Type of structure cannot be “gravty”. Did you mean gravity?",
        "project.toml:6: berth.quay.fender_spacing: “10” has no unit; wanted a length",
        "project.toml:7: berth.quay.ships.a.beam: beam (Moulded breadth) is missing",
        "project.toml:9: berth.quay.ships.a.displacement: Mass of the ship (displacement) is “-5 t”",
        "project.toml:10: berth.quay.ships.a.lpp: “123 kN” is a force; wanted a length",
        "project.toml:11: berth.quay.ships.a.beem: Unknown key “beem”. Did you mean beam?",
        "project.toml:12: berth.quay.ships.a.draught: Found “true”",
        "project.toml:13: berth.quay.ships.a.velocity.coverage: Coverage is “150 %”",
        "project.toml:13: berth.quay.ships.a.velocity.extrapolate: Found “perhaps”; wanted true or false",
        "project.toml:14: berth.quay.ships.a.angle: “nan deg” is not a number",
    ):
        assert expected in message
    assert len(message.splitlines()) == 10


def test_errors_are_in_the_projects_language():
    message = refusal_of(run, BAD, language=None)
    assert "「10」に単位がありません" in message
    assert "wanted" not in message


@pytest.mark.parametrize(
    ("toml", "cause"),
    [
        ("", "format = 1"),
        ("format = 2", "newer version"),
        ("format = 1", "[project] is missing"),
        (HEADER, "no calculation"),
        (HEADER + "[birth.a]", "Did you mean berth?"),
        (HEADER + '[berth]\nname = "x"', "[berth.<id>]"),
        (HEADER + '[berth."a.b"]', "cannot be an id"),
        (HEADER + '[berth.a]\nstructure = "gravity"\nships = {}', "at least one entry"),
        (HEADER + '[berth.a]\nstructure = "gravity"\nships = [1]', "wanted a table"),
        (HEADER + 'title = "again"', "given twice"),
    ],
)
def test_a_file_of_the_wrong_shape_is_refused_with_the_cause(toml, cause):
    assert cause in refusal_of(run, toml)


@pytest.mark.parametrize(
    ("path", "cause"), [("gone.csv", "no file “gone.csv”"), ("/data/a.csv", "relative"), ("C:/a.csv", "relative")]
)
def test_data_files_must_be_there_and_relative(path, cause):
    assert cause in refusal_of(overridden, "container-pier", {"berth.pier.fender.curve": path})


def test_lines_are_found_through_every_kind_of_toml():
    document = read_toml(
        'a = """x\n[not.a.table]\n"""  # b = 1\n"c.d".e = \'#\'\n[[f]]\n'
        'g = [\n 1, # ]\n { h = "}" },\n]\n[[f]]\n[f.i]\nj = 1.50\n',
        "t",
    )
    assert document["c.d"]["e"].place.line == 4
    assert str(document["f"][0]["g"][1]["h"].place) == "t:8: f[1].g[2].h"
    assert (document["f"][1]["i"]["j"], document["f"][1]["i"]["j"].place.line) == ("1.50", 12)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_project_file_reads_the_same_in_any_encoding_and_with_any_line_end(encoding, line_end):
    toml = (PROJECTS / "ferry-lashing" / "project.toml").read_text("utf-8")
    clean, other = run(toml), run(toml.replace("\n", line_end).encode(encoding))
    assert (other.values, other.cover) == (clean.values, clean.cover)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('number\u3000= "1"', "full-width space"),
        ("number = “1”", "curly"),
        ('number ＝ "1"', "full-width character"),
        ("number = 15 m", "in quotation marks"),
        ("date = 2026/12/17", "in quotation marks"),
        ('logo = "images\\logo.png"', "not \\"),
        ('幅 = "1"', "Japanese or Greek"),
    ],
)
def test_invalid_toml_is_refused_with_its_line_and_likely_cause(line, cause):
    message = refusal_of(run, HEADER + line + "\n")
    assert "project.toml:5: " in message
    assert cause in message


def test_too_large_or_too_deep_a_project_file_is_refused():
    assert "at most 2 MB" in refusal_of(run, HEADER + "#" * 2_000_000)
    assert "too deep" in refusal_of(run, HEADER + "a = " + "[" * 5000 + "]" * 5000)
