"""Behind a proxy that offers the server under a path."""

import httpx
import pytest
from playwright.sync_api import expect
from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Route

from changeover import Client
from service.api import tokens
from tests.support.web import http_client, listening

pytestmark = pytest.mark.stacks("embedded")

PREFIX = "/plant/planning"


def proxy_to(url):
    """Anything outside the prefix gets 404, which `open_tab` counts as a fault."""
    tls = httpx.create_ssl_context()  # or else each request would read all certificates again

    async def forward(request):
        headers = {**request.headers, "x-forwarded-prefix": PREFIX, "accept-encoding": "identity"}
        target = f"{url}/{request.path_params['path']}?{request.url.query}"
        async with httpx.AsyncClient(trust_env=False, verify=tls) as client:
            body = await request.body()
            got = await client.request(request.method, target, headers=headers, content=body)
        return Response(got.content, got.status_code, got.headers)

    return Starlette(routes=[Route(PREFIX + "/{path:path}", forward, methods=["GET", "POST"])])


def test_logging_in_solving_comparing_and_the_api_stay_under_the_prefix(stack, open_tab):
    token = tokens.create_token(stack.db, "planning", "tester")
    stack.start_worker()
    tab = open_tab("--require-token", through=lambda url: listening(proxy_to(url)))
    tab.goto(f"{PREFIX}/new?source=example")
    tab.get_by_label("Token").fill(token)
    tab.keyboard.press("Enter")
    expect(tab.locator("#reading")).to_contain_text("40 jobs")
    assert [cookie["path"] for cookie in tab.context.cookies()] == [PREFIX]
    tab.get_by_text("Method and seed").click()
    tab.get_by_label("Method").select_option("edd")
    tab.get_by_role("button", name="Solve").click()
    expect(tab.locator("#gantt .ytick")).to_have_count(40)

    tab.get_by_role("link", name="All runs on this instance").click()
    for run_id in (1, 2):
        tab.get_by_label(f"Compare run {run_id}").check()
    tab.get_by_role("button", name="Compare 2 runs").click()
    expect(tab.get_by_role("heading", name="What it cost")).to_be_visible()

    tab.get_by_role("link", name="API").click()
    tab.locator(".opblock-get [data-path='/api/v1/status']").click()
    tab.get_by_role("button", name="Try it out").click()
    tab.get_by_role("button", name="Execute").click()
    expect(tab.locator(".live-responses-table")).to_contain_text('"queued": 0')
    with Client(tab.url.removesuffix("/docs"), token=token) as client:
        assert len(client.runs()) == 2
    listed = tab.request.get(f"{PREFIX}/api/v1/runs?limit=1")
    assert listed.headers["link"].startswith(f"<{PREFIX}/api/v1/runs?")
    tab.get_by_role("button", name="Sign out").click()
    expect(tab.get_by_role("heading", name="Sign in")).to_be_visible()


@pytest.mark.parametrize("prefix", ["//elsewhere.example", '/a"b', "https://elsewhere.example"])
def test_a_prefix_that_is_no_plain_path_is_ignored(stack, prefix):
    with http_client(stack, require_token=True) as client:
        answer = client.get("/runs", headers={"X-Forwarded-Prefix": prefix, "Accept": "text/html"})
    assert answer.headers["location"] == "/login?next=%2Fruns"
