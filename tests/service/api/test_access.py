import re
from datetime import UTC, datetime

import pytest
from fastapi.routing import iter_route_contexts
from sqlalchemy import select, update

from service.api import tokens
from service.api.access import COOKIE, local_path
from service.store.models import Login, Token
from tests.support.web import assert_refused, bearer, http_client

pytestmark = pytest.mark.stacks("embedded")

GENERATE = {"url": "/api/v1/instances/generate", "json": {"jobs": 3}}


@pytest.fixture
def guarded(stack):
    with http_client(stack, require_token=True) as client:
        yield client


@pytest.fixture
def token(db):
    return tokens.create_token(db, "ayşe", "tester")


def every_route(app):
    for route in iter_route_contexts(app.routes):
        methods = getattr(route, "methods", None)
        path = route.path if methods else f"{route.path}/{{file}}"  # a mount has none
        for method in methods or ["GET"]:
            yield method, re.sub(r"\{.*?\}", "1", path)


def log_in(client, token, **headers):
    answer = client.post("/login", data={"token": token}, headers=headers)
    assert answer.status_code == 303
    return answer.headers["set-cookie"]


def test_every_route_but_health_and_login_refuses_a_missing_or_revoked_token(guarded, db, token):
    routes = sorted(set(every_route(guarded.app)))
    closed = [each for each in routes if not re.match("/(healthz|readyz|login)", each[1])]
    assert {("GET", "/"), ("GET", "/docs"), ("GET", "/metrics")} < set(closed)
    assert {("GET", "/api/v1/openapi.json"), ("POST", "/api/v1/runs/1/cancel")} < set(closed)
    log_in(guarded, token)
    cookie = {"Cookie": f"{COOKIE}={guarded.cookies.pop(COOKIE)}"}
    for headers in bearer(token), cookie:
        assert guarded.get("/api/v1/runs", headers=headers).status_code == 200

    tokens.revoke_token(db, "ayşe", "tester")

    for method, path in closed:
        for headers in {}, bearer(token), cookie:
            answer = guarded.request(method, path, headers=headers)
            assert answer.status_code == 401, (method, path)
            assert answer.headers["WWW-Authenticate"] == "Bearer"
            assert token not in answer.text
    for path in "/healthz", "/readyz", "/login":
        assert guarded.get(path).status_code == 200


@pytest.mark.stacks("embedded", "servers")
def test_the_name_of_the_token_is_in_the_audit_trail(guarded, db, token):
    other = tokens.create_token(db, "night-shift", "tester")
    instance_id = guarded.post(**GENERATE, headers=bearer(token)).json()["instance_id"]
    guarded.post("/api/v1/runs", json={"instance_id": instance_id}, headers=bearer(token))
    log_in(guarded, other)
    guarded.post("/api/v1/runs/1/cancel")

    events = guarded.get("/api/v1/runs/1/events").json()
    assert [event["actor"] for event in events] == ["ayşe (token)", "night-shift (token)"]


def test_neither_a_token_nor_a_login_is_stored_as_it_is(guarded, db, token):
    cookie = log_in(guarded, token)

    with db.reading() as session:
        stored = str([session.execute(select(each.__table__)).all() for each in (Token, Login)])
    assert "ayşe" in stored
    assert token not in stored + cookie
    assert guarded.cookies[COOKIE] not in stored
    assert {"HttpOnly", "SameSite=lax"} < set(cookie.split("; "))
    assert "Secure" not in cookie
    assert "Secure" in log_in(guarded, token, origin="https://localhost")


def test_a_login_ends_when_it_expires_or_its_owner_logs_out(guarded, db, token):
    log_in(guarded, token)
    with db.writing() as session:
        session.execute(update(Login).values(expires_at=datetime(2020, 1, 1, tzinfo=UTC)))
    assert guarded.get("/api/v1/runs").status_code == 401

    log_in(guarded, token)
    copied = {"Cookie": f"{COOKIE}={guarded.cookies[COOKIE]}"}
    assert guarded.post("/logout").status_code == 303
    assert guarded.get("/api/v1/runs", headers=copied).status_code == 401


