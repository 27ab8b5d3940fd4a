"""The JSON instance file, which is also the body that the HTTP API takes."""

import gzip
from collections.abc import Iterator
from itertools import chain
from typing import Any, BinaryIO

import msgspec
import numpy as np

from changeover._formats import json_text
from changeover._formats.calendar_json import decode_calendar, encode_calendar
from changeover._formats.files import check_size
from changeover._formats.json_text import members_of
from changeover._formats.keys import note_unknown, refuse_typos, require
from changeover._formats.reading_log import ReadingLog
from changeover._model import checks
from changeover._model.checks import Times
from changeover._model.errors import InputError
from changeover._model.features import Feature
from changeover._model.instance import Instance, check_job_count, data_of, instance_with
from changeover._model.job_fields import JOB_FIELDS
from changeover._model.line import (
    DEFAULT_LINE,
    LINE_FIELDS,
    Line,
    check_line_count,
    line_fields,
    line_number,
)
from changeover._model.links import JOB_LISTS, checked_copies, checked_names

_KEYS = ("jobs", "setup", "initial_setup", "name", "family_names", "extra_columns", "calendar")
# A key that only looks like one of these may be the user's own, from before they were added.
_LATER_KEYS = ("lines", "earlier_plan", "tools", "crews")
_SETTINGS = tuple(line_fields("setting"))
_LINE_KEYS = ("name", *(name for name in LINE_FIELDS if name != "processing"))


def parse_json(data: bytes | bytearray, log: ReadingLog | None = None) -> Instance:
    check_size(len(data))
    document, log = members_of(json_text.decode(data)), log or ReadingLog()
    refuse_typos(document, _KEYS)
    require(document, ("jobs",))
    note_unknown(document, (*_KEYS, *_LATER_KEYS, *_SETTINGS), "instance", log)
    lines = _lines(document, log)
    for key, field in JOB_FIELDS.items():
        # A file's own "release" or "weight" may mean something else.
        if key in document and (field.feature is None or isinstance(document[key], list)):
            raise InputError(f"{key}: belongs in each job, not beside 'jobs'", field=key)
    if isinstance(document.get("after"), list):
        raise InputError("after: belongs in each job, not beside 'jobs'", field="after")
    family_names = document.get("family_names")
    by_family = family_names is not None
    jobs = _jobs(document["jobs"], by_family, log)
    if by_family:
        _check_families(jobs, family_names)
    objects = {
        key: members_of(document[key], key)
        for key in ("extra_columns", "earlier_plan")
        if document.get(key) is not None
    }
    times = _times_by_line(jobs, [line["name"] for line in lines])
    for at, line in enumerate(lines):
        line["initial_setup"] = _initial_setups(line, len(jobs), f"lines[{at}].")
    job_values = {
        key: [field.default if job.get(key) is None else job[key] for job in jobs]
        for key, field in JOB_FIELDS.items()
    }
    return instance_with(
        job_values,
        processing=None,
        setup=document.get("setup"),
        initial_setup=_initial_setups(document, len(jobs)),
        ids=[job["id"] for job in jobs],
        name=document.get("name"),
        families=[job["family"] for job in jobs] if by_family else None,
        family_names=family_names,
        calendar=decode_calendar(document.get("calendar"), log),
        lines=[Line(**line, processing=own) for line, own in zip(lines, times, strict=True)],
        **{key: document.get(key) for key in _SETTINGS},
        **objects,
        **{key: [job.get(key) for job in jobs] for key in JOB_LISTS},
        tool_copies=_tool_copies(document, jobs, log),
        crews=_count(document.get("crews")),
    )


def _tool_copies(
    document: dict[str, Any], jobs: list[dict[str, Any]], log: ReadingLog
) -> dict[str, int]:
    given = document.get("tools")
    counts = {} if given is None else members_of(given, "tools")
    copies = checked_copies({name: _count(count) for name, count in counts.items()}, "tools")
    needed = {name for job in jobs for name in job.get("tools", ())}
    if unused := [name for name in copies if name not in needed]:
        log.note("tools", f"no job needs {checks.listed(unused)}")
    return copies


