"""The routes of the start page: listing and creating projects, and opening a PDF that has been received."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from urllib.parse import urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from calcreport.app.authoring.keys import item_at
from calcreport.app.authoring.starters import starter_files
from calcreport.app.runs.reading import parse_project_file
from calcreport.common.errors import InputError, refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files, decode
from calcreport.inputs.keys.description import BASIS_FIELD
from calcreport.trace.provenance import digest
from calcreport.workbench import creating, jobs
from calcreport.workbench.field_text import text_of
from calcreport.workbench.guard import read_body
from calcreport.workbench.queues import in_thread
from calcreport.workbench.state import Workbench, read_request, workbench_of
from calcreport.workbench.workspace import ITSELF

_MOST_PDF_BYTES = 100_000_000


def _particulars(files: Files, language: Language) -> dict[str, str]:
    """Return a project's title, number, revision and date, without calculating. Any that cannot be read is ""."""
    header = None
    with suppress(InputError):
        header = parse_project_file(files, PROJECT_FILE).get("project")
    return {
        key: text_of(item_at(header, (key,)), BASIS_FIELD, language) for key in ("title", "number", "revision", "date")
    }


def _listed(bench: Workbench, language: Language) -> Iterator[tuple[str, dict[str, str]]]:
    """Yield each project's name and its title, number, revision and date. Skip one whose folder is refused."""
    for project in bench.workspace.projects():
        with suppress(InputError):
            yield project, _particulars(bench.workspace.files(project), language)


async def home(request: Request) -> Response:
    """Open the editor if the served folder is itself a project, and otherwise the list of projects."""
    if workbench_of(request).workspace.is_a_project:
        return RedirectResponse("edit?" + urlencode({**request.query_params, "project": ITSELF}))
    return await projects(request)


async def projects(request: Request) -> Response:
    """Return the page that lists the projects."""
    bench = workbench_of(request)
    language = bench.language_of(request)

    def page() -> str:
        samples = {name: _particulars(Files(folder), language)["title"] for name, folder in creating.samples().items()}
        listed = list(_listed(bench, language))
        return bench.render("start", language, root=bench.workspace.root, projects=listed, samples=samples)

    return HTMLResponse(await in_thread(page))


async def verdict(request: Request) -> Response:
    """Calculate a saved project, and return the HTML of its verdict's badge."""
    bench, body, language = await read_request(request, "project")

    def badge() -> str:
        body.text = decode(bench.workspace.stored(body.project), PROJECT_FILE)
        return bench.render("badge", language, state=bench.screen(body, language).verdict)

    return JSONResponse({"html": await bench.in_queue(body.project, badge)})


async def create(request: Request) -> Response:
    """Create a project that is blank, a starter, or a copy of a sample or of another project. Return its name.

    Raises InputError if the source is unknown, or the name is taken or not allowed.
    """
    bench, body, language = await read_request(request, "fields")
    name, (method, _, source) = body.required_field("name"), body.fields.get("source", "").partition(":")

    def read_contents() -> Mapping[str, bytes]:
        if method == "blank":
            return creating.blank_files(source, language)
        if method == "starter":
            return starter_files(source, language)
        if method == "sample" and source in creating.samples():
            return creating.standalone_files(Files(creating.samples()[source]))
        if method == "copy":
            return creating.standalone_files(bench.workspace.files(source))
        raise refusal(Text("作成方法を選んでください。", "Choose what to start from."))

    contents = await in_thread(read_contents)
    return JSONResponse({"project": await bench.on_disk(creating.create, bench.workspace, name, contents)})


async def verify(request: Request) -> Response:
    """Verify the uploaded PDF, and return the findings as HTML."""
    bench, pdf = workbench_of(request), await read_body(request, _MOST_PDF_BYTES)
    findings = await bench.jobs.run(
        digest(pdf), jobs.verify_received, pdf, request.query_params.get("sha256", "").strip()
    )
    return JSONResponse({"html": bench.render("verified", bench.language_of(request), findings=findings)})


async def unpack(request: Request) -> Response:
    """Create a project from the inputs attached to the uploaded PDF, and return its name."""
    from calcreport.review.pdf.stored import StoredPdf

    bench, pdf = workbench_of(request), await read_body(request, _MOST_PDF_BYTES)

    def read_contents() -> Mapping[str, bytes]:
        stored = StoredPdf(pdf, "PDF")
        return creating.standalone_files(Files(stored.inputs), stored.trace.project_file)

    name, contents = request.query_params.get("name", ""), await in_thread(read_contents)
    return JSONResponse({"project": await bench.on_disk(creating.create, bench.workspace, name, contents)})


ROUTES = [
    Route("/", home),
    Route("/projects", projects),
    *(Route(f"/api/{each.__name__}", each, methods=["POST"]) for each in (verdict, create, verify, unpack)),
]
