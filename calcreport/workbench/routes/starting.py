"""The list of projects, new ones, and a PDF that has been received."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from urllib.parse import urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from calcreport.app.authoring.keys import item_at
from calcreport.app.authoring.starters import starter_files
from calcreport.app.runs.reading import read_document
from calcreport.common.errors import InputError, refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Language, Text
from calcreport.inputs.files import Files, decode
from calcreport.inputs.keys.description import BASIS_FIELD
from calcreport.trace.provenance import digest
from calcreport.workbench import creating, jobs
from calcreport.workbench.field_text import shown
from calcreport.workbench.guard import body_of
from calcreport.workbench.queues import in_thread
from calcreport.workbench.state import Workbench, asked_by, bench_of
from calcreport.workbench.workspace import ITSELF

_MOST_PDF_BYTES = 100_000_000


def _particulars(files: Files, language: Language) -> dict[str, str]:
    header = None
    with suppress(InputError):
        header = read_document(files, PROJECT_FILE).get("project")
    return {
        key: shown(item_at(header, (key,)), BASIS_FIELD, language) for key in ("title", "number", "revision", "date")
    }


def _listed(bench: Workbench, language: Language) -> Iterator[tuple[str, dict[str, str]]]:
    for project in bench.workspace.projects():
        with suppress(InputError):
            yield project, _particulars(bench.workspace.files(project), language)


async def home(request: Request) -> Response:
    if bench_of(request).workspace.is_a_project:
        return RedirectResponse("edit?" + urlencode({**request.query_params, "project": ITSELF}))
    return await projects(request)


async def projects(request: Request) -> Response:
    bench = bench_of(request)
    language = bench.language_of(request)

    def page() -> str:
        samples = {name: _particulars(Files(folder), language)["title"] for name, folder in creating.samples().items()}
        listed = list(_listed(bench, language))
        return bench.render("start", language, root=bench.workspace.root, projects=listed, samples=samples)

    return HTMLResponse(await in_thread(page))


async def verdict(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project")

    def badge() -> str:
        asked.text = decode(bench.workspace.stored(asked.project), PROJECT_FILE)
        return bench.render("badge", language, state=bench.screen(asked, language).verdict)

    return JSONResponse({"html": await bench.in_turn(asked.project, badge)})


async def create(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "fields")
    name, (way, _, source) = asked.required_field("name"), asked.fields.get("source", "").partition(":")

    def gathered() -> Mapping[str, bytes]:
        if way == "blank":
            return creating.blank_files(source, language)
        if way == "starter":
            return starter_files(source, language)
        if way == "sample" and source in creating.samples():
            return creating.gathered(Files(creating.samples()[source]))
        if way == "copy":
            return creating.gathered(bench.workspace.files(source))
        raise refusal(Text("作成方法を選んでください。", "Choose what to start from."))

    contents = await in_thread(gathered)
    return JSONResponse({"project": await bench.on_disk(creating.create, bench.workspace, name, contents)})


async def verify(request: Request) -> Response:
    bench, pdf = bench_of(request), await body_of(request, _MOST_PDF_BYTES)
    findings = await bench.jobs.run(digest(pdf), jobs.verified, pdf, request.query_params.get("sha256", "").strip())
    return JSONResponse({"html": bench.render("verified", bench.language_of(request), findings=findings)})


async def unpack(request: Request) -> Response:
    from calcreport.review.pdf.stored import StoredPdf

    bench, pdf = bench_of(request), await body_of(request, _MOST_PDF_BYTES)

    def gathered() -> Mapping[str, bytes]:
        stored = StoredPdf(pdf, "PDF")
        return creating.gathered(Files(stored.inputs), stored.trace.project_file)

    name, contents = request.query_params.get("name", ""), await in_thread(gathered)
    return JSONResponse({"project": await bench.on_disk(creating.create, bench.workspace, name, contents)})


ROUTES = [
    Route("/", home),
    Route("/projects", projects),
    *(Route(f"/api/{each.__name__}", each, methods=["POST"]) for each in (verdict, create, verify, unpack)),
]
