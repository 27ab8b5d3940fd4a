"""Both models against enumeration, and the child process that solves them."""

import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from fractions import Fraction

import highspy
import msgspec
import numpy as np
import pytest
from hypothesis import given

from changeover import InputError, Instance, generate, solve
from changeover._solvers.core.granularity import cost_grid
from changeover._solvers.core.options import SolveOptions
from changeover._solvers.core.problem import problem_of
from changeover._solvers.core.registry import METHODS
from changeover._solvers.core.task import Task
from changeover._solvers.mip import bound_checker, highs, process
from changeover._solvers.mip.messages import Finding, Request
from changeover._solvers.mip.scaling import scale_for_model
from tests.changeover.oracle import cost, examples, instances, optimum, weights

pytestmark = pytest.mark.slow

MIPS = ["mip", "mip-paper"]
MODELS = ["position_model", "paper_model"]
# Job 2 rinses the line: 1, 2, 3 needs no setup, though 1 to 3 takes 90.
RINSE = Instance([4, 6, 5], [[0, 0, 90], [40, 0, 0], [40, 40, 0]])
FAR_DUE = Instance([7, 12, 20], [[0, 1, 4], [2, 0, 3], [2, 1, 0]], [5, 30, 900])


@pytest.fixture(autouse=True)
def no_other_bound(monkeypatch):
    """Every bound and proof in these tests is then the model's own."""
    monkeypatch.setattr("changeover._solvers.core.running.simple_bound", lambda *_: 0.0)


@pytest.fixture
def in_process(monkeypatch):
    """The real HiGHS, without the start-up time of a child for each of many tiny models."""
    # HiGHS refuses a number of threads other than that of an earlier test.
    highspy.Highs.resetGlobalScheduler(True)

    @contextmanager
    def findings_of(request, _):
        findings = []
        highs.solve(request, findings.append)
        yield findings

    monkeypatch.setattr(bound_checker, "findings_of", findings_of)


@pytest.fixture
def children(monkeypatch):
    """The HiGHS processes that the test starts. None may outlive it."""
    started = []

    class Recorded(subprocess.Popen):
        def __init__(self, *args, **kwargs):
            super().__init__(*args, **kwargs)
            started.append(self)

    monkeypatch.setattr(subprocess, "Popen", Recorded)
    yield started
    assert started
    assert all(child.returncode is not None for child in started)


def from_file_order(instance, method, alpha=0.5, beta=0.5, **settings):
    """A poor warm start, so that the model has to find the optimum itself."""
    return solve(
        instance, method=method, alpha=alpha, beta=beta, start_from=instance.ids, **settings
    )


def request_for(model, instance, order):
    problem = problem_of(instance, 0.25, 0.75)
    return Request.of(model, problem, np.array(order), SolveOptions().settings(len(instance)))


@pytest.mark.parametrize("method", MIPS)
@examples(70)
@given(instance=instances(min_jobs=2, max_jobs=5), pair=weights())
def test_no_false_proof_and_no_invalid_bound(in_process, method, instance, pair):
    result = from_file_order(instance, method, *pair)
    best = optimum(instance, *pair)
    rounding = 1e-13 * max(best, np.nan_to_num(instance.due).max())
    assert result.lower_bound <= best + rounding
    if result.optimal or method == "mip":
        assert result.objective <= best + rounding
    assert result.optimal or result.notes


@pytest.mark.parametrize("method", MIPS)
@pytest.mark.parametrize("unit", [1, 60, 0.01, 1 / 7, 1e-12, 1e15])
def test_the_proof_does_not_depend_on_the_unit_of_time(in_process, method, unit):
    plain = generate(5, 2, seed=4)
    instance = Instance(plain.processing * unit, plain.setup * unit, plain.due * unit)
    result = from_file_order(instance, method, 0.75, 0.25)
    assert result.optimal
    assert result.objective == pytest.approx(optimum(plain, 0.75, 0.25) * unit, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    "instance",
    [
        RINSE,
        FAR_DUE,
        Instance([7, 12, 20], FAR_DUE.setup, [5, 30, 1e11]),
        Instance([9, 8, 7], [[0, 1e12, 3], [2, 0, 1e12], [1e12, 1, 0]], [30, 9, 20]),
        Instance([0, 0, 0], [[0, 5, 1], [2, 0, 9], [4, 1, 0]], initial_setup=[3, 1, 2]),
    ],
    ids=["shortcut", "far-due", "very-far-due", "placeholders", "no-processing"],
)
def test_mip_proves_awkward_instances(in_process, instance):
    result = from_file_order(instance, "mip", 0.25, 0.75)
    assert (result.optimal, result.objective) == (True, optimum(instance, 0.25, 0.75))


@pytest.mark.parametrize("method", MIPS)
@pytest.mark.parametrize("alpha", [0.5, 1 / 3])
def test_details_below_the_solvers_precision_get_no_proof(in_process, method, alpha):
    plain = generate(4, seed=1)
    instance = Instance(plain.processing + 1e13, plain.setup + 1)
    result = from_file_order(instance, method, alpha, 1 - alpha)
    assert not result.optimal
    assert result.lower_bound <= optimum(instance, alpha, 1 - alpha)
    assert "precision" in result.notes[0]


@pytest.mark.parametrize(
    ("instance", "route"),
    [
        (RINSE, "from 'J1' to 'J3' by way of 'J2'"),
        (
            Instance([5, 4], [[0, 1], [1, 0]], initial_setup=[1, 50]),
            "from the initial state to 'J2' by way of 'J1'",
        ),
    ],
)
def test_papers_bound_is_withheld_where_a_detour_is_quicker(in_process, instance, route):
    result = solve(instance, method="mip-paper")
    assert not result.optimal
    assert result.lower_bound == 0
    assert route in result.notes[0]


