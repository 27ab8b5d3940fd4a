"""Choosing which jobs a search merges. The limits follow from the batches of the best plan."""

import numpy as np

from changeover._model.checks import Order, Times
from changeover._model.goal import FORBIDDEN, Goal
from changeover._model.plan import NO_JOB
from changeover._solvers.general.kernels.costs import Terms
from changeover._solvers.general.kernels.shop import Shop
from changeover._solvers.general.search.merging import MergedShop, merged_shop

_LATENESS_TERMS = {"total_lateness", "weighted_lateness", "late_jobs", "max_lateness"}
# Fewer jobs than this are searched well enough one by one.
FEWEST_MERGED = 100
# Where more are late, it matters which of a batch's jobs come first, and merging loses.
_MOST_LATE_SHARE = 0.05
# A merged job has at most the work of so many batches, and its due dates span at most this share of
# the time from one batch of a family to the next.
_MOST_BATCHES, _MOST_SPREAD = 3.0, 0.125
# Merging must leave at most this share of the jobs to be worth what it rules out.
_MOST_LEFT = 0.75


class Grains:
    """Merges the jobs of a shop for work on one level of the goal, its `focus`.

    Jobs with different `traits` stay apart.
    """

    def __init__(self, shop: Shop, goal: Goal, focus: int, traits: Order | int = 0) -> None:
        terms = {term for level in goal.levels[: focus + 1] for term, _ in level}
        self._shop, self._minds_lateness = shop, bool(terms & _LATENESS_TERMS)
        self._suits = (
            "total_setup" in dict(goal.levels[focus])
            and terms <= {*_LATENESS_TERMS, "total_setup", FORBIDDEN}
            and len(shop.jobs) >= FEWEST_MERGED
            and not shop.counts_moves
        )
        if self._suits:
            self._kinds = _kinds_of(shop, traits)
            self._due = _in_working_time(shop) if self._minds_lateness else np.zeros(len(shop.jobs))

    def merged(
        self, best: Order, figures: Terms, coarseness: float, plan: Order | None
    ) -> MergedShop | None:
        """Return None where merging would not pay. With a `plan`, merge only within its batches."""
        shop, jobs = self._shop, len(self._shop.jobs)
        is_tight = self._minds_lateness and figures.late_jobs > _MOST_LATE_SHARE * jobs
        if not (self._suits and coarseness) or is_tight:
            return None
        work = shop.on_line["processing"].min(axis=0).sum() / _batches_in(shop, best).max()
        interval = work * len(np.unique(shop.jobs["family"])) / len(shop.lines)
        pools = self._kinds if plan is None else self._kinds * (jobs + 1) + _batches_in(shop, plan)
        limits = coarseness * _MOST_BATCHES * work, coarseness * _MOST_SPREAD * interval
        found = merged_shop(shop, pools, self._due, *limits)
        return found if len(found.shop.jobs) <= _MOST_LEFT * jobs else None


def _kinds_of(shop: Shop, traits: Order | int = 0) -> Order:
    """A number that jobs share if they can run as one: of one family, and on the same lines."""
    family = shop.jobs["family"]
    stays_single = shop.setups[:, family, family].min(axis=0) < 0
    stays_single[shop.fixed[shop.fixed != NO_JOB]] = True
    lines = np.packbits(shop.on_line["processing"] < np.inf, axis=0)
    single = np.where(stays_single, np.arange(len(family)), -1)
    rows = np.vstack([family, single, lines, np.broadcast_to(traits, len(family))])
    return np.unique(rows, axis=1, return_inverse=True)[1].ravel()


def _batches_in(shop: Shop, plan: Order) -> Order:
    """For each job, the number of its batch, from 1."""
    is_job = plan != NO_JOB
    families = np.where(is_job, shop.jobs["family"][plan].astype(np.int64), NO_JOB)
    batches = np.zeros(len(shop.jobs), dtype=np.int64)
    batches[plan[is_job]] = np.cumsum((np.diff(families, prepend=NO_JOB) != 0)[is_job])
    return batches


def _in_working_time(shop: Shop) -> Times:
    """The due dates on the line that is open the longest, so that a night parts no jobs."""
    due, found = shop.jobs["due"], np.full(len(shop.jobs), -np.inf)
    for periods in shop.periods:
        at = np.searchsorted(periods["ends"] + periods["closed_for"], due)
        worked_before = np.append(-np.inf, periods["ends"])[at]
        found = np.maximum(found, np.maximum(due - periods["closed_for"][at], worked_before))
    return found
