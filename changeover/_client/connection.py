"""Sends requests to the API, retries them, and turns their failures into our own errors."""

import json
import os
import random
import re
import time
from collections.abc import Mapping, Sequence
from numbers import Integral, Real
from typing import Any

import httpx

from changeover._model import checks
from changeover._model.errors import InputError, ServerError
from changeover._version import __version__

_INPUT_STATUSES = (400, 404, 409, 413, 415, 422)
_TRANSIENT_STATUSES = (None, 502, 503, 504)
_CONNECT_SECONDS = 5.0
_FIRST_PAUSE_SECONDS, _LONGEST_PAUSE_SECONDS = 0.25, 10.0
_LOOPBACK = re.compile(r"localhost|::1|127(\.\d+){3}")


class Connection:
    """Sends requests to one server. None has a second effect if repeated, so all are retried."""

    def __init__(self, url: str | None, token: str | None, timeout: float, retries: int) -> None:
        address = _checked_url(url)
        self.url = str(address).rstrip("/")
        self._timeout = checks.amount(timeout, "timeout")
        if not 0 < self._timeout <= 1e6:
            raise InputError("timeout: must be above 0 and up to 1,000,000 s", field="timeout")
        self._retries = checks.whole_number(retries, "retries", 0, 1000)
        headers = {"User-Agent": f"changeover/{__version__}", **_authorization(token)}
        # A proxy from the environment cannot reach this machine's own server.
        is_local = address.scheme == "http" and _LOOPBACK.fullmatch(address.host)
        try:
            self._http = httpx.Client(
                base_url=f"{self.url}/api/v1", headers=headers, trust_env=not is_local
            )
        except (httpx.InvalidURL, ValueError, ImportError, OSError) as error:
            raise ServerError(  # its text may hold the proxy's password
                f"The environment names a proxy or certificates that cannot be used "
                f"({type(error).__name__}). Check HTTPS_PROXY, ALL_PROXY and SSL_CERT_FILE."
            ) from None

    def close(self) -> None:
        self._http.close()

    def json(self, method: str, path: str, **options: Any) -> Any:
        return self.decoded(self.send(method, path, **options))

    def decoded(self, answer: httpx.Response) -> Any:
        try:
            return answer.json()
        except ValueError:
            raise self._unexpected_answer(answer) from None

    def send(
        self,
        method: str,
        path: str,
        *,
        query: Mapping[str, Any] | None = None,
        body: Mapping[str, Any] | None = None,
        form: Mapping[str, Any] | None = None,
        files: Sequence[tuple[str, tuple[str, bytes]]] | None = None,
        once_within: float | None = None,
    ) -> httpx.Response:
        """Send a request, and retry it after transient failures.

        With `once_within`, send it only once and wait at most that many seconds. That is for
        callers that retry by themselves.
        """
        timeout = min(self._timeout, once_within or self._timeout)
        request = self._http.build_request(
            method,
            path,
            params=_given(query or {}),
            content=None if body is None else json.dumps(_given(body)),
            headers=None if body is None else {"Content-Type": "application/json"},
            data=None if form is None else _given(form),
            files=files or None,
            timeout=httpx.Timeout(timeout, connect=min(timeout, _CONNECT_SECONDS)),
        )
        for attempt in range(0 if once_within else self._retries):
            try:
                return self._send_once(request)
            except ServerError as error:
                if not is_transient(error):
                    raise
            # The pause is random, so that clients that failed together do not retry together.
            pause = min(_FIRST_PAUSE_SECONDS * 2**attempt, _LONGEST_PAUSE_SECONDS)
            time.sleep(pause * random.uniform(0.5, 1.5))
        return self._send_once(request)

    def _send_once(self, request: httpx.Request) -> httpx.Response:
        try:
            answer = self._http.send(request)
        except httpx.RequestError as error:
            cause = "it timed out" if isinstance(error, httpx.TimeoutException) else str(error)
            cause = cause.rstrip(".") or type(error).__name__
            raise ServerError(f"The server at {self.url} did not answer: {cause}.") from None
        if not answer.is_success:
            raise self._refusal(answer)
        if answer.headers.get("Content-Type", "").startswith("text/html"):
            raise self._unexpected_answer(answer)
        return answer

    def _refusal(self, answer: httpx.Response) -> Exception:
        status = answer.status_code
        try:
            error = answer.json()["error"]
            message, field = str(error["message"]), error["field"]
        except (ValueError, LookupError, TypeError):
            return self._unexpected_answer(answer)
        if status in _INPUT_STATUSES:
            return InputError(message, field=field)
        if status == 401 and "Authorization" not in self._http.headers:
            message = f"The server at {self.url} needs a token: set CHANGEOVER_TOKEN."
        return ServerError(message, status=status)

    def _unexpected_answer(self, answer: httpx.Response) -> ServerError:
        """Return the error for an answer that is not from our API, such as a proxy's.

        That includes redirects, which are not followed because they could take the token elsewhere.
        """
        status = answer.status_code
        said = f"{status} {httpx.codes.get_reason_phrase(status)}".strip()
        if answer.has_redirect_location:
            said += f", to {checks.shown(answer.headers['Location'])}"
        return ServerError(
            f"The answer from {self.url} ({said}) did not come from Changeover's API.",
            status=status,
        )


def is_transient(error: ServerError) -> bool:
    """Return whether a retry may succeed: there was no answer, or a 502, 503 or 504."""
    return error.status in _TRANSIENT_STATUSES


def _checked_url(url: str | None) -> httpx.URL:
    """Return the server's address. Errors never quote it, as it may hold a secret."""
    name = "CHANGEOVER_URL" if url is None else "url"
    text = os.environ.get(name, "") if url is None else checks.storable_text(url, name)
    if url is None and not text.strip():
        raise InputError("url: give the server's address, or set CHANGEOVER_URL", field="url")
    try:
        address = httpx.URL(text.strip().rstrip("/").removesuffix("/api/v1"))
        is_plain = not (address.userinfo or address.query or address.fragment)
        has_port = 0 < (address.port or 80) < 2**16
        if address.scheme in ("http", "https") and address.host and has_port and is_plain:
            return address
    except (httpx.InvalidURL, ValueError):
        pass
    raise InputError(
        f"{name}: must be like http://HOST:8000 or https://HOST, with no user, password or query",
        field="url",
    )


def _authorization(token: str | None) -> dict[str, str]:
    """Return the token's header. The token is checked here, as httpx's error would quote it."""
    name = "CHANGEOVER_TOKEN" if token is None else "token"
    secret = os.environ.get(name, "") if token is None else token
    if not (isinstance(secret, str) and re.fullmatch(r"\s*[!-~]*\s*", secret)):
        raise InputError(f"{name}: is not a token from `changeover token create`", field="token")
    return {"Authorization": f"Bearer {secret.strip()}"} if secret.strip() else {}


def _given(values: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out the values that are None, so that a newer client works with an older server."""
    return {name: _plain(value, name) for name, value in values.items() if value is not None}


def _plain(value: Any, name: str) -> Any:
    if isinstance(value, bool | tuple | list | dict):
        return value
    if isinstance(value, Real):  # NumPy's numbers too
        return int(value) if isinstance(value, Integral) else float(value)
    return checks.storable_text(value, name)
