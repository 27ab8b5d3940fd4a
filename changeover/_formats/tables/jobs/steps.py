"""Rows that are the steps of an order: their names, and what the order's rows have in common."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import dropwhile

import numpy as np

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.spelling import folded, loose
from changeover._formats.tables.cells.headings import looks_like
from changeover._formats.tables.cells.numbers import is_nothing
from changeover._formats.tables.jobs.due_columns import due_columns
from changeover._formats.tables.jobs.job_table import JobTable, Step
from changeover._model.checks import Times, listed, shown

# With more decimals, 1.10 could be the tenth of 1, and 1.000 a thousand.
_NUMBER = re.compile(r"'?([^\W\d]*)[ ._-]*(\d{1,9})(?:[.,](?:00?|([1-9])))?")


def step_number(text: str) -> tuple[str, float] | None:
    """Split a text like 0010, 10.5 or "Op 10" into the word in front and the number."""
    found = _NUMBER.fullmatch(folded(text))
    return found and (found[1], float(f"{found[2]}.{found[3] or 0}"))


def step_in(job_id: str) -> Step:
    """The reverse of `Step.job_id`."""
    order, _, number = job_id.rpartition("/")
    step = Step(order, found[1]) if order and (found := step_number(number)) else None
    return step if step and step.job_id == job_id else Step(job_id, None)


def with_steps(jobs: JobTable, options: ReadOptions, log: ReadingLog) -> JobTable:
    """Tell the steps of each order, if the user named their column."""
    column = jobs.only_column("step", options)
    if column is None:
        return jobs
    order_column = _order_column(jobs, column, options)
    numbers = _numbers(jobs, column)
    steps = [*map(Step, _orders(jobs, order_column, numbers, log), numbers)]
    _check_distinct(jobs, column, steps)
    header = replace(jobs.header, columns=jobs.header.columns | {"id": [order_column]})
    jobs = replace(jobs, header=header, steps=dict(zip(jobs.rows, steps, strict=True)))
    # A step with a blank for its tool needs none, though that column may be the family's too.
    tools = [at for at in header.columns.get("tool", []) if looks_like(header.heading(at), "tool")]
    common = [at for role in ("family", "weight") for at in header.columns.get(role, [])]
    shared = [[at] for at in common if at not in tools]
    shared.append(due_columns(jobs, options, ReadingLog()))
    borrowed: dict[tuple[int, int], int] = {}
    for rows in rows_by_order(jobs).values():
        for columns in filter(None, shared):
            borrowed |= _borrowed(jobs, rows, columns)
    return replace(jobs, borrowed=borrowed)


def rows_by_order(jobs: JobTable) -> dict[str, list[int]]:
    """The rows of each order's steps by rising number, those that are left out included."""
    rows: dict[str, list[int]] = {step.order: [] for step in jobs.steps.values()}
    for row in sorted(jobs.steps, key=lambda row: jobs.steps[row].number or 0):
        rows[jobs.steps[row].order].append(row)
    return rows


def due_of_steps(jobs: JobTable, due: Times, log: ReadingLog) -> Times:
    """Let an order's one due date count for its last step alone. Several stay where they are."""
    job_of, due, differing = {row: job for job, row in enumerate(jobs.rows)}, due.copy(), []
    for order, rows in rows_by_order(jobs).items():
        steps = [job_of[row] for row in rows if row in job_of]
        dates = due[steps][~np.isnan(due[steps])]
        if len(set(dates)) > 1:
            differing.append(order)
        elif len(dates) == len(steps) > 1:
            due[steps[:-1]] = np.nan
            log.note(jobs.table.name, "an order's due date counts for its last step only")
    if differing:
        reason = "each step counts by its own due date where they differ"
        log.note(jobs.table.name, f"{reason}: {listed(differing)}")
    return due


def note_partly_closed(jobs: JobTable, statuses: Mapping[int, str], log: ReadingLog) -> None:
    """A status counts for its own step. Note the orders for which it may be meant as a whole."""
    doubtful = []
    for order, rows in rows_by_order(jobs).items():
        said = [statuses[row] for row in rows]
        from_first_open = [*dropwhile(lambda status: status in ("done", "cancelled"), said)]
        if from_first_open and ("cancelled" in said or "done" in from_first_open):
            doubtful.append(order)
    if doubtful:
        reason = "a status counts only for the step in its row, so other steps are still planned of"
        log.note(jobs.table.name, f"{reason} {listed(doubtful)}")


def _order_column(jobs: JobTable, steps: int, options: ReadOptions) -> int:
    roles = jobs.header.columns
    if named := roles.get("id"):
        return named[0]
    if "id" in options.columns or any(0 in columns for columns in roles.values()):
        reason = f"steps need the column of their orders; name it with {options.column_hint('id')}"
        raise jobs.heading_error(steps, reason)
    return 0


def _numbers(jobs: JobTable, column: int) -> list[float | None]:
    numbers, words = list[float | None](), set()
    for job, text in enumerate(jobs.texts(column)):
        found = step_number(text)
        words.add(found and found[0])
        if not (found or is_nothing(text)) or len(words - {None, ""}) > 1:
            raise jobs.error(job, column, f"{shown(text)} is not a step's number, like 10 or 20")
        numbers.append(found[1] if found else None)
    return numbers


def _orders(
    jobs: JobTable, column: int, numbers: Sequence[float | None], log: ReadingLog
) -> list[str]:
    """Each row's order. A printed list names it only on the first of its rows."""
    heading, orders, spelling = shown(jobs.header.heading(column)), list[str](), dict[str, str]()
    for job, text in enumerate(jobs.texts(column)):
        if not text:
            number, above = numbers[job], numbers[job - 1] if job else None
            if number is None or above is None or number <= above:
                raise jobs.error(job, column, f"the job has no {heading}")
            log.note(jobs.table.name, f"a row with no {heading} is the next step of the one above")
        orders.append(spelling.setdefault(folded(text), text) if text else orders[-1])
    first: dict[str, str] = {}
    for order in spelling.values():
        if (other := first.setdefault(loose(order), order)) != order:
            reason = f"{listed([other, order])} are taken as two orders; spell them alike if not"
            log.note(jobs.table.name, reason)
            break
    return orders


def _check_distinct(jobs: JobTable, column: int, steps: Sequence[Step]) -> None:
    first_use: dict[str, int] = {}
    numbered = {step.order for step in steps if step.number is not None}
    for job, step in enumerate(steps):
        earlier = first_use.setdefault(step.job_id, job)
        if step.number is None and (earlier != job or step.order in numbered):
            reason = f"{shown(step.order)} has several rows, so each needs the number of its step"
            raise jobs.error(job, column, reason)
        if earlier != job:
            reason = (
                f"the step {shown(step.job_id)} is a duplicate of row "
                f"{jobs.table.numbers[jobs.rows[earlier]]}; number them apart, or if either line "
                "will do, name both lines in one row"
            )
            raise jobs.error(job, column, reason)


def _borrowed(jobs: JobTable, rows: list[int], columns: list[int]) -> dict[tuple[int, int], int]:
    """Where an order's rows say just one thing in these columns, its blank rows say that too."""
    table = jobs.table
    filled = [row for row in rows if not is_nothing(table.cell(row, columns[0]))]
    if len({tuple(folded(table.text(row, at)) for at in columns) for row in filled}) != 1:
        return {}
    return {(row, at): filled[0] for row in set(rows).difference(filled) for at in columns}
