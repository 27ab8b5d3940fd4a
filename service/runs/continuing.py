"""Where a run starts: its given plan or that of an earlier run, and the jobs that stay put."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from changeover import InputError, Instance, Schedule
from changeover._formats import time_at
from changeover._model import (
    FixedJobs,
    Plan,
    carried_over,
    fixed_jobs,
    order_of,
    remaining,
    schedule_of,
    sequence_of,
    shown,
    started_before,
)
from changeover._solvers import METHODS
from service.records.goals import goal_of
from service.records.kinds import takes_start
from service.records.requests import SOLVE, RunRequest
from service.records.runs import RunRecord

# Gives an instance by its id. That can take seconds, so it is asked only where it must be.
Loader = Callable[[str], Instance]


@dataclass(frozen=True)
class Start:
    plan: Plan | None = None
    fixed: FixedJobs = field(default_factory=FixedJobs)
    notes: list[str] = field(default_factory=list)


def with_settings_of(earlier: RunRecord, request: RunRequest) -> RunRequest:
    """Take the earlier run's goal and method, unless others are given."""
    if request.start_from is not None:
        raise InputError("start_from: give either this or from_run", field="start_from")
    if earlier["lines"] is None:
        raise InputError(
            f"from_run: run {earlier['run_id']} has no schedule to continue from", field="from_run"
        )
    if request.kind != SOLVE and request.freeze_until is not None:
        raise InputError("freeze_until: only a solve takes it", field="freeze_until")
    if not request.gives_goal:
        goal = goal_of(earlier)
        alpha, beta = goal.weights or (None, None)
        request = replace(
            request, minimize=None if goal.weights else str(goal), alpha=alpha, beta=beta
        )
    method = earlier["method"]
    if request.method is None and takes_start(method) and METHODS[method].takes(request.goal()):
        request = replace(request, method=method)
    return replace(request, start_from=earlier["lines"])


def start_of(
    request: RunRequest, instance_id: str, earlier: RunRecord | None, load: Loader
) -> Start:
    asks_to_fix = (request.first, request.last, request.freeze_until) != (None, None, None)
    if earlier is None:
        if request.start_from is None and not asks_to_fix:
            return Start()
        instance, plan = load(instance_id), None
        if request.start_from is not None:
            plan = Schedule(instance, order_of(instance, request.start_from, "start_from")).lines
        return Start(plan, fixed_jobs(instance, request.first, request.last))
    assert earlier["lines"] is not None
    kept = FixedJobs(earlier["first"], earlier["last"]) if request.kind == SOLVE else FixedJobs()
    if earlier["instance_id"] == instance_id and not asks_to_fix:
        return Start(earlier["lines"], kept)
    instance = load(instance_id)
    plan, notes = carried_over(instance, earlier["lines"])
    frozen: Plan = {}
    if request.freeze_until is not None:
        before = schedule_of(load(earlier["instance_id"]), earlier["lines"])
        frozen = _frozen(before, request.freeze_until, instance)
        kept = replace(kept, first={})
        count = len(sequence_of(frozen))
        notes.append(f"Frozen, as they start before {request.freeze_until}: {count:,} of the jobs.")
    return Start(plan, _fixed(instance, request, kept, frozen), notes)


def _frozen(before: Schedule, until: str, instance: Instance) -> Plan:
    try:
        time = time_at(until.strip(), before.instance.calendar, "a start on the calendar")
        if time is None:
            raise InputError(f"{shown(until)} is not a date and time like 2027-03-16T14:00")
        return fixed_jobs(instance, remaining(instance, started_before(before, time)), None).first
    except InputError as error:
        reason = str(error).removeprefix("first: ")
        raise InputError(f"freeze_until: {reason}", field="freeze_until") from None


def _fixed(instance: Instance, request: RunRequest, kept: FixedJobs, frozen: Plan) -> FixedJobs:
    """What is given stands in place of what is `kept`, and follows what is `frozen`."""
    has_started = set(sequence_of(frozen))
    waiting = {line: [x for x in jobs if x not in has_started] for line, jobs in kept.last.items()}
    given = fixed_jobs(
        instance,
        remaining(instance, kept.first) if request.first is None else request.first,
        remaining(instance, waiting) if request.last is None else request.last,
    )
    first = {
        line: frozen.get(line, []) + given.first.get(line, []) for line in frozen | given.first
    }
    return fixed_jobs(instance, first, given.last)
