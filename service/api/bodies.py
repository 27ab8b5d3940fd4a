"""Limits the size of a request's body, both while it arrives and while it is unpacked."""

import re
import zlib

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# The limit for bodies that are parsed on the event loop or come from a caller who is not logged in.
# It is enough for the ids of 10,000 jobs.
_SMALL_BYTES = 2_000_000
_UPLOAD_PATH = re.compile(r"/api/v1/(instances|instances/upload|plants|runs/\d+/replan)")


class BodyLimit:
    """Applies the operator's limit to uploads, and a small limit to all other bodies.

    Uploads are instances sent to the API, and files sent from the pages.
    """

    def __init__(self, app: ASGIApp, max_upload_bytes: int) -> None:
        self._app, self._max_upload_bytes = app, max_upload_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        headers = Headers(scope=scope)
        limit = self._max_upload_bytes
        if not _is_upload(scope, headers):
            limit = min(limit, _SMALL_BYTES)
        length = headers.get("content-length", "")
        if length.isdecimal() and int(length) > limit:
            raise too_large(limit)
        receive = _counting(receive, limit)
        encoding = headers.get("content-encoding", "identity").lower()
        if encoding == "gzip":
            receive = _unpacking(receive, limit)
        elif encoding != "identity":
            raise HTTPException(415, "The only Content-Encoding that is understood is gzip.")
        await self._app(scope, receive, send)


def too_large(limit: int, what: str = "The request is") -> HTTPException:
    return HTTPException(413, f"{what} more than this server's limit of {limit:,} bytes.")


def _is_upload(scope: Scope, headers: Headers) -> bool:
    path: str = scope["path"]
    if path.startswith("/api/"):
        return _UPLOAD_PATH.fullmatch(path) is not None
    is_admitted = "actor" in scope["state"]
    return is_admitted and headers.get("content-type", "").startswith("multipart/form-data")


def _counting(receive: Receive, limit: int) -> Receive:
    size = 0

    async def counted() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        if size > limit:
            raise too_large(limit)
        return message

    return counted


def _unpacking(receive: Receive, limit: int) -> Receive:
    unpacker, size = zlib.decompressobj(wbits=16 + zlib.MAX_WBITS), 0
    damaged = HTTPException(400, "The body is not one whole gzip stream.")

    async def unpacked() -> Message:
        nonlocal size
        message = await receive()
        if message["type"] != "http.request":
            return message
        try:
            room = limit - size + 1
            body = await run_in_threadpool(unpacker.decompress, message.get("body", b""), room)
        except zlib.error:
            raise damaged from None
        size += len(body)
        if size > limit:
            raise too_large(limit, "The request unpacks to")
        if unpacker.unused_data or not (message.get("more_body") or unpacker.eof):
            raise damaged
        return {**message, "body": body}

    return unpacked
