"""What families and identical jobs allow, against enumeration in exact fractions."""

import random
from fractions import Fraction
from itertools import combinations, permutations

import numpy as np
import pytest

from changeover import Instance, Schedule, solve
from changeover._model.rounding import relative_error
from changeover._solvers.completion.bounds.chains import chains_of
from changeover._solvers.completion.bounds.twins import twin_groups
from changeover._solvers.completion.proof.family_bound import FamilyBound
from changeover._solvers.completion.search.family_beam import FamilyBeam
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.work import run_to_end
from tests.changeover.solvers.completion.proving import prove, take_the_long_way
from tests.changeover.solvers.completion.test_auto import plant

pytestmark = pytest.mark.slow

WEIGHTS = [("1", "0"), ("0.5", "0.5"), ("0.75", "0.25"), ("0.25", "0.75"), ("0.3", "0.7")]
WEIGHTS += [("0.1", "0.3"), ("0.001", "100")]


class Case:
    """Decimal times in families. A short job can be a short cut, and a family's own setup long."""

    def __init__(self, seed, weights=WEIGHTS, most_families=4):
        draw = random.Random(seed)
        jobs, families = draw.randint(2, 6), draw.randint(1, most_families)
        self.unit = Fraction(1, draw.choice([1, 10, 10_000]))
        self.weights = tuple(map(Fraction, draw.choice(weights)))
        self.family = [draw.randrange(families) for _ in range(jobs)]
        # The last row is for the start.
        self.setup = [draw.choices([0, 1, 3, 40], k=families) for _ in range(families + 1)]
        longest, offset = draw.choice([1, 3, 30]), draw.choice([0, 0, 10**8])
        self.processing = [offset + draw.randint(0, longest) for _ in range(jobs)]
        latest = draw.choice([1, 2]) * sum(self.processing) + 20
        self.due = draw.choices(
            [draw.randint(0, latest) for _ in range(draw.choice([2, 9]))], k=jobs
        )
        *table, initial = ([row[family] for family in self.family] for row in self.setup)
        self.instance = Instance(
            self.floats(self.processing),
            [self.floats(table[family]) for family in self.family],
            self.floats(self.due),
            initial_setup=self.floats(initial),
        )
        self.problem = problem_of(self.instance, *map(float, self.weights))
        self.ranked = sorted(permutations(range(jobs)), key=self.cost)
        self.optimum = self.cost(self.ranked[0])
        # The rounding that "optimal" allows for.
        latest_due = self.weights[1] * max(self.due) * self.unit
        self.error = (4 * self.optimum + latest_due) * Fraction(relative_error(jobs))

    def floats(self, times):
        return [float(time * self.unit) for time in times]

    def cost(self, order):
        clock = total = earliness = 0
        for before, job in zip([-1, *(self.family[x] for x in order)], order, strict=False):
            clock += self.setup[before][self.family[job]] + self.processing[job]
            total, earliness = total + clock, max(earliness, self.due[job] - clock)
        return (self.weights[0] * total + self.weights[1] * earliness) * self.unit


def test_the_bound_for_families_never_exceeds_the_optimum_and_often_meets_it():
    met = raised = 0
    for seed in range(600):
        case = Case(seed)
        worst = Schedule(case.instance, np.array(case.ranked[-1]))
        bound = FamilyBound(case.problem, run_to_end(twin_groups(case.problem)))
        run_to_end(bound.bound_completion(worst.total_completion))
        first = bound.bound
        run_to_end(bound.bound_earliness(worst.order, worst.total_completion))
        assert Fraction(bound.bound) <= case.optimum, seed
        met += bound.bound >= 0.999 * case.optimum
        raised += bound.bound > first
    assert min(met, raised) > 100


def test_a_beam_with_room_for_everything_finds_the_least_total_completion():
    for seed in range(100):
        case = Case(seed, [("1", "0")])
        chains, jobs = chains_of(case.problem, run_to_end(twin_groups(case.problem)), np.arange(0))
        draw = np.random.default_rng(seed)
        beam = FamilyBeam(chains, draw.random(len(jobs)))
        run_to_end(beam.prepare())
        wide, narrow = (jobs[run_to_end(beam.search(width, 0.0, draw))] for width in (100, 1))
        assert case.cost(wide.tolist()) == case.optimum, seed
        assert sorted(narrow) == sorted(jobs)


@pytest.mark.parametrize("way", ["short", "long"])
def test_ordering_twins_keeps_an_optimum_also_where_only_earliness_counts(way, monkeypatch):
    if way == "long":
        take_the_long_way(monkeypatch)
    for seed in range(200 if way == "short" else 40):
        case = Case(seed, [("0", "1"), ("0", "0.7"), ("0.001", "100"), ("0.5", "0.5")])
        start = next((x for x in case.ranked if case.cost(x) > case.optimum), case.ranked[0])
        objective, bounds = prove(case.instance, *map(float, case.weights), start)
        assert max(bounds) == objective <= case.optimum + case.error, seed


def test_twins_are_exactly_the_jobs_that_can_trade_places():
    draw = np.random.default_rng(0)
    for _ in range(300):
        setup, initial = draw.integers(0, 2, (4, 4)) * (1 - np.eye(4)), draw.random(4) < 0.2
        instance = Instance(np.ones(4), setup, initial_setup=1.0 * initial)
        group = run_to_end(twin_groups(problem_of(instance, 1, 1)))
        for pair in combinations(range(4), 2):
            traded = np.arange(4)
            traded[[*pair]] = pair[::-1]
            is_same = (setup[np.ix_(traded, traded)] == setup).all()
            is_same &= (initial[traded] == initial).all()
            assert (group[pair[0]] == group[pair[1]]) == is_same


@pytest.mark.parametrize("alpha", [0, 0.02, 0.5])
def test_forty_jobs_of_four_kinds_are_proved(alpha):
    kind = np.arange(40) % 4
    setup = np.array([[2, 0, 4, 1], [3, 0, 4, 0], [2, 2, 1, 5], [1, 4, 0, 0]])[np.ix_(kind, kind)]
    instance = Instance(np.array([1, 4, 4, 2])[kind], setup, np.array([8, 15, 290, 21])[kind])
    assert solve(instance, alpha=alpha, iterations=1500).optimal


def test_a_plant_gets_a_close_gap():
    assert solve(plant(300, 20), iterations=1000).gap < 0.01
