"""One project holds up no other. Its work is made to wait for a file that the test writes, so nothing is timed."""

import asyncio
import os
import shutil
import signal
import time
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from multiprocessing import active_children

import pytest

from calcreport.commands.pools import process_pool
from calcreport.workbench.jobs import Jobs
from tests.support import PROJECTS
from tests.support.serving import served
from tests.support.workbench_requests import request, saved_project_body

# It runs in the server. A draft that ends in "# slow" is calculated until the file "go" appears.
SLOW_CALCULATION = """
from pathlib import Path
from calcreport.workbench.state import Workbench
screen, folder = Workbench.screen, Path({folder!r})
def slowly(self, asked, language):
    if asked.text.endswith("# slow"):
        (folder / "begun").touch()
        while not (folder / "go").exists():
            sum(range(10_000))
    return screen(self, asked, language)
Workbench.screen = slowly
"""


def held_until_go(folder):
    while not (folder / "go").exists():
        time.sleep(0.02)
    return os.getpid()


@pytest.fixture
def busy(tmp_path):
    """A server that is calculating the project "slow", with its process and the answer to come."""
    for name in ("slow", "other"):
        shutil.copytree(PROJECTS / "shear-chain", tmp_path / name, ignore=shutil.ignore_patterns("build"))
    before = SLOW_CALCULATION.format(folder=str(tmp_path))
    with ThreadPoolExecutor(1) as tab, served(tmp_path, before=before) as (address, process):
        asked = saved_project_body(address, "slow")
        answer = tab.submit(request, address, "api/view", asked | {"text": asked["text"] + "# slow"})
        while not ((tmp_path / "begun").exists() or answer.done()):
            time.sleep(0.02)
        yield address, process, answer


def test_during_a_slow_calculation_other_projects_work_and_its_own_can_be_saved(busy, tmp_path):
    address, _, answer = busy
    for route in ("api/view", "api/verdict", "api/finish", "api/simulate", "api/save"):
        assert request(address, route, saved_project_body(address, "other"))[0] == 200, route
    assert request(address, "api/create", {"fields": {"source": "copy:other", "name": "third"}})[0] == 200
    assert "third" in request(address, "projects")[1]
    assert request(address, "api/save", saved_project_body(address, "slow") | {"text": "format = 1\n"})[0] == 200
    assert not answer.done()
    (tmp_path / "go").touch()
    assert answer.result()[0] == 200


def test_a_slow_calculation_does_not_keep_the_server_from_stopping(busy):
    _, process, _ = busy
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 0


def test_a_slow_job_holds_up_only_its_own_project_and_one_process_is_kept(tmp_path):
    async def scenario(jobs):
        slow = asyncio.create_task(jobs.run("slow", held_until_go, tmp_path))
        behind = asyncio.create_task(jobs.run("slow", os.getpid))
        await asyncio.sleep(0)
        other = await asyncio.wait_for(jobs.run("other", os.getpid), 60)
        assert not slow.done() and not behind.done()
        (tmp_path / "go").touch()
        assert await slow != other == await behind
        assert {each.pid for each in set(active_children()) - earlier} == {other}
        with pytest.raises(BrokenExecutor):
            await jobs.run("other", os._exit, 1)
        assert await jobs.run("other", abs, -1) == 1

    earlier = set(active_children())
    # In a thread of its own, since the browser tests keep an event loop running in this one.
    with ExitStack() as cleanup, ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, scenario(Jobs(partial(process_pool, 1, beside_a_server=True), cleanup))).result()
    assert set(active_children()) == earlier
