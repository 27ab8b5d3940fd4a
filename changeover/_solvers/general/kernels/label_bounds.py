"""What the jobs that a partial plan leaves must add to each term."""

from changeover._model.checks import Times
from changeover._solvers.compiling.arithmetic import fast_max
from changeover._solvers.compiling.decorators import inner_kernel
from changeover._solvers.general.kernels.costs import AT, earliness_of, lateness_of
from changeover._solvers.general.kernels.shop import Record, Records, Shop


@inner_kernel
def bound_rest(shop: Shop, facts: Records, label: Record, rest: Times) -> float:
    """Put in `rest` the least that each sum still rises by, and the least of each maximum.

    Each job is taken as if it ran next. On the last line all of them must also run in some order,
    and the classic rules bound that. Times are taken a little low, for their rounding.

    Returns the least that the maximum earliness and the makespan can add up to.
    """
    is_last_line = label.line == len(shop.lines) - 1
    low = 1 - shop.relative_error
    start = label.work + shop.periods[label.line, label.period].closed_for
    completion = weighted_completion = lateness = weighted_lateness = late_jobs = setup = 0.0
    max_lateness = makespan = after = earliness_and_end = 0.0
    by_due = by_time = by_ratio = latest = start
    ordered_completion = ordered_weighted = ordered_lateness = 0.0
    lightest, shortest = 1e300, 0
    for rank in range(len(facts)):
        job = facts[rank].by_ratio
        if is_last_line and not label.placed >> job & 1:
            by_ratio += facts[job].least_time
            ordered_weighted += shop.jobs[job].weight * by_ratio
        job = facts[rank].by_slack
        if is_last_line and not label.placed >> job & 1:
            earliness_and_end = fast_max(
                earliness_and_end, earliness_of(shop.jobs[job], 0.0) + after
            )
            after += facts[job].least_time
        job = facts[rank].by_due
        if label.placed >> job & 1:
            continue
        record, fact = shop.jobs[job], facts[job]
        end = low * fast_max(fact.least_end, start + fact.least_time if is_last_line else 0.0)
        late = lateness_of(record, end)
        completion += end
        weighted_completion += record.weight * end
        lateness += late
        weighted_lateness += record.weight * late
        late_jobs += late > 0
        setup += fact.least_setup
        max_lateness, makespan = fast_max(max_lateness, late), fast_max(makespan, end)
        if is_last_line:
            while label.placed >> facts[shortest].by_time & 1:
                shortest += 1
            by_time += facts[facts[shortest].by_time].least_time
            by_due += fact.least_time
            latest += fact.most_time
            shortest += 1
            ordered_completion += by_time
            ordered_lateness += lateness_of(record, low * by_time)
            max_lateness = fast_max(max_lateness, lateness_of(record, low * by_due))
            makespan = fast_max(makespan, low * by_due)
            lightest = -fast_max(-lightest, -record.weight)
    more_lateness = fast_max(fast_max(ordered_lateness, max_lateness) - lateness, 0.0)
    rest[AT.total_completion] = fast_max(completion, low * ordered_completion)
    rest[AT.weighted_completion] = fast_max(weighted_completion, low * ordered_weighted)
    rest[AT.total_lateness] = lateness + more_lateness
    rest[AT.weighted_lateness] = weighted_lateness + lightest * more_lateness
    rest[AT.late_jobs] = fast_max(late_jobs, 1.0 * (max_lateness > 0))
    rest[AT.total_setup], rest[AT.max_lateness], rest[AT.makespan] = setup, max_lateness, makespan
    earliness_and_end *= 1 - 3 * shop.relative_error
    rest[AT.max_earliness] = fast_max(earliness_and_end - latest, 0.0) if shop.never_pauses else 0.0
    return earliness_and_end
