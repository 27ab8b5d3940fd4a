"""Turning requests into stored runs. A request that is refused stores nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from sqlalchemy import func, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from changeover import InputError, Instance, __version__
from changeover._formats import pack_provenance
from changeover._model import ALL_FEATURES, Plan, checked_values, storable_text, values_of
from changeover._solvers import METHODS, SearchOptions, SolveSettings
from service.queue import worker_status
from service.queue.broker import Broker
from service.queue.leases import Holder, Lease, claim
from service.queue.transitions import add_event
from service.records.kinds import find_kind
from service.records.requests import EVALUATE, QueueOptions, RunRequest
from service.records.runs import QUEUED, RunRecord
from service.runs import continuing, history
from service.runtime.errors import ConflictError, QueueFullError, UnavailableError
from service.store import instances
from service.store.database import Database, now
from service.store.instances import PreparedInstance
from service.store.models import Run, RunDetail

# An instance, the id of a stored one, or None for the instance of the request's `from_run`.
Source = Instance | str | None


@dataclass(frozen=True)
class CheckedRequest:
    instance: PreparedInstance
    request: RunRequest
    settings: SolveSettings
    start_plan: Plan | None = None
    notes: Sequence[str] = ()
    replan_start: str | None = None


@dataclass(frozen=True)
class Submission:
    """A submitted run. `is_new` is false if its idempotency key had already been used for it."""

    run: RunRecord
    is_new: bool


def submit(db: Database, source: Source, request: RunRequest, actor: str) -> Submission:
    """Queue a run. Call `wake_workers` next; without it the run starts a moment later."""
    return submit_checked(db, [check_request(db, source, request)], actor)[0]


def submit_checked(db: Database, checked: list[CheckedRequest], actor: str) -> list[Submission]:
    """Queue all of the runs, or none."""
    try:
        return _queue(db, checked, actor)
    except IntegrityError:
        # Another process used one of the keys at the same moment, and its run is there now.
        return _queue(db, checked, actor)


def wake_workers(
    db: Database, broker: Broker, runs: int = 1, *, will_wait: bool = False
) -> list[str]:
    """Tell the workers of new runs. Returns warnings for the user, and never fails.

    A caller that `will_wait` hears of a missing worker from `service.runs.waiting` instead.
    """
    warnings = []
    try:
        has_worker = worker_status.has_worker(db)
        if not has_worker and not will_wait:
            warnings.append(worker_status.no_worker_warning(db.settings))
        if has_worker or not broker.is_embedded:  # the embedded broker comes with a worker
            broker.wake(runs)
    except UnavailableError as error:
        warnings.append(f"{error}. The run is stored, and starts once that is back.")
    return warnings


def check_request(db: Database, source: Source, request: RunRequest) -> CheckedRequest:
    checked_values(request, QueueOptions)
    if request.instance_name is not None:
        storable_text(request.instance_name, "instance_name")
    earlier, asked_method = None, request.method
    if request.from_run is not None:
        earlier = history.get_run(db, request.from_run)
        request = continuing.with_settings_of(earlier, request)
        if source is None:
            source = earlier["instance_id"]
            request = replace(
                request, instance_name=request.instance_name or earlier["instance_name"]
            )
    elif request.freeze_until is not None:
        raise InputError("freeze_until: needs a run to go on from", field="freeze_until")
    if source is None:
        raise InputError("instance: none is given, nor a run to continue", field="instance_id")

    kind = find_kind(request.kind)
    if isinstance(source, Instance):
        settings = kind.check(request, len(source))
        instance = instances.prepare(db, source)
    else:
        instance = instances.prepare_stored(db, source)
        settings = kind.check(request, instance.jobs)

    @cache
    def load(instance_id: str) -> Instance:
        if isinstance(source, Instance) and instance_id == instance.id:
            return source
        return instances.load_instance(db, instance_id)

    known = instance.provenance
    if (
        earlier is not None
        and earlier["instance_id"] == instance.id
        and not isinstance(source, Instance)
    ):
        known = history.get_provenance(db, earlier["run_id"])
    elif (
        known.under_way
        and request.kind != EVALUATE
        and (request.first, request.freeze_until) == (None, None)
    ):
        request = replace(request, first=known.under_way)
    start = continuing.start_of(request, instance.id, earlier, load)
    if "moved_jobs" in settings.goal.terms:
        start = continuing.with_earlier_plan(start, instance.id, earlier, load)
    if start.instance is not None:
        source, instance = start.instance, instances.prepare(db, start.instance)
    instance = replace(instance, provenance=known)
    if asked_method is None and (instance.is_beyond_paper or start.fixed):
        settings = kind.check(replace(request, method=None), instance.jobs)
    settings = replace(settings, fixed=start.fixed)
    method = METHODS.get(settings.method)
    # Loading the instance can take seconds, so it waits until the method might decline it.
    if method and method.features < ALL_FEATURES and (instance.is_beyond_paper or start.fixed):
        method.check_features(settings.features_on(load(instance.id)))
    return CheckedRequest(instance, request, settings, start.plan, start.notes)


def start_here(db: Database, checked: CheckedRequest, holder: Holder) -> Lease:
    """Store a run and claim it in one transaction, so that no worker ever sees it waiting."""
    with db.writing() as session:
        (run,) = add_runs(session, [checked], holder.actor, foreground=True)
        lease = claim(db, session, holder, Run.id == run.id)
    assert lease is not None
    return lease


def add_runs(
    session: Session, requests: Sequence[CheckedRequest], actor: str, *, foreground: bool = False
) -> list[Run]:
    for checked in requests:
        instances.add(session, checked.instance)
        if checked.request.from_run is not None:
            instances.hold(session, session.get_one(Run, checked.request.from_run).instance_id)
    runs = [_new_run(session, checked, actor, foreground) for checked in requests]
    session.add_all(runs)
    session.flush()
    for run in runs:
        verb = "Continues" if run.replan_start is None else "Replans"
        origin = None if run.from_run_id is None else f"{verb} run {run.from_run_id}."
        add_event(session, run, "submitted", actor, origin)
    return runs


def _new_run(session: Session, checked: CheckedRequest, actor: str, foreground: bool) -> Run:
    request, instance, settings = checked.request, checked.instance, checked.settings
    return Run(
        kind=request.kind,
        instance_id=instance.id,
        method=settings.method,
        goal=str(settings.goal),
        options=values_of(settings, SearchOptions),
        from_run_id=request.from_run,
        replan_start=checked.replan_start,
        plant=instance.provenance.plant.name if instance.provenance.plant else None,
        status=QUEUED,
        instance_name=request.instance_name or instance.name,
        jobs=instance.jobs,
        priority=request.priority,
        batch=request.batch,
        idempotency_key=request.idempotency_key,
        foreground=foreground,
        version=__version__,
        submitted_by=actor,
        submitted_at=now(session),
        queued_at=now(session),
        fixed_jobs=settings.fixed.digest,
        notes=list(checked.notes),
        detail=RunDetail(
            start_plan=checked.start_plan,
            fixed_plans=vars(settings.fixed),
            request_notes=list(checked.notes),
            provenance=pack_provenance(instance.provenance),
        ),
        results=[],
    )


def _queue(db: Database, requests: list[CheckedRequest], actor: str) -> list[Submission]:
    submissions = []
    with db.writing() as session:
        for checked in requests:
            earlier = _earlier_run(session, checked)
            run = earlier or add_runs(session, [checked], actor)[0]
            submissions.append(Submission(history.run_record(run), is_new=earlier is None))
        if any(submission.is_new for submission in submissions):
            check_queue_depth(session, db.settings.max_queued)
    return submissions


def _earlier_run(session: Session, checked: CheckedRequest) -> Run | None:
    key = checked.request.idempotency_key
    run = None if key is None else session.scalar(select(Run).where(Run.idempotency_key == key))
    if run is not None:
        request = checked.request
        pairs = {
            **{x: (getattr(run.settings, x), value) for x, value in vars(checked.settings).items()},
            "fixed": (run.detail.fixed, checked.settings.fixed),
            "kind": (run.kind, request.kind),
            "instance_id": (run.instance_id, checked.instance.id),
            "from_run": (run.from_run_id, request.from_run),
        }
        # The schedule of a `from_run` that is still running may have improved since.
        if run.from_run_id is None:
            pairs["start_from"] = run.detail.start_plan, checked.start_plan
        different = [name for name, (stored, asked) in pairs.items() if stored != asked]
        if different:
            raise ConflictError(
                f"idempotency_key: {key!r} belongs to run {run.id}, "
                f"which differs in {', '.join(different)}",
                field="idempotency_key",
            )
    return run


def check_queue_depth(session: Session, limit: int) -> None:
    if session.execute(select(func.count()).where(Run.status == QUEUED)).scalar_one() > limit:
        raise QueueFullError(
            f"The queue is full: at most {limit:,} runs may wait (CHANGEOVER_MAX_QUEUED)."
        )
