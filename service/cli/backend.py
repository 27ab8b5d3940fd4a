"""Where a command finds its runs: in the database, or on the server in CHANGEOVER_URL."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeAlias, cast

from service.cli.common import open_database, uses_server
from service.cli.remote_backend import RemoteBackend

if TYPE_CHECKING:
    from service.cli.local_backend import LocalBackend

# The remote one has the same methods, and its plain dicts are the same records.
Backend: TypeAlias = "LocalBackend"


@contextmanager
def open_backend() -> Iterator[Backend]:
    if uses_server():
        with RemoteBackend() as remote:
            yield cast(Backend, remote)
    else:
        from service.cli.local_backend import LocalBackend

        with open_database() as db:
            yield LocalBackend(db)
