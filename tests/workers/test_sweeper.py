import time
from contextlib import closing

import pytest

from service.queue import leases
from tests.support.attempts import let_leases_run_out, live_holder
from workers.slots import Slots
from workers.sweeper import Sweeper


@pytest.mark.parametrize(("out_of_touch", "status"), [(0, "queued"), (3600, "running")])
def test_a_sweeper_back_from_an_outage_gives_others_time_to_renew(stack, db, out_of_touch, status):
    stack.submit(wake=False)
    with live_holder(db) as other, live_holder(db) as holder:
        leases.claim_next(db, other)
        let_leases_run_out(db)
        with closing(Slots(db, holder, 0, None)) as slots:
            Sweeper(db, stack.broker, holder, slots, None, time.time() - out_of_touch).sweep()

    assert stack.get(1)["status"] == status
