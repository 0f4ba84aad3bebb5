"""Issuing a revision. Expected outcomes are properties."""

import errno
import hashlib
import io
import json
import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader

from calcreport.cli import main
from calcreport.review.archive import input_paths
from tests.support import ROOT
from tests.support.forging import PROJECT, make_project


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("(checker)", " ", "checked_by"),
        ("(preparer)", "", "prepared_by"),
        ('"100 kJ"', '"200 kJ"', "--allow-failing"),
        ('"A"', '"../A"', "names a folder"),
    ],
)
def test_issue_refuses_missing_names_a_failing_check_or_a_bad_revision(old, new, cause, tmp_path, capsys):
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


def test_the_digest_printed_is_the_pdfs_and_git_leaves_the_archive_alone(tmp_path, capsys):
    assert main(["issue", str(make_project(tmp_path / "origin"))]) == 0
    archive = tmp_path / "origin" / "archive" / "A"
    assert hashlib.sha256((archive / "report.pdf").read_bytes()).hexdigest() in capsys.readouterr().out
    git = ["git", "-c", "core.autocrlf=true", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in ("init", "add .", "commit -m issue", "clone . ../clone"):
        subprocess.run([*git, *words.split()], cwd=tmp_path / "origin", check=True, capture_output=True)
    assert b"\r\n" in (tmp_path / "clone" / "project.toml").read_bytes()
    for path in (path for path in archive.rglob("*") if path.is_file()):
        assert (tmp_path / "clone/archive/A" / path.relative_to(archive)).read_bytes() == path.read_bytes()


@given(st.sets(st.from_regex(r"(\.\./){0,2}((project|Project|project-2|a)/){0,2}x", fullmatch=True), min_size=1))
def test_no_two_inputs_share_a_path_and_each_is_still_found_from_the_project(names):
    names = {name.lower(): name for name in names}.values()
    paths = input_paths(["project.toml", *names])
    assert len({path.lower() for path in paths.values()}) == len(paths)
    for name in names:
        assert os.path.normpath(f"{paths['project.toml']}/../{name}") == os.path.normpath(paths[name])
        assert paths[name].startswith("inputs/")


def test_inputs_that_windows_could_not_tell_apart_are_refused(tmp_path, capsys):
    from PIL import Image

    images = 'images = [{ file = "a.png", caption = "1" }, { file = "A.png", caption = "2" }]\nheight'
    for name in ("a.png", "A.png"):
        Image.new("L", (2, 2)).save(tmp_path / name)
    assert main(["issue", str(make_project(tmp_path, "height", images))]) == 2
    assert "one name on Windows" in capsys.readouterr().err
