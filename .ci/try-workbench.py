"""The installed workbench must have its pages, its scripts and the samples."""

import json
import subprocess
import sys
import tempfile
from urllib.request import ProxyHandler, build_opener

with tempfile.TemporaryDirectory() as folder:
    command = [sys.executable, "-m", "calcreport", "serve", folder, "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address, opener = server.stdout.readline().strip(), build_opener(ProxyHandler({}))

            def fetch(route, **asked):
                return opener.open(address + route, json.dumps(asked).encode() if asked else None).read().decode()

            assert "container-pier" in fetch("") and "import" in fetch("static/editor.js")
            fetch("api/create", fields={"source": "sample:container-pier", "name": "pier"})
            assert "OK" in fetch("api/verdict", project="pier")
            print("The workbench answers.")
        finally:
            server.terminate()
