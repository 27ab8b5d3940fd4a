"""Reading forms, and saying what is wrong in the words of their labels."""

from collections.abc import AsyncIterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, TypeVar

from fastapi import Depends, Request, UploadFile

from changeover import InputError
from changeover._model import shown
from service.api.context import HEAVY
from service.api.refusals import Refusal, refusal_of
from service.records.requests import FRONTIER, RunRequest
from service.runtime.errors import QueueFullError

LABELS = {
    "file": "Jobs",
    "setups": "Changeovers",
    "start": "Plan starts",
    "time_zone": "Time zone",
    "time_unit": "Times are in",
    "initial_state": "Line is set up for",
    "default_setup": "Missing changeovers take",
    "decimal": "Decimal mark",
    "due_format": "Due dates are",
    "due_time": "Hour of due dates",
    "no_due": "The jobs have no due dates",
    "encoding": "Text encoding",
    "sheet": "Sheet of jobs",
    "setups_sheet": "Sheet of changeovers",
    "rounding": "TSPLIB rounding",
    "column_id": "Job column",
    "column_processing": "Processing time column",
    "column_due": "Due date column",
    "column_family": "Family column",
    "column_from": "From column",
    "column_to": "To column",
    "column_setup": "Changeover time column",
    "jobs": "Number of jobs",
    "due_range": "Due dates",
    "instance_seed": "Instance seed",
    "instance_name": "Name",
    "method": "Method",
    "time_limit": "Time limit",
    "alpha": "Weight α",
    "beta": "Weight β",
    "seed": "Seed",
    "threads": "Threads",
    "gap": "Stop at a gap of",
    "suite": "Suite",
    "max_jobs": "Up to this many jobs",
    "cron": "When",
    "name": "Name",
    "token": "Token",
}

# What the sender of a form can put right, or try again.
REFUSALS = (InputError, QueueFullError)

_Number = TypeVar("_Number", int, float)


class Fields:
    """A field that was left empty gives None."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = values

    def text(self, name: str) -> str | None:
        value = self._values.get(name)
        return (value.strip() or None) if isinstance(value, str) else None

    def number(self, name: str) -> float | None:
        return self._parsed(name, float, "a number")

    def whole_number(self, name: str) -> int | None:
        return self._parsed(name, int, "a whole number")

    def file(self, name: str) -> UploadFile | None:
        value = self._values.get(name)
        return None if isinstance(value, str) else value

    def _parsed(self, name: str, kind: type[_Number], description: str) -> _Number | None:
        text = self.text(name)
        try:
            return None if text is None else kind(text)
        except ValueError:
            reason = f"{shown(text)} is not {description}"
            raise InputError(f"{name}: {reason}", field=name) from None


NO_FIELDS = Fields({})


async def _posted(request: Request) -> AsyncIterator[Fields]:
    async with request.form(max_files=2) as form:
        yield Fields(form)


Posted = Annotated[Fields, Depends(_posted)]
# In this order, so that no turn is held while a slow upload arrives.
HEAVY_FORM = (Depends(_posted), HEAVY)


def refusal_in_form(error: Exception) -> Refusal:
    refusal = refusal_of(error)
    name, _, reason = refusal.message.partition(": ")
    is_about_a_field = name == refusal.field and name in LABELS
    return replace(refusal, message=f"{LABELS[name]}: {reason}") if is_about_a_field else refusal


def run_request(form: Fields) -> RunRequest:
    """From the fields of parts/solving.html, whose list of methods ends with the frontier."""
    method, threads, gap = form.text("method"), form.whole_number("threads"), form.number("gap")
    if gap is not None and not 0 <= gap < 100:
        raise InputError(f"gap: {gap:g}% is not from 0 to below 100%", field="gap")
    request = RunRequest(
        method=method,
        alpha=form.number("alpha"),
        beta=form.number("beta"),
        time_limit=form.number("time_limit"),
        seed=form.whole_number("seed") or 0,
        threads=1 if threads is None else threads,
        gap=(gap or 0) / 100,
        instance_name=form.text("instance_name"),
    )
    return replace(request, kind=FRONTIER, method=None) if method == FRONTIER else request
