"""Fixtures for the checker's tests: an issued archive, the verify command, and tampered copies of its PDF."""

import json

import pytest
from pypdf import PdfWriter

from calcreport.cli import main
from tests.support.forging import make_project


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    project = make_project(tmp_path_factory.mktemp("issued"))
    assert main(["issue", str(project)]) == 0
    return project / "archive" / "A"


@pytest.fixture
def verify(capsys, drawn_once):
    def verify(path, *flags):
        capsys.readouterr()
        status = main(["verify", str(path), *map(str, flags)])
        said = "".join(capsys.readouterr())
        return status, json.loads(said) if "--json" in flags else said

    return verify


@pytest.fixture
def tampered(issued, tmp_path):
    def tampered(*changes, original=issued / "report.pdf", appended=False):
        writer = PdfWriter(original, incremental=True) if appended else PdfWriter(clone_from=original)
        for change in changes:
            change(writer)
        writer.write(tmp_path / "tampered.pdf")
        return tmp_path / "tampered.pdf"

    return tampered
