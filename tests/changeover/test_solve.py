"""Settings, progress, stopping and results, whatever the method."""

import math
import subprocess
import sys
import threading
from itertools import pairwise

import numpy as np
import pytest

import changeover
from changeover import InputError, Instance, generate, methods, solve
from changeover._solvers.core.options import SolveOptions
from changeover._solvers.core.task import Task


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({}, (0.5, 0.5)),
        ({"alpha": 0.7}, (0.7, 0.3)),
        ({"beta": 1}, (0, 1)),
        ({"alpha": 3, "beta": 0}, (3, 0)),
    ],
)
def test_weights(given, expected):
    result = solve(generate(3), method="spt", **given)
    assert (result.alpha, result.beta) == expected
    assert result.objective == result.schedule.objective(*expected)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"alpha": 0, "beta": 0}, "at least one must be above 0"),
        ({"alpha": 2}, "alpha: 2 is above 1, so give both"),
        ({"beta": -1}, "beta: -1 is not a number of 0 or more"),
        ({"alpha": math.nan}, "alpha: NaN is not"),
        ({"method": "taboo"}, "Did you mean 'tabu'"),
        ({"time_limit": 0}, "time_limit: must be above 0"),
        ({"time_limit": "5"}, "time_limit: '5' is not"),
        ({"seed": 2**32}, "seed: 4294967296 is not a whole number"),
        ({"threads": 0}, "threads: 0 is not"),
        ({"gap": 1}, "write 1% as 0.01"),
        ({"iterations": 5}, "takes no iteration budget"),
        ({"start_from": ["J1", "J2"]}, "builds its own schedule"),
        ({"method": "mip", "start_from": ["J1"]}, "start_from: leaves out 'J2'"),
    ],
)
def test_bad_settings_are_refused(settings, message):
    with pytest.raises(InputError, match=message):
        solve(generate(2), **{"method": "spt"} | settings)


def test_a_path_in_place_of_an_instance_is_refused():
    with pytest.raises(InputError, match="read_instance"):
        solve("week-12.json")


@pytest.mark.parametrize("method", methods())
def test_one_job_is_optimal(method):
    result = solve(Instance([4], [[0]], [10], initial_setup=[2]), method=method)
    assert (result.sequence, result.objective) == (["J1"], 0.5 * 6 + 0.5 * 4)
    assert (result.optimal, result.stop_reason, result.gap) == (True, "optimal", 0)


@pytest.mark.parametrize("method", methods())
def test_all_times_zero(method):
    result = solve(Instance([0, 0, 0], np.zeros((3, 3)), [0, 0, 0]), method=method)
    assert (result.objective, result.gap, result.optimal) == (0, 0, True)


@pytest.mark.parametrize("method", methods())
def test_a_solve_cancelled_before_it_began_still_has_a_schedule(method):
    instance, stop = generate(30), threading.Event()
    stop.set()
    result = solve(instance, method=method, stop=stop)
    assert sorted(result.sequence) == sorted(instance.ids)
    assert 0 < result.lower_bound < result.objective


def test_progress_and_trace_only_improve_and_end_at_the_result():
    heard = []
    result = solve(generate(40), method="random", on_progress=heard.append)
    solving = [progress for progress in heard if progress.phase == "solving"]
    assert len(solving) > 1
    assert [p.objective for p in solving] == [point.objective for point in result.trace]
    assert all(a.objective > b.objective and a.seconds <= b.seconds for a, b in pairwise(solving))
    assert (solving[-1].schedule, solving[-1].gap) == (result.schedule, result.gap)
    assert result.gap == (result.objective - result.lower_bound) / result.objective
    assert (result.stop_reason, result.optimal) == ("finished", False)


def test_a_long_trace_is_thinned_but_keeps_both_ends():
    task = Task(generate(5), SolveOptions().settings(5))
    task.offer(np.arange(5))
    for step in range(1, 3001):
        task.raise_bound(step / 100)
    trace = task.result().trace
    assert len(trace) <= 1000
    assert (trace[0].lower_bound, trace[-1].lower_bound) == (0, 30)


def test_the_rules_load_no_heavy_package():
    script = (
        "import changeover, sys\n"
        "for rule in ('spt', 'edd', 'mst', 'sst'):\n"
        "    changeover.solve(changeover.generate(5), method=rule)\n"
        "print(*{'numba', 'pulp', 'highspy', 'sqlalchemy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""


def test_the_public_names_stay():
    names = "Calendar InputError Instance Progress Result Schedule evaluate generate methods "
    names += "read_instance solve write_instance"
    assert all(name in changeover.__all__ and hasattr(changeover, name) for name in names.split())


@pytest.mark.parametrize("method", changeover.methods())
def test_under_the_papers_goal_an_overdue_job_is_like_one_without_a_due_date(method):
    def solved(due):
        instance = changeover.Instance(
            [5, 9, 2, 7], np.arange(16).reshape(4, 4), [due, 40, due, 30]
        )
        return changeover.solve(instance, method=method, alpha=0.1)

    overdue, undated = solved(-500), solved(None)
    assert overdue.schedule.max_lateness > 500
    assert overdue.lower_bound <= solved(0).objective == overdue.objective
    assert not undated.optimal or (overdue.optimal and overdue.objective == undated.objective)
