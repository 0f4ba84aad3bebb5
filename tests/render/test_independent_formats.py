"""Each format's folder keeps to itself, as docs/architecture.md says. Only the PDF is made from another format."""

import ast

import pytest

from tests.support import ROOT

FORMATS = {"html", "pdf", "word", "workbook"}


@pytest.mark.parametrize("folder", [*sorted(FORMATS), "layout", "typesetter", "figures"])
def test_no_folder_imports_another_format(folder):
    trees = (ast.parse(path.read_text("utf-8")) for path in (ROOT / "calcreport/render" / folder).rglob("*.py"))
    imports = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    names = (f"{node.module}.{alias.name}" for node in imports for alias in node.names)
    imported = {name.split(".")[2] for name in names if name.startswith("calcreport.render.")}
    assert (imported & FORMATS) - {folder} == ({"html"} if folder == "pdf" else set())