def test_papers_model_gives_only_a_bound_where_idling_pays(in_process):
    result = solve(FAR_DUE, method="mip-paper", alpha=0.25)
    # It ends J1 at 7, and waits so as to end J2 and J3 on their due dates.
    assert result.lower_bound >= 0.25 * (7 + 30 + 900)
    assert not result.optimal
    assert f"optimum of {0.25 * (7 + 30 + 900)} by letting the machine" in result.notes[0]


def test_papers_model_has_the_published_size():
    program = highs._MODELS["paper_model"](request_for("", generate(7), range(7))).program
    binaries = sum(variable.isBinary() for variable in program.variables())
    assert (binaries, len(program.variables()) - binaries) == (7 * 6 // 2, 7 + 1)
    assert program.numConstraints() == 7 * 8


@pytest.mark.parametrize("model", MODELS)
def test_highs_takes_the_warm_start(model, in_process):
    instance, order, findings = generate(5, 2), [4, 2, 0, 3, 1], []
    highs.solve(request_for(model, instance, order), findings.append)
    assert next(finding.order for finding in findings if finding.order) == order
    assert cost(instance, findings[-1].order, 0.25, 0.75) < cost(instance, order, 0.25, 0.75)


@pytest.mark.parametrize("model", MODELS)
def test_any_order_is_a_solution_of_the_model(model):
    request = request_for(model, RINSE, [2, 0, 1])
    built = highs._MODELS[model](request)
    for variable in built.program.variables():
        variable.varValue = 0
    for variable, value in built.values_for(request.start):
        variable.varValue = value
    assert built.program.valid()


def test_a_bound_above_a_known_schedule_is_thrown_away():
    task = Task(generate(5), SolveOptions().settings(5))
    task.offer(np.arange(5))
    scaled = scale_for_model(task, allows_idling=False)
    judge = bound_checker.BoundChecker(task, scaled)
    judge.handle(Finding(bound=1.01 * task.objective / scaled.cost_unit, status="Optimal"))
    assert (task.optimal, task.lower_bound) == (False, 0)
    assert "exceeds" in task.result().notes[0]


def test_a_solver_that_gives_up_is_reported(in_process, monkeypatch):
    status = highspy.HighsModelStatus.kSolveError
    monkeypatch.setattr(highspy.Highs, "run", lambda _: None)
    monkeypatch.setattr(highspy.Highs, "getModelStatus", lambda _: status)
    result = solve(generate(5), method="mip")
    assert not result.optimal
    assert "Solve error" in result.notes[0]


@pytest.mark.parametrize(
    ("times", "pair", "grid"),
    [
        ([3, 5], (0.25, 0.75), Fraction(1, 4)),
        ([60, 90], (2, 4), 60),
        ([0.1 + 0.2, 0.5], (0.3, 0.7), Fraction(1, 100)),
        ([1 / 3, 1], (0.5, 0.5), None),
        ([1e-9, 1], (0.5, 0.5), None),
        ([3, 5], (1 / 3, 1), None),
    ],
)
def test_cost_grid(times, pair, grid):
    assert cost_grid(problem_of(Instance(times, np.zeros((2, 2))), *pair)) == grid


@pytest.mark.parametrize("method", MIPS)
def test_a_model_too_large_is_refused_naming_another_method(method):
    with pytest.raises(InputError, match=r"too large to build.*use method '\w+'"):
        solve(generate(METHODS[method].max_jobs + 1), method=method)


def test_solves_in_one_process_may_use_different_threads(children):
    instance = generate(6, 2, seed=2)
    for method, threads in [("mip", 1), ("mip-paper", 2), ("mip", 2)]:
        result = solve(instance, method=method, threads=threads, seed=2**32 - 1)
        assert (result.optimal, result.objective) == (True, optimum(instance, 0.5, 0.5))


def test_time_limit_covers_building_the_model(children):
    instance = generate(60)
    result = solve(instance, method="mip", time_limit=0.3, start_from=instance.ids)
    assert (result.stop_reason, result.optimal) == ("time_limit", False)
    assert result.sequence == list(instance.ids)


def when_the_bound_rises(act):
    return lambda progress: act() if progress.lower_bound else None


def test_cancel_keeps_the_bound_reported_so_far(children):
    instance, stop = generate(16), threading.Event()
    on_progress = when_the_bound_rises(stop.set)
    result = solve(instance, method="mip", stop=stop, on_progress=on_progress)
    assert (result.stop_reason, result.optimal) == ("cancelled", False)
    assert 0 < result.lower_bound < result.objective


def test_stops_at_the_wanted_gap(children):
    result = solve(generate(16), method="mip", gap=0.02)
    assert result.stop_reason == "gap"
    assert 0 < result.gap <= 0.02


def test_a_killed_child_is_an_error_and_no_proof(children):
    instance = generate(16)
    on_progress = when_the_bound_rises(lambda: children[-1].kill())
    with pytest.raises(RuntimeError, match="killed by signal 9"):
        solve(instance, method="mip", on_progress=on_progress)


def test_the_child_ignores_ctrl_c_and_ends_with_its_parent():
    command = [sys.executable, "-c", process._CHILD, msgspec.json.encode(sys.path)]
    request = request_for("paper_model", generate(25), range(25))
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        child.stdin.write(msgspec.json.encode(request) + b"\n")
        child.stdin.flush()
        assert child.stdout.readline()
        child.send_signal(signal.SIGINT)
        assert child.stdout.readline()
        child.stdin.close()
        assert child.wait(timeout=120) == 1
