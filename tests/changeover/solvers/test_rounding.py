"""Proofs against enumeration in exact fractions, where rounding is at its worst.

The times are decimals, and the maximum earliness is tiny beside the due dates. So it is the
difference of two large numbers, and has their rounding errors.
"""

import random
from fractions import Fraction
from functools import cached_property
from itertools import accumulate, pairwise, permutations

import numpy as np
import pytest

from changeover import Instance, evaluate, frontier, solve
from changeover._solvers.compiling.decorators import kernel
from changeover._solvers.completion.proof.assignment_branch import AssignmentBranch
from changeover._solvers.completion.search.descent import descend, new_worklist
from changeover._solvers.completion.search.landscape import landscape_of
from changeover._solvers.completion.search.tour import new_tour
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.work import run_to_end
from tests.changeover.solvers.completion.proving import prove, take_the_long_way
from tests.releases.record import TINY_EARLINESS

pytestmark = pytest.mark.slow

WEIGHTS = [("0", "1"), ("0", "0.7"), ("0.001", "100"), ("0.0000001", "1"), ("0.3", "0.7")]


class Case:
    """The times are drawn as whole numbers of `unit`. Four decimals are off the solver's grid."""

    def __init__(self, seed):
        draw = random.Random(seed)
        jobs, size = draw.randint(3, 6), draw.choice([10**3, 10**5, 10**8])
        self.unit = Fraction(1, draw.choice([10, 10, 100, 1000, 10_000]))
        self.weights = tuple(map(Fraction, draw.choice(WEIGHTS)))
        spread = draw.choice([0, 3, size])
        self.processing = [size + 1 + draw.randint(0, spread) for _ in range(jobs)]
        self.setup = [[draw.randint(0, 6) for _ in range(jobs)] for _ in range(jobs)]
        order = draw.sample(range(jobs), jobs)
        self.due = [None] * jobs
        for position in {jobs - 1, *draw.sample(range(jobs), draw.randint(0, 2))}:
            self.due[order[position]] = self.ends(order)[position] + draw.randint(0, 12)
        self.instance = Instance(
            self.floats(self.processing), [*map(self.floats, self.setup)], self.floats(self.due)
        )

    def floats(self, times):
        return [time and float(time * self.unit) for time in times]

    def ends(self, order):
        setups = [0, *(self.setup[a][b] for a, b in pairwise(order))]
        return [*accumulate(s + self.processing[j] for s, j in zip(setups, order, strict=True))]

    def point(self, order):
        ends = self.ends(order)
        early = [(self.due[job] or 0) - end for job, end in zip(order, ends, strict=True)]
        return sum(ends) * self.unit, max(0, *early) * self.unit

    def cost(self, order):
        return sum(w * figure for w, figure in zip(self.weights, self.point(order), strict=True))

    @cached_property
    def ranked(self):
        """One order for each cost, the best first."""
        by_cost = {self.cost(order): order for order in permutations(range(len(self.due)))}
        return [by_cost[cost] for cost in sorted(by_cost)]

    @cached_property
    def highest_valid_bound(self):
        """The optimum, and a few units in the last place of the numbers that it comes from."""
        optimum = self.cost(self.ranked[0])
        latest_due = max(filter(None, self.due)) * self.unit
        return optimum + (optimum + self.weights[1] * latest_due) * Fraction(1, 10**15)


@pytest.mark.parametrize(
    "way", ["short", pytest.param("long", marks=pytest.mark.early), "assignment"]
)
def test_the_proof_never_closes_on_a_runner_up(way, monkeypatch):
    if way == "long":
        take_the_long_way(monkeypatch)
    options = {"stage": AssignmentBranch, "steps": 60} if way == "assignment" else {}
    for seed in range(40 if way == "long" else 100):
        case = Case(seed)
        for start in case.ranked[1:3]:
            objective, bounds = prove(case.instance, *map(float, case.weights), start, **options)
            assert max(bounds) <= case.highest_valid_bound, seed
            assert way == "assignment" or bounds[-1] == objective, seed


@pytest.mark.parametrize(
    ("method", "cases"), [("exact", 100), ("auto", 50), ("spt", 150), ("mip", 12), ("mip-paper", 8)]
)
def test_no_method_claims_more_than_is_true(method, cases):
    proofs = 0
    for seed in range(1000, 1000 + cases):
        case = Case(seed)
        alpha, beta = map(float, case.weights)
        runner_up = [case.instance.ids[job] for job in case.ranked[:2][-1]]
        options = {} if method == "spt" else {"start_from": runner_up}
        result = solve(case.instance, alpha=alpha, beta=beta, method=method, **options)
        assert result.lower_bound <= case.highest_valid_bound, seed
        proofs += result.optimal
    assert proofs == cases or method not in ("exact", "auto")


@pytest.mark.parametrize("seed", range(2000, 2040, 10))
def test_an_exact_frontier_has_every_point(seed):
    for case in map(Case, range(seed, seed + 10)):
        expected = []
        for point in sorted(map(case.point, permutations(range(len(case.due))))):
            if not expected or point[1] < expected[-1][1]:
                expected.append(point)
        found = frontier(case.instance, time_limit=200)
        assert found.exact
        assert [case.point(each.order.tolist()) for each in found.schedules] == expected


def test_a_frontier_is_not_exact_where_times_differ_by_no_more_than_rounding():
    instance = Instance([1e13, 1e13], [[0, 0.01], [0.02, 0]], [2e13 + 1, 2e13 + 1])
    found = frontier(instance, time_limit=200)
    assert not found.exact
    assert found.solve_seconds < 200


def test_a_descent_does_not_go_round_in_circles_on_gains_that_are_rounding():
    jobs, callable_descend = 12, kernel(descend.py_func)
    for seed in range(600):
        draw = np.random.default_rng(seed)
        setup, processing = draw.integers(0, 4, (jobs, jobs)), draw.integers(500, 1500, jobs)
        due = [(processing.sum() + 40) / 10, *[None] * (jobs - 1)]
        problem = problem_of(Instance(processing / 10, setup / 10, due), 0.0, 1.0)
        order, worklist = draw.permutation(jobs), new_worklist(jobs)
        landscape = run_to_end(landscape_of(problem, order))
        worklist.jobs[:], worklist.listed[:], worklist.size[0] = range(jobs + 1), True, jobs + 1
        callable_descend(landscape, new_tour(landscape, order), worklist, 10**7)
        assert worklist.size[0] == 0, seed


def test_a_job_that_ends_on_its_due_date_is_neither_early_nor_late():
    for times, due in (([0.1, 0.7], 0.8), ([0.1, 0.2], 0.3)):
        schedule = evaluate(Instance(times, np.zeros((2, 2)), [None, due]))
        assert schedule.makespan != due
        assert (schedule.max_earliness, schedule.late_jobs) == (0, 0)


def test_the_proof_that_release_0_1_0_got_wrong():
    result = solve(TINY_EARLINESS, alpha=0, method="exact", iterations=10)
    assert (result.objective, result.lower_bound, result.optimal) == (0, 0, True)
