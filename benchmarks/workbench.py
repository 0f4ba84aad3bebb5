"""The workbench, timed in Chromium from the event to the screen."""

import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import workloads

sys.path.insert(0, str(Path(__file__).parent.parent))
from tests.support.serving import chromium, served, wait_for_results

# Gives the milliseconds to the new verdict, and to the last of the figures.
_EDIT = """async ([name, value, withFigures]) => {
    const until = async (isDone) => { while (!isDone()) await new Promise((go) => setTimeout(go, 4)); };
    const field = document.getElementsByName(name)[0];
    const start = performance.now();
    field.value = value;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await until(() => !document.querySelector(".stale"));
    const verdict = performance.now() - start;
    const pictures = withFigures ? [...document.querySelectorAll("#figures img")] : [];
    await until(() => pictures.every((each) => each.naturalWidth));
    return [verdict, performance.now() - start];
}"""


def _edits(page: Any, name: str, runs: int, first: int = 100, with_figures: bool = True) -> list[float]:
    times = [page.evaluate(_EDIT, [name, f"0.{first + run}", with_figures]) for run in range(runs + 1)]
    return [statistics.median(each) for each in zip(*times[1:], strict=True)]  # the first starts the plotter


def _open(browser: Any, address: str) -> Any:
    page = browser.new_page(viewport={"width": 1366, "height": 6000})  # so tall that every figure is in sight
    page.goto(address)
    wait_for_results(page)
    return page


def timings(folder: Path, runs: int) -> Iterator[str]:
    """Yield a line for each time measured: to the first verdict, and from an edit to the verdict and the figures."""
    pier, many = workloads.container_pier(folder / "pier"), workloads.ships(folder / "ships", 20)
    with chromium() as browser:
        starts = []
        for _ in range(runs):
            page, start = browser.new_page(), time.perf_counter()
            with served(pier) as (address, _):
                page.goto(address)
                wait_for_results(page)
                starts.append(time.perf_counter() - start)
            page.close()
        yield f"from the command to the first verdict: {statistics.median(starts):.2f} s"

        with served(pier) as (address, _):
            page, name = _open(browser, address), "berth.pier.ships.large.velocity"
            page.click('[data-part="berth.pier.ships.large"]')
            wait_for_results(page)
            verdict, figures = _edits(page, name, 2 * runs)
            yield f"from an edit to the verdict: {verdict:.0f} ms; to the figures: {figures:.0f} ms"
            page.click("[data-tab=finish]")
            page.click('[data-file="report.pdf"]')
            page.click("[data-tab=form]")
            wait_for_results(page)
            yield f"to the verdict while a PDF is built: {_edits(page, name, 2 * runs, 120, False)[0]:.0f} ms"

        with served(many) as (address, _):
            page = _open(browser, address)
            page.click('[data-part="berth.pier.ships.s0"]')
            wait_for_results(page)
            name = "berth.pier.ships.s0.parallel_ratio"
            yield f"to the verdict with 20 ships: {_edits(page, name, 2 * runs, 400, False)[0]:.0f} ms"
