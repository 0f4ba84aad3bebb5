"""Admits only the browser that was given the workbench's address, and limits what it may send."""

import secrets
from dataclasses import dataclass

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from calcreport.common.errors import InputError, Problem
from calcreport.common.text import Text

POLICY = "Content-Security-Policy"
# This policy lets no script run. It is for figures and for the report, which a project's own templates may write.
INERT = "sandbox allow-same-origin; default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"

_HEADERS = {
    POLICY: "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "frame-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_REFUSED = "calcreport serve が表示したアドレスで開いてください。\nOpen the address that calcreport serve printed.\n"


class RequestTooLargeError(InputError):
    """The error for a request whose body is larger than `limit` bytes."""

    def __init__(self, limit: int) -> None:
        message = Text("大きすぎます（上限 {limit} MB）。", "This is too large (at most {limit} MB).")
        super().__init__(Problem(message.format(limit=limit // 10**6)))


class BadRequestError(InputError):
    """A request that the workbench's own pages would never send. `key` names the part that is wrong, if one is."""

    def __init__(self, key: str = "") -> None:
        message = Text(
            "作業画面からの要求を読み取れません（{key}）。画面を更新してください。",
            "The workbench cannot read this request ({key}). Reload the page.",
        )
        super().__init__(Problem(message.format(key=key[:100] or "JSON")))


@dataclass(frozen=True)
class Guard:
    """Middleware that refuses a request with a wrong host, origin or token, and adds security headers to each reply.

    The token begins every path. A cookie would also be sent to any other server on this machine.
    """

    app: ASGIApp
    token: str
    port: int

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Pass one request on to the application if it is allowed, and add the security headers to the response."""

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        app = self.app if self._admits(scope) else PlainTextResponse(_REFUSED, 403)
        await app(scope, receive, send_with_headers)

    def _admits(self, scope: Scope) -> bool:
        """Return whether a request has this server's host, no other origin, and the token at the start of its path."""
        headers = Headers(scope=scope)
        host, presented = headers.get("host"), scope["path"].removeprefix("/").partition("/")[0]
        return (
            host in (f"127.0.0.1:{self.port}", f"localhost:{self.port}")
            and headers.get("origin") in (None, f"http://{host}")
            and secrets.compare_digest(presented.encode(errors="replace"), self.token.encode())
        )


async def read_body(request: Request, limit: int) -> bytes:
    """Return a request's body. Raise RequestTooLargeError as soon as it is known to be over `limit` bytes.

    Raise BadRequestError if the client disconnects.
    """
    if int(request.headers.get("content-length", 0)) > limit:
        raise RequestTooLargeError(limit)
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise RequestTooLargeError(limit)
    except ClientDisconnect:  # the tab was closed while it was sending
        raise BadRequestError from None
    return bytes(body)
