from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from sqlalchemy import func, select

from changeover import InputError, Instance, generate
from service.queue import leases
from service.records.requests import RunRequest
from service.runs import history, submitting
from service.runtime.errors import ConflictError, NotFoundError, QueueFullError
from service.store import instances
from service.store.database import Database
from service.store.models import InstancePart, StoredInstance
from tests.support.attempts import GOOD, complete_next, submit_many
from tests.support.stack import SMALL_INSTANCE

SPT = RunRequest(method="spt")


def count(db, model):
    with db.reading() as session:
        return session.scalar(select(func.count()).select_from(model))


def small_instance(**changes):
    source = SMALL_INSTANCE
    return Instance(source.processing, source.setup, **{"due": source.due, **changes})


def test_an_instance_is_stored_once_and_each_run_keeps_its_own_name(stack, db):
    runs = [stack.get(stack.submit(instance=small_instance(name=name))) for name in ("a", "b")]

    assert count(db, StoredInstance) == 1
    assert runs[0]["instance_id"] == runs[1]["instance_id"]
    assert [run["instance_name"] for run in runs] == ["a", "b"]


def test_a_large_instance_is_compressed_split_and_comes_back_whole(db, monkeypatch):
    monkeypatch.setattr(instances, "_PART_BYTES", 1000)
    instance = generate(200)

    stored = instances.store_instance(db, instance)
    loaded = instances.load_instance(db, stored["instance_id"][:8])

    assert count(db, InstancePart) > 10
    assert stored["stored_bytes"] < instance.setup.nbytes / 5
    assert np.array_equal(loaded.setup, instance.setup)
    assert loaded.ids == instance.ids


def test_the_largest_settings_come_back_unchanged(stack):
    asked = {"seed": 2**32 - 1, "alpha": 1e100, "beta": 1e-300, "time_limit": 0.1, "threads": 256}
    run = stack.get(stack.submit(**asked))
    assert {name: run[name] for name in asked} == asked


@pytest.mark.stacks("embedded")
@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"kind": "sing"}, "kind"),
        ({"priority": 1001}, "priority"),
        ({"idempotency_key": ""}, "idempotency_key"),
        ({"idempotency_key": "k" * 201}, "idempotency_key"),
        ({"instance_name": "nul\0"}, "instance_name"),
        ({"from_run": 99}, "run_id"),
        ({"method": "gated", "start_from": ["J1"]}, "start_from"),
    ],
)
def test_one_bad_request_stores_none_of_its_group(db, changes, field):
    requests = [(SMALL_INSTANCE, SPT), (SMALL_INSTANCE, replace(SPT, **changes))]
    with pytest.raises(InputError) as refusal:
        submit_many(db, requests, "tester")
    assert refusal.value.field == field
    assert count(db, StoredInstance) == 0


@pytest.mark.parametrize("instance_id", ["0" * 64, "", "%", "nul\0"])
def test_an_unknown_instance_is_not_found(stack, instance_id):
    stack.submit()
    with pytest.raises(NotFoundError):
        submitting.submit(stack.db, instance_id, SPT, "tester")


def test_the_same_key_at_the_same_moment_gives_one_run(db):
    request = replace(SPT, idempotency_key="monday")
    with ThreadPoolExecutor(6) as pool:
        submissions = list(
            pool.map(lambda _: submitting.submit(db, SMALL_INSTANCE, request, "tester"), range(6))
        )

    assert len({submission.run["run_id"] for submission in submissions}) == 1
    assert sum(submission.is_new for submission in submissions) == 1
    assert len(history.list_runs(db)) == 1


def test_a_key_cannot_be_used_for_another_request(stack, db):
    stack.submit(idempotency_key="monday")
    with pytest.raises(ConflictError, match="run 1, which differs in seed, instance_id"):
        stack.submit(idempotency_key="monday", instance=generate(3), seed=5)
    assert count(db, StoredInstance) == 1


def test_a_full_queue_refuses_new_runs_but_still_answers_a_repeat(stack):
    stack.submit(idempotency_key="first")
    with Database(replace(stack.settings, max_queued=1)) as db:
        with pytest.raises(QueueFullError):
            submitting.submit(db, generate(3), SPT, "tester")
        repeat = submitting.submit(db, SMALL_INSTANCE, replace(SPT, idempotency_key="first"), "t")

    assert repeat.run["run_id"] == 1
    assert count(stack.db, StoredInstance) == 1


def test_from_run_takes_over_the_instance_weights_method_and_schedule(stack, db, holder):
    stack.submit("gated", alpha=0.25)
    earlier = stack.get(complete_next(db, alpha=0.25))

    run = submitting.submit(db, None, RunRequest(from_run=1), "tester").run

    for field in ("instance_id", "instance_name", "alpha", "beta", "method"):
        assert run[field] == earlier[field]
    assert run["from_run_id"] == 1
    assert leases.claim_next(db, holder).request.start_plan == GOOD.lines


@pytest.mark.stacks("embedded")
def test_from_run_needs_a_schedule_and_fits_changed_jobs(stack):
    stack.submit()
    with pytest.raises(InputError, match="run 1 has no schedule"):
        stack.submit("gated", from_run=1)
    complete_next(stack.db)

    assert stack.submit("gated", small_instance(due=None), from_run=1) == 2
    assert stack.get(stack.submit("gated", generate(9), from_run=1))["notes"] == [
        "New, and added: 'J9'."
    ]
    with pytest.raises(InputError, match="'spt' builds its own schedule"):
        stack.submit("spt", from_run=1)
