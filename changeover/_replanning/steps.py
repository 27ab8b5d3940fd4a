"""Orders whose steps are jobs named like WO-1/10."""

from collections.abc import Iterable

from changeover._formats.tables.jobs.steps import step_in


def steps_by_order(jobs: Iterable[str]) -> dict[str, list[str]]:
    """The steps among these jobs, by rising number. An order's id is never that of a job."""
    steps = [*map(step_in, jobs)]
    plain = {step.order for step in steps if step.number is None}
    by_order: dict[str, list[str]] = {}
    for step in sorted(steps, key=lambda step: step.number or 0):
        if step.order not in plain:
            by_order.setdefault(step.order, []).append(step.job_id)
    return by_order
