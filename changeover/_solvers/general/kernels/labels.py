"""Labels, which stand for partial plans, and what they are compared by.

A partial plan fills the lines one after another, so it has one line on which it goes on.
"""

from typing import NamedTuple

import numpy as np

from changeover._model.checks import Times
from changeover._model.plan import NO_JOB
from changeover._solvers.general.kernels.costs import TERM_COUNT
from changeover._solvers.general.kernels.shop import Records, Shop, records

# A set of jobs is the bits of one integer.
MOST_JOBS = 62
NO_LABEL, ANY_JOB = -1, -2


class Labels(NamedTuple):
    """The partial plans of one length.

    Attributes:
        states: `placed` is the set of jobs, `parent` the label that was one job shorter, `next` the
            next label with the same set, and `bound` a bound on the level that is being proved.
            `earlier_position` is that of the last job that stays on the present line.
        figures: The terms so far. A maximum is raised to the least that it can still become.
        first_of_set: A hash table of each set's first label.
    """

    states: Records
    figures: Times
    first_of_set: Records


def empty_labels(capacity: int, most_sets: int) -> Labels:
    states = records(
        capacity,
        placed=int,
        **dict.fromkeys(("work", "clock", "bound"), float),
        **dict.fromkeys(("job", "line", "period", "parent", "next", "earlier_position"), np.int32),
    )
    slots = 2 << min(capacity, most_sets).bit_length()
    return Labels(states, np.zeros((capacity, TERM_COUNT)), np.full(slots, NO_LABEL, np.int32))


class Limits(NamedTuple):
    """What a label must keep to.

    Attributes:
        factors: A row for each level, up to the one that is being proved.
        highest: The most that each of those levels may be.
        first_decisive: From this level on, a label that is sure to be beaten in one is dropped.
        margins: How far apart two objectives must be for that.
        floors: What no maximum can end below, or need not.
    """

    factors: Times
    highest: Times
    first_decisive: int
    margins: Times
    floors: Times


def facts_of(shop: Shop) -> Records:
    """By job: the range of its times, what it must follow, its last line, and four orders."""
    families, count = shop.jobs["family"], len(shop.jobs)
    facts = records(
        count,
        **dict.fromkeys(("least_setup", "least_time", "most_time", "least_end"), float),
        **dict.fromkeys(("follows", "last_line", "by_time", "by_ratio", "by_due", "by_slack"), int),
        is_last=bool,
    )
    setups = np.array([shop.setups[x][np.ix_(families, families)] for x in shop.lines["table"]])
    setups[:, range(count), range(count)] = shop.on_line["initial_setup"]
    processing = shop.on_line["processing"]
    setups, can_run = setups.clip(0), processing < np.inf
    facts["least_setup"] = setups.min(axis=1).min(axis=0, initial=np.inf, where=can_run)
    facts["last_line"] = len(can_run) - 1 - can_run[::-1].argmax(axis=0)
    least_times = setups.min(axis=1) + processing
    # These two are for the last line, as it has to run whatever is left.
    facts["least_time"] = least_times[-1]
    facts["most_time"] = setups[-1].max(axis=0) + processing[-1]
    facts["least_end"] = np.maximum(least_times, shop.jobs["ready"] + processing).min(axis=0)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        facts["by_ratio"] = np.argsort(least_times[-1] / shop.jobs["weight"])
    facts["by_time"], facts["by_due"] = np.argsort(least_times[-1]), np.argsort(shop.jobs["due"])
    facts["by_slack"] = np.argsort(least_times[-1] - np.nan_to_num(shop.jobs["due"], posinf=0))
    facts["follows"] = ANY_JOB
    for fixed, (_, first, last) in zip(shop.fixed, shop.lines.tolist(), strict=True):
        facts["follows"][fixed[:first]] = [NO_JOB, *fixed][:first]
        facts["follows"][fixed[first + 1 : first + last]] = fixed[first : first + last][:-1]
        facts["is_last"][fixed[first : first + last][-1:]] = True
    return facts
