"""Installing a made-up extension in a test's folder, and running the real command with it."""

import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

from calcreport.calcs.extension_loading import load_extension
from tests.support import HEADER, ROOT
from tests.support.serving import served


def install(folder, source=None, project="", kind="theirs"):
    """Write the package `theirs`, which registers one kind, and a project file with the given tables."""
    (folder / "theirs-1.dist-info").mkdir()
    (folder / "theirs-1.dist-info/METADATA").write_text("Name: theirs\nVersion: 1\n")
    (folder / "theirs-1.dist-info/entry_points.txt").write_text(f"[calcreport.kinds]\n{kind} = theirs:KIND\n")
    if source:
        (folder / "theirs.py").write_text(source, "utf-8")
    (folder / "project.toml").write_text(HEADER + project, "utf-8")


@contextmanager
def installed_here(folder, source, project="", kind="theirs"):
    """Install the extension in the test's own process, until the `with` statement ends."""
    install(folder, source, project, kind)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        try:
            yield str(folder)
        finally:
            sys.modules.pop("theirs", None)
            load_extension.cache_clear()


def run_command(folder, *arguments, options=(), status=0):
    """Run calcreport in a process that sees the folder's extension. Assert its exit status, and return its output."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (ROOT, folder))), "PYTHONUTF8": "1"}
    line = [sys.executable, *options, "-m", "calcreport", *arguments]
    done = subprocess.run(line, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr
    return done


def served_with_extension(folder):
    """Start a workbench in English that sees the folder's extension, for a `with` statement."""
    return served(folder, "--lang", "en", before=f"import sys; sys.path.append({str(folder)!r})")
