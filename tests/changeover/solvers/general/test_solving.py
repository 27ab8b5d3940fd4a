"""What a user of the library can count on, whatever the goal."""

import subprocess
import sys
import threading
from dataclasses import replace

import numpy as np
import pytest

from changeover import InputError, Instance, generate, methods, solve
from changeover._model import generate_orders
from changeover._model.instance import changed
from changeover._solvers.core.rules import RULES
from changeover._solvers.general.proof import labelling
from tests.changeover.shops import TERMS

ON_TIME = "weighted_lateness, total_setup"
BOTH_KINDS = [generate_orders(80, 8, 2, 1), generate(40)]


def objectives(result):
    return [level.objective for level in result.levels]


@pytest.mark.parametrize("instance", BOTH_KINDS, ids=["families", "own setups"])
@pytest.mark.parametrize("threads", [1, 2])
def test_an_iteration_budget_repeats_exactly(instance, threads):
    first, second, other = (
        solve(instance, minimize=ON_TIME, iterations=60, threads=threads, seed=x) for x in (1, 1, 2)
    )
    assert (first.sequence, first.levels) == (second.sequence, second.levels)
    assert first.stop_reason == "iterations"
    assert other.sequence != first.sequence


@pytest.mark.parametrize("term", TERMS[1:])
def test_the_least_effort_is_no_worse_than_any_rule_or_the_start(term):
    instance, goal = generate_orders(300, 20, 1, 3), f"{term}, total_completion"
    quick = solve(
        instance, minimize=goal, time_limit=1e-9 if term == "makespan" else None, iterations=1
    )
    rules = [rule for rule in RULES if rule != "sst" or term != "makespan"]
    assert all(
        objectives(quick) <= objectives(solve(instance, minimize=goal, method=x)) for x in rules
    )
    good = solve(instance, minimize=goal, iterations=50)
    assert objectives(
        solve(instance, minimize=goal, iterations=1, start_from=good.sequence)
    ) <= objectives(good)


@pytest.mark.parametrize("instance", BOTH_KINDS, ids=["families", "own setups"])
def test_the_unit_of_time_does_not_change_the_plan(instance):
    scale = 1024  # a power of two rounds nothing
    (line,) = instance.lines
    times = {name: getattr(line, name) * scale for name in ("processing", "initial_setup", "setup")}
    in_other_unit = changed(instance, due=instance.due * scale, lines=(replace(line, **times),))
    plans = [
        solve(x, minimize="weighted_lateness, max_lateness", iterations=40).sequence
        for x in (instance, in_other_unit)
    ]
    assert plans[0] == plans[1]


def test_a_stop_keeps_the_best_plan_so_far():
    stop, seen = threading.Event(), []

    def stop_after_some(progress):
        seen.append(progress)
        if len(seen) > 6:
            stop.set()

    result = solve(
        generate_orders(500, 30, 1, 1),
        minimize=ON_TIME,
        time_limit=200,
        on_progress=stop_after_some,
        stop=stop,
    )
    assert (result.stop_reason, result.levels) == ("cancelled", seen[-1].levels)


def test_families_are_never_expanded():
    instance = generate_orders(2000, 10, 1, 1)
    solve(instance, minimize=ON_TIME, iterations=100)
    assert "setup" not in vars(instance)


def test_the_papers_solver_is_not_loaded():
    script = (
        "import sys, changeover as c; c.solve(c.generate(5), minimize='late_jobs');"
        "print(any('_solvers.completion' in name for name in sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"


def test_the_papers_goal_gets_its_own_solver_however_it_is_spelled():
    spelled = solve(
        generate(30), minimize="max_earliness*0.75 + .25 total_completion", iterations=30
    )
    weighted = solve(generate(30), alpha=0.25, iterations=30)
    assert (spelled.alpha, spelled.beta, spelled.sequence) == (0.25, 0.75, weighted.sequence)
    assert spelled.minimize == weighted.minimize == "0.25*total_completion + 0.75*max_earliness"


@pytest.mark.parametrize("method", sorted(set(methods()) - {"auto", "exact", *RULES}))
def test_a_method_that_cannot_take_the_goal_names_auto(method):
    with pytest.raises(InputError, match="use method 'auto'"):
        solve(generate(5), minimize="makespan", method=method)


def test_a_changeover_that_is_cheaper_by_way_of_another_family_is_found_and_proved():
    """Between any two of the first six families it pays to run the seventh, so it is split."""
    setup = np.full((7, 7), 100) * (1 - np.eye(7))
    setup[6, :6] = setup[:6, 6] = 1
    names = [*"ABCDEFG"]
    instance = Instance([5] * 70, setup, families=names * 10, family_names=names)
    result = solve(instance, minimize="total_setup", iterations=10**5)
    assert (result.objective, result.optimal) == (10, True)


def test_least_changeover_needs_branching_and_is_still_proved():
    random = np.random.default_rng(3)
    places = random.integers(0, 1000, (45, 2))
    setup = np.abs(places[:, None] - places).sum(axis=2) + random.integers(0, 20, (45, 45))
    instance = Instance([1] * 45, setup)
    proved, searched = (
        solve(instance, minimize="total_setup", method=x, iterations=10**5, seed=seed)
        for seed, x in enumerate(("exact", "auto"))
    )
    assert proved.optimal
    assert searched.optimal
    assert proved.objective == searched.objective


def test_fifteen_jobs_are_proved_for_terms_that_pull_against_each_other():
    result = solve(
        generate(15, 2),
        minimize="makespan + max_earliness + 20*late_jobs, total_lateness",
        iterations=10**4,
    )
    assert result.optimal


@pytest.mark.slow
def test_a_proof_that_runs_out_of_memory_claims_nothing(monkeypatch):
    monkeypatch.setattr(labelling, "_MOST_LABELS_A_STEP", 20)
    instance = generate(8, 2)
    result = solve(instance, minimize="total_lateness", method="exact", iterations=10**4)
    monkeypatch.undo()
    proved = solve(instance, minimize="total_lateness", method="exact")
    least = proved.objective
    assert proved.optimal
    assert (result.stop_reason, result.optimal) == ("memory_limit", False)
    assert 0 < result.lower_bound < least <= result.objective


HOST_WITH_HIGHS = """
import highspy, changeover

def host_solves():
    highs = highspy.Highs()
    highs.setOptionValue("threads", 4)
    highs.minimize(highs.addVariable(lb=1))
    return highs.getModelStatus() == highspy.HighsModelStatus.kOptimal

for _ in range(2):  # before the host has used HiGHS, and after
    assert changeover.solve(changeover.generate(40), minimize="total_setup", time_limit=60).optimal
    assert host_solves()
"""


@pytest.mark.slow
def test_a_program_can_still_choose_the_threads_of_its_own_highs():
    assert subprocess.run([sys.executable, "-c", HOST_WITH_HIGHS]).returncode == 0
