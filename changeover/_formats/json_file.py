"""The JSON instance file, which is also the body that the HTTP API takes."""

import gzip
from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO

import msgspec
import numpy as np

from changeover._formats import json_text
from changeover._formats.calendar_json import decode_calendar, encode_calendar
from changeover._formats.files import check_size
from changeover._formats.json_text import members_of
from changeover._formats.keys import note_typos, refuse_typos, require
from changeover._formats.reading_log import ReadingLog
from changeover._model import checks
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.instance import Instance, check_job_count

_KEYS = ("jobs", "setup", "initial_setup", "name", "family_names", "extra_columns", "calendar")
_JOB_KEYS = ("id", "processing", "due", "family", "weight")


def parse_json(data: bytes | bytearray, log: ReadingLog | None = None) -> Instance:
    check_size(len(data))
    document = members_of(json_text.decode(data))
    refuse_typos(document, _KEYS)
    require(document, ("jobs", "setup"))
    if "due" in document:
        raise InputError("due: belongs in each job, not beside 'jobs'", field="due")
    family_names = document.get("family_names")
    by_family = family_names is not None
    jobs = _jobs(document["jobs"], by_family, log or ReadingLog())
    if by_family:
        _check_families(jobs, family_names)
    initial_setup = document.get("initial_setup")
    if checks.is_number(initial_setup):
        initial_setup = [checks.amount(initial_setup, "initial_setup")] * len(jobs)
    extra_columns = document.get("extra_columns")
    return Instance(
        [job["processing"] for job in jobs],
        document["setup"],
        [job.get("due") for job in jobs],
        weight=[1 if job.get("weight") is None else job["weight"] for job in jobs],
        initial_setup=initial_setup,
        ids=[job["id"] for job in jobs],
        name=document.get("name"),
        families=[job["family"] for job in jobs] if by_family else None,
        family_names=family_names,
        extra_columns=None if extra_columns is None else members_of(extra_columns, "extra_columns"),
        calendar=decode_calendar(document.get("calendar")),
    )


def _jobs(entries: Any, by_family: bool, log: ReadingLog) -> list[dict[str, Any]]:
    """Check and return the jobs. Instance checks them too, but cannot name a place in the file."""
    check_job_count(checks.length(entries, "jobs"))
    jobs = []
    good_key_sets = set()
    first_use: dict[str, int] = {}
    for index, entry in enumerate(entries):
        place = f"jobs[{index}]"
        job = members_of(entry, place)
        if frozenset(job) not in good_key_sets:
            _check_job_keys(job, place, by_family)
            note_typos(job, ("weight",), "jobs", log)
            good_key_sets.add(frozenset(job))
        job_id = checks.label(job["id"], f"{place}.id")
        if first_use.setdefault(job_id, index) != index:
            raise InputError(
                f"{place}.id: {checks.shown(job_id)} is a duplicate of "
                f"jobs[{first_use[job_id]}].id",
                field=f"{place}.id",
            )
        checks.time(job["processing"], f"{place}.processing", job_id)
        for key in ("due", "weight"):
            if job.get(key) is not None:
                checks.time(job[key], f"{place}.{key}", job_id)
        jobs.append(job)
    return jobs


def _check_job_keys(job: dict[str, Any], place: str, by_family: bool) -> None:
    needed = ("id", "processing", "family") if by_family else ("id", "processing")
    refuse_typos(job, (*needed, "due"), place)
    require(job, needed, place)
    for key in ("setup", "initial_setup"):
        if key in job:
            raise InputError(
                f"{place}.{key}: belongs beside 'jobs', not in a job", field=f"{place}.{key}"
            )
    if "family" in job and not by_family:
        raise InputError(
            f"family_names: is missing, though {place} has a family; "
            "list the families in the order of the rows of 'setup'",
            field="family_names",
        )


def _check_families(jobs: list[dict[str, Any]], family_names: Any) -> None:
    checks.length(family_names, "family_names")
    known = set(checks.labels(family_names, "family_names"))
    for index, job in enumerate(jobs):
        field = f"jobs[{index}].family"
        if checks.label(job["family"], field) not in known:
            shown = checks.shown(job["family"])
            raise InputError(f"{field}: {shown} is not in family_names", field=field)


def dump_json(instance: Instance) -> bytes:
    return b"".join(chunks(instance))


def write(instance: Instance, file: BinaryIO) -> None:
    file.writelines(chunks(instance))


def write_gzipped(instance: Instance, file: BinaryIO) -> None:
    # With no name and no date, the same instance gives the same file.
    with gzip.GzipFile("", "wb", compresslevel=1, fileobj=file, mtime=0) as packed:
        packed.writelines(chunks(instance))


def chunks(instance: Instance) -> Iterator[bytes]:
    """Yield the file in pieces, with a line for each job and each row of setups.

    Raises InputError if the file would be too large to read back.
    """
    head = _all_but_setup(instance)
    json_text.check_text_size(len(head))
    yield head
    size = len(head)
    for index, row in enumerate(instance._table, 1):
        ending = b",\n" if index < len(instance._table) else b"\n  ]\n}\n"
        line = b"    " + msgspec.json.encode(_numbers(row)) + ending
        size += len(line)
        check_size(size, "needs the .npz format, since as JSON it is")
        yield line


def _all_but_setup(instance: Instance) -> bytes:
    families = instance.families
    optional = {
        "name": instance.name,
        "calendar": encode_calendar(instance.calendar),
        "family_names": families.names if families else None,
        "initial_setup": _numbers(instance.initial_setup) if instance.initial_setup.any() else None,
        "extra_columns": instance.extra_columns or None,
    }
    lines = [
        b'  "%s": %s,\n' % (key.encode(), msgspec.json.encode(value))
        for key, value in optional.items()
        if value is not None
    ]
    jobs = b",\n    ".join(map(msgspec.json.encode, _job_objects(instance)))
    return b'{\n%s  "jobs": [\n    %s\n  ],\n  "setup": [\n' % (b"".join(lines), jobs)


def _job_objects(instance: Instance) -> Iterator[dict[str, Any]]:
    due = [None if date != date else date for date in _numbers(instance.due)]
    families: Sequence[str | None] = instance._family_of_each_job() or (None,) * len(instance)
    weights = [None if weight == 1 else weight for weight in _numbers(instance.weight)]
    columns = instance.ids, _numbers(instance.processing), due, families, weights
    for values in zip(*columns, strict=True):
        pairs = zip(_JOB_KEYS, values, strict=True)
        yield {key: value for key, value in pairs if value is not None}


def _numbers(times: Times) -> list[float]:
    """Return the times as a list, with whole numbers as ints so that they have no ".0"."""
    whole = (times == np.floor(times)) & (times < 2**53)
    if whole.all():
        return list(times.astype(np.int64).tolist())
    pairs = zip(times.tolist(), whole.tolist(), strict=True)
    return [int(time) if is_whole else time for time, is_whole in pairs]
