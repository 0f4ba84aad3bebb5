"""A malformed request is the sender's fault: status 400 by RFC 9110, 15.5.1. All go to the test's own server."""

import json

import pytest

from tests.support.serving import served
from tests.support.workbench_requests import ROUTES, request, saved_project_body

TAKING_FILES = ("/api/upload", "/api/verify", "/api/unpack")
TAKING_JSON = [route[1:] for route, method in ROUTES if method == "POST" and route not in TAKING_FILES]
MALFORMED = [
    *(b"", b"{", b'{"project": "a",}', b"\xff\xfe{}", b'{"project": "\x93\xfa"}', b'{"project": "\\ud800"}'),
    *(b"[]", b"null", b"1", b'"text"', b"[" * 5000, b"{}"),
]
WRONG_TYPES = [
    *({"project": 1}, {"text": None}, {"is_bilingual": "yes"}, {"path": "a"}, {"path": [1.5]}, {"path": [True]}),
    *({"fields": []}, {"fields": {"id": 1}}, {"edits": {}}, {"edits": [{}]}, {"edits": [{"op": "other"}]}),
]


def test_every_route_answers_malformed_json_with_400_and_logs_no_fault(project, capfd):
    with served(project("shear-chain")) as (address, _):
        whole = saved_project_body(address, ".") | {"path": ["custom"], "fields": {}}
        for route in TAKING_JSON:
            for body in (*MALFORMED, *(whole | each for each in WRONG_TYPES)):
                status, said, _ = request(address, f"{route}?lang=en", body)
                assert status == 400 and "cannot read this request" in json.loads(said)["problems"][0], (route, body)
        assert request(address, "api/view", whole)[0] == 200
    assert "Traceback" not in capfd.readouterr().err


def test_a_save_without_its_text_does_not_empty_the_file(bench, project):
    folder = project("shear-chain")
    asked = saved_project_body(bench[0], folder.name)
    text = asked.pop("text")
    status, said, _ = request(bench[0], "api/save?lang=en", asked)
    assert status == 400 and "(text)" in said
    assert (folder / "project.toml").read_text("utf-8") == text


@pytest.mark.parametrize("route", ["explain", "swept", "download", "compare", "create"])
def test_a_dialog_s_missing_field_is_named(bench, project, route):
    asked = saved_project_body(bench[0], project("shear-chain").name) | {"path": ["custom"], "fields": {}}
    status, said, _ = request(bench[0], f"api/{route}?lang=en", asked)
    assert status == 400 and "(fields." in said


def test_a_well_formed_request_for_what_cannot_exist_is_refused(bench, project):
    asked = saved_project_body(bench[0], project("shear-chain").name)
    for change in ({"project": "a" * 5000}, {"edits": [{"op": "unwrap", "path": [0], "text": "a"}]}):
        assert request(bench[0], "api/view", asked | change)[0] == 422
