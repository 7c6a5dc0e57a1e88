import http.client
import os
import socket
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from browsing import download, field

from clausewise.page import server as module
from support import cli


def ask(server, path="/static/page.css", method="GET", **headers):
    address = urlsplit(server)
    connection = http.client.HTTPConnection(address.hostname, address.port, timeout=60)
    try:
        named = {name.replace("_", "-"): text.format(port=address.port) for name, text in headers.items()}
        connection.request(method, path, headers=named)
        return connection.getresponse()
    finally:
        connection.close()


def test_it_listens_on_loopback_only():
    with module.listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_port_in_use_gets_a_clear_message():
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        outcome = cli("serve", "--port", port, "--no-browser")
    assert (outcome.status, outcome.out) == (2, "")
    assert f"Port {port} is in use" in outcome.err
    assert "--port" in outcome.err


@pytest.mark.parametrize("options", [(), ("--no-browser",)])
def test_the_browser_is_opened_at_the_printed_address(monkeypatch, options):
    opened = []
    monkeypatch.setattr(module, "open_in_browser", opened.append)
    monkeypatch.setattr(module, "serve_on", lambda listener: None)
    outcome = cli("serve", "--port", 0, *options)
    assert outcome.status == 0
    assert opened == ([] if options else [outcome.out.splitlines()[0].split()[-1]])


@pytest.mark.slow
@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Host": "LOCALHOST:{port}"},
        {"Origin": "http://127.0.0.1:{port}"},
        {"Sec_Fetch_Site": "cross-site", "Sec_Fetch_Dest": "document"},
    ],
)
def test_its_own_page_and_links_to_it_are_answered(server, headers):
    reply = ask(server, **headers)
    assert reply.status == 200
    assert "script-src 'self';" in reply.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.invalid:{port}"},
        {"Host": "127.0.0.1.other.invalid:{port}"},
        {"Host": "127.0.0.1"},
        {"Host": ""},
        {"Host": "other.invalid:{port}", "Origin": "http://other.invalid:{port}"},
        {"Host": "other.invalid", "X_Forwarded_Host": "127.0.0.1:{port}"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site", "Sec_Fetch_Dest": "image"},
    ],
)
@pytest.mark.parametrize(("method", "path"), [("GET", "/"), ("GET", "/static/page.css"), ("POST", "/open")])
def test_a_foreign_host_or_origin_is_refused(server, headers, method, path):
    assert ask(server, path, method, **headers).status == 403


@pytest.mark.parametrize("path", ["/static/../app.py", "/static/..%2fapp.py", "/static/..%5capp.py", "/de.yaml"])
def test_only_the_static_files_are_served(server, path):
    assert ask(server, path).status == 404


@pytest.mark.skipif(not Path("/proc/self/statm").exists(), reason="Only Linux tells a process's memory in this way.")
def test_reports_do_not_pile_up_in_the_servers_memory(serving, tab, query):
    def megabytes():
        return int(Path(f"/proc/{serving[0].pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20

    tab.goto(query())
    before = megabytes()
    for force in (100, 200, 300):
        field(tab, "V_Ed").fill(f"{force} kN")
        download(tab, "PDF")
    # One report that stayed would take some 90 MB.
    assert megabytes() - before < 50
