"""Issuing, verifying and tampering. Expected outcomes are properties."""

import errno
import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import NameObject, NumberObject

from calcreport.cli import main
from calcreport.core.formula import Formula
from calcreport.program import this_program
from tests.support import ROOT

PROJECT = """format = 1
[project]
title = "Pile"
language = "en"
revision = "A"
date = 2026-12-17
prepared_by = "(preparer)"
checked_by = "(checker)"
[pile.p]
load = "1500 kN"
height = "20 m"
seabed_deflection = "45 mm"
seabed_slope = "0.006 rad"
rigidity = "7.0e7 kN*m^2"
berthing_energy = "100 kJ"
"""


def make_project(folder, old="", new=""):
    folder.mkdir(exist_ok=True)
    (folder / "project.toml").write_text(PROJECT.replace(old, new))
    return folder


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    project = make_project(tmp_path_factory.mktemp("issued"))
    assert main(["issue", str(project)]) == 0
    return project / "archive" / "A"


@pytest.fixture
def verify(capsys):
    def verify(path):
        capsys.readouterr()
        status = main(["verify", str(path)])
        return status, "".join(capsys.readouterr())

    return verify


@pytest.fixture
def tampered(issued, tmp_path):
    def tampered(*changes):
        writer = PdfWriter(clone_from=issued / "report.pdf")
        for change in changes:
            change(writer)
        writer.write(tmp_path / "tampered.pdf")
        return tmp_path / "tampered.pdf"

    return tampered


def swap_a_result(writer):
    """Print the energy, 110.4 kJ, as 140.1 kJ in its equation, using glyphs that the PDF has."""
    for page in writer.pages:
        unicode_map = page["/Resources"]["/Font"]["/roman"]["/ToUnicode"].get_data().decode()
        pairs = unicode_map.split("beginbfchar")[1].split()
        glyphs = {
            chr(int(code.strip("<>"), 16)): index.strip("<>")
            for index, code in zip(pairs[::2], pairs[1::2], strict=False)
            if code[0] == "<"
        }
        old, new = ("".join(glyphs[each] for each in figure).encode() for figure in ("110.4", "140.1"))
        stream = page["/Contents"].get_object()
        stream.set_data(stream.get_data().replace(old, new))


def edit_attachment(name, change):
    def edit(writer):
        names = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
        stream = names[names.index(name) + 1].get_object()["/EF"]["/F"].get_object()
        stream.set_data(change(stream.get_data(), writer))

    return edit


def forge_provenance(**program):
    def change(content, writer):
        record = json.loads(content)
        record["pages"] = [hashlib.sha256(page.get_contents().get_data()).hexdigest() for page in writer.pages]
        record["program"] |= program
        return json.dumps(record).encode()

    return edit_attachment("provenance.json", change)


def test_an_archive_a_lone_pdf_and_a_resaved_one_are_confirmed(issued, tampered, verify):
    for path in (issued, issued / "report.pdf", tampered()):
        status, said = verify(path)
        assert (status, said[:9]) == (0, "Confirmed")


def test_an_edited_page_is_caught_and_its_value_named(tampered, verify):
    for changes in ([swap_a_result], [swap_a_result, forge_provenance()]):
        status, said = verify(tampered(*changes))
        assert (status, said[:7]) == (1, "Altered")
        assert "140.1" in said and "pile.p.E_pile = 110.4 kJ" in said


def test_an_edited_page_does_not_pass_as_another_versions_layout(tampered, verify):
    status, said = verify(tampered(swap_a_result, forge_provenance(fingerprint="0" * 64)))
    assert status == 1
    assert "140.1" in said


@pytest.mark.parametrize(
    ("change", "sign"),
    [
        (
            lambda writer: writer.add_annotation(2, FreeText(text="OK", rect=(50, 50, 90, 90))),
            "Page 3 has an annotation",
        ),
        (lambda writer: writer.remove_page(3), "pages where there should be"),
        (lambda writer: writer.pages[2].__setitem__(NameObject("/Rotate"), NumberObject(90)), "page sizes differ"),
        (
            edit_attachment("project.toml", lambda content, _: content.replace(b"1500", b"1600")),
            "pile.p.P: stored 1,500 kN",
        ),
        (
            edit_attachment("trace.json", lambda content, _: content.replace(b'"magnitude":110.', b'"magnitude":120.')),
            "pile.p.E_pile",
        ),
        (
            edit_attachment("trace.json", lambda content, _: content.replace(b'"110.4"', b'"120.4"')),
            "attached trace differs",
        ),
    ],
)
def test_other_alterations(change, sign, tampered, verify):
    status, said = verify(tampered(change))
    assert (status, said[:7]) == (1, "Altered")
    assert sign in said


