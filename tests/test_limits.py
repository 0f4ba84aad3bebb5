"""Inputs at the limits, and what a run leaves behind. Each test states a property."""

import errno
import os
import signal
import subprocess
import sys
import tracemalloc

import pytest

from calcreport.cli import main
from calcreport.common.errors import MOST_PROBLEMS, Place
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.project_file.toml import read_toml
from calcreport.inputs.tables import open_table
from calcreport.maths import symbols
from calcreport.render.html.report import report_page
from calcreport.render.pdf import pango
from tests.support import HEADER, ROOT, refusal_of, run

SUM = '[custom.c]\ninputs = { a = 1.5 }\nsteps = [{ formula = "y = 2*a" }]\n'


@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "[[{}]]", "x = {{ {} = 1 }}"])
@pytest.mark.parametrize("part", ["a", ' "a" ', "'#'"])
def test_a_long_dotted_key_is_refused_at_its_line(line, part):
    text = 's = """\n"""\n' + line.format(".".join([part] * 20_000))
    assert "p:3: The nesting is too deep" in refusal_of(read_toml, text, "p")


@pytest.mark.parametrize("line", ['s = "\\"{}"', "s = '{}'", 's = """\n"{}"""', "s = '''\n'{}'''", "s = 1 # {}"])
def test_dots_in_strings_and_comments_are_no_nesting(line):
    assert list(read_toml(line.format("a." * 100), "p")) == ["s"]


def test_a_flood_of_errors_is_cut_short():
    keys = "".join(f"key{index} = 1\n" for index in range(1000))
    assert len(refusal_of(run, HEADER + keys + SUM).splitlines()) == MOST_PROBLEMS + 1


def test_short_rows_under_a_wide_header_are_blank_and_take_no_room():
    content = ("a,b" + ",x" * 998 + "\n" + "1,2\n" * 5000).encode()
    tracemalloc.start()
    table = open_table(DataFile("t.csv", content, Place("p")), ["a"])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    cells = table.rows[-1][1]
    assert (cells[1], cells[999], cells[1:4]) == ("2", "", ["2", "", ""])
    assert peak < 5000 * 1000  # padding takes eight bytes a cell


def test_too_many_columns_are_refused_as_such():
    file = DataFile("t.csv", b"a" + b",x" * 1000 + b"\n1\n", Place("p"))
    assert "t.csv:1: The table is too large" in refusal_of(open_table, file, ["a"])


def test_an_expression_that_grows_when_spelt_out_can_be_typeset():
    name = "a" * 9
    trace = run(HEADER + SUM.replace("{ a", "{ " + name).replace("2*a", f"max({','.join([name] * 390)})"))
    assert report_page(trace, {}).equations


def test_a_subscript_digit_prints_as_a_subscript():
    assert symbols.split_symbol("V₁₂") == symbols.split_symbol("V_12")


@pytest.mark.parametrize(
    ("name", "template", "place"),
    [("😀", "", "project.toml:8"), ("x", "\n{% block cover %}{{ nothing }}{% endblock %}", "report.html:2")],
)
def test_check_refuses_what_build_refuses(name, template, place, tmp_path, capsys):
    (tmp_path / "project.toml").write_text(f'{HEADER}{SUM}name = "{name}"\n', "utf-8")
    if template:
        (tmp_path / "templates").mkdir()
        (tmp_path / "templates" / "report.html").write_text(template)
    found = [(main([command, str(tmp_path)]), capsys.readouterr().err) for command in ("check", "build")]
    assert found[0] == found[1]
    assert found[0][0] == 2 and place in found[0][1]


def test_a_full_temporary_disk_is_a_refusal(tmp_path, monkeypatch, capsys):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "project.toml").write_text(HEADER + SUM)
    monkeypatch.setattr(pango, "_folder_in", full)
    assert main(["build", str(tmp_path)]) == 2
    assert "Cannot write temporary files" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX signals")
@pytest.mark.parametrize(("count", "ending"), [(1, None), (8, "SIGTERM"), (8, "SIGKILL")])
def test_a_build_leaves_no_worker_and_no_temporary_file(count, ending, tmp_path):
    scratch, projects = tmp_path / "scratch", [tmp_path / f"{index}.toml" for index in range(count)]
    scratch.mkdir()
    for project in projects:
        project.write_text(HEADER + SUM)
    command = [sys.executable, "-m", "calcreport", "build", *projects]
    with subprocess.Popen(
        command, cwd=ROOT, env=os.environ | {"TMPDIR": str(scratch)}, stdout=subprocess.PIPE
    ) as build:
        assert build.stdout.readline()
        if ending:
            build.send_signal(getattr(signal, ending))
        build.communicate(timeout=60)  # the pipe stays open while any worker lives
    assert list(scratch.iterdir()) == []


def test_a_table_both_wide_and_long_is_refused_where_it_passes_the_limit():
    file = DataFile("t.csv", b"a" + b",x" * 999 + b"\n" + b"1\n" * 100_001, Place("p"))
    assert "t.csv:100002: The table is too large" in refusal_of(open_table, file, ["a"])
