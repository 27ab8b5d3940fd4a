"""Reading forms, and saying what is wrong in the words of their labels."""

import re
from collections.abc import AsyncIterator, Iterable, Mapping
from dataclasses import replace
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request, UploadFile

from changeover import InputError, Instance
from changeover._formats import ReadOptions, typed_jobs
from changeover._model import MAX_JOBS, Goal, GoalOptions, Option, options_of, shown
from changeover._replanning import NewsOptions
from changeover._solvers import SolveOptions
from service.api.context import HEAVY
from service.api.refusals import Refusal, refusal_of
from service.records.requests import FRONTIER, RunRequest, StartOptions
from service.runtime.errors import QueueFullError
from service.views.wording import ON_TIME_FIRST

READING_OPTIONS = options_of(ReadOptions)
SOLVING_OPTIONS = options_of(SolveOptions)
START_OPTIONS = options_of(StartOptions)
NEWS_OPTIONS = options_of(NewsOptions)
_ALL_OPTIONS = {**NEWS_OPTIONS, **READING_OPTIONS, **SOLVING_OPTIONS, **START_OPTIONS}
LABELS = {
    "file": "Jobs",
    "setups": "Changeovers",
    "rates": "Rates",
    "plant": "Plant",
    "search": "Name or order number",
    "job": "Order number",
    "family": "Product",
    "time": "Processing time",
    "quantity": "Quantity",
    "due": "Due",
    "after": "After",
    "runs_on": "Runs on",
    "orders": "Latest order list",
    "add": "New orders",
    "first": "First jobs",
    "last": "Last jobs",
    **{name: option.label for name, option in _ALL_OPTIONS.items()},
    "no_due": "The jobs have no due dates",
    "column_id": "Job column",
    "column_processing": "Processing time column",
    "column_due": "Due date column",
    "column_family": "Family column",
    "column_weight": "Weight column",
    "column_release": "Release date column",
    "column_line": "Line column",
    "column_after": "Predecessors column",
    "column_step": "Step column",
    "column_wait": "Wait column",
    "column_tool": "Tools column",
    "column_pause": "Pause column",
    "column_quantity": "Quantity column",
    "column_rate": "Rate column",
    "column_unit": "Unit column",
    "column_status": "Status column",
    "column_done": "Quantity done column",
    "column_from": "From column",
    "column_to": "To column",
    "column_setup": "Setup time column",
    "column_attribute": "Attribute column",
    "jobs": "Number of jobs",
    "due_range": "Due dates",
    "instance_seed": "Instance seed",
    "instance_name": "Name",
    "suite": "Suite",
    "max_jobs": "Up to this many jobs",
    "cron": "When",
    "name": "Name",
    "token": "Token",
}

# The goals that a form offers, by the value that each has there.
PAPERS_GOAL, OWN_GOAL = "paper", "own"
GOALS = {
    ON_TIME_FIRST: "On time first, then least changeover",
    "total_setup": "Least changeover",
    "makespan": "Finish soonest",
    PAPERS_GOAL: "The paper’s: completion time against earliness",
    OWN_GOAL: "A goal of my own",
}

YES_OR_NO = ("yes", "no")

# What the sender of a form can put right, or try again.
REFUSALS = (InputError, QueueFullError)

# The Replan page has a few for each order.
_MOST_FIELDS = 3 * MAX_JOBS

_Number = TypeVar("_Number", int, float)