def _count(given: Any) -> Any:
    """JSON has one kind of number, so 2.0 is as whole as 2."""
    return int(given) if isinstance(given, float) and given.is_integer() else given


def _lines(document: dict[str, Any], log: ReadingLog) -> list[dict[str, Any]]:
    entries = [{"name": DEFAULT_LINE}] if document.get("lines") is None else document["lines"]
    check_line_count(checks.length(entries, "lines"))
    lines, keys = [], dict[str, None]()
    for index, entry in enumerate(entries):
        place = f"lines[{index}]"
        line = members_of(entry, place)
        refuse_typos(line, [x for x in _LINE_KEYS if x not in ("needs_crew", "cleaning")], place)
        require(line, ("name",), place)
        keys |= dict.fromkeys(line)
        if "processing" in line:
            raise InputError(f"{place}.processing: belongs in each job", field=place)
        if line.get("setup") is None:
            require(document, ("setup",))
        name = checks.label(line["name"], f"{place}.name")
        lines.append({key: line.get(key) for key in _LINE_KEYS} | {"name": name})
    note_unknown(keys, _LINE_KEYS, "lines", log)
    return lines


def _initial_setups(holder: dict[str, Any], jobs: int, place: str = "") -> Any:
    given = holder.get("initial_setup")
    is_one = checks.is_number(given)
    return [checks.amount(given, f"{place}initial_setup")] * jobs if is_one else given


def _times_by_line(jobs: list[dict[str, Any]], names: list[str]) -> Times:
    times = np.full((len(names), len(jobs)), np.inf)
    number_of = {name: at for at, name in enumerate(names)}
    for index, job in enumerate(jobs):
        field, given = f"jobs[{index}].processing", job["processing"]
        if not isinstance(given, dict):
            times[:, index] = checks.time(given, field, str(job["id"]))
            continue
        for name, time in members_of(given, field).items():
            line = number_of[name] if name in number_of else line_number(names, name, field)
            if time is not None:
                times[line, index] = checks.time(time, f"{field}.{name}", str(job["id"]))
        if times[:, index].min() == np.inf:
            raise InputError(f"{field}: no line can run {checks.shown(job['id'])}", field=field)
    return times


def _jobs(entries: Any, by_family: bool, log: ReadingLog) -> list[dict[str, Any]]:
    """Check and return the jobs. Instance checks them too, but cannot name a place in the file."""
    check_job_count(checks.length(entries, "jobs"))
    jobs = []
    good_key_sets, keys = set(), dict[str, None]()
    first_use: dict[str, int] = {}
    for index, entry in enumerate(entries):
        place = f"jobs[{index}]"
        job = members_of(entry, place)
        if frozenset(job) not in good_key_sets:
            _check_job_keys(job, place, by_family)
            keys |= dict.fromkeys(job)
            good_key_sets.add(frozenset(job))
        job_id = checks.label(job["id"], f"{place}.id")
        if first_use.setdefault(job_id, index) != index:
            raise InputError(
                f"{place}.id: {checks.shown(job_id)} is a duplicate of "
                f"jobs[{first_use[job_id]}].id",
                field=f"{place}.id",
            )
        for key, field in JOB_FIELDS.items():
            if job.get(key) is not None and field.kind == "flag":
                checks.flag(job[key], f"{place}.{key}")
            elif job.get(key) is not None:
                checks.time(
                    job[key], f"{place}.{key}", job_id, may_be_negative=field.may_be_negative
                )
        for key in JOB_LISTS.keys() & job.keys():
            job[key] = checked_names(job[key], f"{place}.{key}")
        jobs.append(job)
    for index, job in enumerate(jobs):
        if unknown := [name for name in job.get("after", ()) if name not in first_use]:
            place = f"jobs[{index}].after"
            raise InputError(f"{place}: there is no job {checks.shown(unknown[0])}", field=place)
    for key in sorted(keys.keys() & {"line", "lines"}):
        advice = "give a job's `processing` for each line that can run it"
        log.note("jobs", f"the key {key!r} is ignored; {advice}")
        del keys[key]
    note_unknown(keys, ("id", "processing", "family", *JOB_FIELDS, *JOB_LISTS), "jobs", log)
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
    head = _all_but_setups(instance)
    json_text.check_text_size(len(head))
    size = 0
    for chunk in chain([head], _lines_and_setups(instance), [b"\n}\n"]):
        size += len(chunk)
        check_size(size, "needs the .npz format, since as JSON it is")
        yield chunk


