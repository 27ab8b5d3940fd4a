"""Whether the process that holds a run still exists.

Everything that uses the embedded database is on one machine, where a file lock answers this at
once and for certain. Across machines only a lease can tell.
"""

import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from service.runtime.locks import is_locked, wait_for_lock
from service.runtime.settings import Settings

_OLD_SECONDS = 3600


@contextmanager
def live_holder_id(settings: Settings) -> Iterator[str]:
    """Give a holder id that identifies this process, and counts as alive until the block ends."""
    holder = uuid.uuid4().hex
    if settings.database_url is not None:
        yield holder
        return
    path = _lock_file(settings, holder)
    path.parent.mkdir(exist_ok=True)
    _remove_old_lock_files(path.parent)
    with wait_for_lock(path):
        try:
            yield holder
        finally:
            path.unlink(missing_ok=True)


def is_alive(settings: Settings, holder: str) -> bool | None:
    """Return whether the holder's process exists, or None if the database is not embedded."""
    if settings.database_url is not None:
        return None
    return is_locked(_lock_file(settings, holder))


def _remove_old_lock_files(folder: Path) -> None:
    """Remove the lock files of killed processes. A recent file may be about to be locked."""
    for path in folder.iterdir():
        with suppress(FileNotFoundError):
            if time.time() - path.stat().st_mtime > _OLD_SECONDS and not is_locked(path):
                path.unlink()


def _lock_file(settings: Settings, holder: str) -> Path:
    return settings.home / "processes" / f"{holder}.lock"
