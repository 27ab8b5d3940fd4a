"""Where a run starts: its given plan or that of an earlier run, and the jobs that stay put."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from changeover import InputError, Instance, Schedule
from changeover._formats import time_at
from changeover._model import (
    FixedJobs,
    Goal,
    Plan,
    begun_before,
    carried_over,
    changed,
    data_of,
    fixed_jobs,
    frozen_until,
    order_of,
    remaining,
    schedule_of,
    sequence_of,
    shown,
    with_freeze,
    with_work_freed,
    without_freeze,
)
from changeover._solvers import METHODS
from service.records.goals import goal_of
from service.records.kinds import takes_start
from service.records.requests import EVALUATE, FRONTIER, SOLVE, RunRequest
from service.records.runs import RunRecord

# Gives an instance by its id. That can take seconds, so it is asked only where it must be.
Loader = Callable[[str], Instance]


@dataclass(frozen=True)
class Start:
    """What a run starts from. `instance` replaces the given one if a freeze has changed that."""

    plan: Plan | None = None
    fixed: FixedJobs = field(default_factory=FixedJobs)
    notes: list[str] = field(default_factory=list)
    instance: Instance | None = None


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
    if request.kind == FRONTIER:
        if request.between is None and not request.gives_goal:
            return replace(request, between=f"{_main_term(goal_of(earlier))},moved_jobs")
        return request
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


def _main_term(goal: Goal) -> str:
    """The term that a goal begins with, if its first level has no other."""
    (name, _), *others = goal.levels[0]
    return "weighted_lateness" if others or name == "moved_jobs" else name


def with_earlier_plan(
    start: Start, instance_id: str, earlier: RunRecord | None, load: Loader
) -> Start:
    """Let moves count against the earlier run's plan, unless that run's instance has its own."""
    instance = start.instance or load(instance_id)
    has_own = bool(data_of(instance).earlier_plan)
    if earlier is not None and not (has_own and earlier["instance_id"] == instance_id):
        return replace(
            start,
            instance=changed(instance, earlier_plan=remaining(instance, earlier["lines"] or {})),
        )
    note = "There is no earlier plan, so no job counts as moved."
    return start if has_own else replace(start, notes=[*start.notes, note])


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
    kept = FixedJobs(earlier["first"], earlier["last"]) if request.kind != EVALUATE else FixedJobs()
    if earlier["instance_id"] == instance_id and not asks_to_fix:
        return Start(earlier["lines"], kept)
    given, before = load(instance_id), load(earlier["instance_id"])
    instance, frozen, notes = given, Plan(), []
    if request.freeze_until is not None:
        schedule = schedule_of(before, earlier["lines"])
        instance, frozen = _frozen(given, schedule, request.freeze_until)
        kept = replace(kept, first={})
        count = len(sequence_of(frozen))
        notes = [f"Frozen, as they begin before {request.freeze_until}: {count:,} of the jobs."]
    elif frozen_until(before) and request.first is None:
        instance = with_freeze(given, before, frozen_until(before), unchanged=set(before.ids))
    elif frozen_until(before):
        instance = without_freeze(given)
        notes = [f"The first jobs are given, so the freeze of run {earlier['run_id']} is lifted."]
    plan, changes = carried_over(instance, earlier["lines"])
    fixed = _fixed(instance, request, kept, frozen)
    freed = set(sequence_of(earlier["first"])).difference(sequence_of(fixed.first))
    instance = with_work_freed(instance, freed)
    return Start(plan, fixed, changes + notes, None if instance is given else instance)


def _frozen(instance: Instance, before: Schedule, until: str) -> tuple[Instance, Plan]:
    """The instance in which no other job begins before `until`, and the jobs that have begun."""
    try:
        time = time_at(until.strip(), before.instance.calendar, "a start on the calendar")
        if time is None:
            raise InputError(f"{shown(until)} is not a date and time like 2027-03-16T14:00")
        frozen = fixed_jobs(instance, remaining(instance, begun_before(before, time)), None).first
        return with_freeze(instance, before.instance, time, set(sequence_of(frozen))), frozen
    except InputError as error:
        reason = str(error).removeprefix("first: ")
        raise InputError(f"freeze_until: {reason}", field="freeze_until") from None


def _fixed(instance: Instance, request: RunRequest, kept: FixedJobs, frozen: Plan) -> FixedJobs:
    """Work out the fixed jobs. Those given replace the `kept`, and follow the `frozen`."""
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
