"""The .npz instance file: NumPy arrays in a zip archive, with the texts in `labels.json`.

Arrays are read from their headers and raw bytes, so nothing is ever unpickled, and a header
that states too large a size is refused before any memory is allocated.
"""

import io
import math
import tokenize
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from typing import IO, Any, BinaryIO

import msgspec
import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from changeover._formats import json_text
from changeover._formats.calendar_json import decode_calendar, encode_calendar
from changeover._formats.files import check_size
from changeover._formats.keys import note_unknown, refuse_typos, require
from changeover._formats.provenance_bytes import unpack_provenance
from changeover._formats.reading_log import ReadingLog
from changeover._formats.rows import LazyRows
from changeover._model import checks, limits
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.features import ALL_FEATURES, Feature, file_version
from changeover._model.instance import Instance, data_of, instance_with, with_provenance
from changeover._model.job_fields import JOB_FIELDS, JobField
from changeover._model.line import Line, LineField, check_line_count, line_fields
from changeover._model.links import JOB_LISTS

# The newest that this release reads. A file gets the lowest version that holds its instance.
VERSION = file_version(ALL_FEATURES)
# From this version on, the times are kept for each line.
LINES_VERSION = Feature.NAMED_LINES.file_version

_LINKS_VERSION = Feature.PREDECESSORS.file_version
_LINK_KEYS = (*JOB_LISTS, "tool_copies", "crews")

_LABELS = "labels.json"
# Only a client's upload has it, and a server of an earlier release passes it over.
_PROVENANCE = "provenance"
# The archive's comment. Without it, a file that lost its labels would pass for a plain NumPy one.
_MARK = b"changeover"
_FIRST_KEYS = ("processing", "setup", "due", "initial_setup")
_TIME_KEYS = (*JOB_FIELDS, *line_fields("by job"), "setup")
_LABEL_KEYS = ("ids", "name", "families", "family_names")
_NARROW_TYPES = ("u1", "<u2", "<u4", "<f4")
_ROWS_PER_BLOCK = 128
# What zipfile and NumPy raise for damaged, encrypted or oddly compressed content.
_DAMAGE = (
    EOFError,
    KeyError,
    RuntimeError,
    SyntaxError,
    ValueError,
    tokenize.TokenError,
    zipfile.BadZipFile,
    zlib.error,
)


def write(instance: Instance, file: BinaryIO, provenance: bytes | None = None) -> None:
    version = file_version(data_of(instance).features)
    labels = msgspec.json.encode({"version": version, "name": instance.name, **labels_of(instance)})
    json_text.check_text_size(len(labels))
    # Higher levels take several times as long, to save about a tenth.
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.comment = _MARK
        with archive.open(_LABELS, "w") as member:
            member.write(labels)
        for key, times in arrays_of(instance).items():
            with archive.open(f"{key}.npy", "w") as member:
                _write_array(times, member)
        if provenance is not None:
            archive.writestr(_PROVENANCE, provenance)


def labels_of(instance: Instance) -> dict[str, Any]:
    """Return all but the name and the arrays. The hash covers it, so it is fixed once released."""
    data = data_of(instance)
    version = file_version(data.features)
    labels: dict[str, Any] = {
        "ids": instance.ids,
        "families": data.job_families,
        "family_names": data.family_names,
        "extra_columns": instance.extra_columns,
        "calendar": encode_calendar(instance.calendar),
    }
    if version >= LINES_VERSION:
        settings = _names_in(version, line_fields("setting"))
        labels["lines"] = [
            {"name": line.name, "table": table} | {x: _plain(getattr(line, x)) for x in settings}
            for line, table in zip(instance.lines, data.table_of_line, strict=True)
        ]
    if data.earlier_plan:
        labels["earlier_plan"] = data.earlier_plan
    if version >= _LINKS_VERSION:
        labels |= {key: getattr(instance, key) for key in _LINK_KEYS}
    return labels


def arrays_of(instance: Instance) -> dict[str, Times]:
    """The arrays by their keys in the file. The hash covers them in this order."""
    data = data_of(instance)
    version = file_version(data.features)
    arrays = {name: data.job_values[name] for name in _names_in(version, JOB_FIELDS)}
    if version < LINES_VERSION:
        return {
            "processing": instance.processing,
            "due": instance.due,
            "initial_setup": instance.initial_setup,
            "setup": data.least_setups,
            **arrays,
        }
    arrays |= {f"setup.{at}": table for at, table in enumerate(data.tables)}
    for at, line in enumerate(instance.lines):
        arrays |= {f"{x}.{at}": getattr(line, x) for x in _names_in(version, line_fields("by job"))}
    return arrays


def _names_in(version: int, fields: Mapping[str, JobField | LineField]) -> list[str]:
    """The fields that a file of this version has."""
    return [
        name for name, x in fields.items() if not x.feature or x.feature.file_version <= version
    ]


def _plain(setting: Any) -> Any:
    return setting.tolist() if isinstance(setting, np.ndarray) else setting


def _write_array(times: Times, member: IO[bytes]) -> None:
    dtype = next((dtype for dtype in _NARROW_TYPES if _fits(times, dtype)), "<f8")
    header = {"descr": np.dtype(dtype).str, "fortran_order": False, "shape": times.shape}
    npy.write_array_header_1_0(member, header)
    for block in _blocks(times):
        member.write(block.astype(dtype).tobytes())


def _fits(times: Times, dtype: str) -> bool:
    with np.errstate(invalid="ignore", over="ignore"):
        return all((block.astype(dtype) == block).all() for block in _blocks(times))


