"""Access control. Only the paths in `_OPEN` are public, so a new route is protected by default."""

import re
from urllib.parse import quote, urlsplit

from fastapi import Request, Response
from fastapi.responses import RedirectResponse
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Receive, Scope, Send

from changeover import InputError
from service.api import tokens
from service.api.listening import is_loopback
from service.api.prefix import prefix_of
from service.api.refusals import is_for_programs
from service.runtime.identity import this_user

COOKIE = "changeover_login"

# Under /login/ are the style sheet and the icon of the login page.
_OPEN = re.compile(r"/(healthz|readyz|login(/[\w-]+\.\w+)?)")
_HOST = re.compile(r"(\[[0-9a-f:.]+\]|[a-z0-9._-]+)(:\d{1,5})?")
_READING_METHODS = ("GET", "HEAD", "OPTIONS")
_PROXY_HEADERS = (
    "forwarded",
    "x-forwarded-for",
    "x-forwarded-host",
    "x-forwarded-prefix",
    "x-real-ip",
)


class AccessMiddleware:
    """Checks access without reading the body, and sets `actor` and `token_name` in the state."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = await _admit(Request(scope)) if scope["type"] == "http" else None
        await (answer or self._app)(scope, receive, send)


def log_in(request: Request, response: Response, token: str) -> None:
    """Set the login cookie on `response`. It holds a secret of its own, and never the token."""
    db = request.app.state.db
    name = tokens.name_of_token(db, token.strip())
    if name is None:
        raise InputError("That token is unknown, or has been revoked.", field="token")
    response.set_cookie(
        COOKIE,
        tokens.open_login(db, name),
        max_age=int(tokens.LOGIN_LIFETIME.total_seconds()),
        path=prefix_of(request) or "/",
        httponly=True,
        samesite="lax",
        # A proxy that ends TLS may not say so, but the browser does.
        secure=request.headers.get("origin", request.scope["scheme"]).startswith("https"),
    )


def log_out(request: Request, response: Response) -> None:
    if secret := request.cookies.get(COOKIE):
        tokens.close_login(request.app.state.db, secret)
    response.delete_cookie(COOKIE, path=prefix_of(request) or "/")


def local_path(target: str | None) -> str:
    """Return where to go after a login: `target` if it is on this server, and otherwise "/"."""
    return target if target and re.fullmatch(r"/(?!/)[!-\[\]-~]*", target) else "/"


async def _admit(request: Request) -> Response | None:
    """Return None to admit the request, or a redirect to the login page. Raises to refuse it."""
    require_token = request.app.state.settings.require_token
    request.state.token_name = None
    _check_host(request, only_loopback=not require_token)
    if request.method not in _READING_METHODS and _is_cross_site(request):
        raise HTTPException(403, "A page of another site may not change anything here.")
    if _OPEN.fullmatch(request.scope["path"]):
        return None

    name = await _token_name(request, require_token)
    if name is None and require_token:
        if request.method == "GET" and _wants_a_page(request):
            query = request.scope["query_string"].decode("latin-1")
            target = quote(request.scope["path"]) + (query and f"?{query}")
            return RedirectResponse(f"/login?next={quote(target, safe='')}", 303)
        raise _unauthorized("This needs a token, sent as `Authorization: Bearer TOKEN`.")
    request.state.token_name = name
    request.state.actor = f"{this_user()} (web)" if name is None else f"{name} (token)"
    return None


def _check_host(request: Request, only_loopback: bool) -> None:
    """Check the Host header, which guards against DNS rebinding.

    If another site's name resolved to loopback, its pages could read and write as if they were
    ours.
    """
    host = _HOST.fullmatch(request.headers.get("host", "").lower())
    if host is None:
        raise HTTPException(400, "The Host header is missing or malformed.")
    is_proxied = any(name in request.headers for name in _PROXY_HEADERS)
    if only_loopback and (is_proxied or not is_loopback(host[1])):
        raise HTTPException(
            403,
            "Without a login, this server answers only to localhost, and not through a proxy. "
            "For anything else, start it with --require-token.",
        )


def _is_cross_site(request: Request) -> bool:
    """Return whether a page of another site sent the request.

    Browsers send one of these two headers with every write, and other programs send neither.
    """
    site, origin = request.headers.get("sec-fetch-site"), request.headers.get("origin")
    if site is not None:
        # "same-site" is refused too, because it includes every other port of this host.
        return site not in ("same-origin", "none")
    if origin is None:
        return False
    try:
        return urlsplit(origin).netloc.lower() != request.headers["host"].lower()
    except ValueError:
        return True


async def _token_name(request: Request, require_token: bool) -> str | None:
    db = request.app.state.db
    scheme, _, secret = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() == "bearer":
        name = await run_in_threadpool(tokens.name_of_token, db, secret.strip())
        if name is None:
            raise _unauthorized("The token is unknown, or has been revoked.")
        return name
    if require_token and (cookie := request.cookies.get(COOKIE)):
        return await run_in_threadpool(tokens.name_of_login, db, cookie)
    return None


def _wants_a_page(request: Request) -> bool:
    return not is_for_programs(request) and "text/html" in request.headers.get("accept", "")


def _unauthorized(message: str) -> HTTPException:
    return HTTPException(401, message, {"WWW-Authenticate": "Bearer"})
