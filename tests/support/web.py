"""The application inside the test's own process."""

from dataclasses import replace

from fastapi.testclient import TestClient

from service.api.app import create_app


def http_client(stack, **settings):
    """Enter it with `with`. Keywords change the `Settings`, as in `require_token=True`."""
    changed = replace(stack.settings, **settings)
    app = create_app(changed)
    return TestClient(app, base_url="http://localhost", follow_redirects=False)


def bearer(token):
    return {"Authorization": f"Bearer {token}"}