def test_a_browser_is_sent_to_the_login_page_and_only_back_to_this_server(guarded):
    answer = guarded.get("/runs?status=failed", headers={"Accept": "text/html"})
    assert answer.headers["Location"] == "/login?next=%2Fruns%3Fstatus%3Dfailed"
    assert_refused(guarded.get("/api/v1/runs", headers={"Accept": "text/html"}), 401)

    assert local_path("/runs?status=failed") == "/runs?status=failed"
    for elsewhere in None, "", "//a.test", "/\\a.test", "/\t/a.test", "https://a.test", "/a\n":
        assert local_path(elsewhere) == "/"


def test_with_no_login_only_loopback_names_are_answered_and_no_proxy(http):
    for host in "localhost", "LOCALHOST:8000", "127.0.0.1:1", "[::1]:8000":
        assert http.get("/api/v1/runs", headers={"Host": host}).status_code == 200
    for host in "plans.test", "localhost.plans.test", "127.0.0.1.plans.test:8000", "0.0.0.0":
        assert_refused(http.get("/api/v1/runs", headers={"Host": host}), 403)
    for host in "", "localhost/x", "localhost@plans.test":
        assert_refused(http.get("/api/v1/runs", headers={"Host": host}), 400)
    proxied = http.get("/api/v1/runs", headers={"X-Forwarded-For": "192.0.2.1"})
    assert_refused(proxied, 403, saying="--require-token")


def test_with_tokens_any_host_name_and_a_proxy_will_do(guarded, token):
    headers = {"Host": "plans.test", "X-Forwarded-For": "192.0.2.1", **bearer(token)}
    assert guarded.get("/api/v1/runs", headers=headers).status_code == 200


def test_a_token_that_is_sent_is_checked_even_where_none_is_needed(http, token):
    assert http.get("/api/v1/runs", headers=bearer(token)).status_code == 200
    assert_refused(http.get("/api/v1/runs", headers=bearer(token + "x")), 401)


def test_a_write_from_another_site_is_refused_with_no_login_and_with_one(http, guarded, token):
    log_in(guarded, token)
    foreign = [
        {"Origin": "http://plans.test"},
        {"Origin": "http://localhost:3000"},
        {"Origin": "null"},
        {"Origin": "http://["},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site", "Origin": "http://localhost:3000"},
    ]
    own = [{}, {"Origin": "http://localhost"}, {"Sec-Fetch-Site": "same-origin"}]
    for client in http, guarded:
        for headers in foreign:
            assert_refused(client.post(**GENERATE, headers=headers), 403)
            assert client.post("/login", data={"token": token}, headers=headers).status_code == 403
            reading = client.get("/api/v1/runs", headers=headers)
            assert reading.status_code == 200
            assert "Access-Control-Allow-Origin" not in reading.headers
        for headers in own:
            assert client.post(**GENERATE, headers=headers).status_code == 201


def test_refusals_carry_the_safe_headers_too(guarded):
    for path in "/healthz", "/api/v1/runs":
        headers = guarded.get(path).headers
        assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]
        assert (headers["X-Content-Type-Options"], headers["Cache-Control"]) == (
            "nosniff",
            "no-store",
        )


def test_the_token_commands_show_a_secret_once_and_never_reuse_a_name(cli, db):
    secret = cli("token", "create", "planner").out.strip()
    assert tokens.name_of_token(db, secret) == "planner"
    listed = cli("token", "list").out
    assert "planner" in listed
    assert secret not in listed + cli("token", "list", "--json").out

    mistaken = cli("token", "revoke", secret)
    assert mistaken.code == 2
    assert secret not in mistaken.err
    assert cli("token", "revoke", "planner", "--json").json["revoked_at"]
    assert not tokens.has_token(db)
    for arguments in ("create", "planner"), ("create", "two words"), ("revoke", "nobody"):
        assert cli("token", *arguments).code == 2
