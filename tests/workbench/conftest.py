"""Fixtures for the workbench's tests: one server, copies of the samples in its folder, and a browser."""

import shutil
from itertools import count

import pytest

from tests.support import PROJECTS
from tests.support.serving import chromium, served

_NAMES = (f"p{number}" for number in count())


@pytest.fixture(scope="session")
def bench(tmp_path_factory):
    """Provide the address and the folder of one server. Beside that folder lies a file that it must never read."""
    root = tmp_path_factory.mktemp("bench") / "root"
    shutil.copytree(PROJECTS / "data", root / "data")
    (root.parent / "secret.csv").write_text("deflection [%],reaction [%]\n0,0\nSECRET,1\n")
    with served(root) as (address, _):
        yield address, root


@pytest.fixture
def project(bench):
    """Provide a function that copies a sample into the served folder, and returns the copy's path."""
    ignored = shutil.ignore_patterns("build", "archive")
    return lambda name="container-pier": shutil.copytree(PROJECTS / name, bench[1] / next(_NAMES), ignore=ignored)


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def page(browser):
    """Provide a browser page that fails its test on any error in a script."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale="ja-JP")
    context.set_default_timeout(60_000)
    errors = []
    context.on("weberror", lambda each: errors.append(each.error))
    yield context.new_page()
    context.close()
    assert errors == []
