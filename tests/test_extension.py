"""Kinds from other packages, run through the real command. Expected values are worked by hand."""

import ast
import json
import shutil
import sys

import pytest

import calcreport.extension
from tests.support import HEADER, PROJECTS, ROOT
from tests.support.extensions import install, run_command

PILE = ROOT / "calcreport" / "calcs" / "pile"

# Every call that the first release documents. It stands for programs that we cannot edit, so never edit it.
FIRST_RELEASE = """
from typing import Annotated

from calcreport.extension import Calculation, Document, Formula, Given, Kind, Quantity, Sheet, Text, Value

def both(words):
    return Text(words, words)

MANUAL = Document("office_manual", Text("要領", "Manual"), Text("社内設計要領", "Office design manual"))
PULL = Formula("T_h = T * cos(theta)", both("Pull"), MANUAL.clause("3.1"), unit="kN", why=both("It is level."))
SIZE = Formula("d = 10 * sqrt(T_h)", both("Size"), MANUAL.equation(2), "mm", taken_in={"T_h": "kN"})

class Bollard(Calculation):
    pull: Annotated[Given, Quantity("T", both("Line pull"), "kN", above=0, usual=(10, 500))]
    angle: Annotated[Given, Quantity("theta", both("Angle"), "deg", at_least=0, below=90)]
    capacity: Annotated[Given, Quantity("T_a", both("Allowable"), "kN", at_most=2000)]

def check_bollard(sheet: Sheet, bollard: Bollard) -> None:
    sheet.heading(both("Verification"))
    bollard.annotate(sheet)
    sheet.conditions(both("Conditions"), (bollard.pull, bollard.angle))
    T_a: Value = sheet.given(bollard.capacity)
    T_h = sheet.step(PULL)
    d = sheet.part("bolt").step(SIZE)
    assert sheet.get("d") is None and sheet.get("T_a").number == T_a.number
    sheet.say(both("$T_h$ is {pull}.").format(pull=T_h))
    sheet.table(both("Bolts"), (both("Name"), both("Size"), both("Count"), both("Grade")), [(both("M"), d, "4", None)])
    sheet.warn("size", both("{number} {unit} is {metres} m").format(number=d.number, unit=d.unit, metres=d.to("m")))
    sheet.check("pull", both("Pull"), T_h, "<=", sheet["T_a"], MANUAL.table(1))
    sheet.not_checked("rust", both("Rust"), both("No survey."), MANUAL.clause("4"), required=False)

KIND = Kind(Text("係船柱の照査", "Bollard"), Bollard, check_bollard, (MANUAL,))
"""
BOLLARD = '[theirs.b]\npull = "800 kN"\nangle = "60 deg"\ncapacity = "500 kN"\nnotes = "Seen on site."'

USES_LIBRARIES = """
import numpy as np
import pint

from calcreport.extension import Calculation, Kind, Text

LOG = open("log.txt", "w")  # left for Python to close

def calculate(sheet, inputs):
    LOG.write(str(np.sqrt(pint.Quantity(np.array([9.0, 16.0]), "m^2")).m_as("cm").tolist()))

KIND = Kind(Text("試", "Trial"), Calculation, calculate)
"""


def test_an_extension_written_for_the_first_release_still_works(tmp_path):
    install(tmp_path, FIRST_RELEASE, BOLLARD)
    found = json.loads(run_command(tmp_path, "check", ".", "--json").stdout)
    assert found["values"]["theirs.b.bolt.d"] == {"value": pytest.approx(200), "unit": "mm"}
    assert (found["verdict"], found["checks"]["theirs.b.pull"]["ratio"]) == ("pass", pytest.approx(0.8))
    assert found["not_checked"] == {"theirs.b.rust": "No survey."}
    assert [each["id"] for each in found["warnings"]] == ["theirs.b.T", "theirs.b.size"]
    assert found["warnings"][1]["message"].endswith("mm is 0.2 m")

    run_command(tmp_path, "build", ".", "--xlsx")
    page = (tmp_path / "build/report.html").read_text("utf-8")
    for words in ("Seen on site.", "It is level.", "Bolts", "Office design manual"):
        assert words in page


def test_pile_imports_nothing_but_the_extension_interface():
    for path in PILE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                assert {alias.name for alias in node.names} <= sys.stdlib_module_names
            elif isinstance(node, ast.ImportFrom) and node.module == "calcreport.extension":
                assert {alias.name for alias in node.names} <= set(calcreport.extension.__all__)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 1 or node.module in sys.stdlib_module_names, f"{path.name}: {node.module}"


def test_pile_works_as_another_package(tmp_path):
    shutil.copytree(PILE, tmp_path / "theirs")
    keys = (
        'load = "600 kN"\nheight = "10 m"\nseabed_deflection = "0 m"\nseabed_slope = "0 rad"\nrigidity = "4e6 kN*m^2"'
    )
    install(tmp_path, project=f"[theirs.p]\n{keys}")
    found = json.loads(run_command(tmp_path, "check", ".", "--json").stdout)
    assert found["values"]["theirs.p.E_pile"]["value"] == pytest.approx(15)  # P² h³ / 6 EI
    run_command(tmp_path, "new", "theirs", "fresh")
    assert "seabed_slope" in (tmp_path / "fresh/project.toml").read_text("utf-8")


def test_every_name_exported_is_documented():
    page = (ROOT / "docs/extending.md").read_text("utf-8")
    assert [name for name in calcreport.extension.__all__ if f"\n| `{name}" not in page] == []


def test_an_extension_finds_python_and_its_libraries_as_they_are_anywhere(tmp_path):
    install(tmp_path, USES_LIBRARIES, "[theirs.a]")
    run_command(tmp_path, "check", ".")
    assert (tmp_path / "log.txt").read_text() == "[300.0, 400.0]"


def test_without_extensions_a_check_loads_no_numpy(tmp_path):
    (tmp_path / "project.toml").write_text(HEADER + '[custom.a]\ninputs = { L = "1 m" }')
    imports = run_command(tmp_path, "check", ".", options=("-X", "importtime")).stderr
    assert " pint." in imports and " numpy." not in imports


def test_a_check_loads_no_kind_that_the_project_does_not_use(tmp_path):
    assert "editions" in (PROJECTS / "container-pier/project.toml").read_text("utf-8")
    imports = run_command(tmp_path, "check", str(PROJECTS / "container-pier"), options=("-X", "importtime")).stderr
    assert "calcs.berth" in imports and not any(each in imports for each in ("calcs.lashing", " numpy."))
