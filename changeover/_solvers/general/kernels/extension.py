"""One step of labelling: each partial plan gets one more job, and needless ones are dropped."""

import math

from changeover._model.checks import Times
from changeover._model.plan import NO_JOB
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import as_int64, inline_kernel, kernel
from changeover._solvers.general.kernels.costs import AT, TERM_COUNT, add_job
from changeover._solvers.general.kernels.dominance import Unplaced, dominates, unplaced
from changeover._solvers.general.kernels.label_bounds import bound_rest
from changeover._solvers.general.kernels.labels import ANY_JOB, NO_LABEL, Labels, Limits
from changeover._solvers.general.kernels.shop import (
    NO_LINE,
    Records,
    Shop,
    end_of,
    records,
    setup_before,
)

# A new label is compared with this many at most. Keeping a needless one only costs time.
_MOST_RIVALS = 200
_SLOT_EFFORT, _LABEL_EFFORT, _BOUND_EFFORT_PER_JOB, _RIVAL_EFFORT = 5, 40, 12, 30


def new_cursor() -> Records:
    """Where a step has got to: the set's slot, the job and line that it gets, and the next label.

    `count` is the number of new labels, and those from `first` on have that same set, job and line.
    """
    cursor = records(1, **dict.fromkeys(("slot", "choice", "source", "first", "count"), int))
    cursor["source"] = NO_LABEL
    return cursor


@inline_kernel
def _append(
    shop: Shop,
    facts: Records,
    old: Labels,
    source: int,
    new: Labels,
    at: int,
    job: int,
    line: int,
    stays: bool,
) -> bool:
    """Make label `at` from `source` and one more job. Returns whether that is allowed."""
    before, label = old.states[source], new.states[at]
    previous, work, clock, period = as_int64(NO_JOB), 0.0, 0.0, as_int64(0)
    if before.line == line:
        previous, period = as_int64(before.job), as_int64(before.period)
        work, clock = before.work, before.clock
    if (before.line > line) | (previous != NO_JOB and facts[previous].is_last):
        return False
    if (facts[job].follows != ANY_JOB) & (facts[job].follows != previous):
        return False
    position = shop.jobs[job].earlier_position
    last_position = before.earlier_position * (before.line == line)
    if stays & (position < last_position):
        return False
    label.earlier_position = position if stays else last_position
    setup = setup_before(shop, line, previous, job)
    work, clock, period = end_of(shop, line, job, setup, work, clock, period)
    label.placed, label.job, label.line, label.parent = before.placed | 1 << job, job, line, source
    label.work, label.clock, label.period = work, clock, period
    add_job(shop, old.figures[source], new.figures[at], job, setup, clock)
    new.figures[at, AT.moved_jobs] += (position > 0) & (not stays)
    return True


@inline_kernel
def _is_within(
    limits: Limits, labels: Labels, at: int, rest: Times, earliness_and_end: float
) -> bool:
    """Whether a label keeps to the limits, given `bound_rest`. Capping the end raises earliness."""
    figures = labels.figures[at]
    for term in range(AT.max_lateness, TERM_COUNT):
        figures[term] = fast_max(fast_max(figures[term], rest[term]), limits.floors[term])
        rest[term] = 0.0
    earliness = figures[AT.max_earliness]
    for level in range(len(limits.factors)):
        factors = limits.factors[level]
        bound = factors[AT.max_earliness] * (earliness - figures[AT.max_earliness])
        for term in range(TERM_COUNT):
            bound += factors[term] * (figures[term] + rest[term])
        shortfall = fast_max(earliness_and_end - earliness - figures[AT.makespan], 0.0)
        if factors[AT.makespan] > 0:
            room = (limits.highest[level] + limits.margins[level] - bound) / factors[AT.makespan]
            earliness += fast_max(shortfall - room, 0.0)
        bound -= shortfall * fast_max(-factors[AT.makespan], -factors[AT.max_earliness])
        if bound > limits.highest[level]:
            return False
        labels.states[at].bound = bound
    return True


@inline_kernel
def _admit(
    shop: Shop, limits: Limits, labels: Labels, first: int, count: int, left: Unplaced
) -> int:
    """Compare the label at `count` with those from `first` on, and return the new count."""
    newest, lowest = count, first if count - first < _MOST_RIVALS else count - _MOST_RIVALS
    for rival in range(count - 1, lowest - 1, -1):
        if dominates(shop, limits, labels, rival, newest, left):
            return newest
        if dominates(shop, limits, labels, newest, rival, left):
            for side in range(2):  # the last label takes its place, and the newest that one's
                target, origin = (newest - 1, newest) if side else (rival, newest - 1)
                labels.states[target] = labels.states[origin]
                for term in range(TERM_COUNT):
                    labels.figures[target, term] = labels.figures[origin, term]
            newest -= 1
    return newest + 1


@inline_kernel
def _link(labels: Labels, first: int, count: int) -> None:
    table, placed = labels.first_of_set, labels.states[first].placed
    slot = (placed * 0x2545F4914F6CDD1D >> 32) & (len(table) - 1)
    while table[slot] != NO_LABEL and labels.states[table[slot]].placed != placed:
        slot = (slot + 1) & (len(table) - 1)
    for label in range(first, count):
        labels.states[label].next, table[slot] = table[slot], label


@kernel
def extend(
    shop: Shop,
    facts: Records,
    limits: Limits,
    old: Labels,
    new: Labels,
    cursors: Records,
    rest: Times,
    effort: int,
) -> int:
    """Go on for about this effort, or until `new` is full, and return the effort spent."""
    # After the lines comes one more choice: the job's earlier line, as a job that stays.
    cursor, spent, choices = cursors[0], 0, len(shop.lines) + shop.counts_moves
    while cursor.slot < len(old.first_of_set):
        head = old.first_of_set[cursor.slot]
        while head != NO_LABEL and cursor.choice < len(facts) * choices:
            job, line = cursor.choice // choices, cursor.choice % choices
            placed, stays = old.states[head].placed, line == len(shop.lines)
            if stays:
                line = shop.jobs[job].earlier_line
            is_open = line != NO_LINE and not placed >> job & 1
            if is_open and shop.on_line[line, job].processing < math.inf:
                left = unplaced(shop, facts, placed | 1 << job, line)
                if cursor.source == NO_LABEL:
                    cursor.source = head if left.can_all_run else NO_LABEL
                    cursor.first = cursor.count
                while cursor.source != NO_LABEL:
                    if (spent > effort) | (cursor.count == len(new.states)):
                        return spent
                    source, at = cursor.source, cursor.count
                    cursor.source = old.states[source].next
                    spent += _LABEL_EFFORT
                    if _append(shop, facts, old, source, new, at, job, line, stays):
                        earliness_and_end = bound_rest(shop, facts, new.states[at], rest)
                        spent += _BOUND_EFFORT_PER_JOB * len(facts)
                        if _is_within(limits, new, at, rest, earliness_and_end):
                            spent += _RIVAL_EFFORT * min(at - cursor.first, _MOST_RIVALS)
                            cursor.count = _admit(shop, limits, new, cursor.first, at, left)
                if cursor.first < cursor.count:
                    _link(new, cursor.first, cursor.count)
            cursor.choice += 1
        cursor.slot, cursor.choice = cursor.slot + 1, 0
        spent += _SLOT_EFFORT
    return spent
