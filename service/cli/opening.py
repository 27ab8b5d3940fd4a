"""Choosing between the database and the server in CHANGEOVER_URL."""

from collections.abc import Iterator
from contextlib import contextmanager

from changeover import Client
from service.cli.backend import Backend
from service.cli.common import open_database, uses_server


@contextmanager
def open_backend() -> Iterator[Backend]:
    if uses_server():
        from service.cli.remote_backend import RemoteBackend

        with Client() as client:
            yield RemoteBackend(client)
    else:
        from service.cli.local_backend import LocalBackend

        with open_database() as db:
            yield LocalBackend(db)
