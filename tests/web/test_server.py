"""The server's guards and refusals, tried on a workbench of our own."""

import http.client
import json
import socket
import sys
from urllib.parse import urlsplit

import pytest

import lrfd
from lrfd.web.guard import REQUEST_BYTES
from lrfd.web.server import _listen
from support import EXAMPLES, run_cli, write_pack

PIER = (EXAMPLES / "pier-footing.yaml").read_text(encoding="utf-8")


def send(address, path="/", body=None, headers=None):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=120)
    data = json.dumps(body).encode() if isinstance(body, dict) else body
    try:
        connection.request("GET" if body is None else "POST", path, data, headers or {})
        response = connection.getresponse()
        return response.status, response.read(), response.headers
    finally:
        connection.close()


def test_it_listens_on_loopback_only():
    with _listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:9000", "Origin": "http://localhost:9000"}, 200),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200),
        ({"Host": "bridges.example"}, 403),
        ({"Host": "127.0.0.1.bridges.example"}, 403),
        ({"Origin": "http://bridges.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "localhost:9000", "Origin": "http://localhost:9001"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
    ],
)
def test_it_answers_only_its_own_host_and_origin(address, headers, status):
    assert send(address, headers=headers)[0] == status
    assert send(address, "/case/save", {"text": PIER}, headers)[0] == status


def test_it_limits_the_size_of_a_request(address):
    assert send(address, "/case/open", b"", {"Content-Length": str(REQUEST_BYTES + 1)})[0] == 413
    assert send(address, "/case/open", iter([b"#" * (REQUEST_BYTES + 1)]))[0] == 413  # chunked, with no length
    status, body, _ = send(address, "/case/open", b"#" * 1_000_001)
    assert status == 400 and b"larger than the limit" in body


def test_pages_load_nothing_from_elsewhere(address):
    _, body, headers = send(address)
    assert "default-src 'none'; script-src 'self'" in headers["Content-Security-Policy"]
    assert b"://" not in body


def test_a_folder_that_a_request_names_is_never_loaded(address, tmp_path):
    folder = write_pack(tmp_path / "private", "").as_posix()
    text = PIER.replace("aashto-8", folder)
    assert "has no profile" in json.loads(send(address, "/case/update", {"text": text})[1])["results"]
    for path, body in [
        ("/case/report", {"text": text, "format": "json"}),
        ("/case/explain", {"text": text, "rule": "bearing"}),
        ("/case/moved", {"text": PIER, "before": folder}),
        ("/case/start", {"profile": folder, "calculation": "spread-footing"}),
        ("/case/choices", {"profile": folder}),
        (f"/provisions?profile={folder}", None),
        (f"/provisions/bearing?profile={folder}", None),
        (f"/differences?old={folder}&new=aashto-9", None),
    ]:
        status, answer, _ = send(address, path, body)
        assert status == 400 and b"has no profile" in answer, path
    assert send(address, "/static/..%2Fapp.py")[0] == 404


@pytest.mark.parametrize("name", ["example-county", "./example-county", r"C:\packs\example-county\pack.yaml"])
def test_a_case_may_name_a_pack_that_was_given_at_start_up(address, name):
    _, body, _ = send(address, "/case/report", {"text": PIER.replace("aashto-8", name), "format": "json"})
    assert json.loads(body)["profile"] == "example-county"


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("/case/update", b"\xff{"),
        ("/case/update", b"[" * 100_000),
        ("/case/update", {"text": 3}),
        ("/case/update", {"text": PIER, "edits": [{"path": [], "value": "a"}]}),
        ("/case/update", {"text": PIER, "edits": [{"path": ["title", 7, None], "value": "a"}]}),
        ("/case/update", {"text": PIER, "edits": [{"path": ["inputs", "loads", 99, "type"], "value": "DC"}]}),
        ("/case/update", {"text": PIER, "edits": [{"path": ["overrides", {"rule": "a"}], "value": "a"}]}),
        ("/case/open", b"\x81\x8d\xff"),
        ("/case/start", {"calculation": "bridge"}),
        ("/case/report", {"text": PIER, "format": "exe"}),
        ("/case/explain", {"text": PIER, "rule": "bearing", "at": {"limit_state": []}}),
        ("/provisions/no.such.rule", None),
    ],
    ids=lambda value: repr(value)[-40:],
)
def test_a_bad_request_is_refused_in_words(address, path, body):
    status, answer, _ = send(address, path, body)
    assert status == 400 and b"Traceback" not in answer


@pytest.mark.parametrize(
    ("name", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!doctype"), ("md", b"#"), ("json", b"{")]
)
def test_each_report_format_downloads(address, name, start):
    status, body, _ = send(address, "/case/report", {"text": PIER, "format": name})
    assert status == 200 and body.lower().startswith(start.lower())


def test_a_port_in_use_and_a_missing_pack_are_clear_errors(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = run_cli("serve", "--port", taken.getsockname()[1])
    assert refused.returncode == 2 and "cannot listen on port" in refused.stderr
    refused = run_cli("serve", "--port", "0", "--pack", tmp_path)
    assert refused.returncode == 2 and "pack.yaml" in refused.stderr


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    with pytest.raises(lrfd.LrfdError, match="web extra"):
        lrfd.serve(0)
