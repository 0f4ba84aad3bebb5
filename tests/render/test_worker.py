"""A worker must change nothing but the time taken. The expected results are those of the same work in one process."""

import os
import signal
import subprocess
import sys
from concurrent.futures import Future

import pytest

import calcreport
from calcreport.common.errors import InputError, refusal
from calcreport.common.glyphs import MissingGlyphError, require_glyphs
from calcreport.common.text import Text
from calcreport.render.worker import FIGURES, Worker
from tests.support import ROOT


def built_by_the_command(project, folder):
    (folder / "scratch").mkdir()
    command = [sys.executable, "-m", "calcreport", "build", project, "--out", folder / "command"]
    done = subprocess.run(command, cwd=ROOT, env=os.environ | {"TMPDIR": str(folder / "scratch")}, capture_output=True)
    assert not list((folder / "scratch").iterdir())
    return done


def test_the_command_writes_the_same_bytes_as_one_process(tmp_path):
    project = ROOT / "projects/ferry-lashing"
    assert built_by_the_command(project, tmp_path).stderr == b""
    written = calcreport.load(project).run().write(tmp_path / "api")
    assert {"report.pdf", "manual.pdf"} <= {each.name for each in written}
    assert all(each.read_bytes() == (tmp_path / "command" / each.name).read_bytes() for each in written)


def test_a_refusal_stops_the_worker_quietly(tmp_path):
    done = built_by_the_command(tmp_path / "absent.toml", tmp_path)
    assert done.returncode == 2 and b"Traceback" not in done.stderr


def test_a_future_s_refusal_comes_back_and_the_worker_goes_on():
    refused, given = Future(), Future()
    first, second = FIGURES.submit(Future.result, refused), FIGURES.submit(Future.result, given)
    refused.set_exception(refusal(Text.literal("no")))
    given.set_result(3)
    with pytest.raises(InputError, match="no"):
        first.result()
    assert second.result() == 3


def test_a_missing_glyph_is_still_named_when_a_worker_meets_it():
    with pytest.raises(MissingGlyphError, match="U\\+1F6A2") as raised:
        FIGURES.submit(require_glyphs, "船🚢").result()
    assert raised.value.characters == ["🚢"]


def prepare():
    """For a worker of this module's."""


def much_amid_signals():
    signal.signal(signal.SIGALRM, lambda *_: None)
    signal.setitimer(signal.ITIMER_REAL, 0.0005, 0.0005)
    return bytes(30_000_000)


def test_an_answer_arrives_whole_though_its_writing_is_interrupted(monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    worker = Worker(__name__)
    worker.is_for_one_report = True
    try:
        assert len(worker.submit(much_amid_signals).result(timeout=30)) == 30_000_000
    finally:
        worker.dismiss()
