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
    parts = urlsplit(address)
    connection = http.client.HTTPConnection(parts.hostname, parts.port, timeout=60)
    body = json.dumps(body).encode() if isinstance(body, dict) else body
    connection.request(method or ("GET" if body is None else "POST"), parts.path + route, body, headers or {})
    response = connection.getresponse()
    return response.status, response.read().decode(errors="replace"), response.headers


def stored(address, name):
    return {"project": name} | json.loads(request(address, "api/stored", {"project": name})[1])
