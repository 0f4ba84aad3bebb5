"""Verifying the calculation and the archive. Expected outcomes are properties."""

import shutil
from dataclasses import replace

import pytest
from pypdf import PdfWriter

from calcreport.app.reports.program import this_program
from calcreport.cli import main
from calcreport.common.text import Text
from calcreport.review.corrections.correction import Correction, has_in_project_file
from calcreport.trace.migrations import FORMAT
from calcreport.trace.provenance import digest
from tests.support import ROOT
from tests.support.forging import claim_another_version, edit_attachment


def test_an_archive_a_lone_pdf_and_a_resaved_one_are_confirmed(issued, tampered, verify):
    for path in (issued, issued / "report.pdf", tampered()):
        status, said = verify(path, "--strict")
        assert (status, said[:9]) == (0, "Confirmed")
        assert "pile.p.energy" in said and "OK: All checks" in said


def replacing(name, old, new):
    return edit_attachment(name, lambda content, _: content.replace(old, new))


@pytest.mark.parametrize("claims", [(), (claim_another_version,)])
@pytest.mark.parametrize(
    ("change", "sign"),
    [
        (replacing("project.toml", b"1500", b"1600"), "pile.p.P: stored 1,500 kN"),
        (replacing("trace.json", b'"magnitude":110.', b'"magnitude":120.'), "pile.p.E_pile"),
        (replacing("trace.json", b'"110.4"', b'"120.4"'), "the figure 120.4 is not the value"),
        (replacing("trace.json", b'"ratio":0.9', b'"ratio":0.5'), "pile.p.energy: stored OK (0.5"),
        (replacing("trace.json", b'"right":"pile.p.E_f"', b'"right":"pile.p.E_pile"'), "pile.p.energy: stored"),
        (replacing("trace.json", b"(checker)", b"(another)"), "project.checked_by"),
    ],
)
def test_an_edited_attachment_is_refuted_whatever_version_is_claimed(change, sign, claims, tampered, verify):
    status, found = verify(tampered(change, *claims), "--json")
    assert (status, found["calculation"]["confirmed"]) == (1, False)
    assert sign in str(found["calculation"]["details"])
    assert found["verdict"] == "pass"


def test_a_later_version_names_what_it_has_corrected(issued, verify, monkeypatch):
    from calcreport.engine.formula import Formula

    monkeypatch.setattr(
        "calcreport.app.reports.verifying._ThisProgram.program", lambda _: replace(this_program(), version="99")
    )
    calculate = Formula.calculate
    monkeypatch.setattr(
        Formula, "calculate", lambda self, operands: calculate(self, operands) * (1 + (self.symbol == "y_set"))
    )
    status, found = verify(issued, "--json")
    assert (status, found["calculation"]["state"]) == (1, "differs")

    correction = Correction("99", ("pile.*.y_set",), Text("倍にした。", "It was half of what it should be."))
    monkeypatch.setattr("calcreport.review.corrections.CORRECTIONS", (replace(correction, version="0.1"), correction))
    status, said = verify(issued)
    assert (status, said[:9]) == (1, "Corrected")
    assert said.count("It was half") == 1
    assert "pile.p.y_set: stored 0.09600 m, recalculated 0.1920 m" in said  # 0.8 × 0.045 + 0.5 × 0.006 × 20

    for word, state in ((b"pile", "corrected"), (b"simplified", "differs")):
        limited = replace(correction, only_where=has_in_project_file(word))
        monkeypatch.setattr("calcreport.review.corrections.CORRECTIONS", (limited,))
        assert verify(issued, "--json")[1]["calculation"]["state"] == state


@pytest.mark.parametrize("name", ["inputs/project.toml", "report.html", "report.pdf", "trace.json", "extra.txt"])
def test_a_changed_file_of_an_archive_is_named(name, issued, tmp_path, verify):
    copy = shutil.copytree(issued, tmp_path / "A")
    (copy / name).write_text("changed")
    status, said = verify(copy)
    assert status == 1
    assert name in said


def with_new_manifest(issued, folder, name, edit):
    copy = shutil.copytree(issued, folder)
    (copy / name).touch()
    (copy / name).write_bytes(edit((copy / name).read_bytes()))
    names = sorted({name, *(line[66:] for line in (copy / "SHA256SUMS").read_text().splitlines())})
    (copy / "SHA256SUMS").write_text("".join(f"{digest((copy / each).read_bytes())}  {each}\n" for each in names))
    return copy


@pytest.mark.parametrize(
    ("name", "edit", "state", "not_vouched_for"),
    [
        ("revision.json", lambda content: content.replace(b'"date": "', b'"date": "1'), "altered", []),
        ("revision.json", lambda content: b"[]", "altered", []),
        ("report.html", lambda content: content.replace(b"110.4", b"120.4"), "not confirmed", ["report.html"]),
        ("letter.txt", lambda content: b"Approved.", "not confirmed", ["letter.txt"]),
    ],
)
def test_an_edit_is_named_though_the_manifest_is_written_again(
    name, edit, state, not_vouched_for, issued, tmp_path, verify
):
    copy = with_new_manifest(issued, tmp_path / "A", name, edit)
    status, found = verify(copy, "--json", "--strict", "--sha256", digest((issued / "report.pdf").read_bytes()))
    assert (status, found["archive"]["state"], found["not_vouched_for"]) == (1, state, not_vouched_for)
    assert name in str(found["archive"]["details"])


def test_changed_line_ends_and_a_build_inside_the_archive_are_no_alteration(issued, tmp_path, verify):
    copy = shutil.copytree(issued, tmp_path / "A", ignore=shutil.ignore_patterns(".*"))
    for path in (path for path in copy.rglob("*") if path.is_file() and path.suffix != ".pdf"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert main(["build", str(copy / "inputs"), "--xlsx"]) == 0
    status, found = verify(copy, "--json", "--strict")
    line_ends, stray = found["archive"]["details"]
    assert status == 0
    assert "line ends" in line_ends and "inputs/project.toml" in line_ends
    assert "a build inside" in stray and "inputs/build/check.xlsx" in stray


def test_damaged_foreign_and_newer_files_get_a_clear_message(issued, tampered, tmp_path, verify):
    (tmp_path / "cut.pdf").write_bytes((issued / "report.pdf").read_bytes()[:5000])
    foreign = PdfWriter()
    foreign.add_blank_page(100, 100)
    foreign.write(tmp_path / "foreign.pdf")
    newer = tampered(
        edit_attachment("provenance.json", lambda content, _: content.replace(b'"format": 1', b'"format": 2'))
    )
    for path, cause in {
        "cut.pdf": "damaged",
        "foreign.pdf": "not made by calcreport",
        newer: "newer version",
        "gone.pdf": "Cannot read",
        "": "not the folder",
    }.items():
        status, said = verify(tmp_path / path)
        assert (status, cause in said) == (2, True), said


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_the_fixture_of_each_format_opens_whole_and_its_calculation_is_confirmed(verify, version):
    fixture = ROOT / "tests" / "fixtures" / f"format-{version}"
    status, found = verify(fixture, "--json", "--lang", "en")
    assert (status, found["calculation"]["confirmed"], found["archive"]["confirmed"]) == (0, True, True)
    assert found["not_vouched_for"] == ["report.html"]
    assert version == 1 or "build it again" in str(found["manual"]["details"])
    assert main(["diff", str(fixture / "trace.json"), str(fixture / "inputs")]) == 0
