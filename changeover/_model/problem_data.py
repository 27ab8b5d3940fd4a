"""What the rest of the library needs to know of an instance, beyond its public attributes."""

from collections.abc import Mapping, Sequence
from functools import reduce

import numpy as np

from changeover._model.calendar import Calendar
from changeover._model.checks import Order, Times, read_only
from changeover._model.features import LINKING_FEATURES, Feature, Features
from changeover._model.hours import WEEK, Hours, hours_of, longest_shift
from changeover._model.job_fields import OPTIONAL_JOB_FIELDS
from changeover._model.line import DEFAULT_LINE, LINE_FIELDS, Line
from changeover._model.links import Links
from changeover._model.rounding import LATE_ABOVE


class ProblemData:
    """An instance's data in the form that timing, solvers and files use. `data_of` returns it.

    Attributes:
        job_values: The array of each job field, by its name.
        links: The predecessors, tools and crews.
        ready: When each job can start at the earliest, its predecessors apart.
        processing: Each line's times. They are infinite for a job that cannot run there, also if
            that is because it cannot pause and fits in none of the line's shifts.
        family_names: The rows of the tables of setups, or None where each job has its own row.
        row_of_job: Each job's row in those tables.
        tables, table_of_line: The tables that differ, and which of them each line has.
        least_setups: A table with the least of each setup on any line.
        hours: Those of each line. Lines with the same hours share one object.
        earlier_plan: The job ids by line that `moved_jobs` counts against. It may be empty.
        features: What the instance uses.
        is_linked: Whether it uses any of `LINKING_FEATURES`.
    """

    def __init__(
        self,
        job_values: Mapping[str, Times],
        links: Links,
        lines: Sequence[Line],
        family_names: tuple[str, ...] | None,
        row_of_job: Order,
        calendar: Calendar | None,
        earlier_plan: Mapping[str, Sequence[str]],
    ) -> None:
        self.job_values, self.family_names, self.row_of_job = job_values, family_names, row_of_job
        self.ready: Times = np.maximum(job_values["release"], job_values["held_until"])
        self.ready, self.links = np.maximum(self.ready, job_values["waits_until"]), links
        self.processing = [_fitting(line, job_values["can_pause"], calendar) for line in lines]
        self.line_names = [line.name for line in lines]
        self.tables, self.table_of_line = _distinct([line.setup for line in lines])
        self.least_setups: Times = read_only(reduce(np.minimum, self.tables))
        setups = [*self.tables, *(line.initial_setup for line in lines)]
        self.earlier_plan = earlier_plan
        self.features = _features_of(job_values, links, lines, setups, bool(earlier_plan))
        self.is_linked = bool(self.features & LINKING_FEATURES)
        latest_start = self.ready.max()
        if self.is_linked and calendar is not None:
            # Each job can miss its line's shifts of a week, as it waits for another or to fit.
            latest_start += job_values["wait"].sum() + len(self.ready) * (WEEK / calendar.unit)
        self.hours = _hours_of_lines(lines, setups, latest_start, self.is_linked, calendar)

    @property
    def job_families(self) -> list[str] | None:
        """The name of each job's family, or None where there are no families."""
        if self.family_names is None:
            return None
        return [self.family_names[row] for row in self.row_of_job.tolist()]


def _features_of(
    job_values: Mapping[str, Times],
    links: Links,
    lines: Sequence[Line],
    setups: list[Times],
    is_replan: bool,
) -> Features:
    is_used = {
        Feature.NAMED_LINES: [line.name for line in lines] != [DEFAULT_LINE],
        Feature.SEVERAL_LINES: len(lines) > 1,
        Feature.FORBIDDEN_CHANGEOVERS: any(times.max() == np.inf for times in setups),
        Feature.OVERDUE_JOBS: (job_values["due"] < 0).any(),
        Feature.EARLIER_PLAN: is_replan,
        Feature.PREDECESSORS: any(links.predecessors),
        Feature.TOOLS: any(links.tools),
        Feature.TOOL_COPIES: bool(links.copies),
        Feature.CREWS: links.crews is not None,
    }
    features: set[Feature | None] = {feature for feature in is_used if is_used[feature]}
    for name, job_field in OPTIONAL_JOB_FIELDS.items():
        if job_field.is_given(job_values[name]).any():
            features.add(job_field.feature)
    for name, line_field in LINE_FIELDS.items():
        if line_field.feature and any(line_field.is_given(getattr(x, name)) for x in lines):
            features.add(line_field.feature)
    return frozenset(filter(None, features))


def _fitting(line: Line, can_pause: Times, calendar: Calendar | None) -> Times:
    processing: Times = line.processing
    if can_pause.all():
        return processing
    fits = processing <= longest_shift(line.shifts, calendar) * (1 + LATE_ABOVE)
    return read_only(np.where(np.logical_or(can_pause, fits), processing, np.inf))


def _hours_of_lines(
    lines: Sequence[Line],
    setups: list[Times],
    latest_start: float,
    is_linked: bool,
    calendar: Calendar | None,
) -> list[Hours]:
    most_work, known = 0.0, {}
    if any(line.shifts for line in lines):
        longest = [x.max(initial=0.0, where=x < np.inf) for x in setups]
        longest += [line.cleaning.get("takes", 0.0) for line in lines]
        loads = [x.processing.sum(where=x.processing < np.inf) for x in lines]
        most_work = len(lines[0].processing) * max(longest) + (sum if is_linked else max)(loads)
    keys = [(line.closed.tobytes(), line.shifts, line.open.tobytes()) for line in lines]
    for key, line in dict(zip(keys, lines, strict=True)).items():
        known[key] = hours_of(
            line.closed, line.shifts, line.open, calendar, latest_start, most_work
        )
    return [known[key] for key in keys]


def _distinct(arrays: Sequence[Times]) -> tuple[list[Times], list[int]]:
    """The arrays that differ, and for each given one its place among them."""
    kept: list[Times] = []
    places = []
    for array in arrays:
        same = (at for at, x in enumerate(kept) if x is array or np.array_equal(x, array))
        places.append(next(same, len(kept)))
        if places[-1] == len(kept):
            kept.append(array)
    return kept, places
