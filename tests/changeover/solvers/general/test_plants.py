"""Solving plants: fixed jobs, forbidden changeovers, and which methods take them."""

from random import Random

import numpy as np
import pytest

from changeover import Instance, Line, evaluate, generate, solve
from changeover._model import generate_orders
from changeover._solvers.core.rules import RULES
from tests.changeover.shops import random_general_shop
from tests.support.sheets import refused

TWO_LINES = Instance(
    [1, 2, 3], np.ones((3, 3)), ids=[*"ABC"], lines=[Line("X"), Line("Y", processing=[1, None, 1])]
)


@pytest.mark.parametrize("seed", range(6))
def test_fixed_jobs_stay_put_and_no_rule_does_better(seed):
    shop, goal = random_general_shop(Random(seed), 60, 4), "weighted_lateness, total_setup"

    def merit(result):
        figures = shop.figures(shop.plan_of(result.schedule))
        return figures["forbidden"], figures["weighted_lateness"], figures["total_setup"]

    best = solve(shop.instance, minimize=goal, iterations=30, **shop.fixed)
    rules = [solve(shop.instance, minimize=goal, method=rule, **shop.fixed) for rule in RULES]
    assert merit(best) <= min(map(merit, rules))
    again = solve(shop.instance, minimize=goal, iterations=1, start_from=best.lines, **shop.fixed)
    assert merit(again) <= merit(best)


@pytest.mark.parametrize("families", [80, 20])
@pytest.mark.parametrize("goal", ["total_completion", "max_earliness", "late_jobs, total_setup"])
def test_a_plan_is_found_though_most_changeovers_are_forbidden(goal, families):
    random, names = np.random.default_rng(1), [*map(str, range(families))]
    setup = np.where(
        random.random((families,) * 2) < 0.85, np.inf, random.integers(20, size=families)
    )
    tour = random.permutation(families)
    setup[tour, tour], setup[tour[:-1], tour[1:]] = 0, 30
    paper = generate(80)
    instance = Instance(
        paper.processing, setup, paper.due, families=names * (80 // families), family_names=names
    )
    assert solve(instance, minimize=goal, iterations=600).schedule.forbidden_changeovers == []


def test_a_plan_that_must_use_a_forbidden_changeover_says_so():
    instance = Instance([1, 2], [[0, None], [None, 0]], ids=[*"AB"])
    result = solve(instance, minimize="total_completion")
    assert (result.optimal, result.stop_reason, result.lower_bound) == (False, "finished", 0)
    assert result.schedule.forbidden_changeovers == [("A", "B")]
    assert "from 'A' to 'B'. No plan without any exists." in result.notes[0]


def test_least_changeover_is_proved_with_a_first_and_a_last_job():
    week = generate_orders(150, 30, 2, 1)
    fixed = {"first": ["J7", "J3"], "last": ["J9"]}
    result = solve(week, minimize="total_setup", iterations=10**5, **fixed)
    assert (result.optimal, result.sequence[:2], result.sequence[-1]) == (True, ["J7", "J3"], "J9")
    assert result.objective == evaluate(week, result.sequence).total_setup


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"first": ["A"]}, "first: 'A' could run on 'X', 'Y'; say on which line"),
        ({"first": {"Y": ["B"]}}, "first: 'B' cannot run on 'Y', only on 'X'"),
        ({"last": {"Z": ["B"]}}, "last: there is no line 'Z'"),
        ({"first": ["B"], "last": ["B"]}, "'B' is fixed twice"),
        ({"first": {"X": ["A"], "Y": ["A"]}}, "'A' is given twice"),
        ({"first": "B"}, "first: expected a list of job ids"),
        ({"method": "tabu"}, "'tabu' does not handle several lines; use method 'auto'"),
    ],
)
def test_what_cannot_be_done_is_refused(options, message):
    with refused(message):
        solve(TWO_LINES, **options)
