"""The application inside the test's own process."""

import threading
from contextlib import contextmanager
from dataclasses import replace
from unittest.mock import ANY

import uvicorn
from fastapi.testclient import TestClient

from service.api.listening import bound_socket, url_of
from service.api.refusals import CODES
from service.web.app import create_app

_ROUTES = {}


def make_app(stack, **settings):
    """Keywords change the `Settings`, as in `require_token=True`.

    Applications with the same settings share their routes, which take FastAPI half a second to
    prepare. The state and the middleware are each application's own.
    """
    app = create_app(replace(stack.settings, **settings))
    key = (stack.settings.embedded, *sorted(settings.items()))
    app.router.routes[:] = _ROUTES.setdefault(key, [*app.routes])
    return app


def http_client(stack, **settings):
    """Enter it with `with`."""
    app = make_app(stack, **settings)
    return TestClient(app, base_url="http://localhost", follow_redirects=False)


@contextmanager
def listening(app):
    """The URL of an ASGI application that a thread serves on loopback."""
    config = uvicorn.Config(app, log_config=None, access_log=False, ws="none")
    server = uvicorn.Server(config)
    with bound_socket("127.0.0.1", 0) as listener:
        listener.listen()
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield url_of(listener)
        finally:
            server.should_exit = True
            thread.join()


def assert_refused(answer, status, field=None, saying=""):
    """Every error of the API has this one shape."""
    assert answer.status_code == status, answer.text
    assert answer.json() == {"error": {"code": CODES[status], "message": ANY, "field": field}}
    assert saying in answer.json()["error"]["message"]


def bearer(token):
    return {"Authorization": f"Bearer {token}"}
