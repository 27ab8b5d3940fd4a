"""Slow, obvious answers to compare the library with, and the instances to compare them on.

Nothing here uses the library's evaluator. An order is a list of job indices.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import permutations
from random import Random

from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st

from changeover import Instance

WEIGHTS = [(0.5, 0.5), (0.25, 0.75), (0.75, 0.25), (1.0, 0.0), (0.0, 1.0), (2.0, 7.0), (0.125, 8.0)]


def examples(count, shrinks=True):
    """Hypothesis settings that give the same examples on every run and every machine."""
    return settings(
        max_examples=count,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.explicit, Phase.generate, *[Phase.shrink] * shrinks],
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


TERMS = [
    *("total_completion", "weighted_completion", "total_lateness", "weighted_lateness"),
    *("max_lateness", "late_jobs", "max_earliness", "makespan", "total_setup"),
]


@dataclass
class Shop:
    """An instance in whole numbers, so that its optimum can be found without any rounding.

    `instance` has all of its times multiplied by `unit`, and its weights by `weight_unit`.
    """

    processing: list
    family: list
    setup: list
    initial: list
    due: list
    weight: list
    unit: float = 1
    weight_unit: float = 1

    @cached_property
    def instance(self):
        def scaled(values):
            return [None if value is None else value * self.unit for value in values]

        return Instance(
            scaled(self.processing),
            [*map(scaled, self.setup)],
            scaled(self.due),
            weight=[weight * self.weight_unit for weight in self.weight],
            initial_setup=scaled(self.initial),
            families=[*map(str, self.family)],
            family_names=[*map(str, range(len(self.setup)))],
        )

    def figures(self, order):
        """Each term of an order, in whole numbers."""
        clock, setups, ends = 0, 0, {}
        for before, job in zip((None, *order), order, strict=False):
            setup = (
                self.initial[job]
                if before is None
                else self.setup[self.family[before]][self.family[job]]
            )
            clock, setups = clock + setup + self.processing[job], setups + setup
            ends[job] = clock
        late = {job: end - self.due[job] for job, end in ends.items() if self.due[job] is not None}
        return {
            "total_completion": sum(ends.values()),
            "weighted_completion": sum(self.weight[job] * end for job, end in ends.items()),
            "total_lateness": sum(max(0, time) for time in late.values()),
            "weighted_lateness": sum(self.weight[job] * max(0, late[job]) for job in late),
            "max_lateness": max([0, *late.values()]),
            "late_jobs": sum(time > 0 for time in late.values()),
            "max_earliness": max([0, *(-time for time in late.values())]),
            "makespan": max(ends.values()),
            "total_setup": setups,
        }

    @cached_property
    def all_figures(self):
        distinct = {tuple(self.figures(x).items()) for x in permutations(range(len(self.due)))}
        return [dict(figures) for figures in distinct]

    def size_of(self, term):
        """What 1 in a whole figure stands for, as a fraction."""
        unit, weight_unit = (
            Fraction(x).limit_denominator(10**12) for x in (self.unit, self.weight_unit)
        )
        return 1 if term == "late_jobs" else unit * (weight_unit if "weighted" in term else 1)

    def objectives(self, figures, levels):
        return tuple(
            sum(
                Fraction(str(factor)) * self.size_of(term) * figures[term]
                for term, factor in level.items()
            )
            for level in levels
        )

    def optimum(self, levels):
        return min(self.objectives(figures, levels) for figures in self.all_figures)


def goal_text(levels):
    return ", ".join(
        " + ".join(f"{factor}*{term}" for term, factor in level.items()) for level in levels
    )


def goals(first=None):
    """Levels of terms with factors. The first level has the term `first`, if one is given."""
    factors = st.sampled_from([1, 1, 0.1, 2.5, 10])
    level = st.dictionaries(st.sampled_from(TERMS), factors, min_size=1, max_size=3)
    level = st.sampled_from(TERMS).map(lambda term: {term: 1}) | level
    leading = level if first is None else st.just({first: 1}) | level.map(lambda x: {first: 1} | x)
    later = st.lists(level, max_size=2)
    return st.builds(lambda one, more: [one, *more], leading, later).filter(
        lambda levels: all(x not in levels[:at] for at, x in enumerate(levels))
    )


@st.composite
def shops(draw, min_jobs=2, max_jobs=6):
    """With ties, zero times and weights, decimals, families and jobs without due dates.

    Hypothesis draws only a seed and the shape, as its own numbers would mostly be 0.
    """
    jobs, random = draw(st.integers(min_jobs, max_jobs)), Random(draw(st.integers(0, 2**32)))
    jobs = max(jobs, random.randint(min_jobs, max_jobs))
    families = random.choice([jobs, jobs, 2, 3])
    longest, setups = random.choice([30, 30, 3, 0]), random.choice([range(20), [0, 1, 200], [0, 1]])
    latest = random.choice([jobs * (longest + 8) // 2, jobs * (longest + 8), 10, 5000])
    return Shop(
        processing=[random.randint(0, longest) for _ in range(jobs)],
        family=[*range(jobs)] if families == jobs else random.choices(range(families), k=jobs),
        setup=[random.choices(setups, k=families) for _ in range(families)],
        initial=random.choices(setups, k=jobs),
        due=[random.randint(0, latest) if random.random() < 0.8 else None for _ in range(jobs)],
        weight=random.choices([0, 1, 1, 2, 7], k=jobs),
        unit=random.choice([1, 1, 0.1, 1 / 3, 0.001, 1e6]),
        weight_unit=random.choice([1, 1, 0.1]),
    )
