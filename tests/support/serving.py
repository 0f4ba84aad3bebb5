"""Starts a workbench of the test's own on loopback, and Debian's Chromium to drive it."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]
_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@contextmanager
def served(folder, *arguments, before=""):
    """Serve the folder in a new process, and provide its address and the process. `before` is Python to run first."""
    program = f"{before}\nfrom calcreport.cli import run\nrun()"
    command = [sys.executable, "-c", program, "serve", folder, "--no-browser", "--port", "0", *arguments]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:
        try:
            yield process.stdout.readline().strip(), process
        finally:
            process.terminate()


@contextmanager
def chromium():
    """Provide a headless Chromium."""
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "Chromium is not on PATH. make test installs it."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_QUIET)


def wait_for_results(page):
    """Wait until the editor shows the results of its latest edit."""
    page.locator("#editor:not(.stale)").wait_for()
