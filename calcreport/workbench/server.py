"""The workbench's web server, which listens on this machine only."""

import secrets
import socket
import traceback
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route

from calcreport.common.errors import InputError, Problem, refusal
from calcreport.common.faults import fault_message
from calcreport.common.text import Language, Text
from calcreport.workbench.guard import BadRequestError, Guard, RequestTooLargeError
from calcreport.workbench.jobs import Jobs, PoolMaker
from calcreport.workbench.routes import editing, finishing, starting
from calcreport.workbench.state import Workbench, workbench_of
from calcreport.workbench.workspace import Workspace

# The browser keeps unsaved edits by port, so the same one finds them again after a restart.
USUAL_PORT = 8642

_LOOPBACK = "127.0.0.1"
_STATIC = Path(__file__).with_name("static")
_STATUSES = {BadRequestError: 400, RequestTooLargeError: 413, InputError: 422, Exception: 500}
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}  # Windows may say otherwise


async def _static(request: Request) -> Response:
    """Return one of the workbench's static files by its name, or status 404."""
    file = next((each for each in _STATIC.iterdir() if each.name == request.path_params["name"]), None)
    return Response(file.read_bytes(), media_type=_MEDIA_TYPES[file.suffix]) if file else Response(status_code=404)


def _error_response(request: Request, error: Exception) -> Response:
    """Answer with an error's messages: as a page for a GET request, and otherwise as JSON.

    For any error but InputError, also print the traceback.
    """
    bench = workbench_of(request)
    language = bench.language_of(request)
    problems = error.problems if isinstance(error, InputError) else (Problem(fault_message(error)),)
    status = next(status for kind, status in _STATUSES.items() if isinstance(error, kind))
    if not isinstance(error, InputError):
        traceback.print_exception(error)
    lines = [each.describe(language) for each in problems]
    if request.method == "GET":
        return HTMLResponse(bench.render("refused", language, problems=lines), status)
    return JSONResponse({"problems": lines}, status)


def _listen(port: int | None) -> socket.socket:
    """Open a listening socket on this machine only. Raise InputError if the given port cannot be used.

    If `port` is None, take the usual one if it is free, and otherwise any.
    """
    try:
        return socket.create_server((_LOOPBACK, USUAL_PORT if port is None else port))
    except (OSError, OverflowError):
        if port is None:
            return _listen(0)
        message = Text(
            "ポート {port} は使えません。--port を省くか、別の番号にしてください。",
            "Port {port} cannot be used. Leave out --port, or give another.",
        )
        raise refusal(message, port=port) from None


def serve(
    folder: Path, port: int | None, language: Language | None, make_pool: PoolMaker, announce: Callable[[str], None]
) -> None:
    """Serve the folder until interrupted. `announce` is called with the address once that can be opened."""
    with ExitStack() as cleanup:
        listener, token = cleanup.enter_context(_listen(port)), secrets.token_urlsafe(24)
        # Otherwise a reply's body waits until its headers are acknowledged.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        routes = [*starting.ROUTES, *editing.ROUTES, *finishing.ROUTES, Route("/static/{name}", _static)]
        handlers = dict.fromkeys((InputError, Exception), _error_response)
        app = Starlette(routes=[Mount(f"/{token}", routes=routes)], exception_handlers=handlers)
        app.state.bench = Workbench(Workspace(folder), Jobs(make_pool, cleanup), language)
        port = listener.getsockname()[1]
        config = uvicorn.Config(
            Guard(app, token, port),
            lifespan="off",
            ws="none",
            log_level="critical",  # it would report work cut short by Ctrl+C as errors
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        announce(f"http://{_LOOPBACK}:{port}/{token}/")
        uvicorn.Server(config).run([listener])
