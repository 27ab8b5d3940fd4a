"""Reading runs back. No query here touches an instance's matrix."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, asc, desc, func, or_, select
from sqlalchemy.orm import Session, selectinload

from changeover import InputError
from changeover._formats import folded, unpack_provenance
from changeover._model import (
    TERMS,
    FixedJobs,
    Provenance,
    sequence_of,
    shown,
    storable_text,
    whole_number,
)
from service.records.fields import copy_fields
from service.records.goals import goal_fields
from service.records.kinds import GIVEN_ORDER
from service.records.requests import FRONTIER
from service.records.runs import STATUSES, EventRecord, RunRecord, TracePointRecord, option_fields
from service.runtime.errors import NotFoundError
from service.store.database import Database
from service.store.instances import full_instance_id
from service.store.models import Event, InstanceJobIds, Run, RunDetail, RunResult
from service.store.models.base import LARGEST_ID
from service.store.models.benchmarks import BATCH_PREFIX

LONGEST_NAME = 1000
# Beyond this, the rest of a search counts as one word.
_MOST_WORDS = 20
# Each of these has an index.
SORT_KEYS = {
    "run_id": Run.id,
    "objective": Run.objective,
    "gap": Run.gap,
    "solve_seconds": Run.solve_seconds,
}


@dataclass(frozen=True)
class RunFilter:
    """The runs that match all that is set. `instance_id` may be cut short.

    `job` is a part of a job's id. Each word of `name` is a part of the name, and each word of
    `text` a part of either. `are_plans` leaves out the runs of benchmarks, and the orders that were
    only scored.
    """

    status: str | None = None
    method: str | None = None
    kind: str | None = None
    instance_id: str | None = None
    name: str | None = None
    batch: str | None = None
    job: str | None = None
    text: str | None = None
    are_plans: bool = False


ALL_RUNS = RunFilter()


def get_run(db: Database, run_id: int, *, with_sequence: bool = True) -> RunRecord:
    with db.reading() as session:
        run = find_run(session, run_id, loading_best_result(with_sequence))
        return run_record(run, with_sequence=with_sequence)


def list_runs(
    db: Database,
    matching: RunFilter = ALL_RUNS,
    *,
    sort: str = "-run_id",
    limit: int | None = 20,
    offset: int = 0,
    with_sequence: bool = False,
) -> list[RunRecord]:
    """Return a page of runs. `sort` is one of `SORT_KEYS`, with a minus for the largest first."""
    if limit is not None:
        whole_number(limit, "limit", 1, LARGEST_ID)
    whole_number(offset, "offset", 0, LARGEST_ID)
    column = SORT_KEYS.get(sort.removeprefix("-"))
    if column is None:
        raise InputError(f"sort: {sort!r} is not one of {', '.join(SORT_KEYS)}", field="sort")
    direction = desc if sort.startswith("-") else asc
    with db.reading() as session:
        page = select(Run).where(*_conditions(session, matching)).limit(limit).offset(offset)
        page = page.options(loading_best_result(with_sequence))
        by_id = direction(Run.id)
        if column is Run.id:
            runs = session.scalars(page.order_by(by_id)).all()
        else:
            # Runs that lack the figure come last, and an index gives that order in one direction
            # only. So they are left out, unless the page reaches as far as them.
            with_figure = page.where(column.is_not(None)).order_by(direction(column), by_id)
            runs = [] if limit is None else session.scalars(with_figure).all()
            if len(runs) != limit:
                runs = session.scalars(page.order_by(direction(column).nulls_last(), by_id)).all()
        return [run_record(run, with_sequence=with_sequence) for run in runs]


def count_runs(db: Database, matching: RunFilter = ALL_RUNS) -> dict[str, int]:
    """How many of the matching runs have each status."""
    with db.reading() as session:
        return count_by_status(session, matching)


def count_by_status(session: Session, matching: RunFilter) -> dict[str, int]:
    counts = select(Run.status, func.count()).where(*_conditions(session, matching))
    found = dict(session.execute(counts.group_by(Run.status)).all())
    return {status: found.get(status, 0) for status in STATUSES}


def later_runs(db: Database, run_id: int) -> list[RunRecord]:
    """The runs that were replanned, adjusted or continued from this one."""
    with db.reading() as session:
        later = select(Run).where(Run.from_run_id == run_id).options(loading_best_result())
        return [run_record(x, with_sequence=False) for x in session.scalars(later.order_by(Run.id))]


def latest_plan(db: Database, plant: str) -> RunRecord | None:
    """The newest run with this plant that has a plan to follow."""
    is_plan = Run.objective.is_not(None), Run.kind != FRONTIER, Run.method != GIVEN_ORDER
    with db.reading() as session:
        plans = select(Run).where(Run.plant == plant, *is_plan).options(loading_best_result())
        run = session.scalar(plans.order_by(Run.id.desc()).limit(1))
        return None if run is None else run_record(run, with_sequence=False)


def get_provenance(db: Database, run_id: int) -> Provenance:
    with db.reading() as session:
        packed = select(RunDetail.provenance).where(RunDetail.run_id == run_id)
        return unpack_provenance(session.scalar(packed))


def get_events(db: Database, run_id: int) -> list[EventRecord]:
    with db.reading() as session:
        find_run(session, run_id)
        events = session.scalars(select(Event).where(Event.run_id == run_id).order_by(Event.id))
        return [copy_fields(EventRecord, event) for event in events]


def get_trace(db: Database, run_id: int) -> list[TracePointRecord]:
    with db.reading() as session:
        return [
            TracePointRecord(seconds=seconds, objective=objective, lower_bound=bound)
            for seconds, objective, bound in find_run(session, run_id).detail.trace
        ]


def rename_run(db: Database, run_id: int, name: str) -> RunRecord:
    if not 0 < len(storable_text(name, "instance_name").strip()) <= LONGEST_NAME:
        reason = f"must have 1 to {LONGEST_NAME:,} characters"
        raise InputError(f"instance_name: {reason}", field="instance_name")
    with db.writing() as session:
        run = find_run(session, run_id, lock=True)
        run.instance_name = name.strip()
        return run_record(run)


def find_run(session: Session, run_id: int, *options: Any, lock: bool = False) -> Run:
    run = None
    if 0 < run_id <= LARGEST_ID:
        run = session.get(Run, run_id, options=options, with_for_update=lock or None)
    if run is None:
        raise NotFoundError(f"run_id: there is no run {shown(run_id)}", field="run_id")
    return run


def run_record(run: Run, *, with_sequence: bool = True) -> RunRecord:
    settings = run.settings
    figures = run.results[0].figures if run.results else {}
    plan = run.results[0].plan if run.results and with_sequence else None
    record: RunRecord = copy_fields(
        RunRecord,
        run,
        run_id=run.id,
        options=run.unknown_options,
        sequence=plan and sequence_of(plan),
        lines=plan,
        **vars(run.detail.fixed if with_sequence else FixedJobs()),
        **goal_fields(settings.goal),
        **option_fields(settings),
        **{name: figures.get(name) for name in TERMS},
    )
    if not with_sequence:
        del record["sequence"], record["lines"], record["first"], record["last"]
    return record


def loading_best_result(with_sequence: bool = False) -> Any:
    """A query option that loads only the first of a run's results."""
    best_only = selectinload(Run.results.and_(RunResult.position == 0))
    return best_only if with_sequence else best_only.defer(RunResult.plan)


