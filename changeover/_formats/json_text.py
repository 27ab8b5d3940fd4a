"""Decodes the bytes of a JSON file, with errors that give the line and column.

Ordinary files go through the standard parser. In a large one the setup matrix would take many
times its size as Python lists, so msgspec finds it, and it is decoded a row at a time.
"""

import codecs
import json
import re
from collections import Counter
from itertools import count
from typing import Any

import msgspec
import numpy as np

from changeover._formats.rows import LazyRows
from changeover._model import checks, limits
from changeover._model.errors import InputError
from changeover._model.line import check_line_count

Bytes = bytes | bytearray

_MAX_TOP_LEVEL_KEYS = 2000
# This leaves room for objects of the user's own in every job.
_MAX_OBJECTS = 20 * limits.MAX_JOBS
_NEXT_ROW = re.compile(rb"\s*[\[,]\s*(\[[^\]]*+\])")
_LIST_OF_OBJECTS = re.compile(rb"\[\s*\{")
_END_OF_ROWS = re.compile(rb"(?:\A\[)?\s*\]\s*\Z")
_ROW_DECODER = msgspec.json.Decoder(list[float])


class _Object(dict[str, Any]):
    """A JSON object that remembers a repeated key, so that `members_of` can say where it is."""

    repeated: str | None = None

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        if len(self) < len(pairs):
            self.repeated = Counter(key for key, _ in pairs).most_common(1)[0][0]


class _Key:
    """A key that equals no other, so that msgspec keeps both of a repeated pair."""

    def __init__(self, text: str) -> None:
        self.text = text


_Members = dict[_Key, msgspec.Raw]


def members_of(value: Any, place: str = "") -> dict[str, Any]:
    """Return `value` if it is an object with no repeated key, and raise InputError otherwise."""
    if not isinstance(value, dict):
        fault = f"expected an object in {{...}}, got {checks.shown(value)}"
    elif isinstance(value, _Object) and value.repeated is not None:
        fault = f"the key {checks.shown(value.repeated)} is given twice"
    else:
        return value
    raise InputError(f"{place}: {fault}" if place else fault, field=place or None)


def check_text_size(size: int) -> None:
    if size > limits.MAX_TEXT_BYTES:
        raise InputError(
            f"apart from its setups, the instance is over the limit of {limits.MAX_TEXT_BYTES:,} "
            f"bytes (there may be up to {limits.MAX_JOBS:,} jobs)"
        )


def decode(data: Bytes) -> Any:
    """Parse JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    encoding = json.detect_encoding(data)
    try:
        if len(data) <= limits.MAX_TEXT_BYTES:
            return _decode_whole(_text(data, encoding))
        if not encoding.startswith("utf-8"):
            data = _text(data, encoding).encode()
        return _decode_large(data)
    except RecursionError:
        raise InputError("its lists or objects are nested too deeply") from None


def _text(data: Bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
        raise InputError(
            f"line {line}: is not {error.encoding.upper()} text; save the file as JSON in UTF-8"
        ) from None


def _decode_whole(text: str) -> Any:
    # Old Windows tools end a file with Ctrl-Z.
    text = text.rstrip("\x1a \t\r\n")
    if not text:
        raise InputError("is empty")
    objects_seen = count(1)

    def new_object(pairs: list[tuple[str, Any]]) -> _Object:
        if next(objects_seen) > _MAX_OBJECTS:
            raise InputError(
                f"holds over {_MAX_OBJECTS:,} objects, and the limit is {limits.MAX_JOBS:,} jobs"
            )
        return _Object(pairs)

    try:
        return json.loads(text, object_pairs_hook=new_object)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        reason = error.msg.removesuffix(" at").removesuffix(" starting")
        found = text[error.pos : error.pos + 20]
        raise InputError(
            f"line {error.lineno}, column {error.colno}: is not valid JSON: "
            f"{reason[0].lower()}{reason[1:]} at {repr(found) if found else 'the end of the file'}"
        ) from None
    except ValueError:
        raise InputError("holds a number with thousands of digits") from None


def _decode_large(data: Bytes) -> _Object:
    start = len(codecs.BOM_UTF8) if data.startswith(codecs.BOM_UTF8) else 0
    keys_seen, text_size = count(1), 0

    def new_key(_: type, text: str) -> _Key:
        if next(keys_seen) > _MAX_TOP_LEVEL_KEYS:
            raise ValueError("too many keys")
        return _Key(text)

    def decoded(members: _Members, place: str = "") -> _Object:
        nonlocal text_size
        pairs: list[tuple[str, Any]] = []
        for key, raw in members.items():
            if key.text == "setup":
                pairs.append((key.text, _rows(memoryview(raw), place + key.text)))
            elif key.text == "lines" and not place and _LIST_OF_OBJECTS.match(memoryview(raw)):
                lines = msgspec.json.decode(raw, type=list[_Members], dec_hook=new_key)
                check_line_count(len(lines))
                objects = [decoded(line, f"lines[{at}].") for at, line in enumerate(lines)]
                pairs.append((key.text, objects))
            else:
                check_text_size(text_size := text_size + len(raw))
                pairs.append((key.text, _part(raw, place + key.text)))
        return _Object(pairs)

    try:
        members = msgspec.json.decode(memoryview(data)[start:], type=_Members, dec_hook=new_key)
        return decoded(members)
    except (msgspec.ValidationError, UnicodeDecodeError):
        raise InputError("expected an object in {...} with the keys 'jobs' and 'setup'") from None
    except msgspec.DecodeError as error:
        raise _syntax_error(data, start, str(error)) from None


def _syntax_error(data: Bytes, start: int, message: str) -> InputError:
    located = re.search(r": (.*) \(byte (\d+)\)", message)
    if located is None:
        return InputError("is not valid JSON: the file ends too early")
    offset = start + int(located[2])
    line, column = data.count(b"\n", 0, offset) + 1, offset - data.rfind(b"\n", 0, offset)
    found = data[offset : offset + 20].decode(errors="replace")
    return InputError(f"line {line}, column {column}: is not valid JSON: {located[1]} at {found!r}")


def _part(raw: msgspec.Raw | memoryview, place: str) -> Any:
    try:
        return _decode_whole(_text(bytes(raw), "utf-8"))
    except InputError as error:
        raise InputError(f"in {checks.shown(place)}: {error}") from None


def _rows(matrix: memoryview, place: str) -> LazyRows:
    rows: list[memoryview] = []
    offset = 0
    while not _END_OF_ROWS.match(matrix, offset):
        if len(rows) == limits.MAX_JOBS:
            raise InputError(f"{place}: is over the limit of {len(rows):,} rows", field=place)
        found = _NEXT_ROW.match(matrix, offset)
        if found is None or found.end() - offset > limits.MAX_TEXT_BYTES:
            raise InputError(
                f"{place}[{len(rows)}]: expected a list of up to {limits.MAX_JOBS:,} numbers",
                field=place,
            )
        offset = found.end()
        rows.append(matrix[found.start(1) : offset])
    return LazyRows(len(rows), (_row(row, f"{place}[{index}]") for index, row in enumerate(rows)))


def _row(raw: memoryview, place: str) -> Any:
    try:
        numbers = _ROW_DECODER.decode(raw)
    except msgspec.DecodeError:
        return _part(raw, place)  # the instance's own checks will name the entry
    return np.fromiter(numbers, np.float64, len(numbers))
