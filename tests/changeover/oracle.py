"""Slow, obvious answers to compare the library with, and the instances to compare them on.

Nothing here uses the library's evaluator. An order is a list of job indices.
"""

import math
import os
from itertools import permutations

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st

from changeover import Instance

WEIGHTS = [(0.5, 0.5), (0.25, 0.75), (0.75, 0.25), (1.0, 0.0), (0.0, 1.0), (2.0, 7.0), (0.125, 8.0)]


def examples(count):
    """Hypothesis settings that give the same examples on every run and every machine."""
    return settings(
        max_examples=math.ceil(count / 10) + 1 if os.environ.get("QUICK_TESTS") else count,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.explicit, Phase.generate, Phase.shrink],
        suppress_health_check=list(HealthCheck),
    )


def completion_times(instance, order):
    clock, ends, previous = 0.0, [], None
    for job in order:
        setup = instance.initial_setup[job] if previous is None else instance.setup[previous, job]
        clock += float(setup + instance.processing[job])
        ends.append(clock)
        previous = job
    return ends


def parts(instance, order):
    """Total completion time and maximum earliness of some or all of the jobs."""
    ends = completion_times(instance, order)
    early = [float(instance.due[job]) - end for job, end in zip(order, ends, strict=True)]
    return sum(ends), max([0.0, *(time for time in early if not math.isnan(time))])


def cost(instance, order, alpha, beta):
    total_completion, max_earliness = parts(instance, order)
    return alpha * total_completion + beta * max_earliness


def optimum(instance, alpha, beta):
    """The lowest cost of all n! orders."""
    return min(cost(instance, order, alpha, beta) for order in permutations(range(len(instance))))


def weights():
    return st.sampled_from(WEIGHTS)


@st.composite
def instances(draw, min_jobs=1, max_jobs=6, exact=False):
    """Small instances with ties, zeros, decimals, huge times, initial setups and missing due dates.

    Setups can break the triangle inequality, and due dates can be so late that idling would pay.
    With `exact`, no sum of times or cost under WEIGHTS is rounded, so ties stay ties.
    """
    jobs = draw(st.integers(min_jobs, max_jobs))
    unit = draw(st.sampled_from([1, 0.25, 2**30] if exact else [1, 1, 0.1, 1 / 3, 1e-9, 1e12]))
    processing = st.integers(0, draw(st.sampled_from([30, 100, 2, 0])))
    setup = draw(
        st.sampled_from(
            [
                st.integers(0, 19),
                st.sampled_from([0, 1, 200]),
                st.integers(0, 1),
                st.integers(0, 9) | st.just(10**6),
            ]
        )
    )
    due = st.integers(0, draw(st.sampled_from([40 * jobs, 10, 5000]))) | st.none()

    def times(values):
        drawn = draw(st.lists(values, min_size=jobs, max_size=jobs))
        return [None if value is None else value * unit for value in drawn]

    return Instance(
        times(processing),
        [times(setup) for _ in range(jobs)],
        times(due),
        initial_setup=times(setup) if draw(st.booleans()) else None,
    )
