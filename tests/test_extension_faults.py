"""A bug in an extension is reported under the extension's name, and never as a fault in calcreport."""

from contextlib import ExitStack

import pytest

from calcreport.cli import main
from tests.support import HEADER
from tests.support.extensions import install, installed_here, served_with_extension
from tests.support.workbench_requests import request

NAMED = "The extension “theirs (theirs 1)” has failed."
WORKING = """
from pathlib import Path
from typing import Annotated

from pydantic import field_validator

from calcreport.extension import OWN_METHOD, Calculation, Formula, Given, Kind, Quantity, Text

WORDS = Text("語", "Words")

class Model(Calculation):
    a: Annotated[Given, Quantity("a", WORDS, "m")]
    # more of the model

def calculate(sheet, inputs):
    sheet.given(inputs.a)
    sheet.step(Formula("b = 1 / a", WORDS, OWN_METHOD, "1/m"))
    # more of the procedure

KIND = Kind(WORDS, Model, calculate)
"""
PROJECT = '[theirs.p]\na = "2 m"'
MODEL, PROCEDURE = "# more of the model", "# more of the procedure"
BUGS = {
    "import": ("from pathlib", "from no_such_module", "no_such_module"),
    "syntax": ("def calculate(", "def calculate((", "SyntaxError"),
    "entry point": ("KIND =", "OTHER =", "KIND"),
    "no kind": ("Kind(WORDS, Model, calculate)", "Model", "must be a Kind"),
    "formula on loading": ("KIND =", 'Formula("b = (", WORDS, OWN_METHOD).tree\nKIND =', "Cannot read"),
    "title of the kind": ("Kind(WORDS", 'Kind("Words"', "Kind.title needs a Text"),
    "annotation": (MODEL, 'c: "Undefined" = None', "Undefined"),
    "title of a key": ('"a", WORDS', '"a", "Words"', "title needs a Text"),
    "unit of a key": ('WORDS, "m"', 'WORDS, "furlongs"', "furlongs"),
    "validator": (MODEL, 'check = field_validator("a")(lambda given: given.no_such)', "no_such"),
    "procedure": (PROCEDURE, "1 / 0", "ZeroDivisionError"),
    "operand": ("1 / a", "1 / c", "theirs.p.c"),
    "heading": (PROCEDURE, 'sheet.heading("Words")', "Heading.text needs a Text"),
    "cell": (PROCEDURE, "sheet.table(WORDS, [WORDS], [[1.5]])", "each cell"),
}


@pytest.fixture
def installed(tmp_path):
    """Give a function that installs an extension for this one test, and returns the folder."""
    with ExitStack() as cleanup:
        yield lambda source, project=PROJECT, kind="theirs": cleanup.enter_context(
            installed_here(tmp_path, source, project, kind)
        )


@pytest.mark.parametrize(("right", "wrong", "cause"), BUGS.values(), ids=BUGS)
def test_the_terminal_names_the_extension_and_shows_the_cause(right, wrong, cause, installed, capsys):
    assert main(["check", installed(WORKING.replace(right, wrong))]) == 3
    complaint = capsys.readouterr().err
    assert NAMED in complaint and "拡張機能「theirs (theirs 1)」" in complaint and cause in complaint
    assert "fault in calcreport" not in complaint


@pytest.mark.parametrize(("typed", "status"), [("2 m", 0), ("2 kN", 2), ("0 m", 2)])
def test_bad_input_is_still_refused_and_not_blamed_on_the_extension(typed, status, installed, capsys):
    assert main(["check", installed(WORKING, PROJECT.replace("2 m", typed))]) == status
    assert NAMED not in capsys.readouterr().err


def test_a_broken_extension_does_not_stop_a_project_that_does_not_use_it(installed):
    assert main(["check", installed("1 / 0", '[custom.a]\ninputs = { L = "1 m" }')]) == 0


def test_a_fault_in_a_built_in_kind_is_still_ours(installed, monkeypatch, capsys):
    monkeypatch.setattr("calcreport.engine.sheet.Sheet.given", None)
    assert main(["check", installed(WORKING, '[custom.a]\ninputs = { L = "1 m" }')]) == 3
    assert "fault in calcreport" in capsys.readouterr().err


@pytest.mark.parametrize("kind", ["theirs", "Their-Kind"])
def test_new_says_that_a_kind_only_lacks_a_starter(kind, installed, capsys):
    assert main(["new", kind, installed(WORKING, kind=kind) + "/fresh", "--lang", "en"]) == 2
    complaint = capsys.readouterr().err
    assert f"“{kind}” has no example" in complaint and "no kind" not in complaint


def test_new_names_the_extension_whose_starter_is_missing(installed, capsys):
    source = WORKING.replace("Model, calculate)", 'Model, calculate, starter=Path(__file__).with_name("absent"))')
    assert main(["new", "theirs", installed(source) + "/fresh"]) == 3
    assert NAMED in capsys.readouterr().err


@pytest.mark.parametrize("bug", ["import", "procedure"])
def test_the_workbench_names_the_extension(bug, tmp_path):
    install(tmp_path, WORKING.replace(*BUGS[bug][:2]))
    (tmp_path / "job").mkdir()
    (tmp_path / "job/project.toml").write_text(HEADER + PROJECT, "utf-8")
    with served_with_extension(tmp_path) as (address, _):
        answers = [request(address, "api/view", {"project": "job", "text": HEADER + PROJECT})]
        answers += [request(address, "projects")] if bug == "import" else []
    for status, page, _ in answers:
        assert status == 500 and NAMED in page and "fault in calcreport" not in page
