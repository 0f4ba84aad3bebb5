"""The state that the server's routes share, and the reading of a request."""

import asyncio
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError
from starlette.requests import Request

from calcreport.app.runs.project import run_partly
from calcreport.common.errors import InputError
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES
from calcreport.workbench.draft import Draft
from calcreport.workbench.guard import BadRequestError, read_body
from calcreport.workbench.jobs import Jobs
from calcreport.workbench.pictures import Figures
from calcreport.workbench.queues import Queues, in_thread
from calcreport.workbench.request_body import RequestBody
from calcreport.workbench.screen import Screen
from calcreport.workbench.simulating import Simulator
from calcreport.workbench.templating import render
from calcreport.workbench.workspace import Workspace

T = TypeVar("T")


@dataclass
class Workbench:
    """The served folder, with the queues, processes and caches that do its work."""

    workspace: Workspace
    jobs: Jobs
    language: Language | None  # as the command line chose it
    figures: Figures = field(default_factory=Figures)
    reports: dict[str, bytes] = field(default_factory=dict)  # the last few made for the report's tab
    _simulators: defaultdict[Path, Simulator] = field(default_factory=lambda: defaultdict(Simulator))
    _queues: Queues = field(default_factory=Queues)
    _disk: ThreadPoolExecutor = field(default_factory=lambda: ThreadPoolExecutor(1))

    async def in_queue(self, project: str, work: Callable[..., T], *arguments: Any) -> T:
        """Call `work` in a thread once the project's earlier work has finished, and return its result.

        The work of other projects does not wait for it.
        """
        async with self._queues.of(self.workspace.folder_of(project)):
            return await in_thread(work, *arguments)

    async def in_process(self, project: str, work: Callable[..., T], *arguments: Any) -> T:
        """Do a project's slow work, such as its report, in another process."""
        return await self.jobs.run(self.workspace.folder_of(project), work, *arguments)

    async def on_disk(self, work: Callable[..., T], *arguments: Any) -> T:
        """Call `work`, which reads or writes files and must be quick, and return its result.

        Such calls run one at a time, so that two tabs cannot save at once.
        """
        return await asyncio.wrap_future(self._disk.submit(work, *arguments))

    def simulator(self, project: str) -> Simulator:
        """Return the project's own simulator."""
        return self._simulators[self.workspace.folder_of(project)]

    def language_of(self, request: Request) -> Language:
        """Return the language that the address asks for, or else the command line's, or else the browser's."""
        wanted = request.query_params.get("lang") or self.language or request.headers.get("accept-language", "ja")
        return "ja" if wanted.startswith("ja") else "en"

    def screen(self, body: RequestBody, language: Language) -> Screen:
        """Apply the request's edits to its draft, calculate as much as possible, and return the screen.

        No simulation is started. Problems in the inputs are shown on the screen, but a refused edit raises InputError.
        """
        draft = Draft(body.text)
        for edit in body.edits:
            draft.apply(edit)
        document = None
        with suppress(InputError):  # the run reports it
            document = draft.document
        files, simulations = self.workspace.files(body.project, draft.text), self.simulator(body.project).deferred()
        run = run_partly(files, PROJECT_FILE, document=document, simulations=simulations)
        return Screen(draft, run, body.part, body.alternatives, language, simulations.wanted)

    def complete_inputs(self, body: RequestBody) -> dict[str, bytes]:
        """Return the files that the draft reads. Raise InputError unless all of it can be calculated."""
        files, simulations = self.workspace.files(body.project, body.text), self.simulator(body.project).deferred()
        run = run_partly(files, PROJECT_FILE, simulations=simulations)
        if run.failures.found and simulations.wanted:  # a link may wait for a simulated value
            run = run_partly(files, PROJECT_FILE)
        return run.require_complete().files.contents

    def render(self, template: str, language: Language, **variables: Any) -> str:
        """Render a template, in which `offer(figure)` gives the key under which the browser can fetch a figure."""
        return render(template, language, offer=lambda figure: self.figures.offer(figure, language), **variables)


def workbench_of(request: Request) -> Workbench:
    """Return the workbench that serves this request."""
    bench: Workbench = request.app.state.bench
    return bench


async def read_request(request: Request, *required: str) -> tuple[Workbench, RequestBody, Language]:
    """Return the workbench, the body and the language of a JSON request.

    Raises BadRequestError if the body is malformed, or lacks one of the `required` keys.
    """
    try:
        body = RequestBody.model_validate_json(await read_body(request, 2 * MAX_PROJECT_FILE_BYTES), strict=True)
    except ValidationError as error:
        raise BadRequestError(".".join(map(str, error.errors()[0]["loc"][:3]))) from None
    if missing := [key for key in required if key not in body.model_fields_set]:
        raise BadRequestError(", ".join(missing))
    bench = workbench_of(request)
    return bench, body, bench.language_of(request)
