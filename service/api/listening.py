"""The server's socket and its checks. This module must import quickly, for `changeover up`."""

import ipaddress
import socket

from changeover import InputError
from service.api.tokens import has_token
from service.runtime.errors import ServiceError
from service.store.database import Database


def bound_socket(host: str, port: int) -> socket.socket:
    """Return a socket bound to the address. It accepts no connection until `listen` is called."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise InputError(f"--host: {host!r} is not an address or a known name") from None
    family, kind, protocol, _, address = min(found, key=lambda each: each[0] != socket.AF_INET)
    listener = socket.socket(family, kind, protocol)
    try:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(address)
    except OSError as error:
        listener.close()
        raise ServiceError(
            f"Cannot listen on {host}, port {port}: {error.strerror}. "
            "Choose another with --host or --port."
        ) from None
    return listener


def is_public(listener: socket.socket) -> bool:
    return not is_loopback(listener.getsockname()[0])


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host == "localhost"


def check_has_token(db: Database) -> None:
    """Raise InputError if there is no valid token, since nobody could then log in."""
    if not has_token(db):
        raise InputError(
            "The server would ask for a token, as it must on any address but loopback, but no "
            "valid token exists. Make one first with `changeover token create NAME`."
        )


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
