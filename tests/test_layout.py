"""The shape of the package, as docs/architecture.md gives it."""

import ast
import re
from functools import cache
from graphlib import TopologicalSorter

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


PACKAGE = ROOT / "calcreport"
PARTS = {"inputs", "clauses", "warnings", "report", "text"}


def names_imported_by(path):
    """Return the dotted name of all that a file imports, even for types or inside a function."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@cache
def imports_by_module():
    def module_of(path):
        return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")

    names = {module_of(path): set(names_imported_by(path)) for path in PACKAGE.rglob("*.py")}
    return {
        module: {name if name in names else name.rpartition(".")[0] for name in imported} & names.keys() - {module}
        for module, imported in names.items()
    }


def imported_by(package):
    """Return the names of the packages beside `package` that it imports."""
    parent, _, own = f"calcreport.{package}".rpartition(".")
    inside = (each for module, each in imports_by_module().items() if f"{module}.".startswith(f"{parent}.{own}."))
    beside = (name.removeprefix(f"{parent}.") for each in inside for name in each if name.startswith(f"{parent}."))
    return {name.partition(".")[0] for name in beside} - {own}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    assert imported_by(layer) == MAY_IMPORT[layer]


def test_the_front_ends_stand_on_the_application_layer():
    assert imported_by("app") & {"commands", "workbench"} == set()
    assert "commands" not in imported_by("workbench")


def test_no_modules_import_each_other_in_a_circle():
    assert len(list(TopologicalSorter(imports_by_module()).static_order())) == len(imports_by_module())


@pytest.mark.parametrize("kind", ["berth/ships", "berth/fender", "mooring", "lashing", "velocity", "custom"])
def test_a_large_kind_has_the_five_parts(kind):
    assert {path.stem for path in (PACKAGE / "calcs" / kind).iterdir()} >= PARTS


def test_no_kind_reaches_into_the_blocks_of_a_sheet():
    paths = (PACKAGE / "calcs").rglob("*.py")
    assert [path for path in paths if re.search(r"\.body\b|\bbody=", path.read_text("utf-8"))] == []


def test_no_test_imports_another():
    imported = (name for path in (ROOT / "tests").rglob("*.py") for name in names_imported_by(path))
    assert [name for name in imported if name.startswith("tests.") and not name.startswith("tests.support")] == []


def test_what_is_exported_stays_exported():
    assert {"InputError", "Project", "Result", "load", "load_trace"} <= {
        name for name in calcreport.__all__ if getattr(calcreport, name)
    }
    extension = {"Calculation", "Document", "Formula", "Given", "Kind", "Quantity", "Sheet", "Text", "Value"}
    assert extension <= set(vars(calcreport.extension))
