"""Which jobs have moved from one plan to another."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence

_Plan = Mapping[str, Sequence[str]]


def moved_between(before: _Plan, after: _Plan) -> list[str]:
    """The fewest of the jobs in both plans that must move to turn one into the other.

    A job that only shifts because others moved, came or went is not among them.
    """
    old = {job: (line, at) for line, jobs in before.items() for at, job in enumerate(jobs)}
    unmoved: set[str] = set()
    for line, jobs in after.items():
        staying = [job for job in jobs if job in old and old[job][0] == line]
        unmoved.update(staying[at] for at in _longest_rising([old[job][1] for job in staying]))
    return [job for jobs in after.values() for job in jobs if job in old and job not in unmoved]


def _longest_rising(values: list[int]) -> list[int]:
    """The indices of a longest rising subsequence, from the last to the first."""
    tails: list[int] = []
    parents = []
    for at, value in enumerate(values):
        length = bisect_left(tails, value, key=values.__getitem__)
        parents.append(tails[length - 1] if length else -1)
        tails[length : length + 1] = [at]
    chosen = tails[-1:]
    while chosen and parents[chosen[-1]] >= 0:
        chosen.append(parents[chosen[-1]])
    return chosen
