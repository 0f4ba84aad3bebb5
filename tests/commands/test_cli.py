"""The commands, run as a user runs them."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

import calcreport
from calcreport.cli import main
from calcreport.commands.terminal import print_table
from calcreport.common.storage import replace_files
from calcreport.inputs.project_file.editing import edited
from tests.support import HEADER, refusal_of

FAILING_QUAY = f"""{HEADER}[berth.quay]
name = "Quay"
structure = "gravity"
fender_spacing = "10 m"
fender = {{ height = "500 mm", rated_energy = "92 kJ", rated_reaction = "440 kN" }}
[berth.quay.ships.cargo]
type = "cargo"
displacement = "13000 t"
lpp = "123 m"
beam = "20.7 m"
draught = "8.1 m"
velocity = "0.2 m/s"
angle = "10 deg"
parallel_ratio = 0.5
"""


@pytest.fixture
def quay(tmp_path):
    (tmp_path / "quay").mkdir()
    (tmp_path / "quay" / "project.toml").write_text(FAILING_QUAY, "utf-8")
    return tmp_path / "quay"


def edit(project, key, value):
    file = project / "project.toml"
    file.write_bytes(edited(file.read_bytes(), file.name, {key: value}))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_failing_project_gets_its_report_and_bad_input_then_leaves_it_alone(quay, capsys):
    assert main(["build", str(quay)]) == 1
    assert "NG" in capsys.readouterr().out
    assert "NG" in PdfReader(quay / "build" / "report.pdf").pages[2].extract_text()
    before = contents(quay / "build")
    assert set(before) == {"report.pdf", "report.html", "trace.json"}

    edit(quay, "berth.quay.ships.cargo.lpp", "123")
    assert main(["build", str(quay)]) == 2
    assert "Traceback" not in capsys.readouterr().err
    assert contents(quay / "build") == before


def test_a_missing_glyph_is_an_error_that_names_it(quay, capsys):
    edit(quay, "berth.quay.name", "髙﨑𠮷㈱① 🚢")
    assert main(["build", str(quay)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("project.toml:6: ")
    assert "U+1F6A2" in line


def test_check_writes_nothing_and_loads_no_renderer(quay):
    command = [sys.executable, "-X", "importtime", "-m", "calcreport", "check", str(quay), "--json"]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    found = json.loads(finished.stdout)
    assert (finished.returncode, found["verdict"]) == (1, "fail")
    assert found["values"]["berth.quay.pattern"] == {"value": "A", "unit": ""}
    assert not any(name in finished.stderr for name in ("weasyprint", "matplotlib", "jinja2", "calcreport.render"))
    assert list(contents(quay)) == ["project.toml"]


def test_a_missing_project_is_refused(tmp_path, capsys):
    assert main(["check", str(tmp_path)]) == 2
    assert "no project file" in capsys.readouterr().err


def test_a_bug_in_calcreport_gives_status_3(quay, monkeypatch, capsys):
    monkeypatch.setattr("calcreport.app.runs.project.trace_of", lambda *arguments: 1 / 0)
    assert main(["check", str(quay)]) == 3
    assert "not in your input" in capsys.readouterr().err


def test_the_api_gives_quantities_and_a_trace_alone_gives_the_same_report(quay, tmp_path):
    result = calcreport.load(quay).run("ja")
    assert result.value("berth.quay.cargo.E_s").m_as("J") == pytest.approx(0.9 * 92_000)
    with pytest.raises(KeyError, match=r"berth\.quay\.cargo\.E_s"):
        result.value("berth.quay.cargo.Es")
    result.write(tmp_path / "first")
    calcreport.load_trace(tmp_path / "first" / "trace.json").write(tmp_path / "second")
    assert contents(tmp_path / "first")["report.html"] == contents(tmp_path / "second")["report.html"]


def test_a_locked_file_leaves_every_output_as_it_was(tmp_path, monkeypatch):
    replace_files(tmp_path, {"trace.json": b"old", "report.pdf": b"old"})
    real_open = Path.open

    def open_unless_locked(path, mode="r", *arguments, **named):
        if path.name == "report.pdf" and mode != "rb":
            raise PermissionError
        return real_open(path, mode, *arguments, **named)

    monkeypatch.setattr(Path, "open", open_unless_locked)
    assert "PDF viewer" in refusal_of(replace_files, tmp_path, {"trace.json": b"new", "report.pdf": b"new"})
    assert contents(tmp_path) == {"trace.json": b"old", "report.pdf": b"old"}


def test_a_signal_that_lands_in_a_finaliser_still_stops_the_command():
    program = """
import signal, time
from calcreport.commands.signals import stop_cleanly_on_signals
class Finalised:
    def __del__(self):
        signal.raise_signal(signal.SIGTERM)
stop_cleanly_on_signals()
Finalised()
for _ in range(200):
    time.sleep(0.05)
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 143


def test_a_table_looks_the_same_in_a_pipe_as_on_a_wide_terminal(capsys, monkeypatch):
    """There rich sets it, which knows the width of each character by itself."""
    table = ["照査", "Demand", "判定"], [["berth.a", "195.3 kN/m²", "OK"], ["貨物 ｱ", "", "未照査"]]
    print_table(*table)
    piped = capsys.readouterr().out.splitlines()
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "200")
    monkeypatch.setenv("TERM", "xterm")
    print_table(*table)
    shown = re.sub("\x1b\\[[0-9;]*m", "", capsys.readouterr().out)
    assert [line.rstrip() for line in shown.splitlines()] == piped and len(piped) == 4
