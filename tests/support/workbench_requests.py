"""Sends HTTP requests to a test's own workbench, and lists the workbench's routes."""

import http.client
import json
from urllib.parse import urlsplit

from calcreport.workbench.routes import editing, finishing, starting

ROUTES = [
    (each.path.replace("{key}", "x"), min(each.methods))
    for module in (starting, editing, finishing)
    for each in module.ROUTES
]


def request(address, route, body=None, headers=None, method=None):
    """Send a request, and return the reply's status, text and headers. A dict as `body` is sent as JSON."""
    parts = urlsplit(address)
    connection = http.client.HTTPConnection(parts.hostname, parts.port, timeout=60)
    body = json.dumps(body).encode() if isinstance(body, dict) else body
    connection.request(method or ("GET" if body is None else "POST"), parts.path + route, body, headers or {})
    response = connection.getresponse()
    return response.status, response.read().decode(errors="replace"), response.headers


def saved_project_body(address, name):
    """Return the body of a request about a project as it is saved: its name, text and digest."""
    return {"project": name} | json.loads(request(address, "api/stored", {"project": name})[1])
