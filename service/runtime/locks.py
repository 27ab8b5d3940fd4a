"""File locks. The system releases one when its holder ends, however that happens."""

import fcntl
from pathlib import Path
from typing import IO


def wait_for_lock(path: Path) -> IO[str]:
    """Block until the lock is free, and take it. It is held until the returned file is closed."""
    file = path.open("a+")
    fcntl.flock(file, fcntl.LOCK_EX)
    return file


def try_lock(path: Path) -> IO[str] | None:
    """Like `wait_for_lock`, but return None at once if another process holds the lock."""
    file = path.open("a+")
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        file.close()
        return None
    return file


def is_locked(path: Path) -> bool:
    try:
        with path.open() as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except BlockingIOError:
        return True
    except FileNotFoundError:
        pass
    return False