def _all_but_setups(instance: Instance) -> bytes:
    data = data_of(instance)
    members = {
        "name": instance.name,
        "calendar": encode_calendar(instance.calendar),
        "family_names": data.family_names,
        **({} if Feature.NAMED_LINES in data.features else _line_members(instance.lines[0])),
        "extra_columns": instance.extra_columns or None,
        "earlier_plan": data.earlier_plan or None,
        "tools": instance.tool_copies or None,
        "crews": instance.crews,
    }
    jobs = b",\n    ".join(map(msgspec.json.encode, _job_objects(instance)))
    return b'{\n%s  "jobs": [\n    %s\n  ]' % (_pairs(members, b"  %s,\n"), jobs)


def _lines_and_setups(instance: Instance) -> Iterator[bytes]:
    """Yield the lines and all setups. The first line's setups are those of the top level."""
    data = data_of(instance)
    if Feature.NAMED_LINES in data.features:
        for at, line in enumerate(instance.lines):
            yield b",\n    {" if at else b',\n  "lines": [\n    {'
            yield _pairs({"name": line.name, **_line_members(line)}, b"%s, ")[:-2]
            if data.table_of_line[at]:
                yield from _setup_member(line.setup, b"      ")
            yield b"}"
        yield b"\n  ]"
    yield from _setup_member(data.tables[0], b"  ")


def _line_members(line: Line) -> dict[str, Any]:
    """What the line has of its own, apart from its processing times and its setups."""
    members = {}
    for key, field in LINE_FIELDS.items():
        value = getattr(line, key)
        if key not in ("processing", "setup") and field.is_given(value):
            members[key] = _numbers(value) if isinstance(value, np.ndarray) else value
    return members


def _pairs(members: dict[str, Any], form: bytes) -> bytes:
    given = ((key, value) for key, value in members.items() if value is not None)
    return b"".join(form % b'"%s": %s' % (key.encode(), msgspec.json.encode(x)) for key, x in given)


def _setup_member(table: Times, indent: bytes) -> Iterator[bytes]:
    yield b',\n%s"setup": [' % indent
    for at, row in enumerate(table):
        yield b"%s\n%s  %s" % (b"," if at else b"", indent, msgspec.json.encode(_numbers(row)))
    yield b"\n%s]" % indent


def _job_objects(instance: Instance) -> list[dict[str, Any]]:
    data, jobs = data_of(instance), list[dict[str, Any]]()
    by_job = _numbers(np.column_stack([line.processing for line in instance.lines]))
    for job_id, times in zip(instance.ids, by_job, strict=True):
        by_line = {x: time for x, time in zip(data.line_names, times, strict=True) if time < np.inf}
        jobs.append({"id": job_id, "processing": times[0] if len(set(times)) == 1 else by_line})
    for job, family in zip(jobs, data.job_families or (), strict=False):
        job["family"] = family
    for key, values in data.job_values.items():
        numbers = values.tolist() if JOB_FIELDS[key].kind == "flag" else _numbers(values)
        for index in np.flatnonzero(JOB_FIELDS[key].is_given(values)):
            jobs[index][key] = numbers[index]
    for key in JOB_LISTS:
        for job, names in zip(jobs, getattr(instance, key), strict=True):
            job |= {key: names} if names else {}
    return jobs


def _numbers(times: Times) -> list[Any]:
    """Return the times as a list, with whole numbers as ints so that they have no ".0".

    Infinity stays, and is written as null.
    """
    whole = (times == np.floor(times)) & (abs(times) < 2**53)
    if whole.all():
        return list(times.astype(np.int64).tolist())
    if times.ndim > 1:
        return [*map(_numbers, times)]
    pairs = zip(times.tolist(), whole.tolist(), strict=True)
    return [int(time) if is_whole else time for time, is_whole in pairs]