def _conditions(session: Session, matching: RunFilter) -> list[ColumnElement[bool]]:
    if matching.status not in (None, *STATUSES):
        raise InputError(
            f"status: {matching.status!r} is not one of {', '.join(STATUSES)}", field="status"
        )
    conditions = [
        getattr(Run, field) == storable_text(value, field)
        for field in ("status", "method", "kind", "batch")
        if (value := getattr(matching, field)) is not None
    ]
    if matching.instance_id is not None:
        conditions.append(Run.instance_id == full_instance_id(session, matching.instance_id))
    for field, tests in (("name", [_in_name]), ("job", [_in_ids]), ("text", [_in_name, _in_ids])):
        if (text := getattr(matching, field)) is not None:
            text = folded(storable_text(text, field))
            parts = [text] if field == "job" else text.split(maxsplit=_MOST_WORDS)
            conditions += [or_(*(test(part) for test in tests)) for part in parts]
    if matching.are_plans:
        conditions += [
            Run.method != GIVEN_ORDER,
            ~func.coalesce(Run.batch, "").startswith(BATCH_PREFIX),
        ]
    return conditions


def _in_name(part: str) -> ColumnElement[bool]:
    return Run.folded_name.contains(part, autoescape=True)


def _in_ids(part: str) -> ColumnElement[bool]:
    has_it = InstanceJobIds.folded_ids.contains(part, autoescape=True)
    return Run.instance_id.in_(select(InstanceJobIds.instance_id).where(has_it))
