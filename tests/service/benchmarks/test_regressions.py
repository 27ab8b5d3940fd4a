import random

import pytest

from service.benchmarks.regressions import find_regressions
from service.benchmarks.suites import Tolerances
from tests.support.benchmarks import result

ENDED = {"stop_reason": "finished"}
PROVED = {"stop_reason": "optimal", "optimal": True}


def night(objectives, **figures):
    return [result(value, instance=index, **figures) for index, value in enumerate(objectives)]


def kinds(old, new):
    return [finding["kind"] for finding in find_regressions(old, new, Tolerances(), 1)]


def share_flagged(scatter, loss, nights=200):
    """Of pairs of nights with 36 time-limited runs, whose instances differ far more than that."""
    draw = random.Random(5)

    def noisy(factor):
        return [
            result(
                1000 * (1 + index) * factor * (1 + draw.gauss(0, scatter)),
                instance=index,
                jobs=(100, 300, 1000)[index % 3],
            )
            for index in range(36)
        ]

    return sum(bool(kinds(noisy(1), noisy(1 + loss))) for _ in range(nights)) / nights


@pytest.mark.parametrize(("scatter", "most"), [(0.0001, 0), (0.001, 0.04), (0.01, 0.04)])
def test_noise_alone_is_seldom_flagged(scatter, most):
    assert share_flagged(scatter, loss=0) <= most


@pytest.mark.parametrize(("scatter", "loss"), [(0.0001, 0.0004), (0.001, 0.0015), (0.01, 0.015)])
def test_a_loss_little_larger_than_the_noise_is_flagged(scatter, loss):
    assert share_flagged(scatter, loss, nights=50) == 1


def test_a_method_that_runs_to_its_end_has_no_noise_to_hide_in():
    old = night([1000, 2000, 3000], **ENDED)

    assert kinds(old, night([1000, 2000, 3000.1], **ENDED)) == ["quality"]
    assert kinds(old, night([1000, 2000, 3000 + 1e-9], **ENDED)) == []
    assert kinds(old, night([900, 2000, 3000], **ENDED)) == []
    assert kinds(night([1000, 2000, 3000]), night([1000, 2000, 3000.1])) == []


def test_a_loss_at_one_size_is_not_made_up_for_by_another():
    def sized(small, large):
        return night([small] * 6, jobs=100) + night([large] * 12, jobs=1000)[6:]

    (finding,) = find_regressions(sized(1000, 1000), sized(990, 1001), Tolerances(), 7)

    assert finding["message"] == (
        "objectives are up to 0.1% worse, +0.1% on average over 6 runs with 1000 jobs"
    )
    assert (finding["against"], finding["run_ids"]) == (7, [7, 8, 9, 10, 11, 12])


def test_one_glaring_run_is_enough_even_from_an_objective_of_0():
    assert kinds(night([1000] * 20), night([1000] * 19 + [1050])) == ["quality"]
    assert kinds(night([0]), night([1])) == ["quality"]


def test_only_like_is_compared_with_like():
    old = night([1000] * 5)
    for other in ({"alpha": 0.25}, {"seed": 1}, {"time_limit": 1.0}, {"was_restarted": True}):
        assert kinds(old, night([2000] * 5, **other)) == []
    assert kinds(old, night([2000] * 10)[5:]) == []


def test_a_lost_proof_counts_unless_it_had_come_close_to_the_limit():
    assert "lost_proofs" in kinds(night([1000], seconds=3.0, **PROVED), night([1000]))
    assert kinds(night([1000], seconds=8.0, **PROVED), night([1000])) == []


def test_a_failure_counts_unless_the_baseline_had_it_too():
    failed = night([0], status="failed")

    assert kinds([], failed) == kinds(night([1000]), failed) == ["failures"]
    assert kinds(failed, failed) == []


def test_a_bound_that_another_schedule_beats_is_flagged():
    new = [result(1000, label="exact", lower_bound=1000, **PROVED), result(999, label="neh")]
    (finding,) = find_regressions([], new, Tolerances(), None)
    assert (finding["kind"], finding["method"]) == ("contradiction", "exact")


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ({"seconds": 1.0}, {"seconds": 2.0}, ["slower"]),
        ({"seconds": 1.0}, {"seconds": 1.4}, []),
        ({"seconds": 0.002}, {"seconds": 0.02}, []),
        ({"seconds": 1.0}, {"seconds": 4.0, "cpu_seconds": 1.1}, []),
        ({"seconds": 1.0}, {"seconds": 1.0, "cpu_seconds": 20.0}, []),
    ],
    ids=["doubled", "within tolerance", "milliseconds", "busy machine", "compiling"],
)
def test_slower(old, new, found):
    assert kinds(night([1000] * 4, **ENDED, **old), night([1000] * 4, **ENDED, **new)) == found
