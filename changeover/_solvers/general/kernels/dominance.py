"""Whether one label makes another needless, when both have the same jobs, line and last job.

For each term it bounds how much more the one can end with than the other, if the same jobs follow
both in the same order. Those jobs all shift by the same time, unless a line waits or closes.
"""

from typing import NamedTuple

from changeover._model.checks import Times
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import inline_kernel, inner_kernel
from changeover._solvers.general.kernels.costs import AT, earliness_of
from changeover._solvers.general.kernels.labels import Labels, Limits
from changeover._solvers.general.kernels.shop import Records, Shop

# It stands for a delay without limit. Infinity would not do, as 0 times it is not 0.
_LONG_DELAY = 1e150


class Unplaced(NamedTuple):
    """Sums over the jobs that are left, and over those of them that have a due date.

    `can_all_run` is false if one of them needs an earlier line.
    """

    jobs: float
    weight: float
    dated_jobs: float
    dated_weight: float
    latest_early_start: float
    can_all_run: bool


@inline_kernel
def unplaced(shop: Shop, facts: Records, placed: int, line: int) -> Unplaced:
    jobs = weight = dated_jobs = dated_weight = latest_early_start = 0.0
    can_all_run = True
    for job in range(len(facts)):
        if not placed >> job & 1:
            record = shop.jobs[job]
            can_all_run &= facts[job].last_line >= line
            is_dated = record.due < _LONG_DELAY
            jobs += 1
            weight += record.weight
            dated_jobs += is_dated
            dated_weight += is_dated * record.weight
            time = shop.on_line[line, job].processing + facts[job].least_setup
            latest_early_start = fast_max(latest_early_start, earliness_of(record, time))
    return Unplaced(jobs, weight, dated_jobs, dated_weight, latest_early_start, can_all_run)


@inner_kernel
def dominates(
    shop: Shop, limits: Limits, labels: Labels, one: int, other: int, left: Unplaced
) -> bool:
    this, that = labels.states[one], labels.states[other]
    these, those = labels.figures[one], labels.figures[other]
    shift = this.work - that.work
    # The most that a job which follows can be later, and earlier.
    later, earlier = fast_max(shift, 0.0), fast_max(-shift, 0.0)
    if shop.ever_closes:
        later = _LONG_DELAY * ((shift > 0) | (this.clock > that.clock))
        earlier = _LONG_DELAY * ((shift < 0) | (this.clock < that.clock))
    is_exact = shop.never_pauses & (this.line == len(shop.lines) - 1)
    each = shift if is_exact else later
    room = left.latest_early_start - this.clock * (1 - shop.relative_error)
    more_early = -fast_max(-earlier, those[AT.max_earliness] - room)
    # A job can stay only if its earlier place is after that of the last one that stays.
    bars_more = this.earlier_position > that.earlier_position
    for level in range(len(limits.factors)):
        factors = limits.factors[level]
        excess = factors[AT.total_completion] * each * left.jobs
        excess += factors[AT.weighted_completion] * each * left.weight
        excess += factors[AT.total_lateness] * left.dated_jobs * later
        excess += factors[AT.weighted_lateness] * left.dated_weight * later
        excess += factors[AT.late_jobs] * left.dated_jobs * (later > 0)
        excess += factors[AT.moved_jobs] * left.jobs * bars_more
        for term in range(AT.total_setup + 1):
            excess += factors[term] * (these[term] - those[term])
        excess += _of_maximum(factors, these, those, AT.max_lateness, later)
        excess += _of_maximum(factors, these, those, AT.max_earliness, fast_max(more_early, 0.0))
        if is_exact & (len(shop.lines) == 1):
            excess += factors[AT.makespan] * shift
        else:
            excess += _of_maximum(factors, these, those, AT.makespan, later)
        if excess > 0:
            return False
        if level >= limits.first_decisive and excess < -limits.margins[level]:
            return True
    return True


@inline_kernel
def _of_maximum(factors: Times, these: Times, those: Times, term: int, rise: float) -> float:
    return float(factors[term] * fast_max(these[term] - those[term], rise))
