"""Taking in work that comes over HTTP, within the operator's caps. For the API and the pages."""

import gzip
import io
import threading
import zlib
from collections.abc import Mapping
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from typing import Any

from fastapi import UploadFile

import changeover
from changeover import InputError, Instance
from changeover._formats import Reading, TypedOptions, Upload, read_files
from changeover._model import MAX_JOBS, whole_number
from changeover._solvers import DEFAULT_PROOF_MEMORY
from service.api.bodies import too_large
from service.benchmarks import schedules, starting
from service.benchmarks.planned_runs import WHOLE_SUITE, Generated, Selection, plan_benchmark
from service.benchmarks.suites import Suite
from service.queue.broker import Broker
from service.records.benchmarks import BenchmarkRecord, BenchmarkScheduleRecord
from service.records.requests import RunRequest
from service.records.runs import FINAL_STATUSES, QUEUED, RunRecord
from service.records.saved_plants import notes_beside, over_saved, read_with
from service.runs import submitting
from service.runtime.settings import Settings
from service.runtime.text import printable
from service.store import plants
from service.store.database import Database

_GZIP_MARK = b"\x1f\x8b"
_LONGEST_FILE_NAME = 200
# A suite's instances are generated while its request waits. This is about half a minute's work.
_MOST_SETUPS_IN_A_SUITE = 200_000_000

# Checking a given order loads the whole instance, so one request does that at a time.
_checking_an_order = threading.Lock()


@dataclass(frozen=True)
class Accepted:
    run: RunRecord
    is_new: bool
    warnings: list[str]


def upload_of(settings: Settings, file: UploadFile | None) -> Upload | None:
    """Read an uploaded file, or return None for a file input that was left empty."""
    if file is None or not (file.filename or file.size):
        return None
    name = printable(file.filename or "upload")[-_LONGEST_FILE_NAME:]
    data, limit = file.file.read(), settings.max_upload_bytes
    if data.startswith(_GZIP_MARK):
        # The limit holds for the unpacked file too. The reader has the words for a damaged one.
        with suppress(EOFError, OSError, zlib.error), gzip.open(io.BytesIO(data)) as unpacked:
            if unpacked.seek(limit + 1) > limit:
                raise too_large(limit, f"{name} unpacks to")
    return Upload(name, data)


def read_uploads(
    db: Database,
    files: Mapping[str, Upload | None],
    typed: dict[str, Any],
    plant: str | None,
    reader: type[TypedOptions] = TypedOptions,
) -> Reading:
    """Read the `file` of jobs and the `files` beside it. The `plant` fills in what is missing."""
    given = {role: file for role, file in files.items() if file}
    notes = []
    if saved := plants.get_plant(db, plant) if plant else None:
        notes = notes_beside(saved, typed, {x: file.name for x, file in given.items()}, reader())
        given = plants.get_files(db, saved["name"]) | given
        typed = over_saved(saved["options"], typed)
    reading = read_files(
        given["file"], given.get("setups"), reader.from_typed(typed), given.get("rates")
    )
    check_jobs(db.settings, len(reading.instance))
    instance = read_with(saved, reading.instance) if saved else reading.instance
    return replace(reading, instance=instance, notes=[*notes, *reading.notes])


def generate(settings: Settings, jobs: int, due_range: int, seed: int) -> Instance:
    check_jobs(settings, whole_number(jobs, "jobs", 1, MAX_JOBS))
    return changeover.generate(jobs, due_range, seed)


def check_jobs(settings: Settings, jobs: int) -> None:
    _check_cap(jobs, settings.max_jobs, "jobs")


def submit(
    db: Database, broker: Broker, source: submitting.Source, request: RunRequest, actor: str
) -> Accepted:
    """Queue a run and wake a worker. One that names no time limit gets at most the cap."""
    jobs = (request.start_from, request.first, request.last, request.freeze_until)
    has_order = any(x is not None for x in jobs) or None not in (source, request.from_run)
    with _checking_an_order if has_order else nullcontext():
        asked = submitting.check_request(db, source, request)
    return submit_checked(db, broker, asked, actor)


def submit_checked(
    db: Database, broker: Broker, asked: submitting.CheckedRequest, actor: str
) -> Accepted:
    settings, request, time_limit = db.settings, asked.request, asked.settings.time_limit
    check_jobs(settings, asked.instance.jobs)
    _check_cap(request.threads, settings.max_threads, "threads")
    _check_cap(request.priority, settings.max_priority, "priority")
    _check_cap(request.proof_memory or 0, settings.max_proof_memory, "proof_memory")
    if request.proof_memory is None and settings.max_proof_memory < DEFAULT_PROOF_MEMORY:
        lowered = replace(asked.settings, proof_memory=settings.max_proof_memory)
        asked = replace(asked, settings=lowered)
    if request.time_limit is not None:
        _check_cap(request.time_limit, settings.max_time_limit, "time_limit")
    elif request.iterations is not None or (time_limit or 0) > settings.max_time_limit:
        asked = replace(asked, settings=replace(asked.settings, time_limit=settings.max_time_limit))
    (submission,) = submitting.submit_checked(db, [asked], actor)
    has_ended = submission.run["status"] in FINAL_STATUSES
    warnings = [] if has_ended else submitting.wake_workers(db, broker)
    return Accepted(submission.run, submission.is_new, warnings)


def start_benchmark(
    db: Database, broker: Broker, suite: Suite, actor: str, selection: Selection
) -> BenchmarkRecord:
    _check_suite(db, suite, selection)
    benchmark = starting.start_benchmark(db, suite, actor, selection).benchmark
    submitting.wake_workers(db, broker, benchmark["runs"][QUEUED])
    return benchmark


def add_schedule(
    db: Database, suite: Suite, actor: str, *, name: str | None, cron: str, time_zone: str | None
) -> BenchmarkScheduleRecord:
    _check_suite(db, suite, WHOLE_SUITE)
    return schedules.add_schedule(db, suite, actor, name=name, cron=cron, time_zone=time_zone)


def _check_suite(db: Database, suite: Suite, selection: Selection) -> None:
    """Refuse a user's own suite if it asks for more than the server's caps."""
    # The built-in suites are known work, and must stay the same everywhere to be comparable.
    if suite.is_built_in:
        return
    runs = plan_benchmark(db, suite, selection).runs
    for run in runs:
        place = f"suite: method {run.label!r}: "
        if run.settings.time_limit is None:
            raise InputError(f"{place}give a time_limit beside its iterations", field="suite")
        try:
            check_jobs(db.settings, run.instance.jobs)
            _check_cap(run.settings.time_limit, db.settings.max_time_limit, "time_limit")
            _check_cap(run.settings.proof_memory or 0, db.settings.max_proof_memory, "proof_memory")
            _check_cap(run.settings.threads, db.settings.max_threads, "threads")
        except InputError as error:
            raise InputError(f"{place}{error}", field="suite") from None
    generated = {run.instance for run in runs if isinstance(run.instance, Generated)}
    if sum(instance.jobs**2 for instance in generated) > _MOST_SETUPS_IN_A_SUITE:
        raise InputError(
            f"suite: its instances have more than {_MOST_SETUPS_IN_A_SUITE:,} setups in all; "
            "split it, or run it on the server with `changeover bench run`",
            field="suite",
        )


def _check_cap(value: float, cap: float, field: str) -> None:
    if value > cap:
        raise InputError(
            f"{field}: {value:,.10g} is above this server's cap of {cap:,.10g} "
            f"(CHANGEOVER_MAX_{field.upper()})",
            field=field,
        )