class Fields:
    """The values of a form or a query. A field that was left empty gives None."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = values

    def text(self, name: str) -> str | None:
        value = self._values.get(name)
        return (value.strip() or None) if isinstance(value, str) else None

    def rows(self, name: str) -> list[str] | None:
        return [row.strip() for row in (self.text(name) or "").splitlines() if row.strip()] or None

    def with_prefix(self, prefix: str) -> dict[str, str]:
        """The fields that were filled in, by the rest of their names."""
        names = (name for name in self._values if name.startswith(prefix))
        return {name.removeprefix(prefix): text for name in names if (text := self.text(name))}

    def number(self, name: str) -> float | None:
        return self._parsed(name, float, "a number")

    def whole_number(self, name: str) -> int | None:
        return self._parsed(name, int, "a whole number")

    def yes_or_no(self, name: str) -> bool | None:
        if (text := self.text(name)) not in (None, *YES_OR_NO):
            raise InputError(f"{name}: {shown(text)} is not yes or no", field=name)
        return None if text is None else text == "yes"

    def file(self, name: str) -> UploadFile | None:
        value = self._values.get(name)
        return None if isinstance(value, str) else value

    def options(self, options: Iterable[Option]) -> dict[str, Any]:
        """The values of the options that were filled in. A share is typed in per cent."""
        readers = {int: self.whole_number, float: self.number, bool: self.yes_or_no}
        values = {}
        for option in options:
            read: Any = self.rows if option.is_repeatable else readers.get(option.value_type)
            value: Any = (read or self.text)(option.name)
            if value is None:
                continue
            if option.unit == "share":
                if not 0 <= value < 100:
                    reason = f"{value:g}% is not from 0 to below 100%"
                    raise InputError(f"{option.name}: {reason}", field=option.name)
                value /= 100
            values[option.name] = value
        return values

    def _parsed(self, name: str, kind: type[_Number], description: str) -> _Number | None:
        text = self.text(name)
        try:
            return None if text is None else kind(text)
        except ValueError:
            reason = f"{shown(text)} is not {description}"
            raise InputError(f"{name}: {reason}", field=name) from None


NO_FIELDS = Fields({})


async def _posted(request: Request) -> AsyncIterator[Fields]:
    async with request.form(max_files=3, max_fields=_MOST_FIELDS) as form:
        yield Fields(form)


Posted = Annotated[Fields, Depends(_posted)]
# In this order, so that no turn is held while a slow upload arrives.
HEAVY_FORM = (Depends(_posted), HEAVY)


def refusal_in_form(error: Exception) -> Refusal:
    refusal = refusal_of(error)
    name, _, reason = refusal.message.partition(": ")
    is_about_a_field = name == refusal.field and name in LABELS
    return replace(refusal, message=f"{LABELS[name]}: {reason}") if is_about_a_field else refusal


def with_fields_at_fault(refusal: Refusal | None) -> tuple[Refusal | None, list[str]]:
    """The fields that a message names, or else the one that it is about. It marks the first."""
    if refusal is None:
        return None, []
    named = [x for x, label in LABELS.items() if f"“{label}”" in refusal.message and x != "due"]
    named.sort(key=lambda name: refusal.message.index(f"“{LABELS[name]}”"))
    at_fault = named or [name for name in LABELS if name == refusal.field]
    return replace(refusal, field=at_fault[0]) if at_fault else refusal, at_fault


def goal_in(form: Fields) -> GoalOptions:
    """Read parts/goal.html. Only the fields of the chosen goal count."""
    choice = form.text("goal")
    typed = GoalOptions(**form.options(options_of(GoalOptions).values()))
    if choice == PAPERS_GOAL:
        alpha = 0.5 if typed.alpha is None and typed.beta is None else typed.alpha
        return replace(typed, minimize=None, alpha=alpha)
    if choice == OWN_GOAL:
        return GoalOptions(minimize=typed.minimize or "")
    return typed if choice is None else GoalOptions(minimize=choice)


def goal_fields_for(goal: str | None) -> dict[str, str]:
    """What parts/goal.html shows for a goal's text. Without one, it is the paper's."""
    weights = Goal.from_text(goal).weights if goal else (0.5, 0.5)
    if weights == (0.5, 0.5):
        return {"goal": PAPERS_GOAL}
    if weights is not None:
        # Left empty, β follows another α that is typed.
        follows = weights[0] <= 1 and GoalOptions(alpha=weights[0]).goal().weights == weights
        beta = "" if follows else repr(weights[1])
        return {"goal": PAPERS_GOAL, "alpha": repr(weights[0]), "beta": beta}
    return {"goal": goal} if goal in GOALS else {"goal": OWN_GOAL, "minimize": goal or ""}


def run_request(form: Fields, instance: Instance | None = None) -> RunRequest:
    """Read the fields of parts/solving.html, whose list of methods ends with the frontier."""
    # The form of release 0.2.0 had the options of a start, so its route still takes them.
    options = form.options([*SOLVING_OPTIONS.values(), *START_OPTIONS.values()])
    options = {name: x for name, x in options.items() if name not in options_of(GoalOptions)}
    options |= vars(goal_in(form))
    options |= {name: typed_jobs(form.rows(name), name, instance) for name in ("first", "last")}
    request = RunRequest(**options, instance_name=form.text("instance_name"))
    return replace(request, kind=FRONTIER, method=None) if request.method == FRONTIER else request


def field_help(option: Option) -> str:
    text = option.help
    if option.unit == "share":
        text += " In per cent."
    # A list's default is its first entry, so its help leaves that out.
    if option.unless_given and not (option.choices or option.is_yes_or_no):
        text += f" Default: {option.unless_given}."
    return re.sub(r"`(\w+)`", lambda named: f"“{LABELS[named[1]]}”", text)
