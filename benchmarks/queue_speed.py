"""How fast the queue is: python -m benchmarks.queue_speed embedded|servers [--only PART]"""

import random
import statistics
import time
from collections.abc import Callable
from functools import partial

from sqlalchemy import insert, select, text

import changeover
from benchmarks.queue_common import run_parts, unfinished
from changeover._solvers.core.registry import DEFAULT_METHOD
from service.queue import leases, worker_status
from service.records.requests import RunRequest
from service.runs import history, submitting
from service.runs.cancelling import cancel_run
from service.runs.history import RunFilter
from service.store.models import Event, Run, RunDetail, RunResult
from tests.support.attempts import complete_next, live_holder
from tests.support.polling import until
from tests.support.stack import Stack

TINY_RUNS = 400
STORED_RUNS = 100_000


def report(label: str, seconds: list[float]) -> None:
    median, worst = 1000 * statistics.median(seconds), 1000 * max(seconds)
    print(f"{label:52} median {median:7.1f} ms   worst {worst:7.1f} ms   of {len(seconds)}")


def timed(action: Callable[[], object]) -> float:
    began = time.perf_counter()
    action()
    return time.perf_counter() - began


def start_and_cancel(stack: Stack) -> None:
    """From the call that submits until the database shows that the solver's clock is running."""
    instance = changeover.generate(1000)
    stack.start_worker(CHANGEOVER_WARM_METHODS=DEFAULT_METHOD)
    stack.wait_for_end(stack.submit(DEFAULT_METHOD))
    pauses = random.Random(1)
    starts, cancels = [], []
    for seed in range(20):
        time.sleep(pauses.uniform(0.1, 0.4))
        began = time.perf_counter()
        run_id = stack.submit(DEFAULT_METHOD, instance, seed=seed)
        while (run := stack.get(run_id))["phase"] != "solving" and not run["finished_at"]:
            time.sleep(0.01)
        starts.append(time.perf_counter() - began)
        stack.wait_for_checkpoint(run_id)
        cancels.append(timed(partial(cancel_run, stack.db, run_id, "benchmark")))
        assert stack.get(run_id)["status"] == "cancelled"
    report(f"submit to solving, 1000 jobs, {DEFAULT_METHOD}", starts)
    report("cancel a running run", cancels)


def recovery(stack: Stack) -> None:
    """With the default lease, and a second worker standing by."""
    victim = stack.start_worker()
    run_id = stack.submit(DEFAULT_METHOD, changeover.generate(1000), time_limit=600)
    stack.wait_for_checkpoint(run_id)
    stack.start_worker()
    victim.kill()
    seconds = timed(partial(stack.wait_for_checkpoint, run_id, attempt=2))
    print(f"from the KILL of a worker until its run is solving again: {seconds:.1f} s")


def throughput(stack: Stack) -> None:
    """Submitted one by one, each on its own instance; the submitting counts."""
    stack.start_worker("--concurrency=2", CHANGEOVER_WARM_METHODS="tabu")
    for run_id in [stack.submit("tabu") for _ in range(20)]:
        stack.wait_for_end(run_id)
    instances = [changeover.generate(10, seed=seed) for seed in range(TINY_RUNS)]
    began = time.perf_counter()
    for instance in instances:
        stack.submit("tabu", instance)
    until(lambda: not unfinished(stack))
    rate = TINY_RUNS / (time.perf_counter() - began)
    assert history.count_runs(stack.db)["succeeded"] == TINY_RUNS + 20
    print(f"{TINY_RUNS} runs of tabu on 10 jobs, two slots: {rate:.0f} a second")


def fill_history(stack: Stack) -> None:
    """Copies of one finished run with random figures, of which every tenth is waiting."""
    stack.submit(wake=False)
    complete_next(stack.db)
    figures = random.Random(1)
    with stack.db.reading() as session:
        run, result, detail, event = (
            dict(session.execute(select(model.__table__)).mappings().first() or {})
            for model in (Run, RunResult, RunDetail, Event)
        )
    del event["id"]
    for first in range(2, STORED_RUNS + 1, 5000):
        ids = range(first, min(first + 5000, STORED_RUNS + 1))
        runs = [
            run
            | {name: figures.random() for name in ("objective", "gap", "solve_seconds")}
            | {"id": run_id, "method": figures.choice(list(changeover.methods()))}
            | {"status": "succeeded" if run_id % 10 else "queued", "priority": run_id % 3}
            for run_id in ids
        ]
        with stack.db.writing() as session:
            session.connection().execute(insert(Run), runs)
            for model, row in ((RunResult, result), (RunDetail, detail), (Event, event)):
                session.connection().execute(insert(model), [row | {"run_id": i} for i in ids])
    if stack.redis:
        with stack.db.writing() as session:
            session.execute(text(f"SELECT setval('runs_id_seq', {STORED_RUNS})"))
            session.execute(text("ANALYZE"))  # as autovacuum would have by now


def large_history(stack: Stack) -> None:
    fill_history(stack)
    db, instance_id = stack.db, stack.get(1)["instance_id"]
    page = partial(history.list_runs, db, limit=50)
    with live_holder(db) as holder:
        actions: dict[str, Callable[[], object]] = {
            "list the newest 50": page,
            "list by status": partial(page, RunFilter(status="queued")),
            "list by method": partial(page, RunFilter(method="neh")),
            "list by instance": partial(page, RunFilter(instance_id=instance_id)),
            "list by a name that no run has": partial(page, RunFilter(name="nobody")),
            "list by objective, ascending": partial(page, sort="objective"),
            "list by gap, descending": partial(page, sort="-gap"),
            "list the last page": partial(page, offset=STORED_RUNS - 50),
            "status": partial(worker_status.get_status, db, stack.broker),
            "submit": partial(submitting.submit, db, instance_id, RunRequest(), "benchmark"),
            "claim": partial(leases.claim_next, db, holder),
        }
        for label, action in actions.items():
            action()
            report(f"{STORED_RUNS:,} runs: {label}", [timed(action) for _ in range(20)])
    for command in ("--help", "runs"):
        report(f"changeover {command}", [timed(partial(stack.run, command)) for _ in range(5)])


def main() -> None:
    parts = {
        "start": start_and_cancel,
        "recovery": recovery,
        "throughput": throughput,
        "history": large_history,
    }
    run_parts(__doc__, parts)


if __name__ == "__main__":
    main()