def _blocks(times: Times) -> Iterator[Times]:
    return (times[at : at + _ROWS_PER_BLOCK] for at in range(0, len(times), _ROWS_PER_BLOCK))


def read(file: BinaryIO, log: ReadingLog | None = None) -> Instance:
    check_size(file.seek(0, io.SEEK_END))
    try:
        with zipfile.ZipFile(file) as archive:
            return _instance_in(archive, log or ReadingLog())
    except InputError:
        raise
    except _DAMAGE:
        raise InputError("is not a complete .npz file") from None


def has_calendar(file: BinaryIO) -> bool:
    """Tell that of one of our own files, without unpacking its times."""
    try:
        with zipfile.ZipFile(file) as archive:
            return _labels(archive)["calendar"] is not None
    except _DAMAGE:
        return False


def _instance_in(archive: zipfile.ZipFile, log: ReadingLog) -> Instance:
    # zipfile stops reading at a member's stated size, so the real size cannot be larger.
    check_size(sum(member.file_size for member in archive.infolist()), "unpacks to")
    for member in archive.infolist():
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError("is compressed by a method that NumPy does not use")
    is_ours = archive.comment == _MARK or _LABELS in archive.namelist()
    arguments = _labels(archive) if is_ours else {}
    keys = [name.removesuffix(".npy") for name in archive.namelist() if name.endswith(".npy")]
    version, needed = arguments.pop("version", 1), ["processing", "setup"]
    if is_ours:
        # Our own files have every array, so one that is absent there has been lost.
        needed = [
            *(_FIRST_KEYS if version < LINES_VERSION else ()),
            *_names_in(version, JOB_FIELDS),
        ]
    else:
        refuse_typos(keys, _FIRST_KEYS + _LABEL_KEYS)
        note_unknown(keys, _TIME_KEYS + _LABEL_KEYS, "instance", log)
    require(keys, needed)
    for key in _TIME_KEYS + _LABEL_KEYS:
        if key in keys:
            arguments[key] = _array(archive.open(f"{key}.npy"), key)
    if arguments.get("lines") is not None:
        lines = _lines(archive, arguments["lines"], version)
        arguments |= {"processing": None, "setup": None, "lines": lines}
    instance = instance_with({name: arguments.pop(name, None) for name in JOB_FIELDS}, **arguments)
    if is_ours and _PROVENANCE in archive.namelist():
        return with_provenance(instance, unpack_provenance(archive.read(_PROVENANCE)))
    return instance


def _lines(archive: zipfile.ZipFile, entries: Any, version: int) -> list[Line]:
    def array(key: str, number: object) -> Any:
        return _array(archive.open(f"{key}.{number}.npy"), key)

    check_line_count(checks.length(entries, "lines"))
    labels = [json_text.members_of(entry, "lines") for entry in entries]
    tables = {name: array("setup", name) for name in {str(line["table"]) for line in labels}}
    return [
        Line(
            line["name"],
            setup=tables[str(line["table"])],
            **{key: line[key] for key in _names_in(version, line_fields("setting"))},
            **{key: array(key, at) for key in _names_in(version, line_fields("by job"))},
        )
        for at, line in enumerate(labels)
    ]


def _labels(archive: zipfile.ZipFile) -> dict[str, Any]:
    json_text.check_text_size(archive.getinfo(_LABELS).file_size)
    with archive.open(_LABELS) as member:
        content = member.read(limits.MAX_TEXT_BYTES)
    labels = json_text.members_of(json_text.decode(content), _LABELS)
    if labels.get("version") not in range(1, VERSION + 1):
        raise InputError(
            f"has format version {checks.shown(labels.get('version'))}, and this release reads "
            f"up to version {VERSION}; upgrade Changeover"
        )
    keys = (*_LABEL_KEYS, "extra_columns", "version", "lines", "earlier_plan", *_LINK_KEYS)
    arguments = {key: labels.get(key) for key in keys}
    return {**arguments, "calendar": decode_calendar(labels.get("calendar"))}


def _array(member: IO[bytes], key: str) -> Any:
    short_header = npy.read_magic(member) == (1, 0)
    read_header = npy.read_array_header_1_0 if short_header else npy.read_array_header_2_0
    shape, by_column, dtype = read_header(member)
    _check_header(key, shape, dtype)

    def take(count: int) -> NDArray[Any]:
        return np.frombuffer(member.read(count * dtype.itemsize), dtype, count)

    if key != "setup":
        return take(math.prod(shape)).reshape(shape).tolist()
    if by_column:
        return take(math.prod(shape)).reshape(shape, order="F")
    return LazyRows(shape[0], (take(shape[1]) for _ in range(shape[0])))


def _check_header(key: str, shape: tuple[int, ...], dtype: np.dtype[Any]) -> None:
    kinds, wanted = ("iuf", "numbers") if key in _TIME_KEYS else ("iuU", "text")
    if key in JOB_FIELDS and JOB_FIELDS[key].kind == "flag":
        kinds, wanted = "biuf", "true or false"
    dimensions = {"setup": 2, "name": 0}.get(key, 1)
    if dtype.kind not in kinds:
        raise InputError(f"{key}: must hold {wanted}, not values of type {dtype.name}", field=key)
    if len(shape) != dimensions or min(shape, default=0) < 0:
        raise InputError(f"{key}: has shape {shape}, but must be {dimensions}-D", field=key)
    if max(shape, default=0) > limits.MAX_JOBS:
        raise InputError(
            f"{key}: {max(shape):,} is over the limit of {limits.MAX_JOBS:,} jobs", field=key
        )
    if key != "setup":
        json_text.check_text_size(math.prod(shape) * dtype.itemsize)
