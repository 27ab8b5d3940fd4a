"""Where a job runs if its product does not tell, as when that is mixed and then filled."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cached_property

from changeover._formats.tables.jobs.steps import step_in
from changeover._model.checks import listed, shown
from changeover._model.errors import InputError
from changeover._replanning.orders import Order, Orders, have_predecessors

# The lines that can run a job, with the times of a job like it. Only their ratios count.
Stage = dict[str, float]
LIKE_OTHER_STEPS = "a new step that names no lines has those of the same step of other orders"


class Stages:
    """What the `earlier` jobs say, given the lines on which each product can run at all."""

    def __init__(
        self, earlier: Orders, lines_of: Callable[[str], Collection[str]], *, has_steps: bool
    ) -> None:
        self._earlier, self._lines_of, self._has_steps = earlier, lines_of, has_steps

    @cached_property
    def exist(self) -> bool:
        """Whether jobs follow each other, and some keep to a part of their product's lines."""
        jobs = self._earlier.values()
        return have_predecessors(self._earlier) and any(
            line not in job.times for job in jobs for line in self._lines_of(job.product)
        )

    def of(self, job: str, product: str) -> Stage | None:
        """A job's own earlier lines, or those of the same step of other orders, if any."""
        if job in self._earlier:
            return self._earlier[job].times
        if not self._has_steps or (number := step_in(job).number) is None:
            return None
        return self._by_step.get((number, product)) or self._by_step.get((number, None))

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


def unknown_stage(job: str) -> str:
    return (
        f"nothing says on which lines {shown(job)} runs, as the plan has jobs that follow "
        "each other on different lines"
    )


def kept_to(stage: Stage, job: str, order: Order) -> Order:
    """Take away the lines on which an order has a rate, but for another of its steps."""
    if not (times := {line: time for line, time in order.times.items() if line in stage}):
        reason = f"{shown(job)} has no rate on its lines, which are {listed([*stage])}"
        raise InputError(f"rates: {reason}", field="rates")
    return replace(order, times=times)
