"""What the pages share: errors, the login and the assets."""

import pytest

from service.api import tokens
from service.runs import history
from service.runtime.errors import UnavailableError
from service.web.assets import asset_url
from tests.service.web.reading import read
from tests.support.web import http_client

pytestmark = pytest.mark.stacks("embedded")


def test_a_bad_address_gets_a_page_that_says_why(http):
    cases = [
        ("/nowhere", 404, "Check the address"),
        ("/runs/7", 404, "There is no run 7."),
        ("/runs/" + "9" * 30, 404, "There is no run"),
        ("/runs/seven", 422, "run_id"),
        ("/runs?page=0", 422, "page"),
        ("/runs?sort=%3Cb%3E", 422, "'<b>' is not one of"),
        ("/runs?name=%00", 422, "name"),
        ("/instances/%3Cb%3E", 404, "There is no instance '<b>'."),
        ("/compare?run=3", 404, "There is no run 3."),
        ("/benchmarks/2", 404, "There is no benchmark 2."),
        ("/static/any/assets.py", 404, "Check the address"),
        ("/login/plotly.js", 404, "Check the address"),
    ]
    for path, status, message in cases:
        assert message in read(http.get(path), status).one(id="problem").text, path


@pytest.mark.parametrize(("error", "status"), [(UnavailableError, 503), (RuntimeError, 500)])
def test_a_failure_gets_a_page_without_its_cause(http, monkeypatch, error, status):
    def fail(*_, **__):
        raise error("only for the log")

    monkeypatch.setattr(history, "list_runs", fail)
    assert "only for the log" not in read(http.get("/runs"), status).text


def test_signing_in_and_out(stack):
    token = tokens.create_token(stack.db, "planning", "tester")
    with http_client(stack, require_token=True) as http:
        form = read(http.get("/login?next=/runs%3Fstatus%3Dfailed"))
        for link in form.all("link"):
            assert http.get(link["href"]).status_code == 200
        target = form.one(name="next")["value"]

        refused = http.post("/login", data={"token": "not-this-one", "next": target})
        assert "unknown" in read(refused, 422).one(role="alert").text
        assert "not-this-one" not in refused.text

        accepted = http.post("/login", data={"token": token, "next": target})
        assert accepted.headers["location"] == "/runs?status=failed"
        assert "planning Sign out" in read(http.get("/runs")).one("header").text
        http.post("/logout")
        assert "Sign in first" in read(http.post("/new"), 401).text


def test_without_tokens_the_login_leads_on_but_only_within_the_server(http):
    assert http.get("/login?next=/runs").headers["location"] == "/runs"
    assert http.get("/login?next=//elsewhere.invalid").headers["location"] == "/"


def test_the_chart_library_is_compressed_and_kept_by_the_browser(http):
    response = http.get(asset_url("plotly.js"))
    assert "plotly.js v" in response.text[:100]
    assert int(response.headers["content-length"]) < len(response.content) / 2
    assert "immutable" in response.headers["cache-control"]
    assert http.get("/static/outdated/style.css").headers["cache-control"] == "no-cache"
