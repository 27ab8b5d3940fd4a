"""Reading and writing files, whatever their format."""

import gzip
import io
import os
import secrets
import shutil
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from changeover._model import limits
from changeover._model.errors import InputError

_GZIP_MARK = b"\x1f\x8b"
# No gzip file unpacks to more than this many times its size.
_GZIP_MAX_RATIO = 1032
_CHUNK_BYTES = 1 << 20


def shown_name(path: Path | str) -> str:
    return str(path) if str(path).isprintable() else repr(str(path))


@contextmanager
def naming_errors(path: Path | str) -> Iterator[None]:
    """Put the file's name in front of any InputError or OSError, and raise it as an InputError."""
    shown = shown_name(path)
    try:
        yield
    except InputError as error:
        raise InputError(f"{shown}: {error}", field=error.field) from None
    except OSError as error:
        raise InputError(f"{shown}: {error.strerror or error}") from error


def check_size(size: int, verb: str = "is") -> None:
    if size > limits.MAX_BYTES:
        raise InputError(f"{verb} more than the limit of {limits.MAX_BYTES:,} bytes")


def size_of(file: io.BufferedReader) -> int:
    """Return the size in bytes, or 0 for a pipe. Leaves the file at its beginning."""
    if not file.seekable():
        return 0
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    return size


def read_bytes(file: io.BufferedReader) -> bytearray:
    """Return the content of a file or pipe, unpacked if it is gzipped."""
    check_size(size_of(file))
    if not file.peek(2).startswith(_GZIP_MARK):
        return _read_within_limit(file, "is")
    if file.seekable():
        _check_stated_size(file)
    try:
        with gzip.GzipFile(fileobj=file) as unpacked:
            return _read_within_limit(unpacked, "unpacks to")
    except (EOFError, gzip.BadGzipFile, zlib.error):
        raise InputError("is a damaged or incomplete gzip file") from None


def read_head(file: io.BufferedReader, length: int) -> bytes:
    """Return the first bytes, unpacked as by `read_bytes`. A damaged gzip file gives none."""
    if not file.peek(2).startswith(_GZIP_MARK):
        return file.read(length)
    with suppress(EOFError, gzip.BadGzipFile, zlib.error), gzip.GzipFile(fileobj=file) as unpacked:
        return unpacked.read(length)
    return b""


def _check_stated_size(file: io.BufferedReader) -> None:
    """Check the unpacked size that ends a gzip file, to refuse most oversized files early."""
    size = file.seek(0, io.SEEK_END)
    file.seek(max(0, size - 4))
    stated = int.from_bytes(file.read(), "little")
    file.seek(0)
    if stated <= _GZIP_MAX_RATIO * size:
        check_size(stated, "is incomplete, or unpacks to")


def _read_within_limit(stream: io.BufferedIOBase, verb: str) -> bytearray:
    content = bytearray()
    while chunk := stream.read(_CHUNK_BYTES):
        check_size(len(content) + len(chunk), verb)
        content += chunk
    return content


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Open a temporary file that replaces `path` only if the block ends without an error."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".changeover-{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as file:
            if target.is_file():
                shutil.copymode(target, draft)
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