def test_a_later_version_is_told_apart_from_an_alteration(issued, verify, monkeypatch):
    monkeypatch.setattr(
        "calcreport.commands.verify.this_program", lambda: replace(this_program(), version="9", fingerprint="9")
    )
    with monkeypatch.context() as layout:
        layout.setattr("calcreport.report.equations._INDENT", 30.0)
        status, said = verify(issued)
        assert status == 0
        assert "lays the pages out differently" in said
    from calcreport.calcs.pile.procedure import ENERGY

    monkeypatch.setattr(
        "calcreport.calcs.pile.procedure.ENERGY", Formula("E_pile = P * y_energy", ENERGY.title, ENERGY.source, "kJ")
    )
    status, said = verify(issued)
    assert status == 1
    assert "calculates differently" in said and "pile.p.E_pile: stored 110.4 kJ, recalculated 220.7 kJ" in said


@pytest.mark.parametrize("name", ["inputs/project.toml", "report.html", "report.pdf", "trace.json", "extra.txt"])
def test_a_changed_file_of_an_archive_is_named(name, issued, tmp_path, verify):
    copy = shutil.copytree(issued, tmp_path / "A")
    (copy / name).write_text("changed")
    status, said = verify(copy)
    assert status == 1
    assert name in said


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


def test_the_fixture_of_format_1_opens_whole_and_is_confirmed(verify):
    fixture = ROOT / "tests" / "fixtures" / "format-1"
    assert verify(fixture)[0] == 0
    assert main(["diff", str(fixture / "trace.json"), str(fixture / "inputs")]) == 0


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("(checker)", " ", "checked_by"),
        ("(preparer)", "", "prepared_by"),
        ('"100 kJ"', '"200 kJ"', "--allow-failing"),
        ('"A"', '"../A"', "names a folder"),
    ],
)
def test_issue_refuses(old, new, cause, tmp_path, capsys):
    assert main(["issue", str(make_project(tmp_path, old, new))]) == 2
    assert cause in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["project.toml"]


def test_a_revision_is_never_overwritten_and_the_next_lists_it(issued, tmp_path, verify):
    project = shutil.copytree(issued.parent.parent, tmp_path / "project")
    assert main(["issue", str(make_project(project, '"100 kJ"', '"90 kJ"'))]) == 2
    assert (project / "archive/A/report.pdf").read_bytes() == (issued / "report.pdf").read_bytes()
    (project / "project.toml").write_text(PROJECT.replace('"A"', '"B"').replace("100 kJ", "200 kJ"))
    assert main(["issue", str(project), "--allow-failing"]) == 1
    history = json.loads((project / "archive/B/trace.json").read_bytes())["cover"]["revisions"]
    assert [each["revision"] for each in history] == ["A", "B"]
    assert verify(project / "archive/B")[0] == 0


def test_a_full_disk_leaves_nothing(tmp_path, monkeypatch, capsys):
    calls = []

    def fill_up(descriptor):
        calls.append(descriptor)
        if len(calls) == 3:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fill_up)
    assert main(["issue", str(make_project(tmp_path))]) == 2
    assert "No space left" in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["project.toml"]


def test_being_killed_leaves_no_revision(tmp_path):
    script = "import os, sys; from calcreport.cli import main; os.fsync = lambda _: os._exit(9); main(sys.argv[1:])"
    assert subprocess.run([sys.executable, "-c", script, "issue", make_project(tmp_path)], check=False).returncode == 9
    assert not (tmp_path / "archive").exists()
    assert main(["issue", str(tmp_path)]) == 0


def test_the_same_inputs_give_the_same_bytes_anywhere(issued, tmp_path):
    elsewhere = make_project(tmp_path / "別の場所")
    environment = os.environ | {
        "TZ": "Asia/Tokyo",
        "LC_ALL": "C",
        "LANG": "ja_JP.UTF-8",
        "PYTHONHASHSEED": "7",
        "SOURCE_DATE_EPOCH": "1",
    }
    subprocess.run([sys.executable, "-m", "calcreport", "build", "."], cwd=elsewhere, env=environment, check=True)
    for name in ("report.pdf", "report.html", "trace.json"):
        assert (elsewhere / "build" / name).read_bytes() == (issued / name).read_bytes(), name
    attached = PdfReader(io.BytesIO((issued / "report.pdf").read_bytes())).attachments
    assert not any(
        str(folder).encode() in each for (each,) in attached.values() for folder in (issued.parent.parent, ROOT)
    )
