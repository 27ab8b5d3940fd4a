"""`auto` and `exact`, through the public function."""

import threading

import numpy as np
import pytest
from hypothesis import given

from changeover import Instance, evaluate, generate, solve
from changeover._solvers.compiling.kernel_cache import compiling
from changeover._solvers.core.loading import load_method
from tests.changeover import oracle


def plant(jobs, families, seed=0):
    random = np.random.default_rng(seed)
    member, table = random.integers(0, families, jobs), random.integers(10, 200, (families,) * 2)
    np.fill_diagonal(table, 0)
    processing = random.integers(10, 180, jobs)
    due = random.integers(0, processing.sum(), jobs)
    return Instance(processing, table[np.ix_(member, member)], due)


def route(stops, seed=0):
    points = np.random.default_rng(seed).random((stops + 1, 2)) * 100
    distance = np.linalg.norm(points[:, None] - points, axis=2).round()
    return Instance(np.zeros(stops), distance[1:, 1:], initial_setup=distance[0, 1:])


def scaled(instance, factor):
    due = factor * instance.due
    initial = factor * instance.initial_setup
    return Instance(
        factor * instance.processing, factor * instance.setup, due, initial_setup=initial
    )


KINDS = {"paper": generate(120, due_range=2), "plant": plant(80, 8), "route": route(70)}


@pytest.mark.parametrize("method", ["auto", "exact"])
@oracle.examples(120)
@given(oracle.instances(), oracle.weights())
def test_small_instances_are_solved_and_proved(method, instance, weights):
    alpha, beta = weights
    result = solve(instance, alpha=alpha, beta=beta, method=method, iterations=5000)
    optimum = oracle.optimum(instance, alpha, beta)
    assert result.objective == pytest.approx(optimum, rel=1e-12, abs=0)
    assert (result.optimal, result.stop_reason, result.gap) == (True, "optimal", 0)
    assert all(point.lower_bound <= optimum * (1 + 1e-12) for point in result.trace)


def test_the_default_method_is_auto_and_proves_thirty_jobs():
    result = solve(generate(30, due_range=2), alpha=0.25, iterations=20_000)
    assert (result.method, result.optimal) == ("auto", True)


def test_two_threads_prove_the_same_optimum():
    instance = generate(35, due_range=2, seed=5)
    one, two = (solve(instance, alpha=0.25, threads=count, iterations=20_000) for count in (1, 2))
    assert one.optimal
    assert (two.optimal, two.objective) == (True, one.objective)


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("kind", KINDS)
def test_a_seed_and_an_iteration_budget_repeat_exactly(kind, threads):
    def course():
        result = solve(KINDS[kind], seed=7, iterations=120, threads=threads)
        assert result.stop_reason == "iterations"
        return result.sequence, [(point.objective, point.lower_bound) for point in result.trace]

    assert course() == course()


@pytest.mark.parametrize("kind", KINDS)
def test_the_unit_of_time_does_not_matter(kind):
    plain = solve(KINDS[kind], iterations=150)
    # Scaling by a power of two rounds nothing, so any constant with a unit would show.
    assert solve(scaled(KINDS[kind], 2**-7), iterations=150).sequence == plain.sequence
    for factor in (60, 0.01):
        result = solve(scaled(KINDS[kind], factor), iterations=150)
        assert result.objective / factor == pytest.approx(plain.objective, rel=0.005)


@pytest.mark.parametrize("kind", KINDS)
def test_auto_is_never_worse_than_neh_and_soon_better(kind):
    neh = solve(KINDS[kind], method="neh")
    assert solve(KINDS[kind], iterations=1).objective <= neh.objective
    longer = solve(KINDS[kind], iterations=200)
    assert longer.objective < neh.objective
    assert longer.lower_bound > neh.lower_bound


def test_a_starting_sequence_is_never_lost():
    good = solve(KINDS["plant"], iterations=300)
    resumed = solve(KINDS["plant"], iterations=1, start_from=good.sequence)
    assert resumed.trace[0].objective == evaluate(KINDS["plant"], good.sequence).objective()
    assert resumed.objective <= good.objective


def test_the_wanted_gap_ends_the_solve():
    result = solve(KINDS["paper"], gap=0.005, iterations=60_000)
    assert (result.stop_reason, result.optimal) == ("gap", False)
    assert 0 < result.gap <= 0.005 < solve(KINDS["paper"], iterations=1).gap


@pytest.mark.parametrize("threads", [1, 2])
def test_a_cancel_keeps_the_best_so_far(threads):
    stop, seen = threading.Event(), []

    def watch(progress):
        if progress.phase == "solving":
            seen.append(progress.objective)
        if len(set(seen)) >= 4:
            stop.set()

    result = solve(plant(300, 12), time_limit=200, threads=threads, on_progress=watch, stop=stop)
    assert (result.stop_reason, result.objective) == ("cancelled", seen[-1])
    assert seen == sorted(seen, reverse=True)


def test_exact_without_enough_memory_returns_its_best_and_a_bound():
    instance = plant(36, 5)
    optimum = solve(instance, method="exact", iterations=100_000)
    result = solve(instance, method="exact", iterations=100_000, proof_memory=1)
    assert (result.stop_reason, result.optimal, optimum.optimal) == ("memory_limit", False, True)
    assert 0 < result.lower_bound < optimum.objective <= result.objective
    assert "memory" in result.notes[0]


@pytest.mark.slow
def test_an_instance_too_large_for_paths_still_gets_a_bound_that_branches():
    instance = generate(2100, due_range=2)
    result = solve(instance, alpha=0.25, method="exact", iterations=100_000)
    assert result.stop_reason == "memory_limit"
    assert solve(instance, alpha=0.25, method="spt").lower_bound < result.lower_bound
    assert result.gap < 0.002


def test_nothing_is_compiled_on_the_clock():
    load_method("auto")
    compiled = []
    with compiling(lambda: compiled.append(True)):
        for instance in (*KINDS.values(), plant(20, 4), route(25)):
            solve(instance, method="exact", iterations=300)
    assert not compiled
