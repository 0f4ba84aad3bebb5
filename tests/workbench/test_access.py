"""No one else gets in. Every request here goes to the test's own server on loopback."""

import json
import shutil
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from calcreport.inputs.files import MAX_FILE_BYTES
from tests.support import PROJECTS
from tests.support.serving import served
from tests.support.workbench_requests import ROUTES, request, saved_project_body


def test_every_route_refuses_without_the_token(bench):
    origin, token = bench[0].rstrip("/").rsplit("/", 1)
    assert len(token) >= 32
    for route, method in [*ROUTES, ("/static/base.css", "GET")]:
        for prefix in ("", f"/{token[:-1]}", f"/{token}x", f"/x/{token}"):
            assert request(origin, prefix + route, method=method)[0] == 403, route


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.invalid"}, {"Host": "127.0.0.1:1"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}],
)
def test_a_foreign_host_or_origin_is_refused(bench, headers):
    assert request(bench[0], "")[0] == 200
    assert request(bench[0], "", headers=headers)[0] == 403


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="reads Linux's table of sockets")
def test_it_listens_on_loopback_alone(bench):
    port = f":{urlsplit(bench[0]).port:04X}"
    rows = (line.split() for line in Path("/proc/net/tcp").read_text().splitlines())
    assert [row[1] for row in rows if row[1].endswith(port) and row[3] == "0A"] == ["0100007F" + port]


def test_its_pages_may_load_only_its_own_files(bench):
    policy = request(bench[0], "")[2]["Content-Security-Policy"]
    assert (
        policy.startswith("default-src 'none'")
        and "unsafe" not in policy
        and "http" not in policy
        and "*" not in policy
    )


def test_nothing_outside_the_folder_is_read(bench, project):
    (address, root), folder = bench, project()
    shutil.copytree(folder, root.parent / "beside", dirs_exist_ok=True)
    (folder / "link.csv").symlink_to(root.parent / "secret.csv")
    (root / "linked").symlink_to(root.parent / "beside")
    for name in ("../beside", "..\\beside", str(root.parent / "beside"), "linked"):
        assert request(address, "api/stored", {"project": name})[0] == 422
    assert "linked" not in request(address, "projects")[1]
    assert request(address, "static/..%2Fserver.py")[0] == 404
    for name in ("../../secret.csv", "link.csv"):
        asked = saved_project_body(address, folder.name) | {"path": ["berth", "pier", "fender", "curve"]}
        asked["text"] = asked["text"].replace("../data/sample-cone-curve.csv", name)
        shown = request(address, "api/view?lang=en", asked)[1]
        assert "outside the workbench" in shown
        assert "SECRET" not in shown + request(address, "api/table", asked)[1]
        assert request(address, "api/download", asked | {"fields": {"file": "report.pdf"}})[0] == 422


def test_nothing_is_written_outside_the_folder_or_in_an_archive(bench, project):
    (address, root), folder = bench, project()
    archived = shutil.copytree(PROJECTS / "shear-chain", folder / "archive" / "A" / "inputs")
    (folder / "data").symlink_to(root.parent)
    before = {path: path.read_bytes() for path in root.parent.rglob("*") if path.is_file()}
    inner = archived.relative_to(root).as_posix()
    assert request(address, "api/save", saved_project_body(address, inner) | {"text": "x"})[0] == 422
    for name, file in ((inner, "a.csv"), (folder.name, "a.csv"), (folder.name, "..%2Fa.csv"), (folder.name, "a.exe")):
        assert request(address, f"api/upload?project={name}&name={file}", b"1")[0] == 422
    for name in ("../new", "archive", f"{folder.name}/archive/B", folder.name, "CON", ""):
        assert request(address, "api/create", {"fields": {"source": "blank:berth", "name": name}})[0] == 422
    assert {path: path.read_bytes() for path in root.parent.rglob("*") if path.is_file()} == before


def test_uploads_have_limits_and_replace_nothing(bench, project):
    route = f"api/upload?project={project().name}&name=a.csv"
    assert request(bench[0], route, b"", {"Content-Length": str(MAX_FILE_BYTES + 1)})[0] == 413
    names = [json.loads(request(bench[0], route, content)[1])["name"] for content in (b"1", b"2", b"1")]
    assert names == ["data/a.csv", "data/a-2.csv", "data/a.csv"]


def test_a_projects_own_folder_opens_it_with_only_the_files_that_it_already_names(bench, project):
    with served(project()) as (address, _):
        assert urlsplit(address).path != urlsplit(bench[0]).path
        assert request(address, "")[2]["Location"] == "edit?project=."
        asked = saved_project_body(address, ".")
        assert 'data-verdict=\\"pass' in request(address, "api/view", asked)[1]
        asked["text"] = asked["text"].replace("sample-cone-curve", "sample-cone-catalogue")
        assert "outside the workbench" in request(address, "api/view?lang=en", asked)[1]


@pytest.mark.parametrize("moment", ["os.fsync", "os.replace"])
def test_a_server_killed_during_a_save_leaves_the_file_whole(project, moment):
    folder = project("shear-chain")
    before = (folder / "project.toml").read_bytes()
    with served(folder, before=f"import os\n{moment} = lambda *_: os.kill(os.getpid(), 9)") as (address, process):
        with pytest.raises(ConnectionError):
            request(address, "api/save", saved_project_body(address, ".") | {"text": "format = 1\n"})
        assert process.wait() == -9
    assert (folder / "project.toml").read_bytes() == before
