"""The routes for the report: showing it, downloading it, issuing it, and comparing it with an issued revision."""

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
from calcreport.workbench.request_body import RequestBody
from calcreport.workbench.state import Workbench, read_request, workbench_of
from calcreport.workbench.workspace import require_name

_REPORTS_KEPT = 4
_UNSAVED = Text("発行する前に保存してください。", "Save before you issue.")


def _file(content: object) -> Response:
    """Return a response that the browser saves as a download."""
    return Response(content, media_type="application/octet-stream", headers={"Content-Disposition": "attachment"})


def _issued_pdf(bench: Workbench, body: RequestBody) -> bytes:
    """Read the PDF of the archived revision that the request names. Raise InputError if it cannot be read."""
    revision = Path(ARCHIVE_FOLDER, require_name(body.required_field("revision")), REPORT)
    return read_file(bench.workspace.require_inside(bench.workspace.folder_of(body.project) / revision))


async def report(request: Request) -> Response:
    """Make the draft's HTML report and cache it, unless it is cached. Return its address and the open part's anchor.

    Raises InputError unless the whole draft can be calculated.
    """
    bench, body, language = await read_request(request, "project", "text")
    screen = await bench.in_queue(body.project, bench.screen, body, language)
    if screen.problems and screen.unsimulated:  # a link may only be waiting for a simulated value
        inputs = await bench.in_queue(body.project, bench.complete_inputs, body)
    else:
        inputs = screen.run.require_complete().files.contents
    key = digest(repr(sorted((name, digest(content)) for name, content in inputs.items())).encode())
    if key not in bench.reports:
        html = await bench.in_process(body.project, jobs.make_output, inputs, "report.html", None)
        bench.reports = dict(list(bench.reports.items())[1 - _REPORTS_KEPT :]) | {key: html}
    return JSONResponse({"url": f"report/{key}", "anchor": await bench.in_queue(body.project, screen.anchor)})


async def report_page(request: Request) -> Response:
    """Return a cached HTML report, under a policy that lets no script run, or status 404 if it is not cached."""
    html = workbench_of(request).reports.get(request.path_params["key"])
    return HTMLResponse(html, 200 if html else 404, {POLICY: f"{INERT}; frame-ancestors 'self'"})


async def finish(request: Request) -> Response:
    """Return the HTML of the tab for downloading and issuing."""
    bench, body, language = await read_request(request, "project", "text")

    def html() -> str:
        screen, revisions = bench.screen(body, language), issued_revisions(bench.workspace.files(body.project))
        notices = attachment_notices(screen.run.files, language)
        return bench.render("finish", language, screen=screen, revisions=revisions, notices=notices)

    return JSONResponse({"html": await bench.in_queue(body.project, html)})


async def download(request: Request) -> Response:
    """Return an output of the draft, an issued PDF, or the PDF of the changes since an issued revision."""
    bench, body, language = await read_request(request, "project", "text")
    name = body.required_field("file")
    if name == "issued.pdf":
        return _file(_issued_pdf(bench, body))
    inputs = await bench.in_queue(body.project, bench.complete_inputs, body)
    if name == "changes.pdf":
        return _file(
            await bench.in_process(
                body.project, jobs.compare_with_issued, _issued_pdf(bench, body), inputs, language, True
            )
        )
    wanted = body.fields.get("language")
    if name not in get_args(jobs.Output) or wanted not in (None, *get_args(Language)):
        raise BadRequestError("fields")
    return _file(await bench.in_process(body.project, jobs.make_output, inputs, name, cast(Language | None, wanted)))


async def issue(request: Request) -> Response:
    """Issue the saved project, and return HTML with its folder and digest. Refuse a draft that is not saved."""
    bench, body, language = await read_request(request, "project", "text")
    folder = bench.workspace.folder_of(body.project)
    bench.workspace.require_writable(folder / PROJECT_FILE)
    bench.workspace.require_inside(folder / ARCHIVE_FOLDER)
    inputs = await bench.in_queue(body.project, bench.complete_inputs, body)
    if inputs[PROJECT_FILE] != bench.workspace.stored(body.project):
        raise refusal(_UNSAVED)
    archived, sha256 = await bench.in_process(
        body.project, jobs.issue_revision, folder, inputs, "allow_failing" in body.fields
    )
    return JSONResponse({"html": bench.render("issued", language, folder=archived, sha256=sha256)})


async def compare(request: Request) -> Response:
    """Return HTML tables of the changes from an issued revision to the draft."""
    bench, body, language = await read_request(request, "project", "text")
    revision = body.required_field("revision")
    inputs = await bench.in_queue(body.project, bench.complete_inputs, body)
    tables = await bench.in_process(
        body.project, jobs.compare_with_issued, _issued_pdf(bench, body), inputs, language, False
    )
    html = await in_thread(lambda: bench.render("compared", language, tables=tables, revision=revision))
    return JSONResponse({"html": html})


ROUTES = [
    Route("/report/{key}", report_page),
    *(Route(f"/api/{each.__name__}", each, methods=["POST"]) for each in (report, finish, download, issue, compare)),
]
