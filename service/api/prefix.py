"""The path under which a proxy offers this server, such as /planning.

The proxy takes it off each request and names it in a header. All our code writes paths without it,
and it is put in front of them on their way out.
"""

import re
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection

# It cannot begin with two slashes, which would name another host.
_PREFIX = re.compile(r"(/[\w.~%-]+)+", re.ASCII)
# Users' text cannot match, as its quotation marks are escaped.
_PATH_IN_PAGE = re.compile(
    r"""( (?:href|src|action|data-(?:root|poll|chart-library|description))=")(?=/)"""
)


def prefix_of(request: HTTPConnection) -> str:
    prefix = request.headers.get("x-forwarded-prefix", "").rstrip("/")
    return prefix if _PREFIX.fullmatch(prefix) else ""


def prefix_page(html: str, prefix: str) -> str:
    return _PATH_IN_PAGE.sub(rf"\g<1>{prefix}", html) if prefix else html


def prefix_headers(headers: MutableHeaders, prefix: str) -> None:
    if prefix and "location" in headers:
        path = urlsplit(headers["location"])._replace(scheme="", netloc="").geturl()
        headers["location"] = prefix + path
    if prefix and "link" in headers:
        headers["link"] = headers["link"].replace("</", f"<{prefix}/")
