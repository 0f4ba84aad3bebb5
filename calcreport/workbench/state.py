"""What the browser sends, and what every route needs in order to answer."""

import asyncio
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, Field, ValidationError
from starlette.requests import Request

from calcreport.app.runs.project import attempt
from calcreport.common.errors import InputError
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language
from calcreport.inputs.files import MAX_PROJECT_FILE_BYTES
from calcreport.inputs.project_file.toml import KeyPath
from calcreport.workbench.draft import Draft, Edit
from calcreport.workbench.guard import BadRequestError, body_of
from calcreport.workbench.jobs import Jobs
from calcreport.workbench.pictures import Figures
from calcreport.workbench.queues import Turns, in_thread
from calcreport.workbench.screen import Screen
from calcreport.workbench.simulating import Simulator
from calcreport.workbench.templating import render
from calcreport.workbench.workspace import Workspace

T = TypeVar("T")


class Asked(BaseModel):
    """`text` is the draft, and `fields` are those of the dialog or the button that asks."""

    project: str = ""
    text: str = ""
    base: str = ""
    part: str = ""
    ways: dict[str, str] = {}
    is_bilingual: bool = False
    edits: list[Edit] = Field([], max_length=1000)
    path: KeyPath = ()
    fields: dict[str, str] = {}

    def required_field(self, name: str) -> str:
        """Give one of `fields`. A request without it is a bad request."""
        if name not in self.fields:
            raise BadRequestError(f"fields.{name}")
        return self.fields[name]


@dataclass
class Workbench:
    workspace: Workspace
    jobs: Jobs
    language: Language | None  # as the command line chose it
    figures: Figures = field(default_factory=Figures)
    reports: dict[str, bytes] = field(default_factory=dict)  # the last few made for the report's tab
    _simulators: defaultdict[Path, Simulator] = field(default_factory=lambda: defaultdict(Simulator))
    _turns: Turns = field(default_factory=Turns)
    _disk: ThreadPoolExecutor = field(default_factory=lambda: ThreadPoolExecutor(1))

    async def in_turn(self, project: str, work: Callable[..., T], *arguments: Any) -> T:
        """Calculate or draw for a project in a thread, after that project's earlier work and beside any other's."""
        async with self._turns.of(self.workspace.folder_of(project)):
            return await in_thread(work, *arguments)

    async def in_process(self, project: str, work: Callable[..., T], *arguments: Any) -> T:
        """Do a project's slow work, such as its report, in another process."""
        return await self.jobs.run(self.workspace.folder_of(project), work, *arguments)

    async def on_disk(self, work: Callable[..., T], *arguments: Any) -> T:
        """Read or write files, one request at a time, so that two tabs cannot save at once. It must be quick."""
        return await asyncio.wrap_future(self._disk.submit(work, *arguments))

    def simulator(self, project: str) -> Simulator:
        """Give the project's own simulator."""
        return self._simulators[self.workspace.folder_of(project)]

    def language_of(self, request: Request) -> Language:
        wanted = request.query_params.get("lang") or self.language or request.headers.get("accept-language", "ja")
        return "ja" if wanted.startswith("ja") else "en"

    def screen(self, asked: Asked, language: Language) -> Screen:
        draft = Draft(asked.text)
        for edit in asked.edits:
            draft.apply(edit)
        document = None
        with suppress(InputError):  # the run reports it
            document = draft.document
        files, simulations = self.workspace.files(asked.project, draft.text), self.simulator(asked.project).deferred()
        run = attempt(files, PROJECT_FILE, document=document, simulations=simulations)
        return Screen(draft, run, asked.part, asked.ways, language, simulations.wanted)

    def inputs(self, asked: Asked) -> dict[str, bytes]:
        """Raises InputError unless the whole draft can be calculated."""
        files, simulations = self.workspace.files(asked.project, asked.text), self.simulator(asked.project).deferred()
        run = attempt(files, PROJECT_FILE, simulations=simulations)
        if run.failures.found and simulations.wanted:  # a link may wait for a simulated value
            run = attempt(files, PROJECT_FILE)
        return run.complete().files.contents

    def render(self, template: str, language: Language, **variables: Any) -> str:
        return render(template, language, offer=lambda figure: self.figures.offer(figure, language), **variables)


def bench_of(request: Request) -> Workbench:
    bench: Workbench = request.app.state.bench
    return bench


async def asked_by(request: Request, *required: str) -> tuple[Workbench, Asked, Language]:
    """Read a request's JSON, which must have the `required` keys. Raises BadRequestError if it is malformed."""
    try:
        asked = Asked.model_validate_json(await body_of(request, 2 * MAX_PROJECT_FILE_BYTES), strict=True)
    except ValidationError as error:
        raise BadRequestError(".".join(map(str, error.errors()[0]["loc"][:3]))) from None
    if missing := [key for key in required if key not in asked.model_fields_set]:
        raise BadRequestError(", ".join(missing))
    bench = bench_of(request)
    return bench, asked, bench.language_of(request)
