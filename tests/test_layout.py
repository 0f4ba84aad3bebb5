"""The shape of the package, as docs/architecture.md gives it."""

import ast

import pytest

import calcreport
import calcreport.extension
from tests.support import ROOT

_RECORD = {"common", "maths", "trace"}
MAY_IMPORT = {
    "common": set(),
    "maths": {"common"},
    "trace": {"common", "maths"},
    "engine": _RECORD,
    "inputs": {"common", "maths"},
    "calcs": {*_RECORD, "engine", "inputs", "extension"},
    "document": _RECORD,
    "render": {*_RECORD, "document"},
    "review": _RECORD,
}


def imported_by(layer):
    imported = set()
    for path in (ROOT / "calcreport" / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                imported |= {f"{node.module}.{alias.name}" for alias in node.names}
            elif isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
    return {name.split(".")[1] for name in imported if name.startswith("calcreport.")} - {layer}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    assert imported_by(layer) == MAY_IMPORT[layer]


def test_the_front_ends_stand_on_the_application_layer():
    assert imported_by("app") & {"commands", "workbench"} == set()
    assert "commands" not in imported_by("workbench")


def test_what_is_exported_stays_exported():
    assert {"InputError", "Project", "Result", "load", "load_trace"} <= {
        name for name in calcreport.__all__ if getattr(calcreport, name)
    }
    extension = {"Calculation", "Document", "Formula", "Given", "Kind", "Quantity", "Sheet", "Text", "Value"}
    assert extension <= set(vars(calcreport.extension))
