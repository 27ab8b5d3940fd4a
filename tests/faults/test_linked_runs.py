"""A run on linked lines outlives its worker."""

from random import Random

import pytest

from service.records.scores import objectives_in
from service.runs import history
from tests.changeover.replanning.linked_works import random_works
from tests.faults.test_processes import RETRIED
from tests.support.stack import SHORT_LEASE


@pytest.mark.stacks("servers")
def test_a_linked_run_goes_on_from_its_checkpoint_after_its_worker_is_killed(stack):
    instance, goal = random_works(Random(4), 200), "weighted_lateness, total_setup"
    stack.submit("auto", instance=instance, minimize=goal, time_limit=600)
    victim = stack.start_worker(**SHORT_LEASE)
    stack.wait_for_checkpoint(1)
    victim.kill()
    victim.wait()
    before = stack.get(1)
    with stack.db.writing() as session:  # as if it had used nearly all of its time
        history.find_run(session, 1).solve_seconds = 599.8
    stack.start_worker()

    after = stack.assert_sound(1, "succeeded", RETRIED)
    assert "Goes on from its checkpoint" in history.get_events(stack.db, 1)[3]["detail"]
    assert objectives_in(after["levels"]) <= objectives_in(before["levels"])
