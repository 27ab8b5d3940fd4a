"""Reading the form of the Replan page."""

from collections.abc import Iterator
from typing import Any

from changeover import InputError
from changeover._model import Goal, GoalOptions
from changeover._replanning import ANY, FEW, LEAST, TypedOrder, moves_in, with_moves
from service.api import intake
from service.records.goals import goal_of
from service.records.replans import REPLAN_FILES, ReplanRequest
from service.records.requests import RunRequest
from service.records.runs import RunRecord
from service.runtime.settings import Settings
from service.web.forms import Fields, goal_in
from service.web.sources import FormOptions, typed_options

MOVES = {
    FEW: "A few orders, where that serves what matters most",
    LEAST: "Nothing that can stay: only fit in what is new",
    ANY: "Anything, for the best plan",
}
# The option that each kind of period goes into.
PERIODS = {"closed": "Breakdown or holiday", "open": "Extra shift"}


def own_goal(run: RunRecord) -> Goal:
    """A run's goal without what the choice of how much may move stands for."""
    goal = goal_of(run)
    return goal if moves_in(goal) is None else with_moves(goal, ANY)


def replan_request(
    settings: Settings, run: RunRecord, form: Fields, *, is_final: bool
) -> ReplanRequest:
    """Until the form `is_final`, a row that is only partly filled in is passed over."""
    typed = typed_options(form) | _corrections(run, form) | _periods(run, form, is_final)
    typed |= {name: form.text(name) for name in ("now", "freeze_until", "moves", "plant")}
    lines = enumerate(run["lines"] or ())
    freed: dict[str, list[str]] = {line: [] for at, line in lines if form.text(f"free-{at}")}
    typed |= {"first": freed or None, "last": freed or None}
    goal = goal_in(form)
    if not goal.gives_goal or goal.goal() == own_goal(run):
        goal = GoalOptions()
    solving = RunRequest(
        **vars(goal), time_limit=form.number("time_limit"), instance_name=form.text("instance_name")
    )
    files = {role: intake.upload_of(settings, form.file(role)) for role in REPLAN_FILES}
    orders = [*_typed_orders(form, is_final)]
    return ReplanRequest(
        run["run_id"], typed, solving, files, typed_orders=orders, reader=FormOptions
    )


def rows_in(form: Fields, kind: str) -> list[Fields]:
    """The rows of a list, whose fields are named like order-2-due."""
    rows: dict[str, dict[str, str]] = {}
    for name, text in form.with_prefix(f"{kind}-").items():
        number, _, field = name.partition("-")
        rows.setdefault(number, {})[field] = text
    return [*map(Fields, rows.values())]


def _corrections(run: RunRecord, form: Fields) -> dict[str, Any]:
    """The ticks, whose names end in the order's place in the run's sequence."""
    job_at = {str(at): job for at, job in enumerate(run["sequence"] or ())}
    said = {
        name: {
            job_at[at]: text for at, text in form.with_prefix(f"{name}-").items() if at in job_at
        }
        for name in ("done", "waiting", "drop", "remaining")
    }
    remaining = [f"{job}={time}" for job, time in said.pop("remaining").items()]
    return {name: list(jobs) for name, jobs in said.items()} | {"remaining": remaining}


def _periods(
    run: RunRecord, form: Fields, is_final: bool
) -> dict[str, dict[str | None, list[str]]]:
    lines = {str(at): line for at, line in enumerate(run["lines"] or ())}
    periods: dict[str, dict[str | None, list[str]]] = {}
    for row in rows_in(form, "period"):
        kind, start, end = row.text("kind") or "", row.text("from"), row.text("to")
        if start and end and kind in PERIODS:
            line = lines.get(row.text("line") or "")
            periods.setdefault(kind, {}).setdefault(line, []).append(f"{start}/{end}")
        elif is_final and (start or end):
            raise InputError("A breakdown or an extra shift needs both of its times.")
    return periods


def _typed_orders(form: Fields, is_final: bool) -> Iterator[TypedOrder]:
    for row in rows_in(form, "order"):
        job, product = row.text("job"), row.text("family")
        size = row.number("quantity"), row.number("time")
        if job and product and (is_final or size != (None, None)):
            due, is_rush = row.text("due"), bool(row.text("rush"))
            links = row.text("after"), row.text("runs_on")
            yield TypedOrder(job, product, *size, due, is_rush, *links)
        elif is_final:
            name = "family" if job else "job"
            raise InputError(f"{name}: is needed for a new order", field=name)
