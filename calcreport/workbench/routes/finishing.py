"""The report on the screen and as files, issuing it, and the revisions issued."""

from pathlib import Path
from typing import cast, get_args

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from calcreport.app.reports.disclosure import attachment_notices
from calcreport.app.runs.cover import issued_revisions
from calcreport.common.errors import refusal
from calcreport.common.folders import ARCHIVE_FOLDER, PROJECT_FILE
from calcreport.common.storage import read_file
from calcreport.common.text import Language, Text
from calcreport.review.archive import REPORT
from calcreport.trace.provenance import digest
from calcreport.workbench import jobs
from calcreport.workbench.guard import INERT, POLICY, BadRequestError
from calcreport.workbench.queues import in_thread
from calcreport.workbench.state import Asked, Workbench, asked_by, bench_of
from calcreport.workbench.workspace import require_name

_REPORTS_KEPT = 4
_UNSAVED = Text("発行する前に保存してください。", "Save before you issue.")


def _file(content: object) -> Response:
    return Response(content, media_type="application/octet-stream", headers={"Content-Disposition": "attachment"})


def _issued_pdf(bench: Workbench, asked: Asked) -> bytes:
    revision = Path(ARCHIVE_FOLDER, require_name(asked.required_field("revision")), REPORT)
    return read_file(bench.workspace.inside(bench.workspace.folder_of(asked.project) / revision))


async def report(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")
    screen = await bench.in_turn(asked.project, bench.screen, asked, language)
    is_waiting = screen.problems and screen.unsimulated  # perhaps only for a simulated value
    inputs = (
        await bench.in_turn(asked.project, bench.inputs, asked) if is_waiting else screen.run.complete().files.contents
    )
    key = digest(repr(sorted((name, digest(content)) for name, content in inputs.items())).encode())
    if key not in bench.reports:
        html = await bench.in_process(asked.project, jobs.output, inputs, "report.html", None)
        bench.reports = dict(list(bench.reports.items())[1 - _REPORTS_KEPT :]) | {key: html}
    return JSONResponse({"url": f"report/{key}", "anchor": await bench.in_turn(asked.project, screen.anchor)})


async def report_page(request: Request) -> Response:
    html = bench_of(request).reports.get(request.path_params["key"])
    return HTMLResponse(html, 200 if html else 404, {POLICY: f"{INERT}; frame-ancestors 'self'"})


async def finish(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")

    def html() -> str:
        screen, revisions = bench.screen(asked, language), issued_revisions(bench.workspace.files(asked.project))
        notices = attachment_notices(screen.run.files, language)
        return bench.render("finish", language, screen=screen, revisions=revisions, notices=notices)

    return JSONResponse({"html": await bench.in_turn(asked.project, html)})


async def download(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")
    name = asked.required_field("file")
    if name == "issued.pdf":
        return _file(_issued_pdf(bench, asked))
    inputs = await bench.in_turn(asked.project, bench.inputs, asked)
    if name == "changes.pdf":
        return _file(
            await bench.in_process(asked.project, jobs.changes, _issued_pdf(bench, asked), inputs, language, True)
        )
    wanted = asked.fields.get("language")
    if name not in get_args(jobs.Output) or wanted not in (None, *get_args(Language)):
        raise BadRequestError("fields")
    return _file(await bench.in_process(asked.project, jobs.output, inputs, name, cast(Language | None, wanted)))


async def issue(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")
    folder = bench.workspace.folder_of(asked.project)
    bench.workspace.writable(folder / PROJECT_FILE)
    bench.workspace.inside(folder / ARCHIVE_FOLDER)
    inputs = await bench.in_turn(asked.project, bench.inputs, asked)
    if inputs[PROJECT_FILE] != bench.workspace.stored(asked.project):
        raise refusal(_UNSAVED)
    archived, sha256 = await bench.in_process(
        asked.project, jobs.issued, folder, inputs, "allow_failing" in asked.fields
    )
    return JSONResponse({"html": bench.render("issued", language, folder=archived, sha256=sha256)})


async def compare(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")
    revision = asked.required_field("revision")
    inputs = await bench.in_turn(asked.project, bench.inputs, asked)
    tables = await bench.in_process(asked.project, jobs.changes, _issued_pdf(bench, asked), inputs, language, False)
    html = await in_thread(lambda: bench.render("compared", language, tables=tables, revision=revision))
    return JSONResponse({"html": html})


ROUTES = [
    Route("/report/{key}", report_page),
    *(Route(f"/api/{each.__name__}", each, methods=["POST"]) for each in (report, finish, download, issue, compare)),
]
