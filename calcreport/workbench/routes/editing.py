"""The editing screen: each edit, saving, tables, and the questions asked of a result."""

from contextlib import suppress
from difflib import unified_diff
from pathlib import PurePosixPath

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from calcreport.app.authoring.keys import field_at, item_at
from calcreport.app.runs.reading import language_of
from calcreport.app.runs.sweeping import findings, sweep
from calcreport.common.errors import InputError, refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Text
from calcreport.inputs.files import MAX_FILE_BYTES, Files, decode
from calcreport.inputs.project_file.toml import dotted
from calcreport.trace.provenance import digest
from calcreport.workbench.draft import Draft
from calcreport.workbench.field_text import to_store
from calcreport.workbench.guard import INERT, POLICY, body_of
from calcreport.workbench.previews import first_rows, plot_of_sweep
from calcreport.workbench.queues import in_thread
from calcreport.workbench.state import asked_by, bench_of
from calcreport.workbench.workspace import ChangedOutsideError

_UPLOADS = (".csv", ".tsv", ".txt", ".xlsx", ".png", ".jpg", ".jpeg", ".toml")
_MOST_ROWS_TO_EDIT = 500


async def edit(request: Request) -> Response:
    bench, project = bench_of(request), request.query_params.get("project", "")
    stored = bench.workspace.stored(project)
    language = bench.language_of(request)
    if not (request.query_params.get("lang") or bench.language):
        with suppress(InputError):
            language = await in_thread(lambda: language_of(Draft(decode(stored, PROJECT_FILE)).document))
    return HTMLResponse(bench.render("edit", language, project=project, folder=bench.workspace.folder_of(project)))


async def stored(request: Request) -> Response:
    bench, asked, _ = await asked_by(request, "project")
    content = await bench.on_disk(bench.workspace.stored, asked.project)
    return JSONResponse({"text": decode(content, PROJECT_FILE), "base": digest(content)})


async def view(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")

    def panes() -> dict[str, object]:
        screen = bench.screen(asked, language)
        drawn = {
            name: bench.render(name, language, screen=screen, is_bilingual=asked.is_bilingual)
            for name in ("verdict", "outline", "form", "results")
        }
        return {"text": screen.draft.text, "part": screen.part.key, "panes": drawn}

    return JSONResponse(await bench.in_turn(asked.project, panes))


async def save(request: Request) -> Response:
    bench, asked, _ = await asked_by(request, "project", "text", "base")
    try:
        return JSONResponse({"base": await bench.on_disk(bench.workspace.save, asked.project, asked.text, asked.base)})
    except ChangedOutsideError:
        content = bench.workspace.stored(asked.project)
        theirs = decode(content, PROJECT_FILE)
        differences = unified_diff(theirs.splitlines(), asked.text.splitlines(), n=0, lineterm="")
        lines = await in_thread(lambda: list(differences)[2:])
        html = bench.render("clash", bench.language_of(request), lines=[each for each in lines if each[0] != "@"])
        return JSONResponse({"clash": html, "text": theirs, "base": digest(content)}, 409)


async def upload(request: Request) -> Response:
    bench, name = bench_of(request), request.query_params.get("name", "")
    if PurePosixPath(name).suffix.lower() not in _UPLOADS:
        message = Text("取り込めるファイルは {kinds} です。", "The files that can be brought in are {kinds}.")
        raise refusal(message, kinds=", ".join(_UPLOADS))
    project, content = request.query_params.get("project", ""), await body_of(request, MAX_FILE_BYTES)
    return JSONResponse({"name": await bench.on_disk(bench.workspace.add_file, project, name, content)})


async def table(request: Request) -> Response:
    """The cells of a small table, as a spreadsheet would paste them."""
    bench, asked, _ = await asked_by(request, "project", "text", "path")

    def cells() -> str:
        item = item_at(Draft(asked.text).document, asked.path)
        name, sheet = (item.get("file"), item.get("sheet", "")) if isinstance(item, dict) else (item, "")
        rows = first_rows(bench.workspace.files(asked.project).read(name)[1], sheet, _MOST_ROWS_TO_EDIT) if name else ()
        return "".join("\t".join(cells) + "\n" for _, cells in rows) if len(rows) < _MOST_ROWS_TO_EDIT else ""

    try:
        return JSONResponse({"cells": await bench.in_turn(asked.project, cells)})
    except InputError:  # it is shown at the field
        return JSONResponse({"cells": ""})


async def explain(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text")
    value_id = asked.required_field("id")

    def html() -> str:
        return bench.render("explained", language, screen=bench.screen(asked, language), id=value_id)

    return JSONResponse({"html": await bench.in_turn(asked.project, html)})


async def links(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text", "path")
    wanted = field.unit if (field := field_at(asked.path)) else None

    def html() -> str:
        return bench.render("links", language, values=list(bench.screen(asked, language).linkable(wanted)))

    return JSONResponse({"html": await bench.in_turn(asked.project, html)})


async def swept(request: Request) -> Response:
    bench, asked, language = await asked_by(request, "project", "text", "path")
    field, steps = field_at(asked.path), asked.fields.get("steps", "")
    ends = [asked.required_field(end) for end in ("start", "end")]
    if field and field.unit:
        ends = [str(to_store(each, field) or "") for each in ends]
    files = Files(await bench.in_turn(asked.project, bench.inputs, asked))
    result = await bench.in_process(
        asked.project, sweep, files, PROJECT_FILE, dotted(asked.path), ends, int(steps[:9]) if steps.isdecimal() else 0
    )

    def html() -> str:
        return bench.render("swept", language, sweep=result, findings=findings(result), plot=plot_of_sweep(result))

    return JSONResponse({"html": await in_thread(html)})


async def simulate(request: Request) -> Response:
    """Asked again and again until it is done. Only the first asking has the draft."""
    bench, asked, language = await asked_by(request, "project")
    simulator = bench.simulator(asked.project)
    if asked.text:
        simulator.start((await bench.in_turn(asked.project, bench.screen, asked, language)).unsimulated)
    return JSONResponse({"share": simulator.progress()})


async def figure(request: Request) -> Response:
    if (svg := await run_in_threadpool(bench_of(request).figures.svg, request.path_params["key"])) is None:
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
