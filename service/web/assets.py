"""Style sheets, scripts and the example. The libraries come out of their installed packages."""

import gzip
import hashlib
from functools import cache
from importlib import metadata
from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response

from service.web import paint_line

router = APIRouter()

_STATIC = Path(__file__).with_name("static")
_LIBRARIES = {
    "plotly.js": ("plotly", "plotly/package_data/plotly.min.js"),
    "swagger-ui.js": ("fastapi-swagger", "fastapi_swagger/resources/swagger-ui-bundle.js"),
    "swagger-ui.css": ("fastapi-swagger", "fastapi_swagger/resources/swagger-ui.css"),
}
_STYLE_SHEETS = ("base", "layout", "parts", "tables", "forms", "board", "replan", "print")
_BEFORE_LOGIN = ("style.css", "icon.svg")
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_FOR_A_YEAR = "private, max-age=31536000, immutable"


def asset_url(name: str) -> str:
    """An asset's address. It changes with any asset's content, so a browser asks only once."""
    return f"/static/{_version()}/{name}"


@router.get("/static/{version}/{name:path}")
def asset(request: Request, version: str, name: str) -> Response:
    if name not in _sources():
        raise HTTPException(404)
    headers = {
        "Cache-Control": _FOR_A_YEAR if version == _version() else "no-cache",
        "Vary": "Accept-Encoding",
    }
    if "gzip" in request.headers.get("accept-encoding", ""):
        content, headers["Content-Encoding"] = _compressed(name), "gzip"
    else:
        content = _content(name)
    return Response(content, headers=headers, media_type=_MEDIA_TYPES[Path(name).suffix])


@router.get("/login/{name}")
def asset_before_login(request: Request, name: str) -> Response:
    if name not in _BEFORE_LOGIN:
        raise HTTPException(404)
    return asset(request, "any", name)


@cache
def _sources() -> dict[str, list[Path]]:
    """The files of each asset, by name. A request only picks from these, and never names a path."""
    own = {path.relative_to(_STATIC).as_posix(): path for path in _STATIC.rglob("*")}
    own |= {f"example/{path.name}": path for path in paint_line.FOLDER.iterdir()}
    sources = {name: [path] for name, path in own.items() if path.suffix in _MEDIA_TYPES}
    sources["style.css"] = [_STATIC / "css" / f"{name}.css" for name in _STYLE_SHEETS]
    for name, (package, path) in _LIBRARIES.items():
        sources[name] = [Path(str(metadata.distribution(package).locate_file(path)))]
    return sources


def _content(name: str) -> bytes:
    return b"\n".join(path.read_bytes() for path in _sources()[name])


@cache
def _compressed(name: str) -> bytes:
    return gzip.compress(_content(name), compresslevel=6)


@cache
def _version() -> str:
    return hashlib.sha256(b"".join(map(_content, sorted(_sources())))).hexdigest()[:12]
