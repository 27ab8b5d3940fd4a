"""Turning requests into stored runs. A request that is refused stores nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sqlalchemy import func, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from changeover import InputError, Instance, __version__
from changeover._model import (
    Plan,
    checked_values,
    order_of,
    plan_of,
    storable_text,
    values_of,
)
from changeover._solvers import METHODS, SearchOptions, SolveSettings
from service.queue import worker_status
from service.queue.broker import Broker
from service.queue.leases import Holder, Lease, claim
from service.queue.transitions import add_event
from service.records.goals import goal_of
from service.records.kinds import find_kind, takes_start
from service.records.requests import QueueOptions, RunRequest
from service.records.runs import QUEUED, RunRecord
from service.runs import history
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


@dataclass(frozen=True)
class Submission:
    """`is_new` is false where the idempotency key had been used for this request before."""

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
    start_fits = None
    if request.from_run is not None:
        if request.start_from is not None:
            raise InputError("start_from: give either this or from_run", field="start_from")
        earlier = history.get_run(db, request.from_run)
        request, start_fits = _continuing(request, earlier), earlier["instance_id"]
        if source is None:
            source = start_fits
            request = replace(request, instance_name=earlier["instance_name"])
    if source is None:
        raise InputError("instance: none is given, nor a run to continue", field="instance_id")

    kind = find_kind(request.kind)
    if isinstance(source, Instance):
        settings = kind.check(request, len(source))
        instance = instances.prepare(db, source)
    else:
        stored = instances.get_instance(db, source)
        settings = kind.check(request, stored["jobs"])
        instance = PreparedInstance(stored["instance_id"], stored["name"], stored["jobs"])
    if request.start_from is not None and instance.id != start_fits:
        whole = source if isinstance(source, Instance) else instances.load_instance(db, instance.id)
        order = order_of(whole, request.start_from, "from_run" if start_fits else "start_from")
        request = replace(request, start_from=[whole.ids[job] for job in order])

    return CheckedRequest(instance, request, settings)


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
    runs = [_new_run(session, checked, actor, foreground) for checked in requests]
    session.add_all(runs)
    session.flush()
    for run in runs:
        origin = None if run.from_run_id is None else f"Continues run {run.from_run_id}."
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
        detail=RunDetail(start_plan=_start_plan(request)),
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
            "kind": (run.kind, request.kind),
            "instance_id": (run.instance_id, checked.instance.id),
            "from_run": (run.from_run_id, request.from_run),
        }
        # The schedule of a `from_run` that is still running may have improved since.
        if run.from_run_id is None:
            pairs["start_from"] = run.detail.start_plan, _start_plan(request)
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


def _start_plan(request: RunRequest) -> Plan | None:
    return None if request.start_from is None else plan_of(request.start_from)


def _continuing(request: RunRequest, earlier: RunRecord) -> RunRequest:
    """Start from the earlier run's schedule, with its goal and method unless others are given."""
    if earlier["sequence"] is None:
        raise InputError(
            f"from_run: run {earlier['run_id']} has no schedule to continue from", field="from_run"
        )
    if not request.gives_goal:
        goal = goal_of(earlier)
        alpha, beta = goal.weights or (None, None)
        request = replace(
            request, minimize=None if goal.weights else str(goal), alpha=alpha, beta=beta
        )
    method = earlier["method"]
    if request.method is None and takes_start(method) and METHODS[method].takes(request.goal()):
        request = replace(request, method=earlier["method"])
    return replace(request, start_from=earlier["sequence"])
