"""The routes of the editing screen: edits, saving, tables, and questions about a result."""

from contextlib import suppress
from difflib import unified_diff
from pathlib import PurePosixPath

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from calcreport.app.authoring.keys import field_at, item_at
from calcreport.app.runs.reading import language_of
from calcreport.app.runs.sweeping import describe_turns, sweep
from calcreport.common.errors import InputError, refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Text
from calcreport.inputs.files import MAX_FILE_BYTES, Files, decode
from calcreport.inputs.project_file.toml import dotted
from calcreport.trace.provenance import digest
from calcreport.workbench.draft import Draft
from calcreport.workbench.field_text import value_of
from calcreport.workbench.guard import INERT, POLICY, read_body
from calcreport.workbench.previews import first_rows, plot_of_sweep
from calcreport.workbench.queues import in_thread
from calcreport.workbench.state import read_request, workbench_of
from calcreport.workbench.workspace import ChangedOutsideError

_UPLOADS = (".csv", ".tsv", ".txt", ".xlsx", ".png", ".jpg", ".jpeg", ".toml")
_MOST_ROWS_TO_EDIT = 500


async def edit(request: Request) -> Response:
    """Return the editor's page, in the project's language unless another was asked for."""
    bench, project = workbench_of(request), request.query_params.get("project", "")
    stored = bench.workspace.stored(project)
    language = bench.language_of(request)
    if not (request.query_params.get("lang") or bench.language):
        with suppress(InputError):
            language = await in_thread(lambda: language_of(Draft(decode(stored, PROJECT_FILE)).document))
    return HTMLResponse(bench.render("edit", language, project=project, folder=bench.workspace.folder_of(project)))


async def stored(request: Request) -> Response:
    """Return the text and the digest of the project file on disk."""
    bench, body, _ = await read_request(request, "project")
    content = await bench.on_disk(bench.workspace.stored, body.project)
    return JSONResponse({"text": decode(content, PROJECT_FILE), "base": digest(content)})


async def view(request: Request) -> Response:
    """Apply the edits and calculate. Return the new draft, the open part's key and the HTML of each pane.

    Nothing is saved.
    """
    bench, body, language = await read_request(request, "project", "text")

    def panes() -> dict[str, object]:
        screen = bench.screen(body, language)
        drawn = {
            name: bench.render(name, language, screen=screen, is_bilingual=body.is_bilingual)
            for name in ("verdict", "outline", "form", "results")
        }
        return {"text": screen.draft.text, "part": screen.part.key, "panes": drawn}

    return JSONResponse(await bench.in_queue(body.project, panes))


async def save(request: Request) -> Response:
    """Save the draft, and return its digest.

    If the file was changed elsewhere, save nothing. Then return status 409, with the differences and with the file's
    present content and digest.
    """
    bench, body, _ = await read_request(request, "project", "text", "base")
    try:
        return JSONResponse({"base": await bench.on_disk(bench.workspace.save, body.project, body.text, body.base)})
    except ChangedOutsideError:
        content = bench.workspace.stored(body.project)
        theirs = decode(content, PROJECT_FILE)
        differences = unified_diff(theirs.splitlines(), body.text.splitlines(), n=0, lineterm="")
        lines = await in_thread(lambda: list(differences)[2:])
        html = bench.render("clash", bench.language_of(request), lines=[each for each in lines if each[0] != "@"])
        return JSONResponse({"clash": html, "text": theirs, "base": digest(content)}, 409)


async def upload(request: Request) -> Response:
    """Store an uploaded table, image or sheet in the project's data folder, and return its name.

    Raises InputError if the file is too large, or its type or name is not allowed.
    """
    bench, name = workbench_of(request), request.query_params.get("name", "")
    if PurePosixPath(name).suffix.lower() not in _UPLOADS:
        message = Text("取り込めるファイルは {kinds} です。", "The files that can be brought in are {kinds}.")
        raise refusal(message, kinds=", ".join(_UPLOADS))
    project, content = request.query_params.get("project", ""), await read_body(request, MAX_FILE_BYTES)
    return JSONResponse({"name": await bench.on_disk(bench.workspace.add_file, project, name, content)})


async def table(request: Request) -> Response:
    """Return the cells of a field's table with tabs between them, or "" if it is too long to edit or unreadable."""
    bench, body, _ = await read_request(request, "project", "text", "path")

    def cells() -> str:
        item = item_at(Draft(body.text).document, body.path)
        name, sheet = (item.get("file"), item.get("sheet", "")) if isinstance(item, dict) else (item, "")
        rows = first_rows(bench.workspace.files(body.project).read(name)[1], sheet, _MOST_ROWS_TO_EDIT) if name else ()
        return "".join("\t".join(cells) + "\n" for _, cells in rows) if len(rows) < _MOST_ROWS_TO_EDIT else ""

    try:
        return JSONResponse({"cells": await bench.in_queue(body.project, cells)})
    except InputError:  # it is shown at the field
        return JSONResponse({"cells": ""})


async def explain(request: Request) -> Response:
    """Return the HTML that explains one value or check."""
    bench, body, language = await read_request(request, "project", "text")
    value_id = body.required_field("id")

    def html() -> str:
        return bench.render("explained", language, screen=bench.screen(body, language), id=value_id)

    return JSONResponse({"html": await bench.in_queue(body.project, html)})


async def links(request: Request) -> Response:
    """Return the HTML list of the values in other calculations that a field can take."""
    bench, body, language = await read_request(request, "project", "text", "path")
    wanted = field.unit if (field := field_at(body.path)) else None

    def html() -> str:
        return bench.render("links", language, values=list(bench.screen(body, language).linkable_values(wanted)))

    return JSONResponse({"html": await bench.in_queue(body.project, html)})


async def swept(request: Request) -> Response:
    """Sweep one field over a range, and return the results as HTML."""
    bench, body, language = await read_request(request, "project", "text", "path")
    field, steps = field_at(body.path), body.fields.get("steps", "")
    ends = [body.required_field(end) for end in ("start", "end")]
    if field and field.unit:
        ends = [str(value_of(each, field) or "") for each in ends]
    files = Files(await bench.in_queue(body.project, bench.complete_inputs, body))
    count = int(steps[:9]) if steps.isdecimal() else 0
    result = await bench.in_process(body.project, sweep, files, PROJECT_FILE, dotted(body.path), ends, count)

    def html() -> str:
        return bench.render(
            "swept", language, sweep=result, findings=describe_turns(result), plot=plot_of_sweep(result)
        )

    return JSONResponse({"html": await in_thread(html)})


async def simulate(request: Request) -> Response:
    """Start the draft's simulations if the request has a draft. The browser polls this.

    Return the share of the work that is done, or null if nothing is running.
    """
    bench, body, language = await read_request(request, "project")
    simulator = bench.simulator(body.project)
    if body.text:
        simulator.start((await bench.in_queue(body.project, bench.screen, body, language)).unsimulated)
    return JSONResponse({"share": simulator.progress()})


async def figure(request: Request) -> Response:
    """Return an offered figure as SVG, or status 404 if its key is unknown."""
    if (svg := await run_in_threadpool(workbench_of(request).figures.svg, request.path_params["key"])) is None:
        return Response(status_code=404)
    return Response(svg, media_type="image/svg+xml", headers={POLICY: INERT, "Cache-Control": "private, max-age=86400"})


ROUTES = [
    Route("/edit", edit),
    Route("/figure/{key}", figure),
    *(
        Route(f"/api/{each.__name__}", each, methods=["POST"])
        for each in (stored, view, save, upload, table, explain, links, swept, simulate)
    ),
]
