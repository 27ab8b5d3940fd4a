"""Where a job runs if its product does not tell, as when that is mixed and then filled."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cached_property

from changeover._formats.options import ReadOptions
from changeover._formats.reading_log import ReadingLog
from changeover._formats.tables.jobs.steps import step_in
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._replanning.orders import Order, Orders, have_predecessors

# The lines that can run a job, with the times of a job like it. Only their ratios count.
Stage = dict[str, float]
_LIKE_OTHER_STEPS = "a new step that names no lines has those of the same step of other orders"


class Stages:
    """What the `earlier` jobs say, given the lines on which each product can run at all."""

    def __init__(
        self,
        earlier: Orders,
        lines_of: Callable[[str], Collection[str]],
        options: ReadOptions,
        log: ReadingLog,
    ) -> None:
        self._earlier, self._lines_of, self._options, self._log = earlier, lines_of, options, log

    def of(self, job: str, product: str, file: str | None = None) -> Stage | None:
        """A job's own earlier lines, or those of the same step of other orders.

        Returns None if the plan has no stages. The job is from a `file`, or else it is typed.
        """
        if not self._exist:
            return None
        if job in self._earlier:
            return self._earlier[job].times
        number = step_in(job).number if self._options.has_steps else None
        stage = self._by_step.get((number, product)) or self._by_step.get((number, None))
        if number is None or stage is None:
            raise self._refusal(job, file)
        self._log.note(file or "New orders", _LIKE_OTHER_STEPS)
        return stage

    def _refusal(self, job: str, file: str | None) -> InputError:
        reason = (
            f"nothing says on which lines {shown(job)} runs, as the plan has jobs that follow "
            "each other on different lines"
        )
        if file is None:
            advice = "give a row for each step, with its lines"
            return InputError(f"runs_on: {reason}; {advice}", field="runs_on")
        advice = f"give a column of lines, with {self._options.column_hint('line')}"
        return InputError(f"{file}: {reason}; {advice}", field="columns")

    @cached_property
    def _exist(self) -> bool:
        """Whether jobs follow each other, and some keep to a part of their product's lines."""
        jobs = self._earlier.values()
        return have_predecessors(self._earlier) and any(
            line not in job.times for job in jobs for line in self._lines_of(job.product)
        )

    @cached_property
    def _by_step(self) -> dict[tuple[float | None, str | None], Stage]:
        """For each product and for all. A step counts only if one job of it has all its lines."""
        groups: dict[tuple[float | None, str | None], list[Stage]] = {}
        for job, order in self._earlier.items():
            for product in (order.product, None):
                groups.setdefault((step_in(job).number, product), []).append(order.times)
        widest = {key: max(group, key=len) for key, group in groups.items()}
        return {
            key: stage
            for key, stage in widest.items()
            if all(other.keys() <= stage.keys() for other in groups[key])
        }


def kept_to(stage: Stage | None, job: str, order: Order) -> Order:
    """Take away the lines on which an order has a rate, but for another of its steps."""
    if stage is None:
        return order
    if not (times := {line: time for line, time in order.times.items() if line in stage}):
        reason = f"{shown(job)} has no rate on its lines, which are {listed([*stage])}"
        raise InputError(f"rates: {reason}", field="rates")
    return replace(order, times=times)
