from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from service.queue import leases
from service.queue.leases import Holder
from service.queue.recovery import recover_runs
from service.queue.subsets import RunSubset
from service.records.requests import BENCHMARK_PRIORITY
from service.runs import history
from service.runs.cancelling import cancel_run
from tests.support.attempts import BAD, GOOD, checkpoint, complete_next, let_leases_run_out


def claim_all(db, holder, subset=None):
    return [lease.run_id for lease in iter(lambda: leases.claim_next(db, holder, subset), None)]


def take_away(db):
    let_leases_run_out(db)
    return recover_runs(db, "sweeper", expire_leases=True)


def test_runs_are_claimed_by_priority_and_then_by_age(stack, db, holder):
    for priority in (BENCHMARK_PRIORITY, 0, 5, 0, 5):
        stack.submit(priority=priority, wake=False)
    assert claim_all(db, holder) == [3, 5, 2, 4, 1]


def test_a_scope_limits_the_claims(stack, db, holder):
    for batch in (None, "night: 1", None, "night: 1"):
        stack.submit(batch=batch, wake=False)
    assert claim_all(db, holder, RunSubset.of_batch("night: 1")) == [2, 4]
    assert claim_all(db, holder, RunSubset.of_run(3)) == [3]


def test_racing_workers_claim_each_run_once(stack, db, holder):
    submitted = [stack.submit(wake=False) for _ in range(24)]
    with ThreadPoolExecutor(6) as pool:
        claims = list(pool.map(lambda _: claim_all(db, holder), range(6)))
    assert sorted(run_id for claimed in claims for run_id in claimed) == submitted


def test_a_heartbeat_saves_a_lease_that_nobody_has_taken_yet(stack, db, holder):
    stack.submit()
    lease = leases.claim_next(db, holder)
    let_leases_run_out(db)

    assert recover_runs(db, "somebody listing runs") == []
    assert leases.renew(db, lease, checkpoint())
    assert recover_runs(db, "sweeper", expire_leases=True) == []


@pytest.mark.parametrize("how", ["expired", "handed_back"])
def test_an_earlier_lease_writes_nothing(stack, db, holder, how):
    stack.submit()
    stale = leases.claim_next(db, holder)
    if how == "expired":
        take_away(db)
    else:  # after which the next claim has the same attempt number
        leases.release(db, stale, checkpoint(BAD), "handed_back")
    leases.claim_next(db, holder)
    before = stack.get(1), stack.event_kinds(1)

    assert leases.lease_state(db, stale) == "lost"
    assert not leases.renew(db, stale, checkpoint())
    assert leases.release(db, stale, checkpoint(stop_reason="finished"), "succeeded") is None
    assert (stack.get(1), stack.event_kinds(1)) == before


def test_a_retry_goes_on_from_the_checkpoint_with_the_time_left(stack, db, holder):
    stack.submit("gated", time_limit=100)
    leases.renew(db, leases.claim_next(db, holder), checkpoint(BAD, seconds=30, bound=7))
    take_away(db)

    retry = leases.claim_next(db, holder)
    assert (retry.request.start_plan, retry.request.settings.time_limit) == (
        BAD.lines,
        70,
    )
    result = checkpoint(GOOD, seconds=70, bound=2, stop_reason="time_limit")
    leases.release(db, retry, result, "succeeded")

    run = stack.assert_sound(1, "succeeded", "submitted started requeued started succeeded")
    assert (run["solve_seconds"], run["cpu_seconds"], run["time_limit"]) == (100, 100, 100)
    assert run["lower_bound"] == 7
    assert [(point["seconds"], point["objective"]) for point in history.get_trace(db, 1)] == [
        (30, BAD.objective()),
        (100, GOOD.objective()),
    ]


def test_a_retry_that_starts_afresh_keeps_the_better_checkpoint_until_it_is_done(stack, db, holder):
    stack.submit("spt", time_limit=100)
    leases.renew(db, leases.claim_next(db, holder), checkpoint(GOOD, seconds=30))
    take_away(db)

    retry = leases.claim_next(db, holder)
    assert (retry.request.start_plan, retry.request.settings.time_limit) == (None, 100)
    leases.renew(db, retry, checkpoint(BAD))
    assert stack.get(1)["sequence"] == GOOD.sequence
    leases.release(db, retry, checkpoint(BAD, seconds=2, stop_reason="finished"), "succeeded")
    run = stack.assert_sound(1, "succeeded")
    assert (run["sequence"], run["solve_seconds"], run["cpu_seconds"]) == (BAD.sequence, 2, 32)


@pytest.mark.stacks("embedded")
def test_a_run_with_an_iteration_budget_is_retried_from_its_start(stack, db, holder, monkeypatch):
    from changeover._solvers.core.registry import METHODS

    monkeypatch.setitem(METHODS, "gated", replace(METHODS["gated"], takes_iterations=True))
    stack.submit("gated", iterations=10)
    leases.renew(db, leases.claim_next(db, holder), checkpoint())
    take_away(db)

    assert leases.claim_next(db, holder).request.start_plan is None


def test_the_third_lost_lease_fails_the_run_but_hand_backs_do_not_count(stack, db, holder):
    stack.submit()
    for _ in range(4):
        leases.release(db, leases.claim_next(db, holder), checkpoint(), "handed_back")
    for _ in range(3):
        assert leases.claim_next(db, holder) is not None
        assert take_away(db) == [1]

    run = stack.assert_sound(1, "failed")
    assert run["error"].startswith("Gave up after 3 attempts.")
    assert "lease ran out" in run["error"]
    assert run["sequence"] == GOOD.sequence


@pytest.mark.stacks("embedded")
def test_on_one_machine_a_dead_worker_is_noticed_before_its_lease_runs_out(stack, db):
    stack.submit()
    leases.claim_next(db, Holder("long-gone", "test worker"))
    assert recover_runs(db, "somebody listing runs") == [1]
    assert stack.get(1)["status"] == "queued"


def test_a_queued_run_is_cancelled_and_never_claimed(stack, db, holder):
    stack.submit()
    assert cancel_run(db, 1, "ada")["status"] == "cancelled"

    assert leases.claim_next(db, holder) is None
    stack.assert_sound(1, "cancelled", "submitted cancelled")
    assert history.get_events(db, 1)[-1]["actor"] == "ada"


def test_cancelling_does_not_wait_for_a_silent_worker(stack, db, holder):
    stack.submit()
    lease = leases.claim_next(db, holder)
    leases.renew(db, lease, checkpoint(BAD))

    assert cancel_run(db, 1, "ada")["status"] == "cancelled"

    assert leases.release(db, lease, checkpoint(stop_reason="finished"), "succeeded") is None
    run = stack.assert_sound(1, "cancelled", "submitted started cancel_requested cancelled")
    assert run["sequence"] == BAD.sequence


def test_cancelling_a_finished_run_changes_nothing(stack, db):
    stack.submit()
    finished = stack.get(complete_next(db))
    assert cancel_run(db, 1, "ada") == finished
    stack.assert_sound(1, "succeeded", "submitted started succeeded")


def test_a_retry_drops_an_earlier_bound_that_its_schedule_disproves(stack, db, holder):
    stack.submit("gated", wake=False)
    lease = leases.claim_next(db, holder)
    leases.release(db, lease, checkpoint(BAD, bound=BAD.objective()), "handed_back")

    run = stack.get(complete_next(db, GOOD, bound=7.0))

    assert (run["objective"], run["lower_bound"], run["optimal"]) == (GOOD.objective(), 7.0, False)
